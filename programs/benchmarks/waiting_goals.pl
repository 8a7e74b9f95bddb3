% The cost of a step of sidetracking while many goals wait. No step binds a variable of theirs, so
% their number should not matter. The time includes putting them aside and solving them in the end,
% so there should be many more steps than goals.

step_cost(Waiting, Steps) :-
    undecided_goals(Waiting, Goals),
    measured(run, with_strategy(sidetracking, (count_from(0, Count), Count =:= Steps, Goals))).

undecided_goals(0, true) :- !.
undecided_goals(Count, (bit(_), Goals)) :-
    Fewer is Count - 1,
    undecided_goals(Fewer, Goals).

bit(0).
bit(1).

% Each step is a choice, before which the strategy must make sure that no goal is determinate.
count_from(Count, Count).
count_from(First, Count) :- Next is First + 1, count_from(Next, Count).
