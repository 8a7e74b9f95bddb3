% Classes of character codes, by the names of Quintus Prolog.

:- module(ctypes, [
       is_alnum/1, is_ascii/1, is_cntrl/1, is_csym/1, is_csymf/1, is_digit/1, is_graph/1,
       is_lower/1, is_upper/1, is_punct/1, is_space/1, is_white/1, is_newline/1, is_endline/1,
       is_period/1, is_quote/1, is_alpha/1, is_endfile/1, to_lower/2, to_upper/2, lower_upper/2]).

%! is_alnum(?Code)
%  Code is a letter or a digit.
is_alnum(Code) :- code_type(Code, alnum).

%! is_ascii(?Code)
%  Code is in ASCII.
is_ascii(Code) :- code_type(Code, ascii).

%! is_cntrl(?Code)
%  Code is a control character.
is_cntrl(Code) :- code_type(Code, cntrl).

%! is_csym(?Code)
%  Code is a letter, a digit or _.
is_csym(Code) :- code_type(Code, csym).

%! is_csymf(?Code)
%  Code is a letter or _.
is_csymf(Code) :- code_type(Code, csymf).

%! is_digit(?Code)
%  Code is a digit.
is_digit(Code) :- code_type(Code, digit).

%! is_graph(?Code)
%  Code is a visible character.
is_graph(Code) :- code_type(Code, graph).

%! is_lower(?Code)
%  Code is a lower-case letter.
is_lower(Code) :- code_type(Code, lower).

%! is_upper(?Code)
%  Code is an upper-case letter.
is_upper(Code) :- code_type(Code, upper).

%! is_punct(?Code)
%  Code is a visible character, but no letter or digit.
is_punct(Code) :- code_type(Code, punct).

%! is_space(?Code)
%  Code is layout.
is_space(Code) :- code_type(Code, space).

%! is_white(?Code)
%  Code is a space or a tab.
is_white(Code) :- code_type(Code, white).

%! is_newline(?Code)
%  Code is a newline.
is_newline(Code) :- code_type(Code, newline).

%! is_endline(?Code)
%  Code is a character that ends a line.
is_endline(Code) :- code_type(Code, end_of_line).

%! is_period(?Code)
%  Code is one of . ! and ?.
is_period(Code) :- code_type(Code, period).

%! is_quote(?Code)
%  Code is a quotation mark.
is_quote(Code) :- code_type(Code, quote).

%! is_alpha(?Code)
%  Code is a letter.
is_alpha(Code) :- code_type(Code, csymf), Code \== 0'_.

%! is_endfile(?Code)
%  Code is -1, which stands for the end of a file.
is_endfile(-1).

%! to_lower(+Code, ?Lower)
%  Lower is Code in lower case.
to_lower(Code, Lower) :- change_case(downcase_atom, Code, Lower).

%! to_upper(+Code, ?Upper)
%  Upper is Code in upper case.
to_upper(Code, Upper) :- change_case(upcase_atom, Code, Upper).

%! lower_upper(?Lower, ?Upper)
%  The characters are the same but for their case. One must be known.
lower_upper(Lower, Upper) :-
    ( nonvar(Lower) -> upcase_atom(Lower, Upper) ; downcase_atom(Upper, Lower) ).

change_case(Change, Code, Changed) :-
    char_code(Char, Code),
    call(Change, Char, Other),
    ( atom_codes(Other, [One]) -> Changed = One ; Changed = Code ).
