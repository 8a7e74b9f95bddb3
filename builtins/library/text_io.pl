% Writing to and reading from text in memory, by the names of Quintus, SICStus and GNU Prolog.

:- module(text_io, [
       write_to_atom/2, writeq_to_atom/2, write_canonical_to_atom/2, print_to_atom/2,
       write_term_to_atom/3, format_to_atom/3, sformat/2, sformat/3, format_to_codes/3,
       format_to_chars/3, write_to_codes/2, write_to_chars/2, with_output_to_codes/2,
       with_output_to_chars/2, read_from_atom/2, read_from_codes/2, read_from_chars/2,
       open_codes_stream/2, open_chars_stream/2]).

:- meta_predicate((
       with_output_to_codes(0, -), with_output_to_chars(0, -))).

%! write_to_atom(-Atom, @Term)
%  Atom is what write/1 writes.
write_to_atom(Atom, Term) :- with_output_to(atom(Atom), write(Term)).

%! writeq_to_atom(-Atom, @Term)
%  Atom is what writeq/1 writes.
writeq_to_atom(Atom, Term) :- with_output_to(atom(Atom), writeq(Term)).

%! write_canonical_to_atom(-Atom, @Term)
%  Atom is what write_canonical/1 writes.
write_canonical_to_atom(Atom, Term) :- with_output_to(atom(Atom), write_canonical(Term)).

%! print_to_atom(-Atom, @Term)
%  Atom is what print/1 writes.
print_to_atom(Atom, Term) :- with_output_to(atom(Atom), print(Term)).

%! write_term_to_atom(-Atom, @Term, +Options)
%  Atom is what write_term/2 writes.
write_term_to_atom(Atom, Term, Options) :- with_output_to(atom(Atom), write_term(Term, Options)).

%! format_to_atom(-Atom, +Format, +Arguments)
%  Atom is what format/2 writes.
format_to_atom(Atom, Format, Arguments) :- format(atom(Atom), Format, Arguments).

%! sformat(-String, +Format)
%  String is what format/1 writes.
sformat(String, Format) :- format(string(String), Format, []).

%! sformat(-String, +Format, +Arguments)
%  String is what format/2 writes.
sformat(String, Format, Arguments) :- format(string(String), Format, Arguments).

%! format_to_codes(+Format, +Arguments, -Codes)
%  Codes is what format/2 writes. GNU Prolog's order, with Codes first, works too.
format_to_codes(Format, Arguments, Codes) :-
    (   var(Format)
    ->  format(codes(Format), Arguments, Codes)
    ;   format(codes(Codes), Format, Arguments)
    ).

%! format_to_chars(+Format, +Arguments, -Codes)
%  As format_to_codes/3: in Quintus, chars are codes. GNU Prolog's order gives characters.
format_to_chars(Format, Arguments, Codes) :-
    (   var(Format)
    ->  format(chars(Format), Arguments, Codes)
    ;   format(codes(Codes), Format, Arguments)
    ).

%! write_to_codes(@Term, -Codes)
%  Codes is what write/1 writes. GNU Prolog's order, with Codes first, works too.
write_to_codes(Term, Codes) :- write_either_way(codes, Term, Codes).

%! write_to_chars(@Term, -Codes)
%  As write_to_codes/2. GNU Prolog's order gives characters.
write_to_chars(Term, Codes) :- write_either_way(chars, Term, Codes).

write_either_way(Form, First, Second) :-
    (   var(First), nonvar(Second)
    ->  Sink =.. [Form, First],
        with_output_to(Sink, write(Second))
    ;   with_output_to(codes(Codes), write(First)),
        Second = Codes
    ).

%! with_output_to_codes(:Goal, -Codes)
%  Codes is what Goal writes.
with_output_to_codes(Goal, Codes) :- with_output_to(codes(Codes), Goal).

%! with_output_to_chars(:Goal, -Codes)
%  The same as with_output_to_codes/2.
with_output_to_chars(Goal, Codes) :- with_output_to(codes(Codes), Goal).

%! read_from_atom(+Atom, -Term)
%  Term is read from Atom.
read_from_atom(Atom, Term) :- read_term_from_atom(Atom, Term, []).

%! read_from_codes(+Codes, -Term)
%  Term is read from a list of codes.
read_from_codes(Codes, Term) :- atom_codes(Atom, Codes), read_from_atom(Atom, Term).

%! read_from_chars(+Chars, -Term)
%  Term is read from a list of characters or codes.
read_from_chars(Chars, Term) :- text_to_string(Chars, Text), term_string(Term, Text).

%! open_codes_stream(+Codes, -Stream)
%  Stream reads a list of codes.
open_codes_stream(Codes, Stream) :- text_to_string(Codes, Text), open_string(Text, Stream).

%! open_chars_stream(+Chars, -Stream)
%  Stream reads a list of characters or codes.
open_chars_stream(Chars, Stream) :- open_codes_stream(Chars, Stream).
