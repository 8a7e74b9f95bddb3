% Lists as sequences. Wherever it can be, a definition is free of cuts and tests, so that every
% strategy may reorder it and jump through it.

%! member(?Element, ?List)
%  Element occurs in List. The last element leaves no choice point.
member(Element, [First|Rest]) :- '$member'(Rest, Element, First).

'$member'(_, Element, Element).
'$member'([Next|Rest], Element, _) :- '$member'(Rest, Element, Next).

%! memberchk(?Element, +List)
%  Unifies Element with the first element of List that it matches.
memberchk(Element, [First|Rest]) :-
    (   Element = First
    ->  true
    ;   '$memberchk'(Rest, Element, 10000)
    ).

% Only a long search pays for a look at the whole list, which may be cyclic.
'$memberchk'([First|Rest], Element, Patience) :-
    (   Element = First
    ->  true
    ;   Patience =\= 0
    ->  Less is Patience - 1,
        '$memberchk'(Rest, Element, Less)
    ;   '$skip_list'(Length, Rest, Tail), nonvar(Tail), Tail = [_|_]
    ->  length(Round, Length),
        append(Round, _, Rest),
        ( memberchk(Element, Round) -> true ; type_error(list, Rest) )
    ;   '$memberchk'(Rest, Element, -1)
    ).

%! append(?Front, ?Back, ?Whole)
%  Whole is Front followed by Back.
append([], Back, Back).
append([Element|Front], Back, [Element|Whole]) :- append(Front, Back, Whole).

%! append(+Lists, ?Whole)
%  Whole is the concatenation of Lists.
append(Lists, Whole) :-
    must_be(list, Lists),
    '$append_lists'(Lists, Whole).

'$append_lists'([], []).
'$append_lists'([List|Lists], Whole) :-
    append(List, Rest, Whole),
    '$append_lists'(Lists, Rest).

%! prefix(?Prefix, ?List)
%  List begins with Prefix.
prefix(Prefix, List) :- append(Prefix, _, List).

%! select(?Element, ?List, ?Rest)
%  Rest is List without one occurrence of Element.
select(Element, [First|Others], Rest) :- '$select'(Others, First, Element, Rest).

'$select'(Rest, Element, Element, Rest).
'$select'([Next|Others], Kept, Element, [Kept|Rest]) :- '$select'(Others, Next, Element, Rest).

%! selectchk(?Element, +List, -Rest)
%  Rest is List without the first element that unifies with Element.
selectchk(Element, List, Rest) :-
    select(Element, List, Found),
    !,
    Rest = Found.

%! select(?Old, ?OldList, ?New, ?NewList)
%  NewList is OldList with one occurrence of Old replaced by New.
select(Old, [Old|Rest], New, [New|Rest]).
select(Old, [Kept|OldRest], New, [Kept|NewRest]) :- select(Old, OldRest, New, NewRest).

%! selectchk(?Old, ?OldList, ?New, ?NewList)
%  The first answer of select/4.
selectchk(Old, OldList, New, NewList) :-
    select(Old, OldList, New, NewList),
    !.

%! nextto(?Left, ?Right, ?List)
%  Right follows Left directly in List.
nextto(Left, Right, [Left, Right|_]).
nextto(Left, Right, [_|Rest]) :- nextto(Left, Right, Rest).

%! delete(+List, @Pattern, -Rest)
%  Rest is List without the elements that would unify with Pattern. Binds nothing in either.
delete([], _, []).
delete([Element|Elements], Pattern, Rest) :-
    (   Element \= Pattern
    ->  Rest = [Element|More]
    ;   Rest = More
    ),
    delete(Elements, Pattern, More).

%! nth0(?Index, ?List, ?Element)
%  Element stands at Index in List, counted from 0.
nth0(Index, List, Element) :- '$nth'(Index, 0, List, Element).

%! nth1(?Index, ?List, ?Element)
%  Element stands at Index in List, counted from 1.
nth1(Index, List, Element) :- '$nth'(Index, 1, List, Element).

'$nth'(Index, Base, [First|Rest], Element) :-
    var(Index),
    !,
    '$nth_search'(Rest, First, Base, Index, Element).
'$nth'(Index, Base, List, Element) :-
    nonvar(Index),
    '$nth_offset'(Index, Base, Offset),
    '$nth_at'(Offset, List, Element).

'$nth_offset'(Index, Base, Offset) :-
    (   integer(Index)
    ->  Offset is Index - Base,
        Offset >= 0
    ;   type_error(integer, Index)
    ).

'$nth_at'(Offset, [First|Rest], Element) :-
    (   Offset =:= 0
    ->  Element = First
    ;   Offset >= 8
    ->  Rest = [_, _, _, _, _, _, _|Further],
        Nearer is Offset - 8,
        '$nth_at'(Nearer, Further, Element)
    ;   Nearer is Offset - 1,
        '$nth_at'(Nearer, Rest, Element)
    ).

'$nth_search'(_, Element, Index, Index, Element).
'$nth_search'([Next|Rest], _, Here, Index, Element) :-
    Further is Here + 1,
    '$nth_search'(Rest, Next, Further, Index, Element).

%! nth0(?Index, ?List, ?Element, ?Rest)
%  Rest is List without the Element at Index, counted from 0.
nth0(Index, List, Element, Rest) :- '$nth'(Index, 0, List, Element, Rest).

%! nth1(?Index, ?List, ?Element, ?Rest)
%  Rest is List without the Element at Index, counted from 1.
nth1(Index, List, Element, Rest) :- '$nth'(Index, 1, List, Element, Rest).

'$nth'(Index, Base, List, Element, Rest) :-
    (   var(Index)
    ->  '$nth_select'(List, Base, Index, Element, Rest)
    ;   '$nth_offset'(Index, Base, Offset),
        '$nth_remove'(Offset, List, Element, Rest)
    ).

'$nth_select'([Element|Rest], Index, Index, Element, Rest).
'$nth_select'([Kept|List], Here, Index, Element, [Kept|Rest]) :-
    Further is Here + 1,
    '$nth_select'(List, Further, Index, Element, Rest).

'$nth_remove'(Offset, [First|Others], Element, Rest) :-
    (   Offset =:= 0
    ->  Element = First,
        Rest = Others
    ;   Nearer is Offset - 1,
        Rest = [First|More],
        '$nth_remove'(Nearer, Others, Element, More)
    ).

%! last(?List, ?Last)
%  Last is the last element of List.
last([First|Rest], Last) :- '$last'(Rest, First, Last).

'$last'([], Last, Last).
'$last'([Next|Rest], _, Last) :- '$last'(Rest, Next, Last).

%! same_length(?List1, ?List2)
%  The lists have equally many elements.
same_length([], []).
same_length([_|Rest1], [_|Rest2]) :- same_length(Rest1, Rest2).

%! proper_length(@List, -Length)
%  List is a list of Length elements. Fails for a partial list.
proper_length(List, Length) :-
    '$skip_list'(Count, List, Tail),
    Tail == [],
    Length = Count.

%! reverse(?List, ?Reversed)
%  Reversed has the elements of List in the opposite order. Ends if either is a list.
reverse(List, Reversed) :- '$reverse'(List, Reversed, [], Reversed).

% The second argument only counts elements off, which bounds the search when List is unknown.
'$reverse'([], [], Reversed, Reversed).
'$reverse'([Element|Rest], [_|Bound], Seen, Reversed) :-
    '$reverse'(Rest, Bound, [Element|Seen], Reversed).

%! permutation(?List, ?Permuted)
%  Permuted has the elements of List in some order. Ends if either is a list.
permutation(List, Permuted) :-
    same_length(List, Permuted),
    '$permutation'(Permuted, List).

'$permutation'([], []).
'$permutation'([Element|Permuted], List) :-
    select(Element, List, Rest),
    '$permutation'(Permuted, Rest).

%! subseq(?List, ?Taken, ?Left)
%  Taken and Left share out the elements of List, each keeping their order.
subseq([], [], []).
subseq([Element|List], Taken, [Element|Left]) :- subseq(List, Taken, Left).
subseq([Element|List], [Element|Taken], Left) :- subseq(List, Taken, Left).

%! flatten(+Nested, -Flat)
%  Flat has the leaves of a list of lists, nested to any depth.
flatten(Nested, Flat) :-
    '$expect_acyclic'(Nested),
    '$flatten'(Nested, Leaves, []),
    Flat = Leaves.

'$flatten'(Term, Leaves, Rest) :-
    (   var(Term)
    ->  Leaves = [Term|Rest]
    ;   Term == []
    ->  Leaves = Rest
    ;   Term = [Head|Tail]
    ->  '$flatten'(Head, Leaves, Middle),
        '$flatten'(Tail, Middle, Rest)
    ;   Leaves = [Term|Rest]
    ).

%! clumped(+Items, -Runs)
%  Runs has a pair Item-Count for each run of identical neighbours in Items.
clumped([], []).
clumped([Item|Items], [Item-Count|Runs]) :-
    '$clump'(Items, Item, 1, Count, Rest),
    clumped(Rest, Runs).

'$clump'([Next|Items], Item, Seen, Count, Rest) :-
    Next == Item,
    !,
    More is Seen + 1,
    '$clump'(Items, Item, More, Count, Rest).
'$clump'(Rest, _, Count, Count, Rest).

%! sum_list(+Numbers, -Sum)
%  Sum is the sum of Numbers.
sum_list(Numbers, Sum) :- '$sum_list'(Numbers, 0, Sum).

'$sum_list'([], Sum, Sum).
'$sum_list'([Number|Numbers], Before, Sum) :-
    After is Before + Number,
    '$sum_list'(Numbers, After, Sum).

%! sumlist(+Numbers, -Sum)
%  An older name of sum_list/2.
sumlist(Numbers, Sum) :- '$sum_list'(Numbers, 0, Sum).

%! max_list(+Numbers, -Max)
%  Max is the greatest of Numbers. Fails for the empty list.
max_list([First|Numbers], Max) :- '$max_list'(Numbers, First, Max).

'$max_list'([], Max, Max).
'$max_list'([Number|Numbers], Before, Max) :-
    After is max(Before, Number),
    '$max_list'(Numbers, After, Max).

%! min_list(+Numbers, -Min)
%  Min is the least of Numbers. Fails for the empty list.
min_list([First|Numbers], Min) :- '$min_list'(Numbers, First, Min).

'$min_list'([], Min, Min).
'$min_list'([Number|Numbers], Before, Min) :-
    After is min(Before, Number),
    '$min_list'(Numbers, After, Min).
