% The Prolog flags.

with_flag(Flag, Value, Goal) :-
    current_prolog_flag(Flag, Old),
    setup_call_cleanup(set_prolog_flag(Flag, Value), once(Goal), set_prolog_flag(Flag, Old)).

case(current_prolog_flag(bounded, Value), det(Value == false)).
case(current_prolog_flag(integer_rounding_function, Value), det(Value == toward_zero)).
case(current_prolog_flag(double_quotes, Value), det(Value == codes)).
case(current_prolog_flag(debug, Value), det(Value == off)).
case(current_prolog_flag(dialect, Value), det(Value == sidetrack)).
case(current_prolog_flag(version, Value), det(integer(Value))).
case((current_prolog_flag(Flag, Value), Flag == unknown), all(Value, [error])).
case(current_prolog_flag(5, _), error(type_error(atom, 5))).
case(current_prolog_flag(warning, _), error(domain_error(prolog_flag, warning))).

case(with_flag(debug, on, current_prolog_flag(debug, Value)), true(Value == on)).
case(with_flag(debug, true, current_prolog_flag(debug, Value)), true(Value == on)).
iso_case(set_prolog_flag(debug, true), error(domain_error(flag_value, debug+true))).
case(with_flag(double_quotes, chars, term_to_atom(Term, '"ab"')), true(Term == [a, b])).
case(with_flag(unknown, fail, unheard_of), false).
case(with_flag(unknown, fail, source_file(_)), true).
case(unheard_of(1), throws(error(existence_error(procedure, unheard_of/1), unheard_of/1))).
case(other:unheard_of, error(existence_error(procedure, other:unheard_of/0))).

case(set_prolog_flag(_, off), error(instantiation_error)).
case(set_prolog_flag(debug, _), error(instantiation_error)).
case(set_prolog_flag(5, decimals), error(type_error(atom, 5))).
case(set_prolog_flag(date, today), error(domain_error(prolog_flag, date))).
case(set_prolog_flag(debug, trace), error(domain_error(flag_value, debug+trace))).
case(set_prolog_flag(max_arity, 40), error(permission_error(modify, flag, max_arity))).
case(set_prolog_flag(bounded, true), error(permission_error(modify, flag, bounded))).
case(set_prolog_flag(bounded, a), error(domain_error(flag_value, bounded+a))).
case(set_prolog_flag(occurs_check, true), error(domain_error(flag_value, occurs_check+true))).

case((create_prolog_flag(colour, red, []), set_prolog_flag(colour, blue),
      create_prolog_flag(colour, green, [keep(true)]), current_prolog_flag(colour, Value)),
     det(Value == blue)).
case((create_prolog_flag(level, 1, [type(integer)]), set_prolog_flag(level, high)),
     error(domain_error(flag_value, level+high))).
