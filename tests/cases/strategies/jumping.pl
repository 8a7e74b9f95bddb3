% Intelligent backtracking stays precise: it still jumps around and within each construct.

:- use_module('../../strategy_checks').

n(1). n(2). n(3).

% Only X matters, so each of its three values skips the choice of Y.
search(Between) :- n(X), n(Y), call(Between, Y), X > 3.
plain_search :- n(X), n(_), X > 3.

green(Y) :- Y > 1, !.
green(_).
ground_negation(Y) :- \+ n(f(Y)).
branch(Y) :- ( Y > 1 -> true ; true ).
first_answer(Y) :- once(n(Y)).
collects(Y) :- findall(Y, n(_), _).
catches(Y) :- catch(n(Y), _, true).
inspects(Y) :- functor(T, f, Y), T =.. L, msort(L, _).
groups(Y) :- setof(Z, W^member(Z-W, [Y-a]), _).
parses(Y) :- phrase(token(Y), [Y]).
differs(Y) :- dif(Y, 4).
enumerates(_) :- arg(_, f(a), _), sub_atom(a, _, _, 1, _), atom_concat(_, _, '').
lengthens(_) :- once(( length(_, N), N > 1 )).

token(Y) --> [Y].

case(skips(plain_search, N), true(N == 3)).
case(forall(member(Between, [green, ground_negation, branch, first_answer, collects, catches, inspects,
                             groups, parses, differs, enumerates, lengthens]),
            ( skips(search(Between), N), N >= 3, spent(intelligent, resolutions, search(Between), R),
              spent(chronological, resolutions, search(Between), Plain), R * 2 < Plain )), true).
case(skips((member(X, [1, 2, 3]), member(_, [a, b, c]), X > 3), N), true(N == 3)).
case(skips((between(1, 3, X), between(1, 1000, _), X > 3), N), true(N == 3)).
case(skips((n(X), arg(_, f(a, b), _), sub_atom(ab, _, _, _, _), X > 3), N), true(N >= 6)).
case(keeps_promise(P, (member(A, [ab, cd]), sub_atom(A, _, 1, _, P), P == d), [d]), true).
case(keeps_promise(P, (member(T, [f(a, b), f(c, d)]), arg(_, T, P), P = d), [d]), true).
case(skips((n(X), ( true ; true ), X > 3), N), true(N == 3)).

case(skips(findall(x, plain_search, _), N), true(N == 3)).
case(skips(forall(plain_search, fail), N), true(N == 3)).
case(skips(forall(n(Z), \+ (n(X), n(_), X > 3 * Z)), N), true(N == 9)).
case(skips(\+ plain_search, N), true(N == 3)).
case(skips(catch(plain_search, _, true), N), true(N == 3)).
case(skips((call(n, X), call(n, _), call(>, X, 3)), N), true(N == 3)).
case(skips(call((n(X), n(_), X > 3)), N), true(N == 3)).

talkative :- write(start), ( plain_search -> write(found) ; write(none) ).
case(with_output_to(atom(Text), skips(talkative, N)), true(Text-N == startnone-3)).

% What setof/3 and phrase/2 call is looked at, and a choice that may lead to an effect is kept.
says(3) --> { write(three) }.
says(_) --> [].
case(keeps_promise((n(X), n(Y), phrase(says(Y), []), X > 3), threethreethree), true).
case(keeps_promise((n(X), n(Y), setof(x, says(Y, [], []), _), X > 3), threethreethree), true).
case(keeps_promise((n(X), member(Body, [token(a), says(3)]), phrase(Body, [a], _), X > 3),
                   threethreethree), true).

% It jumps again once the last waiting goal has run, and a stored one troubles only its readers.
case(skips((freeze(V, true), dif(V, 2), V = 1, plain_search), N), true(N == 3)).
case((\+ \+ (freeze(V, true), nb_setval(waiting, f(V))), skips(plain_search, N)), true(N == 3)).

% Many choice points between, and beneath.
open_choices(Count) :- ( Count > 0 -> n(_), Fewer is Count - 1, open_choices(Fewer) ; true ).
case(skips((n(X), open_choices(100), X > 3), N), true(N == 300)).
case(skips((n(X), open_choices(1000), X > 3), N), true(N == 3000)).
case(skips((open_choices(1000), plain_search), N), true(N == 1003)).

% A table of facts, which is not looked at clause by clause.
:- dynamic(row/2).
:- forall(between(1, 500, N), ( M is N mod 5, assertz(row(N, M)) )).
case(skips((n(X), row(_, 0), row(X, 4)), N), true(N == 3)).

% A long list in one head does not make every argument count.
:- numlist(1, 40, List), assertz(listed(long, _, List)), assertz(listed(short, 1, [])).
case(skips((n(X), n(Y), listed(X, Y, _)), N), true(N == 3)).
case(keeps_promise(X, (member(X, [39, 40, 41]), n(_), numlist(1, 39, Front), append(Front, [X], List),
                       listed(long, _, List)), [40, 40, 40]), true).

% blame/2 and together/1.
case(skips((n(X), n(Y), X + Y > 9), N), true(N == 0)).
case(skips((n(X), n(Y), blame(X, X + Y > 9)), N), true(N == 3)).
case(keeps_promise(X, blame(a, n(X)), [1, 2, 3]), true).
case(skips((n(X), n(Y), Y > 3, X > 3), N), true(N == 1)).
case(skips((n(X), n(Y), together((Y > 3, X > 3))), N), true(N == 3)).
case(skips((n(X), n(Y), together((Y > 3, n(Y), X > 3))), N), true(N == 3)).
case(keeps_promise(X-Y, together((n(X), n(Y), X > Y)), [2-1, 3-1, 3-2]), true).

% It ends where plain Prolog does not.
case(with_strategy(intelligent, (n(X), repeat, X > 3)), false).
