% Association lists as AVL trees (Adelson-Velsky and Landis), with keys in the standard order.
%
% A tree is t, or t(Key, Value, Balance, Left, Right). Balance is the order of the two subtrees'
% heights: < when the left one is lower, = and >.

:- module(assoc, [
       empty_assoc/1, is_assoc/1, get_assoc/3, get_assoc/5, gen_assoc/3, put_assoc/4, del_assoc/4,
       del_min_assoc/4, del_max_assoc/4, min_assoc/3, max_assoc/3, list_to_assoc/2,
       ord_list_to_assoc/2, assoc_to_list/2, assoc_to_keys/2, assoc_to_values/2, map_assoc/2,
       map_assoc/3]).

:- meta_predicate((map_assoc(1, ?), map_assoc(2, ?, ?))).

%! empty_assoc(?Assoc)
%  Assoc has no keys.
empty_assoc(t).

%! is_assoc(@Term)
%  Term is a balanced tree with its keys in order.
is_assoc(Term) :-
    checked_height(Term, _),
    assoc_to_list(Term, Pairs),
    has_rising_keys(Pairs).

checked_height(Tree, Height) :-
    nonvar(Tree),
    (   Tree == t
    ->  Height = 0
    ;   Tree = t(_, _, Balance, Left, Right),
        checked_height(Left, LeftHeight),
        checked_height(Right, RightHeight),
        abs(LeftHeight - RightHeight) =< 1,
        compare(Order, LeftHeight, RightHeight),
        Order == Balance,
        Height is max(LeftHeight, RightHeight) + 1
    ).

has_rising_keys(Pairs) :-
    sort(1, @<, Pairs, Sorted),
    Sorted == Pairs.

expect_assoc(Term) :-
    (   var(Term)
    ->  instantiation_error(Term)
    ;   Term = t(_, _, _, _, _)
    ->  true
    ;   Term == t
    ->  true
    ;   type_error(assoc, Term)
    ).

% Looking up

%! get_assoc(+Key, +Assoc, -Value)
%  Assoc maps Key to Value.
get_assoc(Key, Assoc, Value) :-
    expect_assoc(Assoc),
    lookup(Assoc, Key, Value).

lookup(t(Here, Found, _, Left, Right), Key, Value) :-
    (   Key @< Here
    ->  lookup(Left, Key, Value)
    ;   Key == Here
    ->  Value = Found
    ;   lookup(Right, Key, Value)
    ).

%! get_assoc(+Key, +Assoc, ?Old, -NewAssoc, ?New)
%  Assoc maps Key to Old, and NewAssoc is the same but maps it to New.
get_assoc(Key, Assoc, Old, NewAssoc, New) :-
    get_assoc(Key, Assoc, Old),
    insert(Assoc, Key, New, NewAssoc, _).

%! gen_assoc(?Key, +Assoc, ?Value)
%  Enumerates the entries of Assoc by rising key.
gen_assoc(Key, Assoc, Value) :-
    expect_assoc(Assoc),
    (   ground(Key)
    ->  lookup(Assoc, Key, Value)
    ;   entry(Assoc, Key, Value)
    ).

entry(t(_, _, _, Left, _), Key, Value) :- entry(Left, Key, Value).
entry(t(Key, Value, _, _, _), Key, Value).
entry(t(_, _, _, _, Right), Key, Value) :- entry(Right, Key, Value).

%! min_assoc(+Assoc, -Key, -Value)
%  Key is the least key of Assoc.
min_assoc(t(Here, Found, _, Left, _), Key, Value) :-
    ( Left == t -> Key-Value = Here-Found ; min_assoc(Left, Key, Value) ).

%! max_assoc(+Assoc, -Key, -Value)
%  Key is the greatest key of Assoc.
max_assoc(t(Here, Found, _, _, Right), Key, Value) :-
    ( Right == t -> Key-Value = Here-Found ; max_assoc(Right, Key, Value) ).

% Changing. The last argument of each local predicate says how the height changed: grew, shrank or same.

%! put_assoc(+Key, +Assoc, ?Value, -NewAssoc)
%  NewAssoc is Assoc with Key mapped to Value.
put_assoc(Key, Assoc, Value, NewAssoc) :-
    expect_assoc(Assoc),
    insert(Assoc, Key, Value, NewAssoc, _).

insert(t, Key, Value, t(Key, Value, =, t, t), grew).
insert(t(K, V, Balance, Left, Right), Key, Value, Tree, Change) :-
    (   Key @< K
    ->  insert(Left, Key, Value, NewLeft, Below),
        left_changed(Below, t(K, V, Balance, NewLeft, Right), Tree, Change)
    ;   Key == K
    ->  Tree = t(K, Value, Balance, Left, Right),
        Change = same
    ;   insert(Right, Key, Value, NewRight, Below),
        right_changed(Below, t(K, V, Balance, Left, NewRight), Tree, Change)
    ).

%! del_assoc(+Key, +Assoc, ?Value, -NewAssoc)
%  Assoc maps Key to Value, and NewAssoc is Assoc without that entry.
del_assoc(Key, Assoc, Value, NewAssoc) :-
    expect_assoc(Assoc),
    remove(Assoc, Key, Value, NewAssoc, _).

remove(t(K, V, Balance, Left, Right), Key, Value, Tree, Change) :-
    (   Key @< K
    ->  remove(Left, Key, Value, NewLeft, Below),
        left_changed(Below, t(K, V, Balance, NewLeft, Right), Tree, Change)
    ;   Key @> K
    ->  remove(Right, Key, Value, NewRight, Below),
        right_changed(Below, t(K, V, Balance, Left, NewRight), Tree, Change)
    ;   Value = V,
        (   remove_min(Right, NextKey, NextValue, NewRight, Below)
        ->  right_changed(Below, t(NextKey, NextValue, Balance, Left, NewRight), Tree, Change)
        ;   Tree = Left,
            Change = shrank
        )
    ).

%! del_min_assoc(+Assoc, -Key, -Value, -NewAssoc)
%  NewAssoc is Assoc without its least Key.
del_min_assoc(Assoc, Key, Value, NewAssoc) :- remove_min(Assoc, Key, Value, NewAssoc, _).

remove_min(t(K, V, Balance, Left, Right), Key, Value, Tree, Change) :-
    (   Left == t
    ->  Key = K, Value = V, Tree = Right, Change = shrank
    ;   remove_min(Left, Key, Value, NewLeft, Below),
        left_changed(Below, t(K, V, Balance, NewLeft, Right), Tree, Change)
    ).

%! del_max_assoc(+Assoc, -Key, -Value, -NewAssoc)
%  NewAssoc is Assoc without its greatest Key.
del_max_assoc(Assoc, Key, Value, NewAssoc) :-
    max_assoc(Assoc, Key, Value),
    remove(Assoc, Key, _, NewAssoc, _).

% Rebalancing a node that still has the balance from before its subtree changed.

left_changed(same, Tree, Tree, same).
left_changed(grew, Node, Tree, Change) :- tilt_left(Node, Tree, New), after_growth(New, Change).
left_changed(shrank, Node, Tree, Change) :- tilt_right(Node, Tree, New), after_loss(New, Change).

right_changed(same, Tree, Tree, same).
right_changed(grew, Node, Tree, Change) :- tilt_right(Node, Tree, New), after_growth(New, Change).
right_changed(shrank, Node, Tree, Change) :- tilt_left(Node, Tree, New), after_loss(New, Change).

after_growth(level, same).
after_growth(uneven, grew).

after_loss(level, shrank).
after_loss(uneven, same).

tilt_left(t(K, V, Balance, Left, Right), Tree, Shape) :-
    tilt_left(Balance, K, V, Left, Right, Tree, Shape).

tilt_left(<, K, V, Left, Right, t(K, V, =, Left, Right), level).
tilt_left(=, K, V, Left, Right, t(K, V, >, Left, Right), uneven).
tilt_left(>, K, V, t(LK, LV, Balance, A, B), C, Tree, Shape) :-
    rotate_right(Balance, A, LK, LV, B, K, V, C, Tree, Shape).

tilt_right(t(K, V, Balance, Left, Right), Tree, Shape) :-
    tilt_right(Balance, K, V, Left, Right, Tree, Shape).

tilt_right(>, K, V, Left, Right, t(K, V, =, Left, Right), level).
tilt_right(=, K, V, Left, Right, t(K, V, <, Left, Right), uneven).
tilt_right(<, K, V, A, t(RK, RV, Balance, B, C), Tree, Shape) :-
    rotate_left(Balance, A, K, V, B, RK, RV, C, Tree, Shape).

% Both take the balance of the higher child, then three subtrees and two entries in key order.
rotate_right(>, A, K1, V1, B, K2, V2, C, t(K1, V1, =, A, t(K2, V2, =, B, C)), level).
rotate_right(=, A, K1, V1, B, K2, V2, C, t(K1, V1, <, A, t(K2, V2, >, B, C)), uneven).
rotate_right(<, A, K1, V1, B, K2, V2, C, Tree, level) :- lift(B, A, K1, V1, K2, V2, C, Tree).

rotate_left(<, A, K1, V1, B, K2, V2, C, t(K2, V2, =, t(K1, V1, =, A, B), C), level).
rotate_left(=, A, K1, V1, B, K2, V2, C, t(K2, V2, >, t(K1, V1, <, A, B), C), uneven).
rotate_left(>, A, K1, V1, B, K2, V2, C, Tree, level) :- lift(B, A, K1, V1, K2, V2, C, Tree).

% The double rotation: the root of the middle subtree goes to the top.
lift(t(K, V, Balance, B1, B2), A, K1, V1, K2, V2, C,
     t(K, V, =, t(K1, V1, LeftBalance, A, B1), t(K2, V2, RightBalance, B2, C))) :-
    lifted_balances(Balance, LeftBalance, RightBalance).

lifted_balances(<, >, =).
lifted_balances(=, =, =).
lifted_balances(>, =, <).

% Converting

%! list_to_assoc(+Pairs, -Assoc)
%  Assoc has the entries Key-Value of Pairs, in which no key may occur twice.
list_to_assoc(Pairs, Assoc) :-
    keysort(Pairs, Sorted),
    (   has_rising_keys(Sorted)
    ->  build(Sorted, Assoc)
    ;   domain_error(unique_key_pairs, Pairs)
    ).

%! ord_list_to_assoc(+Pairs, -Assoc)
%  As list_to_assoc/2, for Pairs whose keys rise strictly.
ord_list_to_assoc(Pairs, Assoc) :-
    must_be(list(pair), Pairs),
    (   has_rising_keys(Pairs)
    ->  build(Pairs, Assoc)
    ;   domain_error(key_ordered_pairs, Pairs)
    ).

build(Pairs, Assoc) :-
    length(Pairs, Count),
    build(Count, Pairs, [], Assoc, _).

build(0, Pairs, Rest, Tree, Height) :-
    !,
    Rest = Pairs, Tree = t, Height = 0.
build(Count, Pairs, Rest, t(Key, Value, Balance, Left, Right), Height) :-
    LeftCount is Count // 2,
    RightCount is Count - LeftCount - 1,
    build(LeftCount, Pairs, [Key-Value|Later], Left, LeftHeight),
    build(RightCount, Later, Rest, Right, RightHeight),
    compare(Balance, LeftHeight, RightHeight),
    Height is LeftHeight + 1.

%! assoc_to_list(+Assoc, -Pairs)
%  Pairs has the entries Key-Value of Assoc by rising key.
assoc_to_list(Assoc, Pairs) :-
    expect_assoc(Assoc),
    entries(Assoc, Pairs, []).

entries(t) --> [].
entries(t(Key, Value, _, Left, Right)) --> entries(Left), [Key-Value], entries(Right).

%! assoc_to_keys(+Assoc, -Keys)
%  Keys are the keys of Assoc, in rising order.
assoc_to_keys(Assoc, Keys) :- assoc_to_list(Assoc, Pairs), pairs_keys(Pairs, Keys).

%! assoc_to_values(+Assoc, -Values)
%  Values are the values of Assoc, by rising key.
assoc_to_values(Assoc, Values) :- assoc_to_list(Assoc, Pairs), pairs_values(Pairs, Values).

%! map_assoc(:Goal, +Assoc)
%  Goal holds for each value of Assoc.
map_assoc(Goal, Assoc) :- assoc_to_values(Assoc, Values), maplist(Goal, Values).

%! map_assoc(:Goal, +Assoc, ?NewAssoc)
%  NewAssoc has the keys of Assoc, and call(Goal, Value, NewValue) relates their values.
map_assoc(Goal, Assoc, NewAssoc) :- map_values(Assoc, Goal, NewAssoc).

map_values(t, _, t).
map_values(t(Key, Value, Balance, Left, Right), Goal, t(Key, New, Balance, NewLeft, NewRight)) :-
    map_values(Left, Goal, NewLeft),
    call(Goal, Value, New),
    map_values(Right, Goal, NewRight).
