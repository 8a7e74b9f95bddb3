% A meta-predicate in a module, for explanations.txt.

:- module(twice, [twice/2]).
:- meta_predicate(twice(1, ?)).

twice(Goal, X) :- call(Goal, X), call(Goal, X).

digit(9).
