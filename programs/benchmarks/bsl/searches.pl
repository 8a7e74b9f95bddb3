% The five benchmarks of programs/bsl/ as one would write them in Prolog. The algorithms are the
% same, but an array is a list with its newest element first, and a table is a set of facts.

%! count(:Goal)
%  Prints the number of answers, and the time that it took to find them.
count(Goal) :- measured(run, aggregate_all(count, Goal, Count)), write(Count), nl.

queens(Columns) :- place_queens(0, [], Columns).

place_queens(11, Columns, Columns) :- !.
place_queens(Row, Placed, Columns) :-
    between(0, 10, Column),
    is_safe(Placed, Column, 1),
    Next is Row + 1,
    place_queens(Next, [Column|Placed], Columns).

is_safe([], _, _).
is_safe([Other|Placed], Column, Distance) :-
    Column =\= Other,
    Column - Other =\= Distance,
    Other - Column =\= Distance,
    Further is Distance + 1,
    is_safe(Placed, Column, Further).

permute(Digits) :- place_digits(0, [], Digits).

place_digits(9, Digits, Digits) :- !.
place_digits(Position, Placed, Digits) :-
    between(0, 8, Digit),
    is_unused(Placed, Digit),
    Next is Position + 1,
    place_digits(Next, [Digit|Placed], Digits).

is_unused([], _).
is_unused([Other|Placed], Digit) :- Digit =\= Other, is_unused(Placed, Digit).

triangle(X-Y-Z) :-
    between(1, 397, X),
    AboveX is X + 1,
    between(AboveX, 398, Y),
    AboveY is Y + 1,
    between(AboveY, 399, Z),
    X * X + Y * Y =:= Z * Z.

debruijn(Digits) :- extend_ring(0, [], Digits).

extend_ring(36, Digits, Digits) :- !.
extend_ring(Position, Placed, Digits) :-
    between(0, 1, Digit),
    ( Position < 5 -> Digit =:= 1 ; true ),
    is_new_run(Position, Placed, [Digit|Placed]),
    Next is Position + 1,
    extend_ring(Next, [Digit|Placed], Digits).

is_new_run(Length, Earlier, Run) :-
    (   Length >= 5
    ->  runs_differ(5, Earlier, Run),
        Earlier = [_|Rest],
        Shorter is Length - 1,
        is_new_run(Shorter, Rest, Run)
    ;   true
    ).

runs_differ(Count, [First|Firsts], [Second|Seconds]) :-
    (   First =\= Second
    ->  true
    ;   Count > 1,
        Fewer is Count - 1,
        runs_differ(Fewer, Firsts, Seconds)
    ).

dslalpha(Rounds, Name) :-
    between(1, Rounds, _),
    supplier(Supplier, Name, _),
    \+ ( part(Part, _, _), \+ supplies(Supplier, Part, _) ).

supplier(s1, northmill, bergen).
supplier(s2, irongate, ghent).
supplier(s3, quayside, porto).
supplier(s4, redforge, turin).
supplier(s5, tinworks, ghent).

part(p1, axle, 240).
part(p2, chain, 300).
part(p3, pedal, 150).
part(p4, rim, 480).
part(p5, saddle, 350).
part(p6, spoke, 7).

supplies(s1, p1, 40).   supplies(s1, p2, 25).   supplies(s1, p4, 60).   supplies(s2, p1, 10).
supplies(s2, p2, 80).   supplies(s2, p3, 30).   supplies(s2, p4, 20).   supplies(s2, p5, 15).
supplies(s2, p6, 900).  supplies(s3, p2, 35).   supplies(s3, p6, 500).  supplies(s4, p6, 700).
supplies(s4, p5, 45).   supplies(s4, p4, 10).   supplies(s4, p3, 90).   supplies(s4, p2, 55).
supplies(s4, p1, 70).   supplies(s5, p1, 20).   supplies(s5, p2, 65).   supplies(s5, p3, 50).
