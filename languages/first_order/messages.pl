% The wording of what the first order compiler has to say.

:- module(first_order_messages, [problem_place/2]).

:- multifile([prolog:message//1, prolog:error_message//1]).

%! problem_place(+Problem, -Place)
%  The File:Line that a problem of compile_program/5 is to be reported at.
problem_place(refused(_, _, origin(_, Place)), Place).
problem_place(noted(_, origin(_, Place)), Place).

prolog:message(first_order(Problem)) --> first_order_messages:problem(Problem).

prolog:error_message(first_order(not_compiled(Origin))) -->
    ['The first order compiler refused '], first_order_messages:clause_at(Origin), ['.'].
prolog:error_message(unsafe_failure(Left \= Right, at(File, Line))) -->
    { copy_term_nat(Left-Right, Shown), numbervars(Shown, 0, _), Shown = First-Second },
    ['~w:~d: Unsafe failure of ~p \\= ~p: answers may be lost.'-[File, Line, First, Second]].

problem(noted(no_clauses(Indicator), _)) -->
    ['~q has no clauses, so it is taken to be false.'-[Indicator]].
problem(refused(Reason, Origin, Root)) -->
    ['Cannot compile '], this_clause(Root), [':', nl],
    (   { Origin == Root } -> []
    ;   ['it needs all the answers of '], clause_at(Origin), [', where', nl]
    ),
    reason(Reason).

this_clause(origin('$directive'/0, _)) --> !, ['this directive'].
this_clause(origin(Indicator, _)) --> ['this clause of ~q'-[Indicator]].

clause_at(origin(Indicator, File:Line)) --> ['the clause of ~q at ~w:~d'-[Indicator, File, Line]].

reason(unbound(Name, Why)) -->
    ( { Name == '_' } -> ['an anonymous variable (_) '] ; ['the variable ~w '-[Name]] ),
    unbound(Why).
reason(control(What)) --> ['~w has no logical meaning.'-[What]].
reason(not_callable(Goal)) --> ['~q is not a goal.'-[Goal]].
reason(not_variables(Quantifier)) -->
    ['the first argument of ~w/2 must be a variable or a list of variables.'-[Quantifier]].

unbound(no_value) -->
    ['gets no value, so the conclusion would have to be proved of every term.'].
unbound(no_antecedent) -->
    ['has no antecedent to give it values. Write all(Variables, (Condition -> Goal)).'].
unbound(in_implication) -->
    ['has no value when a negation or an implication needs it. Put a goal that binds it first.'].
unbound(input_of(Indicator)) -->
    ['has no value when ~q needs it. Put a goal that binds it first.'-[Indicator]].
