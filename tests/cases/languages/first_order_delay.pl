% The first order compiler, with disequalities that wait.

:- use_module(library(first_order)).
:- set_prolog_flag(first_order_disequality, delay).

mem(Y, [Y|_]).
mem(Y, [_|V]) :- mem(Y, V).

one_two(L) :- all([Y], (mem(Y, L) -> (Y = 1 ; Y = 2))).
missing(X, L) :- not(mem(X, L)).
unequal(X, Y) :- not(X = Y).
no_twins(T) :- not(exist([X], T = X-X)).

case(one_two([A, B]), all([A, B], [[1, 1], [1, 2], [2, 1], [2, 2]])).
case((one_two(L), L = []), true).
case((one_two(L), L = [1, 1]), true).
case((once(one_two(L)), L = [3]), false).
case(with_strategy(deepening, (one_two(L), L = [2, 1, 2])), true).
case((missing(X, [a, b]), mem(X, [a, b, c, d])), all(X, [c, d])).
case((unequal(X, Y), X = Y), false).
case((unequal(X, Y), X = f(A), Y = f(B), A = 1, mem(B, [1, 2])), all(B, [2])).
case((no_twins(T), T = A-B, A = B), false).
case((no_twins(T), T = A-B, A = 1, B = 2), true).
