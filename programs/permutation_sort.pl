% Sort by trying permutations, with advice on what to blame (Pereira and Porto, 1979, section 9.1).
%
% When X > Y it is no use changing Y alone, for Y would still come somewhere after X. blame/2 says
% so, and intelligent backtracking goes straight back to the choice of X.
%
%     ?- with_strategy(intelligent, main(Sorted)).
%     tools/run compare programs/permutation_sort.pl -g 'main(Sorted)'
%     tools/run compare programs/permutation_sort.pl -g 'unadvised(Sorted)'

main(Sorted) :- numbers(List), perm(List, Sorted), ordered(Sorted).
unadvised(Sorted) :- numbers(List), perm(List, Sorted), plainly_ordered(Sorted).

numbers([5,8,2,7,1,6,3,4]).

perm([], []).
perm([X|Xs], [Y|Ys]) :- del(Y, [X|Xs], Rest), perm(Rest, Ys).

del(X, [X|Xs], Xs).
del(Y, [X|Xs], [X|Ys]) :- del(Y, Xs, Ys).

ordered([]).
ordered([_]).
ordered([X,Y|Rest]) :- blame(X, X =< Y), ordered([Y|Rest]).

plainly_ordered([]).
plainly_ordered([_]).
plainly_ordered([X,Y|Rest]) :- X =< Y, plainly_ordered([Y|Rest]).
