% What a hook does counts as done by the predicate that calls it.

:- use_module('../../strategy_checks').

:- dynamic(known/1).

user:portray(secret) :- assertz(known(2)).
noting:attr_unify_hook(_, _) :- user:assertz(known(2)).
error:has_type(known, X) :- user:known(X).
error:has_type(loud, X) :- write(X).

knowing_one(Goal) :- retractall(known(_)), assertz(known(1)), \+ Goal.
listed_twice :- member(_, [a, b]), known(X), write(X).

case(keeps_promise(knowing_one((listed_twice, print(secret), fail)), '112'), true).
case(keeps_promise(knowing_one((listed_twice, format('~p', [secret]), fail)), '112'), true).
case(keeps_promise(knowing_one((listed_twice, put_attr(V, noting, 0), V = 1, fail)),
                   '112'), true).
case(keeps_promise(knowing_one(( member(A, [a, b]), is_of_type(known, 1), write(A),
                                 retractall(known(_)), fail )), a), true).
case(keeps_promise((member(X, [a, b]), must_be(loud, X), fail), ab), true).
