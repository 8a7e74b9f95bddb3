% Turning a compiled clause into Prolog, with a name for each of its variables.

:- module(first_order_output, [prolog_clause/3]).

:- use_module(variables).

%! prolog_clause(+Style, +Compiled, -Clause)
%  Clause is clause((Head :- Body), Names, File:Line). Style is style(Disequality, Purpose), as in
%  compile_program/5.
prolog_clause(Style, clause(Head, Goal, origin(_, Place)), clause(Clause, Names, Place)) :-
    body(Goal, Style-Place, Body),
    term_variables(Head-Body, Variables),
    term_singletons(Head-Body, Singletons),
    foldl(given_name(Singletons), Variables, [], Given),
    variables_outside(Variables, Singletons-Given, Unnamed),
    foldl(invented_name, Unnamed, Given, Named),
    copy_term_nat((Head :- Body)-Named, Clause-Names).

body(true, _, true).
body(false, _, fail).
body(equal(Left, Right), _, Left = Right).
body(generated(Goal), _, Goal).
body(and(A, B), Style, (First, Second)) :- body(A, Style, First), body(B, Style, Second).
body(or(A, B), Style, (Either ; Or)) :- body(A, Style, Either), body(B, Style, Or).
body(prolog(Frame, Holes), Style, Body) :- maplist(fill(Style), Holes), flattened(Frame, Body).
body(may_differ(Own, Left, Right), _, \+ Match) :-
    variables_outside(Right, Own, Free),
    (   Free == [] -> Match = subsumes_term(Right, Left)
    ;   Match = subsumes_term(Right-Free, Left-Free)
    ).
body(differ(Own, Left, Right), style(Kind, Purpose)-Place, Goal) :-
    (   Kind == test -> Goal = (Left \= Right)
    ;   runtime_call(Kind, Own, Left, Right, Place, Call),
        ( Purpose == load -> Goal = first_order_runtime:Call ; Goal = Call )
    ).

fill(Style, Hole-Goal) :- body(Goal, Style, Hole).

flattened(Goal, Flat) :-
    (   subsumes_term(((_, _), _), Goal)
    ->  Goal = ((A, B), C),
        flattened((A, B, C), Flat)
    ;   subsumes_term((_, _), Goal)
    ->  Goal = (A, B),
        Flat = (A, Rest),
        flattened(B, Rest)
    ;   Flat = Goal
    ).

runtime_call(delay, Own, Left, Right, _, first_order_delay(Own, Left, Right)).
runtime_call(warn, Own, Left, Right, File:Line,
             first_order_check(Own, Left, Right, warn, at(File, Line))).
runtime_call(error, Own, Left, Right, File:Line,
             first_order_check(Own, Left, Right, error, at(File, Line))).

% Names

given_name(Singletons, Variable, Names, More) :-
    variable_name(Variable, Name),
    (   Name == '_'
    ->  More = Names
    ;   sub_atom(Name, 0, _, _, '_'), variables_inside(Variable, Singletons, [])
    ->  More = Names
    ;   unused_name(Name, Names, Unused),
        More = [Unused = Variable|Names]
    ).

invented_name(Variable, Names, [Name = Variable|Names]) :- unused_name('V', Names, Name).

unused_name(Stem, Names, Name) :-
    ( Name = Stem ; between(1, inf, Number), atomic_list_concat([Stem, Number], Name) ),
    \+ memberchk(Name = _, Names),
    !.
