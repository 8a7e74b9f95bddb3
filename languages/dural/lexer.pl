% The tokens of a line of DURAL. No token goes past the end of its line.
%
% A token is token(Kind, Line, Column), and Kind is one of
%
%     open   close   quote   comma   dot   atom(Name)   number(Number)   variable(Name)

:- module(dural_lexer, [line_tokens/3, syntax_fault/2]).

%! syntax_fault(+Token, +Cause)
%  Throws fault(Line, Column, Cause), where Cause is a sentence.
syntax_fault(token(_, Line, Column), Cause) :- throw(fault(Line, Column, Cause)).

%! line_tokens(+Text, +Line, -Tokens)
line_tokens(Text, Line, Tokens) :-
    string_chars(Text, Characters),
    tokens(Characters, Line, 1, Tokens).

tokens([], _, _, []).
tokens([Character|Characters], Line, Column, Tokens) :-
    (   is_blank(Character)
    ->  Next is Column + 1,
        tokens(Characters, Line, Next, Tokens)
    ;   begins_comment([Character|Characters])
    ->  Tokens = []
    ;   Tokens = [token(Kind, Line, Column)|Others],
        token(Character, Characters, Kind, Width, Rest),
        Next is Column + Width,
        tokens(Rest, Line, Next, Others)
    ).

is_blank(Character) :- char_type(Character, space).

% The arrows are how the paper annotates its examples.
begins_comment([;|_]).
begins_comment([<, =, =, =|_]).
begins_comment([<, -, -, -|_]).

token(Character, Rest, Kind, 1, Rest) :- punctuation(Character, Kind), !.
token(Character, Characters, Kind, Width, Rest) :-
    word(Characters, More, Rest),
    length([Character|More], Width),
    word_kind([Character|More], Kind).

punctuation('(', open).
punctuation(')', close).
punctuation('''', quote).
punctuation(',', comma).

% A quote inside a word is part of it, as in the label 3'.
word([Character|Characters], [Character|More], Rest) :-
    \+ is_blank(Character),
    \+ memberchk(Character, ['(', ')', ',', ;]),
    !,
    word(Characters, More, Rest).
word(Rest, [], Rest).

word_kind(['.'], dot) :- !.
word_kind(Characters, number(Number)) :-
    ( Characters = [-|Digits] -> true ; Digits = Characters ),
    Digits = [_|_],
    forall(member(Digit, Digits), ( Digit @>= '0', Digit @=< '9' )),
    !,
    number_chars(Number, Characters).
word_kind(Characters, Kind) :-
    atom_chars(Name, Characters),
    ( Characters = [*, _|_] -> Kind = variable(Name) ; Kind = atom(Name) ).
