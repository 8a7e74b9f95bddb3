% Building a program with the system's C compiler, and running it.

:- module(bsl_native, [build_native/3, run_native/4]).

:- use_module(c_program).

:- meta_predicate(in_new_folder(1)).
:- multifile(prolog:error_message//1).

prolog:error_message(bsl_compiler(missing(Compiler))) -->
    ['Native BSL needs a C compiler, and `~w\' was not found.'-[Compiler], nl,
     'Install GCC or Clang, or name one in the environment variable CC, or leave out --native.'].
prolog:error_message(bsl_compiler(failed(Compiler, Status))) -->
    ['The C compiler `~w\' failed with status ~d.'-[Compiler, Status], nl,
     '--emit-c shows what it was given.'].

%! build_native(+Program, +Options, +Executable)
%  Makes the file Executable. The options are those of write_c_program/3, and optimization(Level).
build_native(Program, Options, Executable) :- in_new_folder(build(Program, Options, Executable)).

build(Program, Options, Executable, Folder) :-
    setting('CC', cc, Compiler),
    ( memberchk(optimization(Level), Options) -> true ; Level = 2 ),
    atomic_list_concat(['-O', Level], Optimization),
    setting('CFLAGS', Optimization, Flags),
    % As for make, CC may hold options as well.
    format(atom(Search), 'set -- ~w; command -v "$1" >/dev/null', [Compiler]),
    ( shell(Search) -> true ; throw(error(bsl_compiler(missing(Compiler)), _)) ),
    directory_file_path(Folder, 'program.c', Source),
    setup_call_cleanup(open(Source, write, Stream), write_c_program(Stream, Program, Options),
                       close(Stream)),
    maplist(shell_word, [Executable, Source], [Output, Input]),
    format(atom(Command), '~w -w ~w -pthread -o ~w ~w', [Compiler, Flags, Output, Input]),
    shell_in(Folder, Command, Status),
    ( Status =:= 0 -> true ; throw(error(bsl_compiler(failed(Compiler, Status)), _)) ).

setting(Variable, Default, Value) :-
    ( getenv(Variable, Given), Given \== '' -> Value = Given ; Value = Default ).

%! run_native(+Program, +Options, +Output, -Status)
%  Builds and runs the program. Output is standard_output, or codes(Codes) to keep what it prints.
run_native(Program, Options, Output, Status) :-
    in_new_folder(run(Program, Options, Output, Status)).

run(Program, Options, Output, Status, Folder) :-
    directory_file_path(Folder, program, Executable),
    build(Program, Options, Executable, Folder),
    shell_word(Executable, Word),
    (   Output = codes(Codes)
    ->  directory_file_path(Folder, output, File),
        shell_word(File, Target),
        atomic_list_concat([Word, >, Target], ' ', Command),
        shell_in(Folder, Command, Status),
        read_file_to_codes(File, Codes, [])
    ;   shell_in(Folder, Word, Status)
    ).

% An interrupt ends this process at once, so the shell has to remove the folder then.
shell_in(Folder, Command, Status) :-
    shell_word(Folder, Word),
    format(atom(Script), 'folder=~w; trap \'rm -rf "$folder"\' HUP INT TERM; ~w', [Word, Command]),
    shell(Script, Status).

shell_word(Text, Word) :-
    atomic_list_concat(Parts, '\'', Text),
    atomic_list_concat(Parts, '\'\\\'\'', Inside),
    atomic_list_concat(['\'', Inside, '\''], Word).

in_new_folder(Goal) :-
    tmp_file(bsl, Folder),
    setup_call_cleanup(make_directory(Folder), once(call(Goal, Folder)), remove_folder(Folder)).

remove_folder(Folder) :- \+ exists_directory(Folder), !.
remove_folder(Folder) :-
    directory_files(Folder, Names),
    forall(( member(Name, Names), directory_file_path(Folder, Name, File), exists_file(File) ),
           delete_file(File)),
    delete_directory(Folder).
