% AVL trees, ordered sets, heaps and graphs.

:- use_module(library(assoc)).

abc(Assoc) :- list_to_assoc([b-2, a-1, c-3], Assoc).

% Puts and deletes keys in a scrambled order. The tree must stay balanced, and agree with a list.
churn(Steps) :-
    numlist(1, Steps, Numbers),
    empty_assoc(Empty),
    foldl(toggle, Numbers, Empty-[], _).

toggle(Number, Assoc-Keys, Next-NextKeys) :-
    Key is (Number * Number * 31 + Number // 7) mod 61,
    (   del_assoc(Key, Assoc, _, Next)
    ->  ord_selectchk(Key, Keys, NextKeys)
    ;   put_assoc(Key, Assoc, Number, Next),
        ord_add_element(Keys, Key, NextKeys)
    ),
    is_assoc(Next),
    assoc_to_keys(Next, NextKeys).

drain(Take, Assoc, Keys) :-
    (   call(Take, Assoc, Key, _, Rest)
    ->  is_assoc(Rest),
        Keys = [Key|More],
        drain(Take, Rest, More)
    ;   Keys = []
    ).

numbers(Count, Keys, Assoc) :-
    numlist(1, Count, Keys),
    pairs_keys_values(Pairs, Keys, Keys),
    list_to_assoc(Pairs, Assoc).

graph(Graph) :- vertices_edges_to_ugraph([e], [a-b, b-c, a-d, d-c], Graph).

case((abc(A), get_assoc(c, A, X)), det(X == 3)).
case((abc(A), get_assoc(d, A, _)), false).
case((abc(A), put_assoc(b, A, 9, B), assoc_to_list(B, X)), det(X == [a-1, b-9, c-3])).
case((abc(A), get_assoc(a, A, 1, B, 0), assoc_to_values(B, X)), true(X == [0, 2, 3])).
case((abc(A), gen_assoc(K, A, V)), all(K-V, [a-1, b-2, c-3])).
case((abc(A), min_assoc(A, K, _), max_assoc(A, L, _)), det(K-L == a-c)).
case((abc(A), del_assoc(b, A, V, B), assoc_to_keys(B, X)), det(V-X == 2-[a, c])).
case((abc(A), map_assoc(succ, A, B), assoc_to_values(B, X)), true(X == [2, 3, 4])).
case((abc(A), map_assoc(integer, A)), true).
case(churn(600), true).
case((numbers(40, Keys, A), drain(del_min_assoc, A, X)), true(X == Keys)).
case((numbers(40, Keys, A), drain(del_max_assoc, A, Down), reverse(Down, X)), true(X == Keys)).
case(forall(between(1, 33, N), (numbers(N, _, A), is_assoc(A))), true).
case(list_to_assoc([a-1, a-2], _), error(domain_error(unique_key_pairs, _))).
case(ord_list_to_assoc([b-1, a-2], _), error(domain_error(key_ordered_pairs, _))).
case(get_assoc(a, _, _), error(instantiation_error)).
case(put_assoc(a, foo, 1, _), error(type_error(assoc, foo))).
case(is_assoc(t(a, 1, <, t, t)), false).

case(list_to_ord_set([b, a, b], X), true(X == [a, b])).
case(is_ordset([b, a]), false).
case(ord_memberchk(b, [a, b]), det(true)).
case(ord_memberchk(_, [a, b]), false).
case(ord_union([a, c], [b, c, d], X), det(X == [a, b, c, d])).
case(ord_union([[c], [a, c], []], X), true(X == [a, c])).
case(ord_union([a, c], [b, c], _, X), true(X == [b])).
case(ord_intersection([a, b, d], [b, c, d], X), det(X == [b, d])).
case(ord_intersection([[a, b], [b, c], [b]], X), true(X == [b])).
case(ord_subtract([a, b, d], [b, c], X), det(X == [a, d])).
case(ord_symdiff([a, b], [b, c], X), true(X == [a, c])).
case(ord_add_element([a, c], b, X), true(X == [a, b, c])).
case(ord_del_element([a, c], c, X), true(X == [a])).
case(ord_selectchk(b, X, [a, c]), true(X == [a, b, c])).
case(ord_subset([a, c], [a, b, c]), true).
case(ord_subset([a, d], [a, b, c]), false).
case(ord_disjoint([a, c], [b, d]), true).
case(ord_disjoint([a, c], [c]), false).
case(ord_intersect([a, c], [c]), true).

case((list_to_heap([3-c, 1-a, 4-d, 2-b], H), is_heap(H), heap_to_list(H, X)),
     true(X == [1-a, 2-b, 3-c, 4-d])).
case((empty_heap(E), add_to_heap(E, 2, b, H), get_from_heap(H, P, K, E)), det(P-K == 2-b)).
case((empty_heap(E), get_from_heap(E, _, _, _)), false).
case((list_to_heap([2-b, 1-a], H), merge_heaps(H, H, M), heap_size(M, X)), true(X == 4)).
case((list_to_heap([2-b, 3-c, 1-a], H), min_of_heap(H, _, K, _, L)), true(K-L == a-b)).
case((list_to_heap([2-b, 3-c, 1-a], H), delete_from_heap(H, 2, b, R), heap_to_list(R, X)),
     true(X == [1-a, 3-c])).

case(graph(X), det(X == [a-[b, d], b-[c], c-[], d-[c], e-[]])).
case((graph(G), edges(G, X)), true(X == [a-b, a-d, b-c, d-c])).
case((graph(G), neighbours(a, G, X)), true(X == [b, d])).
case((graph(G), reachable(b, G, X)), true(X == [b, c])).
case((graph(G), top_sort(G, X)), true(X == [a, e, b, d, c])).
case((graph(G), add_edges(G, [c-a], H), top_sort(H, _)), false).
case((graph(G), del_vertices(G, [d, e], X)), true(X == [a-[b], b-[c], c-[]])).
case(del_edges([a-[b], b-[]], [a-b], X), true(X == [a-[], b-[]])).
case(add_vertices([b-[]], [a, b], X), true(X == [a-[], b-[]])).
case(transpose_ugraph([a-[b], b-[]], X), true(X == [a-[], b-[a]])).
case(complement([a-[b], b-[]], X), true(X == [a-[], b-[a]])).
case(compose([a-[b], b-[]], [b-[c], c-[]], X), true(X == [a-[c], b-[], c-[]])).
case(transitive_closure([a-[b], b-[c], c-[b]], X), true(X == [a-[b, c], b-[b, c], c-[b, c]])).
