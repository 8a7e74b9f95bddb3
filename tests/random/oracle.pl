% For SWI-Prolog: checks chronological search itself, and so the compiler, against another system.
%
%     sidetrack tests/random/tester.pl -g 'export_runs(1, 1000)' -t halt |
%         swipl --traditional -g check_runs -t halt tests/random/oracle.pl

:- ensure_loaded(prelude).
:- dynamic([main/1, p0/2, p1/2, p2/2, p3/2, p4/2, loop/3, n/1, d/2, try/2, apply/3]).

check_runs :-
    set_prolog_flag(optimise_unify, false),
    set_prolog_flag(last_call_optimisation, false),     % It can unshare a repeated argument.
    prompt(_, ''),
    findall(Verdict, (each_run(Run), verdict(Run, Verdict)), Verdicts),
    aggregate_all(count, member(agrees, Verdicts), Agreeing),
    aggregate_all(count, member(differs, Verdicts), Differing),
    format('~d agree, ~d differ~n', [Agreeing, Differing]),
    Differing =:= 0.

guard(Test) :- once(Test).

% SWI-Prolog tries a catcher before it undoes the goal's bindings, and ISO after.
iso_catch(Goal, Catcher, Recovery) :-
    catch(Goal, Ball, ( Ball = Catcher -> Recovery ; throw(Ball) )).

with_iso_catch(Term, Adapted) :-
    (   compound(Term)
    ->  Term =.. [Name|Arguments],
        maplist(with_iso_catch, Arguments, Parts),
        ( Name == catch -> Adapted =.. [iso_catch|Parts] ; Adapted =.. [Name|Parts] )
    ;   Adapted = Term
    ).

each_run(Run) :- repeat, read(Run), ( Run == end_of_file -> !, fail ; true ).

verdict(run(Seed, Clauses, Expected), Verdict) :-
    forall(member(Head, [main(_), p0(_, _), p1(_, _), p2(_, _), p3(_, _), p4(_, _), loop(_, _, _),
                         n(_), d(_, _), try(_, _), apply(_, _, _)]),
           retractall(Head)),
    maplist(with_iso_catch, Clauses, Adapted),
    maplist(assertz, Adapted),
    nb_setval(lasting, 0),
    nb_setval(passing, 0),
    catch(with_output_to(atom(Output), all_answers), Error, Output = Error),
    (   Output == Expected
    ->  Verdict = agrees
    ;   Verdict = differs,
        format('seed ~d: ~q here, but ~q in Sidetrack~n', [Seed, Output, Expected])
    ).

all_answers :- catch(forall(main(Term), say(Term)), ball(Ball), say(uncaught(Ball))).
