% sidetrack dural: loads DURAL programs and runs their goal statements.

:- module(dural_command, [main/1]).

:- use_module(library(subcommand)).
:- use_module(reader).

:- dynamic(named_file/1).               % It is DURAL, whatever its extension.

usage('sidetrack dural FILE... [-g STATEMENT]... [--strategy SPEC] [--index NAME]',
      [ 'Loads each file, and runs its goal statements in order. A file whose name ends in .pl',
        'is Prolog, and any other is DURAL.',
        '',
        '  -g STATEMENT   Run this afterwards, as in -g \'-(ADD 2 3 *Z) +(ANS *Z)\'',
        '',
        'The exit code is 1 after an error, or if a goal statement cannot be proved.' ]).

main(Arguments) :-
    usage(Synopsis, Help),
    parse_arguments(Arguments, [value('-g')], Synopsis-Help, Files, Options),
    ( Files-Options == []-[] -> usage_error(Synopsis, 'name a file', []) ; true ),
    without_errors(maplist(load, Files)),
    forall(member(_-Text, Options), without_errors(run_argument(Text))),
    \+ abnormal_termination.

load(File) :-
    (   file_name_extension(_, pl, File)
    ->  consult(user:File)
    ;   ( \+ exists_file(File), file_name_extension(File, dural, Name), exists_file(Name) -> true
        ; Name = File
        ),
        absolute_file_name(Name, Path),
        assertz(named_file(Path)),
        consult(user:Name)
    ).

user:source_reader(_, dural_reader:next_term) :-
    once('$reading'(Path, _)),
    dural_command:named_file(Path).

run_argument(Text) :-
    ( run_text(Text, user) -> true ; print_message(warning, dural(abnormal_termination)), fail ).
