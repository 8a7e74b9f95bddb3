% op/3 and current_op/3.

defining(Priority, Specifier, Names, Goal) :-
    setup_call_cleanup(op(Priority, Specifier, Names), Goal, op(0, Specifier, Names)).

case(current_op(P, T, mod), det(P-T == 400-yfx)).
case(current_op(P, T, -), all(P-T, [200-fy, 500-yfx])).
case(current_op(1200, fx, N), all(N, [:-, ?-])).
case(current_op(P, T, ','), det(P-T == 1000-xfy)).
case(current_op(P, T, user:(dynamic)), det(P-T == 1150-fx)).
iso_case(current_op(_, _, dynamic), false).
case(current_op(_, _, mode), false).
case(current_op(0, _, _), false).
case(current_op(1201, _, _), error(domain_error(operator_priority, 1201))).
case(current_op(a, _, _), error(domain_error(operator_priority, a))).
case(current_op(_, yfy, _), error(domain_error(operator_specifier, yfy))).
case(current_op(_, 0, _), error(domain_error(operator_specifier, 0))).
case(current_op(_, _, 5), error(type_error(atom, 5))).

case(defining(30, xfy, ++, current_op(P, T, ++)), true(P-T == 30-xfy)).
case(defining(30, xfy, ++, (op(40, xfx, ++), findall(P-T, current_op(P, T, ++), L))),
     true(L == [40-xfx])).
case(defining(30, fy, [aa, bb], term_to_atom(T, 'aa bb c')), true(T == aa(bb(c)))).
case(defining(30, fy, m:[aa, n:bb], term_to_atom(T, 'aa bb c')), true(T == aa(bb(c)))).
case((op(30, xfy, ++), op(0, yfx, ++), current_op(_, _, ++)), false).
case(op(30, xfy, []), error(permission_error(create, operator, []))).
iso_case(op(30, xfy, []), error(permission_error(create, operator, []))).
case(op(a, b, _), error(instantiation_error)).
case(op(0, xf, +), true(current_op(500, yfx, +))).

case(op(_, xfx, ++), error(instantiation_error)).
case(op(30, _, ++), error(instantiation_error)).
case(op(30, xfx, _), error(instantiation_error)).
case(op(30, xfx, [a|_]), error(instantiation_error)).
case(op(30, xfx, [a, _]), error(instantiation_error)).
case(op(max, xfy, ++), error(type_error(integer, max))).
case(op(-30, xfy, ++), error(domain_error(operator_priority, -30))).
case(op(1201, xfy, ++), error(domain_error(operator_priority, 1201))).
case(op(30, f(1), ++), error(type_error(atom, f(1)))).
case(op(30, yfy, ++), error(domain_error(operator_specifier, yfy))).
case(op(30, xfy, 0), error(type_error(list, 0))).
case(op(30, xfx, [a, a+b]), error(type_error(atom, a+b))).
case(op(1000, xfy, ','), error(permission_error(modify, operator, ','))).
case(op(0, xfy, [',']), error(permission_error(modify, operator, ','))).
case(op(1000, xfy, '|'), error(permission_error(create, operator, '|'))).
case(op(1100, fy, '|'), error(permission_error(create, operator, '|'))).
case(op(30, xfy, {}), error(permission_error(create, operator, {}))).
case(op(30, xfy, [[]]), error(permission_error(create, operator, []))).
case(op(30, xf, +), error(permission_error(create, operator, +))).
case(defining(30, yf, ++, op(30, xfx, ++)), error(permission_error(create, operator, ++))).
% A faulty list defines none of its names.
case((catch(op(30, xf, [aa, +]), _, true), current_op(_, _, aa)), false).
