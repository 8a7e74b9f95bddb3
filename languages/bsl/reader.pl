% Lets consult/1 load a .bsl file, as the clauses of its translation.

:- module(bsl_reader, [load_clauses/2]).

:- use_module(clauses).
:- use_module(program).

:- dynamic(pending/2).                  % Stream, clause(Term, VariableNames, Line)
:- multifile(user:source_reader/2).

user:source_reader(bsl, bsl_reader:next_clause).

% The loader asks for one clause at a time, so that each can have a line of its own.
next_clause(Stream, Term, Names, Line) :-
    (   pending(Stream, _)
    ->  true
    ;   prolog_load_context(file, File),
        read_program(Stream, File, [], Program),
        program_clauses(Program, 0, Clauses),
        queue(Stream, Clauses)
    ),
    retract(pending(Stream, clause(Term, Names, Line))),
    !.

queue(Stream, Clauses) :-
    forall(member(Clause, Clauses), assertz(pending(Stream, Clause))),
    assertz(pending(Stream, clause(end_of_file, [], 0))).

%! load_clauses(+File, +Clauses)
%  Loads into module user the clauses that File has already been translated to.
load_clauses(File, Clauses) :-
    absolute_file_name(File, Path),
    ( file_name_extension(_, bsl, Path) -> Source = Path ; atom_concat(Path, '.bsl', Source) ),
    setup_call_cleanup(open_string("", Stream),
                       ( queue(Stream, Clauses), load_files(user:Source, [stream(Stream)]) ),
                       ( retractall(pending(Stream, _)), close(Stream) )).
