% ISO 13211-1, 8.10 (all solutions).

a(1, f(_)).
a(2, f(_)).
b(1, 1).
b(1, 1).
b(1, 2).
b(2, 1).
b(2, 2).
b(2, 2).
d(1, 1).
d(1, 2).
d(1, 1).
d(2, 2).
d(2, 1).
d(2, 2).
in(X, [X|_]).
in(X, [_|Rest]) :- in(X, Rest).
% Witnesses that are variants without being neighbours in the standard order.
scattered(1, f(_, b)).
scattered(2, f(_, a)).
scattered(3, f(_, b)).

% 8.10.1 findall/3
iso_case(findall(X, (X = 1 ; X = 2), S), true(S-X == [1, 2]-X)).
iso_case(findall(X+_, X = 1, S), all(S, [[1+_]])).
iso_case(findall(_, fail, L), true(L == [])).
iso_case(findall(X, (X = 1 ; X = 1), S), true(S == [1, 1])).
iso_case(findall(X, (X = 2 ; X = 1), [1, 2]), false).
iso_case(findall(X, (X = 1 ; X = 2), [X, Y]), true(X-Y == 1-2)).
iso_case(findall(X, (X = 1 ; X = 2), [A|T]), true(A-T == 1-[2])).
iso_case(findall(X, ((X = 1 ; X = 2), !), S), true(S == [1])).
iso_case(findall(L, (in(X, [1, 2]), findall(X-Y, in(Y, [a]), L)), S), true(S == [[1-a], [2-a]])).
iso_case(findall(X, (X = 1 ; throw(stop)), _), throws(stop)).
iso_case(findall(_, _, _), error(instantiation_error)).
iso_case(findall(_, 4, _), error(type_error(callable, 4))).
iso_case(findall(_, (true ; 4), _), error(type_error(callable, (true ; 4)))).
iso_case(findall(X, X = 1, [_|1]), error(type_error(list, [_|1]))).
iso_case(findall(X, X = 1, foo), error(type_error(list, foo))).

% 8.10.2 bagof/3
iso_case(bagof(X, (X = 1 ; X = 2), S), all(S, [[1, 2]])).
iso_case(bagof(X, (X = 1 ; X = 2), X), all(X, [[1, 2]])).
iso_case(bagof(X, (X = Y ; X = Z), S), true(S == [Y, Z])).
iso_case(bagof(_, fail, _), false).
iso_case(bagof(1, (Y = 1 ; Y = 2), L), all(Y-L, [1-[1], 2-[1]])).
iso_case(bagof(f(X, Y), (X = a ; Y = b), L), all(L, [[f(a, _), f(_, b)]])).
iso_case(bagof(X, Y^((X = 1, Y = 1) ; (X = 2, Y = 2)), S), all(S, [[1, 2]])).
iso_case(bagof(X, Y^((X = 1 ; Y = 1) ; (X = 2, Y = 2)), S), all(S, [[1, _, 2]])).
% Strict only.
iso_case(bagof(X, (Y^(X = 1 ; Y = 2) ; X = 3), _), error(existence_error(procedure, (^)/2))).
iso_case(bagof(X, (X = Y ; X = Z ; Y = 1), S), all(Y-Z-S, [A-B-[A, B], 1-_-[_]])).
iso_case(bagof(X, a(X, Y), L), all(Y-L, [f(_)-[1, 2]])).
iso_case(bagof(X, b(X, Y), L), all(Y-L, [1-[1, 1, 2], 2-[1, 2, 2]])).
iso_case(bagof(X, b(X, Y), [1, 2, 2]), all(Y, [2])).
iso_case((bagof(X, scattered(X, f(_, Y)), L), Y == b), all(L, [[1, 3]])).
iso_case((bagof(X, scattered(X, W), L), W = f(_, b)), all(L, [[1, 3]])).
iso_case(bagof(X, Y^Z^(b(X, Y), b(Y, Z), Z > X), L), all(L, [[1, 1, 1, 1]])).
iso_case(bagof(X, f(Y)^b(X, Y), L), all(L, [[1, 1, 1, 2, 2, 2]])).
iso_case((G = Y^b(X, Y), bagof(X, G, L)), all(L, [[1, 1, 1, 2, 2, 2]])).
iso_case(bagof(_, _^_, _), error(instantiation_error)).
iso_case(bagof(_, _, _), error(instantiation_error)).
iso_case(bagof(_, 1, _), error(type_error(callable, 1))).
iso_case(bagof(X, X^1, _), error(type_error(callable, 1))).
iso_case(bagof(X, X = 1, [_|1]), error(type_error(list, [_|1]))).
iso_case(bagof(_, fail, foo), error(type_error(list, foo))).

% 8.10.3 setof/3
iso_case(setof(X, (X = 1 ; X = 2), S), all(S, [[1, 2]])).
iso_case(setof(X, (X = 1 ; X = 2), X), all(X, [[1, 2]])).
iso_case(setof(X, (X = 2 ; X = 1), S), all(S, [[1, 2]])).
iso_case(setof(X, (X = 2 ; X = 2), S), all(S, [[2]])).
iso_case(setof(X, (X = Y ; X = Z), S), true((S == [Y, Z] ; S == [Z, Y]))).
iso_case(setof(_, fail, _), false).
iso_case(setof(1, (Y = 2 ; Y = 1), L), all(Y-L, [1-[1], 2-[1]])).
iso_case(setof(f(X, Y), (X = a ; Y = b), L), all(L, [[f(_, b), f(a, _)]])).
iso_case(setof(X, Y^((X = 1, Y = 1) ; (X = 2, Y = 2)), S), all(S, [[1, 2]])).
iso_case(setof(X, Y^((X = 1 ; Y = 1) ; (X = 2, Y = 2)), S), all(S, [[_, 1, 2]])).
iso_case((setof(X, (X = Y ; X = _ ; Y = 1), S), length(S, N)), all(Y-N, [_-2, 1-1])).
iso_case(setof(X, a(X, Y), L), all(Y-L, [f(_)-[1, 2]])).
iso_case(setof(X, in(X, [f(U, b), f(V, c)]), L),
         true((L == [f(U, b), f(V, c)] ; L == [f(V, c), f(U, b)]))).
iso_case(setof(X, in(X, [f(b, U), f(c, V)]), [f(b, a), f(c, a)]), true(U-V == a-a)).
iso_case(setof(X, in(X, [V, U, f(U), f(V)]), L),
         true((L == [U, V, f(U), f(V)] ; L == [V, U, f(V), f(U)]))).
iso_case(setof(X, in(X, [V, U, f(U), f(V)]), [a, b, f(a), f(b)]), true).
iso_case(setof(X, in(X, [V, U, f(U), f(V)]), [a, b, f(b), f(a)]), false).
iso_case(setof(X, b(X, Y), L), all(Y-L, [1-[1, 2], 2-[1, 2]])).
iso_case(setof(X-Xs, Y^setof(Y, b(X, Y), Xs), L), all(L, [[1-[1, 2], 2-[1, 2]]])).
iso_case(setof(X-Xs, setof(Y, b(X, Y), Xs), L), all(Y-L, [_-[1-[1, 2], 2-[1, 2]]])).
iso_case(setof(X-Xs, bagof(Y, d(X, Y), Xs), L), all(Y-L, [_-[1-[1, 2, 1], 2-[2, 1, 2]]])).
iso_case(setof(X, (X = 1 ; X = 2), [2, 1]), false).
iso_case(setof(_, _, _), error(instantiation_error)).
iso_case(setof(_, 1, _), error(type_error(callable, 1))).
iso_case(setof(X, X^(true ; 4), _), error(type_error(callable, (true ; 4)))).
iso_case(setof(X, X = 1, [_|1]), error(type_error(list, [_|1]))).
iso_case(setof(_, fail, foo), error(type_error(list, foo))).
