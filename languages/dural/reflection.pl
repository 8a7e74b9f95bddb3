% GETC and PUTC, with which a DURAL program reads and adds clauses (example 11).
%
% Their arguments arrive as expressions, where a variable may stand for a predicate or a function.

:- module(dural_reflection, [get_clause/2, put_clause/2, put_fast_clause/3]).

:- use_module(induction).
:- use_module(parser).
:- use_module(program).
:- use_module(synthesis).
:- use_module(terms).
:- use_module(translate).

%! get_clause(+Module, +Pattern)
%  Unifies Pattern with each clause of the program in turn.
get_clause(Module, Pattern) :-
    clause_literals(Pattern, 'GETC', Wanted),
    maplist(literal_terms, Wanted, Terms),
    Terms = [literal(_, _, [Name|Arguments])|_],
    length(Arguments, Arity),
    written_clause(Module, Name/Arity, clause(_, Head, Body), _),
    maplist(literal_terms, [literal(+, none, Head)|Body], Found),
    unify_with_occurs_check(Terms, Found).

clause_literals(Expression, Caller, Literals) :-
    (   signed_literals(Expression, Literals), Literals = [literal(+, _, _)|_]
    ->  true
    ;   fault(not_a_clause(Caller))
    ).

literal_terms(literal(Sign, Modal, [Predicate|Arguments]), literal(Sign, Modal, [Name|Terms])) :-
    expression_term(Predicate, Name),
    (   ( Name == 'GETC' ; Name == 'PUTC' )
    ->  maplist(quoted_term, Arguments, Terms)
    ;   maplist(expression_term, Arguments, Terms)
    ).

%! put_clause(+Module, +Template)
%  Adds a clause after the others.
put_clause(Module, Template) :-
    instance_clause(Template, Clause),
    current_source(Source),
    add(last, Clause, Module, Source).

%! put_fast_clause(+Module, +Template, +Function)
%  Defines Function, (NAME (PARAMETER...) BODY), and adds a clause before the others.
put_fast_clause(Module, Template, Function) :-
    instance_clause(Template, Clause),
    (   instance_of(Function, [Name, Parameters, Body]), atom(Name), is_list(Parameters)
    ->  true
    ;   fault(not_a_function)
    ),
    current_source(Source),
    define_derived(definition(Name, Parameters, Body), [], Source),
    (   is_fast_version(Clause, Name),
        catch(induction(Module, Name, Scheme), error(dural(_), _), fail)
    ->  add_derived_clause(Module, Name, Scheme, Source)
    ;   add(first, Clause, Module, Source)
    ).

% +(P *X *Y (P *X *Y))
is_fast_version(clause(_, [Name|Arguments], []), Name) :-
    append(Inputs, [Call], Arguments),
    Call == [Name|Inputs],
    distinct_variables(Inputs).

add(Where, Clause, Module, Source) :-
    translate_clause(Clause, Module, Ordinary, Strong, Calls),
    provide_predicates(Calls, Module),
    add_clauses(Where, Module, Source, [Ordinary|Strong]),
    note_clause(Module, Source, Clause, []).

instance_clause(Template, clause(Fixed, Head, Body)) :-
    instance_of(Template, Expression),
    clause_literals(Expression, 'PUTC', Literals),
    Literals = [literal(+, Modal, Head)|Body],
    ( Modal == 'S' -> Fixed = true ; Fixed = false ),
    forall(member(literal(_, _, [Name|_]), Literals),
           ( atom(Name), Name \== [] -> true ; fault(no_predicate_name) )).

% Writes out the values of the variables, and carries out each subst(New, Old, Expression).
instance_of(Template, Expression) :-
    ( acyclic_term(Template) -> true ; fault(infinite_term) ),
    filled(Template, Filled),
    copy_term_nat(Filled, Expression).

filled(Template, Expression) :-
    (   Template = v(Term)
    ->  term_expression(Term, Expression)
    ;   is_list(Template)
    ->  maplist(filled, Template, Parts),
        (   Parts = [subst, New, Old, Whole] -> substitute([Old-New], Whole, Expression)
        ;   Expression = Parts
        )
    ;   Expression = Template
    ).
