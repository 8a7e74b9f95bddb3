% Gathering the manual from the rows of the C++ built-ins and the `%!` comments of the embedded
% source. Part of library(help).

:- dynamic(known_entry/1).

% Entry is entry(Name/Arity, section(Kind, Title), Template, Text). Kind is core, library, functions
% or flags; a flag has the arity `flag`.
manual(Entry) :-
    (   known_entry(_)
    ->  true
    ;   '$index_libraries',
        '$plainly'(findall(Found, source_entry(Found), Entries)),
        forall(member(Found, Entries), assertz(known_entry(Found)))
    ),
    known_entry(Entry).

source_entry(entry(Indicator, section(core, built_in), Template, Text)) :-
    '$builtin_help'(Rows),
    msort(Rows, Sorted),
    member(Indicator-Help, Sorted),
    once(atomic_list_concat([Template|Pieces], ': ', Help)),
    atomic_list_concat(Pieces, ': ', Text).
source_entry(entry(Indicator, section(Kind, Title), Template, Text)) :-
    documented_file(Kind, Path, Title),
    file_lines(Path, Lines),
    doc_comment(Lines, Template, Text),
    template_indicator(Template, Named),
    ( sub_atom(Template, _, _, 0, '...)') -> any_arity(Named, Indicator) ; Indicator = Named ),
    is_public(Kind, Indicator).
source_entry(entry(Name/Arity, section(functions, functions), Template, Text)) :-
    function(Pattern, Text),
    functor(Pattern, Name, Arity),
    Pattern =.. [_|Arguments],
    (   Arguments = [Left, Right], operator_function(Name)
    ->  atomic_list_concat([Left, Name, Right], ' ', Template)
    ;   format(atom(Template), '~W', [Pattern, [ignore_ops(true), spacing(next_argument)]])
    ).
source_entry(entry(Name/flag, section(flags, flags), Name, Text)) :- flag_help(Name, Text).

operator_function(Name) :- memberchk(Name, [+, -, *, /, //, **, ^, <<, >>, /\, \/, mod, rem, div]).

documented_file(Kind, Path, Title) :-
    ( Kind = core, '$core_paths'(Paths) ; Kind = library, '$library_paths'(Paths) ),
    msort(Paths, Sorted),
    member(Path, Sorted),
    file_name_extension(Stem, _, Path),
    (   Kind == core
    ->  file_base_name(Stem, Title)
    ;   % A file in a library's own folder is part of that library.
        file_directory_name(Path, Folder),
        file_name_extension(Folder, pl, Owner),
        '$library_exists'(Owner)
    ->  Title = Folder
    ;   Title = Stem
    ).

any_arity(Name/Written, Name/Arity) :- Least is Written - 1, between(Least, 12, Arity).

is_public(core, Name/_) :- \+ sub_atom(Name, 0, _, _, $).
is_public(library, Name/Arity) :-
    is_public(core, Name/Arity),
    once('$autoloadable'(Name, Arity, _)).

file_lines(Path, Lines) :-
    setup_call_cleanup('$open_library'(Path, Stream), read_string(Stream, _, Source),
                       close(Stream)),
    split_string(Source, "\n", "", Lines).

% Several templates in a row share the text that follows them.
doc_comment(Lines, Template, Text) :-
    append(_, [Line|Following], Lines),
    string_concat('%! ', Rest, Line),
    atom_string(Template, Rest),
    comment_text(Following, Pieces),
    atomic_list_concat(Pieces, ' ', Text).

comment_text(Lines, Pieces) :-
    (   Lines = [Line|Others], string_concat('%  ', Piece, Line)
    ->  Pieces = [Piece|More],
        comment_text(Others, More)
    ;   Lines = [Line|Others], string_concat('%! ', _, Line)
    ->  comment_text(Others, Pieces)
    ;   Pieces = []
    ).

% A template is taken apart by hand: its modes are no operators, and the program may have changed
% those that there are.
template_indicator(Template, Name/Arity) :-
    (   atom_concat(Head, //, Template), Head \== '' -> Extra = 2 ; Head = Template, Extra = 0 ),
    (   sub_atom(Head, Before, 1, After, '(')
    ->  sub_atom(Head, 0, Before, _, Spelling),
        sub_atom(Head, _, After, 0, Arguments),
        atom_chars(Arguments, Chars),
        foldl(count_argument, Chars, 0-1, _-Count)
    ;   Spelling = Head,
        Count = 0
    ),
    ( atomic_list_concat(['', Quoted, ''], '\'', Spelling) -> Name = Quoted ; Name = Spelling ),
    Arity is Count + Extra.

count_argument(Char, Depth-Count, NewDepth-NewCount) :-
    (   memberchk(Char, ['(', '[']) -> NewDepth is Depth + 1
    ;   memberchk(Char, [')', ']']) -> NewDepth is Depth - 1
    ;   NewDepth = Depth
    ),
    ( Char == (','), Depth =:= 0 -> NewCount is Count + 1 ; NewCount = Count ).
