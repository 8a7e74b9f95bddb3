% Ordered maps with the interface of SWI-Prolog's red-black trees. A tree is rb(Assoc), around an
% AVL tree of assoc.pl, which has the same bounds.

:- module(rbtrees, [
       rb_new/1, rb_empty/1, is_rbtree/1, rb_size/2, rb_lookup/3, rb_in/3, rb_min/3, rb_max/3,
       rb_next/4, rb_previous/4, rb_insert/4, rb_insert_new/4, rb_update/4, rb_update/5, rb_apply/4,
       rb_delete/3, rb_delete/4, rb_del_min/4, rb_del_max/4, list_to_rbtree/2, ord_list_to_rbtree/2,
       rb_visit/2, rb_keys/2, rb_map/2, rb_map/3, rb_partial_map/4, rb_fold/4, rb_clone/3]).

:- use_module(library(assoc)).

:- meta_predicate((
       rb_apply(+, +, 2, -), rb_map(+, 1), rb_map(+, 2, -), rb_partial_map(+, +, 2, -),
       rb_fold(3, +, +, -))).

%! rb_new(-Tree)
%  Tree has no keys.
rb_new(rb(Assoc)) :- empty_assoc(Assoc).

%! rb_empty(?Tree)
%  The same as rb_new/1.
rb_empty(Tree) :- rb_new(Tree).

%! is_rbtree(@Term)
%  Term is a tree of this library.
is_rbtree(Term) :- nonvar(Term), Term = rb(Assoc), is_assoc(Assoc).

%! rb_size(+Tree, -Size)
%  Tree has Size keys.
rb_size(Tree, Size) :- rb_visit(Tree, Pairs), length(Pairs, Size).

assoc_of(Tree, Assoc) :-
    (   var(Tree) -> instantiation_error(Tree)
    ;   Tree = rb(Inside) -> Assoc = Inside
    ;   type_error(rbtree, Tree)
    ).

% Looking up

%! rb_lookup(+Key, -Value, +Tree)
%  Tree maps Key to Value.
rb_lookup(Key, Value, Tree) :- assoc_of(Tree, Assoc), get_assoc(Key, Assoc, Value).

%! rb_in(?Key, ?Value, +Tree)
%  Enumerates the entries of Tree by rising key.
rb_in(Key, Value, Tree) :- assoc_of(Tree, Assoc), gen_assoc(Key, Assoc, Value).

%! rb_min(+Tree, -Key, -Value)
%  Key is the least key of Tree.
rb_min(Tree, Key, Value) :- assoc_of(Tree, Assoc), min_assoc(Assoc, Key, Value).

%! rb_max(+Tree, -Key, -Value)
%  Key is the greatest key of Tree.
rb_max(Tree, Key, Value) :- assoc_of(Tree, Assoc), max_assoc(Assoc, Key, Value).

%! rb_next(+Tree, +Key, -Next, -Value)
%  Key is in Tree, and the entry after it is Next-Value.
rb_next(Tree, Key, Next, Value) :- neighbour(Tree, Key, >, Next-Value).

%! rb_previous(+Tree, +Key, -Previous, -Value)
%  Key is in Tree, and the entry before it is Previous-Value.
rb_previous(Tree, Key, Previous, Value) :- neighbour(Tree, Key, <, Previous-Value).

neighbour(Tree, Key, Side, Entry) :-
    assoc_of(Tree, Assoc),
    get_assoc(Key, Assoc, _),
    nearest(Assoc, Key, Side, none, Entry).

% Best is the nearest entry so far on that Side of Key.
nearest(t, _, _, Best, Best).
nearest(t(Here, Value, _, Left, Right), Key, Side, Best, Entry) :-
    ( Side == (>) -> Nearer = Left, Farther = Right ; Nearer = Right, Farther = Left ),
    (   compare(Side, Here, Key)
    ->  nearest(Nearer, Key, Side, Here-Value, Entry)
    ;   nearest(Farther, Key, Side, Best, Entry)
    ).

% Changing

%! rb_insert(+Tree, +Key, ?Value, -NewTree)
%  NewTree is Tree with Key mapped to Value.
rb_insert(Tree, Key, Value, rb(New)) :- assoc_of(Tree, Assoc), put_assoc(Key, Assoc, Value, New).

%! rb_insert_new(+Tree, +Key, ?Value, -NewTree)
%  As rb_insert/4, but fails if Tree has Key.
rb_insert_new(Tree, Key, Value, NewTree) :-
    \+ rb_lookup(Key, _, Tree),
    rb_insert(Tree, Key, Value, NewTree).

%! rb_update(+Tree, +Key, ?Value, -NewTree)
%  As rb_insert/4, but fails unless Tree has Key.
rb_update(Tree, Key, Value, NewTree) :- rb_update(Tree, Key, _, Value, NewTree).

%! rb_update(+Tree, +Key, ?Old, ?New, -NewTree)
%  Tree maps Key to Old, and NewTree is the same but maps it to New.
rb_update(Tree, Key, Old, New, rb(Changed)) :-
    assoc_of(Tree, Assoc),
    get_assoc(Key, Assoc, Old, Changed, New).

%! rb_apply(+Tree, +Key, :Goal, -NewTree)
%  As rb_update/5, where call(Goal, Old, New) holds.
rb_apply(Tree, Key, Goal, NewTree) :- rb_update(Tree, Key, Old, New, NewTree), call(Goal, Old, New).

%! rb_delete(+Tree, +Key, -NewTree)
%  Tree has Key, and NewTree is Tree without it.
rb_delete(Tree, Key, NewTree) :- rb_delete(Tree, Key, _, NewTree).

%! rb_delete(+Tree, +Key, -Value, -NewTree)
%  As rb_delete/3, and Tree maps Key to Value.
rb_delete(Tree, Key, Value, rb(New)) :- assoc_of(Tree, Assoc), del_assoc(Key, Assoc, Value, New).

%! rb_del_min(+Tree, -Key, -Value, -NewTree)
%  NewTree is Tree without its least Key.
rb_del_min(Tree, Key, Value, rb(New)) :-
    assoc_of(Tree, Assoc),
    del_min_assoc(Assoc, Key, Value, New).

%! rb_del_max(+Tree, -Key, -Value, -NewTree)
%  NewTree is Tree without its greatest Key.
rb_del_max(Tree, Key, Value, rb(New)) :-
    assoc_of(Tree, Assoc),
    del_max_assoc(Assoc, Key, Value, New).

% Whole trees

%! list_to_rbtree(+Pairs, -Tree)
%  Tree has the entries Key-Value of Pairs. Of those with the same key, the first counts.
list_to_rbtree(Pairs, Tree) :-
    must_be(list(pair), Pairs),
    sort(1, @<, Pairs, Sorted),
    ord_list_to_rbtree(Sorted, Tree).

%! ord_list_to_rbtree(+Pairs, -Tree)
%  As list_to_rbtree/2, for Pairs whose keys rise strictly.
ord_list_to_rbtree(Pairs, rb(Assoc)) :- ord_list_to_assoc(Pairs, Assoc).

%! rb_visit(+Tree, -Pairs)
%  Pairs has the entries Key-Value of Tree by rising key.
rb_visit(Tree, Pairs) :- assoc_of(Tree, Assoc), assoc_to_list(Assoc, Pairs).

%! rb_keys(+Tree, -Keys)
%  Keys are the keys of Tree, in rising order.
rb_keys(Tree, Keys) :- assoc_of(Tree, Assoc), assoc_to_keys(Assoc, Keys).

%! rb_map(+Tree, :Goal)
%  Goal holds for each value of Tree.
rb_map(Tree, Goal) :- assoc_of(Tree, Assoc), map_assoc(Goal, Assoc).

%! rb_map(+Tree, :Goal, -NewTree)
%  NewTree has the keys of Tree, and call(Goal, Value, NewValue) relates their values.
rb_map(Tree, Goal, rb(New)) :- assoc_of(Tree, Assoc), map_assoc(Goal, Assoc, New).

%! rb_partial_map(+Tree, +Keys, :Goal, -NewTree)
%  As rb_apply/4 for each of Keys that Tree has.
rb_partial_map(Tree, Keys, Goal, NewTree) :- foldl(apply_if_present(Goal), Keys, Tree, NewTree).

apply_if_present(Goal, Key, Tree, NewTree) :-
    ( rb_lookup(Key, _, Tree) -> rb_apply(Tree, Key, Goal, NewTree) ; NewTree = Tree ).

%! rb_fold(:Goal, +Tree, +Start, -End)
%  As foldl/4 over the entries Key-Value of Tree, by rising key.
rb_fold(Goal, Tree, Start, End) :- rb_visit(Tree, Pairs), foldl(Goal, Pairs, Start, End).

%! rb_clone(+Tree, -NewTree, -Pairs)
%  NewTree has the keys of Tree with unbound values, and Pairs are its entries.
rb_clone(Tree, NewTree, Pairs) :- rb_map(Tree, unrelated, NewTree), rb_visit(NewTree, Pairs).

unrelated(_, _).
