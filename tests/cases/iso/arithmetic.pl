% ISO 13211-1, 8.6, 8.7 and 9 (arithmetic), with the corrigenda.

near(Float, Expected) :- float(Float), abs(Float - Expected) < 0.0001.

% 8.6.1 is/2
iso_case(X is 3 + 11.0, true(X == 14.0)).
iso_case((Y = 1 + 2, X is Y * 3), true(X == 9)).
iso_case(3 is 3, true).
iso_case(3 is 3.0, false).
iso_case(foo is 77, false).
iso_case(77 is _, error(instantiation_error)).
iso_case(_ is foo, error(type_error(evaluable, foo/0))).
iso_case(_ is foo(1, 2), error(type_error(evaluable, foo/2))).
iso_case(_ is [], error(type_error(evaluable, []/0))).

% 8.7 comparison
iso_case(0 =:= 1, false).
iso_case(0 =\= 1, true).
iso_case(0 < 1, true).
iso_case(0 > 1, false).
iso_case(0 >= 1, false).
iso_case(0 =< 1, true).
iso_case(1.0 =:= 1, true).
iso_case(1.0 =\= 1, false).
iso_case(1.0 < 1, false).
iso_case(1.0 > 1, false).
iso_case(1.0 >= 1, true).
iso_case(1.0 =< 1, true).
iso_case(3 * 2 =:= 7 - 1, true).
iso_case(3 * 2 =\= 7 - 1, false).
iso_case(3 * 2 < 7 - 1, false).
iso_case(3 * 2 > 7 - 1, false).
iso_case(3 * 2 >= 7 - 1, true).
iso_case(3 * 2 =< 7 - 1, true).
iso_case(_ =:= 5, error(instantiation_error)).
iso_case(_ =\= 5, error(instantiation_error)).
iso_case(_ < 5, error(instantiation_error)).
iso_case(_ > 5, error(instantiation_error)).
iso_case(5 >= _, error(instantiation_error)).
iso_case(5 =< _, error(instantiation_error)).
iso_case(1 =:= floot(1), error(type_error(evaluable, floot/1))).
iso_case(a < 1, error(type_error(evaluable, a/0))).

% 9.1.7 the simple functors
iso_case(X is 7 + 35, true(X == 42)).
iso_case(X is 0 + (3 + 11), true(X == 14)).
iso_case(X is 0 + (3.2 + 11), true(near(X, 14.2))).
iso_case(_ is 77 + _, error(instantiation_error)).
iso_case(_ is foo + 77, error(type_error(evaluable, foo/0))).
iso_case(X is +(7), true(X == 7)).
iso_case(X is -(7), true(X == -7)).
iso_case(X is -(3 - 11), true(X == 8)).
iso_case(X is -(3.2 - 11), true(near(X, 7.8))).
iso_case(_ is -(_), error(instantiation_error)).
iso_case(_ is -(foo), error(type_error(evaluable, foo/0))).
iso_case(X is 7 - 35, true(X == -28)).
iso_case(X is 20 - (3 + 11), true(X == 6)).
iso_case(X is 0 - (3.2 + 11), true(near(X, -14.2))).
iso_case(X is 7 * 35, true(X == 245)).
iso_case(X is 0 * (3 + 11), true(X == 0)).
iso_case(X is 1.5 * (3.2 + 11), true(near(X, 21.3))).
iso_case(X is 7 / 35, true(near(X, 0.2))).
iso_case(X is 7.0 / 35, true(near(X, 0.2))).
% Strict only.
iso_case(X is 140 / (3 + 11), true(X == 10.0)).
iso_case(X is 20.164 / (3.2 + 11), true(near(X, 1.42))).
iso_case(X is -7 / 2, true(X == -3.5)).
iso_case(_ is 1 / 0, error(evaluation_error(zero_divisor))).
iso_case(_ is 1.0 / 0, error(evaluation_error(zero_divisor))).
iso_case(_ is 1 / 0.0, error(evaluation_error(zero_divisor))).
iso_case(X is 7 // 35, true(X == 0)).
iso_case(X is 140 // (3 + 11), true(X == 10)).
iso_case(X is 7 // -3, true(X == -2)).
iso_case(X is -7 // 3, true(X == -2)).
iso_case(_ is 1 // 0, error(evaluation_error(zero_divisor))).
iso_case(_ is 1.0 // 2, error(type_error(integer, 1.0))).
iso_case(_ is 1 // 2.0, error(type_error(integer, 2.0))).
iso_case(X is 7 div 2, true(X == 3)).
iso_case(X is -7 div 2, true(X == -4)).
iso_case(X is 7 div -2, true(X == -4)).
iso_case(_ is 1 div 0, error(evaluation_error(zero_divisor))).
iso_case(_ is 1.0 div 2, error(type_error(integer, 1.0))).
iso_case(X is 7 mod 3, true(X == 1)).
iso_case(X is 0 mod (3 + 11), true(X == 0)).
iso_case(X is 7 mod -2, true(X == -1)).
iso_case(X is -7 mod 2, true(X == 1)).
iso_case(_ is 77 mod _, error(instantiation_error)).
iso_case(_ is foo mod 77, error(type_error(evaluable, foo/0))).
iso_case(_ is 7.5 mod 2, error(type_error(integer, 7.5))).
iso_case(_ is 7 mod 0, error(evaluation_error(zero_divisor))).
iso_case(X is 7 rem -2, true(X == 1)).
iso_case(X is -7 rem 2, true(X == -1)).
iso_case(_ is 7 rem 0, error(evaluation_error(zero_divisor))).
iso_case(_ is 7 rem 2.0, error(type_error(integer, 2.0))).
iso_case(X is floor(7.4), true(X == 7)).
iso_case(X is floor(-0.4), true(X == -1)).
iso_case(X is round(7.4), true(X == 7)).
iso_case(X is round(7.5), true(X == 8)).
iso_case(X is round(7.6), true(X == 8)).
iso_case(X is round(-0.6), true(X == -1)).
iso_case(_ is round(_), error(instantiation_error)).
iso_case(X is ceiling(-0.5), true(X == 0)).
iso_case(X is ceiling(0.5), true(X == 1)).
iso_case(X is truncate(-0.5), true(X == 0)).
iso_case(X is truncate(7.9), true(X == 7)).
iso_case(_ is truncate(foo), error(type_error(evaluable, foo/0))).
iso_case(X is float(7), true(X == 7.0)).
iso_case(X is float(7.3), true(X == 7.3)).
iso_case(X is float(5 // 3), true(X == 1.0)).
iso_case(_ is float(_), error(instantiation_error)).
iso_case(_ is float(foo), error(type_error(evaluable, foo/0))).
iso_case(X is float_integer_part(-2.5), true(X == -2.0)).
iso_case(X is float_fractional_part(-2.5), true(X == -0.5)).
iso_case(X is abs(7), true(X == 7)).
iso_case(X is abs(3 - 11), true(X == 8)).
iso_case(X is abs(3.2 - 11.0), true(near(X, 7.8))).
iso_case(_ is abs(_), error(instantiation_error)).
iso_case(X is sign(-7), true(X == -1)).
iso_case(X is sign(0), true(X == 0)).
iso_case(X is sign(2.5), true(X == 1.0)).
iso_case(_ is 1.0e308 * 10, error(evaluation_error(float_overflow))).
iso_case(_ is 1.0e308 + 1.0e308, error(evaluation_error(float_overflow))).
iso_case(_ is 1.0e308 / 0.1, error(evaluation_error(float_overflow))).

% 9.3.1 (**)/2
% Strict only.
iso_case(X is 5 ** 3, true(X == 125.0)).
iso_case(X is -5.0 ** 3, true(X == -125.0)).
iso_case(X is 5 ** -1, true(near(X, 0.2))).
iso_case(X is 5 ** 3.0, true(X == 125.0)).
iso_case(X is 0.0 ** 0, true(X == 1.0)).
iso_case(_ is 77 ** _, error(instantiation_error)).
iso_case(_ is foo ** 2, error(type_error(evaluable, foo/0))).
iso_case(_ is -2 ** 0.5, error(evaluation_error(undefined))).
iso_case(_ is 10.0 ** 400, error(evaluation_error(float_overflow))).

% 9.3.2 to 9.3.7 sin, cos, atan, exp, log, sqrt
iso_case(X is sin(0.0), true(X == 0.0)).
iso_case(X is sin(0), true(X == 0.0)).
iso_case(X is sin(atan(1.0) * 2), true(near(X, 1.0))).
iso_case(_ is sin(_), error(instantiation_error)).
iso_case(_ is sin(foo), error(type_error(evaluable, foo/0))).
iso_case(X is cos(0), true(X == 1.0)).
iso_case(X is cos(atan(1.0) * 2), true(near(X, 0.0))).
iso_case(_ is cos(_), error(instantiation_error)).
iso_case(X is atan(0), true(X == 0.0)).
iso_case(X is atan(1.0) * 4, true(near(X, 3.14159))).
iso_case(X is exp(0), true(X == 1.0)).
iso_case(X is exp(1.0), true(near(X, 2.71828))).
iso_case(_ is exp(1000), error(evaluation_error(float_overflow))).
iso_case(X is log(1.0), true(X == 0.0)).
iso_case(X is log(2.71828), true(near(X, 1.0))).
iso_case(_ is log(0), error(evaluation_error(undefined))).
iso_case(_ is log(0.0), error(evaluation_error(undefined))).
iso_case(_ is log(-1), error(evaluation_error(undefined))).
iso_case(_ is log(foo), error(type_error(evaluable, foo/0))).
iso_case(X is sqrt(0.0), true(X == 0.0)).
iso_case(X is sqrt(1), true(X == 1.0)).
iso_case(X is sqrt(1.21), true(near(X, 1.1))).
iso_case(_ is sqrt(-1.0), error(evaluation_error(undefined))).
iso_case(_ is sqrt(_), error(instantiation_error)).

% 9.3.8 to 9.3.15 max, min, (^)/2, asin, acos, atan2, tan, pi
iso_case(X is max(2, 3), true(X == 3)).
iso_case(X is max(2.0, 3), true(X =:= 3)).
iso_case(X is max(2, 3.0), true(X == 3.0)).
iso_case(X is min(2, 3), true(X == 2)).
iso_case(X is min(2.0, 3), true(X == 2.0)).
iso_case(_ is max(_, 1), error(instantiation_error)).
iso_case(X is 0 ^ 0, true(X == 1)).
iso_case(X is 3 ^ 1.0, true(X == 3.0)).
iso_case(X is 3 ^ 3, true(X == 27)).
iso_case(X is 3 ^ 3 ^ 3, true(X == 7625597484987)).
iso_case(X is 1 ^ -1, true(X == 1)).
iso_case(X is -1 ^ -1, true(X == -1)).
iso_case(X is -1 ^ -2, true(X == 1)).
iso_case(X is 2.0 ^ -1, true(X == 0.5)).
iso_case(X is 2 ^ -1.5, true(near(X, 0.353553))).
iso_case(_ is 2 ^ -1, error(type_error(float, 2))).
iso_case(_ is -2 ^ 0.5, error(evaluation_error(undefined))).
iso_case(X is asin(0), true(X == 0.0)).
iso_case(X is 2 * asin(1), true(near(X, 3.14159))).
iso_case(_ is asin(2), error(evaluation_error(undefined))).
iso_case(X is acos(1), true(X == 0.0)).
iso_case(X is acos(-1), true(near(X, 3.14159))).
iso_case(_ is acos(1.5), error(evaluation_error(undefined))).
iso_case(X is atan2(1, 0), true(near(X, 1.570796))).
iso_case(X is atan2(0, -1), true(near(X, 3.14159))).
iso_case(_ is atan2(0, 0), error(evaluation_error(undefined))).
iso_case(X is tan(0.5), true(near(X, 0.5463))).
iso_case(X is pi, true(near(X, 3.14159))).

% 9.4 bitwise functors
iso_case(X is 16 >> 2, true(X == 4)).
iso_case(X is 19 >> 2, true(X == 4)).
iso_case(X is -16 >> 2, true(X == -4)).
iso_case(_ is 77 >> _, error(instantiation_error)).
iso_case(_ is 1.0 >> 2, error(type_error(integer, 1.0))).
iso_case(X is 16 << 2, true(X == 64)).
iso_case(X is -16 << 2, true(X == -64)).
iso_case(_ is foo << 2, error(type_error(evaluable, foo/0))).
iso_case(_ is 1 << 2.0, error(type_error(integer, 2.0))).
iso_case(X is 10 /\ 12, true(X == 8)).
iso_case(X is (17 * 256 + 125) /\ 255, true(X == 125)).
iso_case(X is -10 /\ 12, true(X == 4)).
iso_case(_ is 1.0 /\ 2, error(type_error(integer, 1.0))).
iso_case(X is 10 \/ 12, true(X == 14)).
iso_case(X is -10 \/ 12, true(X == -2)).
iso_case(_ is 1 \/ 2.0, error(type_error(integer, 2.0))).
iso_case(X is \ (\ 10), true(X == 10)).
iso_case(X is \ 10, true(X == -11)).
iso_case(_ is \ 2.5, error(type_error(integer, 2.5))).
iso_case(X is xor(10, 12), true(X == 6)).
iso_case(X is xor(-10, 12), true(X == -6)).
iso_case(_ is xor(1, 2.0), error(type_error(integer, 2.0))).
