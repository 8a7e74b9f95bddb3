% The rounds of iterative deepening. deepening.cpp has the primitives, and says when this is called.

'$deepen'(Goal) :-
    Rounds = rounds(0, 1, false, 0, 0),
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
