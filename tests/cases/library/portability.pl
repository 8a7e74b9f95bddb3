% Names and flags from other systems, and cyclic terms where a finite one is meant.

ending(Goal, After, Ending) :-
    ignore(catch(( setup_call_catcher_cleanup(true, Goal, How, nb_setval(ending, How)), After ),
                 _, true)),
    nb_getval(ending, Ending).

colour(red).
colour(blue).

case(concat_atom([a, 1], -, Atom), det(Atom == 'a-1')).
case((sformat(String, '~w!', [a]), atom_string('a!', String)), true).
case(format_to_codes('~w', [a], Codes), det(Codes == "a")).
case(format_to_codes(Codes, '~w', [a]), det(Codes == "a")).
case(write_to_chars(Chars, f(x)), det(Chars == [f, '(', x, ')'])).
case(write_to_chars(f(x), Codes), det(Codes == "f(x)")).
case(writeq_to_atom(Atom, 'A'), det(Atom == '\'A\'')).
case(read_from_chars("f(X, X).", Term), true(Term =@= f(A, A))).
case(merge([a, c], [a, b], Merged), det(Merged == [a, a, b, c])).
case((is_digit(0'7), is_alpha(0'a), \+ is_alpha(0'_), is_period(0'?), is_endline(10)), true).
case((to_upper(0'a, Upper), to_lower(0'!, Same)), det([Upper, Same] == "A!")).
case(lower_upper(Lower, 'B'), det(Lower == b)).
case((argument_value(0, Name), argument_counter(Count)), true((Name == sidetrack, Count > 0))).
case((open_string(' 12 -3.5', In), current_input(Old), set_input(In),
      read_integer(A), read_number(B), set_input(Old)), true(A/B == 12/(-3.5))).
case((open_string(abc, In), current_output(Out), copy_stream_data(In, Out)), output(abc)).
case(ending(true, true, Ending), true(Ending == exit)).
case(ending(colour(_), true, Ending), true(Ending == !)).
case(ending((colour(_) ; fail), fail, Ending), true(Ending == fail)).
case(ending(throw(x), true, Ending), true(Ending == exception(x))).
case(call_dcg((succ, succ), 1, N), det(N == 3)).
case((nth_clause(colour(_), 2, Reference), clause(Head, _, Reference)), true(Head == colour(blue))).
case((source_file(colour(_), File), file_base_name(File, Name)), true(Name == 'portability.pl')).
case((exists_source(library(lists)), \+ exists_source(library(unheard_of))), true).
case(current_arithmetic_function(atan2(_, _)), true).

case(current_prolog_flag(apple, _), false).
case((set_prolog_flag(stack_limit, 99), current_prolog_flag(stack_limit, X)), det(X == 99)).
case(current_prolog_flag(unheard_of, _), error(domain_error(prolog_flag, unheard_of))).
iso_case(current_prolog_flag(apple, _), error(domain_error(prolog_flag, apple))).

case((X = [a|X], memberchk(b, X)), error(type_error(list, _))).
case((numlist(1, 30000, L), append(L, X, X), memberchk(30000, X)), true).
case((numlist(1, 30000, L), memberchk(0, L)), false).
case((X = [X], flatten(X, _)), error(type_error(acyclic_term, _))).
case((X = (nonvar(_), X), when(X, true)), error(type_error(acyclic_term, _))).
case((X = f(X), when((ground(X), nonvar(X)), Y = 1)), true(Y == 1)).
case((X = a^X, bagof(_, X, _)), error(type_error(acyclic_term, _))).
case((X = a^X, call(X)), error(type_error(acyclic_term, _))).
case((X = f(X), aggregate_all(X, true, _)), error(type_error(acyclic_term, _))).
case((X = [X], consult(X)), error(type_error(acyclic_term, _))).

lines_of_words(Text, First, Second) :-
    open_string(Text, Stream),
    current_input(Old),
    setup_call_cleanup(set_input(Stream), ( readln(First), readln(Second) ), set_input(Old)).

case(lines_of_words('Is x_1  3.5, or 12.\n', A, B),
     true(A-B == ['Is', x_1, 3.5, ',', or, 12, '.']-[end_of_file])).
case((tmp_file_stream(text, File, S), write(S, '12 '), close(S),
      phrase_from_file((integer(N), blanks), File)), true(N == 12)).
case((T = f(X, _, X), numbervars(T, 0, End, [singletons(true)]), print(T-End)),
     output('f(A,_,A)-1')).
case(with_mutex(m, member(X, [1, 2])), all(X, [1])).
case(term_to_atom(T, 'x := y + 1'), true(T == :=(x, y + 1))).
