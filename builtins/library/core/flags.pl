% The Prolog flags.

:- dynamic('$changed_flag'/2).          % Name, Value
:- dynamic('$created_flag'/2).          % Name, Type

% '$flag'(Name, Type, Home): Home is fixed(Value), initially(Value), engine, or a name of its own.
'$flag'(bounded, boolean, fixed(false)).
'$flag'(max_integer, integer, fixed(9223372036854775807)).
'$flag'(min_integer, integer, fixed(-9223372036854775808)).
'$flag'(integer_rounding_function, one_of([down, toward_zero]), fixed(toward_zero)).
'$flag'(char_conversion, switch, engine).
'$flag'(debug, switch, initially(off)).
'$flag'(max_arity, integer, max_arity).
'$flag'(unknown, one_of([error, fail, warning]), engine).
'$flag'(double_quotes, one_of([codes, chars, atom, string]), engine).
'$flag'(back_quotes, one_of([codes, chars, atom, string]), engine).
'$flag'(iso, boolean, engine).
'$flag'(strategy, term, strategy).
'$flag'(index, term, index).
'$flag'(max_procedure_arity, integer, fixed(1024)).
'$flag'(occurs_check, one_of([false]), initially(false)).
'$flag'(autoload, boolean, initially(true)).
'$flag'(verbose, one_of([normal, silent]), initially(normal)).
'$flag'(answer_write_options, write_options,
        initially([quoted(true), portray(true), numbervars(true), spacing(next_argument),
                   max_depth(200)])).
'$flag'(argv, term, initially([])).
'$flag'(dialect, atom, fixed(sidetrack)).
'$flag'(version, integer, version).
'$flag'(version_data, term, version_data).
% Portable programs ask for these, or set them to no effect.
'$flag'(unix, boolean, fixed(true)).
'$flag'(windows, boolean, fixed(false)).
'$flag'(threads, boolean, fixed(false)).
'$flag'(xref, boolean, fixed(false)).
'$flag'(optimise, boolean, initially(false)).
'$flag'(generate_debug_info, boolean, initially(true)).
'$flag'(verbose_load, term, initially(silent)).

% Flags of other systems, which their programs set or ask for in passing. ISO wants an error for an
% unknown flag, so these are named: each has no value until it is set, and then no effect.
'$is_foreign_flag'(Name) :-
    atom(Name),
    '$get_engine_flag'(iso, false),
    \+ '$known_flag'(Name, _, _),
    memberchk(Name, [agc_margin, allow_variable_name_as_functor, apple, arch, backtrace_depth,
                     character_escapes, color_term, compiling, cpu_count, debug_on_error,
                     debugger_print_options, debugger_write_options, discontiguous_warnings,
                     emulated_dialect, encoding, executable, fileerrors, float_format, gc, home,
                     language, last_call_optimisation, on_error, on_warning,
                     optimise_unify, pid, prefer_rationals, print_write_options, prolog_name,
                     prolog_version, redefine_warnings, report_error, single_var_warnings,
                     singleton_warning, stack_limit, strict_iso, suspicious_warning, syntax_errors,
                     table_space, toplevel_print_anon, toplevel_print_options, tty_control,
                     verbose_autoload]).

'$known_flag'(Name, Type, initially(false)) :- '$created_flag'(Name, Type).
'$known_flag'(Name, Type, Home) :- '$flag'(Name, Type, Home).

%! current_prolog_flag(?Flag, ?Value)
%  The flag has this value.
current_prolog_flag(Name, Value) :-
    (   var(Name)
    ->  '$known_flag'(Name, _, Home)
    ;   '$known_flag'(Name, _, Known)
    ->  Home = Known
    ;   \+ '$is_foreign_flag'(Name),
        '$find_flag'(Name, current_prolog_flag/2, _, Home)
    ),
    '$flag_value'(Home, Name, Current),
    Value = Current.

'$find_flag'(Name, Culprit, Type, Home) :-
    (   \+ atom(Name) -> throw(error(type_error(atom, Name), context(Culprit, _)))
    ;   '$known_flag'(Name, Type, Home) -> true
    ;   throw(error(domain_error(prolog_flag, Name), context(Culprit, _)))
    ).

'$flag_value'(fixed(Value), _, Value).
'$flag_value'(initially(Default), Name, Value) :-
    ( '$changed_flag'(Name, Changed) -> Value = Changed ; Value = Default ).
'$flag_value'(engine, Name, Value) :- '$get_engine_flag'(Name, Value).
'$flag_value'(strategy, _, Value) :- '$get_strategy'(Value).
'$flag_value'(index, _, Value) :- '$get_index'(Value).
'$flag_value'(max_arity, _, Value) :- '$max_arity'(Value).
'$flag_value'(version, _, Value) :-
    '$version'(Major, Minor, Patch),
    Value is Major * 10000 + Minor * 100 + Patch.
'$flag_value'(version_data, _, sidetrack(Major, Minor, Patch, [])) :-
    '$version'(Major, Minor, Patch).

%! set_prolog_flag(+Flag, +Value)
%  Changes a flag.
set_prolog_flag(Name, Given) :-
    Context = context(set_prolog_flag/2, _),
    ( nonvar(Name), nonvar(Given) -> true ; throw(error(instantiation_error, Context)) ),
    ( '$is_foreign_flag'(Name) -> assertz('$created_flag'(Name, term)) ; true ),
    '$find_flag'(Name, set_prolog_flag/2, Type, Home),
    (   '$flag_accepts'(Type, Given, Value) -> true
    ;   throw(error(domain_error(flag_value, Name+Given), Context))
    ),
    (   '$change_flag'(Home, Name, Value) -> true
    ;   throw(error(permission_error(modify, flag, Name), Context))
    ).

'$flag_accepts'(term, Value, Value).
'$flag_accepts'(write_options, Value, Value) :-
    catch(with_output_to(atom(_), write_term([], Value)), error(_, _), fail).
'$flag_accepts'(atom, Value, Value) :- atom(Value).
'$flag_accepts'(integer, Value, Value) :- integer(Value).
'$flag_accepts'(float, Value, Value) :- float(Value).
'$flag_accepts'(boolean, Value, Value) :- memberchk(Value, [true, false]).
'$flag_accepts'(one_of(Values), Value, Value) :- memberchk(Value, Values).
'$flag_accepts'(switch, Value, Value) :- memberchk(Value, [on, off]).
'$flag_accepts'(switch, Boolean, Value) :-
    '$get_engine_flag'(iso, false),
    memberchk(Boolean-Value, [true-on, false-off]).

'$change_flag'(initially(_), Name, Value) :-
    retractall('$changed_flag'(Name, _)),
    assertz('$changed_flag'(Name, Value)).
'$change_flag'(engine, Name, Value) :- '$set_engine_flag'(Name, Value).
'$change_flag'(strategy, _, Value) :- '$set_strategy'(Value).
'$change_flag'(index, _, Value) :- '$set_index'(Value).

%! create_prolog_flag(+Flag, +Value, +Options)
%  Makes a flag of the program's own. The options are type(Type), for boolean, atom, integer, float
%  or term, and keep(true), which leaves the value of a flag that exists already.
create_prolog_flag(Name, Value, Options) :-
    must_be(atom, Name),
    must_be(nonvar, Value),
    must_be(list, Options),
    (   '$known_flag'(Name, _, _)
    ->  ( memberchk(keep(true), Options) -> true ; set_prolog_flag(Name, Value) )
    ;   ( memberchk(type(Type), Options) -> true ; Type = term ),
        must_be(oneof([boolean, atom, integer, float, term]), Type),
        ( '$flag_accepts'(Type, Value, _) -> true ; domain_error(flag_value, Name+Value) ),
        assertz('$created_flag'(Name, Type)),
        assertz('$changed_flag'(Name, Value))
    ).
