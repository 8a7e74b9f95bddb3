% Reading all of a stream or a file. read_line_to_codes/2 and read_line_to_string/2 are built in.

:- module(readutil,
          [ read_line_to_codes/3, read_stream_to_codes/2, read_stream_to_codes/3,
            read_file_to_codes/3, read_file_to_string/3, read_file_to_terms/3,
            phrase_from_file/2, phrase_from_file/3
          ]).

:- meta_predicate((phrase_from_file(//, +), phrase_from_file(//, +, +))).

%! read_line_to_codes(+Stream, -Codes, ?Tail)
%  Codes is the next line with its newline, followed by Tail. At the end of Stream, Tail is [].
read_line_to_codes(Stream, Codes, Tail) :-
    get_code(Stream, Code),
    (   Code =:= -1
    ->  Codes = [], Tail = []
    ;   Code =:= 0'\n
    ->  Codes = [Code|Tail]
    ;   Codes = [Code|Others],
        read_line_to_codes(Stream, Others, Tail)
    ).

%! read_stream_to_codes(+Stream, -Codes)
%  Codes is all that is left of Stream.
read_stream_to_codes(Stream, Codes) :- read_string(Stream, _, String), string_codes(String, Codes).

%! read_stream_to_codes(+Stream, -Codes, ?Tail)
%  Codes is all that is left of Stream, followed by Tail.
read_stream_to_codes(Stream, Codes, Tail) :-
    read_stream_to_codes(Stream, Read),
    append(Read, Tail, Codes).

%! read_file_to_string(+Spec, -String, +Options)
%  String is the text of a file. The options are those of absolute_file_name/3, and encoding, bom,
%  newline and type as for open/4.
read_file_to_string(Spec, String, Options) :-
    with_file(Spec, Options, Stream, read_string(Stream, _, String)).

%! read_file_to_codes(+Spec, -Codes, +Options)
%  As read_file_to_string/3, for a list of codes, which ends in Tail with the option tail(Tail).
read_file_to_codes(Spec, Codes, Options) :-
    with_file(Spec, Options, Stream, read_stream_to_codes(Stream, Read)),
    with_tail(Options, Read, Codes).

%! read_file_to_terms(+Spec, -Terms, +Options)
%  As read_file_to_codes/3, for the terms that read/2 finds in the file.
read_file_to_terms(Spec, Terms, Options) :-
    with_file(Spec, Options, Stream, read_terms(Stream, Read)),
    with_tail(Options, Read, Terms).

%! phrase_from_file(:Body, +Spec)
%  The grammar body describes the codes of the file.
phrase_from_file(Body, Spec) :- phrase_from_file(Body, Spec, []).

%! phrase_from_file(:Body, +Spec, +Options)
%  As phrase_from_file/2, with the options of read_file_to_codes/3.
phrase_from_file(Body, Spec, Options) :-
    read_file_to_codes(Spec, Codes, Options),
    phrase(Body, Codes).

read_terms(Stream, Terms) :-
    read_term(Stream, Term, []),
    (   Term == end_of_file
    ->  Terms = []
    ;   Terms = [Term|Others],
        read_terms(Stream, Others)
    ).

with_tail(Options, Read, List) :-
    ( memberchk(tail(Tail), Options) -> append(Read, Tail, List) ; List = Read ).

with_file(Spec, Options, Stream, Goal) :-
    must_be(list, Options),
    include(ground, Options, Given),
    partition(is_open_option, Given, OpenOptions, SearchOptions),
    absolute_file_name(Spec, Path, [access(read)|SearchOptions]),
    setup_call_cleanup(open(Path, read, Stream, OpenOptions), Goal, close(Stream)).

is_open_option(encoding(_)).
is_open_option(bom(_)).
is_open_option(newline(_)).
is_open_option(type(_)).
