% statistics/2 and time/1.

countdown(0).
countdown(N) :- N > 0, M is N - 1, countdown(M).

case((statistics(resolutions, A), once(countdown(10)), statistics(resolutions, B)), true(B - A >= 11)).
case((statistics(inferences, A), once(countdown(10)), statistics(inferences, B)), true(B > A)).
case(forall(member(Key, [head_tests, choice_points, backtracks, choices_skipped, goals_delayed]),
            (statistics(Key, N), integer(N))), true).
case((statistics(runtime, [A, _]), statistics(runtime, [B, Lap])), true(Lap =:= B - A)).
case((statistics(walltime, [A, _]), statistics(walltime, [B, Lap])), true(Lap =:= B - A)).
case((statistics(cputime, A), statistics(process_cputime, B)), true((float(A), A =< B))).
case((statistics(memory, [Used, Free]), statistics(stack_limit, Limit)), true(Used + Free =:= Limit)).
case(statistics(_, _), error(instantiation_error)).
case(statistics(colour, _), error(domain_error(statistics_key, colour))).
case(time(member(X, [1, 2])), all(X, [1, 2])).
case(time(X = 1), det(X == 1)).
case(time(fail), false).
case(time(throw(ball)), throws(ball)).
