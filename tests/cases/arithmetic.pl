% Evaluation, comparison and the relations on integers.

left_sum(0, Sum, Sum) :- !.
left_sum(N, Sum0, Sum) :- M is N - 1, left_sum(M, Sum0 + 1, Sum).

right_sum(0, Sum, Sum) :- !.
right_sum(N, Sum0, Sum) :- M is N - 1, right_sum(M, 0.5 + Sum0, Sum).

% The expression is built first, so that it is the evaluator that works and not compiled code.
values(Expressions, Values) :- findall(V, (member(E, Expressions), V is E), Values).

% Integers.
iso_case(values([7 + 35, 3 - 10, 6 * -7, -(4), +(4), abs(-3), sign(-9), sign(0)], L),
         true(L == [42, -7, -42, -4, 4, 3, -1, 0])).
iso_case(values([7 // 2, -7 // 2, 7 // -2, 7 rem -2, -7 rem 2], L), true(L == [3, -3, -3, 1, -1])).
iso_case(values([7 div 2, -7 div 2, 7 div -2, 7 mod -2, -7 mod 2, 6 mod -2], L),
         true(L == [3, -4, -4, -1, 1, 0])).
iso_case(values([10 /\ 12, 10 \/ 12, xor(10, 12), \ 10, 19 << 2, 19 >> 2, -19 >> 2], L),
         true(L == [8, 14, 6, -11, 76, 4, -5])).
iso_case(values([2 ^ 10, 0 ^ 0, 1 ^ -3, (-1) ^ -3, (-1) ^ -2, (-3) ^ 3, 0 ^ 5], L),
         true(L == [1024, 1, 1, -1, 1, -27, 0])).
iso_case(values([min(2, 3), max(2, 3), min(2.0, 3), max(2.0, 3)], L), true(L == [2, 3, 2.0, 3])).
iso_case(_ is 2 ^ -1, error(type_error(float, 2))).
iso_case(_ is 0 ^ -1, error(evaluation_error(undefined))).
iso_case(_ is 1 // 0, error(evaluation_error(zero_divisor))).
iso_case(_ is 1 mod 0, error(evaluation_error(zero_divisor))).
iso_case(_ is 1 rem 0, error(evaluation_error(zero_divisor))).
iso_case(_ is 1 div 0, error(evaluation_error(zero_divisor))).
iso_case(_ is 7.5 mod 2, error(type_error(integer, 7.5))).
iso_case(_ is 7 // 2.0, error(type_error(integer, 2.0))).
iso_case(_ is 1.0 >> 2, error(type_error(integer, 1.0))).
iso_case(_ is 1 << 2.0, error(type_error(integer, 2.0))).
iso_case(_ is \ 2.5, error(type_error(integer, 2.5))).
case(values([gcd(12, -18), gcd(0, 0), lcm(4, 6), msb(1000), lsb(12), popcount(255), succ(4)], L),
     true(L == [6, 0, 12, 9, 2, 8, 5])).
case(values([8 << -2, 8 >> -2, -1 >> 200, 0 << (10 ** 30), getbit(5, 2)], L),
     true(L == [2, 32, -1, 0, 1])).
case(values([cmp(1, 2), cmp(2.0, 2), cmp(3, 2), plus(1, 2)], L), true(L == [-1, 0, 1, 3])).
case(_ is msb(0), error(domain_error(not_less_than_one, 0))).

% Division and powers depend on the flag iso.
iso_case(values([4 / 2, 7 / 2, 0 / 5, 2 ** 3, 2 ** -1, 0 ** 0, 2 ^ 3.0], L),
         true(L == [2.0, 3.5, 0.0, 8.0, 0.5, 1.0, 8.0])).
case(values([4 / 2, 7 / 2, 2 ** 3, 2 ** -1, (-1) ** -1, 2 ** 3.0], L),
     true(L == [2, 3.5, 8, 0.5, -1, 8.0])).
iso_case(_ is 1 / 0, error(evaluation_error(zero_divisor))).
iso_case(_ is 0 / 0, error(evaluation_error(zero_divisor))).
iso_case(_ is 1 / 0.0, error(evaluation_error(zero_divisor))).
iso_case(_ is 0.0 / 0.0, error(evaluation_error(undefined))).
iso_case(_ is 0.0 ** -1, error(evaluation_error(undefined))).
iso_case(_ is (-8) ** 0.5, error(evaluation_error(undefined))).

% Floats.
iso_case(values([floor(-0.4), ceiling(-0.4), truncate(-1.9), round(7.5), round(-0.6)], L),
         true(L == [-1, 0, -1, 8, -1])).
iso_case(values([round(2.5), round(-2.5), round(0.49999999999999994)], L), true(L == [3, -2, 0])).
case(values([round(-2.5), integer(2.5), floor(3), truncate(3), float_fractional_part(3)], L),
     true(L == [-2, 3, 3, 3, 0])).
iso_case(values([float_integer_part(-2.5), float_fractional_part(-2.5), float(3), sign(-0.5)], L),
         true(L == [-2.0, -0.5, 3.0, -1.0])).
iso_case(values([sqrt(4), exp(0), log(1), sin(0), cos(0), tan(0), asin(0), acos(1), atan(0)], L),
         true(L == [2.0, 1.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0])).
iso_case(atan2(1, 0) =:= pi / 2, true).
case(values([log2(8), log(2, 4), copysign(2, -0.0), cosh(0), nexttoward(1, 2) - 1 - epsilon], L),
     true(L == [3.0, 2.0, -2.0, 1.0, 0.0])).
iso_case(_ is floor(3), error(type_error(float, 3))).
iso_case(_ is float_integer_part(3), error(type_error(float, 3))).
iso_case(_ is sqrt(-1), error(evaluation_error(undefined))).
iso_case(_ is log(0), error(evaluation_error(undefined))).
iso_case(_ is log(-1.0), error(evaluation_error(undefined))).
iso_case(_ is asin(2), error(evaluation_error(undefined))).
iso_case(_ is atan2(0, 0.0), error(evaluation_error(undefined))).
iso_case(_ is 1.0e308 * 10, error(evaluation_error(float_overflow))).
iso_case(_ is exp(1000), error(evaluation_error(float_overflow))).
case(_ is cot(0), error(evaluation_error(undefined))).
case(_ is atanh(1), error(evaluation_error(undefined))).
case(_ is inf - inf, error(evaluation_error(undefined))).
case(_ is truncate(inf), error(evaluation_error(undefined))).
case((inf + 1 =:= inf, -inf < -(10 ** 400), min(inf, 3) =:= 3), true).
case((nan =\= nan, \+ nan =:= nan, \+ nan < 1, \+ nan >= 1), true).

% Across the boundaries of small and machine integers.
case(values([1152921504606846975 + 1, -1152921504606846976 - 1, -(-1152921504606846976)], L),
     true(L == [1152921504606846976, -1152921504606846977, 1152921504606846976])).
case(values([-1152921504606846976 // -1, abs(-1152921504606846976), 1 << 60, 2 ^ 60], L),
     true(L == [1152921504606846976, 1152921504606846976, 1152921504606846976,
                1152921504606846976])).
case(X is 4294967296 * 4294967296, true(X == 18446744073709551616)).
case(values([2 ** 100 - 2 ** 100 + 1, 2 ** 100 >> 98, 2 ** 100 / 2 ** 99, msb(2 ** 100)], L),
     true(L == [1, 4, 2, 100])).
case(values([-(10 ** 20) // 3, -(10 ** 20) div 3, -(10 ** 20) mod 3, -(10 ** 20) rem 3], L),
     true(L == [-33333333333333333333, -33333333333333333334, 2, -1])).
case(values([\ (2 ** 64), -(2 ** 64) /\ (2 ** 65 - 1), gcd(6 ** 40, 4 ** 3)], L),
     true(L == [-18446744073709551617, 18446744073709551616, 64])).
case(values([truncate(1.0e20), ceiling(-1152921504606846976.0)], L),
     true(L == [100000000000000000000, -1152921504606846976])).
case(values([float(2 ** 64 + 2048), float(2 ** 64 + 2049), float(2 ** 64 - 1)], L),
     true(L == [1.8446744073709552e19, 1.8446744073709556e19, 1.8446744073709552e19])).
case(values([10 ** 400 / (3 * 10 ** 399), -1 / 2 ** 1074, 1 / 2 ** 2000], L),
     true(L == [3.3333333333333335, -5.0e-324, 0.0])).
case(X is log2(2 ** 2000), true(X == 2000.0)).
case(_ is float(10 ** 400), error(evaluation_error(float_overflow))).
case(_ is float(2 ** 1024 - 1), error(evaluation_error(float_overflow))).
case(_ is 2 ** (2 ** 40), error(resource_error(_))).
case(_ is 7 ^ (10 ^ 30), error(resource_error(_))).
case(_ is 1 << (10 ** 12), error(resource_error(_))).

% Comparison is exact.
iso_case((1 =:= 1.0, 1 < 1.5, 2.5 > 2, 1 =< 1, 1.0 >= 1, 1 =\= 2), true).
case(9007199254740993 > 9007199254740992.0, true).
case(9007199254740992.0 < 9007199254740993, true).
case((2 ** 100 =:= 2.0 ** 100, 2 ** 100 + 1 > 2.0 ** 100, 10 ** 400 > 1.0e308), true).
iso_case(1.0 is 1, false).

% What is no expression.
iso_case(_ is _ + 1, error(instantiation_error)).
iso_case(1 < _, error(instantiation_error)).
iso_case(_ is foo + 1, error(type_error(evaluable, foo/0))).
iso_case(_ is foo(1, 2), error(type_error(evaluable, foo/2))).
iso_case(_ is [], error(type_error(evaluable, []/0))).
iso_case(_ is [1, 2], error(type_error(evaluable, '.'/2))).
case(values(["a", [a], [7]], L), true(L == [97, 97, 7])).
case((atom_string(a, S), X is S + 1), true(X == 98)).

% Deep and cyclic expressions.
case((left_sum(1000000, 0, E), X is E, X == 1000000), true).
case((right_sum(1000000, 0, E), X is E, X == 500000.0), true).
case(catch((E = 1 + E, _ is E), error(type_error(T, _), _), true), true(T == expression)).
case(catch((E = -(2 * E + 1), _ is 3 + E), error(type_error(T, _), _), true), true(T == expression)).

% Relations.
case((succ(3, X), succ(Y, 4)), det(X-Y == 4-3)).
case(succ(1152921504606846975, X), true(X == 1152921504606846976)).
case(succ(X, 1152921504606846976), true(X == 1152921504606846975)).
case(succ(_, 0), false).
case(succ(_, _), error(instantiation_error)).
case(succ(a, _), error(type_error(integer, a))).
case(succ(-1, _), error(domain_error(not_less_than_zero, -1))).
case((plus(1, 2, X), plus(1, Y, 3), plus(Z, 2, 3)), det([X, Y, Z] == [3, 2, 1])).
case(plus(_, _, 3), error(instantiation_error)).
case(divmod(-7, 2, Q, R), true(Q/R == -4/1)).

% Random numbers and clocks.
case(( set_random(seed(7)), values([random(1000000), random_float], A),
       set_random(seed(7)), values([random(1000000), random_float], B) ), true(A == B)).
case(setof(X, I^(between(1, 500, I), X is random(3)), L), true(L == [0, 1, 2])).
case(X is random(10 ** 40), true((X > 10 ** 20, X < 10 ** 40))).
case(X is random_float, true((X > 0, X < 1))).
case(_ is random(0), error(domain_error(not_less_than_one, 0))).
case(set_random(foo), error(domain_error(random_option, foo))).
case((X is cputime, Y is realtime), true((float(X), integer(Y)))).
