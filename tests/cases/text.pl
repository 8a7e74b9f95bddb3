% Atoms, strings and characters.

% Strings cannot be written in this file, so results are compared as atoms.
spells(String, Atom) :- string(String), atom_string(Spelt, String), Spelt == Atom.

splits(Text, Separators, Padding, Atoms) :-
    split_string(Text, Separators, Padding, Strings),
    maplist(spells, Strings, Atoms).

repeated(Part, Times, Atom) :- findall(Part, between(1, Times, _), L), atomic_list_concat(L, Atom).

% Lengths and lists of characters.
iso_case((atom_length('', A), atom_length([], B), atom_length(abc, C)), true([A, B, C] == [0, 2, 3])).
iso_case(atom_length(_, _), error(instantiation_error)).
iso_case(atom_length(123, _), error(type_error(atom, 123))).
iso_case(atom_length(a, b), error(type_error(integer, b))).
iso_case(atom_length(a, -1), error(domain_error(not_less_than_zero, -1))).
case((atom_length(123, A), atom_length('héé日', B)), true(A-B == 3-4)).
iso_case((atom_chars([], A), atom_codes(ab, B)), true(A-B == ['[', ']']-[97, 98])).
iso_case((atom_chars(A, ['1']), atom_codes(B, [])), true(A-B == '1'-'')).
iso_case(atom_chars(abc, [a, X|T]), true(X-T == b-[c])).
iso_case(atom_chars(_, [a|_]), error(instantiation_error)).
iso_case(atom_chars(_, [a, _]), error(instantiation_error)).
iso_case(atom_chars(_, [a|b]), error(type_error(list, [a|b]))).
iso_case(atom_chars(_, [a, bc]), error(type_error(character, bc))).
iso_case(atom_chars(a, [1]), error(type_error(character, 1))).
iso_case(atom_chars(f(a), _), error(type_error(atom, f(a)))).
iso_case(atom_codes(1, _), error(type_error(atom, 1))).
iso_case(atom_codes(_, [a]), error(type_error(integer, a))).
iso_case(atom_codes(_, [-1]), error(representation_error(character_code))).
case(atom_codes(_, [0xD800]), error(representation_error(character_code))).
case((atom_codes(A, [0, 0x65E5]), atom_length(A, N), atom_codes(A, L)), true(N-L == 2-[0, 0x65E5])).
case((atom_chars(12, L), atom_codes(A, [a, b])), true(L-A == ['1', '2']-ab)).
iso_case((char_code(a, X), char_code(Y, 98)), true(X-Y == 97-b)).
iso_case(char_code(_, _), error(instantiation_error)).
iso_case(char_code(ab, _), error(type_error(character, ab))).
iso_case(char_code(a, b), error(type_error(integer, b))).
iso_case(char_code(_, -1), error(representation_error(character_code))).

% Numbers as text.
iso_case((number_codes(A, " 0x1f"), number_codes(B, "-2.5e1"), number_codes(C, "0'a")),
         true([A, B, C] == [31, -25.0, 97])).
iso_case(number_chars(-1.5, L), true(L == [-, '1', '.', '5'])).
iso_case(number_chars(1, ['0', '1']), true).
iso_case(number_chars(12, ['1', X]), true(X == '2')).
iso_case(number_codes(_, "1 "), error(syntax_error(_))).
iso_case(number_codes(_, "a"), error(syntax_error(_))).
iso_case(number_chars(_, []), error(syntax_error(_))).
iso_case(number_chars(_, ['1'|_]), error(instantiation_error)).
iso_case(number_chars(a, _), error(type_error(number, a))).
iso_case(number_chars(1, [_, 1]), error(type_error(character, 1))).
iso_case(number_chars(_, foo), error(type_error(list, foo))).
case((atom_number('0x1A', A), atom_number('-1.5', B), atom_number(C, 7)),
     true([A, B, C] == [26, -1.5, '7'])).
case((atom_number(a, _) ; atom_number('', _) ; atom_number(' 1', _) ; atom_number(-, _)), false).
case(atom_number(_, _), error(instantiation_error)).
case((name(A, "12"), name(B, "1a"), name(1.5, C)), true([A, B, C] == [12, '1a', "1.5"])).
case((number_string(N, " 42 "), number_string(7, S)), true((N == 42, spells(S, '7')))).
case(number_string(_, "4x"), false).

% atom_concat/3.
iso_case(atom_concat(ab, c, X), det(X == abc)).
iso_case((atom_concat(X, c, abc), atom_concat(a, Y, abc)), det(X-Y == ab-bc)).
iso_case(atom_concat(X, Y, ab), all(X-Y, [''-ab, a-b, ab-''])).
iso_case(atom_concat(X, X, abab), all(X, [ab])).
iso_case(atom_concat(_, abc, bc), false).
iso_case(atom_concat(a, _, _), error(instantiation_error)).
iso_case(atom_concat(a, 1, _), error(type_error(atom, 1))).
iso_case(atom_concat(_, _, f(a)), error(type_error(atom, f(a)))).
case(atom_concat(a, 1, X), true(X == a1)).
case(atom_concat(X, Y, 'é日'), all(X-Y, [''-'é日', 'é'-'日', 'é日'-''])).
case(atom_concat(X, '', ''), det(X == '')).

% sub_atom/5.
iso_case(sub_atom(abcde, 1, 3, A, S), det(A-S == 1-bcd)).
iso_case(sub_atom(abcde, B, 2, 0, S), det(B-S == 3-de)).
iso_case(sub_atom(abcde, 1, L, 1, S), det(L-S == 3-bcd)).
iso_case(sub_atom(abcde, B, L, A, cd), det([B, L, A] == [2, 2, 1])).
iso_case(sub_atom(ab, B, L, A, S),
         all([B, L, A, S], [[0, 0, 2, ''], [0, 1, 1, a], [0, 2, 0, ab], [1, 0, 1, ''],
                            [1, 1, 0, b], [2, 0, 0, '']])).
iso_case(sub_atom(abc, _, 2, _, S), all(S, [ab, bc])).
iso_case(sub_atom(abc, 1, _, _, S), all(S, ['', b, bc])).
iso_case(sub_atom(abc, _, _, 1, S), all(S, [ab, b, ''])).
iso_case(sub_atom(aaaba, B, _, A, aa), all(B-A, [0-3, 1-2])).
iso_case(sub_atom(ab, B, _, _, ''), all(B, [0, 1, 2])).
iso_case(sub_atom(abcb, X, X, _, S), all(S, ['', b, cb])).
iso_case((sub_atom(abc, 4, _, _, _) ; sub_atom(abc, 2, 2, _, _) ; sub_atom(abc, 1, 1, 0, _)), false).
iso_case((sub_atom(abc, _, 2, _, b) ; sub_atom(abc, 0, _, _, b) ; sub_atom(a, _, _, _, ab)), false).
iso_case(sub_atom(_, _, _, _, _), error(instantiation_error)).
iso_case(sub_atom(f(a), _, _, _, _), error(type_error(atom, f(a)))).
iso_case(sub_atom(a, _, _, _, 1), error(type_error(atom, 1))).
iso_case(sub_atom(a, _, b, _, _), error(type_error(integer, b))).
iso_case(sub_atom(a, _, _, -1, _), error(domain_error(not_less_than_zero, -1))).
case((sub_atom(abab, B, _, _, b), B > 1), det(B == 3)).
case(sub_atom('é日é本', B, _, A, 'é'), all(B-A, [0-3, 2-1])).
case(sub_atom('é日é本', 1, 2, _, S), det(S == '日é')).
case(\+ \+ ( repeated('aé日', 50000, A), findall(C, sub_atom(A, _, 1, _, C), L), atom_chars(A, L),
             findall(B, sub_atom(A, B, _, _, '日a'), Places), length(Places, 49999) ), true).
case(( repeated('aé日', 100, A),
       findall(C, (member(I, [200, 40, 151, 290]), sub_atom(A, I, 1, _, C)), L) ),
     true(L == ['日', 'é', 'é', '日'])).
case(sub_atom_icasechk(xABC, B, abc), det(B == 1)).

% atomic_list_concat/2,3.
case(atomic_list_concat([a, 1, 2.5, []], X), det(X == 'a12.5[]')).
case((atomic_list_concat([a, b], ', ', X), atomic_list_concat([], -, Y)), det(X-Y == 'a, b'-'')).
case(atomic_list_concat(L, ',', ',a,,1'), det(L == ['', a, '', '1'])).
case(atomic_list_concat([a, X], '->', 'a->b'), det(X == b)).
case(atomic_list_concat(L, ',', ''), det(L == [''])).
case(atomic_list_concat([a, _], _), error(instantiation_error)).
case(atomic_list_concat([a|_], -, _), error(instantiation_error)).
case(atomic_list_concat(_, '', abc), error(domain_error(non_empty_atom, ''))).
case(atomic_list_concat([f(a)], _), error(type_error(_, f(a)))).

% Strings.
case(string_concat("ab", 1, S), det(spells(S, ab1))).
case(string_concat("", "", S), det(spells(S, ''))).
case(string_concat(S, "c", abc), det(spells(S, ab))).
case((string_concat(S, _, ab), atom_string(A, S)), all(A, ['', a, ab])).
case((atom_string('é日', S), string_length(S, N), string_code(2, S, C)), true(N-C == 2-0x65E5)).
case((string_code(0, abc, _) ; string_code(4, abc, _)), false).
case((string_chars(S, [a, b]), string_codes(S, L), string_to_atom(S, A)), true(L-A == "ab"-ab)).
case((text_to_string([h, i], S), sub_string(S, 1, 1, _, Part)), det(spells(Part, i))).
case(sub_string("hello", B, _, _, "l"), all(B, [2, 3])).
case((text_concat(a, b, A), text_concat([a], [b], L)), true(A-L == ab-[a, b])).
case(string_length(f(a), _), error(type_error(_, f(a)))).
case(splits("a,b;;c", ",;", "", [a, b, '', c]), true).
case(splits(" a , b ", ",", " ", [a, b]), true).
case(splits("  a  b ", " ", " ", [a, b]), true).
case(splits("  a b ", "", " ", ['a b']), true).
case(splits("a, b", ", ", " ", [a, '', b]), true).
case(splits("/a/", "/", "", ['', a, '']), true).
case(splits("", ",", " ", ['']), true).
case(splits("é日b", "日", "é", ['', b]), true).
case(normalize_space(atom(A), '  a \n\t b '), true(A == 'a b')).

% Case and classes.
case((upcase_atom('straße é', U), downcase_atom('ÉA', L)), true(U-L == 'STRAßE É'-'éa')).
case((string_upper("ab", U), string_lower("AB", L)), true((spells(U, 'AB'), spells(L, ab)))).
case((char_type(a, alpha), char_type('é', lower), char_type('_', csymf), code_type(10, space)), det(true)).
case((char_type('1', alpha) ; char_type(a, upper) ; char_type(' ', graph) ; char_type(a, punct)), false).
case((char_type('7', digit(W)), char_type(C, digit(3)), code_type(0'F, xdigit(X))),
     det([W, C, X] == [7, '3', 15])).
case((char_type('A', upper(L)), char_type(U, upper(b)), code_type(0'a, lower(C))),
     det([L, U, C] == [a, 'B', 65])).
case((char_type(L, to_lower('A')), char_type(U, to_upper(a))), det(L-U == a-'A')).
case(char_type(C, digit), all(C, ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9'])).
case(code_type(C, end_of_line), all(C, [10, 13])).
case((char_type(C, digit(W)), W > 8), det(C == '9')).
case(findall(T, char_type('7', T), L), true((memberchk(digit(7), L), \+ memberchk(alpha, L)))).
case((code_type(-1, end_of_file), \+ code_type(-1, alpha), \+ code_type(-1, space)), true).
case(char_type(a, colour), error(domain_error(char_type, colour))).
case(char_type(ab, alpha), error(type_error(character, ab))).
case((reset_gensym(node), gensym(node, A), gensym(node, B)), true(A-B == node1-node2)).

% Text in double quotes, where a program that was written for strings has it
case(atom_length("abc", N), true(N == 3)).
case(atom_concat("ab", c, A), true(A == abc)).
case(atom_chars("ab", L), true(L == [a, b])).
case(sub_atom("hello", B, _, _, "l"), all(B, [2, 3])).
case(upcase_atom("ab", A), true(A == 'AB')).
case(atomic_list_concat(["a", b, 1], "-", A), true(A == 'a-b-1')).
case(atom_length([1, 2], _), error(type_error(atom, [1, 2]))).
case(atom_length([a, b], _), error(type_error(atom, [a, b]))).
case(atom_length([0'a|_], _), error(type_error(atom, _))).
case(number_chars(_, [1, 2]), error(type_error(character, 1))).
iso_case(atom_length("abc", _), error(type_error(atom, "abc"))).
