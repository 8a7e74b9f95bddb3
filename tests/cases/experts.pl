% Experts and request/2.

opinion(user).

:- begin_expert(optimist).
opinion(good).
opinion(better).
second_opinion(Opinion) :- request(pessimist, opinion(Opinion)).
:- end_expert.

:- begin_expert(pessimist).
opinion(bad).
:- end_expert.

% Left to right, this would not end.
:- begin_expert(patient, [strategy(sidetracking)]).
number_like(zero).
number_like(next(N)) :- number_like(N).
nothing(something).
hopeless :- number_like(_), nothing(else).
:- end_expert.

after_sections(user).

case(request(optimist, opinion(X)), all(X, [good, better])).
case(request(pessimist, opinion(X)), det(X == bad)).
case(opinion(X), all(X, [user])).
case(request(optimist, second_opinion(X)), all(X, [bad])).
case(request(optimist, (opinion(X), !)), all(X, [good])).
case(request(optimist, findall(X, opinion(X), Xs)), true(Xs == [good, better])).
case(clause(user:after_sections(X), true), true(X == user)).
case(request(patient, hopeless), false).
case(expert_property(patient, strategy(S)), det(S == sidetracking)).
case(expert_property(pessimist, predicate(P)), all(P, [opinion/1])).
case(current_expert(E), all(E, [optimist, pessimist, patient])).
case(request(pessimist, throw(gloom)), throws(gloom)).

% At run time.
case((create_expert(pupil), request(pupil, assertz(learnt(1))), assertz(pupil:learnt(2)),
      findall(X, request(pupil, learnt(X)), Xs), \+ current_predicate(learnt/1)),
     true(Xs == [1, 2])).
case((destroy_expert(pupil), create_expert(pupil), request(pupil, learnt(_))),
     error(existence_error(procedure, pupil:learnt/1))).
case((load_expert(one, 'programs/experts/calculator'),
      load_expert(two, 'programs/experts/calculator'),
      request(one, square_root(4, A)), request(two, square_root(9, B)),
      request(one, remove_clause((square_root(_, _) :- _))), \+ request(one, square_root(4, _)),
      request(two, square_root(4, _)), load_expert(one, 'programs/experts/calculator'),
      findall(R, request(one, square_root(1, R)), Rs), \+ removed_clause(one:square_root(_, _), _)),
     true(A-B-Rs == 2.0-3.0-[1.0])).
case((load_expert(gone, 'programs/experts/student'), destroy_expert(gone),
      load_expert(early, 'programs/experts/physicist'),
      load_expert(late, 'programs/experts/physicist'),
      request(early, gravity(A)), request(late, gravity(B))),
     true(A-B == 9.8-9.8)).

% Errors.
case(request(_, true), error(instantiation_error)).
case(request(f(x), true), error(type_error(atom, f(x)))).
case(request(nobody, true), error(existence_error(expert, nobody))).
case(request(optimist, _), error(instantiation_error)).
case(create_expert(system), error(permission_error(create, expert, system))).
case(create_expert(odd, [strategy(guessing)]), error(domain_error(strategy, guessing))).
case(create_expert(odd, [colour(red)]), error(domain_error(expert_option, colour(red)))).
case(load_expert(odd, no_such_file), error(existence_error(source_sink, no_such_file))).
case(current_expert(odd), false).
case(begin_expert(odd), error(permission_error(begin, expert, odd))).
case(end_expert, error(existence_error(_, _))).
