% must_be/2 and the predicates that throw the standard errors.

:- multifile(error:has_type/2).
error:has_type(even, X) :- integer(X), X mod 2 =:= 0.

case(must_be(integer, 1), det(true)).
case(must_be(integer, a), error(type_error(integer, a))).
case(must_be(integer, _), error(instantiation_error)).
case(must_be(positive_integer, 0), error(type_error(positive_integer, 0))).
case(must_be(nonneg, 0), true).
case(must_be(negative_integer, -1), true).
case(must_be(var, a), error(uninstantiation_error(a))).
case(must_be(ground, f(_)), error(instantiation_error)).
case(must_be(boolean, yes), error(type_error(boolean, yes))).
case(must_be(oneof([a, b]), c), error(type_error(oneof([a, b]), c))).
case(must_be(between(1, 3), 4), error(type_error(between(1, 3), 4))).
case(must_be(between(0.0, 1.0), 0.5), true).
case(must_be(list, [a|_]), error(instantiation_error)).
case(must_be(list, [a|b]), error(type_error(list, [a|b]))).
case((X = [a|X], catch(must_be(list, X), error(type_error(Type, _), _), true)), true(Type == list)).
case(must_be(list(integer), [1, a]), error(type_error(integer, a))).
case(must_be(list(integer), [1, _]), error(instantiation_error)).
case(must_be(list_or_partial_list, [a|_]), true).
case(must_be(pair, a), error(type_error(pair, a))).
case(must_be(chars, [a, b]), true).
case(must_be(text, "ab"), true).
case(must_be(even, 2), true).
case(must_be(even, 3), error(type_error(even, 3))).
case(must_be(colour, red), error(existence_error(type, colour))).
case(is_of_type(boolean, _), false).
case(is_of_type(char, ab), false).
case(type_error(t, c), error(type_error(t, c))).
case(domain_error(d, c), error(domain_error(d, c))).
case(existence_error(k, c), error(existence_error(k, c))).
case(permission_error(a, k, c), error(permission_error(a, k, c))).
case(instantiation_error(_), error(instantiation_error)).
case(assertion(X = 1), true(var(X))).
case(assertion(1 > 2), error(assertion_failed(_))).
case((debug(topic(a)), debugging(topic(a)), nodebug(topic(_)), \+ debugging(_)), true).
case(debug(quiet, '~w', []), true).
