% How a benchmark tells tools/bench its times. Whatever else it prints is its result, which must be
% the same under every system.

%! measured(+Name, :Goal)
%  Runs Goal once, and prints ms(Name, Milliseconds) with the processor time that it took.
measured(Name, Goal) :-
    statistics(runtime, [Start|_]),
    once(Goal),
    statistics(runtime, [End|_]),
    Time is End - Start,
    write(ms(Name, Time)), nl.
