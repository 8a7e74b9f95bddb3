% ISO 13211-1, 8.2 to 8.5 (unification, type tests, comparison, creation and decomposition of
% terms), with the corrigenda.

% 8.2.1 (=)/2
iso_case(1 = 1, true).
iso_case(X = 1, true(X == 1)).
iso_case(X = Y, true(X == Y)).
iso_case(_ = _, true).
iso_case((X = Y, X = abc), true(Y == abc)).
iso_case(f(X, def) = f(def, Y), true(X-Y == def-def)).
iso_case(1 = 2, false).
iso_case(1 = 1.0, false).
iso_case(g(X) = f(X), false).
iso_case(f(X, 1) = f(a(X)), false).
iso_case(f(X, Y, X) = f(a(X), a(Y), Y, 2), false).
iso_case(f(A, B, C) = f(g(B, B), g(C, C), g(D, D)),
         true(A == g(g(g(D, D), g(D, D)), g(g(D, D), g(D, D))))).
iso_case('.'(a, []) = [X], true(X == a)).
iso_case('[]' = [], true).
iso_case('{}'(a) = {X}, true(X == a)).

% 8.2.2 unify_with_occurs_check/2
iso_case(unify_with_occurs_check(1, 1), true).
iso_case(unify_with_occurs_check(X, 1), true(X == 1)).
iso_case(unify_with_occurs_check(X, Y), true(X == Y)).
iso_case(unify_with_occurs_check(X, X), true).
iso_case(unify_with_occurs_check(f(X, def), f(def, Y)), true(X-Y == def-def)).
iso_case(unify_with_occurs_check(1, 2), false).
iso_case(unify_with_occurs_check(1, 1.0), false).
iso_case(unify_with_occurs_check(g(X), f(X)), false).
iso_case(unify_with_occurs_check(f(X, 1), f(a(X))), false).
iso_case(unify_with_occurs_check(f(X, Y, X), f(a(X), a(Y), Y, 2)), false).
iso_case(unify_with_occurs_check(X, a(X)), false).
iso_case(unify_with_occurs_check(f(X, 1), f(a(X), 2)), false).
iso_case(unify_with_occurs_check(f(1, X, 1), f(2, a(X), 2)), false).
iso_case(unify_with_occurs_check(f(X, Y, X, 1), f(a(X), a(Y), Y, 2)), false).
iso_case(unify_with_occurs_check(f(X, Y), f(g(Y), g(X))), false).

% 8.2.3 (\=)/2
iso_case(1 \= 1, false).
iso_case(_ \= 1, false).
iso_case(_ \= _, false).
iso_case(f(_, def) \= f(def, _), false).
iso_case(1 \= 2, true).
iso_case(1 \= 1.0, true).
iso_case(g(X) \= f(X), true).
iso_case(f(X, 1) \= f(a(X)), true).
iso_case(f(X, a) \= f(1, b), true(var(X))).
iso_case(f(X, Y, X) \= f(a(X), a(Y), Y, 2), true).

% 8.2.4 subsumes_term/2
iso_case(subsumes_term(a, a), true).
iso_case(subsumes_term(f(X, Y), f(Z, Z)), true((X \== Y, X \== Z))).
iso_case(subsumes_term(f(Z, Z), f(_, _)), false).
iso_case(subsumes_term(g(X), X), false).
iso_case(subsumes_term(X, f(X)), false).
iso_case((subsumes_term(X, Y), subsumes_term(Y, f(X))), true).
iso_case(subsumes_term(f(X, Y), f(Y, X)), false).
iso_case(subsumes_term(a, _), false).

% 8.3 type testing
iso_case(var(foo), false).
iso_case(var(_), true).
iso_case((foo = X, var(X)), false).
iso_case(atom(atom), true).
iso_case(atom('string'), true).
iso_case(atom(a(b)), false).
iso_case(atom(_), false).
iso_case(atom([]), true).
iso_case(atom({}), true).
iso_case(atom(6), false).
iso_case(atom(3.3), false).
iso_case(integer(3), true).
iso_case(integer(-3), true).
iso_case(integer(-(3)), false).
iso_case(integer(3.3), false).
iso_case(integer(_), false).
iso_case(integer(atom), false).
iso_case(float(3.3), true).
iso_case(float(-3.3), true).
iso_case(float(3), false).
iso_case(float(atom), false).
iso_case(float(_), false).
iso_case(atomic(atom), true).
iso_case(atomic(a(b)), false).
iso_case(atomic(_), false).
iso_case(atomic(6), true).
iso_case(atomic(3.3), true).
iso_case(compound(33.3), false).
iso_case(compound(-33.3), false).
iso_case(compound(-a), true).
iso_case(compound(-(1)), true).
iso_case(compound(_), false).
iso_case(compound(a), false).
iso_case(compound(a(b)), true).
iso_case(compound([]), false).
iso_case(compound([a]), true).
iso_case(nonvar(33.3), true).
iso_case(nonvar(foo), true).
iso_case(nonvar(_), false).
iso_case((foo = X, nonvar(X)), true).
iso_case(nonvar(a(_)), true).
iso_case(number(3), true).
iso_case(number(3.3), true).
iso_case(number(-3), true).
iso_case(number(a), false).
iso_case(number(_), false).
iso_case(callable(a), true).
iso_case(callable([]), true).
iso_case(callable(3), false).
iso_case(callable(_), false).
iso_case(callable((1, 2)), true).
iso_case(ground(3), true).
iso_case(ground(a(1, _)), false).
iso_case(ground(_), false).
iso_case(acyclic_term(a(1, _)), true).
iso_case(acyclic_term(_), true).
iso_case((X = f(X), acyclic_term(X)), false).

% 8.4.1 term comparison
iso_case(1.0 @=< 1, true).
iso_case(1.0 @< 1, true).
% Strict only.
iso_case(2.0 @< 1, true).
% Strict only.
iso_case(1 @> 2.0, true).
iso_case(1 \== 1, false).
iso_case(1 == 1.0, false).
iso_case(aardvark @=< zebra, true).
iso_case(short @=< short, true).
iso_case(short @=< shorter, true).
iso_case(short @>= shorter, false).
iso_case(foo(a, b) @< north(a), false).
iso_case(foo(b) @> foo(a), true).
iso_case(foo(a, _) @< foo(b, _), true).
iso_case(X @=< X, true).
iso_case(X == X, true).
iso_case((X @< Y ; Y @< X), all(x, [x])).
iso_case(_ == _, false).
iso_case(_ \== _, true).
iso_case(_ @< 1.0, true).
iso_case(1 @< a, true).
iso_case(z @< a(_), true).

% 8.4.2 compare/3
iso_case(compare(X, 3, 5), true(X == (<))).
iso_case(compare(X, d, d), true(X == (=))).
iso_case(compare(X, X, <), true(X == (<))).
iso_case(compare(X, 3, 3.0), true(X == (>))).
iso_case(compare(<, <, <), false).
iso_case(compare(1+2, 3, 3.0), error(type_error(atom, 1+2))).
iso_case(compare(>=, 3, 3.0), error(domain_error(order, >=))).

% 8.4.3 sort/2
iso_case(sort([1, 1], X), true(X == [1])).
iso_case(sort([], X), true(X == [])).
% Strict only.
iso_case(sort([1+Y, z, a, V, 1, 2, V, 1, 7.0, 8.0, 1+Y, 1+2, 8.0, -a, -W, a], X),
         true(X == [V, 7.0, 8.0, 1, 2, a, z, -W, -a, 1+Y, 1+2])).
iso_case(sort([X, 1], [1, 1]), true(X == 1)).
iso_case(sort([1, 1], [1, 1]), false).
iso_case(sort([f(U), U, U, f(V), f(U), V], X),
         true((X == [U, V, f(U), f(V)] ; X == [V, U, f(V), f(U)]))).
iso_case(sort(_, _), error(instantiation_error)).
iso_case(sort([a|_], _), error(instantiation_error)).
iso_case(sort(3, _), error(type_error(list, 3))).
iso_case(sort([a|b], _), error(type_error(list, [a|b]))).
iso_case(sort([], 3), error(type_error(list, 3))).
iso_case(sort([], [a|b]), error(type_error(list, [a|b]))).

% 8.4.4 keysort/2
iso_case(keysort([1-1, 1-1], X), true(X == [1-1, 1-1])).
iso_case(keysort([2-99, 1-a, 3-f(V), 1-z, 1-a, 2-44], X),
         true(X == [1-a, 1-z, 1-a, 2-99, 2-44, 3-f(V)])).
iso_case(keysort([X-1, 1-1], [2-1, 1-1]), true(X == 2)).
iso_case(keysort([], X), true(X == [])).
iso_case(keysort(_, _), error(instantiation_error)).
iso_case(keysort([1-a|_], _), error(instantiation_error)).
iso_case(keysort([_], _), error(instantiation_error)).
iso_case(keysort(3, _), error(type_error(list, 3))).
iso_case(keysort([1-a|b], _), error(type_error(list, [1-a|b]))).
iso_case(keysort([], [1-a|b]), error(type_error(list, [1-a|b]))).
iso_case(keysort([1/a], _), error(type_error(pair, 1/a))).
iso_case(keysort([], [1/a]), error(type_error(pair, 1/a))).

% 8.5.1 functor/3
iso_case(functor(foo(a, b, c), foo, 3), true).
iso_case(functor(foo(a, b, c), X, Y), true(X/Y == foo/3)).
iso_case(functor(X, foo, 3), all(X, [foo(_, _, _)])).
iso_case(functor(X, foo, 0), true(X == foo)).
iso_case(functor(mats(A, B), A, B), true(A/B == mats/2)).
iso_case(functor(foo(a), foo, 2), false).
iso_case(functor(foo(a), fo, 1), false).
iso_case(functor(1, X, Y), true(X/Y == 1/0)).
iso_case(functor(X, 1.1, 0), true(X == 1.1)).
iso_case(functor([_|_], '.', 2), true).
iso_case(functor(X, '.', 2), all(X, [[_|_]])).
iso_case(functor([], [], 0), true).
iso_case(functor(_, _, 3), error(instantiation_error)).
iso_case(functor(_, foo, _), error(instantiation_error)).
iso_case(functor(_, foo, a), error(type_error(integer, a))).
iso_case(functor(_, 1.5, 1), error(type_error(atom, 1.5))).
iso_case(functor(_, foo(a), 1), error(type_error(atomic, foo(a)))).
iso_case(functor(_, foo(a), 0), error(type_error(atomic, foo(a)))).
iso_case((current_prolog_flag(max_arity, A), X is A + 1, functor(_, foo, X)),
         error(representation_error(max_arity))).
iso_case(functor(_, foo, -1), error(domain_error(not_less_than_zero, -1))).

% 8.5.2 arg/3
iso_case(arg(1, foo(a, b), a), true).
iso_case(arg(1, foo(a, b), X), true(X == a)).
iso_case(arg(1, foo(X, b), a), true(X == a)).
iso_case(arg(1, foo(X, b), Y), true(X == Y)).
iso_case(arg(2, foo(a, f(X, b), c), f(a, Y)), true(X-Y == a-b)).
iso_case(arg(2, [a, b], X), true(X == [b])).
iso_case(arg(1, foo(a, b), b), false).
iso_case(arg(0, foo(a, b), foo), false).
iso_case(arg(3, foo(3, 4), _), false).
% Strict only.
iso_case(arg(_, foo(a, b), a), error(instantiation_error)).
iso_case(arg(1, _, a), error(instantiation_error)).
iso_case(arg(0, atom, _), error(type_error(compound, atom))).
iso_case(arg(0, 3, _), error(type_error(compound, 3))).
iso_case(arg(a, foo(a, b), _), error(type_error(integer, a))).
iso_case(arg(-3, foo(a, b), _), error(domain_error(not_less_than_zero, -3))).

% 8.5.3 (=..)/2
iso_case(foo(a, b) =.. [foo, a, b], true).
iso_case(X =.. [foo, a, b], true(X == foo(a, b))).
iso_case(foo(a, b) =.. X, true(X == [foo, a, b])).
iso_case(foo(X, b) =.. [foo, a, Y], true(X-Y == a-b)).
iso_case(1 =.. [1], true).
iso_case(X =.. [1.5], true(X == 1.5)).
iso_case([a] =.. X, true(X == ['.', a, []])).
iso_case(X =.. ['.', a, []], true(X == [a])).
iso_case(foo(a, b) =.. [foo|X], true(X == [a, b])).
iso_case(foo(a, b) =.. [foo, b, a], false).
iso_case(_ =.. _, error(instantiation_error)).
iso_case(_ =.. [foo, a|_], error(instantiation_error)).
iso_case(_ =.. [_, bar], error(instantiation_error)).
iso_case(_ =.. [foo|bar], error(type_error(list, [foo|bar]))).
iso_case(f(a) =.. [f|a], error(type_error(list, [f|a]))).
iso_case(_ =.. 4, error(type_error(list, 4))).
iso_case(_ =.. [3, 1], error(type_error(atom, 3))).
iso_case(_ =.. [1.1, foo], error(type_error(atom, 1.1))).
iso_case(_ =.. [a(b), 1], error(type_error(atom, a(b)))).
iso_case(_ =.. [f(a)], error(type_error(atomic, f(a)))).
iso_case(_ =.. [], error(domain_error(non_empty_list, []))).

% 8.5.4 copy_term/2
iso_case(copy_term(X, Y), true(X \== Y)).
iso_case(copy_term(X, 3), true(var(X))).
iso_case(copy_term(_, a), true).
iso_case(copy_term(a+X, X+b), true(X == a)).
iso_case(copy_term(X+X+Y, A+B+B), true((A == B, X \== Y))).
iso_case(copy_term(a, b), false).
iso_case((copy_term(a+X, X+b), copy_term(a+X, X+b)), false).

% 8.5.5 term_variables/2
iso_case(term_variables(t, X), true(X == [])).
iso_case(term_variables(A+B/C/B-D, X), true(X == [A, B, C, D])).
iso_case(term_variables(t, [_, _|a]), error(type_error(list, [_, _|a]))).
iso_case(term_variables(_, foo), error(type_error(list, foo))).
iso_case((S = B+T, T = A*B, term_variables(S, X)), true(X == [B, A])).
iso_case((T = A*B, S = B+T, term_variables(S, X)), true(X == [B, A])).
iso_case(term_variables(A+B+B, [B|X]), true((A == B, X == [B]))).
