% Grammar rules, phrase/2,3, and the expansion of terms and goals.

greeting --> [hello], name.
name --> [world].
name --> "you".

digits([Digit|Digits]) --> [Digit], { integer(Digit) }, !, digits(Digits).
digits([]) --> [].

peek(Next), [Next] --> [Next].
committed --> !.
committed --> [never].
not_a --> \+ [a], [_].
choice(X) --> ( [a] -> { X = a } ; [b] | { X = none } ).
item(X, [X|Rest], Rest).
called(X) --> call(item, X).
indirect(Body) --> Body.
colour(red) --> [r].
colour(green) --> [g].
other:qualified --> [q].

case(phrase(greeting, [hello, world]), true).
case(phrase(name, List), all(List, [[world], [0'y, 0'o, 0'u]])).
case(phrase(digits(Digits), [1, 2, a], Rest), all(Digits-Rest, [[1, 2]-[a]])).
case(phrase(peek(Next), [a, b], Rest), true(Next-Rest == a-[a, b])).
case(phrase(committed, [never]), false).
case(phrase(not_a, [a]), false).
case(phrase(not_a, [b]), true).
case(phrase(choice(X), [a]), all(X, [a])).
case(phrase(choice(X), []), all(X, [none])).
case(phrase(called(X), [7]), true(X == 7)).
case(phrase(indirect(([a], name)), [a, world]), true).
case(phrase(colour(Colour), [r]), det(Colour == red)).
case(phrase(other:qualified, [q]), true).
case(phrase(([a], !, [b] ; [c]), List), all(List, [[a, b]])).
case(phrase(( { member(X, [1, 2]) } *-> [X] ; [] ), List), all(List, [[1], [2]])).
case(phrase([], List, Rest), true(List == Rest)).
case(phrase(_, []), error(instantiation_error)).
case(phrase(1, []), error(type_error(callable, 1))).
case(phrase(({ fail }, 1), []), error(type_error(callable, 1))).
case(phrase([a|b], _), error(type_error(list, [a|b]))).
case(phrase([a|_], _), error(instantiation_error)).
case(phrase(name, text), error(type_error(list, text))).
case(phrase(name, [], text), error(type_error(list, text))).

case(expand_term((a --> [x], b), Clause), all(Clause, [(a([x|L], R) :- b(L, R))])).
case(expand_term((a --> b, !), Clause), all(Clause, [(a(L, R) :- b(L, M), !, M = R)])).
case(expand_term((a --> !, [x]), Clause), all(Clause, [(a(L, R) :- !, L = [x|R])])).
case(expand_term((_ --> b), _), error(instantiation_error)).
case(expand_term((1 --> b), _), error(type_error(callable, 1))).
case(expand_term((a, b --> c), _), error(type_error(list, b))).
case(expand_term(([a] --> b), _), error(permission_error(define, dcg_nonterminal, [a]))).
case(expand_term(Term, Same), true(Term == Same)).

term_expansion(both(A, B), [side(A), (word --> [B])]).
goal_expansion(old(X), newer(X)).
goal_expansion(newer(X), X = expanded).
goal_expansion(wrapped(X), (true, wrapped(X))).

both(left, right).
uses_old(Values) :- findall(X, ( old(X) ; \+ \+ old(X), X = again ), Values).

case((side(X), phrase(word, List)), all(X-List, [left-[right]])).
case(uses_old(Values), true(Values == [expanded, again])).
case(expand_goal(wrapped(1), Goal), true(Goal == (true, wrapped(1)))).
case(expand_goal(setof(X, Y^old(X), Y), Goal), true(Goal == setof(X, Y^(X = expanded), Y))).
case(expand_goal(print(old(1)), Goal), true(Goal == print(old(1)))).
