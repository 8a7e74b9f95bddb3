% Tabled predicates.

:- table path/2, even/1, odd/1, fib/2, expression//0, twice/2, wins/1, flaky/1.
:- table cheapest(_, _, min), longest(_, lattice(longer/3)).
:- dynamic(is_broken/0).

edge(a, b).
edge(b, c).
edge(c, a).
edge(c, d).

path(X, Y) :- path(X, Z), edge(Z, Y).
path(X, Y) :- edge(X, Y).

twice(X, Y) :- twice(X, Z), twice(Z, Y).
twice(X, Y) :- edge(X, Y).

even(0).
even(N) :- odd(M), M < 9, N is M + 1.
odd(N) :- even(M), N is M + 1.

fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.

expression --> expression, [+], expression.
expression --> [n].

wins(N) :- N > 0, member(Taken, [1, 2]), Left is N - Taken, Left >= 0, tnot(wins(Left)).

road(a, b, 1).
road(b, c, 1).
road(a, c, 5).
road(c, a, 1).

cheapest(X, Y, Cost) :- road(X, Y, Cost).
cheapest(X, Y, Cost) :- road(X, Z, First), cheapest(Z, Y, Rest), Cost is First + Rest.

longest(k, List) :- member(List, [[a], [a, b, c], [a, b]]).
longer(A, B, Longer) :- length(A, M), length(B, N), ( M >= N -> Longer = A ; Longer = B ).

flaky(1).
flaky(2) :- ( retract(is_broken) -> throw(broken) ; true ).

case(setof(Y, path(a, Y), Ys), true(Ys == [a, b, c, d])).
case(aggregate_all(count, path(_, _), N), true(N == 12)).
case(path(d, _), false).
case(setof(Y, twice(b, Y), Ys), true(Ys == [a, b, c, d])).
case(aggregate_all(count, twice(_, _), N), true(N == 12)).
case((setof(N, even(N), Evens), setof(N, odd(N), Odds)),
     true(Evens-Odds == [0, 2, 4, 6, 8]-[1, 3, 5, 7, 9])).
case(fib(100, F), all(F, [354224848179261915075])).
case(phrase(expression, [n, +, n, +, n]), all(yes, [yes])).
case(phrase(expression, [n, +]), false).
case((between(1, 9, N), \+ wins(N)), all(N, [3, 6, 9])).
case(cheapest(a, c, Cost), all(Cost, [2])).
case(cheapest(a, c, 5), false).
case(cheapest(b, b, Cost), all(Cost, [3])).
case(longest(k, List), all(List, [[a, b, c]])).
case((abolish_all_tables, assertz(is_broken), catch(flaky(_), broken, true),
      setof(X, flaky(X), Xs)),
     true(Xs == [1, 2])).
case((dif(Y, a), path(c, Y), fail ; path(c, Z), Z == a), true).

:- table power/2, scattered/1, no_clauses/1.
:- table power/2.
scattered(1).
power(0, P) => P = 1.
power(N, P), N > 0 => M is N - 1, power(M, Q), P is 2 * Q.
scattered(2).

case(power(3, P), all(P, [8])).
case(power(-1, _), error(existence_error(matching_rule, power(-1, _)))).
case(scattered(X), all(X, [1, 2])).
case(no_clauses(_), false).
case(listing(scattered), output(':- table scattered/1.\n\nscattered(1).\nscattered(2).\n\n')).
