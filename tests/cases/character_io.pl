% Reading and writing characters, bytes and lines.

% File is a new temporary file that holds these bytes.
file_with(Bytes, File) :-
    tmp_file(case, File),
    open(File, write, Stream, [type(binary)]),
    forall(member(Byte, Bytes), put_byte(Stream, Byte)),
    close(Stream).

reading(Bytes, Options, Stream) :- file_with(Bytes, File), open(File, read, Stream, Options).

writing(Options, File, Stream) :- tmp_file(case, File), open(File, write, Stream, Options).

bytes_of(File, Bytes) :- read_file_to_codes(File, Bytes, [type(binary)]).

string_is(String, Atom) :- string(String), atom_string(Atom, String).

% Characters and codes
iso_case((reading("qw", [], S), get_char(S, A), peek_char(S, B), get_char(S, C), get_char(S, D)),
         true([A, B, C, D] == [q, w, w, end_of_file])).
iso_case((reading("qw", [], S), set_input(S), get_code(A), peek_code(B), get_code(C), get_code(D)),
         true([A, B, C, D] == [0'q, 0'w, 0'w, -1])).
iso_case((reading("qw", [], S), \+ get_char(S, p), get_char(S, C)), true(C == w)).
iso_case((reading([], [eof_action(error)], S), peek_char(S, _), get_char(S, end_of_file)), true).
iso_case((reading([], [eof_action(error)], S), get_code(S, -1), peek_code(S, _)),
         error(permission_error(input, past_end_of_stream, _))).
iso_case(get_char(_, _), error(instantiation_error)).
iso_case(get_char(1), error(type_error(in_character, 1))).
iso_case(peek_char(user_input, ab), error(type_error(in_character, ab))).
iso_case(get_char(1, _), error(domain_error(stream_or_alias, 1))).
iso_case(get_char(foo, 1), error(existence_error(stream, foo))).
iso_case(get_char(user_output, _), error(permission_error(input, stream, user_output))).
iso_case((reading([], [type(binary)], S), get_char(S, _)),
         error(permission_error(input, binary_stream, _))).
iso_case((reading([], [type(binary)], S), set_input(S), peek_code(_)),
         error(permission_error(input, binary_stream, _))).
iso_case((reading([0], [], S), get_char(S, _)), error(representation_error(character))).
iso_case((reading([0], [], S), peek_char(S, _)), error(representation_error(character))).
iso_case(get_code(p), error(type_error(integer, p))).
iso_case(get_code(-2), error(representation_error(in_character_code))).
iso_case(peek_code(0x110000), error(representation_error(in_character_code))).
iso_case((put_char(t), put_code(0'u), nl), output('tu\n')).
iso_case(put_char(_), error(instantiation_error)).
iso_case(put_char(_, a), error(instantiation_error)).
iso_case(put_char(1), error(type_error(character, 1))).
iso_case(put_char(ty), error(type_error(character, ty))).
iso_case(put_char(user_input, a), error(permission_error(output, stream, user_input))).
iso_case((writing([type(binary)], _, S), put_char(S, a)),
         error(permission_error(output, binary_stream, _))).
iso_case(put_code(_), error(instantiation_error)).
iso_case(put_code(a), error(type_error(integer, a))).
iso_case(put_code(-1), error(representation_error(character_code))).
iso_case(put_code(0xD800), error(representation_error(character_code))).
iso_case(nl(_), error(instantiation_error)).
iso_case(nl(user_input), error(permission_error(output, stream, user_input))).

% Bytes
iso_case((reading([255, 0], [type(binary)], S), get_byte(S, A), peek_byte(S, B), get_byte(S, C),
          get_byte(S, D)), true([A, B, C, D] == [255, 0, 0, -1])).
iso_case((reading([0xEF, 0xBB, 0xBF], [type(binary)], S), get_byte(S, B)), true(B == 0xEF)).
iso_case((reading([], [type(binary), eof_action(error)], S), get_byte(S, _), get_byte(S, _)),
         error(permission_error(input, past_end_of_stream, _))).
iso_case((reading([], [type(binary)], S), get_byte(S, 256)), error(type_error(in_byte, 256))).
iso_case((reading([], [type(binary)], S), peek_byte(S, p)), error(type_error(in_byte, p))).
iso_case(get_byte(user_input, _), error(permission_error(input, text_stream, user_input))).
iso_case(get_byte(user_output, _), error(permission_error(input, stream, user_output))).
iso_case((writing([type(binary)], F, S), set_output(S), put_byte(13), put_byte(200), close(S),
          bytes_of(F, Bytes)), true(Bytes == [13, 200])).
iso_case((writing([type(binary)], _, S), put_byte(S, _)), error(instantiation_error)).
iso_case((writing([type(binary)], _, S), put_byte(S, -1)), error(type_error(byte, -1))).
iso_case(put_byte(user_output, 1), error(permission_error(output, text_stream, user_output))).

% Lines and strings
case((open_string("a\r\n\nb", S), read_line_to_codes(S, A), read_line_to_codes(S, B),
      read_line_to_codes(S, C), read_line_to_codes(S, D)),
     true([A, B, C, D] == ["a", "", "b", end_of_file])).
case((reading("a", [eof_action(error)], S), read_line_to_string(S, A), read_line_to_string(S, B)),
     true((string_is(A, a), B == end_of_file))).
case((open_string("a\nb", S), read_line_to_codes(S, Codes, Tail), read_line_to_codes(S, Tail, End)),
     true(Codes-End == "a\nb"-[])).
case((open_string(abc, S), read_string(S, 2, A), read_string(S, N, B)),
     true((string_is(A, ab), N == 1, string_is(B, c)))).
case((open_string(abc, S), read_string(S, 9, A)), true(string_is(A, abc))).
case((open_string(" a b , c", S), read_string(S, ",", " ", X, A), read_string(S, ",", " ", Y, B)),
     true((X-Y == 44-(-1), string_is(A, 'a b'), string_is(B, c)))).
case((open_string("ab", S), read_stream_to_codes(S, Codes, T)), true(Codes == [0'a, 0'b|T])).
case((file_with("a. f(X, X).", F), read_file_to_terms(F, Terms, [])), det(Terms =@= [a, f(Y, Y)])).
case((file_with("ab", F), read_file_to_string(F, S, [])), det(string_is(S, ab))).
case((file_with("a", F), read_file_to_codes(F, Codes, [tail(T)])), true(Codes == [0'a|T])).
case(read_file_to_codes('/no/such', _, []), error(existence_error(source_sink, '/no/such'))).
case(open_string(f(x), _), error(type_error(text, f(x)))).
