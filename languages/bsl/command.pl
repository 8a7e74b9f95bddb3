% The command `sidetrack bsl`.

:- module(bsl_command, [main/1]).

:- use_module(library(subcommand)).
:- use_module(program).
:- use_module(solutions).

usage('sidetrack bsl FILE [OPTION]...',
      [ 'Runs a BSL program, and prints the main variable of each solution.',
        '',
        '  --count         Print only the number of solutions',
        '  --first         Stop at the first solution',
        '  --seed N        Break the ties of H in another way (default 0)',
        '  -D NAME=VALUE   Replace the value in a dc or dx; may be repeated',
        '  --native        Translate to C, build that with $CC or cc, and run it',
        '  --unchecked     Leave the checks on subscripts and arithmetic out of the C',
        '  --output FILE   Build a native executable, and keep it instead of running it',
        '  --emit-c        Print the C',
        '  --emit-prolog   Print the clauses that the engine would run',
        '  --logic         Print the first-order reading',
        '',
        'On the engine, --strategy, --index and --memory-limit work as for Prolog.' ]).

switch('--count', count).
switch('--first', first).
switch('--native', native).
switch('--unchecked', unchecked).
switch('--emit-c', emit_c).
switch('--emit-prolog', emit_prolog).
switch('--logic', logic).

%! main(+Arguments)
%  Does what the command line asks, and halts.
main(Arguments) :-
    usage(Synopsis, Help),
    findall(flag(Word), switch(Word, _), Flags),
    parse_arguments(Arguments, [value('--seed'), value('-D'), value('--output')|Flags],
                    Synopsis-Help, Files, Given),
    maplist(option, Given, InOrder),
    reverse(InOrder, LastFirst),
    with_default_seed(LastFirst, Options),
    ( Files = [File] -> true ; refuse('name one file', []) ),
    require_file(File),
    check_combination(File, Options),
    run(File, Options).

option(Word-true, Option) :- switch(Word, Option), !.
option('--output'-File, output(File)).
option('--seed'-Text, seed(Seed)) :-
    (   atom_number(Text, Seed), integer(Seed), between(0, 0x7fffffff, Seed) -> true
    ;   refuse('--seed takes a whole number from 0 to 2147483647', [])
    ).
option('-D'-Text, define(Name, Value)) :-
    (   atomic_list_concat([Name, Value], =, Text), Value \== '' -> true
    ;   refuse('-D takes NAME=VALUE', [])
    ).

require_file(File) :-
    (   access_file(File, exist), \+ exists_directory(File)
    ->  true
    ;   format(user_error, 'sidetrack: there is no file ~w~n', [File]), halt(1)
    ).

check_combination(File, Options) :-
    (   memberchk(output(Executable), Options), exists_file(Executable), same_file(Executable, File)
    ->  refuse('--output would overwrite the program ~w', [File])
    ;   memberchk(unchecked, Options), \+ makes_c(Options)
    ->  refuse('--unchecked needs --native; the engine always checks', [])
    ;   makes_c(Options), \+ current_prolog_flag(strategy, chronological)
    ->  refuse('--strategy is for the engine; a native program backtracks chronologically', [])
    ;   true
    ).

makes_c(Options) :- member(Option, [native, emit_c, output(_)]), memberchk(Option, Options), !.

refuse(Format, Arguments) :- usage(Synopsis, _), usage_error(Synopsis, Format, Arguments).

run(File, Options) :-
    (   member(Option, Options), memberchk(Option, [logic, emit_c, emit_prolog, output(_)])
    ->  read_program(File, Options, Program),
        translate(Option, Program, Options)
    ;   print_solutions(File, Options, Status),
        ( Status =:= 1 -> format(user_error, 'There is no solution.~n', []) ; true ),
        halt(Status)
    ).

translate(logic, Program, _) :-
    use_module(library(bsl/logic), []),
    bsl_logic:write_logic(Program).
translate(emit_c, Program, Options) :-
    use_module(library(bsl/c_program), []),
    bsl_c_program:write_c_program(user_output, Program, Options).
translate(output(Executable), Program, Options) :-
    use_module(library(bsl/native), []),
    bsl_native:build_native(Program, Options, Executable).
translate(emit_prolog, Program, Options) :-
    use_module(library(bsl/clauses), []),
    memberchk(seed(Seed), Options),
    bsl_clauses:program_clauses(Program, Seed, Clauses),
    portray_clause((:- use_module(library(bsl/runtime), []))),
    forall(member(clause(Term, Names, _), Clauses),
           portray_clause(user_output, Term, [variable_names(Names)])).
