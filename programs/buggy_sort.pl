% An insertion sort with two faults, to try the debugger on (after Shapiro, "Algorithmic Program
% Debugging"). docs/debugging.md finds them both.
%
%     ?- isort([3,1,2], Sorted).
%     ?- debug_wrong(isort([3,1,2], Sorted), intended).
%     ?- debug_missing(isort([1,1], Sorted), intended).

isort([], []).
isort([X|Xs], Sorted) :-
    isort(Xs, Rest),
    insert(X, Rest, Sorted).

insert(X, [], [X]).
insert(X, [Y|Ys], [X,Y|Ys]) :-
    X < Y.
insert(X, [Y|Ys], [Y|Ys]) :-
    X > Y,
    insert(X, Ys, _Zs).

% What the program is meant to do: an oracle for debug_wrong/2 and debug_missing/2.
intended(isort(List, Sorted)) :- msort(List, Sorted).
intended(insert(X, List, Sorted)) :- msort([X|List], Sorted).
