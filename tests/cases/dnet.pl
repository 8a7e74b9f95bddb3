% The discrimination net leaves no needless choice point, and tries no needless clause.

:- set_prolog_flag(index, dnet).
:- dynamic([frame/1, pair/2, mixed/2, shape/1, deep/2, ordered/2]).

family(tom, child(ann, born(1990))).
family(tom, child(bob, born(1992))).
family(eve, child(ann, born(1992))).

nested(0, Leaf, Leaf) :- !.
nested(Depth, Leaf, s(Term)) :- Less is Depth - 1, nested(Less, Leaf, Term).

term_expansion(deep_facts, [static_deep(A, 1), static_deep(B, 2)]) :-
    nested(1000, a, A),
    nested(1000, b, B).
deep_facts.

heads_tried(Goal, Count) :-
    with_strategy(chronological,
                  (   statistics(head_tests, Before),
                      forall(Goal, true),
                      statistics(head_tests, After)
                  )),
    Count is After - Before.

:- forall((between(0, 999, N), A is N mod 40, B is N // 40),
          (assertz(frame(act(say, to(person(A), person(B)), topic(N)))), assertz(pair(A, B)))).
:- forall(between(1, 500, N), (assertz(mixed(N, _)), assertz(mixed(_, N)))).
:- forall(between(0, 200, N), (nested(N, zero, Term), assertz(deep(Term, N)))).

case(family(_, child(bob, _)), det(true)).
case(family(tom, child(_, born(1990))), det(true)).
case(family(Who, child(ann, born(1992))), det(Who == eve)).
case(clause(family(tom, child(ann, _)), true), det(true)).
case(frame(act(_, To, topic(41))), det(To == to(person(1), person(1)))).
case(frame(act(_, to(person(1), person(2)), Topic)), det(Topic == topic(81))).
case(pair(0, 0), det(true)).
case(retract(pair(1, 1)), det(true)).
case((nested(100, zero, Term), deep(Term, N)), true(N == 100)).
case((nested(100, zero, Term), heads_tried(deep(Term, _), N)), true(N == 1)).
case((nested(1000, a, Term), heads_tried(static_deep(Term, _), N)), true(N == 1)).

% A call that differs where all the clauses agree.
case(heads_tried(frame(act(give, _, _)), N), true(N == 0)).
case(heads_tried(frame(act(_, _, subject(1))), N), true(N == 0)).

% Many clauses with variables among the others, and ones of a shape that came later.
case(heads_tried(mixed(5, 7), N), true(N == 2)).
case(mixed(5, none), det(true)).
case((forall(between(1, 100, N), assertz(shape(f(N)))), shape(f(1)),
      forall(between(1, 100, N), assertz(shape(g(N)))), heads_tried(shape(f(2)), F),
      heads_tried(shape(g(2)), G)),
     true(F-G == 1-1)).

case((assertz(ordered(k, 2)), assertz(ordered(j, 0)), ordered(k, _), asserta(ordered(_, 1)),
      assertz(ordered(_, 3)), asserta(ordered(k, 0)), findall(N, ordered(k, N), Ns)),
     true(Ns == [0, 1, 2, 3])).

case(index_property(frame(_), clauses(N)), det(N == 1000)).
case(index_property(frame/1, test([1, 3, 1], Tables, Keys)), true(Tables-Keys == 1-1000)).
case(index_property(pair(_, _), depth(N)), det(N == 2)).
case((index_property(Head, clauses(1000)), functor(Head, Name, _)), all(Name, [frame, mixed])).
case(index_property(no_such(_), _), false).
case(index_property(3, _), error(type_error(callable, 3))).
