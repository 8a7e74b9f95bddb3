% Runs inside GNU Prolog, for tools/conformance: tries each iso_case of a file of tests/cases, and
% writes one line of tab-separated fields to a report before the case and one after it.
%
%     start  Line  Topic  Goal      Topic explains a difference, and may be empty
%     agrees | differs  Outcome
%     finished                      after the last case
%
% Arguments: the case file, the report, a scratch directory, and the last line already tried.
% Its own predicates begin with oracle_, since the program of the case file shares the name space.

:- include('explained.pl').
:- include('stand_ins.pl').

:- dynamic(oracle_case/3).              % Line, Goal, Expected

oracle_main :-
    argument_list(Arguments),
    append(_, [File, Report, Scratch, TriedText], Arguments),
    number_atom(Tried, TriedText),
    set_prolog_flag(double_quotes, codes),
    atom_concat(Scratch, '/program.pl', Program),
    oracle_split(File, Program),
    consult(Program),
    forall(( oracle_case(Line, Goal, Expected), Line > Tried ),
           oracle_try(Report, Line, Goal, Expected)),
    oracle_note(Report, 'finished~n', []).

% Stores the cases, and writes the other clauses to Program, where they will be static.
oracle_split(File, Program) :-
    open(File, read, In),
    open(Program, write, Out),
    repeat,
    catch(read(In, Term), error(syntax_error(_), _), Term = unreadable),
    (   Term == end_of_file
    ->  !,
        close(In),
        close(Out)
    ;   last_read_start_line_column(Line, _),
        oracle_sort_out(Term, Line, Out),
        fail
    ).

oracle_sort_out(case(_, _), _, _) :- !.
oracle_sort_out(iso_case(Goal, Expected), Line, _) :- !, assertz(oracle_case(Line, Goal, Expected)).
oracle_sort_out(unreadable, _, _) :- !.
oracle_sort_out(Clause, _, Out) :-
    ( Clause = (:- op(Priority, Type, Names)) -> catch(op(Priority, Type, Names), _, true) ; true ),
    write_canonical(Out, Clause),
    write(Out, ' .\n').

oracle_try(Report, Line, Goal, Expected) :-
    oracle_text(Goal, GoalText),
    ( explained(Topic, Pattern), subsumes_term(Pattern, Goal) -> true ; Topic = '' ),
    oracle_note(Report, 'start\t~d\t~a\t~a~n', [Line, Topic, GoalText]),
    current_input(Input),
    current_output(Output),
    catch(oracle_observe(Expected, Goal, Outcome), Ball, Outcome = throws(Ball)),
    set_input(Input),
    set_output(Output),
    (   catch(oracle_meets(Expected, Outcome), _, fail)
    ->  oracle_note(Report, 'agrees~n', [])
    ;   oracle_text(Outcome, OutcomeText),
        oracle_note(Report, 'differs\t~a~n', [OutcomeText])
    ).

oracle_observe(all(Template, _), Goal, all(Answers)) :- !, findall(Template, Goal, Answers).
oracle_observe(output(_), Goal, Outcome) :-
    !,
    open_output_atom_stream(Stream),
    set_output(Stream),
    (   call(Goal)
    ->  close_output_atom_stream(Stream, Text),
        Outcome = output(Text)
    ;   Outcome = false
    ).
oracle_observe(_, Goal, Outcome) :- ( call(Goal) -> Outcome = true(Goal) ; Outcome = false ).

oracle_meets(true, true(_)).
oracle_meets(false, false).
oracle_meets(true(Check), true(_)) :- call(Check).
oracle_meets(det(Check), true(_)) :- call(Check).
oracle_meets(error(Formal), throws(Ball)) :- subsumes_term(error(Formal, _), Ball).
oracle_meets(throws(Pattern), throws(Ball)) :- subsumes_term(Pattern, Ball).
oracle_meets(output(Text), output(Text)).
oracle_meets(all(_, Expected), all(Answers)) :-
    subsumes_term(Expected, Answers),
    subsumes_term(Answers, Expected).

oracle_text(Term, Text) :-
    (   acyclic_term(Term)
    ->  copy_term(Term, Copy),
        numbervars(Copy, 0, _),
        write_term_to_atom(Text, Copy, [quoted(true), numbervars(true), max_depth(20)])
    ;   Text = 'a cyclic term'
    ).

% The report is closed after each line, so that a case can neither close it nor lose it in a crash.
oracle_note(Report, Format, Arguments) :-
    open(Report, append, Stream),
    format(Stream, Format, Arguments),
    close(Stream).
