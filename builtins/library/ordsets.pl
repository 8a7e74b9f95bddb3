% Sets as lists in the standard order, without duplicates.

:- module(ordsets, [
       is_ordset/1, list_to_ord_set/2, ord_empty/1, ord_memberchk/2, ord_add_element/3,
       ord_insert/3, ord_del_element/3, ord_selectchk/3, ord_union/2, ord_union/3, ord_union/4,
       ord_intersection/2, ord_intersection/3, ord_intersection/4, ord_intersect/2,
       ord_intersect/3, ord_disjoint/2, ord_subtract/3, ord_symdiff/3, ord_subset/2, ord_seteq/2]).

%! is_ordset(@Term)
%  Term is a list whose elements rise strictly.
is_ordset(Term) :-
    is_list(Term),
    sort(Term, Sorted),
    Sorted == Term.

%! list_to_ord_set(+List, -Set)
%  Set has the elements of List.
list_to_ord_set(List, Set) :- sort(List, Set).

%! ord_empty(?Set)
%  Set has no elements.
ord_empty([]).

%! ord_seteq(+Set1, +Set2)
%  The sets have the same elements.
ord_seteq(Set1, Set2) :- Set1 == Set2.

%! ord_memberchk(@Element, +Set)
%  Element is identical to an element of Set.
ord_memberchk(Element, [First|Rest]) :-
    (   Element @> First
    ->  ord_memberchk(Element, Rest)
    ;   Element == First
    ).

%! ord_add_element(+Set, +Element, -Larger)
%  Larger has Element and the elements of Set.
ord_add_element(Set, Element, Larger) :- ord_union(Set, [Element], Larger).

%! ord_insert(+Set, +Element, -Larger)
%  An older name of ord_add_element/3.
ord_insert(Set, Element, Larger) :- ord_union(Set, [Element], Larger).

%! ord_del_element(+Set, +Element, -Smaller)
%  Smaller has the elements of Set other than Element.
ord_del_element(Set, Element, Smaller) :- ord_subtract(Set, [Element], Smaller).

%! ord_selectchk(+Element, ?Set, ?Rest)
%  Set has Element and the elements of Rest, which lacks it. One of the sets must be known.
ord_selectchk(Element, Set, Rest) :-
    (   is_list(Set)
    ->  ord_memberchk(Element, Set),
        ord_del_element(Set, Element, Rest)
    ;   \+ ord_memberchk(Element, Rest),
        ord_add_element(Rest, Element, Set)
    ).

%! ord_union(+Sets, -Union)
%  Union has the elements of all Sets.
ord_union(Sets, Union) :-
    append(Sets, Elements),
    sort(Elements, Union).

%! ord_union(+Set1, +Set2, -Union)
%  Union has the elements of either set.
ord_union([], Set, Set).
ord_union([A|As], Bs, Union) :- union_with(Bs, A, As, Union).

union_with([], A, As, [A|As]).
union_with([B|Bs], A, As, Union) :-
    compare(Order, A, B),
    union_step(Order, A, As, B, Bs, Union).

union_step(<, A, As, B, Bs, [A|Union]) :- union_with(As, B, Bs, Union).
union_step(=, A, As, _, Bs, [A|Union]) :- ord_union(As, Bs, Union).
union_step(>, A, As, B, Bs, [B|Union]) :- union_with(Bs, A, As, Union).

%! ord_union(+Set1, +Set2, -Union, -New)
%  As ord_union/3, and New has the elements of Set2 that are not in Set1.
ord_union(Set1, Set2, Union, New) :-
    ord_union(Set1, Set2, Union),
    ord_subtract(Set2, Set1, New).

%! ord_intersection(+Sets, -Common)
%  Common has the elements that all Sets have; none if there is no set.
ord_intersection([], []).
ord_intersection([Set|Sets], Common) :- foldl(ord_intersection, Sets, Set, Common).

%! ord_intersection(+Set1, +Set2, -Common)
%  Common has the elements of both sets.
ord_intersection([], _, []).
ord_intersection([A|As], Bs, Common) :- common_with(Bs, A, As, Common).

common_with([], _, _, []).
common_with([B|Bs], A, As, Common) :-
    compare(Order, A, B),
    common_step(Order, A, As, B, Bs, Common).

common_step(<, _, As, B, Bs, Common) :- common_with(As, B, Bs, Common).
common_step(=, A, As, _, Bs, [A|Common]) :- ord_intersection(As, Bs, Common).
common_step(>, A, As, _, Bs, Common) :- common_with(Bs, A, As, Common).

%! ord_intersection(+Set1, +Set2, -Common, -Others)
%  As ord_intersection/3, and Others has the elements of Set2 that are not in Set1.
ord_intersection(Set1, Set2, Common, Others) :-
    ord_intersection(Set1, Set2, Common),
    ord_subtract(Set2, Set1, Others).

%! ord_intersect(+Set1, +Set2)
%  The sets have an element in common.
ord_intersect(Set1, Set2) :- \+ ord_intersection(Set1, Set2, []).

%! ord_intersect(+Set1, +Set2, -Common)
%  An older name of ord_intersection/3.
ord_intersect(Set1, Set2, Common) :- ord_intersection(Set1, Set2, Common).

%! ord_disjoint(+Set1, +Set2)
%  The sets have no element in common.
ord_disjoint(Set1, Set2) :- ord_intersection(Set1, Set2, []).

%! ord_subtract(+Set, +Unwanted, -Rest)
%  Rest has the elements of Set that are not in Unwanted.
ord_subtract([], _, []).
ord_subtract([A|As], Bs, Rest) :- subtract_from(Bs, A, As, Rest).

subtract_from([], A, As, [A|As]).
subtract_from([B|Bs], A, As, Rest) :-
    compare(Order, A, B),
    subtract_step(Order, A, As, B, Bs, Rest).

subtract_step(<, A, As, B, Bs, [A|Rest]) :- ord_subtract(As, [B|Bs], Rest).
subtract_step(=, _, As, _, Bs, Rest) :- ord_subtract(As, Bs, Rest).
subtract_step(>, A, As, _, Bs, Rest) :- subtract_from(Bs, A, As, Rest).

%! ord_symdiff(+Set1, +Set2, -Difference)
%  Difference has the elements of just one of the sets.
ord_symdiff(Set1, Set2, Difference) :-
    ord_subtract(Set1, Set2, Only1),
    ord_subtract(Set2, Set1, Only2),
    ord_union(Only1, Only2, Difference).

%! ord_subset(+Subset, +Set)
%  Each element of Subset is in Set.
ord_subset(Subset, Set) :- ord_subtract(Subset, Set, []).
