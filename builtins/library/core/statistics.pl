% Reports on time, search and memory, made from statistics/2.

:- meta_predicate(time(0)).

%! statistics
%  Prints the running totals to user_error.
statistics :-
    statistics(cputime, Cpu),
    statistics(elapsed, Elapsed),
    format(user_error, '% ~3f seconds of CPU time in ~3f seconds~n', [Cpu, Elapsed]),
    forall('$statistics_line'(Key, Label),
           ( statistics(Key, Count),
             format(user_error, '% ~t~D~17| ~w~n', [Count, Label])
           )).

'$statistics_line'(inferences, inferences).
'$statistics_line'(resolutions, resolutions).
'$statistics_line'(head_tests, 'head tests').
'$statistics_line'(choice_points, 'choice points').
'$statistics_line'(backtracks, backtracks).
'$statistics_line'(choices_skipped, 'choices skipped').
'$statistics_line'(goals_delayed, 'goals delayed').
'$statistics_line'(collections, collections).
'$statistics_line'(atoms, atoms).
'$statistics_line'(globalused, 'bytes of heap').
'$statistics_line'(localused, 'bytes of stack').
'$statistics_line'(trailused, 'bytes of trail').
'$statistics_line'(heapused, 'bytes of atoms and clauses').
'$statistics_line'(peak_memory, 'bytes at the peak').

%! time(:Goal)
%  Runs Goal, and prints to user_error what each answer, a failure or an exception cost.
time(Goal) :-
    '$time_reading'(Start),
    Since = since(Start),
    (   catch(call_cleanup(Goal, Finished = true), Ball, ('$time_report'(Since), throw(Ball))),
        '$time_report'(Since),
        (   Finished == true
        ->  !
        ;   '$time_restart_on_redo'(Since)
        )
    ;   '$time_report'(Since),
        fail
    ).

'$time_restart_on_redo'(_).
'$time_restart_on_redo'(Since) :-
    '$time_reading'(Now),
    nb_setarg(1, Since, Now),
    fail.

'$time_reading'(reading(Inferences, Resolutions, Backtracks, Cpu, Elapsed)) :-
    statistics(inferences, Inferences),
    statistics(resolutions, Resolutions),
    statistics(backtracks, Backtracks),
    statistics(cputime, Cpu),
    statistics(elapsed, Elapsed).

'$time_report'(since(reading(Inferences0, Resolutions0, Backtracks0, Cpu0, Elapsed0))) :-
    '$time_reading'(reading(Inferences1, Resolutions1, Backtracks1, Cpu1, Elapsed1)),
    Inferences is Inferences1 - Inferences0,
    Resolutions is Resolutions1 - Resolutions0,
    Backtracks is Backtracks1 - Backtracks0,
    Cpu is Cpu1 - Cpu0,
    Elapsed is Elapsed1 - Elapsed0,
    format(user_error,
           '% ~D inferences, ~D resolutions, ~D backtracks, ~3f CPU in ~3f seconds~n',
           [Inferences, Resolutions, Backtracks, Cpu, Elapsed]).
