% ISO 13211-1, 8.8 (clause retrieval) and 8.9 (clause creation and destruction), with the
% corrigenda. A case that changes a predicate has that predicate to itself.

:- dynamic(cat/0).
cat.
:- dynamic(dog/0).
dog :- true.
elk(X) :- moose(X).
moose(_) :- fail.
:- dynamic(legs/2).
legs(A, 6) :- insect(A).
legs(A, 7) :- A, call(A).
:- dynamic(insect/1).
insect(ant).
insect(bee).
:- dynamic(empty/1).

% Asserts the clauses of the standard's examples for retract/1 under the given name.
animals(Name) :-
    add(Name, A, 4, animal(A)),
    add(Name, octopus, 8, true),
    add(Name, B, 6, insect(B)),
    add(Name, spider, 8, true),
    add(Name, C, 2, bird(C)).

add(Name, Animal, Legs, Body) :- Head =.. [Name, Animal, Legs], assertz((Head :- Body)).

% 8.8.1 clause/2
iso_case(clause(cat, true), true).
iso_case(clause(dog, true), true).
iso_case(clause(legs(I, 6), Body), true(Body == insect(I))).
iso_case(clause(legs(C, 7), Body), true(Body == (call(C), call(C)))).
iso_case(clause(insect(I), T), all(I-T, [ant-true, bee-true])).
iso_case(clause(x, _), false).
iso_case(clause(empty(_), _), false).
iso_case(clause(_, _), error(instantiation_error)).
iso_case(clause(4, _), error(type_error(callable, 4))).
% Strict only.
iso_case(clause(elk(_), _), error(permission_error(access, private_procedure, elk/1))).
iso_case(clause(atom(_), _), error(permission_error(access, private_procedure, atom/1))).
iso_case(clause((_, _), _), error(permission_error(access, private_procedure, (',')/2))).
iso_case(clause(bagof(_, _, _), _), error(permission_error(access, private_procedure, bagof/3))).
iso_case(clause(f(_), 5), error(type_error(callable, 5))).
iso_case(clause(cat, 5), error(type_error(callable, 5))).

% 8.8.2 current_predicate/1
iso_case(current_predicate(dog/0), true).
iso_case(current_predicate(current_predicate/_), false).
iso_case(current_predicate(bagof/3), false).
iso_case(current_predicate(elk/Arity), all(Arity, [1])).
iso_case(current_predicate(no_such/_), false).
iso_case((current_predicate(Name/1), (Name == elk ; Name == insect)), true).
iso_case((current_predicate(Indicator), Indicator == legs/2), all(x, [x])).
iso_case(current_predicate(animal/1), false).
iso_case(current_predicate(4), error(type_error(predicate_indicator, 4))).
iso_case(current_predicate(dog), error(type_error(predicate_indicator, dog))).
iso_case(current_predicate(0/dog), error(type_error(predicate_indicator, 0/dog))).
iso_case(current_predicate(dog/a), error(type_error(predicate_indicator, dog/a))).
iso_case(current_predicate(3/3), error(type_error(predicate_indicator, 3/3))).
iso_case(current_predicate(dog-0), error(type_error(predicate_indicator, dog-0))).

% 8.9.1 asserta/1
iso_case((asserta(a1(1)), asserta(a1(2)), a1(X)), all(X, [2, 1])).
iso_case((asserta((a2(A, 4) :- animal(A))), clause(a2(X, 4), B)), true(B == animal(X))).
iso_case((asserta((a3(A) :- A, call(A))), clause(a3(X), B)), true(B == (call(X), call(X)))).
iso_case(asserta(_), error(instantiation_error)).
iso_case(asserta((_ :- true)), error(instantiation_error)).
iso_case(asserta(4), error(type_error(callable, 4))).
iso_case(asserta((4 :- true)), error(type_error(callable, 4))).
iso_case(asserta((foo :- 4)), error(type_error(callable, 4))).
iso_case(asserta((foo :- a, 4)), error(type_error(callable, (a, 4)))).
iso_case(asserta((atom(_) :- true)), error(permission_error(modify, static_procedure, atom/1))).
iso_case(asserta(elk(1)), error(permission_error(modify, static_procedure, elk/1))).
iso_case(asserta((a, b)), error(permission_error(modify, static_procedure, (',')/2))).

% 8.9.2 assertz/1
iso_case((assertz(z1(1)), assertz(z1(2)), z1(X)), all(X, [1, 2])).
iso_case((assertz((z2(A) :- A -> call(A))), clause(z2(X), B)), true(B == (call(X) -> call(X)))).
iso_case((assertz((z3(A) :- A)), clause(z3(X), B)), true(B == call(X))).
iso_case((assertz((z4(A) :- \+ A ; A)), clause(z4(X), B)), true(B == (\+ X ; call(X)))).
iso_case((assertz((z5 :- (a, b), c)), clause(z5, B)), true(B == ((a, b), c))).
iso_case((assertz(z6(X)), X = 1, z6(2)), true).
iso_case((assertz(z7(X, X)), z7(1, 2)), false).
iso_case((assertz(z8(1)), z8(X), assertz(z8(2))), all(X, [1])).
iso_case(((assertz(z9), fail) ; z9), true).
iso_case(assertz(_), error(instantiation_error)).
iso_case(assertz((_ :- true)), error(instantiation_error)).
iso_case(assertz(4), error(type_error(callable, 4))).
iso_case(assertz((foo :- 4)), error(type_error(callable, 4))).
iso_case(assertz((foo :- a ; 4)), error(type_error(callable, (a ; 4)))).
iso_case((catch(assertz((z10 :- 4)), _, true), current_predicate(z10/0)), false).
iso_case(assertz((atom(_) :- true)), error(permission_error(modify, static_procedure, atom/1))).
iso_case(assertz(!), error(permission_error(modify, static_procedure, (!)/0))).
iso_case(assertz((a ; b)), error(permission_error(modify, static_procedure, (;)/2))).
iso_case(assertz(call(_, _)), error(permission_error(modify, static_procedure, call/2))).
iso_case(assertz(setof(_, _, _)), error(permission_error(modify, static_procedure, setof/3))).

% 8.9.3 retract/1
iso_case((animals(r1), retract(r1(octopus, 8)), r1(X, 8)), all(X, [spider])).
iso_case((animals(r2), retract(r2(spider, 6))), false).
iso_case((animals(r3), retract((r3(X, 2) :- T))), true(T == bird(X))).
iso_case((animals(r4), retract((r4(X, Y) :- Z))),
         all(X-Y-Z, [A-4-animal(A), octopus-8-true, B-6-insect(B), spider-8-true, C-2-bird(C)])).
iso_case((animals(r5), (retract((r5(_, _) :- _)), fail ; r5(_, _))), false).
iso_case((assertz(r6(ant)), assertz(r6(bee)),
          \+ (retract(r6(I)), write(I), retract(r6(bee)), fail)),
         output(antbee)).
iso_case((assertz((r7(A) :- A, call(A))), retract((r7(C) :- X, Y))), true(X-Y == call(C)-call(C))).
iso_case((assertz((r8(A) :- A -> call(A))), retract((r8(C) :- X -> _))), true(X == call(C))).
iso_case((assertz(r9(1)), assertz(r9(2)), r9(X), retractall(r9(_))), all(X, [1, 2])).
iso_case((assertz(r10(1)), retract(r10(X)), assertz(r10(2))), all(X, [1])).
iso_case((assertz(r11), retract(r11), current_predicate(r11/0)), true).
iso_case(retract(no_such(_)), false).
iso_case(retract(_), error(instantiation_error)).
iso_case(retract((_ :- in_eec(_))), error(instantiation_error)).
iso_case(retract((4 :- _)), error(type_error(callable, 4))).
iso_case(retract(4), error(type_error(callable, 4))).
iso_case(retract((atom(X) :- X == '[]')),
         error(permission_error(modify, static_procedure, atom/1))).
iso_case(retract((elk(_) :- _)), error(permission_error(modify, static_procedure, elk/1))).

% 8.9.4 abolish/1
iso_case(abolish(no_such/2), true).
iso_case((assertz(b1(1)), abolish(b1/1), b1(_)), error(existence_error(procedure, b1/1))).
iso_case((assertz(b2(1)), abolish(b2/1), current_predicate(b2/1)), false).
iso_case((assertz(b3(ant)), assertz(b3(bee)), b3(X), abolish(b3/1)), all(X, [ant, bee])).
iso_case((assertz(b4(1)), abolish(b4/1), assertz(b4(2)), b4(X)), all(X, [2])).
iso_case(abolish(_), error(instantiation_error)).
iso_case(abolish(foo/_), error(instantiation_error)).
iso_case(abolish(_/2), error(instantiation_error)).
iso_case(abolish(foo), error(type_error(predicate_indicator, foo))).
iso_case(abolish(foo(_)), error(type_error(predicate_indicator, foo(_)))).
iso_case(abolish(foo/a), error(type_error(integer, a))).
iso_case(abolish(5/2), error(type_error(atom, 5))).
iso_case(abolish(foo/(-1)), error(domain_error(not_less_than_zero, -1))).
iso_case((current_prolog_flag(max_arity, Max), Over is Max + 1, abolish(foo/Over)),
         error(representation_error(max_arity))).
iso_case(abolish(abolish/1), error(permission_error(modify, static_procedure, abolish/1))).
iso_case(abolish(elk/1), error(permission_error(modify, static_procedure, elk/1))).

% 8.9.5 retractall/1
iso_case((assertz(t1(a)), assertz(t1(b)), retractall(t1(b)), t1(X)), all(X, [a])).
iso_case((assertz(t2(a)), assertz((t2(b) :- cat)), retractall(t2(_)), t2(_)), false).
iso_case((assertz(t3(a)), retractall(t3(X))), true(var(X))).
iso_case(retractall(insect(spider)), true).
iso_case((retractall(t4(_)), t4(_)), false).
iso_case(retractall(_), error(instantiation_error)).
iso_case(retractall(3), error(type_error(callable, 3))).
iso_case(retractall(retractall(_)),
         error(permission_error(modify, static_procedure, retractall/1))).
iso_case(retractall(elk(_)), error(permission_error(modify, static_procedure, elk/1))).
