% Priority queues as pairing heaps (Fredman, Sedgewick, Sleator and Tarjan), with priorities in the
% standard order.
%
% A heap is heap(Tree, Size), and a tree is nil or t(Key, Priority, Subtrees).

:- module(heaps, [
       empty_heap/1, singleton_heap/3, is_heap/1, heap_size/2, add_to_heap/4, get_from_heap/4,
       delete_from_heap/4, min_of_heap/3, min_of_heap/5, merge_heaps/3, list_to_heap/2,
       heap_to_list/2]).

%! empty_heap(?Heap)
%  Heap has no entries.
empty_heap(heap(nil, 0)).

%! singleton_heap(?Heap, ?Priority, ?Key)
%  Heap has just this entry.
singleton_heap(heap(t(Key, Priority, []), 1), Priority, Key).

%! is_heap(@Term)
%  Term is a heap, with its priorities in order and its size right.
is_heap(Term) :-
    subsumes_term(heap(_, _), Term),
    Term = heap(Tree, Size),
    (   Tree == nil
    ->  Size == 0
    ;   subsumes_term(t(_, _, _), Tree),
        arg(2, Tree, Least),
        count_in_order(Least, Tree, 0, Count),
        Size == Count
    ).

count_in_order(Least, Tree, Before, After) :-
    nonvar(Tree),
    Tree = t(_, Priority, Subtrees),
    Least @=< Priority,
    is_list(Subtrees),
    Counted is Before + 1,
    foldl(count_in_order(Priority), Subtrees, Counted, After).

%! heap_size(+Heap, -Size)
%  Heap has Size entries.
heap_size(heap(_, Size), Size).

%! add_to_heap(+Heap, +Priority, ?Key, -Larger)
%  Larger is Heap with one more entry.
add_to_heap(Heap, Priority, Key, Larger) :-
    singleton_heap(Entry, Priority, Key),
    merge_heaps(Heap, Entry, Larger).

%! merge_heaps(+Heap1, +Heap2, -Merged)
%  Merged has the entries of both heaps.
merge_heaps(heap(Tree1, Size1), heap(Tree2, Size2), heap(Tree, Size)) :-
    meld(Tree1, Tree2, Tree),
    Size is Size1 + Size2.

meld(nil, Tree, Tree).
meld(t(Key, Priority, Subtrees), Other, Tree) :- meld_root(Other, Key, Priority, Subtrees, Tree).

meld_root(nil, Key, Priority, Subtrees, t(Key, Priority, Subtrees)).
meld_root(t(Key2, Priority2, Subtrees2), Key1, Priority1, Subtrees1, Tree) :-
    (   Priority1 @< Priority2
    ->  Tree = t(Key1, Priority1, [t(Key2, Priority2, Subtrees2)|Subtrees1])
    ;   Tree = t(Key2, Priority2, [t(Key1, Priority1, Subtrees1)|Subtrees2])
    ).

%! get_from_heap(+Heap, -Priority, -Key, -Smaller)
%  Takes out an entry with the least Priority.
get_from_heap(heap(t(Key, Priority, Subtrees), Size), Priority, Key, heap(Tree, Less)) :-
    meld_in_pairs(Subtrees, Tree),
    Less is Size - 1.

meld_in_pairs([], nil).
meld_in_pairs([First|Others], Tree) :- meld_in_pairs(Others, First, Tree).

meld_in_pairs([], Tree, Tree).
meld_in_pairs([Second|Others], First, Tree) :-
    meld(First, Second, Pair),
    meld_in_pairs(Others, Rest),
    meld(Pair, Rest, Tree).

%! delete_from_heap(+Heap, -Priority, +Key, -Smaller)
%  Takes out the entry of least Priority whose key unifies with Key.
delete_from_heap(Heap, Priority, Key, Smaller) :-
    get_from_heap(Heap, Least, Found, Rest),
    (   Priority-Key = Least-Found
    ->  Smaller = Rest
    ;   delete_from_heap(Rest, Priority, Key, Without),
        add_to_heap(Without, Least, Found, Smaller)
    ).

%! min_of_heap(+Heap, -Priority, -Key)
%  The entry that get_from_heap/4 would take out.
min_of_heap(heap(t(Key, Priority, _), _), Priority, Key).

%! min_of_heap(+Heap, -Priority1, -Key1, -Priority2, -Key2)
%  The two entries of least priority.
min_of_heap(Heap, Priority1, Key1, Priority2, Key2) :-
    get_from_heap(Heap, Priority1, Key1, Rest),
    min_of_heap(Rest, Priority2, Key2).

%! list_to_heap(+Pairs, -Heap)
%  Heap has an entry for each Priority-Key of Pairs.
list_to_heap(Pairs, Heap) :-
    must_be(list(pair), Pairs),
    empty_heap(Empty),
    foldl(add_pair, Pairs, Empty, Heap).

add_pair(Priority-Key, Heap, Larger) :- add_to_heap(Heap, Priority, Key, Larger).

%! heap_to_list(+Heap, -Pairs)
%  Pairs has the entries Priority-Key of Heap, by rising priority.
heap_to_list(Heap, Pairs) :-
    (   get_from_heap(Heap, Priority, Key, Rest)
    ->  Pairs = [Priority-Key|More],
        heap_to_list(Rest, More)
    ;   Pairs = []
    ).
