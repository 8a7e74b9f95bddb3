% The rounds of iterative deepening. deepening.cpp has the primitives, and says when this is called.

'$deepen'(Goal) :-
    (   '$may_wake_effect'(Goal)
    ->  Rounds = rounds(0, 0x1000000000000, false, 0, 0)
    ;   Rounds = rounds(0, 1, false, 0, 0)
    ),
    '$deepening_round'(Rounds),
    '$enter_round'(Rounds, Outer),
    call(Goal),
    '$leave_round'(Outer, IsLast),
    (   IsLast == true
    ->  !
    ;   true
    ).

'$deepening_round'(_).
'$deepening_round'(Rounds) :-
    '$raise_bound'(Rounds),
    '$deepening_round'(Rounds).

% Each round would wake that goal again, so there is to be one round, whose bound is never met.
'$may_wake_effect'(Goal) :-
    \+ '$waiting_count'([]),
    term_attvars(Goal, Variables),
    member(Variable, Variables),
    get_attrs(Variable, Attributes),
    (   Attributes = att('$coroutines', Suspensions, [])
    ->  member(suspension(Resumed, _, Constraint), Suspensions),
        var(Resumed),
        '$goal_on_waking'(Constraint, Woken),
        goal_purity(Woken, effect)
    ;   true
    ).

'$goal_on_waking'(freeze(_, Goal), Goal).
'$goal_on_waking'(when(_, Goal), Goal).
'$goal_on_waking'(provided(Condition, Goal, _), (Condition, Goal)).
