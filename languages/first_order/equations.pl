% Solving an equation in which some variables are universally quantified and the others are free.

:- module(first_order_equations, [solve/5, disequality/4]).

:- use_module(variables).

%! solve(+Quantified, +Left, +Right, -Equations, -Unsolved)
%  Fails if the terms do not unify. Binds each quantified variable that the equation determines, and
%  leaves the others in Unsolved. Equations is what remains to be said of the free variables, as a
%  list of Variable-Term; they stay unbound.
solve(Quantified, Left, Right, Equations, Unsolved) :-
    variables_outside(Left-Right, Quantified, Free),
    rename_variables(Free, Left-Right, Values, LeftCopy-RightCopy),
    unify_with_occurs_check(LeftCopy, RightCopy),
    maplist(claim(Free), Free, Values),
    pairs_keys_values(Pairs, Free, Values),
    exclude(is_trivial, Pairs, Equations),
    variables_outside(Quantified, Free, Unsolved).

% A value that is still a variable may as well be the first free variable that has it.
claim(Free, Variable, Value) :-
    ( var(Value), variables_inside(Value, Free, []) -> Value = Variable ; true ).

is_trivial(Variable-Value) :- Variable == Value.

%! disequality(+Quantified, +Left, +Right, -Goal)
%  Goal says in the simplest way that Left is not Right for any values of Quantified. It is true,
%  false, or differ(Own, Variables, Terms), where the variables Own occur nowhere else.
disequality(Quantified, Left, Right, Goal) :-
    rename_variables(Quantified, Left-Right, Fresh, NewLeft-NewRight),
    (   solve(Fresh, NewLeft, NewRight, Equations, Unsolved)
    ->  variables_inside(Unsolved, Equations, Own),
        (   Equations == [] -> Goal = false
        ;   Equations = [Variable-Term] -> Goal = differ(Own, Variable, Term)
        ;   pairs_keys_values(Equations, Variables, Terms),
            Goal = differ(Own, Variables, Terms)
        )
    ;   Goal = true
    ).
