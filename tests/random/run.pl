% Loading a random program into module user, and observing a run of it.

:- module(run, [outcome/4]).

:- ensure_loaded(user:prelude).

%! outcome(+Program, +Strategy, +Limit, -Outcome)
%  Outcome is ended(Answers, Text), where Text has the output with the answers and any uncaught
%  ball in their places; or error(Error); or too_long, after Limit inferences. The strategy
%  `reference` is chronological with no index, no forced collection and no nested strategy.
outcome(Program, Strategy, Limit, Outcome) :-
    Program = program(settings(Index, _, Beneath, Collects), _),
    (   Strategy == reference
    ->  load(Program, Strategy),
        observe(chronological, none, 0, false, Limit, Outcome)
    ;   Collects == true,
        collecting_limit(Short),
        load(Program, Strategy),
        observe(Strategy, Index, Beneath, true, Short, Collected),
        Collected \== too_long
    ->  Outcome = Collected
    ;   load(Program, Strategy),
        observe(Strategy, Index, Beneath, false, Limit, Outcome)
    ).

% Collecting at every call costs the square of a run's length, so a longer run is done without.
collecting_limit(6000).

load(program(settings(_, Dynamic, _, _), Clauses), Strategy) :-
    forall(member(Name/Arity, [main/1, p0/2, p1/2, p2/2, p3/2, p4/2, loop/3, n/1, d/2, try/2,
                               apply/3, nested/2]),
           abolish(user:Name, Arity)),
    dynamic(user:[d/2|Dynamic]),
    forall(member(Clause, Clauses), '$add_clause'(user:Clause)),
    (   Strategy == reference
    ->  '$add_clause'(user:(nested(_, Goal) :- Goal))
    ;   '$add_clause'(user:(nested(Inner, Goal) :- with_strategy(Inner, Goal)))
    ),
    nb_setval(lasting, 0),
    nb_setval(passing, 0).

observe(Strategy, Index, Beneath, Collects, Limit, Outcome) :-
    set_prolog_flag(index, Index),
    catch(with_output_to(string(Text), limited(Strategy, Beneath, Collects, Limit, Answers, End)),
          error(Error, _), true),
    '$collect_always'(false),
    (   nonvar(Error)
    ->  Outcome = error(Error)
    ;   End == inference_limit_exceeded
    ->  Outcome = too_long
    ;   Outcome = ended(Answers, Text)
    ).

limited(Strategy, Beneath, Collects, Limit, Answers, End) :-
    call_with_inference_limit(
        catch(findall(Answer, answer(Strategy, Beneath, Collects, Answer), Answers),
              ball(Ball), ( say(uncaught(Ball)), Answers = [] )),
        Limit, End).

answer(Strategy, Beneath, Collects, Answer) :-
    '$collect_always'(Collects),
    (   Beneath =:= 0
    ->  with_strategy(Strategy, user:main(Term))
    ;   with_strategy(Strategy, user:(pad(Beneath), main(Term)))
    ),
    print_answer(Term, Answer).
