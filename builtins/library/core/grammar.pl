% Definite clause grammars, as in the ISO draft (13211-3).
%
% The translation is steadfast: the rest of the input is unified only after any cut before it.
% Terminals at the front of a body move into the head, where the index sees them.

:- meta_predicate(phrase(//, ?)).
:- meta_predicate(phrase(//, ?, ?)).

%! phrase(+Body, ?List)
%  The grammar body describes List.
phrase(Body, List) :- phrase(Body, List, []).

%! phrase(+Body, ?List, ?Rest)
%  The grammar body describes the part of List that comes before Rest.
phrase(Qualified, List, Rest) :-
    strip_module(Qualified, Module, Body),
    '$must_be_callable_body'(Body),
    '$must_begin_as_list'(List),
    '$must_begin_as_list'(Rest),
    '$grammar_body'(Body, List, Rest, Goal),
    call(Module:Goal).

% These two would be translated to a call of phrase/3 with the same arguments.
'$must_be_callable_body'(Body) :-
    (   ( var(Body) ; Body = Module:_, var(Module) )
    ->  throw(error(instantiation_error, context(phrase/3, _)))
    ;   true
    ).

% To check the whole list would make a grammar that calls phrase/3 quadratic.
'$must_begin_as_list'(List) :-
    (   var(List) -> true
    ;   List = [_|_] -> true
    ;   List == [] -> true
    ;   throw(error(type_error(list, List), context(phrase/3, _)))
    ).

%! dcg_translate_rule(+Rule, -Clause)
%  Clause is the translation of the grammar rule Head --> Body.
dcg_translate_rule((Left --> Body), Clause) :-
    (   nonvar(Left), Left = (Nonterminal, Pushback)
    ->  '$grammar_head'(Nonterminal, List, Rest, Head),
        '$grammar_front'(Body, List, Middle, Parse),
        '$terminals'(Pushback, Middle, Pushed),
        '$conjoin'(Parse, Rest = Pushed, Goal)
    ;   '$grammar_head'(Left, List, Rest, Head),
        '$grammar_front'(Body, List, Rest, Goal)
    ),
    Clause = (Head :- Goal).

'$grammar_head'(Nonterminal, List, Rest, Head) :-
    '$must_be_callable'(Nonterminal, _),
    (   Nonterminal = Module:Plain
    ->  Head = Module:PlainHead,
        '$grammar_head'(Plain, List, Rest, PlainHead)
    ;   '$is_grammar_control'(Nonterminal)
    ->  throw(error(permission_error(define, dcg_nonterminal, Nonterminal), _))
    ;   '$extend_goal'(Nonterminal, [List, Rest], Head)
    ).

'$is_grammar_control'([]).
'$is_grammar_control'([_|_]).
'$is_grammar_control'((_, _)).
'$is_grammar_control'((_ ; _)).
'$is_grammar_control'('|'(_, _)).
'$is_grammar_control'((_ -> _)).
'$is_grammar_control'((_ *-> _)).
'$is_grammar_control'(\+ _).
'$is_grammar_control'({_}).
'$is_grammar_control'({}).
'$is_grammar_control'(!).

% As '$grammar_body'/4, but binds List, a new variable of the head, to the leading terminals.
'$grammar_front'(Body, List, Rest, Goal) :-
    (   '$is_terminals'(Body)
    ->  '$terminals'(Body, Rest, List),
        Goal = true
    ;   nonvar(Body), Body = (First, Others), '$is_terminals'(First)
    ->  '$terminals'(First, Middle, List),
        '$grammar_front'(Others, Middle, Rest, Goal)
    ;   '$grammar_body'(Body, List, Rest, Goal)
    ).

% Binds neither List nor Rest, which the branches of a disjunction share.
'$grammar_body'(Body, List, Rest, Goal) :-
    (   var(Body)
    ->  Goal = phrase(Body, List, Rest)
    ;   '$is_terminals'(Body)
    ->  '$terminals'(Body, Rest, Expected),
        Goal = (List = Expected)
    ;   '$grammar_test'(Body, List, Test)
    ->  Goal = (Test, List = Rest)
    ;   '$grammar_control'(Body, List, Rest, Control)
    ->  Goal = Control
    ;   '$must_be_callable'(Body, _),
        '$extend_goal'(Body, [List, Rest], Goal)
    ).

% The bodies that take no input.
'$grammar_test'(!, _, !).
'$grammar_test'({}, _, true).
'$grammar_test'({Goal}, _, Goal).
'$grammar_test'(\+ Body, List, \+ Goal) :- '$grammar_body'(Body, List, _, Goal).

'$grammar_control'((First, Second), List, Rest, (FirstGoal, SecondGoal)) :-
    '$grammar_step'(First, List, Middle, FirstGoal),
    '$grammar_body'(Second, Middle, Rest, SecondGoal).
'$grammar_control'((Either ; Or), List, Rest, (EitherGoal ; OrGoal)) :-
    '$grammar_body'(Either, List, Rest, EitherGoal),
    '$grammar_body'(Or, List, Rest, OrGoal).
'$grammar_control'('|'(Either, Or), List, Rest, Goal) :-
    '$grammar_control'((Either ; Or), List, Rest, Goal).
'$grammar_control'((If -> Then), List, Rest, (IfGoal -> ThenGoal)) :-
    '$grammar_step'(If, List, Middle, IfGoal),
    '$grammar_body'(Then, Middle, Rest, ThenGoal).
'$grammar_control'((If *-> Then), List, Rest, (IfGoal *-> ThenGoal)) :-
    '$grammar_step'(If, List, Middle, IfGoal),
    '$grammar_body'(Then, Middle, Rest, ThenGoal).
'$grammar_control'(Module:Body, List, Rest, Module:Goal) :-
    '$grammar_body'(Body, List, Rest, Goal).

% A part of a body with more to follow. Middle is new, so after a test it can simply be List.
'$grammar_step'(Body, List, Middle, Goal) :-
    (   nonvar(Body), '$grammar_test'(Body, List, Test)
    ->  Middle = List,
        Goal = Test
    ;   '$grammar_body'(Body, List, Middle, Goal)
    ).

'$is_terminals'(Body) :-
    nonvar(Body),
    ( Body = [_|_] -> true ; Body == [] -> true ; string(Body) ).

'$terminals'(Terminals, Rest, List) :-
    (   string(Terminals)
    ->  string_codes(Terminals, Codes),
        append(Codes, Rest, List)
    ;   must_be(list, Terminals),
        append(Terminals, Rest, List)
    ).

'$extend_goal'(Closure, Extra, Goal) :-
    Closure =.. [Name|Arguments],
    append(Arguments, Extra, All),
    Goal =.. [Name|All].

'$conjoin'(First, Second, Goal) :-
    ( First == true -> Goal = Second ; Goal = (First, Second) ).
