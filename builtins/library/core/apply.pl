% Applying a goal to the elements of lists. Each loop has a list first, for any index to see, and
% is no meta-predicate itself, so that the goal is qualified once.

:- meta_predicate((
       maplist(1, ?), maplist(2, ?, ?), maplist(3, ?, ?, ?), maplist(4, ?, ?, ?, ?),
       maplist(5, ?, ?, ?, ?, ?), maplist(6, ?, ?, ?, ?, ?, ?),
       foldl(3, ?, +, -), foldl(4, ?, ?, +, -), foldl(5, ?, ?, ?, +, -),
       foldl(6, ?, ?, ?, ?, +, -), scanl(3, ?, +, -),
       include(1, +, -), exclude(1, +, -), partition(1, +, -, -), partition(2, +, -, -, -),
       convlist(2, +, -), apply(:, +), not(0))).

%! maplist(:Goal, ?As)
%  Goal holds for each element of the list.
maplist(Goal, As) :- '$maplist'(As, Goal).

'$maplist'([], _).
'$maplist'([A|As], Goal) :-
    call(Goal, A),
    '$maplist'(As, Goal).

%! maplist(:Goal, ?As, ?Bs)
%  Goal holds for the elements at each position of two lists of one length.
maplist(Goal, As, Bs) :- '$maplist'(As, Bs, Goal).

'$maplist'([], [], _).
'$maplist'([A|As], [B|Bs], Goal) :-
    call(Goal, A, B),
    '$maplist'(As, Bs, Goal).

%! maplist(:Goal, ?As, ?Bs, ?Cs)
%  Goal holds for the elements at each position of three lists of one length.
maplist(Goal, As, Bs, Cs) :- '$maplist'(As, Bs, Cs, Goal).

'$maplist'([], [], [], _).
'$maplist'([A|As], [B|Bs], [C|Cs], Goal) :-
    call(Goal, A, B, C),
    '$maplist'(As, Bs, Cs, Goal).

%! maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds)
%  Goal holds for the elements at each position of four lists of one length.
maplist(Goal, As, Bs, Cs, Ds) :- '$maplist'(As, Bs, Cs, Ds, Goal).

'$maplist'([], [], [], [], _).
'$maplist'([A|As], [B|Bs], [C|Cs], [D|Ds], Goal) :-
    call(Goal, A, B, C, D),
    '$maplist'(As, Bs, Cs, Ds, Goal).

%! maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?Es)
%  Goal holds for the elements at each position of five lists of one length.
maplist(Goal, As, Bs, Cs, Ds, Es) :- '$maplist'(As, Bs, Cs, Ds, Es, Goal).

'$maplist'([], [], [], [], [], _).
'$maplist'([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], Goal) :-
    call(Goal, A, B, C, D, E),
    '$maplist'(As, Bs, Cs, Ds, Es, Goal).

%! maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?Es, ?Fs)
%  Goal holds for the elements at each position of six lists of one length.
maplist(Goal, As, Bs, Cs, Ds, Es, Fs) :- '$maplist'(As, Bs, Cs, Ds, Es, Fs, Goal).

'$maplist'([], [], [], [], [], [], _).
'$maplist'([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], [F|Fs], Goal) :-
    call(Goal, A, B, C, D, E, F),
    '$maplist'(As, Bs, Cs, Ds, Es, Fs, Goal).

%! foldl(:Goal, ?As, +Start, -End)
%  Threads a value from Start to End through call(Goal, A, Before, After), left to right.
foldl(Goal, As, Start, End) :- '$foldl'(As, Goal, Start, End).

'$foldl'([], _, End, End).
'$foldl'([A|As], Goal, Before, End) :-
    call(Goal, A, Before, After),
    '$foldl'(As, Goal, After, End).

%! foldl(:Goal, ?As, ?Bs, +Start, -End)
%  Threads a value from Start to End through call(Goal, A, B, Before, After), left to right.
foldl(Goal, As, Bs, Start, End) :- '$foldl'(As, Bs, Goal, Start, End).

'$foldl'([], [], _, End, End).
'$foldl'([A|As], [B|Bs], Goal, Before, End) :-
    call(Goal, A, B, Before, After),
    '$foldl'(As, Bs, Goal, After, End).

%! foldl(:Goal, ?As, ?Bs, ?Cs, +Start, -End)
%  Threads a value from Start to End through call(Goal, A, B, C, Before, After), left to right.
foldl(Goal, As, Bs, Cs, Start, End) :- '$foldl'(As, Bs, Cs, Goal, Start, End).

'$foldl'([], [], [], _, End, End).
'$foldl'([A|As], [B|Bs], [C|Cs], Goal, Before, End) :-
    call(Goal, A, B, C, Before, After),
    '$foldl'(As, Bs, Cs, Goal, After, End).

%! foldl(:Goal, ?As, ?Bs, ?Cs, ?Ds, +Start, -End)
%  Threads a value from Start to End through call(Goal, A, B, C, D, Before, After), left to right.
foldl(Goal, As, Bs, Cs, Ds, Start, End) :- '$foldl'(As, Bs, Cs, Ds, Goal, Start, End).

'$foldl'([], [], [], [], _, End, End).
'$foldl'([A|As], [B|Bs], [C|Cs], [D|Ds], Goal, Before, End) :-
    call(Goal, A, B, C, D, Before, After),
    '$foldl'(As, Bs, Cs, Ds, Goal, After, End).

%! scanl(:Goal, ?List, +Start, -Values)
%  As foldl/4, but Values has Start and each value after it.
scanl(Goal, List, Start, [Start|Values]) :- '$scanl'(List, Goal, Start, Values).

'$scanl'([], _, _, []).
'$scanl'([Element|Elements], Goal, Before, [After|Values]) :-
    call(Goal, Element, Before, After),
    '$scanl'(Elements, Goal, After, Values).

%! include(:Test, +List, -Included)
%  Included has the elements of List that pass Test.
include(Test, List, Included) :- '$partition'(List, Test, Included, _).

%! exclude(:Test, +List, -Excluded)
%  Excluded has the elements of List that fail Test.
exclude(Test, List, Excluded) :- '$partition'(List, Test, _, Excluded).

%! partition(:Test, +List, -Included, -Excluded)
%  Splits List into the elements that pass Test and those that fail it.
partition(Test, List, Included, Excluded) :- '$partition'(List, Test, Included, Excluded).

'$partition'([], _, [], []).
'$partition'([Element|Elements], Test, Included, Excluded) :-
    (   call(Test, Element)
    ->  Included = [Element|More],
        '$partition'(Elements, Test, More, Excluded)
    ;   Excluded = [Element|More],
        '$partition'(Elements, Test, Included, More)
    ).

%! partition(:Compare, +List, -Less, -Equal, -Greater)
%  Splits List by the Order, one of <, = and >, that call(Compare, Element, Order) gives.
partition(Compare, List, Less, Equal, Greater) :-
    '$partition'(List, Compare, Less, Equal, Greater).

'$partition'([], _, [], [], []).
'$partition'([Element|Elements], Compare, Less, Equal, Greater) :-
    call(Compare, Element, Order),
    (   Order == (<)
    ->  Less = [Element|More],
        '$partition'(Elements, Compare, More, Equal, Greater)
    ;   Order == (=)
    ->  Equal = [Element|More],
        '$partition'(Elements, Compare, Less, More, Greater)
    ;   Order == (>)
    ->  Greater = [Element|More],
        '$partition'(Elements, Compare, Less, Equal, More)
    ;   must_be(oneof([<, =, >]), Order)
    ).

%! convlist(:Goal, +List, -Results)
%  As maplist/3, but leaves out the elements for which Goal fails.
convlist(Goal, List, Results) :- '$convlist'(List, Goal, Results).

'$convlist'([], _, []).
'$convlist'([Element|Elements], Goal, Results) :-
    (   call(Goal, Element, Result)
    ->  Results = [Result|More]
    ;   Results = More
    ),
    '$convlist'(Elements, Goal, More).

%! apply(:Goal, +Arguments)
%  Calls Goal with the elements of Arguments added.
apply(Goal, Arguments) :-
    must_be(list, Arguments),
    strip_module(Goal, Module, Closure),
    must_be(callable, Closure),
    Closure =.. Front,
    append(Front, Arguments, Parts),
    Call =.. Parts,
    call(Module:Call).

%! not(:Goal)
%  Goal has no answer: an older name of \+.
not(Goal) :- \+ Goal.
