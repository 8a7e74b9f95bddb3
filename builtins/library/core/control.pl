% Control. The compiler expands the control constructs where it sees them; these clauses serve a
% goal that is met only when it runs. The primitives are in engine/machine/controls.cpp.

:- meta_predicate((
       ','(0, 0), ;(0, 0), '|'(0, 0), ->(0, 0), *->(0, 0), \+(0), once(0), ignore(0), forall(0, 0),
       catch(0, ?, 0), findall(?, 0, -), findall(?, 0, -, ?), call_cleanup(0, 0),
       setup_call_cleanup(0, 0, 0), clause(:, ?), clause(:, ?, ?), retract(:), with_strategy(+, 0),
       '$query'(0), '$plainly'(0))).

% Inference takes whatever goes through strip_module/3 or a primitive for an effect.
:- '$declare_purity'(order_sensitive, [catch/3, findall/3, findall/4, clause/2]).

%! true
%  Succeeds.
true.

%! fail
%  Fails.
fail :- fail.

%! false
%  Fails.
false :- fail.

%! !
%  Discards the choices made since the clause that it stands in was called.
!.

%! ','(:First, :Second)
%  First and then Second.
(First, Second) :- call((First, Second)).

%! ;(:Either, :Or)
%  The answers of Either, then those of Or. With -> or *-> on its left, Or is the else branch.
(Either ; Or) :- call((Either ; Or)).

%! '|'(:Either, :Or)
%  The same as ;/2.
'|'(Either, Or) :- call((Either ; Or)).

%! ->(:Condition, :Then)
%  Calls Then for the first answer of Condition.
(Condition -> Then) :- call((Condition -> Then)).

%! *->(:Condition, :Then)
%  Calls Then for each answer of Condition. An else branch runs only if there is none.
(Condition *-> Then) :- call((Condition *-> Then)).

%! \+(:Goal)
%  Goal has no answer.
\+ Goal :- \+ call(Goal).

%! once(:Goal)
%  The first answer of Goal.
once(Goal) :- call(Goal), !.

%! ignore(:Goal)
%  The first answer of Goal, or success if it has none.
ignore(Goal) :- ( call(Goal) -> true ; true ).

%! forall(:Condition, :Action)
%  Action succeeds for each answer of Condition.
forall(Condition, Action) :- \+ ( call(Condition), \+ call(Action) ).

%! repeat
%  Succeeds, and again each time it is backtracked into.
repeat.
repeat :- repeat.

%! =(?Left, ?Right)
%  Unifies two terms, without the occurs check.
Term = Term.

%! \=(?Left, ?Right)
%  The terms do not unify.
Left \= Right :- \+ Left = Right.

%! catch(:Goal, ?Catcher, :Recovery)
%  Calls Goal. If that throws a ball which unifies with Catcher, undoes it and calls Recovery.
catch(Goal, Catcher, Recovery) :-
    '$push_catch'(Catcher, Recovery),
    call(Goal),
    '$exit_scope',
    true.  % Keeps the frame, by which a throw knows that Goal is still running.

%! setup_call_cleanup(:Setup, :Goal, :Cleanup)
%  Calls Setup once, then Goal, and Cleanup as soon as Goal can give no more answers: after its
%  last, or when it fails, throws or is cut.
setup_call_cleanup(Setup, Goal, Cleanup) :-
    once(Setup),
    '$expect_goal'(Cleanup),
    '$push_cleanup'(Cleanup),
    call(Goal),
    '$exit_scope',
    true.

%! call_cleanup(:Goal, :Cleanup)
%  As setup_call_cleanup/3, with nothing to set up.
call_cleanup(Goal, Cleanup) :- setup_call_cleanup(true, Goal, Cleanup).

% The machine calls these three for woken goals and for cleanup goals.
'$call_each'([]).
'$call_each'([Goal|Goals]) :- call(Goal), '$call_each'(Goals).

'$call_each_quietly'(Goals) :- forall(member(Goal, Goals), catch(Goal, _, true)).

'$cleanup'(Goal) :- ignore(Goal).

%! findall(?Template, :Goal, -Answers)
%  Answers has a copy of Template for each answer of Goal.
findall(Template, Goal, Answers) :-
    (   var(Answers) -> true ; '$expect_goal'(Goal), '$expect_partial_list'(Answers) ),
    findall(Template, Goal, Answers, []).

%! findall(?Template, :Goal, -Answers, ?Tail)
%  As findall/3, but Answers ends in Tail.
findall(Template, Goal, _, _) :- '$open_bag', call(Goal), '$add_to_bag'(Template).
findall(_, _, Answers, Tail) :- '$close_bag'(Answers, Tail).

%! clause(:Head, ?Body)
%  The program has the clause Head :- Body. Under the flag iso its predicate must be dynamic.
clause(Head, Body) :-
    '$readable_predicate'(Head, Body, Predicate-Plain),
    '$clause'(Predicate, Plain, Body, _).

%! clause(:Head, ?Body, ?Reference)
%  As clause/2, and Reference names the clause.
clause(Head, Body, Reference) :-
    (   var(Reference)
    ->  '$readable_predicate'(Head, Body, Predicate-Plain),
        '$clause'(Predicate, Plain, Body, Clause),
        '$clause_reference'(Clause, Reference)
    ;   '$referenced_clause'(Reference, Head, Body)
    ).

% As clause/3 for the tools that show a program, which read static clauses under the flag iso too.
'$program_clause'(Head, Body, Reference) :-
    '$shown_predicate'(Head, Body, Predicate-Plain),
    '$clause'(Predicate, Plain, Body, Clause),
    '$clause_reference'(Clause, Reference).

%! retract(:Clause)
%  Erases a clause of a dynamic predicate that unifies with Clause, and another on backtracking.
retract(Clause) :-
    '$changeable_predicate'(Clause, Predicate, Head, Body),
    '$clause'(Predicate, Head, Body, Found),
    '$erase_clause'(Found).

%! halt
%  Ends the process with status 0.
halt :- halt(0).

%! halt(+Status)
%  Runs the goals of at_halt/1, and ends the process.
halt(Status) :-
    '$expect_integer'(Status, halt/1),
    '$plainly'('$run_halt_hooks'),
    '$halt'(Status).

%! with_strategy(+Spec, :Goal)
%  Calls Goal under a search strategy, such as intelligent or sidetracking+intelligent.
with_strategy(Spec, Goal) :-
    '$strategy'(Spec, Strategy),
    '$waiting_goals_mark'(Mark),
    '$switch_strategy'(Strategy, Outer),
    call(Goal),
    '$switch_strategy'(Outer, _),
    '$check_waiting_goals'(Mark).

'$query'(Goal) :-
    '$announce_query'(Goal),
    '$get_strategy'(Spec),
    with_strategy(Spec, Goal),
    '$end_of_query'.

% For the system's own work in the middle of a program's.
'$plainly'(Goal) :-
    '$switch_strategy'(0, Outer),
    call(Goal),
    '$switch_strategy'(Outer, _).

% The flag holds for later queries, and for the rest of this one.
'$set_strategy'(Spec) :-
    '$strategy'(Spec, Strategy),
    '$set_default_strategy'(Spec),
    '$switch_strategy'(Strategy, _).
