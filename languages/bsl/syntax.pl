% From text to nested lists. A form is list(Forms, At), number(Integer, At) or name(Atom, At), where
% At is the position of its first character.

:- module(bsl_syntax, [read_forms/3, form_position/2, form_text/2]).

:- use_module(faults).

%! read_forms(+Codes, +File, -Forms)
%  Forms are all the forms in the text. File serves only for their positions.
read_forms(Codes, File, Forms) :-
    tokens(Codes, File, 1, 1, Tokens),
    forms(Tokens, Forms, Rest),
    ( Rest = [close(At)|_] -> fault(At, 'this ) closes nothing', []) ; true ).

tokens([], _, _, _, []).
tokens([Code|Codes], File, Line, Column, Tokens) :-
    (   Code =:= 0'\n
    ->  NextLine is Line + 1,
        tokens(Codes, File, NextLine, 1, Tokens)
    ;   token(Code, Codes, at(File, Line, Column), Rest, Width, Tokens, Later),
        NextColumn is Column + Width,
        tokens(Rest, File, Line, NextColumn, Later)
    ).

token(Code, Codes, _, Codes, 1, Tokens, Tokens) :- Code =< 0'\s, !.
token(0'(, Codes, At, Codes, 1, [open(At)|Tokens], Tokens) :- !.
token(0'), Codes, At, Codes, 1, [close(At)|Tokens], Tokens) :- !.
token(0';, Codes, _, Rest, 0, Tokens, Tokens) :- !, skip_comment(Codes, Rest).
token(Code, Codes, At, Rest, Width, [Token|Tokens], Tokens) :-
    word(Codes, Others, Rest),
    length([Code|Others], Width),
    word_token([Code|Others], At, Token).

skip_comment([Code|Codes], Rest) :- Code =\= 0'\n, !, skip_comment(Codes, Rest).
skip_comment(Rest, Rest).

word([Code|Codes], [Code|Word], Rest) :-
    Code > 0'\s, Code =\= 0'(, Code =\= 0'), Code =\= 0';,
    !,
    word(Codes, Word, Rest).
word(Rest, [], Rest).

word_token(Word, At, Token) :-
    (   ( Word = [0'-|Digits] -> true ; Digits = Word ),
        digits(Digits)
    ->  number_codes(Number, Word),
        Token = number(Number, At)
    ;   member(Code, Word), is_forbidden(Code)
    ->  fault(At, 'a name cannot contain ~c', [Code])
    ;   atom_codes(Name, Word),
        Token = name(Name, At)
    ).

digits([Code|Codes]) :- Code >= 0'0, Code =< 0'9, ( Codes == [] -> true ; digits(Codes) ).

% The quote marks the variables that a macro introduces.
is_forbidden(0'\').
is_forbidden(0'").
is_forbidden(0',).
is_forbidden(0'[).
is_forbidden(0']).
is_forbidden(0'\\).

% Reads up to a closing bracket or the end.
forms([], [], []).
forms([Token|Tokens], Forms, Rest) :-
    (   Token = close(_)
    ->  Forms = [], Rest = [Token|Tokens]
    ;   Token = open(At)
    ->  forms(Tokens, Inner, AfterInner),
        ( AfterInner = [_|Later] -> true ; fault(At, 'this ( is never closed', []) ),
        Forms = [list(Inner, At)|Others],
        forms(Later, Others, Rest)
    ;   Forms = [Token|Others],
        forms(Tokens, Others, Rest)
    ).

%! form_position(+Form, -At)
%  The form starts at this position.
form_position(Form, At) :- arg(2, Form, At).

%! form_text(+Form, -Text)
%  Text is the form as it might have been written, on one line.
form_text(number(Number, _), Number).
form_text(name(Name, _), Name).
form_text(list(Forms, _), Text) :-
    maplist(form_text, Forms, Texts),
    atomic_list_concat(Texts, ' ', Inside),
    atomic_list_concat(['(', Inside, ')'], Text).
