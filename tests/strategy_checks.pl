% What the cases of tests/cases/strategies share. They name their own strategies.

:- module(strategy_checks, [spent/4, skips/2, delays/2, keeps_promise/2, keeps_promise/3]).

:- meta_predicate((spent(+, +, 0, -), skips(0, -), delays(0, -), keeps_promise(0, +),
                   keeps_promise(?, 0, +))).

% Finding all answers of Goal under Strategy adds Amount to the counter.
spent(Strategy, Counter, Goal, Amount) :-
    with_strategy(chronological,
                  (   statistics(Counter, Before),
                      findall(x, with_strategy(Strategy, Goal), _),
                      statistics(Counter, After)
                  )),
    Amount is After - Before.

skips(Goal, Count) :- spent(intelligent, choices_skipped, Goal, Count).
delays(Goal, Count) :- spent(sidetracking, goals_delayed, Goal, Count).

% Each strategy that keeps the order gives these answers, or prints this.
keeps_promise(Template, Goal, Answers) :-
    forall(keeps_order(Strategy),
           ( findall(Template, with_strategy(Strategy, Goal), Found), Found =@= Answers )).

keeps_promise(Goal, Output) :-
    forall(keeps_order(Strategy),
           with_output_to(atom(Output), findall(x, with_strategy(Strategy, Goal), _))).

keeps_order(chronological).
keeps_order(intelligent).
keeps_order(sidetracking).
keeps_order(sidetracking+intelligent).
