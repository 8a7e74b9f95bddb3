% one_two/1 with disequalities that wait, so that the list itself may be unknown.
%
%     ?- one_two(L).                                        L is no pair; or [1|T], T no pair; ...
%     ?- with_strategy(deepening, (one_two(L), L = [2, 1])).

:- use_module(library(first_order)).
:- set_prolog_flag(first_order_disequality, delay).

one_two(L) :- all([Y], (mem(Y, L) -> (Y = 1 ; Y = 2))).

mem(Y, [Y|_]).
mem(Y, [_|V]) :- mem(Y, V).
