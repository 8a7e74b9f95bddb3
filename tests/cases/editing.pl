% remove_clause/1, restore_clause/1, removed_clause/2,3 and replace_clause/2.

colour(red).
colour(green).
colour(blue).

size(N, small) :- N < 10.
size(N, large) :- N >= 10.

alone(one).

either(1).
either(2).

:- dynamic(item/1).
items(List) :-
    forall(removed_clause(item(_), _, Reference), erase(Reference)),
    retractall(item(_)),
    forall(member(Item, List), assertz(item(Item))).

colours(List) :- findall(Colour, colour(Colour), List).
listed(List) :- findall(Item, item(Item), List).
restore_all :- forall(removed_clause(_, _, Reference), restore_clause(Reference)).

% Static predicates.
case((remove_clause(colour(green)), colours(A), restore_clause(colour(green)), colours(B)),
     det(A-B == [red, blue]-[red, green, blue])).
case((forall(remove_clause(colour(_)), true), colours(A),
      forall(member(C, [blue, red, green]), restore_clause(colour(C))), colours(B)),
     true(A-B == []-[red, green, blue])).
case((remove_clause((size(_, small) :- _)), findall(S, size(1, S), A),
      findall(H-B, removed_clause(H, B), [size(N, small)-Body]), restore_all),
     true((A == [], Body == (N < 10), size(1, small)))).
case((remove_clause(alone(_)), catch(assertz(alone(two)), error(E, _), true), restore_all),
     true(E == permission_error(modify, static_procedure, alone/1))).
case(remove_clause(size(_, _)), false).
case(remove_clause(colour(black)), false).
case(restore_clause(colour(red)), false).
case(remove_clause(no_such_predicate(_)), false).
case(removed_clause(_, _), false).
iso_case((remove_clause(colour(red)), colours(A), restore_all), true(A == [green, blue])).

% A strategy may not call a static predicate ahead of an edit.
case((findall(X-Y, (either(X), ignore(remove_clause(alone(_))), alone(Y)), A), restore_all),
     true(A == [])).

% A place is kept while the clauses around it come and go.
case((items([a, b, c]), remove_clause(item(b)), asserta(item(first)), assertz(item(last)),
      retract(item(a)), restore_clause(item(b)), listed(A)),
     true(A == [first, b, c, last])).
case((items([a, b]), remove_clause(item(a)), retractall(item(_)),
      forall(between(1, 200, N), (asserta(item(N)), retract(item(N)))), garbage_collect,
      assertz(item(z)), asserta(item(y)), restore_clause(item(_)), listed(A)),
     true(A == [y, a, z])).
case((assertz(brief(1)), remove_clause(brief(1)), abolish(brief/1), removed_clause(brief(_), _)),
     false).

% The logical update view.
case((items([a, b, c]), findall(X, (item(X), ignore(remove_clause(item(c)))), A), listed(B)),
     true(A-B == [a, b, c]-[a, b])).
case((items([a, b, c]), remove_clause(item(c)),
      findall(X, (item(X), ignore(restore_clause(item(c)))), A), listed(B)),
     true(A-B == [a, b]-[a, b, c])).
case((items([a, b, c]), findall(X, (item(X), ignore(replace_clause(item(c), item(d)))), A),
      listed(B)),
     true(A-B == [a, b, c]-[a, b, d])).
case((items([1, 2, 3]), forall(replace_clause(item(X), item(f(X))), true), listed(A)),
     true(A == [f(1), f(2), f(3)])).

% References.
case((items([a, b]), clause(item(a), true, R), remove_clause(R), \+ clause(_, _, R),
      \+ remove_clause(R), clause_property(R, removed), removed_clause(item(a), true, S),
      replace_clause(R, item(z)), listed(A), restore_clause(R), \+ restore_clause(R),
      clause(item(z), true, T), listed(B)),
     true((A-B == [b]-[z, b], R == S, R == T))).
case((items([a, b]), clause(item(b), true, R),
      findall(S, (clause(item(_), true, S), replace_clause(R, item(c))), [_, Second])),
     true(Second == R)).
case((items([a]), clause(item(a), true, R), remove_clause(R), erase(R), restore_clause(R)),
     error(existence_error(db_reference, _))).
case((clause(colour(green), true, R), clause_property(R, line_count(A)),
      replace_clause(R, (colour(X) :- X = lime)), colours(Cs), clause_property(R, line_count(B)),
      replace_clause(R, colour(green))),
     true(A-B-Cs == 4-4-[red, lime, blue])).
case((replace_clause((size(N, small) :- Old), (size(N, small) :- N > 0, Old)),
      findall(S, (member(K, [0, 5, 20]), size(K, S)), A)),
     true(A == [small, large])).

% Names of variables.
area(Width, Height, Area) :- check(Width, Unit), Area is Width * Height * Unit.

named(Clause) :-
    clause(area(_, _, _), _, Reference),
    clause_with_names(Reference, Clause, Names),
    maplist(call, Names).

case((remove_clause((area(_, _, _) :- _)), restore_all,
      replace_clause((area(W, H, A) :- Body), (area(H, W, A) :- true, Body)), named(Clause)),
     true(Clause = (area('Height', 'Width', 'Area') :- true, check('Width', 'Unit'), _))).
case((clause(area(_, _, _), _, R), replace_clause(R, (area(H, _, 0) :- log(H, New), check(H, _))),
      named(Clause)),
     true((Clause = (area('Height', 'Width', 0) :- log(_, New), check(_, Unit)),
           var(New), Unit == 'Unit'))).

% Modules.
case((assertz(elsewhere:fact(1)), remove_clause(elsewhere:fact(_)), removed_clause(M:fact(X), true),
      \+ removed_clause(fact(_), _), restore_clause(elsewhere:fact(1)), elsewhere:fact(1)),
     true(M-X == elsewhere-1)).

% Errors.
case(remove_clause(_), error(instantiation_error)).
case(restore_clause(_), error(instantiation_error)).
case(remove_clause((_ :- true)), error(instantiation_error)).
case(remove_clause(3), error(type_error(callable, 3))).
case(remove_clause(atom_length(_, _)),
     throws(error(permission_error(modify, static_procedure, _), context(remove_clause/1, _)))).
case(remove_clause((append(_, _, _) :- _)), error(permission_error(modify, static_procedure, _))).
case(replace_clause(colour(red), hue(red)), error(permission_error(move, clause, colour/1))).
case(replace_clause(colour(red), (colour(red) :- 1)), error(type_error(callable, 1))).
case(replace_clause(colour(red), _), error(instantiation_error)).
case(colours(A), true(A == [red, green, blue])).
