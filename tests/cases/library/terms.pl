% The libraries on subterms, numbered variables, options and random choices.

case(sub_term(X, f(a, g(b))), all(X, [f(a, g(b)), a, g(b), b])).
case((T = f(T), catch(sub_term(a, T), error(domain_error(X, _), _), true)),
     true(X == acyclic_term)).
case(sub_var(V, f(g(V))), true).
case(free_of_var(_, f(_)), true).
case(free_of_term(a, f(_)), false).
case(contains_term(g(X), f(g(1), g(2))), all(X, [1])).
case(occurrences_of_var(V, f(V, _, V), X), true(X == 2)).
case(occurrences_of_term(a, f(a, _, b), X), true(X == 2)).
case(variant(f(_, _), f(V, V)), false).
case(subsumes_chk(f(V), f(a)), true(var(V))).
case(subsumes(f(X), f(a)), true(X == a)).
case(same_functor(X, f(a, b)), all(X, [f(_, _)])).
case(mapargs(succ, f(1, 2), X), true(X == f(2, 3))).
case(mapsubterms([a, b]>>true, f(a, V, [a]), X), true(X == f(b, V, [b]))).
case(foldsubterms([N, A, B]>>(integer(N), B is A + N), f(1, g(2, _)), 0, X), true(X == 3)).
case(term_singletons(f(V, g(W, V)), X), true(X == [W])).
case(varnumbers(f('$VAR'(0), '$VAR'(1), '$VAR'(0)), X), all(X, [f(A, _, A)])).
case(varnumbers(f('$VAR'(0), '$VAR'(1)), 1, X), all(X, [f('$VAR'(0), _)])).
case(varnumbers_names(f('$VAR'('N')), f(V), X), true(X == ['N'=V])).
case(max_var_number(f('$VAR'(3)), -1, X), true(X == 3)).
case((X = f(_), numbervars(X)), true(X == f('$VAR'(0)))).

case(option(a(X), [b(1), a(2), a(3)]), all(X, [2])).
case(option(a(X), [a=2]), true(X == 2)).
case(option(a(3), [a(2), a(3)]), false).
case(option(a(X), [], 7), true(X == 7)).
case(select_option(a(_), [b(1), a(2)], X), true(X == [b(1)])).
case(merge_options([b(1)], [a=2, b(3)], X), true(X == [a(2), b(1)])).

case(random(X), true((X > 0, X < 1))).
case(setof(N, I^(between(1, 300, I), random_between(1, 3, N)), X), true(X == [1, 2, 3])).
case(setof(N, I^(between(1, 300, I), random(1, 3, N)), X), true(X == [1, 2])).
case(setof(E, I^(between(1, 300, I), random_member(E, [a, b])), X), true(X == [a, b])).
case(setof(P, I^(between(1, 300, I), random_permutation([a, b], P)), X),
     true(X == [[a, b], [b, a]])).
case(setof(L, I^(between(1, 300, I), random_select(a, L, [b])), X), true(X == [[a, b], [b, a]])).
case(setof(S, I^(between(1, 300, I), randset(2, 3, S)), X), true(X == [[1, 2], [1, 3], [2, 3]])).
case((randseq(4, 4, L), msort(L, X)), true(X == [1, 2, 3, 4])).
case((random_subseq([a, b, c], T, L), append(T, L, Both), msort(Both, X)), true(X == [a, b, c])).
case(random_between(2, 1, _), false).
case(random_member(_, []), false).
case(maybe(0, 5), false).
case(maybe(1.0), true).
