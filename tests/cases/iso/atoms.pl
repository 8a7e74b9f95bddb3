% ISO 13211-1, 8.16 (atomic term processing), with the corrigenda.

% 8.16.1 atom_length/2
iso_case(atom_length('enchanted evening', X), true(X == 17)).
iso_case(atom_length('', X), true(X == 0)).
iso_case(atom_length([], X), true(X == 2)).
iso_case(atom_length(scarlet, 5), false).
iso_case(atom_length(_, 4), error(instantiation_error)).
% Strict only.
iso_case(atom_length(1.23, _), error(type_error(atom, 1.23))).
iso_case(atom_length(f(a), _), error(type_error(atom, f(a)))).
iso_case(atom_length(atom, '4'), error(type_error(integer, '4'))).
iso_case(atom_length(atom, -4), error(domain_error(not_less_than_zero, -4))).

% 8.16.2 atom_concat/3
iso_case(atom_concat(hello, ' world', X), true(X == 'hello world')).
iso_case(atom_concat(X, ' world', 'small world'), all(X, [small])).
iso_case(atom_concat(small, X, 'small world'), all(X, [' world'])).
iso_case(atom_concat(hello, ' world', 'small world'), false).
iso_case(atom_concat(X, Y, hello), all(X-Y, [''-hello, h-ello, he-llo, hel-lo, hell-o, hello-''])).
iso_case(atom_concat(X, X, abab), all(X, [ab])).
iso_case(atom_concat(X, Y, ''), all(X-Y, [''-''])).
iso_case(atom_concat('[', ']', X), true(X == [])).
iso_case(atom_concat('1', '2', X), true(X == '12')).
iso_case(atom_concat(small, _, _), error(instantiation_error)).
iso_case(atom_concat(_, iso, _), error(instantiation_error)).
iso_case(atom_concat(f(a), iso, _), error(type_error(atom, f(a)))).
iso_case(atom_concat(iso, f(a), _), error(type_error(atom, f(a)))).
iso_case(atom_concat(_, _, f(a)), error(type_error(atom, f(a)))).
% Strict only.
iso_case(atom_concat(a, 1, _), error(type_error(atom, 1))).
% Strict only.
iso_case(atom_concat(_, _, 12), error(type_error(atom, 12))).

% 8.16.3 sub_atom/5
iso_case(sub_atom(abracadabra, 0, 5, _, X), all(X, [abrac])).
iso_case(sub_atom(abracadabra, _, 5, 0, X), all(X, [dabra])).
iso_case(sub_atom(abracadabra, 3, L, 3, X), all(L-X, [5-acada])).
iso_case(sub_atom(abracadabra, B, 2, A, ab), all(B-A, [0-9, 7-2])).
iso_case(sub_atom('Banana', 3, 2, _, X), all(X, [an])).
iso_case(sub_atom(charity, _, 3, _, X), all(X, [cha, har, ari, rit, ity])).
iso_case(sub_atom(ab, B, L, _, X), all(B-L-X, [0-0-'', 0-1-a, 0-2-ab, 1-0-'', 1-1-b, 2-0-''])).
iso_case(sub_atom(abc, 1, _, _, X), all(X, ['', b, bc])).
iso_case(sub_atom(abc, _, _, 1, X), all(X, [ab, b, ''])).
iso_case(sub_atom(aaa, B, _, _, aa), all(B, [0, 1])).
iso_case(sub_atom(ab, B, _, _, ''), all(B, [0, 1, 2])).
iso_case(sub_atom(abc, N, N, N, X), all(X, [b])).
iso_case(sub_atom('Banana', 2, 3, A, nan), all(A, [1])).
iso_case(sub_atom('Banana', B, 3, 1, nan), all(B, [2])).
iso_case(sub_atom('Banana', 2, L, 1, nan), all(L, [3])).
iso_case(sub_atom('Banana', 2, 3, 1, ana), false).
iso_case(sub_atom('Banana', 2, 3, 2, _), false).
iso_case(sub_atom('Banana', _, 2, _, nan), false).
iso_case(sub_atom('Banana', 0, 7, 0, _), false).
iso_case(sub_atom('Banana', 7, 0, 0, _), false).
iso_case(sub_atom('Banana', 0, 0, 7, _), false).
iso_case(sub_atom(_, 3, 2, _, _), error(instantiation_error)).
iso_case(sub_atom(f(a), 2, 2, _, _), error(type_error(atom, f(a)))).
% Strict only.
iso_case(sub_atom(123, _, _, _, _), error(type_error(atom, 123))).
iso_case(sub_atom('Banana', 4, 2, _, 2), error(type_error(atom, 2))).
iso_case(sub_atom('Banana', a, 2, _, _), error(type_error(integer, a))).
iso_case(sub_atom('Banana', 2, n, _, _), error(type_error(integer, n))).
iso_case(sub_atom('Banana', 2, _, m, _), error(type_error(integer, m))).
iso_case(sub_atom('Banana', -2, 3, 4, _), error(domain_error(not_less_than_zero, -2))).
iso_case(sub_atom('Banana', 2, -3, 4, _), error(domain_error(not_less_than_zero, -3))).
iso_case(sub_atom('Banana', 2, 3, -4, _), error(domain_error(not_less_than_zero, -4))).

% 8.16.4 atom_chars/2
iso_case(atom_chars('', X), true(X == [])).
iso_case(atom_chars([], X), true(X == ['[', ']'])).
iso_case(atom_chars('\'', X), true(X == ['\''])).
iso_case(atom_chars(ant, X), true(X == [a, n, t])).
iso_case(atom_chars(X, [s, o, p]), true(X == sop)).
iso_case(atom_chars(X, []), true(X == '')).
iso_case(atom_chars(X, ['1']), true(X == '1')).
iso_case(atom_chars('North', ['N'|X]), true(X == [o, r, t, h])).
iso_case(atom_chars(ab, [X, b]), true(X == a)).
iso_case(atom_chars(soap, [s, o, p]), false).
iso_case(atom_chars(_, _), error(instantiation_error)).
iso_case(atom_chars(_, [a|_]), error(instantiation_error)).
iso_case(atom_chars(_, [a, _, c]), error(instantiation_error)).
iso_case(atom_chars(f(a), _), error(type_error(atom, f(a)))).
% Strict only.
iso_case(atom_chars(1, _), error(type_error(atom, 1))).
iso_case(atom_chars(_, iso), error(type_error(list, iso))).
iso_case(atom_chars(_, [a|b]), error(type_error(list, [a|b]))).
iso_case(atom_chars(a, iso), error(type_error(list, iso))).
iso_case(atom_chars(_, [a, f(b)]), error(type_error(character, f(b)))).
iso_case(atom_chars(_, [a, bc]), error(type_error(character, bc))).
iso_case(atom_chars(_, [1]), error(type_error(character, 1))).
iso_case(atom_chars(ab, [a, f(b)]), error(type_error(character, f(b)))).

% 8.16.5 atom_codes/2
iso_case(atom_codes('', X), true(X == [])).
iso_case(atom_codes([], X), true(X == [0'[, 0']])).
iso_case(atom_codes('\'', X), true(X == [39])).
iso_case(atom_codes(ant, X), true(X == [0'a, 0'n, 0't])).
iso_case(atom_codes(X, [0's, 0'o, 0'p]), true(X == sop)).
iso_case(atom_codes('North', [0'N|X]), true(X == [0'o, 0'r, 0't, 0'h])).
iso_case(atom_codes(soap, [0's, 0'o, 0'p]), false).
iso_case(atom_codes(_, _), error(instantiation_error)).
iso_case(atom_codes(_, [0'a|_]), error(instantiation_error)).
iso_case(atom_codes(_, [0'a, _]), error(instantiation_error)).
iso_case(atom_codes(f(a), _), error(type_error(atom, f(a)))).
% Strict only.
iso_case(atom_codes(1, _), error(type_error(atom, 1))).
iso_case(atom_codes(_, 0'x), error(type_error(list, 0'x))).
iso_case(atom_codes(_, [0'i, 0's, -1]), error(representation_error(character_code))).
% Strict only.
iso_case(atom_codes(_, [a, b]), error(type_error(integer, a))).

% 8.16.6 char_code/2
iso_case(char_code(a, X), true(X == 0'a)).
iso_case(char_code(X, 0'c), true(X == c)).
iso_case(char_code(X, 163), true(char_code(X, 163))).
iso_case(char_code(b, 0'b), true).
iso_case(char_code(b, 84), false).
iso_case(char_code(ab, _), error(type_error(character, ab))).
iso_case(char_code(1, _), error(type_error(character, 1))).
iso_case(char_code(_, _), error(instantiation_error)).
iso_case(char_code(a, x), error(type_error(integer, x))).
iso_case(char_code(_, -2), error(representation_error(character_code))).

% 8.16.7 number_chars/2
iso_case(number_chars(33, X), true(X == ['3', '3'])).
iso_case(number_chars(33, ['3', '3']), true).
iso_case(number_chars(-33, X), true(X == [-, '3', '3'])).
iso_case(number_chars(33.0, X), true(X == ['3', '3', '.', '0'])).
iso_case(number_chars(X, ['3', '.', '3', 'E', +, '0']), true(X == 3.3)).
iso_case(number_chars(3.3, ['3', '.', '3', 'E', +, '0']), true).
iso_case(number_chars(1, ['0', '1']), true).
iso_case(number_chars(12, [X, '2']), true(X == '1')).
iso_case(number_chars(12, ['1'|X]), true(X == ['2'])).
iso_case(number_chars(X, [-, '2', '5']), true(X == -25)).
iso_case(number_chars(X, [-, ' ', '1']), true(X == -1)).
iso_case(number_chars(X, ['\n', ' ', '3']), true(X == 3)).
iso_case(number_chars(X, [/, *, *, /, '1']), true(X == 1)).
iso_case(number_chars(X, ['%', a, '\n', '1']), true(X == 1)).
iso_case(number_chars(X, ['0', x, f]), true(X == 15)).
iso_case(number_chars(X, ['0', o, '7']), true(X == 7)).
iso_case(number_chars(X, ['0', b, '1', '1']), true(X == 3)).
iso_case(number_chars(X, ['0', '\'', a]), true(X == 0'a)).
iso_case(number_chars(X, ['0', '\'', '\'', '\'']), true(X == 39)).
iso_case(number_chars(X, ['0', '\'', \, n]), true(X == 10)).
iso_case(number_chars(X, ['4', '.', '2']), true(X == 4.2)).
iso_case(number_chars(X, ['4', '2', '.', '0', e, -, '1']), true(X == 4.2)).
iso_case(number_chars(_, ['3', ' ']), error(syntax_error(_))).
iso_case(number_chars(_, ['3', '.']), error(syntax_error(_))).
iso_case(number_chars(_, ['1', a]), error(syntax_error(_))).
% Strict only.
iso_case(number_chars(_, ['1', e, '1']), error(syntax_error(_))).
iso_case(number_chars(_, [a]), error(syntax_error(_))).
iso_case(number_chars(_, []), error(syntax_error(_))).
iso_case(number_chars(1, []), error(syntax_error(_))).
iso_case(number_chars(_, [-]), error(syntax_error(_))).
iso_case(number_chars(_, [-, -, '1']), error(syntax_error(_))).
% Strict only.
iso_case(number_chars(_, [+, '1']), error(syntax_error(_))).
iso_case(number_chars(_, ['(', '1', ')']), error(syntax_error(_))).
iso_case(number_chars(_, ['0', x]), error(syntax_error(_))).
iso_case(number_chars(_, ['0', o, '8']), error(syntax_error(_))).
iso_case(number_chars(_, ['0', '\'']), error(syntax_error(_))).
% Strict only.
iso_case(number_chars(_, ['0', '\'', '\'']), error(syntax_error(_))).
iso_case(number_chars(_, _), error(instantiation_error)).
iso_case(number_chars(_, ['1'|_]), error(instantiation_error)).
iso_case(number_chars(_, ['1', _]), error(instantiation_error)).
iso_case(number_chars(a, _), error(type_error(number, a))).
iso_case(number_chars(_, 4), error(type_error(list, 4))).
iso_case(number_chars(_, ['1'|a]), error(type_error(list, ['1'|a]))).
iso_case(number_chars(1, 4), error(type_error(list, 4))).
iso_case(number_chars(_, ['4', 2]), error(type_error(character, 2))).
iso_case(number_chars(1, [[]]), error(type_error(character, []))).
iso_case(number_chars(1, [_, []]), error(type_error(character, []))).

% 8.16.8 number_codes/2
iso_case(number_codes(33, X), true(X == [0'3, 0'3])).
iso_case(number_codes(33, [0'3, 0'3]), true).
iso_case(number_codes(33.0, X), true(X == "33.0")).
iso_case(number_codes(33.0, [0'3|_]), true).
iso_case(number_codes(3.3, "3.3E+0"), true).
iso_case(number_codes(X, "-25"), true(X == -25)).
iso_case(number_codes(X, " 3"), true(X == 3)).
iso_case(number_codes(X, "0xf"), true(X == 15)).
iso_case(number_codes(X, "0'a"), true(X == 0'a)).
iso_case(number_codes(X, "4.2"), true(X == 4.2)).
iso_case(number_codes(X, "42.0e-1"), true(X == 4.2)).
iso_case(number_codes(_, "3 "), error(syntax_error(_))).
iso_case(number_codes(_, "ab"), error(syntax_error(_))).
iso_case(number_codes(_, _), error(instantiation_error)).
iso_case(number_codes(_, [0'1|_]), error(instantiation_error)).
iso_case(number_codes(_, [0'1, _]), error(instantiation_error)).
iso_case(number_codes(a, _), error(type_error(number, a))).
iso_case(number_codes(_, 4), error(type_error(list, 4))).
iso_case(number_codes(_, [0'4, -1]), error(representation_error(character_code))).
iso_case(number_codes(_, [0'4, a]), error(type_error(integer, a))).
