% Lists, pairs and ranges of integers.

by_length(Order, A, B) :- atom_length(A, M), atom_length(B, N), compare(Order, M, N).

case(member(X, [a, b, c]), all(X, [a, b, c])).
case(member(X, [a]), det(X == a)).
case(member(_, []), false).
case((member(X, [1, 2]), X > 1), det(X == 2)).
case(memberchk(f(X), [g, f(1), f(2)]), all(X, [1])).
case(memberchk(a, X), all(X, [[a|_]])).
case(append([a], [b], X), det(X == [a, b])).
case(append(X, Y, [a, b]), all(X-Y, [[]-[a, b], [a]-[b], [a, b]-[]])).
case(append([[a], [], [b, c]], X), det(X == [a, b, c])).
case(append(_, _), error(instantiation_error)).
case(prefix(X, [a, b]), all(X, [[], [a], [a, b]])).
case(select(E, [a, b, c], X), all(E-X, [a-[b, c], b-[a, c], c-[a, b]])).
case(select(x, X, [a]), all(X, [[x, a], [a, x]])).
case(selectchk(a, [a, b, a], X), all(X, [[b, a]])).
case(selectchk(a, [a, b, a], [a, b]), false).
case(select(a, [a, b, a], z, X), all(X, [[z, b, a], [a, b, z]])).
case(selectchk(a, [a, b, a], z, X), all(X, [[z, b, a]])).
case(nextto(X, Y, [1, 2, 3]), all(X-Y, [1-2, 2-3])).
case(delete([f(1), g, f(2)], f(_), X), det(X == [g])).
case(nth0(1, [a, b, c], X), det(X == b)).
case(nth1(1, [a, b, c], X), det(X == a)).
case(nth1(I, [a, b], E), all(I-E, [1-a, 2-b])).
case(nth0(X, [a, b, a], a), all(X, [0, 2])).
case(nth1(2, X, a), all(X, [[_, a|_]])).
case(nth1(0, [a], _), false).
case(nth0(-1, [a], _), false).
case(nth0(1, [a], _), false).
case(nth0(a, [a], _), error(type_error(integer, a))).
case(nth0(1, [a, b, c], E, X), det(E-X == b-[a, c])).
case(nth1(2, X, z, [a, b]), det(X == [a, z, b])).
case(nth1(I, X, z, [a]), all(I-X, [1-[z, a], 2-[a, z]])).
case(last([a, b], X), det(X == b)).
case(last([], _), false).
case(same_length(X, [a, b]), all(X, [[_, _]])).
case(proper_length([a|_], _), false).
case(reverse([a, b, c], X), det(X == [c, b, a])).
case(reverse(X, [a, b, c]), all(X, [[c, b, a]])).
case(permutation([1, 2, 3], X),
     all(X, [[1, 2, 3], [1, 3, 2], [2, 1, 3], [2, 3, 1], [3, 1, 2], [3, 2, 1]])).
case(permutation(X, [1, 2]), all(X, [[1, 2], [2, 1]])).
case(subseq([a, b], X, Y), all(X-Y, [[]-[a, b], [b]-[a], [a]-[b], [a, b]-[]])).
case(flatten([a, [b, [V, []]], c], X), det(X == [a, b, V, c])).
case(flatten(a, X), true(X == [a])).
case(clumped([a, a, b, a], X), det(X == [a-2, b-1, a-1])).
case(sum_list([1, 2.5], X), det(X == 3.5)).
case(sumlist([], X), true(X == 0)).
case(max_list([1, 3, 2], X), det(X == 3)).
case(min_list([2, 1, 3], X), det(X == 1)).
case(max_list([], _), false).
case(max_member(X, [1, f(a), b]), true(X == f(a))).
case(min_member(X, [b, 1, f(a)]), true(X == 1)).
case(max_member(=<, X, [1, 2.5, 2]), true(X == 2.5)).

case(is_set([a, _, _]), true).
case(is_set([a, b, a]), false).
case(list_to_set([b, V, a, b, W, V, 1, 1.0], X), det(X == [b, V, a, W, 1, 1.0])).
case(intersection([a, b, c], [c, a], X), det(X == [a, c])).
case(union([a, b], [c, a], X), det(X == [b, c, a])).
case(subtract([a, b, c, a], [a], X), det(X == [b, c])).
case(subset([b, a], [a, b, c]), true).
case(subset([d], [a]), false).
case(predsort(by_length, [ccc, a, bb, d, ee], X), det(X == [a, bb, ccc])).
case(predsort(compare, [], X), true(X == [])).
case(predsort([_, _, _]>>fail, [a, b], _), false).
case(predsort(compare, _, _), error(instantiation_error)).

case(pairs_keys_values(X, [a, b], [1, 2]), det(X == [a-1, b-2])).
case(pairs_keys([a-1], X), det(X == [a])).
case(pairs_values([a-1], X), det(X == [1])).
case(group_pairs_by_key([a-1, a-2, b-3, a-4], X), det(X == [a-[1, 2], b-[3], a-[4]])).
case(transpose_pairs([a-2, b-1], X), true(X == [1-b, 2-a])).
case(map_list_to_pairs(atom_length, [ab, c], X), true(X == [2-ab, 1-c])).

case(between(1, 3, X), all(X, [1, 2, 3])).
case(between(2, 2, X), det(X == 2)).
case((between(1, 3, X), X > 2), det(X == 3)).
case(between(2, 1, _), false).
case(between(1, 3, 3), det(true)).
case(between(1, 3, 4), false).
case((between(5, inf, X), X * X > 40), true(X == 7)).
case(between(1, infinite, 1000), true).
case((Low is 2 ** 60 - 1, High is Low + 2, between(Low, High, N), X is N - Low), all(X, [0, 1, 2])).
case(between(_, 3, _), error(instantiation_error)).
case(between(1, _, _), error(instantiation_error)).
case(between(1, a, _), error(type_error(integer, a))).
case(between(1, 3, a), error(type_error(integer, a))).
case(numlist(1, 3, X), det(X == [1, 2, 3])).
case(numlist(2, 1, _), false).
case(numlist(1, 2.0, _), error(type_error(integer, 2.0))).
case((L = [a, b|L], max_member(_, L)), error(type_error(list, _))).
case(min_member(_, [a|_]), error(instantiation_error)).
