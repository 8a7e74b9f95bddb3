% Times one of the classic benchmarks that come with GNU Prolog, under any Prolog. It stands in for
% the file common.pl that they include. It reads an iteration count from the standard input, shows
% the program's result once, and then runs the program that often in silence.

driver_main :-
    read(Count),
    (   driver_show_result
    ->  nl,
        driver_iterate(1),              % Untimed: the stacks grow to their size.
        get_cpu_time(Start),
        driver_iterate(Count),
        get_cpu_time(End),
        Time is End - Start,
        write(ms(run, Time)), nl
    ;   halt(1)
    ).

driver_iterate(Count) :-
    between(1, Count, _),
    current_output(_),                  % An effect, or a strategy would see that one run is enough.
    \+ benchmark(false),
    halt(1).
driver_iterate(_).

get_cpu_time(Milliseconds) :- statistics(runtime, [Milliseconds|_]).
