% Lists as sets, and lists under an order.

:- meta_predicate((predsort(3, +, -), max_member(2, -, +), min_member(2, -, +))).

%! is_set(@List)
%  List is a list without two identical elements.
is_set(List) :-
    proper_length(List, Length),
    sort(List, Sorted),
    length(Sorted, Length).

%! list_to_set(+List, -Set)
%  Set has the first of each group of identical elements of List, in their order.
list_to_set(List, Set) :-
    must_be(list, List),
    '$number_elements'(List, 1, Numbered),
    sort(1, @<, Numbered, Firsts),
    sort(2, @<, Firsts, InOrder),
    pairs_keys(InOrder, Set).

'$number_elements'([], _, []).
'$number_elements'([Element|Elements], Number, [Element-Number|Numbered]) :-
    Next is Number + 1,
    '$number_elements'(Elements, Next, Numbered).

%! intersection(+Set1, +Set2, -Common)
%  Common has the elements of Set1 that unify with an element of Set2.
intersection([], _, []).
intersection([Element|Elements], Set, Common) :-
    (   memberchk(Element, Set)
    ->  Common = [Element|More]
    ;   Common = More
    ),
    intersection(Elements, Set, More).

%! union(+Set1, +Set2, -Union)
%  Union has the elements of Set1 that are not in Set2, and then Set2.
union([], Set, Set).
union([Element|Elements], Set, Union) :-
    (   memberchk(Element, Set)
    ->  Union = More
    ;   Union = [Element|More]
    ),
    union(Elements, Set, More).

%! subtract(+Set, +Unwanted, -Rest)
%  Rest has the elements of Set that unify with no element of Unwanted.
subtract([], _, []).
subtract([Element|Elements], Unwanted, Rest) :-
    (   memberchk(Element, Unwanted)
    ->  Rest = More
    ;   Rest = [Element|More]
    ),
    subtract(Elements, Unwanted, More).

%! subset(+Subset, +Set)
%  Each element of Subset unifies with an element of Set.
subset([], _).
subset([Element|Elements], Set) :-
    memberchk(Element, Set),
    subset(Elements, Set).

%! max_member(-Max, +List)
%  Max is the last element of List in the standard order. Fails for the empty list.
max_member(Max, List) :- max_member(@=<, Max, List).

%! min_member(-Min, +List)
%  Min is the first element of List in the standard order. Fails for the empty list.
min_member(Min, List) :- min_member(@=<, Min, List).

%! max_member(:AtMost, -Max, +List)
%  Max is the greatest element of List, where AtMost compares as @=< does.
max_member(AtMost, Max, [First|Rest]) :-
    must_be(list, Rest),
    foldl('$keep_greater'(AtMost), Rest, First, Max).

'$keep_greater'(AtMost, Element, Best, Greater) :-
    (   call(AtMost, Element, Best)
    ->  Greater = Best
    ;   Greater = Element
    ).

%! min_member(:AtMost, -Min, +List)
%  Min is the least element of List, where AtMost compares as @=< does.
min_member(AtMost, Min, [First|Rest]) :-
    must_be(list, Rest),
    foldl('$keep_lesser'(AtMost), Rest, First, Min).

'$keep_lesser'(AtMost, Element, Best, Lesser) :-
    (   call(AtMost, Best, Element)
    ->  Lesser = Best
    ;   Lesser = Element
    ).

%! predsort(:Compare, +List, -Sorted)
%  Sorts List by call(Compare, Order, A, B), where Order is <, = or >. Of elements that compare
%  equal, only the first is kept.
predsort(Compare, List, Sorted) :-
    must_be(list, List),
    length(List, Length),
    '$predsort'(Length, Compare, List, _, Result),
    !,
    Sorted = Result.

% Sorts the first Count elements, and hands back the others.
'$predsort'(0, _, Rest, Rest, []) :- !.
'$predsort'(1, _, [Element|Rest], Rest, [Element]) :- !.
'$predsort'(Count, Compare, List, Rest, Sorted) :-
    FrontCount is Count // 2,
    BackCount is Count - FrontCount,
    '$predsort'(FrontCount, Compare, List, Middle, Front),
    '$predsort'(BackCount, Compare, Middle, Rest, Back),
    '$predmerge'(Front, Back, Compare, Sorted).

'$predmerge'([], Back, _, Back).
'$predmerge'([A|Front], Back, Compare, Merged) :- '$predmerge'(Back, A, Front, Compare, Merged).

'$predmerge'([], A, Front, _, [A|Front]).
'$predmerge'([B|Back], A, Front, Compare, Merged) :-
    (   call(Compare, Order, A, B),
        ( Order = (<) -> true ; Order = (>) -> true ; Order = (=) )
    ->  '$predmerge_step'(Order, A, Front, B, Back, Compare, Merged)
    ).

'$predmerge_step'(<, A, Front, B, Back, Compare, [A|Merged]) :-
    '$predmerge'(Front, [B|Back], Compare, Merged).
'$predmerge_step'(=, A, Front, _, Back, Compare, Merged) :-
    '$predmerge'(Back, A, Front, Compare, Merged).
'$predmerge_step'(>, A, Front, B, Back, Compare, [B|Merged]) :-
    '$predmerge'(Back, A, Front, Compare, Merged).
