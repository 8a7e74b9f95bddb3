% SEND + MORE = MONEY, in any base, by generate and test.
%
% All eight digits are chosen before any column is added up. Intelligent backtracking returns to a
% digit of the column that is wrong; sidetracking adds a column as soon as it has its digits.
%
%     ?- with_strategy(sidetracking, puzzle(10, Sum)).
%     tools/run compare programs/cryptarithm.pl -g 'puzzle(10, Sum)'

main(Sum) :- puzzle(10, Sum).

puzzle(Base, [S,E,N,D] + [M,O,R,E] = [M,O,N,E,Y]) :-
    Top is Base - 1,
    numlist(0, Top, Digits),
    choose([D,E,Y,N,R,O,S,M], Digits),
    column(Base, 0, D, E, Y, Carry1),
    column(Base, Carry1, N, R, E, Carry2),
    column(Base, Carry2, E, O, N, Carry3),
    column(Base, Carry3, S, M, O, M),
    S > 0,
    M > 0.

choose([], _).
choose([Letter|Letters], Digits) :- del(Letter, Digits, Rest), choose(Letters, Rest).

del(X, [X|Xs], Xs).
del(Y, [X|Xs], [X|Ys]) :- del(Y, Xs, Ys).

column(Base, Carry, A, B, Digit, Next) :-
    Digit =:= (Carry + A + B) mod Base,
    Next is (Carry + A + B) // Base.
