% The names that other Prolog systems use.

case(nth(2, [a, b], X), true(X == b)).
case(remove_duplicates([b, a, b], X), true(X == [b, a])).
case(suffix(X, [a, b]), all(X, [[a, b], [b], []])).
case(sublist(X, [a, b]), all(X, [[a, b], [a], [b], []])).
case(substitute(a, [a, V, b], z, X), true(X == [z, V, b])).
case(memberchk_eq(_, [_]), false).
case(partial_list([a|_]), true).
case(simple(f(_)), false).
case('C'([a, b], X, [b]), true(X == a)).
case(if(member(X, [1, 2]), true, X = 0), all(X, [1, 2])).
case(if(fail, true, X = 0), all(X, [0])).
case((fail -> X = 1 ; otherwise -> X = 2), true(X == 2)).
case(call_det(true, X), true(X == true)).
case(for(X, 1, 2), all(X, [1, 2])).
case(succ_or_zero(3, X), true(X == 2)).
case(number_atom(12, X), true(X == '12')).
case(number_atom(X, '1.5'), true(X == 1.5)).
case(prolog_flag(unknown, X), true(X == error)).
case(on_exception(X, raise_exception(ball), true), true(X == ball)).
case((bb_put(k, 1), bb_update(k, 1, 2), bb_delete(k, X), \+ bb_get(k, _)), true(X == 2)).
case(cpu_time(X), true(integer(X))).
case(writef('%w and %q\\n', ['A', 'B']), output('A and \'B\'\n')).
case(writef('[%4L|%4R|%4C] 5%', [a, b, cc]), output('[a   |   b| cc ] 5%')).

case(rev([1, 2], L), true(L == [2, 1])).
case(scanlist(plus, [1, 2], 10, Sum), true(Sum == 13)).
case(transpose([[1, 2, 3], [4, 5, 6]], L), det(L == [[1, 4], [2, 5], [3, 6]])).
case(transpose([[1], [2, 3]], _), false).
case((create_mutable(X, M), update_mutable(2, M), get_mutable(V, M)), true((V == 2, var(X)))).
case((create_mutable(1, M), ( update_mutable(2, M), fail ; get_mutable(V, M) )), true(V == 1)).
case(get_mutable(_, f(1)), error(type_error(mutable, f(1)))).
case(time_out(X = 1, 1000000, Result), true(X-Result == 1-success)).
case(time_out((repeat, flush_output, fail), 1, Result), true(Result == time_out)).
case((numlist(3, L), ord_member(2, L), no_doubles(L), \+ no_doubles([a, a])), true(L == [1, 2, 3])).
case((now(T), integer(T), T > 1000000000), true).
case((string_lines('a\n\nb\n', Lines), maplist(atom_string, Atoms, Lines)), true(Atoms == [a, '', b])).
case((string_lines(S, [a, b]), atom_string(A, S)), true(A == 'a\nb\n')).
case((open_string(ab, S), read_line(S, A), read_line(S, B), close(S)), true(A-B == [97, 98]-end_of_file)).
case((open_string(' ab c', S), see(S), read_atom(A), seen), true(A == ab)).
case((recorda(old, a, R), \+ erased(R), erase(R), erased(R), gc, nogc), true).
case((dynamic(as(with_option/1, incremental)), with_option(_)), false).
case((current_output(S), print_message_lines(S, 'P ', [a-[], nl])), output('P a\n')).
