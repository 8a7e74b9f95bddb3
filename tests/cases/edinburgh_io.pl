% The input and output of DEC-10 Prolog.

file_with(Atom, File) :- tmp_file(case, File), tell(File), write(Atom), told.

text_of(File, Atom) :- read_file_to_codes(File, Codes, []), atom_codes(Atom, Codes).

case((file_with('a. b.', F), see(F), read(A), read(B), read(C), seen),
     det([A, B, C] == [a, b, end_of_file])).
case((file_with(ab, F), see(F), get0(_), see(user), see(F), get0(C), seen), true(C == 0'b)).
case((file_with(ab, F), see(F), get0(_), seen, see(F), get0(C), seen), true(C == 0'a)).
case((file_with(ab, F), see(F), current_input(S), close(S), see(F), get0(C), seen), true(C == 0'a)).
case((file_with(a, F), see(F), seeing(During), seen, seeing(After)), true(During-After == F-user)).
case((open_string(a, S), see(S), seeing(T), seen), true((S == T, \+ is_stream(S)))).
case((seen, seeing(S)), true(S == user)).
case((file_with(old, F), tell(F), write(a), tell(user), tell(F), write(b), telling(T), told,
      text_of(F, Text)), true(T-Text == F-ab)).
case((file_with(a, F), append(F), write(b), told, text_of(F, Text)), true(Text == ab)).
case((telling(Old), file_with(a, _), tell(Old), write(back)), output(back)).
case(see(_), error(instantiation_error)).
case(see('/no/such'), error(existence_error(source_sink, '/no/such'))).
case(see(user_output), error(permission_error(input, stream, user_output))).
case(tell(f(x)), error(domain_error(source_sink, f(x)))).

case((open_string(" \n\ta ", S), get(S, A), get(S, B)), true([A, B] == [0'a, -1])).
case((open_string("a.b", S), see(S), skip("."), get0(C), skip(x), seen), true(C == 0'b)).
case((put(0'a), put(b), put("c"), put(0'c + 1)), output(abcd)).
case(put(_), error(instantiation_error)).
case(put(-1), error(representation_error(character_code))).
case((tab(1 + 2), tab(0), tab(-1), put(x)), output('   x')).
case(tab(_), error(instantiation_error)).
case(tab(1.0), error(type_error(integer, 1.0))).
case((tmp_file(case, F), open(F, write, S), set_stream(S, alias(user_output)),
      ttyput(a), ttytab(1), ttynl, text_of(F, Text), close(S)), true(Text == 'a \n')).
case((open_string("x a.b", S), set_stream(S, alias(user_input)),
      ttyget0(A), ttyget(B), ttyskip("."), ttyget0(C), close(S)), true([A, B, C] == "xab")).

case(setup_call_cleanup(nofileerrors, see('/no/such/file'), fileerrors), false).
case((nofileerrors, fileerrors, see('/no/such/file')), error(existence_error(source_sink, _))).
case((tmp_file(case, F), tell(F), write(a), close(F), text_of(F, Text)), true(Text == a)).
case((file_with(ab, F), see(F), get0(_), close(F), seeing(S), see(F), get0(C), seen), true(S-C == user-0'a)).
case((tmp_file(case, F), tell(F), write(a), flush_output, see(F), get0(C), seen, told), true(C == 0'a)).
