% Ranges of integers.

%! between(+Low, +High, ?Number)
%  Number is an integer from Low to High, which may be inf or infinite. Counts upwards.
between(Low, High, Number) :-
    (   integer(Low), integer(High)
    ->  '$binding_state'(Number, State),
        '$between'(State, Low, High, Number)
    ;   '$expect_integer'(Low, between/3),
        (   High \== inf, High \== infinite
        ->  '$expect_integer'(High, between/3)
        ;   var(Number)
        ->  '$count_from'(Low, Number)
        ;   '$expect_integer'(Number, between/3),
            Low =< Number
        )
    ).

% Unlike var/1, '$binding_state'/2 does not wait for the goals that sidetracking has passed over.
'$between'(free, Low, High, Number) :- Low =< High, '$between'(Low, High, Number).
'$between'(open, Low, High, Number) :- Low =< High, '$open_between'(open, Low, High, Number).
'$between'(integer, Low, High, Number) :- Low =< Number, Number =< High.
'$between'(other, _, _, Number) :- '$expect_integer'(Number, between/3).

% Another goal may bind Number between two steps, and then the rest need not be counted through.
'$open_between'(free, Low, High, Number) :- '$between'(Low, High, Number).
'$open_between'(integer, Low, High, Number) :- Low =< Number, Number =< High.
'$open_between'(open, Low, High, Number) :-
    (   Low < High
    ->  (   Number = Low
        ;   Next is Low + 1,
            '$binding_state'(Number, State),
            '$open_between'(State, Next, High, Number)
        )
    ;   Number = Low
    ).

% A choice by arithmetic is logical code to the strategies, and leaves nothing open at the end.
'$between'(Low, High, Number) :-
    (   Low < High
    ->  (   Number = Low
        ;   Next is Low + 1,
            '$between'(Next, High, Number)
        )
    ;   Number = Low
    ).

'$count_from'(Number, Number).
'$count_from'(Low, Number) :-
    Next is Low + 1,
    '$count_from'(Next, Number).

%! numlist(+Low, +High, -Numbers)
%  Numbers is the list of the integers from Low to High. Fails if High is less than Low.
numlist(Low, High, Numbers) :-
    '$expect_integer'(Low, numlist/3),
    '$expect_integer'(High, numlist/3),
    Low =< High,
    '$numlist'(Low, High, Numbers).

'$numlist'(Low, High, [Low|Numbers]) :-
    (   Low < High
    ->  Next is Low + 1,
        '$numlist'(Next, High, Numbers)
    ;   Numbers = []
    ).

'$expect_integer'(Term, Culprit) :-
    (   integer(Term)
    ->  true
    ;   var(Term)
    ->  throw(error(instantiation_error, context(Culprit, _)))
    ;   throw(error(type_error(integer, Term), context(Culprit, _)))
    ).
