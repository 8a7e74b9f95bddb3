% A search on which sidetracking and intelligent backtracking each do what the other cannot.
%
% Three guests choose chairs, a meal is ordered, and the bill must have falling digits. A wrong chair
% for the first guest shows only when the others choose theirs, so sidetracking tries every meal in
% between, where intelligent backtracking skips them. But that makes up a whole bill before it looks
% at any two digits, which sidetracking does not.
%
%     tools/run compare programs/both.pl -g 'main(Plan)' --first

main(plan(Chairs, Meals, Digits)) :-
    Chairs = [A, B, C],
    Meals = [_, _, _, _],
    Digits = [_, _, _, _, _, _],
    chair(A), meals(Meals), chair(B), chair(C),
    apart(A, B), apart(A, C), apart(B, C), by_the_door(B), by_the_door(C),
    digits(Digits), falling(Digits).

chair(1). chair(2). chair(3).

apart(X, Y) :- X =\= Y.

by_the_door(Chair) :- Chair < 3.

meals([]).
meals([Meal|Meals]) :- meal(Meal), meals(Meals).

meal(fish). meal(soup). meal(stew).

digits([]).
digits([Digit|Digits]) :- digit(Digit), digits(Digits).

digit(1). digit(2). digit(3). digit(4). digit(5). digit(6).

falling([_]).
falling([X,Y|Rest]) :- X > Y, falling([Y|Rest]).
