% The control constructs of Pereira and Porto, section 9: advice to a strategy, in the form of
% ordinary goals. The primitives are in strategies/intelligent/advice.cpp.

:- meta_predicate((blame(?, 0), together(0), guard(0), provided(0, 0), '$blame'(+, ?, 0, +),
                   '$together'(+, 0))).
:- '$declare_purity'(logical, [blame/2, together/1, '$blame'/4, '$together'/2]).
% These call only goals without effects, which inference cannot see.
:- '$declare_purity'(order_sensitive, ['$probe_brothers'/4, '$probe'/4]).
% Inference loses sight of the body of phrase/2, and takes dif/2 for a goal that may wake any other.
:- '$declare_purity'(order_sensitive, [phrase/2, phrase/3, dif/2]).

%! blame(?Terms, :Goal)
%  Calls Goal. If it has no answer, intelligent backtracking blames only the choices that Terms
%  depend on, and those that led to this goal. It is the caller's word that no other could help.
blame(Terms, Goal) :-
    '$takes_advice'(Takes),
    '$get_context'(Context),
    '$blame'(Takes, Terms, Goal, Context).

% The first argument comes with the caller's context, so that choosing by it blames nothing more.
'$blame'(false, _, Goal, _) :- call(Goal).
'$blame'(true, Terms, Goal, Context) :-
    (   call(Goal)
    *-> true
    ;   '$set_context'(Context),
        '$blame_terms'([Terms]),
        fail
    ).

%! together(:Conjunction)
%  Calls Conjunction. When one of its goals has no answer, intelligent backtracking tries those
%  after it as well, and of the failures takes the one that allows the longest jump.
together(Conjunction) :-
    '$takes_advice'(Takes),
    '$together'(Takes, Conjunction).

'$together'(false, Conjunction) :- call(Conjunction).
'$together'(true, Conjunction) :-
    '$get_context'(Context),
    (   '$split_brothers'(Conjunction, Goal, Brothers)
    ->  '$set_context'(Context),
        '$first_together'(Goal, Brothers, Context),
        together(Brothers)
    ;   '$set_context'(Context),
        call(Conjunction)
    ).

% A choice in the context of a call might be pinned, so Failure is kept out of it until the end.
'$first_together'(Goal, Brothers, Context) :-
    (   call(Goal)
    *-> true
    ;   '$get_context'(Failure),
        '$set_context'(Context),
        '$probe_brothers'(Brothers, Context, Failure, Least),
        '$set_context'(Least),
        fail
    ).

% Least is the least of Failure and the failures of the brothers. This must not fail, for it would
% blame too little.
'$probe_brothers'(Brothers, Context, Failure, Least) :-
    (   '$split_brothers'(Brothers, Goal, Rest)
    ->  '$probe'(Goal, Context, Failure, Lesser),
        '$probe_brothers'(Rest, Context, Lesser, Least)
    ;   '$probe'(Brothers, Context, Failure, Least)
    ).

% The goal does not run in plain Prolog, so it must not be seen to loop or to raise an error.
'$probe'(Goal, Context, Failure, Least) :-
    (   '$may_probe'(Goal)
    ->  catch('$failure_of'(Goal, Context, Failure, Other), _, Other = Failure),
        '$least_context'(Failure, Other, Least)
    ;   Least = Failure
    ).

% The negation keeps an answer from binding anything, but blames more than the failure itself does.
'$failure_of'(Goal, Context, Failure, Other) :-
    '$limit_probe'(Outer),
    (   \+ call(Goal)
    ->  '$set_context'(Context),
        ( call(Goal) -> Other = Failure ; '$get_context'(Other) )
    ;   Other = Failure
    ),
    '$end_probe'(Outer).

%! guard(:Condition)
%  Calls Condition once. At the front of a body, sidetracking counts it as part of the head, so a
%  goal is determinate if the guards leave it one clause.
guard(Condition) :- once(Condition).

%! provided(:Condition, :Goal)
%  Passes over Goal until Condition holds, and then calls it. A condition that lacks an input does
%  not hold yet. It is an error if Goal still waits when its query or with_strategy/2 ends.
provided(Condition, Goal) :-
    (   '$holds_now'(Condition)
    ->  call(Goal)
    ;   '$note_waiting_goal'(provided(Condition, Goal, Started)),
        '$wait_for_condition'(Condition, Goal, Started)
    ).

% A variable of the condition has been bound.
'$provided'(Condition, Goal, Started) :-
    (   '$holds_now'(Condition)
    ->  Started = true,
        call(Goal)
    ;   '$wait_for_condition'(Condition, Goal, Started)
    ).

'$holds_now'(Condition) :- catch(Condition, error(instantiation_error, _), fail).

'$wait_for_condition'(Condition, Goal, Started) :-
    term_variables(Condition, Variables),
    (   Variables == []
    ->  true
    ;   '$suspend'(Variables, provided(Condition, Goal, Started))
    ).

% The goals that have had to wait are kept as waiting(Count, NextPruning, Number-Goal pairs), the
% latest first. A mark is a count, so the goals since a mark are those with higher numbers.
'$note_waiting_goal'(Goal) :-
    '$waiting_goals'(waiting(Count, Pruning, Goals)),
    Number is Count + 1,
    (   Number < Pruning
    ->  b_setval('$waiting_goals', waiting(Number, Pruning, [Number-Goal|Goals]))
    ;   include('$still_waits', Goals, Waiting),
        length(Waiting, Length),
        Next is Number + Length + 64,
        b_setval('$waiting_goals', waiting(Number, Next, [Number-Goal|Waiting]))
    ).

'$still_waits'(_-provided(_, _, Started)) :- var(Started).

'$waiting_goals'(Waiting) :- b_getval('$waiting_goals', Waiting).

:- nb_setval('$waiting_goals', waiting(0, 64, [])).

'$waiting_goals_mark'(Mark) :- '$waiting_goals'(waiting(Mark, _, _)).

'$check_waiting_goals'(Mark) :-
    '$waiting_goals'(waiting(_, _, Goals)),
    '$waiting_since'(Goals, Mark, [], Waiting),
    (   Waiting == []
    ->  true
    ;   copy_term_nat(Waiting, Shown),
        throw(error(floundered(Shown), context(provided/2, _)))
    ).

'$waiting_since'(Goals, Mark, Later, Waiting) :-
    (   Goals = [Number-provided(Condition, Goal, Started)|Earlier], Number > Mark
    ->  (   var(Started)
        ->  '$unqualified'(Condition, PlainCondition),
            '$unqualified'(Goal, PlainGoal),
            '$waiting_since'(Earlier, Mark, [provided(PlainCondition, PlainGoal)|Later], Waiting)
        ;   '$waiting_since'(Earlier, Mark, Later, Waiting)
        )
    ;   Waiting = Later
    ).

'$unqualified'(Goal, Shown) :- ( Goal = user:Plain -> Shown = Plain ; Shown = Goal ).
