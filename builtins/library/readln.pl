% Reading a line as a list of words, for programs that hold a dialogue.

:- module(readln, [readln/1]).

%! readln(-Words)
%  Words has the words, numbers and punctuation marks on the next line of the current input. At the
%  end of the input it is [end_of_file].
readln(Words) :-
    current_input(Stream),
    read_line_to_codes(Stream, Codes),
    ( is_list(Codes) -> phrase(words(Found), Codes) ; Found = [end_of_file] ),
    Words = Found.

words(Words) --> [Code], { code_type(Code, space) }, !, words(Words).
words([Word|Words]) --> word(Word), !, words(Words).
words([]) --> [].

word(Number) -->
    run(digit, Whole),
    ( ".", run(digit, Fraction) -> { append(Whole, [0'.|Fraction], Codes) } ; { Codes = Whole } ),
    { number_codes(Number, Codes) }.
word(Name) --> run(csym, Codes), { atom_codes(Name, Codes) }.
word(Mark) --> [Code], { char_code(Mark, Code) }.

% As many codes of the type as there are, and at least one.
run(Type, [Code|Codes]) -->
    [Code],
    { code_type(Code, Type) },
    ( run(Type, Codes) -> [] ; { Codes = [] } ).
