% Runs the cases of one file of tests/cases under the strategy and the index in force:
%
%     sidetrack --strategy S --index I tests/run_cases.pl -g main -t halt -- FILE
%
% A case is case(Goal, Expected), or iso_case(Goal, Expected) to run with the flag iso set. The
% other clauses and directives of the file are its program. Expected is one of
%
%     true, false          Goal succeeds, or fails
%     true(Check)          Check holds after the first answer
%     det(Check)           the same, and no choice point is left
%     all(Template, List)  List is a variant of the list of answers
%     error(Formal)        Goal throws error(F, _), and Formal subsumes F
%     throws(Ball)         Goal throws a term that Ball subsumes
%     output(Atom)         Goal succeeds and prints just that

:- module(run_cases, [main/0]).

:- dynamic(stored_case/4).              % Line, Iso, Goal, Expected
:- dynamic(load_problem/0).
:- dynamic(loading/0).

main :-
    current_prolog_flag(argv, Arguments),
    last(Arguments, File),
    setup_call_cleanup(assertz(loading), consult(user:File), retractall(loading)),
    findall(Verdict, run_case(File, Verdict), Verdicts),
    aggregate_all(count, member(passed, Verdicts), Passed),
    aggregate_all(count, member(failed, Verdicts), Failed),
    forall(file_problem(Verdicts, Problem), format('~w: ~w~n', [File, Problem])),
    format('~N~d passed, ~d failed~n', [Passed, Failed]),
    (   Failed =:= 0, \+ file_problem(Verdicts, _)
    ->  true
    ;   halt(1)
    ).

file_problem([], 'there is no case').
file_problem(_, 'there were errors while loading') :- once(load_problem).

% Loading

:- multifile(user:term_expansion/2).
:- dynamic(user:term_expansion/2).
:- multifile(user:message_hook/3).
:- dynamic(user:message_hook/3).

user:term_expansion(case(Goal, Expected), []) :- run_cases:store(false, Goal, Expected).
user:term_expansion(iso_case(Goal, Expected), []) :- run_cases:store(true, Goal, Expected).

user:message_hook(_, error, _) :- run_cases:note_load_problem, fail.

store(Iso, Goal, Expected) :-
    loading,
    ( source_location(_, Line) -> true ; Line = 0 ),
    assertz(stored_case(Line, Iso, Goal, Expected)).

note_load_problem :- loading, assertz(load_problem).

% Running

run_case(File, Verdict) :-
    stored_case(Line, Iso, Goal, Expected),
    copy_term(Goal-Expected, Written),
    current_input(Input),
    current_output(Output),
    set_prolog_flag(iso, Iso),
    catch(observe(Expected, Goal, Outcome), Ball, Outcome = throws(Ball)),
    set_prolog_flag(iso, false),
    set_input(Input),
    set_output(Output),
    (   catch(meets(Expected, Outcome), CheckBall, (print_message(error, CheckBall), fail))
    ->  Verdict = passed
    ;   Verdict = failed,
        report(File:Line, Written, Outcome)
    ).

% Outcome is what Goal did, seen in the way that the expectation asks for.
observe(all(Template, _), Goal, all(Answers)) :-
    !,
    findall(Template, '$query'(user:Goal), Answers).
observe(output(_), Goal, Outcome) :-
    !,
    (   with_output_to(atom(Text), '$query'(user:Goal))
    ->  Outcome = output(Text)
    ;   Outcome = false
    ).
observe(det(_), Goal, Outcome) :-
    promises_determinism,
    !,
    (   call_cleanup('$query'(user:Goal), Finished = true),
        ( Finished == true -> Outcome = true(Goal) ; Outcome = left_choice_point(Goal) )
    ->  true
    ;   Outcome = false
    ).
observe(_, Goal, Outcome) :-
    (   '$query'(user:Goal)
    ->  Outcome = true(Goal)
    ;   Outcome = false
    ).

meets(true, true(_)).
meets(false, false).
meets(true(Check), true(_)) :- user:Check.
meets(det(Check), true(_)) :- user:Check.
meets(error(Formal), throws(Ball)) :- subsumes_term(error(Formal, _), Ball).
meets(throws(Pattern), throws(Ball)) :- subsumes_term(Pattern, Ball).
meets(output(Text), output(Text)).
meets(all(_, Expected), all(Answers)) :-
    copy_term_nat(Answers, Plain),
    (   reorders_answers
    ->  same_multiset(Expected, Plain)
    ;   is_variant(Expected, Plain)
    ).

% Without the operator, so that this file also loads under --iso.
is_variant(Term, Other) :- =@=(Term, Other).

same_multiset([], []).
same_multiset([Expected|Others], Answers) :-
    select(Answer, Answers, Rest),
    is_variant(Answer, Expected),
    !,
    same_multiset(Others, Rest).

reorders_answers :- member(Module, [circular, fewest_first, deepening, shuffled]), strategy_has(Module), !.

% A weaker index leaves choice points that the default one does not, and deepening keeps one for
% its next round.
promises_determinism :- current_prolog_flag(index, dnet), \+ strategy_has(deepening).

strategy_has(Module) :-
    current_prolog_flag(strategy, Strategy),
    format(atom(Text), '~w', [Strategy]),
    sub_atom(Text, _, _, _, Module).

report(File:Line, Goal-Expected, Outcome) :-
    copy_term_nat(Outcome, Came),
    Options = [quoted(true), numbervars(true), max_depth(30)],
    numbervars(Goal-Expected-Came, 0, _),
    format('~N~w:~w: ~W~n', [File, Line, Goal, Options]),
    format('    expected ~W~n    but came ~W~n', [Expected, Options, Came, Options]).
