% The interface of red-black trees.

:- use_module(library(rbtrees)).

abc(Tree) :- list_to_rbtree([b-2, a-1, c-3], Tree).

add_value(_-Value, Before, After) :- After is Before + Value.

case((rb_new(E), rb_insert(E, k, 1, T), rb_insert(T, k, 2, U), rb_visit(U, L)), det(L == [k-2])).
case((abc(T), is_rbtree(T), \+ rb_empty(T), \+ is_rbtree(_), rb_size(T, N)), true(N == 3)).
case((abc(T), rb_lookup(b, V, T), \+ rb_lookup(d, _, T)), det(V == 2)).
case((abc(T), rb_in(K, V, T)), all(K-V, [a-1, b-2, c-3])).
case((abc(T), rb_min(T, A, 1), rb_max(T, C, 3)), true(A-C == a-c)).
case((abc(T), member(K, [a, aa, b, c]), rb_next(T, K, N, V)), all(K-N-V, [a-b-2, b-c-3])).
case((abc(T), member(K, [a, b, bb, c]), rb_previous(T, K, P, V)), all(K-P-V, [b-a-1, c-b-2])).
case((abc(T), ( rb_insert_new(T, a, 0, _) ; rb_update(T, d, 0, _) ; rb_delete(T, d, _) )), false).
case((abc(T), rb_insert_new(T, d, 4, U), rb_delete(U, b, V, W), rb_keys(W, L)),
     true(V-L == 2-[a, c, d])).
case((abc(T), rb_update(T, a, Old, x, U), rb_apply(U, c, succ, W), rb_visit(W, L)),
     true(Old-L == 1-[a-x, b-2, c-4])).
case((abc(T), rb_del_min(T, A, _, U), rb_del_max(U, C, _, W), rb_keys(W, L)), true(A-L-C == a-[b]-c)).
case((abc(T), rb_map(T, integer), rb_map(T, succ, U), rb_fold(add_value, U, 0, S)), true(S == 9)).
case((abc(T), rb_partial_map(T, [a, z], succ, U), rb_visit(U, L)), true(L == [a-2, b-2, c-3])).
case((abc(T), rb_clone(T, U, [a-x|_]), rb_lookup(a, X, U), rb_lookup(b, Y, U)), true((X == x, var(Y)))).
case(rb_lookup(a, _, _), error(instantiation_error)).
case(rb_insert(foo, a, 1, _), error(type_error(rbtree, foo))).
