% Explanations: why a goal holds, why it does not, and which clause is at fault. Each runs the goal,
% with whatever effects it has. Nothing here may use destructive assignment to terms: once a loaded
% clause mentions it, the strategies turn cautious.

:- module('$explain', [why/1, why_not/1, why_not/2, debug_wrong/1, debug_wrong/2,
                       debug_missing/1, debug_missing/2, forget_replies/0]).

:- use_module(library(tracer/text)).

:- meta_predicate((why(0), why_not(0), why_not(0, +), debug_wrong(0), debug_wrong(0, 1),
                   debug_missing(0), debug_missing(0, 1))).

:- include(explain/proofs).
:- include(explain/failures).
:- include(explain/origins).
:- include(explain/diagnosis).
:- include(explain/oracle).

% A goal as the explanations show it.
shown(user:Goal, Goal) :- !.
shown(Goal, Goal).

text_of(Goal, Text) :- text_of(Goal, [], Text).

text_of(Qualified, Given, Text) :-
    shown(Qualified, Goal),
    '$query_names'(Outer),
    append(Given, Outer, Names),
    goal_text(Goal, Names, Text).

% Goal is the same as Body, which stands in Module. For the goals that only pass a goal on.
unwrapped(Module:Goal, _, Module:Goal) :- atom(Module).
unwrapped(once(Goal), Module, Module:(Goal -> true)).
unwrapped(ignore(Goal), Module, Module:(Goal -> true ; true)).
unwrapped(guard(Goal), Module, Module:(Goal -> true)).
unwrapped(with_strategy(_, Goal), Module, Module:Goal).
unwrapped(request(Expert, Goal), _, Expert:Goal) :- atom(Expert), current_module(Expert).
unwrapped(phrase(Body, List), Module, Goal) :- unwrapped(phrase(Body, List, []), Module, Goal).
unwrapped(phrase(Qualified, List, Rest), Context, Module:Goal) :-
    strip_module(Context:Qualified, Module, Body),
    callable(Body),
    Body \= _:_,
    '$grammar_body'(Body, List, Rest, Goal).
unwrapped(Call, Context, Module:Goal) :-
    compound(Call),
    Call =.. [call, Qualified|Extra],
    strip_module(Context:Qualified, Module, Closure),
    callable(Closure),
    Closure =.. Parts,
    append(Parts, Extra, All),
    Goal =.. All.

% Goal is a call of maplist whose first list is complete. The others are given its length.
mapped_lists(Module, Goal, Closure, [First|Others]) :-
    Goal =.. [maplist, Closure, First|Others],
    is_list(First),
    predicate_property(Module:Goal, defined),
    maplist(same_length(First), Others).

list_parts([Head|Tail], Head, Tail).

% A meta-predicate of the program receives its goals with the caller's module. Term is Goal, or has
% its shape.
as_received(Module, Goal, Term, Received) :-
    (   predicate_property(Module:Goal, meta_predicate(Template))
    ->  Template =.. [_|Modes],
        Goal =.. [_|Arguments],
        Term =.. [Name|Parts],
        maplist(received_argument(Module), Modes, Arguments, Parts, Qualified),
        Received =.. [Name|Qualified]
    ;   Received = Term
    ).

received_argument(Module, Mode, Argument, Part, Qualified) :-
    (   ( integer(Mode) ; memberchk(Mode, [:, ^, //]) ), \+ subsumes_term(_:_, Argument)
    ->  Qualified = Module:Part
    ;   Qualified = Part
    ).

must_be_goal(Qualified, Culprit) :-
    strip_module(Qualified, _, Goal),
    (   var(Goal) -> throw(error(instantiation_error, context(Culprit, _)))
    ;   callable(Goal) -> true
    ;   throw(error(type_error(callable, Goal), context(Culprit, _)))
    ).
