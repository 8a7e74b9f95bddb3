% Rules of the form Head, Guard => Body. A call matches Head without being bound by it, and commits
% to the first rule whose guard holds. It is an error if there is none.

:- module('$matching_rules', ['$translate_matching_rule'/3]).

'$translate_matching_rule'(Module, (Left => Body), (Head :- Goal)) :-
    ( nonvar(Left), Left = (Qualified, Guard) -> true ; Qualified = Left, Guard = true ),
    '$expect_acyclic'(Qualified),
    strip_module(Module:Qualified, Home, Pattern),
    must_be(callable, Pattern),
    Pattern =.. [Name|Patterns],
    phrase(matches(Patterns, Arguments, [], _), Tests),
    Plain =.. [Name|Arguments],
    ( Home == Module -> Head = Plain ; Head = Home:Plain ),
    ( Guard == true -> Rest = [!, Body] ; Rest = [Guard, !, Body] ),
    append(Tests, Rest, Goals),
    '$goals_conjunction'(Goals, Goal),
    note_last_rule(Home, Pattern).

% The tests that Terms, which are new variables, are instances of Patterns.
matches([], [], Seen, Seen) --> [].
matches([Pattern|Patterns], [Term|Terms], Seen0, Seen) -->
    match(Pattern, Term, Seen0, Seen1),
    matches(Patterns, Terms, Seen1, Seen).

match(Pattern, Term, Seen0, Seen) -->
    (   { var(Pattern), \+ memberchk_eq(Pattern, Seen0) }
    ->  { Term = Pattern, Seen = [Pattern|Seen0] }
    ;   { \+ compound(Pattern) }
    ->  [Term == Pattern], { Seen = Seen0 }
    ;   { Pattern =.. [Name|Patterns], same_length(Patterns, Terms), Shape =.. [Name|Terms] },
        [nonvar(Term), Term = Shape],
        matches(Patterns, Terms, Seen0, Seen)
    ).

% The loader adds this clause at the end of the file.
note_last_rule(Module, Pattern) :-
    functor(Pattern, Name, Arity),
    functor(Head, Name, Arity),
    Clause = Module:(Head :- throw(error(existence_error(matching_rule, Head), _))),
    (   '$current_load'(Source, _, _, _), \+ '$needs_last_rule'(Source, Clause)
    ->  assertz(system:'$needs_last_rule'(Source, Clause))
    ;   true
    ).
