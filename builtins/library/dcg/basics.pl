% Grammar rules for the small change of parsing lists of character codes. The number rules also
% generate text when their argument is bound.

:- module(dcg_basics, [
       string//1, string_without//2, remainder//1, eos//0, eol//0, white//0, whites//0, blank//0,
       blanks//0, blanks_to_nl//0, nonblank//1, nonblanks//1, alpha_to_lower//1, csym//1, csymf//1,
       digit//1, digits//1, integer//1, float//1, number//1, xdigit//1, xdigits//1, xinteger//1,
       atom//1, prolog_var_name//1, prolog_symbol//1]).

%! string(-Codes)//
%  Any codes, the fewest first.
string([]) --> [].
string([Code|Codes]) --> [Code], string(Codes).

%! string_without(+Stops, -Codes)//
%  As many codes as possible that are not in Stops, a list of codes or a string.
string_without(Stops, Codes) -->
    { string(Stops) -> string_codes(Stops, StopCodes) ; StopCodes = Stops },
    longest(code_outside(StopCodes), Codes).

code_outside(Stops, Code) --> [Code], { \+ memberchk(Code, Stops) }.

longest(Rule, [Item|Items]) --> call(Rule, Item), !, longest(Rule, Items).
longest(_, []) --> [].

code_of_type(Type, Code) --> [Code], { nonvar(Code), code_type(Code, Type) }.

%! remainder(-Codes)//
%  All the rest of the input.
remainder(Codes, Codes, []).

%! eos//
%  The end of the input.
eos([], []).

%! eol//
%  The end of a line or of the input.
eol --> ( [0'\n] -> [] ; [0'\r, 0'\n] -> [] ; eos ).

%! white//
%  A space or a tab.
white --> code_of_type(white, _).

%! whites//
%  As many spaces and tabs as there are.
whites --> ( white -> whites ; [] ).

%! blank//
%  A layout character, which may end a line.
blank --> code_of_type(space, _).

%! blanks//
%  As many layout characters as there are.
blanks --> ( blank -> blanks ; [] ).

%! blanks_to_nl//
%  Layout up to and including the end of the line, or up to the end of the input.
blanks_to_nl --> ( [0'\n] -> [] ; blank -> blanks_to_nl ; eos ).

%! nonblank(-Code)//
%  A visible character.
nonblank(Code) --> code_of_type(graph, Code).

%! nonblanks(-Codes)//
%  As many visible characters as there are.
nonblanks(Codes) --> longest(nonblank, Codes).

%! alpha_to_lower(?Lower)//
%  A letter, whose lower case is Lower.
alpha_to_lower(Lower) -->
    [Code],
    {   var(Code)
    ->  Code = Lower
    ;   code_type(Code, alpha),
        char_code(Char, Code),
        downcase_atom(Char, LowerChar),
        atom_codes(LowerChar, [Lower])
    }.

%! csym(?Code)//
%  A letter, a digit or an underscore.
csym(Code) --> code_of_type(csym, Code).

%! csymf(?Code)//
%  A letter or an underscore.
csymf(Code) --> code_of_type(csymf, Code).

%! digit(?Code)//
%  A decimal digit.
digit(Code) --> [Code], { between(0'0, 0'9, Code) }.

%! digits(?Codes)//
%  As many decimal digits as there are.
digits(Codes) --> longest(known_digit, Codes).

known_digit(Code) --> [Code], { integer(Code), Code >= 0'0, Code =< 0'9 }.

%! integer(?Integer)//
%  Digits, perhaps after a sign.
integer(Integer) --> { integer(Integer) }, !, formatted('~d', Integer).
integer(Integer) --> signed_digits(Codes, []), { number_codes(Integer, Codes) }.

%! float(?Float)//
%  A number with a fraction or an exponent.
float(Float) --> { float(Float) }, !, formatted('~w', Float).
float(Float) --> number(Number), { float(Number), Float = Number }.

%! number(?Number)//
%  An integer, or a float if a fraction or an exponent follows.
number(Number) --> { number(Number) }, !, formatted('~w', Number).
number(Number) -->
    signed_digits(Codes, Rest),
    (   [0'.], some_digits(Fraction, Exponent)
    ->  { Rest = [0'.|Fraction] },
        ( exponent(Exponent) -> [] ; { Exponent = [] } )
    ;   exponent(Exponent)
    ->  { Rest = [0'., 0'0|Exponent] }
    ;   { Rest = [] }
    ),
    { number_codes(Number, Codes) }.

exponent([0'e|Codes]) --> ( [0'e] -> [] ; [0'E] ), signed_digits(Codes, []).

signed_digits(Codes, Rest) -->
    (   [0'-]
    ->  { Codes = [0'-|Digits] }
    ;   ( [0'+] -> [] ; [] ),
        { Codes = Digits }
    ),
    some_digits(Digits, Rest).

some_digits(Codes, Rest) --> digits([First|Others]), { append([First|Others], Rest, Codes) }.

formatted(Format, Term, Codes, Rest) :-
    format(codes(Text), Format, [Term]),
    append(Text, Rest, Codes).

%! xdigit(-Weight)//
%  A hexadecimal digit, worth Weight.
xdigit(Weight) --> code_of_type(xdigit(Weight), _).

%! xdigits(-Weights)//
%  As many hexadecimal digits as there are.
xdigits(Weights) --> longest(xdigit, Weights).

%! xinteger(?Integer)//
%  An unsigned hexadecimal integer.
xinteger(Integer) --> { integer(Integer) }, !, formatted('~16r', Integer).
xinteger(Integer) --> xdigits([First|Others]), { foldl(add_xdigit, Others, First, Integer) }.

add_xdigit(Weight, Before, After) :- After is Before * 16 + Weight.

%! atom(+Atom)//
%  The text of Atom.
atom(Atom) --> { nonvar(Atom) }, formatted('~w', Atom).

%! prolog_var_name(-Name)//
%  The name of a Prolog variable, as an atom.
prolog_var_name(Name) -->
    ( [0'_] -> { First = 0'_ } ; code_of_type(upper, First) ),
    longest(csym, Others),
    { atom_codes(Name, [First|Others]) }.

%! prolog_symbol(-Symbol)//
%  A run of Prolog's symbol characters, as an atom.
prolog_symbol(Symbol) -->
    longest(symbol_code, [First|Others]),
    { atom_codes(Symbol, [First|Others]) }.

symbol_code(Code) -->
    [Code],
    { nonvar(Code), atom_codes('#$&*+-./:<=>?@^~\\', Symbols), memberchk(Code, Symbols) }.
