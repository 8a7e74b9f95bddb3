% A list is a Fibonacci series if each element is the sum of the two before it (Sato and Tamaki,
% section 6, example 1).
%
%     ?- fib([A, B, C, D]).     gives 0, 1, 1, 2

:- use_module(library(first_order)).

fib(L) :-
    L = [0, 1|_],
    all([F0, F1, F2, A, B], (append(A, [F0, F1, F2|B], L) -> F2 is F0 + F1)).

append([], Y, Y).
append([H|X], Y, [H|Z]) :- append(X, Y, Z).
