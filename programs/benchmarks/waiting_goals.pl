% The cost of a step of sidetracking while many goals wait. No step binds a variable of theirs, so
% their number should not matter. The difference between the two times leaves out the work of
% putting them aside and of solving them in the end.

step_cost(Waiting, Steps) :-
    Twice is 2 * Steps,
    \+ \+ timed_steps(warm_up, Waiting, 1),     % Whatever is compiled or cached, is so now.
    \+ \+ timed_steps(once, Waiting, Steps),
    \+ \+ timed_steps(twice, Waiting, Twice).

timed_steps(Name, Waiting, Steps) :-
    undecided_goals(Waiting, Goals),
    measured(Name, with_strategy(sidetracking, (steps(Steps), Goals))).

undecided_goals(0, true) :- !.
undecided_goals(Count, (bit(_), Goals)) :-
    Fewer is Count - 1,
    undecided_goals(Fewer, Goals).

bit(0).
bit(1).

% Each step is a choice, before which the strategy must make sure that no goal is determinate.
steps(0).
steps(Left) :- Left > 0, step(Left, Next), steps(Next).

step(Left, Next) :- Next is Left - 1.
step(Left, Next) :- Next is Left - 2.
