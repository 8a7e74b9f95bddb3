% Eight queens by plain generate and test (Pereira and Porto, 1979, sections 7.4 and 8).
%
% As written, the program makes a whole permutation before it tests any two queens. Sidetracking
% runs each test as soon as its queens are placed, and needs a hundredth of the resolutions.
%
%     ?- main(Queens).
%     ?- with_strategy(sidetracking, queens([10,9,8,7,6,5,4,3,2,1], Queens)).
%     tools/run compare programs/queens.pl -g 'main(Queens)'

main(Qs) :- queens([8,7,6,5,4,3,2,1], Qs).

queens(Ns, Qs) :- perm(Ns, Rows), pair(Ns, Rows, Qs), safe(Qs).

perm([], []).
perm([X|Xs], [Y|Ys]) :- del(Y, [X|Xs], Rest), perm(Rest, Ys).

del(X, [X|Xs], Xs).
del(Y, [X|Xs], [X|Ys]) :- del(Y, Xs, Ys).

pair([], [], []).
pair([C|Cs], [R|Rs], [p(C,R)|Qs]) :- pair(Cs, Rs, Qs).

safe([]).
safe([Q|Qs]) :- check(Q, Qs), safe(Qs).

check(_, []).
check(Q, [R|Rs]) :- apart(Q, R), check(Q, Rs).

apart(p(C1,R1), p(C2,R2)) :- C is C1-C2, Up is R1-R2, C =\= Up, Down is R2-R1, C =\= Down.
