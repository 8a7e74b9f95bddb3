% From the text of a DURAL program to its statements.
%
% An expression is a list of expressions, an atom, an integer, or v(Variable). A literal is
% literal(Sign, Modal, Expression), where Sign is + or -, and Modal is none, 'S' or 'EX'. A
% statement is statement(What, Names, Line), where What is one of
%
%     clause(Fixed, Head, Literals)   goal(Literals)   definition(Name, Parameters, Body)

:- module(dural_parser, [parse_program/4, signed_literals/2]).

:- use_module(lexer).

%! parse_program(+Text, +File, -Statements, -Errors)
%  Errors has a syntax error for each statement that could not be read.
parse_program(Text, File, Statements, Errors) :-
    split_string(Text, "\n", "\r", Lines),
    numbered_tokens(Lines, 1, TokenLines),
    groups(TokenLines, Groups),
    maplist(statement_or_fault, Groups, Results),
    partition(is_fault, Results, Faults, Statements),
    Table =.. [lines|Lines],
    maplist(syntax_error(File, Table), Faults, Errors).

numbered_tokens([], _, []).
numbered_tokens([Text|Texts], Line, TokenLines) :-
    line_tokens(Text, Line, Tokens),
    ( Tokens == [] -> TokenLines = Rest ; TokenLines = [Tokens|Rest] ),
    Next is Line + 1,
    numbered_tokens(Texts, Next, Rest).

statement_or_fault(Tokens, Result) :-
    Fault = fault(_, _, _),
    catch(statement(Tokens, Result), Fault, Result = Fault).

is_fault(fault(_, _, _)).

syntax_error(File, Table, fault(Line, Column, Cause),
             error(syntax_error(Cause), position(File, Line, Column, Text))) :-
    arg(Line, Table, String),
    atom_string(Text, String).

% Where a statement ends. Deciding that from the layout keeps a missing bracket from spoiling the
% statements after it.

groups([], []).
groups([First|Lines], [Tokens|Groups]) :-
    ( without_label(First, _, [token(_, _, Margin)|_]) -> true ; First = [token(_, _, Margin)|_] ),
    group(Lines, First, Margin, 0, Tokens, Rest),
    groups(Rest, Groups).

group(Lines, Line, Margin, Outer, Tokens, Rest) :-
    append(Line, More, Tokens),
    foldl(depth, Line, Outer, Depth),
    (   Lines = [Next|Later], continues(Next, Line, Margin, Depth)
    ->  group(Later, Next, Margin, Depth, More, Rest)
    ;   More = [],
        Rest = Lines
    ).

depth(token(Kind, _, _), Before, After) :-
    ( Kind == open -> After is Before + 1 ; Kind == close -> After is Before - 1 ; After = Before ).

continues(_, Previous, _, _) :- last(Previous, token(comma, _, _)).
continues([token(Kind, _, Column)|_], _, Margin, Depth) :-
    Column > Margin,
    ( Depth > 0 ; sign(Kind, _, _) ).
continues(Next, _, _, Depth) :-
    Depth > 0,
    \+ ( without_label(Next, _, Tokens), begins_statement(Tokens) ).

begins_statement([token(Kind, _, _)|_]) :- sign(Kind, _, _).
begins_statement([token(open, _, _), token(atom('DE'), _, _)|_]).

sign(atom(+), +, none).
sign(atom(-), -, none).
sign(atom('+S'), +, 'S').
sign(atom('-S'), -, 'S').
sign(atom('-EX'), -, 'EX').

% A label is a number such as 3 or 3', or the mark of a fixed clause: S, S1 or F1.
without_label([token(Kind, _, _)|Tokens], Fixed, Tokens) :- label(Kind, Fixed), !.
without_label(Tokens, false, Tokens).

label(number(_), false).
label(atom(Name), Fixed) :-
    atom_chars(Name, [First|Others]),
    ( memberchk(First, ['S', 'F']) -> Fixed = true ; char_type(First, digit), Fixed = false ),
    forall(member(Character, Others), ( char_type(Character, digit) ; Character == '''' )).

% Statements

statement(Tokens, statement(What, Names, Line)) :-
    Tokens = [First|_],
    First = token(_, Line, _),
    without_label(Tokens, Fixed, Unlabelled),
    exclude(is_comma, Unlabelled, Words),
    items(Words, Names, Items),
    close_list(Names),
    (   Items = [['DE'|Parts]-Token|Others]
    ->  definition(Parts, Token, Others, What)
    ;   Items = ['□'-_]
    ->  What = goal([])
    ;   Items == []
    ->  syntax_fault(First, 'a statement must follow its label on the same line')
    ;   literals(Items, Literals),
        clause_or_goal(Literals, Fixed, First, What)
    ).

is_comma(token(comma, _, _)).

close_list(List) :- once(length(List, _)).

definition(Parts, Token, Others, definition(Name, Parameters, Body)) :-
    (   Others = [_-Extra|_]
    ->  syntax_fault(Extra, 'nothing may follow a definition; perhaps it has a ")" too many')
    ;   Parts = [Name, Parameters, Body], atom(Name), is_list(Parameters)
    ->  true
    ;   syntax_fault(Token, 'a definition has the form (DE NAME (PARAMETER...) EXPRESSION)')
    ).

clause_or_goal([literal(+, Modal, Head)|Body], Labelled, _, clause(Fixed, Head, Body)) :-
    ( Modal == 'S' -> Fixed = true ; Fixed = Labelled ).
clause_or_goal([literal(-, Modal, Goal)|Others], Fixed, First, goal(Literals)) :-
    Literals = [literal(-, Modal, Goal)|Others],
    (   Fixed == true
    ->  syntax_fault(First, 'only a clause can be fixed; in a goal, write - S before a literal')
    ;   true
    ).

literals([], []).
literals([Item-Token|Items], [literal(Sign, Modal, Formula)|Literals]) :-
    (   Token = token(Kind, _, _), sign(Kind, Sign, Joined) -> true
    ;   is_list(Item) -> syntax_fault(Token, 'a literal must begin with + or -')
    ;   syntax_fault(Token, 'a + or - is expected, to begin a literal')
    ),
    (   Joined == none, Items = [Modal-_|Rest], memberchk(Modal, ['S', 'EX']) -> true
    ;   Modal = Joined, Rest = Items
    ),
    (   Sign-Modal == (+)-'EX'
    ->  syntax_fault(Token, 'EX goes with a negative literal; a positive one needs none')
    ;   Rest = [Formula-Start|Others]
    ->  check_formula(Formula, Start)
    ;   syntax_fault(Token, 'an atomic formula must follow this sign')
    ),
    literals(Others, Literals).

check_formula(Formula, Token) :-
    (   Formula = [Predicate|_], atom(Predicate), Predicate \== [], Token = token(open, _, _)
    ->  true
    ;   syntax_fault(Token, 'an atomic formula is (PREDICATE TERM...), with an atom first')
    ).

%! signed_literals(+Expressions, -Literals)
%  For a clause that is written inside a pair of brackets, as GETC and PUTC take it. Fails if
%  Expressions is no such thing.
signed_literals([], []).
signed_literals([Word|Items], [literal(Sign, Modal, [Predicate|Terms])|Literals]) :-
    sign(atom(Word), Sign, Joined),
    (   Joined == none, Items = [Modal|Rest], memberchk(Modal, ['S', 'EX']) -> true
    ;   Modal = Joined, Rest = Items
    ),
    Rest = [[Predicate|Terms]|Others],
    signed_literals(Others, Literals).

% Expressions. Names is an open list of Name = Variable.

% Each expression comes with its first token.
items([], _, []).
items([Token|Tokens], Names, [Expression-Token|Items]) :-
    expression(Token, Tokens, Names, Expression, Rest),
    items(Rest, Names, Items).

expression(Token, Tokens, Names, Expression, Rest) :-
    Token = token(Kind, _, _),
    expression(Kind, Token, Tokens, Names, Expression, Rest).

expression(number(Number), _, Rest, _, Number, Rest).
expression(variable(Name), _, Rest, Names, v(Variable), Rest) :- memberchk(Name = Variable, Names).
expression(atom(Name), _, Tokens, Names, Expression, Rest) :-
    (   Name == subst, Tokens = [Open|Inside], Open = token(open, _, _)
    ->  Expression = [subst|Arguments],
        elements(Inside, Open, Names, Arguments, Rest)
    ;   ( Name == 'NIL' -> Expression = [] ; Expression = Name ),
        Rest = Tokens
    ).
expression(open, Open, Tokens, Names, Elements, Rest) :-
    elements(Tokens, Open, Names, Elements, Rest).
expression(quote, Quote, Tokens, Names, ['QUOTE', Expression], Rest) :-
    (   Tokens = [Token|Others], Token \= token(close, _, _)
    ->  expression(Token, Others, Names, Expression, Rest)
    ;   syntax_fault(Quote, 'an expression must follow this quote')
    ).
expression(close, Token, _, _, _, _) :- syntax_fault(Token, 'this ")" closes nothing').
expression(dot, Token, _, _, _, _) :- syntax_fault(Token, 'a pair is written (CONS FIRST REST)').

elements([], Open, _, _, _) :- syntax_fault(Open, 'this "(" is never closed').
elements([Token|Tokens], Open, Names, Elements, Rest) :-
    (   Token = token(close, _, _)
    ->  Elements = [],
        Rest = Tokens
    ;   Elements = [Element|Others],
        expression(Token, Tokens, Names, Element, Later),
        elements(Later, Open, Names, Others, Rest)
    ).
