% Type tests, the standard order, sorting, and taking terms apart.

% A term nested in its first argument, which no last-argument loop flattens.
nested(0, Term, Term) :- !.
nested(N, Inner, Term) :- M is N - 1, nested(M, f(Inner, a), Term).

scrambled(Size, List) :- findall(X, (between(1, Size, I), X is I * 7919 mod Size), List).

% Type tests.
iso_case((atom([]), atomic(1.5), callable(a), callable([a]), compound(-(1)), number(-1)), true).
iso_case((atom(f(a)) ; compound([]) ; callable(3) ; integer(1.0) ; float(1) ; atomic(_)), false).
case((X is 2 ** 100, integer(X), rational(X), atomic(X), \+ float(X)), true).
case((atom_string(a, S), string(S), atomic(S), \+ atom(S), \+ number(S), \+ callable(S)), true).
case((is_list([a]), \+ is_list([a|_]), \+ is_list([a|b]), \+ is_list(_)), true).
iso_case((ground(f(a, [1])), \+ ground(f(a, [_])), acyclic_term(f(X, X))), true).
case(\+ \+ (L = [a|L], \+ is_list(L), ground(L), cyclic_term(L)), true).
case((freeze(X, fail), var(X), \+ nonvar(X), \+ ground(X)), true).

% The standard order.
iso_case((_ @< 1.0, 1.0 @< 1, 1 @< a, a @< ab, ab @< b, z @< a(a), z(z) @< a(a, a)), true).
iso_case((f(a, z) @< f(b, a), f(z) @< g(a), f(X) == f(X), f(X) \== f(_), 1 \== 1.0), true).
iso_case(msort([1, 2.0, 0, 0.5], L), true(L == [0.5, 2.0, 0, 1])).
case(msort([1, 2.0, 0, 1.0, 0.5], L), true(L == [0, 0.5, 1.0, 1, 2.0])).
case((X is 2 ** 100, Y is 2 ** 100, Z is -X, X == Y, Z @< 0, 0 @< X, X @< 1.0e40), true).
case((-0.0 @< 0.0, X is nan, X == X, X @< -1), true).
case((z @< 'é', 'é' @< '日'), true).
case((T = f(X, Y), compare(Before, X, Y), freeze(X, true), T = f(A, B), compare(After, A, B)),
     true(Before == After)).
iso_case((compare(A, 1, 2), compare(B, a, a), compare(C, f(b), f(a))), true([A, B, C] == [<, =, >])).
iso_case(compare(less, 1, 2), error(domain_error(order, less))).
iso_case(compare(1, 1, 2), error(type_error(atom, 1))).
case(\+ \+ (X = f(X), Y = f(f(Y)), X == Y, X =@= Y), true).
case(\+ \+ (X = f(X, a), Y = f(Y, b), X \== Y), true).

% Sorting.
iso_case(sort([b, 1, a, b, f(x), 1], L), true(L == [1, a, b, f(x)])).
iso_case(sort([], L), true(L == [])).
iso_case(sort([X, 1], [1, 1]), true(X == 1)).
iso_case(sort([a|_], _), error(instantiation_error)).
iso_case(sort([a|b], _), error(type_error(list, [a|b]))).
iso_case(sort([], [a|b]), error(type_error(list, [a|b]))).
iso_case(keysort([b-1, a-2, b-0, a-2], L), true(L == [a-2, a-2, b-1, b-0])).
iso_case(keysort([_], _), error(instantiation_error)).
iso_case(keysort([a], _), error(type_error(pair, a))).
iso_case(keysort([], [a]), error(type_error(pair, a))).
case(msort([b, a, b], L), true(L == [a, b, b])).
case((scrambled(1000, L), msort(L, S), numlist(0, 999, Expected)), true(S == Expected)).
case((findall(K-I, (between(1, 200, I), K is I mod 3), L), keysort(L, S), msort(L, M)), true(S == M)).
case(sort(0, @>=, [1, 3, 2, 3], L), true(L == [3, 3, 2, 1])).
case(sort(0, @>, [1, 3, 2, 3], L), true(L == [3, 2, 1])).
case(sort(1, @<, [f(2, a), f(1, b), f(2, c)], L), true(L == [f(1, b), f(2, a)])).
case(sort(1, @>=, [f(2, a), f(1, b), f(2, c)], L), true(L == [f(2, a), f(2, c), f(1, b)])).
case(sort([f(g(1), b), f(g(1), a), f(g(0), c), f(g(1), a)], L), true(L == [f(g(0), c), f(g(1), a), f(g(1), b)])).
case(msort([f(g(1)), f(h(0)), f(2), f(g(0))], L), true(L == [f(2), f(g(0)), f(g(1)), f(h(0))])).
case(sort(2, @>, [a-[1, 2], b-[1, 3], c-[1, 2], d-[2]], L), true(L == [d-[2], b-[1, 3], a-[1, 2]])).
case(keysort([(x-2)-a, (x-1)-c, (x-1)-b], L), true(L == [(x-1)-c, (x-1)-b, (x-2)-a])).
case(sort(2, @<, [f(a)], _), error(existence_error(argument, 2, f(a)))).
case(sort(1, @<, [a], _), error(type_error(compound, a))).
case(sort(0, up, [a], _), error(domain_error(order, up))).

% Between identity and unification.
case((f(X, Y) =@= f(Y, X), f(X, X) \=@= f(X, Y), f(X, Y) \=@= f(X, X), f(X) \=@= f(a)), true).
case((G = g(X), G-X \=@= G-_), true).
case((length(A, 40), length(B, 40), last(A, X), last(B, Y), A-X =@= B-Y, A-X \=@= B-_), true).
iso_case(subsumes_term(f(X, Y), f(Z, Z)), true((X \== Y, X \== Z))).
iso_case(subsumes_term(f(Z, Z), f(_, _)), false).
iso_case(subsumes_term(g(X), g(f(X))), false).
iso_case(subsumes_term(f(X, Y), f(Y, X)), false).
iso_case(subsumes_term(f(X, _), f(X, X)), true).
iso_case(subsumes_term(a, _), false).
iso_case(unify_with_occurs_check(f(X, b, 1.5), f(a, Y, 1.5)), true(X-Y == a-b)).
iso_case(unify_with_occurs_check(X, f(X)), false).
iso_case(unify_with_occurs_check(f(X, Y), f(Y, g(X))), false).
iso_case(unify_with_occurs_check(f(X, Y, X), f(g(Y), g(X), _)), false).
case(unifiable(f(X, Y), f(1, 2), L), true((L == [Y = 2, X = 1], var(X), var(Y)))).
case(unifiable(f(X, X), f(1, 2), _), false).
case((freeze(X, fail), unifiable(X, 1, L)), true(L == [X = 1])).
case((?=(a, b), ?=(X, X), \+ ?=(X, a)), true).
case((T = f(a), duplicate_term(T, D), same_term(T, T), \+ same_term(T, D)), true(T == D)).

% functor/3, arg/3 and =../2.
iso_case((functor(f(a, b), N, A), functor(1.5, M, B)), true([N, A, M, B] == [f, 2, 1.5, 0])).
iso_case(functor([a], N, A), true(N/A == '.'/2)).
iso_case(functor(T, f, 2), true((T = f(X, Y), var(X), X \== Y))).
iso_case((functor(T, '.', 2), functor(U, 1.5, 0)), true((T = [_|_], U == 1.5))).
iso_case(functor(_, _, 1), error(instantiation_error)).
iso_case(functor(_, f, _), error(instantiation_error)).
iso_case(functor(_, f, a), error(type_error(integer, a))).
iso_case(functor(_, f(a), 1), error(type_error(atomic, f(a)))).
iso_case(functor(_, 1.5, 1), error(type_error(atom, 1.5))).
iso_case(functor(_, f, -1), error(domain_error(not_less_than_zero, -1))).
iso_case(functor(_, f, 1000000000), error(representation_error(max_arity))).
iso_case((arg(1, f(a, b), X), arg(2, [a|b], Y)), true(X-Y == a-b)).
iso_case((arg(0, f(a), _) ; arg(2, f(a), _)), false).
iso_case(arg(_, f(a), _), error(instantiation_error)).
iso_case(arg(1, _, _), error(instantiation_error)).
iso_case(arg(a, f(a), _), error(type_error(integer, a))).
iso_case(arg(1, a, _), error(type_error(compound, a))).
iso_case(arg(-1, f(a), _), error(domain_error(not_less_than_zero, -1))).
case(arg(N, f(a, b), X), all(N-X, [1-a, 2-b])).
case(arg(N, f(a, b, c), c), det(N == 3)).
case(arg(N, f(a), X), det(N-X == 1-a)).
iso_case((f(a, X) =.. L, 1 =.. M, [a] =.. N), true([L, M, N] == [[f, a, X], [1], ['.', a, []]])).
iso_case((T =.. [f, a, X], U =.. [1], V =.. ['.', a, b]), true([T, U, V] == [f(a, X), 1, [a|b]])).
iso_case(_ =.. [f|_], error(instantiation_error)).
iso_case(_ =.. [_, a], error(instantiation_error)).
iso_case(_ =.. [], error(domain_error(non_empty_list, []))).
iso_case(_ =.. [f(a)], error(type_error(atomic, f(a)))).
iso_case(_ =.. [1, a], error(type_error(atom, 1))).
iso_case(f(a) =.. [f|b], error(type_error(list, [f|b]))).
case((compound_name_arguments(T, f, [a]), compound_name_arity(T, N, A)), true(T-N/A == f(a)-f/1)).
case(compound_name_arity(a, _, _), error(type_error(compound, a))).
case(compound_name_arguments(_, f, []), error(domain_error(compound_non_zero_arity, f))).

% length/2.
case(length([a, b], N), det(N == 2)).
case(length([a|T], 3), det((T = [X, Y], X \== Y))).
case(length([a, b|_], 1), false).
case((length([a|T], N), N >= 3, !), true((N == 3, T = [_, _]))).
case(length(_, a), error(type_error(integer, a))).
case(length(_, -1), error(domain_error(not_less_than_zero, -1))).
case(length([a|b], _), error(type_error(list, [a|b]))).
iso_case(length([a|b], _), false).
case(length(L, L), error(resource_error(_))).
case(length(_, 100000000000000000000), error(resource_error(_))).
case('$skip_list'(N, [a, b|c], T), true(N-T == 2-c)).

% Whole terms.
iso_case(copy_term(f(X, Y, X), f(A, B, C)), true((A == C, A \== B, A \== X, B \== Y))).
case((freeze(X, fail), copy_term(X, Kept), copy_term_nat(X, Plain), \+ Kept = 1, Plain = 1), true).
iso_case(term_variables(f(X, g(Y, X), Z), L), true(L == [X, Y, Z])).
iso_case(term_variables(f(_), [a|b]), error(type_error(list, [a|b]))).
case(term_variables(f(X), L, T), true(L == [X|T])).
case(numbervars(f(X, Y, X), 3, E), true([X, Y, E] == ['$VAR'(3), '$VAR'(4), 5])).
case(numbervars(f(X)), true(X == '$VAR'(0))).
case((T = g(a), term_hash(f(T, T), A), term_hash(f(g(a), g(a)), B)), true((integer(A), A == B))).
case((term_hash(f(1.0), A), term_hash(f(2.0), B), term_hash(f(_), C)), true((A \== B, var(C)))).
case(\+ \+ (X = f(X), Y = f(f(Y)), term_hash(X, H), term_hash(Y, H)), true).
case((functor(T, g, 1), Pair =.. [f, T, T], term_size(Pair, N), term_size(a, M)), true(N-M == 5-0)).
% tests/cli/test_limits.py does the same a million deep.
case(\+ \+ ( nested(5000, X, A), nested(5000, Y, B), compare(Order, X, Y),
             compare(Order, A, B), A =@= B, subsumes_term(A, B), term_variables(A, [_]),
             unifiable(A, B, [_]), \+ unify_with_occurs_check(X, A),
             unify_with_occurs_check(A, B), numbervars(A), term_hash(A, _) ), true).
