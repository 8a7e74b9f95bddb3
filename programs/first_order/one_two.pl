% Every member of a list is 1 or 2 (Sato and Tamaki, section 3).
%
%     ?- one_two([A, B]).       gives 1-1, 1-2, 2-1 and 2-2

:- use_module(library(first_order)).

one_two(L) :- all([Y], (mem(Y, L) -> (Y = 1 ; Y = 2))).

mem(Y, [Y|_]).
mem(Y, [_|V]) :- mem(Y, V).
