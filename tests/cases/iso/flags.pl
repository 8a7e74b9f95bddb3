% ISO 13211-1, 7.11 (flags) and 8.17 (setting and reading them).

% Runs Goal once while Flag has Value.
with_flag(Flag, Value, Goal) :-
    current_prolog_flag(Flag, Old),
    set_prolog_flag(Flag, Value),
    ( catch(Goal, Ball, true) -> Succeeded = true ; Succeeded = false ),
    set_prolog_flag(Flag, Old),
    ( nonvar(Ball) -> throw(Ball) ; Succeeded == true ).

% 8.17.1 set_prolog_flag/2
iso_case(with_flag(unknown, fail, current_prolog_flag(unknown, V)), true(V == fail)).
iso_case(with_flag(unknown, fail, no_such_procedure), false).
iso_case(with_flag(unknown, warning, no_such_procedure), false).
iso_case(with_flag(unknown, error, no_such_procedure),
         error(existence_error(procedure, no_such_procedure/0))).
iso_case(with_flag(debug, on, current_prolog_flag(debug, V)), true(V == on)).
iso_case(with_flag(char_conversion, on, current_prolog_flag(char_conversion, V)), true(V == on)).
iso_case(with_flag(double_quotes, atom, current_prolog_flag(double_quotes, V)), true(V == atom)).
iso_case(with_flag(double_quotes, chars, current_prolog_flag(double_quotes, V)), true(V == chars)).
iso_case(set_prolog_flag(_, off), error(instantiation_error)).
iso_case(set_prolog_flag(debug, _), error(instantiation_error)).
iso_case(set_prolog_flag(5, decimals), error(type_error(atom, 5))).
iso_case(set_prolog_flag(f(x), on), error(type_error(atom, f(x)))).
iso_case(set_prolog_flag(date, 'July 1988'), error(domain_error(prolog_flag, date))).
iso_case(set_prolog_flag(debug, trace), error(domain_error(flag_value, debug+trace))).
iso_case(set_prolog_flag(unknown, 1), error(domain_error(flag_value, unknown+1))).
iso_case(set_prolog_flag(double_quotes, x), error(domain_error(flag_value, double_quotes+x))).
iso_case(set_prolog_flag(char_conversion, x), error(domain_error(flag_value, char_conversion+x))).
iso_case(set_prolog_flag(max_arity, 40), error(permission_error(modify, flag, max_arity))).
iso_case(set_prolog_flag(bounded, true), error(permission_error(modify, flag, bounded))).
iso_case(set_prolog_flag(max_integer, 9), error(permission_error(modify, flag, max_integer))).
iso_case(set_prolog_flag(min_integer, -9), error(permission_error(modify, flag, min_integer))).
iso_case(set_prolog_flag(integer_rounding_function, down),
         error(permission_error(modify, flag, integer_rounding_function))).

% 8.17.2 current_prolog_flag/2
iso_case(current_prolog_flag(debug, V), all(V, [off])).
iso_case(current_prolog_flag(debug, on), false).
iso_case(current_prolog_flag(unknown, V), all(V, [error])).
iso_case(current_prolog_flag(double_quotes, V), all(V, [codes])).
iso_case(current_prolog_flag(bounded, V), all(V, [false])).
iso_case(current_prolog_flag(integer_rounding_function, V), all(V, [toward_zero])).
iso_case(current_prolog_flag(char_conversion, V), true((V == on ; V == off))).
iso_case(current_prolog_flag(max_arity, V), true((integer(V), V >= 255))).
iso_case((current_prolog_flag(F, V), F == unknown), all(V, [error])).
iso_case((current_prolog_flag(F, _), \+ atom(F)), false).
iso_case(current_prolog_flag(5, _), error(type_error(atom, 5))).
iso_case(current_prolog_flag(1 + 2, flag), error(type_error(atom, 1 + 2))).
iso_case(current_prolog_flag(warning, _), error(domain_error(prolog_flag, warning))).
