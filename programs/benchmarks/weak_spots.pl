% What Sidetrack is known to be slow at. Each takes a size, as in workloads.pl.

:- dynamic(rule/2).
:- table(reaches/3).

% An error that a built-in raises is a C++ exception, unlike the ball of throw/1.
errors(Size, Sum) :- sum_over(Size, error_round, Sum).

error_round(N, 1) :- catch(atom_length(_, N), error(instantiation_error, _), true).

% Tabling is written in Prolog. This is the transitive closure of a ring.
tabling(Size, Count) :- aggregate_all(count, reaches(Size, _, _), Count).

reaches(Size, From, To) :- reaches(Size, From, Via), To is (Via + 1) mod Size.
reaches(Size, From, From) :- Last is Size - 1, between(0, Last, From).

% A rule is compiled at its first call, which here is also its last.
new_rules(Size, Sum) :- sum_over(Size, rule_round, Sum).

rule_round(N, Value) :-
    assertz((rule(N, Result) :- Half is N // 2, add(Half, 1, Result))),
    rule(N, Value),
    retractall(rule(N, _)).
