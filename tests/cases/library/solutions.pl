% Aggregation and sequences of answers, and bagof/3 beyond the standard.

age(ann, 30).
age(bob, 25).
age(cy, 30).
sale(north, a, 1).
sale(north, b, 2).
sale(south, a, 5).
shop:item(1, x).
shop:item(2, y).

case(bagof(X, shop:(Y^item(X, Y)), L), all(L, [[1, 2]])).
case(bagof(X, Y^(shop:item(X, Y)), L), all(L, [[1, 2]])).
case(setof(X, shop:item(X, Y), L), all(Y-L, [x-[1], y-[2]])).
case(setof(A, N^age(N, A), X), det(X == [25, 30])).
case(_^age(X, 25), all(X, [bob])).
case(aggregate_all(count, bagof(N, (between(1, 20000, N), _ is N mod 10000), _), X),
     true(X == 10000)).

case(aggregate_all(count, age(_, _), X), det(X == 3)).
case(aggregate_all(count, fail, X), true(X == 0)).
case(aggregate_all(sum(A * 2), age(_, A), X), det(X == 170)).
case(aggregate_all(max(A + 1), age(_, A), X), det(X == 31)).
case(aggregate_all(min(A), age(_, A), X), true(X == 25)).
case(aggregate_all(max(A), fail, A), false).
case(aggregate_all(max(A, N), age(N, A), X), true(X == max(30, ann))).
case(aggregate_all(min(A, N), age(N, A), X), true(X == min(25, bob))).
case(aggregate_all(max(A-N), age(N, A), X), true(X == 30-cy)).
case(aggregate_all(bag(A), age(_, A), X), true(X == [30, 25, 30])).
case(aggregate_all(set(A), age(_, A), X), true(X == [25, 30])).
case(aggregate_all(r(count, sum(A)), age(_, A), X), true(X == r(3, 85))).
case(aggregate_all(count, A, age(_, A), X), true(X == 2)).
case(aggregate_all(_, true, _), error(instantiation_error)).
case(aggregate_all(sum(A), member(A, [1 + 1, 10 ** 20, 3]), X), det(X =:= 10 ** 20 + 5)).
case(aggregate_all(sum(A), member(A, [1, one]), _), error(type_error(evaluable, one/0))).
case(aggregate_all(min(A, W), ( member(A-N, [3-1, 1-200, 2-2]), numlist(1, N, W) ), min(1, X)),
     det(length(X, 200))).
case(aggregate_all(sum(N), ( between(1, 3, A), aggregate_all(count, between(1, A, _), N) ), X),
     det(X == 6)).
case(aggregate_all(min(R, A), ( between(1, 9000, A), R is A mod 100 ), X), det(X == min(0, 100))).
case(aggregate_all(mean, true, _), error(type_error(aggregate_template, mean))).
case(aggregate(count, N^age(N, A), X), all(A-X, [25-1, 30-2])).
case(aggregate(sum(V), I^sale(R, I, V), X), all(R-X, [north-3, south-5])).
case(aggregate(count, I, R^V^sale(R, I, V), X), all(X, [2])).
case(aggregate(count, fail, _), false).
case(foreach(member(E, [1, 2]), member(E, [X, Y])), all(X-Y, [1-2, 2-1])).
case((foreach(member(E, [1, 2]), dif(X, E)), member(X, [1, 2, 3])), all(X, [3])).

case(limit(2, between(1, inf, X)), all(X, [1, 2])).
case(limit(0, true), false).
case(limit(5, age(X, 30)), all(X, [ann, cy])).
case(offset(1, age(X, _)), all(X, [bob, cy])).
case(limit(2, offset(3, between(1, inf, X))), all(X, [4, 5])).
case(call_nth(age(X, _), 2), all(X, [bob])).
case(call_nth(age(_, 30), X), all(X, [1, 2])).
case(call_nth(true, 0), false).
case(call_nth(true, -1), error(domain_error(not_less_than_zero, -1))).
case(distinct(X, age(_, X)), all(X, [30, 25])).
case(distinct(member(X, [f(_), f(_), f('$VAR'(0))])), true(X =@= f(_))).
case(distinct(X, member(X, [f(_), f(_), f('$VAR'(0))])), all(X, [f(_), f('$VAR'(0))])).
case(order_by([desc(A), desc(X)], age(X, A)), all(X, [cy, ann, bob])).
case(order_by([asc(A)], age(X, A)), all(X, [bob, ann, cy])).
case(order_by([up(_)], true), error(domain_error(order_specifier, up(_)))).
case(group_by(R, V, sale(R, _, V), X), all(R-X, [north-[1, 2], south-[5]])).
case(findnsols(2, N, between(1, 5, N), X), all(X, [[1, 2], [3, 4], [5]])).
case(findnsols(2, N, (between(1, 3, N), N < 3), X), true(X == [1, 2])).
case(findnsols(2, _, fail, X), all(X, [[]])).
case(findnsols(3, N, between(1, inf, N), X), true(X == [1, 2, 3])).
