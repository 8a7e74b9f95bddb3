% Holds the strategies to their promise, on seeded random programs:
%
%     sidetrack tests/random/tester.pl -g 'check(any, 1, 5000)' -t halt
%
% check(Kind, First, Last)   runs the programs with those seeds, and shrinks each that fails
% replay(Kind, Seed)         shows one program, and what each strategy makes of it
% export_runs(First, Last)   prints portable programs with their output, for oracle.pl
% teeth(Rule, Last)          succeeds if some program fails once the soundness rule is off
%
% Programs of kind `any` must give the answers and the output of plain Prolog, in order. Those of
% kind `logical` must give its answers in any order, under the strategies that may reorder them.

:- module(tester, [check/3, replay/2, export_runs/2, teeth/2]).

:- use_module(generate).
:- use_module(run).
:- use_module(shrink).

strategies(any, [chronological, intelligent, sidetracking, sidetracking+intelligent]).
strategies(logical, [circular, fewest_first, deepening, shuffled, circular+intelligent,
                     fewest_first+intelligent, deepening+intelligent, shuffled+intelligent,
                     sidetracking+deepening, sidetracking+shuffled]).

% In inferences. A strategy has room for a full ration of early work that leads nowhere.
reference_limit(3000).
strategy_limit(Strategy, Limit) :- ( may_loop(Strategy) -> Limit = 6000 ; Limit = 2000000 ).

may_loop(circular).
may_loop(fewest_first).
may_loop(Selection+_) :- may_loop(Selection).

most_reports(4).

check(Kind, First, Last) :-
    forall(member(Tally, [run, jumped, delayed, failed]), nb_setval(Tally, 0)),
    forall(between(First, Last, Seed), check_seed(Kind, Seed)),
    maplist(nb_getval, [run, jumped, delayed, failed], [Run, Jumped, Delayed, Failed]),
    Discarded is Last - First + 1 - Run,
    format('~d run, ~d discarded, ~d jumped, ~d delayed, ~d failed~n',
           [Run, Discarded, Jumped, Delayed, Failed]),
    Failed =:= 0.

check_seed(Kind, Seed) :-
    random_program(Kind, Seed, Program),
    (   expected(Program, Expected)
    ->  count(run),
        statistics(choices_skipped, Skipped),
        statistics(goals_delayed, Delayed),
        (   culprit(Kind, Program, Expected, Strategy)
        ->  count(failed),
            report(Kind, Seed, Strategy, Program)
        ;   true
        ),
        ( statistics(choices_skipped, Skipped) -> true ; count(jumped) ),
        ( statistics(goals_delayed, Delayed) -> true ; count(delayed) )
    ;   true
    ).

count(Tally) :- nb_getval(Tally, Old), New is Old + 1, nb_setval(Tally, New).

% Fails for a program of which nothing is promised, or which takes too long.
expected(Program, Expected) :-
    reference_limit(Limit),
    outcome(Program, reference, Limit, Expected),
    Expected = ended(_, _).

culprit(Kind, Program, Expected, Strategy) :-
    strategies(Kind, Strategies),
    member(Strategy, Strategies),
    \+ agrees(Kind, Program, Strategy, Expected).

agrees(Kind, Program, Strategy, Expected) :-
    strategy_limit(Strategy, Limit),
    outcome(Program, Strategy, Limit, Outcome),
    ( Outcome == too_long -> may_loop(Strategy) ; same(Kind, Expected, Outcome) ).

same(any, Outcome, Outcome).
same(logical, ended(Expected, _), ended(Answers, _)) :-
    msort(Expected, Sorted),
    msort(Answers, Sorted).

fails(Kind, Strategy, Program) :-
    expected(Program, Expected),
    \+ agrees(Kind, Program, Strategy, Expected).

report(Kind, Seed, Strategy, Program) :-
    format('~n% replay(~q, ~d) fails under ~q~n', [Kind, Seed, Strategy]),
    flush_output,
    (   nb_getval(failed, Failed), most_reports(Most), Failed =< Most
    ->  shrink(fails(Kind, Strategy), Program, Small),
        show(Small, [Strategy])
    ;   true
    ).

replay(Kind, Seed) :-
    random_program(Kind, Seed, Program),
    strategies(Kind, Strategies),
    show(Program, Strategies),
    check(Kind, Seed, Seed).

show(Program, Strategies) :-
    Program = program(settings(Index, Dynamic, Beneath, Collects), Clauses),
    format('% index ~q, dynamic ~q, ~d choice points beneath, collects always: ~q~n',
           [Index, Dynamic, Beneath, Collects]),
    forall(member(Clause, Clauses), ( numbervars(Clause, 0, _), format('~q.~n', [Clause]) )),
    forall(member(Strategy, [reference|Strategies]),
           (   strategy_limit(Strategy, Limit),
               outcome(Program, Strategy, Limit, Outcome),
               ( Outcome = ended(_, Shown) -> true ; Shown = Outcome ),
               format('% ~q: ~q~n', [Strategy, Shown])
           )).

export_runs(First, Last) :-
    forall(( between(First, Last, Seed),
             random_program(portable, Seed, Program),
             expected(Program, ended(_, Text)),
             Program = program(_, Clauses),
             atom_string(Output, Text) ),
           ( write_canonical(run(Seed, Clauses, Output)), write('.\n') )).

teeth(Rule, Last) :-
    setup_call_cleanup('$without_rule'(Rule), first_failure(Last, Seed), '$without_rule'(none)),
    random_program(any, Seed, Program),
    \+ fails(any, _, Program, _),
    format('without ~q, seed ~d fails~n', [Rule, Seed]).

first_failure(Last, Seed) :-
    between(1, Last, Seed),
    random_program(any, Seed, Program),
    fails(any, _, Program, _),
    !.

fails(Kind, Strategy, Program, Expected) :-
    expected(Program, Expected),
    culprit(Kind, Program, Expected, Strategy).
