% Changing and inspecting the database.

:- dynamic(stored/1).
:- dynamic((first/1, second/2)), dynamic([third/0, rule//1]).
:- dynamic(never_used/1).
:- discontiguous(scattered/1).
:- multifile(shared/1).
:- meta_predicate(twice(0, ?, //)).

fixed(1).
fixed(2).
fixed(a, b).
shared(1).
twice(_, _, _).

fresh(Values) :- retractall(stored(_)), forall(member(Value, Values), assertz(stored(Value))).

% assert
case((fresh([]), assertz(stored(2)), asserta(stored(1)), assert(stored(3)), stored(X)),
     all(X, [1, 2, 3])).
case((fresh([1]), stored(X), assertz(stored(2))), all(X, [1])).
case((assertz((made(X) :- X)), clause(made(Y), Body)), true(Body == call(Y))).
case((assertz(elsewhere:kept(1)), elsewhere:kept(X), \+ current_predicate(kept/1)), true(X == 1)).
case(assertz(_), error(instantiation_error)).
case(asserta((_ :- true)), error(instantiation_error)).
case(assertz(3), error(type_error(callable, 3))).
case(asserta((foo :- 4)), error(type_error(callable, 4))).
case(assertz(fixed(3)), error(permission_error(modify, static_procedure, fixed/1))).
case(asserta((atom(_) :- true)), error(permission_error(modify, static_procedure, atom/1))).
case(assertz((a, b)), error(permission_error(modify, static_procedure, (',')/2))).
case(assertz(stored(1), taken), error(uninstantiation_error(taken))).
case((assertz(pairs_keys(mine, only)), pairs_keys(X, Y)), all(X-Y, [mine-only])).

% References
case((fresh([1]), assertz(stored(2), Ref), erase(Ref), stored(X)), all(X, [1])).
case((assertz(stored(7), Ref), instance(Ref, Clause)), det(Clause == (stored(7) :- true))).
case((assertz(stored(7), Ref), erase(Ref), erase(Ref)), error(existence_error(db_reference, _))).
case((assertz(stored(7), Ref), erase(Ref), clause_property(Ref, P)), all(P, [erased])).
case((assertz(stored(7), Ref), clause_property(Ref, predicate(P))), det(P == user:stored/1)).
case((clause(fixed(2), true, Ref), clause_property(Ref, line_count(Line))), true(Line == 11)).
case(erase(_), error(instantiation_error)).

% retractall
case((fresh([f(1), g(2), f(3), _]), retractall(stored(f(_))), stored(X)), all(X, [g(2)])).
case((fresh([1]), retractall(stored(X))), det(var(X))).
case((fresh([1, 2]), stored(X), retractall(stored(_))), all(X, [1, 2])).
case((retractall(brand_new(_)), \+ brand_new(_)), true).
case(retractall(_), error(instantiation_error)).
case(retractall(3), error(type_error(callable, 3))).
case(retractall(fixed(_)), error(permission_error(modify, static_procedure, fixed/1))).
case(retractall(retractall(_)), error(permission_error(modify, static_procedure, retractall/1))).

% abolish
case((assertz(gone(1)), abolish(gone/1), gone(_)), error(existence_error(procedure, gone/1))).
case(abolish(unheard_of/3), true).
case(abolish(_), error(instantiation_error)).
case(abolish(foo/_), error(instantiation_error)).
case(abolish(_/a), error(instantiation_error)).
case(abolish(foo), error(type_error(predicate_indicator, foo))).
case(abolish(foo/a), error(type_error(integer, a))).
case(abolish(1/1), error(type_error(atom, 1))).
case(abolish(foo/(-1)), error(domain_error(not_less_than_zero, -1))).
case((current_prolog_flag(max_arity, Max), Over is Max + 1, abolish(foo/Over)),
     error(representation_error(max_arity))).
case(abolish(fixed/1), error(permission_error(modify, static_procedure, fixed/1))).
case(abolish(abolish/1), error(permission_error(modify, static_procedure, abolish/1))).
doomed.
case((abolish(doomed, 0), doomed), error(existence_error(procedure, doomed/0))).

% Declarations
case((\+ first(_), \+ second(_, _), \+ third, \+ rule(_, _, _), \+ scattered(_)), true).
case(dynamic(_), error(instantiation_error)).
case(dynamic([a/1|_]), error(instantiation_error)).
case(dynamic(foo), error(type_error(predicate_indicator, foo))).
case(dynamic(write/1), error(permission_error(modify, static_procedure, write/1))).
case((List = [a/1|List], dynamic(List)), error(type_error(predicate_indicator, _))).
iso_case(dynamic(fixed/1), error(permission_error(modify, static_procedure, fixed/1))).

% current_predicate
case(current_predicate(fixed/Arity), all(Arity, [1, 2])).
case(current_predicate(fixed/2), det(true)).
case(current_predicate(never_used/1), true).
case(current_predicate(rule//1), true).
case(current_predicate(current_predicate/_), false).
case(current_predicate(append/3), false).
case((current_predicate(Name/_), sub_atom(Name, 0, _, _, '$')), false).
case(current_predicate(Module:fixed/1), all(Module, [user])).
case(current_predicate(fixed, Head), all(Head, [fixed(_), fixed(_, _)])).
case(current_predicate(Name, fixed(_)), det(Name == fixed)).
case(current_predicate(4), error(type_error(predicate_indicator, 4))).
case(current_predicate(dog), error(type_error(predicate_indicator, dog))).
case(current_predicate(0/dog), error(type_error(predicate_indicator, 0/dog))).

% predicate_property
case(predicate_property(fixed(_), number_of_clauses(Count)), det(Count == 2)).
case(predicate_property(fixed(_), line_count(Line)), det(Line == 10)).
case(predicate_property(fixed(_), static), true).
case(predicate_property(fixed(_), built_in), false).
case(predicate_property(stored(_), dynamic), true).
case(predicate_property(shared(_), multifile), true).
case(predicate_property(atom(_), built_in), true).
case(predicate_property((_, _), iso), true).
case(predicate_property(append(_, _, _), iso), false).
case(predicate_property(twice(_, _, _), meta_predicate(Template)), true(Template == twice(0, ?, //))).
case(predicate_property(make, defined), true).
case(predicate_property(unheard_of, _), false).
case((predicate_property(Head, dynamic), Head = second(_, _)), all(x, [x])).
case(predicate_property(3, _), error(type_error(callable, 3))).

% Records and counters
case((recordz(k, 2), recorda(k, 1), recordz(k, 3, _), recorded(k, X)), all(X, [1, 2, 3])).
case((recorda(f(a), one), recorded(f(b), X)), all(X, [one])).
case((recorda(e, v(1), Ref), instance(Ref, X)), true(X == v(1))).
case((recorda(d, 1), recorded(d, 1, Ref), erase(Ref), recorded(d, _)), false).
case((recordz(42, unique), recorded(Key, unique)), all(Key, [42])).
case(recorda(_, 1), error(instantiation_error)).
case((flag(count, A, A + 5), flag(count, B, B * 2), flag(count, C, C)), true(A-B-C == 0-5-10)).
