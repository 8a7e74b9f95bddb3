% with_strategy/2 nested in any order, with cut, exceptions and the collector crossing it.

n(1). n(2). n(3).

strategy(S) :-
    member(S, [chronological, intelligent, sidetracking, sidetracking+intelligent, circular,
               circular+intelligent, fewest_first, fewest_first+intelligent, deepening,
               deepening+intelligent, sidetracking+deepening]).

% Goal has these answers, in some order, for each outer and inner strategy.
nests(Inner, Template, Goal, Answers) :-
    forall(( strategy(Outer), strategy(Inner) ),
           ( findall(Template, with_strategy(Outer, Goal), Found), msort(Found, Answers) )).

case(nests(S, X-Y, (n(X), with_strategy(S, (n(Y), Y > X)), n(Z), Z > 2), [1-2, 1-3, 2-3]), true).
case(nests(S, X-Y, (n(X), with_strategy(S, (n(Y), Y > X)), Y > 2, !), [1-3]), true).
case(nests(S, X-Y, (n(X), with_strategy(S, (n(Y), !))), [1-1, 2-1, 3-1]), true).
case(nests(S, X-B, (n(X), catch(with_strategy(S, (n(Y), Y > X, throw(Y))), B, true)), [1-2, 2-3]), true).
case(nests(S, X-Y, (n(X), with_strategy(S, (n(Y), garbage_collect, X > Y)), garbage_collect),
           [2-1, 3-1, 3-2]), true).
case(nests(S, X, (n(X), \+ with_strategy(S, (n(Y), Y > X))), [3]), true).

% A long deterministic loop runs in constant memory, even above an open choice.
% The clause that matches is the last, so that no index leaves a choice point.
step(none, none).
step(t(A, B), t(B, C)) :- C is (A + B) mod 7.

in_use(Bytes) :-
    garbage_collect,
    statistics(globalused, Heap), statistics(localused, Stack), statistics(trailused, Trail),
    Bytes is Heap + Stack + Trail.

measured_spin(N, T, Bytes) :-
    ( N > 0 -> M is N - 1, step(T, U), measured_spin(M, U, Bytes) ; in_use(Bytes), T = t(_, _) ).

growth(Strategy, Growth) :-
    once(with_strategy(Strategy, (n(X), integer(X), measured_spin(1000, t(X, 1), Short)))),
    once(with_strategy(Strategy, (n(Y), integer(Y), measured_spin(50000, t(Y, 1), Long)))),
    Growth is Long - Short.

case(findall(S-Growth, (strategy(S), growth(S, Growth), Growth > 20000), Growing), true(Growing == [])).
