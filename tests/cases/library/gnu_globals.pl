% GNU Prolog's global variables and arrays.

case(g_read(never_assigned, X), true(X == 0)).
case(((g_assign(kept, f(1)), fail) ; g_read(kept, X)), true(X == f(1))).
case(((g_assignb(undone, 1), fail) ; g_read(undone, X)), true(X == 0)).
case((g_inc(counter), g_inc(counter), g_dec(counter), g_read(counter, X)), true(X == 1)).
case((g_assign(n, 5), g_inc(n, A, B), g_deco(n, C), g_dec(n, D)), true([A, B, C, D] == [5, 6, 6, 4])).
case((g_assign(n, a), g_inc(n)), error(type_error(integer, a))).
case((g_assign(open, f(_)), g_read(open, f(1)), g_read(open, f(X))), true(var(X))).
case((g_link(linked, f(X)), g_read(linked, f(1))), true(X == 1)).
case(g_read(1, _), error(type_error(callable, 1))).

% Arrays.
case((g_assign(a, g_array(3)), g_assign(a(1), x), g_read(a, X)), true(X == g_array([0, x, 0]))).
case((g_assign(a, g_array(2, g_array(2, y))), g_assign(a(1, 0), x), g_read(a, X)),
     true(X == g_array([g_array([y, y]), g_array([x, y])]))).
case((g_assign(a, g_array([p, q])), g_assign(i, 1), g_read(a(i), X)), true(X == q)).
case((g_assign(a, g_array(2)), ( g_inc(a(0)), g_assignb(a(1), x), fail ; g_read(a, X) )),
     true(X == g_array([1, 0]))).
case((g_assign(a, g_array(1)), g_link(a(0), X), g_link(a(0), b)), true(var(X))).
case((g_assign(a, g_array([p, q])), g_assign(a, g_array_extend(3, n)), g_read(a, X)),
     true(X == g_array([p, q, n]))).
case((g_assign(a, g_array([p, q])), g_assign(a, g_array_extend(1)), g_read(a, X)),
     true(X == g_array([p]))).
case((g_assign(a, g_array_auto(3, n)), g_assign(a(5), x), g_read(a, X)),
     true(X == g_array([n, n, n, n, n, x, n, n]))).
case((g_assign(a, g_array_auto(1, g_array_auto(1, n))), g_assign(a(9, 2), x), g_read(a(8, 2), X),
      g_read(a(9, 2), Y), g_array_size(a, Size)), true([X, Y, Size] == [n, x, 16])).
case((g_assign(a, g_array_auto(1)), ( g_assignb(a(0), x), g_assign(a(1), y), fail ; g_read(a, X) )),
     true(X == g_array([0, y]))).
case(g_array_size(never_assigned, _), false).
case((g_assign(a, g_array(3)), g_read(a(3), _)), error(domain_error(g_array_index, a(3)))).
case((g_assign(a, g_array(3)), g_read(a(-1), _)), error(domain_error(g_array_index, a(-1)))).
case((g_assign(a, g_array(3)), g_read(a(0, 0), _)), error(domain_error(g_array_index, a(0, 0)))).
case(g_read(a(_), _), error(instantiation_error)).
case(g_assign(a, g_array(0)), error(domain_error(g_array_index, g_array(0)))).
