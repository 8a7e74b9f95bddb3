% Proof trees, as the machine itself finds them. A tree is proof(Goal, Clause, Subproofs), where
% Clause is `none` for a goal of the library.

%! why(:Goal)
%  Calls Goal, and shows the proof tree of each answer, with the place of each clause used.
why(Goal) :-
    must_be_goal(Goal, why/1),
    proofs_of(Goal, Proofs),
    '$plainly'(show_proofs(Goal, Proofs)).

% There is a tree for each goal of a conjunction.
proofs_of(Goal, Proofs) :-
    setup_call_cleanup('$attach_recorder',
                       (   '$exchange_steps'(true, Outer),
                           ( '$is_watched' -> call(Goal) ; '$query'(Goal) ),
                           '$exchange_steps'(Outer, Steps)
                       ),
                       '$detach_recorder'),
    '$plainly'(trees(Steps, Proofs)).

% A goal has a higher number than its parent, so going downwards each finds its subproofs made.
trees(Steps, Proofs) :-
    step_list(Steps, List),
    sort(1, @>=, List, Descending),
    empty_assoc(Empty),
    foldl(add_tree, Descending, Empty, Orphans),
    assoc_to_values(Orphans, Lists),
    append(Lists, Proofs).

step_list(true, []).
step_list([Step|Steps], [Step|List]) :- step_list(Steps, List).

add_tree(step(Number, Parent, Goal, Clause), Waiting, Later) :-
    ( del_assoc(Number, Waiting, Subproofs, Rest) -> true ; Subproofs = [], Rest = Waiting ),
    ( get_assoc(Parent, Rest, Siblings) -> true ; Siblings = [] ),
    put_assoc(Parent, Rest, [proof(Goal, Clause, Subproofs)|Siblings], Later).

show_proofs(Goal, Proofs) :-
    '$query_names'(Given),
    distinct_names(Goal-Proofs, Given, Names),
    forall(member(Proof, Proofs), show_proof(Proof, Names, 0)).

show_proof(proof(Goal, Clause, Subproofs), Names, Depth) :-
    goal_text(Goal, Names, Text),
    Deepest = 30,
    Indent is 2 * min(Depth, Deepest),
    format('~N~*c', [Indent, 0' ]),
    ( Depth > Deepest -> format('(~d) ~w', [Depth, Text]) ; write(Text) ),
    (   Clause == none
    ->  true
    ;   '$clause_source'(Clause, source(_, _, _, _, Place)),
        place_text(Place, Where),
        current_output(Stream),
        '$styled'(Stream, faint, format('   % ~w', [Where]))
    ),
    nl,
    Next is Depth + 1,
    forall(member(Subproof, Subproofs), show_proof(Subproof, Names, Next)).
