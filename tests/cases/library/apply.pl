% Goals applied to lists, and lambda expressions.

small(X) :- X < 3.
double(X, Y) :- Y is 2 * X.
bit(0).
bit(1).
same(X, X, X, X, X, X).
add(X, Before, After) :- After is Before + X.
add(X, Y, Before, After) :- After is Before + X * Y.

case(maplist(small, [1, 2]), det(true)).
case(maplist(small, [1, 3]), false).
case(maplist(bit, [X, Y]), all(X-Y, [0-0, 0-1, 1-0, 1-1])).
case(maplist(double, [1, 2], X), det(X == [2, 4])).
case(maplist(succ, X, [1, 2]), all(X, [[0, 1]])).
case(maplist(add, [1, 2], [3, 4], X), det(X == [4, 6])).
case(maplist(add, [1], [2], [3], X), det(X == [5])).
case(maplist(same(a), [_], _, _, _, X), det(X == [a])).
case(maplist(same, [a], _, _, _, _, X), det(X == [a])).
case(maplist(double, [1], [2, 4]), false).
case(maplist(_, [a]), error(instantiation_error)).
case(foldl(add, [1, 2, 3], 0, X), det(X == 6)).
case(foldl(add, [1, 2], [3, 4], 0, X), det(X == 11)).
case(foldl([A, B, C, S, [A-B-C|S]]>>true, [1], [2], [3], [], X), true(X == [1-2-3])).
case(scanl(add, [1, 2, 3], 0, X), det(X == [0, 1, 3, 6])).
case(include(small, [1, 5, 2], X), det(X == [1, 2])).
case(exclude(small, [1, 5, 2], X), det(X == [5])).
case(partition(small, [1, 5, 2], X, Y), det(X-Y == [1, 2]-[5])).
case(partition(compare, [], X, _, _), true(X == [])).
case(partition([E, O]>>compare(O, E, 2), [3, 2, 1], L, M, G), true(L-M-G == [1]-[2]-[3])).
case(convlist([E, D]>>(small(E), double(E, D)), [1, 5, 2], X), true(X == [2, 4])).
case(apply(add(1), [2, X]), true(X == 3)).
case(apply(add, foo), error(type_error(list, foo))).
case(not(bit(2)), true).
case(not(bit(_)), false).

case(maplist([A, B]>>(B is A + 1), [1, 2], X), det(X == [2, 3])).
case(maplist([A]>>(A = Local), [1, 2]), true(var(Local))).
case(maplist({X}/[A]>>(A = X), [1, 2]), false).
case(maplist({X}/[A]>>(A = X), [1, 1]), true(X == 1)).
case((N = 5, maplist([A, B]>>(B is A + N), [1], X)), true(X == [6])).
case(call([A]>>add(A), 1, 2, X), true(X == 3)).
case(call([A]>>bit(A), X), all(X, [0, 1])).
case(call({X}/bit(X)), all(X, [0, 1])).
case(call([_, _]>>true, 1), error(domain_error(lambda_parameters, _))).
case(call(foo>>true, 1), error(type_error(list, foo))).
case(is_lambda([A]>>bit(A)), true).
case(is_lambda(a>>b), false).
