% Attributed variables, and the goals that wait on them.

% A small solver: the attribute is the ordered set of the values that a variable may take.
domain(X, Values) :- put_attr(Y, domain, Values), X = Y.

domain:attr_unify_hook(Values, Other) :-
    (   get_attr(Other, domain, Others)
    ->  intersection(Values, Others, Common),
        ( Common = [Only] -> Other = Only ; Common \== [], put_attr(Other, domain, Common) )
    ;   var(Other)
    ->  put_attr(Other, domain, Values)
    ;   memberchk(Other, Values)
    ).

domain:attribute_goals(X, [domain(X, Values)|Rest], Rest) :- get_attr(X, domain, Values).

% Goals is what copy_term/3 shows of Term, on the variables of Term itself.
residue(Term, Goals) :- copy_term(Term, Term, Goals).

chain([Last], Last).
chain([A, B|Rest], Last) :- freeze(A, B = A), chain([B|Rest], Last).

% Any order of these bindings must fail at the last one, and not before.
fails_at_last(Constraint, Bindings) :-
    forall(( permutation(Bindings, [Last|Others]) ),
           ( Constraint, maplist(call, Others), \+ Last )).

case((put_attr(V, a, 1), put_attr(V, b, 2), put_attr(V, a, 3), get_attrs(V, X)),
     true(X == att(a, 3, att(b, 2, [])))).
case((put_attr(V, a, 1), get_attr(V, b, _)), false).
case((put_attr(V, a, 1), (put_attr(V, a, 2), fail ; get_attr(V, a, X))), true(X == 1)).
case(((put_attr(V, a, 1), fail) ; attvar(V)), false).
case((put_attr(V, a, 1), var(V), attvar(V)), true).
case((put_attr(V, a, 1), del_attr(V, a), \+ attvar(V), V = 1), true).
case((put_attrs(V, att(a, 1, [])), get_attr(V, a, X), del_attrs(V), \+ get_attrs(V, _)),
     true(X == 1)).
case((put_attr(V, a, f(W)), put_attr(W, a, V), term_attvars(g(V, _), X)), true(X == [V, W])).
case(put_attr(a, a, 1), error(uninstantiation_error(a))).
case(put_attr(_, 1, 1), error(type_error(atom, 1))).
case(put_attrs(_, foo), error(type_error(attributes, foo))).
case(put_attrs(_, att(a, 1, att(a, 2, []))), error(domain_error(attributes, _))).
case(get_attr(a, a, _), false).
case((put_attr(V, hookless, 1), V = 1), error(existence_error(procedure, _))).
case((domain(X, [a, b]), member(X, [a, c, b])), all(X, [a, b])).
case((domain(X, [a, b]), domain(Y, [b, c]), X = Y), true(X == b)).
case((domain(X, [a]), domain(Y, [c]), X = Y), false).
case((domain(X, [a, b]), X \= c), true).
case((domain(V, [a, b]), copy_term(V, W), W = c), false).
case((domain(V, [a, b]), copy_term(V, W, X)), true((X == [domain(W, [a, b])], \+ attvar(W)))).
case((put_attr(V, plain, 1), copy_term(V, W, X)), true(X == [put_attr(W, plain, 1)])).
case(copy_term(f(V), W, X), true((X == [], W =@= f(_), W \== f(V)))).

case(freeze(a, X = 1), true(X == 1)).
case(freeze(_, X = 1), true(var(X))).
case((freeze(V, X = 1), V = a), det(X == 1)).
case((freeze(V, write(a)), freeze(V, write(b)), write(c), V = 1, write(d)), output(cabd)).
case((freeze(V, write(a)), freeze(W, write(a)), V = W, write(c), W = 1), output(caa)).
case((freeze(V, member(X, [1, 2])), V = a), all(X, [1, 2])).
case((freeze(X, X > 1), member(X, [1, 2, 3])), all(X, [2, 3])).
case((freeze(V, fail), (V = 1 -> X = yes ; X = no)), true(X == no)).
case((freeze(V, throw(woken)), catch(V = 1, X, true)), true(X == woken)).
case((freeze(V, p(W)), frozen(V, X)), true(X == freeze(V, user:p(W)))).
case(frozen(_, X), true(X == true)).
case(\+ \+ (length(L, 20000), chain(L, Last), L = [go|_], Last == go), true).

case((when(ground(A+B), X is A + B), A = 1, var(X), B = 2), true(X == 3)).
case((when(ground(A), X = 1), A = f(B), var(X), B = 2), true(X == 1)).
case((when((nonvar(A) ; nonvar(B)), write(x)), A = 1, B = 2), output(x)).
case((when((nonvar(A) ; nonvar(B)), write(x)), A-B = 1-2), output(x)).
case((when((nonvar(A), nonvar(B)), X = 1), B = 1, var(X), A = 2), true(X == 1)).
case((when(?=(A, B), X = 1), A = B), true(X == 1)).
case((when(?=(A, B), X = 1), A = f(_), var(X), B = g), true(X == 1)).
case((when((nonvar(A), ground(B)), p), A = 1, residue(B, X)), true(X == [when(ground(B), p)])).
case(when(_, true), error(instantiation_error)).
case(when(foo, true), error(domain_error(when_condition, foo))).

case(dif(a, b), det(true)).
case(dif(a, a), false).
case(dif(X, X), false).
case(dif(1, 1.0), true).
case((dif(X, a), member(X, [a, b])), all(X, [b])).
case((dif(X, Y), X = Y), false).
case((dif(X, Y), X = Z, Y = Z), false).
case((dif(X, Y), X = f(A), Y = f(B), A = 1, B = 2), true).
case(fails_at_last(dif(f(X, Y), f(Y, X)), [X = 1, Y = 1]), true).
case(fails_at_last(dif(f(X, Y), f(A, B)), [X = A, Y = C, B = C]), true).
case(fails_at_last(dif(X, Y), [X = f(A), Y = f(B), A = g(C), B = g(D), C = D]), true).
case(fails_at_last(dif([X, Y, Z], [Y, Z, X]), [X = Y, Y = Z]), true).
case((length(X, 2), X = [A, B], dif(A, B), maplist([E]>>member(E, [1, 2]), X)),
     all(X, [[1, 2], [2, 1]])).
case((dif(A, B), residue(A-B, X)), true(X == [dif(A, B)])).
case((dif(f(A, c), f(b, c)), residue(A, X)), true(X == [dif(A, b)])).
case((dif(f(A, B), f(1, 2)), residue(A-B, X)), true(permutation(X, [dif(f(_, _), f(_, _))]))).
case((dif(f(A, B), f(1, 2)), A = 1, residue(B, X)), true(X == [dif(B, 2)])).
case((dif(f(A, B), f(1, 2)), A = 3, residue(B, X)), true(X == [])).

case(call_residue_vars(freeze(V, true), X), true(X == [V])).
case(call_residue_vars((freeze(V, true), V = 1), X), true(X == [])).
case(call_residue_vars((dif(A-_, 1-2), A = 3), X), true(X == [])).
case((freeze(_, true), call_residue_vars(true, X)), true(X == [])).
case(call_residue_vars(call_residue_vars(dif(V, a), _), X), true(X == [V])).
