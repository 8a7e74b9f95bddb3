% sidetrack first-order: prints the compiled program, as plain Prolog.

:- module(first_order_command, [main/1]).

:- use_module(library(subcommand)).
:- use_module(loading).

usage('sidetrack first-order FILE [--disequality KIND]',
      [ 'Compiles the all/2, exist/2 and not/1 of FILE, and prints a plain Prolog program.',
        '',
        '  --disequality KIND   What to do where two terms may or may not come to differ:',
        '                       test   fail (the default)',
        '                       warn   fail, with a warning',
        '                       error  raise an error',
        '                       delay  wait; needs when/2' ]).

main(Arguments) :-
    usage(Synopsis, Help),
    parse_arguments(Arguments, [value('--disequality')], Synopsis-Help, Files, Options),
    ( Files = [File] -> true ; usage_error(Synopsis, 'name one file', []) ),
    forall(member('--disequality'-Kind, Options), set_disequality(Kind, Synopsis)),
    % What the files that it loads may print is no part of the program.
    without_errors(with_output_to(string(_), compile_file(File, Disequality, Own-Generated))),
    remove_prefix_operators,
    file_base_name(File, Name),
    format('% Compiled from ~w by the first order compiler.~n', [Name]),
    foldl(print_clause, Own, none, _),
    (   Generated == [] -> true
    ;   format('~n% Closures (all_), continuations (cont_) and parts of formulas.~n'),
        foldl(print_clause, Generated, none, _)
    ),
    forall(runtime_file(Disequality, Path), print_library(Path)).

set_disequality(Kind, Synopsis) :-
    (   disequality_kind(Kind)
    ->  set_prolog_flag(first_order_disequality, Kind)
    ;   usage_error(Synopsis, '--disequality takes test, warn, error or delay, not ~w', [Kind])
    ).

% ISO Prolog does not have dynamic and its kin as operators.
remove_prefix_operators :- forall(current_op(1150, fx, Name), op(0, fx, Name)).

% A blank line goes before each predicate.
print_clause(clause(Term, Names, _), Previous, Key) :-
    ( Term = (Head :- _) -> true ; Head = Term ),
    functor(Head, Name, Arity),
    Key = Name/Arity,
    ( Key == Previous -> true ; nl ),
    portray_clause(user_output, Term, [variable_names(Names)]).

runtime_file(warn, 'first_order/runtime/check.pl').
runtime_file(error, 'first_order/runtime/check.pl').
runtime_file(delay, 'first_order/runtime/delay.pl').

print_library(Path) :-
    setup_call_cleanup('$open_library'(Path, Stream), read_string(Stream, _, Text), close(Stream)),
    format('~n~w', [Text]).
