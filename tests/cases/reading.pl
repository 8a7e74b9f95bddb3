% The built-ins that read terms, the extensions of the default mode, and syntax errors.

% All that a text holds: terms, and error(Cause, Line, Column) for those that are faulty.
contents(Text, Items) :- from(Text, Stream, items(Stream, Items)).

items(Stream, Items) :-
    catch(read(Stream, Item), error(syntax_error(Cause), position(_, Line, Column, _)),
          Item = error(Cause, Line, Column)),
    (   Item == end_of_file
    ->  Items = []
    ;   Items = [Item|Rest],
        items(Stream, Rest)
    ).

from(Text, Stream, Goal) :- setup_call_cleanup(open_string(Text, Stream), Goal, close(Stream)).

read_from(Text, Term, Options) :- from(Text, Stream, read_term(Stream, Term, Options)).

converting(From, To, Goal) :-
    setup_call_cleanup(
        ( char_conversion(From, To), set_prolog_flag(char_conversion, on) ),
        Goal,
        ( char_conversion(From, From), set_prolog_flag(char_conversion, off) )).

% Streams
case(contents('a. b.\nc.', L), true(L == [a, b, c])).
case(contents('a.% comment', L), true(L == [a])).
case(contents(' % comment\n/* and another */', L), true(L == [])).
case(from('a. b', S, (read(S, a), get_char(S, C))), true(C == ' ')).
case(from('a. b.', S, (\+ read(S, b), read(S, T))), true(T == b)).
case(read(_, _), error(instantiation_error)).
case(read(1, _), error(domain_error(stream_or_alias, 1))).
case(read(user_output, _), error(permission_error(input, stream, user_output))).
case((open_string('a.', S), close(S), read(S, _)), error(existence_error(stream, _))).

% Options
case(read_from('f(X,_,Y,X).', T, [variables(V)]), true((T = f(A,B,C,_), V == [A,B,C]))).
case(read_from('f(X,_,_Y,X).', T, [variable_names(V)]),
     true((T = f(A,_,C,_), V == ['X'=A, '_Y'=C]))).
case(read_from('f(X,_,_Y,X,Z).', T, [singletons(V)]),
     true((T = f(_,_,C,_,E), V == ['_Y'=C, 'Z'=E]))).
case(read_from('f(A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P,Q,R,R,Q,A).', T, [variables(V)]),
     true((length(V, 18), arg(18, T, X), arg(19, T, Y), X == Y))).
case(read_from('', T, [variables(V), variable_names(N)]), true(T-V-N == end_of_file-[]-[])).
case(read_from('a.', _, [variables([_])]), false).
case(read_from('a.', _, [variables(x)]), error(domain_error(read_option, variables(x)))).
case(read_from('"ab".', T, [double_quotes(chars)]), true(T == [a, b])).
case(read_from('"ab".', T, [double_quotes(atom)]), true(T == ab)).
case(read_from('"ab".', T, [double_quotes(string)]), true(string(T))).
case(read_from('\n% c\n  a.', _, [term_position(P)]),
     true((stream_position_data(line_count, P, 3), stream_position_data(char_count, P, 7)))).
case(read_from('a b.', _, [syntax_errors(quiet)]), false).
case(read_from('a.', _, _), error(instantiation_error)).
case(read_from('a.', _, [variables(_)|_]), error(instantiation_error)).
case(read_from('a.', _, [_]), error(instantiation_error)).
case(read_from('a.', _, bar), error(type_error(list, bar))).
case(read_from('a.', _, [bar]), error(domain_error(read_option, bar))).
case(read_from('a.', _, [double_quotes(x)]), error(domain_error(read_option, double_quotes(x)))).
case(from('\n\nf(X,_Y,Z,Z).', S, '$read_clause'(S, f(A,_,_,_), Names, Singletons, Line)),
     true((length(Names, 3), Singletons == ['X'=A], Line == 3))).

% Text
case(term_to_atom(T, 'f(X, Y, X)'), true(T =@= f(A, _, A))).
case(term_to_atom(T, 'a. '), true(T == a)).
case(term_to_atom(T, '[]'), true(T == [])).
case(term_to_atom('A'+[1], A), true(A == '\'A\'+[1]')).
case(term_string(f(x), S), true((string(S), atom_string('f(x)', S)))).
case(term_string(T, "1+2"), true(T == 1+2)).
case(atom_to_term('p(X, Y)', T, B), true((T = p(X, Y), B == ['X'=X, 'Y'=Y]))).
case(atom_to_term(_, _, _), error(instantiation_error)).
case(atom_to_term(f(x), _, _), error(type_error(atom, f(x)))).
case(read_term_from_atom('"a"', T, [double_quotes(atom)]), true(T == a)).

% Numbers
case(term_to_atom(T, '123456789012345678901234567890'),
     true(T =:= 123456789012345 * 10^15 + 678901234567890)).
case(term_to_atom(T, '0x10000000000000000'), true(T =:= 2^64)).
case(term_to_atom(T, '-1152921504606846976'), true((X is -(2^60), T == X))).
case(term_to_atom(T, '-9223372036854775808'), true((X is -(2^63), T == X))).
case(term_to_atom(T, '36''Zz'), true(T == 1295)).
case(term_to_atom(T, '4.9e-324'), true(T > 0)).
case(term_to_atom(_, '1.0e309'), error(syntax_error(float_too_large))).

% Unicode
case(term_to_atom(T, 'été(Été, 日本, →)'), true((T = 'été'(V, '日本', '→'), var(V)))).
case(term_to_atom(T, '0''😀'), true(T == 0x1F600)).
case(term_to_atom(T, '"\\U0001F600\\u00e9"'), true(T == [0x1F600, 0xE9])).
case(term_to_atom(_, '"\\xD800\\"'), error(syntax_error(invalid_character_code))).
case(term_to_atom(_, '"\\x110000\\"'), error(syntax_error(invalid_character_code))).

% Declarations are operators, yet stay usable as the atoms that they are in the standard.
case(term_to_atom(T, ':- dynamic a/1, b/2'), true(T == :-(dynamic((a/1, b/2))))).
case(term_to_atom(T, ':- dynamic as/2'), true(T == :-(dynamic(/(as, 2))))).
case(term_to_atom(T, ':- mode p(+, -, ?)'), true(T == :-(mode(p(+, -, ?))))).
case(term_to_atom(T, ':- meta_predicate ^(?, 0)'), true(T == :-(meta_predicate(^(?, 0))))).
case(term_to_atom(T, '[table-1, public+a, mode=(a,b), dynamic/1]'),
     true(T == [-(table, 1), +(public, a), =(mode, (a, b)), /(dynamic, 1)])).
case(term_to_atom(T, 'a :- table = b, c'), true(T == (a :- =(table, b), c))).
case(term_to_atom(T, 'a = \\+ b, c'), true(T == (a = (\+ b), c))).
case(term_to_atom(T, 'f(a :- b, c)'), true(T == f((a :- b), c))).
case(term_to_atom(T, '\\+ as == b'), true(T == \+(==(as, b)))).

% Character conversion
case(converting(&, ',', term_to_atom(T, 'f(a&''&''&"&"&0''&)')), true(T == f(a, &, [38], 38))).
case(converting(^, '''', term_to_atom(T, '^a b^')), true(T == 'a b')).
case(converting('A', a, term_to_atom(T, 'AA')), true(T == aa)).
case(converting(x, y, current_char_conversion(x, C)), det(C == y)).
case(converting(x, y, findall(C, current_char_conversion(C, y), L)), true(L == [x, y])).
case(current_char_conversion(é, C), det(C == é)).
case(current_char_conversion(ab, _), error(type_error(character, ab))).
case(char_conversion(_, a), error(instantiation_error)).
case(char_conversion(ab, a), error(representation_error(character))).

% An error has a cause and a place, and the next clause is read.
case(term_to_atom(_, 'f(a,\n  b c)'),
     throws(error(syntax_error(operator_expected), position(text, 2, 5, '  b c)')))).
case(contents('f(a,). b.', L), true(L == [error(term_expected(')'), 1, 5), b])).
case(contents('f(a. b.', L), true(L == [error(closing_bracket_expected(')'), 1, 4), b])).
case(contents('a]. b.', L), true(L == [error(unmatched_bracket(']'), 1, 2), b])).
case(contents('f (a). b.', L), true(L == [error(space_before_arguments(f), 1, 3), b])).
case(contents('F(a). b.', L), true(L == [error(variable_as_functor, 1, 1), b])).
case(contents('a=b=c. b.', L), true(L == [error(priority_clash(=), 1, 4), b])).
case(contents('a\nc. b.', L), true(L == [error(full_stop_expected, 2, 1), b])).
case(contents('a.c. b.', L), true(L == [error(space_expected_after_full_stop, 1, 2), b])).
case(contents('''\\q. ''. b.', L), true(L == [error(undefined_escape('\\q'), 1, 2), b])).
case(contents('b. a', L), true(L == [b, error(unexpected_end_of_file, 1, 4)])).
case(contents('b. /* a.', L), true(L == [b, error(unterminated_block_comment, 1, 4)])).
iso_case(contents('a = - . b.', L), true(L == [error(operator_as_operand(-), 1, 5), b])).
iso_case(contents('f(a;c). b.', L), true(L == [error(argument_priority(;), 1, 4), b])).

% Quotes that are not closed
case(contents('f(''a).\nb.', L), true(L == [error(unterminated_quote(''''), 1, 3), b])).
case(contents('f("a). b.', L), true(L == [error(unterminated_quote('"'), 1, 3), b])).
case(contents('f(''50% a. c).\nb.', L), true(L = [error(_, 1, 3), b])).
case(contents('f(''a\\n). % c\nb.', L), true(L = [error(_, 1, 3), b])).
case(contents('f(''it''s'').\nb.', L), true(L = [error(_, 1, _), b])).
case(contents('a :- f(''a), % why.\n  c.\nb.', L), true(L = [error(_, 1, 8), b])).
case(contents('f(''a). % isn''t\nb.', L), true(L = [error(unterminated_quote(_), 1, 3), b])).
case(contents('f(''a). % the cats'' dish\nb.', L), true(L = [error(_, 1, 3), b])).
case(contents('''a. % b'' is c.', L), true(L == ['a. % b' is c])).
case(contents('f(''a).\ng('', '').\nb.', L), true(L = [error(_, 1, 3), g(', '), b])).
case(contents('a :- f(''a),\n  g(''x'').\nb.', L), true(L = [error(_, 1, 8), b])).

% Quoted text of several lines
case(contents('f(''one\ntwo'').\nb.', L), true(L == [f('one\ntwo'), b])).
case(contents('f(''\nIt''''s one.\n\\ttwo\n''\n, x).', L), true(L == [f('\nIt''s one.\n\ttwo\n', x)])).
case(contents('f("a\\tb\nc").', L), true(L == [f("a\tb\nc")])).

% Characters from a word processor
case(contents('f(“a. c”).\nb.', L),
     true(L == [error(unexpected_character('U+201C LEFT DOUBLE QUOTATION MARK'), 1, 3), b])).
case(contents('a :– c.\nb.', L),
     true(L == [error(unexpected_character('U+2013 EN DASH'), 1, 4), b])).
case(contents('a :− c.\nb.', L),
     true(L == [error(unexpected_character('U+2212 MINUS SIGN'), 1, 4), b])).
case(contents('a :-\xA0\c.\nb.', L),
     true(L == [error(unexpected_character('U+00A0 NO-BREAK SPACE'), 1, 5), b])).
case(contents('a.\xA0\\nb.', L), true(L = [a, error(unexpected_character(_), 1, 3), b])).
case(contents('''“\xA0\''. % ”', L), true(L == ['“\xA0\'])).
case(syntax_error_text(unexpected_character('U+2013 EN DASH'), T),
     true(sub_atom(T, _, _, 0, 'a plain hyphen (-)'))).
case(syntax_error_text(some_other_cause, T), true(T == 'some other cause')).
