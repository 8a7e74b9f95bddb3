% Opening, closing, inspecting and positioning streams, and their encodings.

% File is a new temporary file that holds these bytes.
file_with(Bytes, File) :-
    tmp_file(case, File),
    open(File, write, Stream, [type(binary)]),
    forall(member(Byte, Bytes), put_byte(Stream, Byte)),
    close(Stream).

reading(Bytes, Options, Stream) :- file_with(Bytes, File), open(File, read, Stream, Options).

writing(Options, File, Stream) :- tmp_file(case, File), open(File, write, Stream, Options).

bytes_of(File, Bytes) :- read_file_to_codes(File, Bytes, [type(binary)]).

closed(Stream) :- reading([], [], Stream), close(Stream).

decoded(Bytes, Options, Codes) :-
    reading(Bytes, Options, Stream),
    read_stream_to_codes(Stream, Codes).

encoded(Codes, Options, Bytes) :-
    writing(Options, File, Stream),
    forall(member(Code, Codes), put_code(Stream, Code)),
    close(Stream),
    bytes_of(File, Bytes).

% Bytes is Count times the letter a, and then Tail.
padded(0, Tail, Tail) :- !.
padded(Count, Tail, [0'a|Bytes]) :- Left is Count - 1, padded(Left, Tail, Bytes).

% open/3,4
iso_case(open(_, read, _), error(instantiation_error)).
iso_case(open(f, _, _), error(instantiation_error)).
iso_case(open(f, read, _, _), error(instantiation_error)).
iso_case(open(f, read, _, [type(text)|_]), error(instantiation_error)).
iso_case(open(f, read, _, [type(text), _]), error(instantiation_error)).
iso_case(open(f, read, _, [type(_)]), error(instantiation_error)).
iso_case(open(f, 1, _), error(type_error(atom, 1))).
iso_case(open(f, read, _, foo), error(type_error(list, foo))).
iso_case(open(f, read, s), error(uninstantiation_error(s))).
iso_case(open(f(x), read, _), error(domain_error(source_sink, f(x)))).
iso_case(open(1, read, _), error(domain_error(source_sink, 1))).
iso_case(open(f, red, _), error(domain_error(io_mode, red))).
iso_case(open(f, update, _), error(domain_error(io_mode, update))).
iso_case(open(f, read, _, [bar]), error(domain_error(stream_option, bar))).
iso_case(open(f, read, _, [type(1)]), error(domain_error(stream_option, type(1)))).
iso_case(open(f, read, _, [alias(1)]), error(domain_error(stream_option, alias(1)))).
iso_case(open('/no/such', read, _), error(existence_error(source_sink, '/no/such'))).
iso_case(open('/no/such', write, _), error(existence_error(source_sink, '/no/such'))).
iso_case(open(/, read, _), error(permission_error(open, source_sink, /))).
iso_case(open(/, write, _), error(permission_error(open, source_sink, /))).
iso_case(reading([], [alias(user_input)], _),
         error(permission_error(open, source_sink, alias(user_input)))).
iso_case(open('/dev/null', read, _, [reposition(true)]),
         error(permission_error(open, source_sink, reposition(true)))).
iso_case((file_with([], F), open(F, append, _, [reposition(true)])),
         error(permission_error(open, source_sink, reposition(true)))).
iso_case((file_with("kept", F), catch(open(F, write, _, [alias(user_error)]), _, true),
          bytes_of(F, Bytes)), true(Bytes == "kept")).
iso_case((file_with("a", F), open(F, append, S), put_char(S, b), close(S), bytes_of(F, Bytes)),
         true(Bytes == "ab")).
iso_case((file_with("abc", F), open(F, write, S), close(S), bytes_of(F, Bytes)), true(Bytes == [])).
case((file_with("abc", F), open(F, update, S), put_char(S, x), close(S), bytes_of(F, Bytes)),
     true(Bytes == "xbc")).
case((file_with("a", F), atom_codes(F, Name), open(Name, read, S), get_char(S, C)), true(C == a)).
case(open(f, read, _, [encoding(morse)]), error(domain_error(stream_option, encoding(morse)))).

% close/1,2
iso_case(close(_), error(instantiation_error)).
iso_case(close(user_output, _), error(instantiation_error)).
iso_case(close(user_output, [force(true), _]), error(instantiation_error)).
iso_case(close(user_output, [force(_)]), error(instantiation_error)).
iso_case(close(user_output, foo), error(type_error(list, foo))).
iso_case(close(user_output, [foo]), error(domain_error(close_option, foo))).
iso_case(close(user_output, [force(maybe)]), error(domain_error(close_option, force(maybe)))).
iso_case(close(1), error(domain_error(stream_or_alias, 1))).
iso_case(close(foo), error(existence_error(stream, foo))).
iso_case((closed(S), close(S)), error(existence_error(stream, _))).
iso_case((close(user_output), stream_property(_, alias(user_output))), true).
iso_case((reading([], [alias(gone)], _), close(gone), get_char(gone, _)),
         error(existence_error(stream, gone))).
iso_case((reading([], [], S), set_input(S), close(S), current_input(I)),
         true(stream_property(I, alias(user_input)))).
iso_case((writing([], _, S), set_output(S), close(S), current_output(O)),
         true(stream_property(O, alias(user_output)))).
case((closed(Old), reading([], [], New)), true(Old \== New)).

% Output that cannot be written
case((open('/dev/full', write, S), put_char(S, a), close(S)), error(system_error)).
case((open('/dev/full', write, S), put_char(S, a), flush_output(S)), error(system_error)).
case((open('/dev/full', write, S), put_char(S, a), close(S, [force(true)])), true(\+ is_stream(S))).

% The current streams
iso_case(current_input(foo), error(domain_error(stream, foo))).
iso_case(current_output(user_output), error(domain_error(stream, user_output))).
iso_case((closed(S), current_input(S)), error(domain_error(stream, _))).
iso_case((current_output(S), current_input(S)), false).
iso_case(set_input(_), error(instantiation_error)).
iso_case(set_input(1), error(domain_error(stream_or_alias, 1))).
iso_case(set_input(user_output), error(permission_error(input, stream, user_output))).
iso_case(set_output(user_input), error(permission_error(output, stream, user_input))).
iso_case(set_output(foo), error(existence_error(stream, foo))).
iso_case(flush_output(_), error(instantiation_error)).
iso_case(flush_output(user_input), error(permission_error(output, stream, user_input))).
iso_case((writing([], F, S), put_char(S, a), flush_output(S), bytes_of(F, B)), true(B == "a")).
case(current_input(user_input), true).

% stream_property/2
iso_case(stream_property(foo, _), error(domain_error(stream, foo))).
iso_case(stream_property(_, foo), error(domain_error(stream_property, foo))).
iso_case(stream_property(_, mode(_, _)), error(domain_error(stream_property, mode(_, _)))).
iso_case(stream_property(S, alias(user_error)), det(stream_property(S, output))).
iso_case((stream_property(S, alias(user_input)),
          member(P, [input, output, mode(_), eof_action(_), reposition(_), type(_)]),
          stream_property(S, P)),
         all(P, [input, mode(read), eof_action(reset), reposition(false), type(text)])).
iso_case((stream_property(S, alias(user_output)), stream_property(S, mode(M))), det(M == append)).
iso_case((writing([], F, S), stream_property(T, file_name(F))), det(S == T)).
iso_case((reading([], [alias(one), alias(two)], S), findall(A, stream_property(S, alias(A)), As),
          close(S)), true(As == [one, two])).
iso_case((reading("a", [], S), stream_property(S, end_of_stream(A)), get_char(S, _),
          stream_property(S, end_of_stream(B)), get_char(S, _),
          stream_property(S, end_of_stream(C))), true([A, B, C] == [not, at, past])).
case((writing([], F, S), current_stream(F, Mode, T)), true(Mode-T == write-S)).
case(is_stream(_), false).

% The end of a stream
iso_case(at_end_of_stream(_), error(instantiation_error)).
iso_case(at_end_of_stream(1), error(domain_error(stream_or_alias, 1))).
iso_case(at_end_of_stream(user_output), error(permission_error(input, stream, user_output))).
iso_case((reading("a", [], S), at_end_of_stream(S)), false).
iso_case((reading([], [type(binary)], S), set_input(S), at_end_of_stream), true).
iso_case((reading([], [eof_action(error)], S), get_char(S, _), at_end_of_stream(S)), true).
iso_case((reading([], [eof_action(error)], S), get_char(S, _), get_char(S, _)),
         error(permission_error(input, past_end_of_stream, _))).
iso_case((reading([], [eof_action(eof_code)], S), get_char(S, _), get_char(S, C)),
         true(C == end_of_file)).
iso_case((file_with([], F), open(F, read, S, [eof_action(reset)]), get_char(S, A),
          open(F, append, W), put_char(W, x), close(W), get_char(S, B)),
         true(A-B == end_of_file-x)).
case((reading([0xEF, 0xBB, 0xBF], [], S), at_end_of_stream(S)), true).

% Positions
iso_case(set_stream_position(user_input, _), error(instantiation_error)).
iso_case(set_stream_position(_, foo), error(instantiation_error)).
iso_case((reading([], [], S), set_stream_position(S, foo)),
         error(domain_error(stream_position, foo))).
iso_case((reading([], [], S), stream_property(S, position(P)), set_stream_position(user_input, P)),
         error(permission_error(reposition, stream, user_input))).
iso_case((reading([], [reposition(false)], S), stream_property(S, position(P)),
          set_stream_position(S, P)), error(permission_error(reposition, stream, _))).
iso_case((reading("ab", [reposition(true), eof_action(error)], S), get_char(S, _),
          stream_property(S, position(P)), get_char(S, _), get_char(S, _),
          set_stream_position(S, P), get_char(S, C)), true(C == b)).
iso_case((writing([reposition(true)], F, S), put_char(S, a), stream_property(S, position(P)),
          write(S, bcd), set_stream_position(S, P), put_char(S, x), close(S), bytes_of(F, B)),
         true(B == "axcd")).
case((reading([0xC3, 0xA9, 13, 10, 0'a, 0'b], [], S), read_string(S, 3, _),
      stream_property(S, position(P)), stream_position_data(Field, P, Value)),
     all(Field-Value, [char_count-3, line_count-2, line_position-1, byte_count-5])).
case((padded(200000, "xy", Bytes), reading(Bytes, [], S), read_string(S, 200000, _),
      stream_property(S, position(P)), get_char(S, _), set_stream_position(S, P), get_char(S, C),
      byte_count(S, N)), true(C-N == x-200001)).
case((reading("abcd", [], S), seek(S, -1, eof, N), get_char(S, C)), true(N-C == 3-d)).
case((open_string("abcd", S), get_char(S, _), seek(S, 1, current, N), get_char(S, C)),
     true(N-C == 2-c)).
case((reading([0xFF, 0xFE, 0'a, 0], [], S), get_char(S, _), seek(S, 0, bof, _), get_char(S, C)),
     true(C == a)).
case((reading("a", [], S), seek(S, -2, eof, _)), error(domain_error(position, -2))).
case((open_null_stream(S), write(S, 'a\nb\tc'), line_count(S, L), line_position(S, P),
      character_count(S, N)), true([L, P, N] == [2, 9, 5])).

% Encodings and newlines
case(decoded([0xC3, 0xA9, 0xF0, 0x9F, 0x98, 0x80], [], Codes), true(Codes == [0xE9, 0x1F600])).
case(decoded([0xEF, 0xBB, 0xBF, 0'a], [], Codes), true(Codes == "a")).
case(decoded([0xEF, 0xBB, 0xBF, 0'a], [bom(false)], Codes), true(Codes == [0xFEFF, 0'a])).
case(decoded([0xFF, 0xFE, 0x3D, 0xD8, 0, 0xDE], [], Codes), true(Codes == [0x1F600])).
case(decoded([0xFE, 0xFF, 0, 0'a, 0, 13, 0, 10], [], Codes), true(Codes == "a\n")).
case(decoded([0'a, 0, 0'b, 0], [], Codes), true(Codes == "ab")).
case(decoded([0, 0'a, 0, 0'b], [], Codes), true(Codes == "ab")).
case(decoded([0xE9, 0x93], [], Codes), true(Codes == [0xE9, 0x201C])).
case(decoded([0xDF, 0xAB, 32, 0xE9], [], Codes), true(Codes == [0xDF, 0xAB, 32, 0xE9])).
case(decoded([0xC3, 0xA9, 0x93, 0xC3, 0xBC], [], Codes), true(Codes == [0xE9, 0x201C, 0xFC])).
case(decoded([0'a, 0xC3], [], Codes), true(Codes == [0'a, 0xC3])).
case(decoded([0xED, 0xA0, 0xA0], [], Codes), true(Codes == [0xED, 0xA0, 0xA0])).
case(decoded([0xC3, 0xA9], [encoding(iso_latin_1)], Codes), true(Codes == [0xC3, 0xA9])).
case(decoded([0xE9], [encoding(utf8)], _), error(representation_error(character))).
case(decoded([0xFF, 0xFE, 0, 0xDC], [], _), error(representation_error(character))).
case(decoded([127, 0'E, 0, 0, 0], [], _), error(representation_error(character))).
case(decoded([0, 13, 10], [encoding(octet)], Codes), true(Codes == [0, 13, 10])).
case(decoded("a\r\nb\rc\n\r", [], Codes), true(Codes == "a\nb\nc\n\n")).
case(decoded("a\r\n", [newline(posix)], Codes), true(Codes == "a\r\n")).
case((padded(16383, [0xC3, 0xA9], Bytes), decoded(Bytes, [], Codes), last(Codes, C)),
     true(C == 0xE9)).
case((padded(16383, "\r\n", Bytes), decoded(Bytes, [], Codes), length(Codes, N)), true(N == 16384)).
case((reading([10, 0xC3, 0xA9, 13, 10, 0xE9], [], S), read_string(S, _, _),
      '$stream_fell_back'(S, Line)), true(Line == 3)).
case((reading([0xC3, 0xA9], [], S), read_string(S, _, _), '$stream_fell_back'(S, _)), false).
case(encoded([0xE9], [], Bytes), true(Bytes == [0xC3, 0xA9])).
case(encoded([0xE9], [encoding(iso_latin_1)], Bytes), true(Bytes == [0xE9])).
case(encoded([0x20AC], [encoding(cp1252)], Bytes), true(Bytes == [0x80])).
case(encoded([0x20AC], [encoding(iso_latin_1)], _), error(representation_error(encoding))).
case(encoded("a", [bom(true)], Bytes), true(Bytes == [0xEF, 0xBB, 0xBF, 0'a])).
case(encoded([0x1F600], [encoding(utf16be)], B), true(B == [0xFE, 0xFF, 0xD8, 0x3D, 0xDE, 0])).
case(encoded("a\n", [newline(dos)], Bytes), true(Bytes == "a\r\n")).

% set_stream/2 and prompt/2
case((reading([0'a, 0xC3, 0xA9], [], S), get_char(S, _), set_stream(S, encoding(iso_latin_1)),
      get_code(S, C)), true(C == 0xC3)).
case((reading("a", [], S), set_stream(S, type(binary)), get_byte(S, B)), true(B == 0'a)).
case((reading([0xC3, 0xA9], [type(binary)], S), set_stream(S, type(text)), get_code(S, C)),
     true(C == 0xE9)).
case((open_string("a", S), set_stream(S, alias(user_input)), get_char(user_input, C), close(S)),
     true((C == a, stream_property(user_input, eof_action(reset))))).
case(set_stream(user_input, alias(user_error)), error(permission_error(output, stream, _))).
case(set_stream(user_input, colour(red)), error(domain_error(stream_property, colour(red)))).
case((prompt(Old, new), prompt(New, Old)), true(New == new)).

% with_output_to/2
case(with_output_to(atom(A), write(f(x))), det(A == 'f(x)')).
case(with_output_to(string(S), write(a)), true((string(S), atom_string(a, S)))).
case(with_output_to(codes(Cs, T), write(ab)), true(Cs == [0'a, 0'b|T])).
case(with_output_to(chars(Cs), (member(X, [a, b]), write(X))), all(X-Cs, [a-[a]])).
case((write(a), with_output_to(atom(A), write(b)), write(c), write(A)), output(acb)).
case((catch(with_output_to(atom(_), (write(a), throw(x))), x, true), write(b)), output(b)).
case((\+ with_output_to(atom(_), (write(a), fail)), write(b)), output(b)).
case(with_output_to(_, true), error(instantiation_error)).
case(with_output_to(file(f), true), error(domain_error(output_sink, file(f)))).
