% Just enough of the predicates that the cases use on the side, and that GNU Prolog lacks.

% The current directory is a scratch one.
tmp_file(Stem, File) :-
    g_inc(oracle_files, Number),
    format_to_atom(Name, '~a_~d', [Stem, Number]),
    absolute_file_name(Name, File).

read_file_to_codes(File, Bytes, _) :-
    open(File, read, Stream, [type(binary)]),
    oracle_bytes(Stream, Bytes),
    close(Stream).

oracle_bytes(Stream, Bytes) :-
    get_byte(Stream, Byte),
    ( Byte =:= -1 -> Bytes = [] ; Bytes = [Byte|More], oracle_bytes(Stream, More) ).

open_string(Text, Stream) :-
    tmp_file(text, File),
    open(File, write, Out),
    write(Out, Text),
    close(Out),
    open(File, read, Stream).

atom_to_term(Text, Term, Names) :-
    atom_concat(Text, '\n.', Clause),
    read_term_from_atom(Clause, Term, [variable_names(Names)]).

% For the first answer only.
setup_call_cleanup(Setup, Goal, Cleanup) :-
    once(Setup),
    ( catch(Goal, Ball, true) -> Succeeded = true ; Succeeded = false ),
    once(Cleanup),
    ( nonvar(Ball) -> throw(Ball) ; Succeeded == true ).
