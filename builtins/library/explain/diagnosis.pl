% Algorithmic debugging (Shapiro, "Algorithmic Program Debugging"). The oracle knows what the
% program is meant to do, and is `user` or oracle(Closure); see oracle.pl. The library is trusted.

%! debug_wrong(:Goal)
%  Goal has an answer that is false. Asks whether some of the goals in its proof are true, and names
%  a clause whose body is true and whose head is false.
debug_wrong(Goal) :- diagnose(wrong, Goal, user, debug_wrong/1).

%! debug_wrong(:Goal, :Oracle)
%  As debug_wrong/1, but call(Oracle, Subgoal) succeeds for the goals that are true.
debug_wrong(Goal, Oracle) :- diagnose(wrong, Goal, oracle(Oracle), debug_wrong/2).

%! debug_missing(:Goal)
%  Goal is true, but the program fails to prove it. Asks for true instances of goals, and names a
%  true goal that no clause covers.
debug_missing(Goal) :- diagnose(missing, Goal, user, debug_missing/1).

%! debug_missing(:Goal, :Oracle)
%  As debug_missing/1, but call(Oracle, Subgoal) gives the true instances of a goal.
debug_missing(Goal, Oracle) :- diagnose(missing, Goal, oracle(Oracle), debug_missing/2).

diagnose(Symptom, Goal, Oracle, Culprit) :-
    must_be_goal(Goal, Culprit),
    ( Oracle = oracle(Closure) -> must_be_goal(Closure, Culprit) ; true ),
    '$plainly'(\+ \+ examine(Symptom, Goal, Oracle)).

examine(wrong, Goal, Oracle) :-
    text_of(Goal, Text),
    ( ground(Goal), Oracle == user -> IsFalse = true ; IsFalse = false ),
    (   suspects_of(Goal, Suspects),
        (   IsFalse == true, Suspects = [Suspect]
        ->  true
        ;   member(Suspect, Suspects), arg(1, Suspect, Answer), \+ is_valid(Oracle, Answer)
        )
    ->  suspect_false(Suspect, Oracle)
    ;   \+ has_answer(Goal)
    ->  format('~N~w has no answer. If it should have one, use debug_missing.~n', [Text])
    ;   format('~NEach answer to ~w is true.~n', [Text])
    ).
examine(missing, Goal, Oracle) :-
    text_of(Goal, Text),
    (   has_answer(Goal), ground(Goal)
    ->  format('~NThe program does prove ~w.~n', [Text])
    ;   Oracle == user, strip_module(Goal, Module, Plain), is_program_goal(Module, Plain),
        \+ has_answer(Goal)
    ->  find_uncovered(Module:Plain, Oracle)
    ;   true_body(Goal, user, Oracle, Goals, []),
        member(Missing, Goals),
        \+ has_answer(Missing)
    ->  find_uncovered(Missing, Oracle)
    ;   format('~NNo true instance of ~w is missing.~n', [Text])
    ).

has_answer(Goal) :- catch(\+ \+ '$query'(Goal), error(existence_error(procedure, _), _), fail).

% A predicate that has yet to be written is the program's too.
is_program_goal(Module, Goal) :- '$program_clauses'(Module, Goal, _), !.
is_program_goal(Module, Goal) :- \+ predicate_property(Module:Goal, defined).

% Wrong answers. A suspect is suspect(Goal, Clause, Weight, Suspects), and its weight is the number
% of suspects in it.

suspects_of(Goal, Suspects) :-
    proofs_of(Goal, Proofs),
    foldl(add_suspects, Proofs, Suspects, []).

add_suspects(proof(Goal, Clause, Proofs), Suspects, Rest) :-
    (   Clause == none, \+ negates_program(Goal)
    ->  foldl(add_suspects, Proofs, Suspects, Rest)
    ;   foldl(add_suspects, Proofs, Inner, []),
        weighed(Goal, Clause, Inner, Suspect),
        Suspects = [Suspect|Rest]
    ).

negates_program(\+ Qualified) :-
    strip_module(user:Qualified, Module, Goal),
    callable(Goal),
    '$program_clauses'(Module, Goal, _).

weighed(Goal, Clause, Inner, suspect(Goal, Clause, Weight, Inner)) :-
    foldl(add_weight, Inner, 1, Weight).

add_weight(suspect(_, _, Weight, _), Sum, More) :- More is Sum + Weight.

suspect_false(Suspect, Oracle) :-
    arg(1, Suspect, Goal),
    take_false_instance(Oracle, Goal),
    narrow(Suspect, Oracle).

% Divide and query: the root is false, and each question rules out about half of the tree.
narrow(suspect(\+ Goal, none, _, []), Oracle) :- !, examine(missing, user:Goal, Oracle).
narrow(suspect(Goal, Clause, _, []), _) :- !, show_false_clause(Goal, Clause).
narrow(Root, Oracle) :-
    Root = suspect(_, _, Weight, _),
    middle(Root, Weight, Middle, Pruned),
    arg(1, Middle, Goal),
    ( is_valid(Oracle, Goal) -> narrow(Pruned, Oracle) ; suspect_false(Middle, Oracle) ).

% Middle is the suspect nearest to half of Total on the heaviest path. Pruned is the rest.
middle(suspect(Goal, Clause, _, Inner), Total, Middle, Pruned) :-
    heaviest(Inner, Before, Heavy, After),
    Heavy = suspect(_, _, Weight, Deeper),
    (   Deeper \== [],
        heaviest(Deeper, _, suspect(_, _, Next, _), _),
        abs(2 * Next - Total) < abs(2 * Weight - Total)
    ->  middle(Heavy, Total, Middle, Lighter),
        append(Before, [Lighter|After], Left)
    ;   Middle = Heavy,
        append(Before, After, Left)
    ),
    weighed(Goal, Clause, Left, Pruned).

heaviest(Suspects, Before, Heavy, After) :-
    findall(Weight, member(suspect(_, _, Weight, _), Suspects), Weights),
    max_list(Weights, Most),
    Heavy = suspect(_, _, Most, _),
    once(append(Before, [Heavy|After], Suspects)).

show_false_clause(Goal, Clause) :-
    '$clause_source'(Clause, source(_, _, Body, _, Place)),
    place_text(Place, Where),
    text_of(Goal, Text),
    format('~NThis clause is false (~w):~n', [Where]),
    show_clause(Clause, '    '),
    (   Body == true
    ->  format('It says that ~w, which is not so.~n', [Text])
    ;   format('It concludes ~w, which is false, from goals that are true.~n', [Text])
    ).

% Missing answers

% Goal is true, and the program has no answer for it.
find_uncovered(_:(\+ Goal), Oracle) :- !, examine(wrong, Goal, Oracle).
find_uncovered(Module:Goal, Oracle) :-
    ( '$program_clauses'(Module, Goal, Clauses) -> true ; Clauses = [] ),
    as_received(Module, Goal, Goal, Received),
    (   member(Clause, Clauses),
        '$clause_source'(Clause, source(Home, Received, Body, Names, Place)),
        '$query_names'(Outer),
        append(Names, Outer, All),
        '$name_query'(All),
        true_body(Body, Home, Oracle, Goals, [])
    ->  (   member(Missing, Goals), \+ has_answer(Missing)
        ->  find_uncovered(Missing, Oracle)
        ;   text_of(Module:Goal, Text),
            place_text(Place, Where),
            format('~NThis clause (~w) covers ~w:~n', [Where, Text]),
            show_clause(Clause, '    '),
            format('A cut, or a test that comes too early, keeps it from giving that answer.~n')
        )
    ;   show_uncovered(Module:Goal, Oracle)
    ).

show_uncovered(Module:Goal, Oracle) :-
    shown(Module:Goal, Shown),
    ignore(( Oracle == user -> known_true(Shown) ; true_instance(Oracle, Module:Goal) )),
    text_of(Module:Goal, Text),
    functor(Goal, Name, Arity),
    format('~NThis goal is true, but no clause of ~q covers it:~n    ~w~n', [Name/Arity, Text]).

% Makes a body true as the program is meant, and lists those of its goals that are the program's.
true_body(Goal, _, _) --> { var(Goal), !, throw(error(instantiation_error, context(call/1, _))) }.
true_body(!, _, _) --> !.
true_body((A, B), Module, Oracle) --> !, true_body(A, Module, Oracle), true_body(B, Module, Oracle).
true_body((If -> Then ; Else), Module, Oracle) -->
    !,
    (   true_body(If, Module, Oracle)
    ->  true_body(Then, Module, Oracle)
    ;   true_body((\+ If, Else), Module, Oracle)
    ).
true_body((If *-> Then ; Else), Module, Oracle) -->
    !,
    true_body((If, Then ; \+ If, Else), Module, Oracle).
true_body((A ; B), Module, Oracle) -->
    !,
    ( true_body(A, Module, Oracle) ; true_body(B, Module, Oracle) ).
true_body((If -> Then), Module, Oracle) --> !, true_body((If, Then), Module, Oracle).
true_body((If *-> Then), Module, Oracle) --> !, true_body((If, Then), Module, Oracle).
true_body(\+ Goal, Module, Oracle) -->
    !,
    { \+ true_body(Goal, Module, Oracle, _, []) },
    [Module:(\+ Module:Goal)].
true_body(Goal, Module, Oracle) -->
    (   { is_program_goal(Module, Goal) }
    ->  { true_instance(Oracle, Module:Goal) }, [Module:Goal]
    ;   { unwrapped(Goal, Module, Home:Inner) }
    ->  true_body(Inner, Home, Oracle)
    ;   { mapped_lists(Module, Goal, Closure, Lists) }
    ->  true_for_each(Lists, Closure, Module, Oracle)
    ;   { call(Module:Goal) }
    ).

true_for_each([[]|_], _, _, _) --> !.
true_for_each(Lists, Closure, Module, Oracle) -->
    { maplist(list_parts, Lists, Heads, Tails), Call =.. [call, Closure|Heads] },
    true_body(Call, Module, Oracle),
    true_for_each(Tails, Closure, Module, Oracle).
