% Sidetracking stays precise, and the other selection rules do what they say.

:- use_module('../../strategy_checks').

n(1). n(2). n(3).
is_three(3).

resolutions(Goal, Count) :- spent(sidetracking, resolutions, Goal, Count).

case(resolutions((n(X), is_three(X)), N), true(N == 2)).
case(resolutions((n(_), n(_), is_three(0)), N), true(N == 0)).
% Arithmetic waits for its inputs.
case(with_strategy(sidetracking, (n(X), Y is X + 1, Y > 3)), true(X-Y == 3-4)).
case(resolutions((n(X), n(_), X > 3), N), true(N == 3)).

% A disjunction is a goal with several clauses.
case(delays(((X = 1 ; X = 2 ; X = 3), is_three(X)), N), true(N == 1)).
case(resolutions(((X = 1 ; X = 2 ; X = 3), is_three(X)), N), true(N == 1)).

% The library's generators are passed over, all of them.
case(resolutions((member(X, [1, 2, 3]), member(_, [a, b]), is_three(X)), N), true(N == 1)).
case(resolutions((between(1, 100, X), between(1, 100, Y), is_three(X), is_three(Y)), N), true(N == 2)).
case(spent(sidetracking, inferences, (member(X, [5, 900000]), between(1, 1000000, X)), N), true(N < 200)).
case(keeps_promise(X-Y, (between(1, 2, X), between(X, 3, Y), Y > 1), [1-2, 1-3, 2-2, 2-3]), true).

% A test on ground terms need not wait, nor a helper with a cut.
sign(X, plus) :- X > 0, !.
sign(_, minus).
case(resolutions((n(X), \+ is_three(1), is_three(X)), N), true(N == 2)).
case(resolutions((n(X), sign(1, plus), is_three(X)), N), true(N == 3)).

% Guards count as part of the head.
odd(1). odd(3).
even(2).
kind(X, odd) :- guard(odd(X)).
kind(X, even) :- guard(even(X)).
case(delays(kind(2, _), N), true(N == 0)).
case(keeps_promise(K, (n(X), kind(X, K)), [odd, even, odd]), true).
case(keeps_promise(X, guard(n(X)), [1]), true).

% provided/2.
case(keeps_promise((provided(nonvar(X), write(X)), write(a), n(X)), a123), true).
case(keeps_promise(Y, (provided(X > 1, Y = big), n(X), X > 1), [big, big]), true).
case(keeps_promise((provided(n(_), write(once))), once), true).
case(with_strategy(sidetracking, provided(nonvar(_), true)), error(floundered([provided(nonvar(_), true)]))).
% Reordering goes on once the last waiting goal has run.
case(resolutions((provided(nonvar(V), true), dif(V, 2), V = 1, n(X), is_three(X)), N), true(N == 2)).

% An endless determinate goal cannot starve the goals before it.
endless(N) :- M is N + 1, endless(M).
case(with_strategy(sidetracking, (n(X), X > 3, endless(0))), false).
case(with_strategy(sidetracking+intelligent, (n(X), n(Y), X + Y > 6, endless(0))), false).

% Nor can one whose numbers grow without bound.
squares(0, X, X).
squares(N, X, Result) :- N > 0, Y is X * X, M is N - 1, squares(M, Y, Result).
case(keeps_promise(N, (member(N, [2, 50]), n(K), N =:= K, squares(N, 3, _)), [2]), true).
case(keeps_promise(R, (n(K), K > 2, squares(14, 2, X), R is msb(X)), [16384]), true).

% What these do depends on the order, or on branches that lead nowhere.
down(0).
down(N) :- N > 0, M is N - 1, down(M).
case(keeps_promise(x, (member(X, [_, _]), unify_with_occurs_check(X, f(Y)), Y = X), [x, x]), true).
case(keeps_promise(R, call_with_depth_limit((n(X), n(Y), down(Y), X > 5), 2, R),
                   [depth_limit_exceeded]), true).

% Dynamic facts are sidetracked unless something ahead changes the program.
:- dynamic(fact/1).
fact(3).
case(resolutions((n(X), fact(X)), N), true(N == 2)).
case(resolutions((n(X), fact(X), assertz(fact(4)), retract(fact(4))), N), true(N == 4)).

% fewest_first chooses at the goal with the fewest clauses, and circular goes round.
two(a). two(b).
case(findall(X-Y, with_strategy(fewest_first, (n(X), two(Y))), L), true(L == [1-a, 2-a, 3-a, 1-b, 2-b, 3-b])).
case(forall(member(S, [circular, fewest_first, shuffled, deepening]),
            findall(X-Y, with_strategy(S, (n(X), two(Y), !)), [1-a])), true).

% Deepening finds the answers of a left recursion, gives each proof once, and ends when it can.
edge(a, b). edge(b, c). edge(a, c).
left(X, Z) :- left(X, Y), edge(Y, Z).
left(X, Y) :- edge(X, Y).
right(X, Z) :- edge(X, Y), right(Y, Z).
right(X, Y) :- edge(X, Y).
loud(X) :- right(a, X), write(X).
case(findall(Z, limit(3, with_strategy(deepening, left(a, Z))), L), true(L == [b, c, c])).
case(findall(Z, with_strategy(deepening, right(a, Z)), L), true(L == [b, c, c])).
case(with_strategy(deepening, right(c, _)), false).
case(findall(x, with_strategy(deepening, loud(_)), _), output(bcc)).
case(( freeze(Z, write(Z)), findall(x, with_strategy(deepening, right(a, Z)), _) ), output(cbc)).

% While the count is unknown these recurse without end, and the ration must see what a round costs.
nests(0, X, X).
nests(N, X, Y) :- N > 0, M is N - 1, nests(M, Y, [[X|X]|_]), n(_).
checks(0, done).
checks(N, more) :- N > 0, M is N - 1, forall(between(1, 100, I), I > 0), checks(M, more).

case(spent(sidetracking, inferences, (n(N), nests(N, a, b)), I), true(I < 50000)).
case(spent(sidetracking, inferences, (n(N), checks(N, more)), I), true(I < 200000)).
