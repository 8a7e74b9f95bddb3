% The command `sidetrack bsl`.

:- module(bsl_command, [main/1]).

:- use_module(program).
:- use_module(solutions).

% option(Word, Option, Help). The argument of an option names the value that it takes.
option('--count', count, 'Print only the number of solutions').
option('--first', first, 'Stop at the first solution').
option('--seed', seed('N'), 'Break the ties of H in another way (default 0)').
option('-D', define('NAME=VALUE'), 'Replace the value in a dc or dx; may be repeated').
option('--native', native, 'Translate to C, build that with $CC or cc, and run it').
option('--unchecked', unchecked, 'Leave the checks on subscripts and arithmetic out of the C').
option('--output', output('FILE'), 'Build a native executable, and keep it instead of running it').
option('--emit-c', emit_c, 'Print the C').
option('--emit-prolog', emit_prolog, 'Print the clauses that the engine would run').
option('--logic', logic, 'Print the first-order reading').
option('--help', help, 'Print this').

%! main(+Arguments)
%  Does what the command line asks, and halts.
main(Arguments) :-
    parse(Arguments, Files, InOrder),
    reverse(InOrder, LastFirst),
    with_default_seed(LastFirst, Options),
    (   memberchk(help, Options) -> print_help
    ;   Files = [File] -> require_file(File), check_combination(File, Options), run(File, Options)
    ;   Files == [] -> refuse('bsl needs a FILE', [])
    ;   refuse('bsl takes only one FILE', [])
    ).

parse([], [], []).
parse([Word|Words], Files, Options) :-
    (   Word == '-h'
    ->  parse(['--help'|Words], Files, Options)
    ;   option(Word, Pattern, _)
    ->  take_option(Pattern, Word, Words, Option, Rest),
        Options = [Option|Others],
        parse(Rest, Files, Others)
    ;   option(Name, Pattern, _), compound(Pattern),
        ( Name == '-D' -> Prefix = Name ; atom_concat(Name, =, Prefix) ),
        atom_concat(Prefix, Value, Word)
    ->  parse([Name, Value|Words], Files, Options)
    ;   sub_atom(Word, 0, _, _, -)
    ->  refuse('there is no option ~w', [Word])
    ;   Files = [Word|Others],
        parse(Words, Others, Options)
    ).

take_option(Pattern, Word, Words, Option, Rest) :-
    (   atom(Pattern) -> Option = Pattern, Rest = Words
    ;   Words = [Text|Rest], option_value(Pattern, Text, Option) -> true
    ;   Pattern = seed(_) -> refuse('--seed takes a whole number from 0 to 2147483647', [])
    ;   arg(1, Pattern, Wanted), refuse('~w takes ~w', [Word, Wanted])
    ).

option_value(seed(_), Text, seed(Seed)) :-
    atom_number(Text, Seed),
    integer(Seed),
    between(0, 0x7fffffff, Seed).
option_value(output(_), File, output(File)).
option_value(define(_), Text, define(Name, Value)) :-
    sub_atom(Text, Before, _, After, =),
    sub_atom(Text, 0, Before, _, Name),
    sub_atom(Text, _, After, 0, Value).

require_file(File) :-
    (   exists_file(File)
    ->  true
    ;   format(user_error, 'sidetrack: there is no file ~w~n', [File]), halt(1)
    ).

check_combination(File, Options) :-
    (   memberchk(output(Executable), Options), exists_file(Executable), same_file(Executable, File)
    ->  refuse('--output would overwrite the program ~w', [File])
    ;   memberchk(unchecked, Options),
        \+ ( member(Option, [native, emit_c, output(_)]), memberchk(Option, Options) )
    ->  refuse('--unchecked needs --native; the engine always checks', [])
    ;   memberchk(native, Options), \+ current_prolog_flag(strategy, chronological)
    ->  refuse('--strategy is for the engine; a native program backtracks chronologically', [])
    ;   true
    ).

refuse(Format, Arguments) :-
    format(user_error, 'sidetrack: ', []),
    format(user_error, Format, Arguments),
    format(user_error, '~nTry \'sidetrack bsl --help\'.~n', []),
    halt(2).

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

print_help :-
    format('Run a BSL program, and print the main variable of each solution.~n', []),
    format('Usage: sidetrack bsl FILE [OPTION]...~n~nOptions:~n', []),
    forall(option(Word, Pattern, Help),
           ( ( Pattern =.. [_, Value] -> true ; Value = '' ),
             format('  ~w ~w~t~24|~w~n', [Word, Value, Help]) )),
    format('~nOn the engine, --strategy, --index and --memory-limit work as for Prolog.~n', []).
