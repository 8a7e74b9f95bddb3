% Unit tests in the form of SWI-Prolog's PlUnit: clauses of test/1 and test/2 between the
% directives begin_tests/1 and end_tests/1.

:- module(plunit, [begin_tests/1, begin_tests/2, end_tests/1, run_tests/0, run_tests/1]).

:- dynamic(open_unit/2).                % Source, Unit
% These two are clauses of the file that has the tests, and so go when it is loaded again.
:- dynamic([unit/2, unit_test/4]).      % Unit, Module:Options; Unit, Name, File:Line, Module:Test
:- multifile([unit/2, unit_test/4]).

%! begin_tests(+Unit)
%  Up to end_tests/1, each clause of test(Name) or test(Name, Options) is a test. The options are
%  fail, true(Check), a comparison, all(Template == List), set(Template == List), throws(Ball),
%  error(Formal), forall(Generator), setup(Goal), cleanup(Goal), condition(Goal), and blocked(Why)
%  or fixme(Why), which skip the test. Any other clause belongs to the file, and not to the unit.
begin_tests(Unit) :- begin_tests(Unit, []).

%! begin_tests(+Unit, +Options)
%  As begin_tests/1. The options setup, cleanup, condition and blocked hold for the whole unit.
begin_tests(Unit, Options) :-
    must_be(atom, Unit),
    must_be(list, Options),
    '$current_load'(Source, _, _, Module),
    retractall(open_unit(Source, _)),
    assertz(open_unit(Source, Unit)),
    '$store_clause'(plunit:unit(Unit, Module:Options), [], _).

%! end_tests(+Unit)
%  Ends the tests that begin_tests/1 began.
end_tests(Unit) :- ( retract(open_unit(_, Unit)) -> true ; existence_error(test_unit, Unit) ).

system:term_expansion(Clause,
                      plunit:unit_test(Unit, Name, File:Line, Module:test(Options, Goal))) :-
    '$current_load'(Source, File, Line, Module),
    open_unit(Source, Unit),
    ( Clause = (Head :- Body) -> true ; Head = Clause, Body = true ),
    nonvar(Head),
    ( Head = test(Name) -> Given = [] ; Head = test(Name, Given) ),
    ( is_list(Given) -> Options = Given ; Options = [Given] ),
    expand_goal(Module:Body, Goal).

%! run_tests
%  Runs every test, and reports those that fail. It fails if any does.
run_tests :- findall(Unit, unit(Unit, _), Units), run_tests(Units).

%! run_tests(+Units)
%  As run_tests/0, for a unit, Unit:Test, or a list of these.
run_tests(Units) :-
    ( is_list(Units) -> List = Units ; List = [Units] ),
    findall(Verdict, ( member(Spec, List), unit_verdict(Spec, Verdict) ), Verdicts),
    maplist(count_of(Verdicts), [passed, failed, skipped], Counts),
    print_message(help, format('% Tests: ~d passed, ~d failed, ~d skipped.', Counts)),
    \+ memberchk(failed, Verdicts).

count_of(Verdicts, Verdict, Count) :- aggregate_all(count, member(Verdict, Verdicts), Count).

unit_verdict(Spec, Verdict) :-
    must_be(nonvar, Spec),
    ( Spec = Unit:Name -> true ; Unit = Spec ),
    ( unit(Unit, Module:Options) -> true ; existence_error(test_unit, Unit) ),
    (   is_skipped(Module, Options)
    ->  Verdict = skipped
    ;   prepared(Module, Options, findall(Each, test_verdict(Unit, Name, Each), Verdicts)),
        member(Verdict, Verdicts)
    ).

is_skipped(Module, Options) :-
    (   ( memberchk(blocked(_), Options) ; memberchk(fixme(_), Options) ) -> true
    ;   memberchk(condition(Condition), Options), \+ Module:Condition
    ).

prepared(Module, Options, Goal) :-
    option(setup(Setup), Options, true),
    option(cleanup(Cleanup), Options, true),
    setup_call_cleanup(Module:Setup, once(Goal), Module:Cleanup).

test_verdict(Unit, Name, Verdict) :-
    unit_test(Unit, Name, File:Line, Module:test(Options, Body)),
    ( memberchk(forall(Generator), Options) -> call(Module:Generator) ; true ),
    (   is_skipped(Module, Options)
    ->  Verdict = skipped
    ;   (   catch(prepared(Module, Options, fault(Module, Options, Body, Fault)), Ball,
                  Fault = raised(Ball))
        ->  true
        ;   Fault = 'its setup failed'-[]
        ),
        (   Fault == none
        ->  Verdict = passed
        ;   fault_text(Fault, Text),
            print_message(error, format('~w:~d: Test ~q: ~w', [File, Line, Unit:Name, Text])),
            Verdict = failed
        )
    ).

fault_text(raised(Ball), Text) :- message_to_string(Ball, Text).
fault_text(Format-Arguments, Text) :- format(atom(Text), Format, Arguments).

% Fault is none, or a format with its arguments.
fault(Module, Options, Body, Fault) :-
    (   member(Option, Options), expected_ball(Option, Expected)
    ->  catch(( ignore(Module:Body), Fault = 'it did not throw ~q'-[Expected] ), Ball,
              ( subsumes_term(Expected, Ball) -> Fault = none ; throw(Ball) ))
    ;   ( memberchk(fail, Options) ; memberchk(false, Options) )
    ->  ( Module:Body -> Fault = 'it should have failed'-[] ; Fault = none )
    ;   member(Option, Options), collection(Option, Comparison, Arrange)
    ->  Comparison =.. [Compare, Template, Listed],
        findall(Template, Module:Body, Answers),
        call(Arrange, Answers, Found),
        call(Arrange, Listed, Expected),
        Check =.. [Compare, Found, Expected],
        check(Module, [Check], Fault)
    ;   Module:Body
    ->  convlist(check_of, Options, Checks),
        check(Module, Checks, Fault)
    ;   Fault = 'it failed'-[]
    ).

expected_ball(throws(Ball), Ball).
expected_ball(error(Formal), error(Formal, _)).
expected_ball(error(Formal, Context), error(Formal, Context)).

collection(all(Comparison), Comparison, =).
collection(set(Comparison), Comparison, sort).

check_of(true(Check), Check).
check_of(Check, Check) :- functor(Check, Name, 2), memberchk(Name, [=, ==, =:=, =@=]).

check(_, [], none).
check(Module, [Check|Checks], Fault) :-
    ( Module:Check -> check(Module, Checks, Fault) ; Fault = '~q does not hold'-[Check] ).
