% Goals that wait for bindings: freeze/2, when/2 and dif/2.
%
% All three use one mechanism. A goal that cannot be decided yet leaves a term
% suspension(Resumed, Owner, Constraint) with each variable whose binding could decide it. The first
% such binding sets Resumed and posts the constraint again from the start. Owner is the one variable
% that shows the constraint as a residual goal.

:- meta_predicate((freeze(?, 0), when(+, 0))).

%! freeze(?Variable, :Goal)
%  Calls Goal as soon as Variable is bound.
freeze(Variable, Goal) :- '$post'(freeze(Variable, Goal)).

%! when(+Condition, :Goal)
%  Calls Goal as soon as Condition holds. It is made of nonvar(X), ground(X) and ?=(X, Y) with
%  conjunction and disjunction.
when(Condition, Goal) :-
    '$check_condition'(Condition, []),
    '$post'(when(Condition, Goal)).

%! dif(?A, ?B)
%  A and B are different terms: any binding that makes them identical fails.
dif(A, B) :- '$post'(dif(A, B)).

%! frozen(@Term, -Goal)
%  Goal is the conjunction of the goals that wait on the variables of Term, or true.
frozen(Term, Goal) :-
    term_attvars(Term, Attributed),
    maplist(get_attrs, Attributed, Attributes),
    term_variables(Attributed-Attributes, Variables),
    copy_term(Variables, Copies, Goals),
    maplist('$rejoin_copy', Copies, Variables),
    '$goals_conjunction'(Goals, Goal).

'$rejoin_copy'(Copy, Variable) :- ( var(Copy), \+ attvar(Copy) -> Copy = Variable ; true ).

'$goals_conjunction'([], true).
'$goals_conjunction'([Goal|Goals], Conjunction) :-
    (   Goals == []
    ->  Conjunction = Goal
    ;   Conjunction = (Goal, More),
        '$goals_conjunction'(Goals, More)
    ).

% Posting

'$post'(freeze(Variable, Goal)) :-
    (   var(Variable)
    ->  '$suspend'([Variable], freeze(Variable, Goal))
    ;   call(Goal)
    ).
'$post'(when(Condition, Goal)) :-
    (   '$unmet'(Condition, Remaining, Watched)
    ->  term_variables(Watched, Variables),
        '$suspend'(Variables, when(Remaining, Goal))
    ;   call(Goal)
    ).
'$post'(provided(Condition, Goal, Started)) :- '$provided'(Condition, Goal, Started).
'$post'(dif(A, B)) :-
    (   unifiable(A, B, Equations)
    ->  '$equation_variables'(Equations, Watched),
        term_variables(Watched, Variables),
        '$suspend'(Variables, dif(A, B))
    ;   true
    ).

% Terms become identical only through a variable that their unifier binds, or binds another to.
'$equation_variables'([], []).
'$equation_variables'([Variable=Value|Equations], [Variable|Watched]) :-
    ( var(Value) -> Watched = [Value|More] ; Watched = More ),
    '$equation_variables'(Equations, More).

% The terms that a condition tests may be cyclic, but it may not be a part of itself.
'$check_condition'(Condition, Outer) :-
    (   var(Condition)
    ->  throw(error(instantiation_error, context(when/2, _)))
    ;   ( Condition = (Left, Right) ; Condition = (Left ; Right) )
    ->  '$expect_not_among'(Outer, Condition),
        '$check_condition'(Left, [Condition|Outer]),
        '$check_condition'(Right, [Condition|Outer])
    ;   ( Condition = nonvar(_) ; Condition = ground(_) ; Condition = ?=(_, _) )
    ->  true
    ;   throw(error(domain_error(when_condition, Condition), context(when/2, _)))
    ).

% The condition does not hold yet. Remaining is what is left of it, and it cannot come to hold
% unless a variable of Watched is bound.
'$unmet'(nonvar(Term), nonvar(Term), Term) :- var(Term).
'$unmet'(ground(Term), ground(Term), First) :- term_variables(Term, [First|_]).
'$unmet'(?=(A, B), ?=(A, B), Watched) :-
    unifiable(A, B, [Equation|Equations]),
    '$equation_variables'([Equation|Equations], Watched).
'$unmet'((Left, Right), Remaining, Watched) :-
    (   '$unmet'(Left, LeftRemaining, Watched)
    ->  Remaining = (LeftRemaining, Right)
    ;   '$unmet'(Right, Remaining, Watched)
    ).
'$unmet'((Left ; Right), (LeftRemaining ; RightRemaining), LeftWatched-RightWatched) :-
    '$unmet'(Left, LeftRemaining, LeftWatched),
    '$unmet'(Right, RightRemaining, RightWatched).

% Suspending and resuming. A variable's list has the latest suspension first.

% Fails if there is no variable to wait for, which is how dif/2 fails.
'$suspend'([Owner|Others], Constraint) :-
    '$waiting_count'(Count),
    '$attach'([Owner|Others], suspension(_, Owner, Constraint)),
    '$count_suspended'(Count).

'$attach'([], _).
'$attach'([Variable|Variables], Suspension) :-
    (   get_attr(Variable, '$coroutines', Earlier)
    ->  '$drop_resumed'(Earlier, Waiting)
    ;   Waiting = []
    ),
    put_attr(Variable, '$coroutines', [Suspension|Waiting]),
    '$attach'(Variables, Suspension).

'$drop_resumed'(Suspensions, Waiting) :-
    (   Suspensions = [suspension(Resumed, _, _)|Earlier], nonvar(Resumed)
    ->  '$drop_resumed'(Earlier, Waiting)
    ;   Waiting = Suspensions
    ).

% The latest goal is a last call, so a chain of goals that wake each other needs no stack.
'$resume_suspensions'([Latest|Earlier]) :-
    ( Earlier == [] -> true ; '$resume_suspensions'(Earlier) ),
    '$resume'(Latest).

'$resume'(suspension(Resumed, _, Constraint)) :-
    (   var(Resumed)
    ->  Resumed = true,
        '$count_resumed',
        '$post'(Constraint)
    ;   true
    ).

% Residual goals

'$suspended_goals'([], _, Goals, Goals).
'$suspended_goals'([suspension(Resumed, Owner, Constraint)|Earlier], Variable, Goals, Rest) :-
    (   var(Resumed), Owner == Variable, '$residual_goal'(Constraint, Goal)
    ->  Middle = [Goal|Rest]
    ;   Middle = Rest
    ),
    '$suspended_goals'(Earlier, Variable, Goals, Middle).

'$residual_goal'(freeze(Variable, Goal), freeze(Variable, Goal)).
'$residual_goal'(when(Condition, Goal), when(Condition, Shown)) :-
    '$unqualified'(Goal, Shown).
'$residual_goal'(provided(Condition, Goal, _), provided(Condition, Goal)).
'$residual_goal'(dif(A, B), Goal) :-
    unifiable(A, B, Equations),
    (   ( var(A) ; var(B) )
    ->  Goal = dif(A, B)
    ;   Equations = [Variable=Value]
    ->  (   var(Value), Value @< Variable
        ->  Goal = dif(Value, Variable)
        ;   Goal = dif(Variable, Value)
        )
    ;   msort(Equations, Sorted),
        maplist('$equation_sides', Sorted, Variables, Values),
        Left =.. [f|Variables],
        Right =.. [f|Values],
        Goal = dif(Left, Right)
    ).

'$equation_sides'(Variable=Value, Variable, Value).
