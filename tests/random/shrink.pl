% Making a failing program smaller, one step at a time, for as long as it still fails.

:- module(shrink, [shrink/3]).

:- meta_predicate(shrink(1, +, -)).

%! shrink(:Fails, +Program, -Small)
%  No single step makes Small into a program of which Fails still holds.
shrink(Fails, Program, Small) :-
    (   smaller(Program, Smaller),
        \+ \+ call(Fails, Smaller)
    ->  shrink(Fails, Smaller, Small)
    ;   Small = Program
    ).

smaller(program(Settings, Clauses), program(Plainer, Clauses)) :- plainer(Settings, Plainer).
smaller(program(Settings, Clauses), program(Settings, Fewer)) :- select(_, Clauses, Fewer).
smaller(program(Settings, Clauses), program(Settings, Simpler)) :-
    select((Head :- Body), Clauses, (Head :- Less), Simpler),
    simpler_goal(Body, Less).
smaller(program(Settings, Clauses), program(Settings, Simpler)) :-
    select((Head :- Body), Clauses, (Less :- Body), Simpler),
    simpler_arguments(Head, Less).

plainer(settings(Index, Dynamic, Beneath, true), settings(Index, Dynamic, Beneath, false)).
plainer(settings(Index, Dynamic, Beneath, Collects), settings(Index, Dynamic, 0, Collects)) :-
    Beneath > 0.
plainer(settings(Index, Dynamic, Beneath, Collects), settings(Index, Fewer, Beneath, Collects)) :-
    select(_, Dynamic, Fewer).
plainer(settings(Index, Dynamic, Beneath, Collects), settings(dnet, Dynamic, Beneath, Collects)) :-
    Index \== dnet.

simpler_goal(Goal, _) :- var(Goal), !, fail.
simpler_goal(setup_call_cleanup(Setup, Goal, Cleanup), Simpler) :-
    !,
    (   Simpler = Goal
    ;   replace(1, Goal, Part, Less, Inner),    % The wrapper that fixes when Cleanup runs stays.
        simpler_goal(Part, Less),
        Simpler = setup_call_cleanup(Setup, Inner, Cleanup)
    ).
simpler_goal(Goal, Part) :- goal_position(Goal, Position), arg(Position, Goal, Part).
simpler_goal(Goal, true) :- Goal \== true.
simpler_goal(Goal, fail) :- compound(Goal).
simpler_goal(Goal, Simpler) :-
    goal_position(Goal, Position),
    replace(Position, Goal, Part, Less, Simpler),
    simpler_goal(Part, Less).
simpler_goal(Goal, Simpler) :- \+ goal_position(Goal, _), simpler_arguments(Goal, Simpler).

goal_position(Goal, Position) :-
    member(Goal-Positions,
           [(_, _)-[1, 2], (_ ; _)-[1, 2], (_ -> _)-[1, 2], (_ *-> _)-[1, 2], (\+ _)-[1],
            call(_)-[1], once(_)-[1], ignore(_)-[1], guard(_)-[1], together(_)-[1], try(_, _)-[1],
            forall(_, _)-[1, 2], findall(_, _, _)-[2], bagof(_, _, _)-[2], (_^_)-[2],
            aggregate_all(_, _, _)-[2], catch(_, _, _)-[1, 3],
            freeze(_, _)-[2], provided(_, _)-[2], nested(_, _)-[2]]),
    member(Position, Positions).

% A term within becomes a new variable.
simpler_arguments(Term, Simpler) :-
    compound(Term),
    Term \= write(_),                  % The name of a variable differs from run to run.
    replace(_, Term, Argument, Less, Simpler),
    nonvar(Argument),
    ( true ; simpler_arguments(Argument, Less) ).

replace(Position, Term, Old, New, Replaced) :-
    Term =.. [Name|Arguments],
    nth1(Position, Arguments, Old, Others),
    nth1(Position, Changed, New, Others),
    Replaced =.. [Name|Changed].
