% The wording of DURAL's errors and warnings.

:- module(dural_messages, []).

:- use_module(printer).

prolog:message(dural(Problem)) --> dural_messages:problem(Problem).
prolog:error_message(dural(Problem)) --> dural_messages:problem(Problem).

problem(abnormal_termination) --> ['Abnormal termination: the goal cannot be proved.'].
problem(unknown(Name/Arity)) -->
    ['Nothing defines ~w with '-[Name]], count(Arity, argument), [', so that literal fails.'].
problem(unknown_function(Name/Arity)) -->
    ['There is no function ~w of '-[Name]], count(Arity, argument), ['.'].
problem(tautology) --> ['This clause is a tautology: it resolves against its own head for ever.'].
problem(variable_function) -->
    ['A variable cannot be a function symbol. A list is written (LIST *X ...) or (CONS *X ...).'].
problem(no_arguments(Name)) -->
    ['The term (~w) has no arguments. Write ~w, or (LIST ~w) for a list.'-[Name, Name, Name]].
problem(infinite_term) --> ['The term is infinite: a variable was bound to a term that holds it.'].
problem(no_function(Name)) --> ['There is no definition of '], expression(Name, []), ['.'].
problem(no_predicate_name) --> ['The name of a predicate must be an atom.'].
problem(not_a_clause(Caller)) --> ['~w takes a clause in brackets: (+(P ...) -(Q ...)).'-[Caller]].
problem(not_a_function) --> ['The function of PUTC has the form (NAME (PARAMETER...) EXPRESSION).'].
problem(bad_parameter(Parameter)) -->
    ['The parameters of a function must be different names, which '], expression(Parameter, []),
    [' is not.'].
problem(not_a_parameter(Name)) -->
    expression(Name, []), [' is not a parameter of this function. A constant needs a quote.'].
problem(bad_form(Form)) --> expression(Form, []), [' is not an expression of Lisp.'].
problem(bad_branch(Branch)) -->
    ['A branch of COND has the form (TEST VALUE), which '], expression(Branch, []), [' has not.'].
problem(no_induction(Name, Why, Names)) -->
    ['No function can be derived for ~w: '-[Name]], misfit(Why, Names), ['.'].

misfit(clause_count(Count), _) -->
    ['it has '], count(Count, clause), [', but an induction has two, a base and a step'].
misfit(no_base, _) --> ['neither clause is a base, which has no body, and 0 or NIL in its head'].
misfit(arities, _) --> ['its two clauses differ in the number of their arguments'].
misfit(no_result, _) --> ['it needs an argument for the induction, and a last one for the result'].
misfit(no_counter, _) -->
    ['no argument before the last is 0 in the base and (S *X) in the step, ',
     'or NIL in the base and (CONS *X *Y) in the step'].
misfit(not_variables(Clause), _) -->
    ['the inputs of the ~w, apart from 0, NIL, S and CONS, must be different variables'-[Clause]].
misfit(unknown_value(Variable), Names) -->
    ['the value of '], expression(Variable, Names), [' does not follow from the inputs'].
misfit(lisp_symbol(Name), _) --> ['it uses ~w as data, which Lisp would evaluate'-[Name]].
misfit(not_resolved(Formula), Names) -->
    expression(Formula, Names), [' in the step is not a plain negative literal'].
misfit(no_new_result(Formula), Names) -->
    ['the last argument of '], expression(Formula, Names), [' must be a new variable'].
misfit(not_smaller(Formula, Smaller), Names) -->
    ['the recursion in '], expression(Formula, Names), [' is not on '], expression(Smaller, Names).
misfit(not_derived(Formula, Called), Names) -->
    ['the step calls '], expression(Formula, Names),
    [', which has no function; -(INDS ~w) must come first'-[Called]].

expression(Expression, Names) --> { expression_text(Expression, Names, Text) }, ['~w'-[Text]].

count(1, Noun) --> !, ['1 ~w'-[Noun]].
count(Count, Noun) --> ['~d ~ws'-[Count, Noun]].
