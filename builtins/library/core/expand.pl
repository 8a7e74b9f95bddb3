% Term expansion and goal expansion. The hooks of the module that is being loaded come first, then
% those of user, and then those of system. A library does not see those of user.

:- meta_predicate(expand_goal(:, -)).
:- dynamic('$has_own_arrow'/0).         % The program has declared => as an operator of its own
:- dynamic('$needs_last_rule'/2).       % Source, Clause
:- dynamic([user:term_expansion/2, user:goal_expansion/2, term_expansion/2, goal_expansion/2]).
:- multifile([user:term_expansion/2, user:goal_expansion/2, term_expansion/2, goal_expansion/2]).

%! term_expansion(+Term, -Expanded)
%  A hook for the program to define: the loader takes Expanded, a term or a list, in place of Term.

%! goal_expansion(+Goal, -Expanded)
%  A hook for the program to define: the loader compiles Expanded in place of Goal.

%! expand_term(+Term, -Expanded)
%  Expanded, a term or a list of terms, is what the loader makes of Term: it applies
%  term_expansion/2, translates --> and => rules, and applies goal_expansion/2 to the bodies.
expand_term(Term, Expanded) :-
    '$source_module'(Module),
    '$hook_modules'(Module, term_expansion, Hooks),
    '$apply_term_hooks'(Hooks, Term, Terms),
    '$map_expansion'(Terms, '$expand_clause'(Module), Result),
    Expanded = Result.

'$source_module'(Module) :-
    ( '$current_load'(_, _, _, Loading) -> Module = Loading ; Module = user ).

'$apply_term_hooks'([], Terms, Terms).
'$apply_term_hooks'([Hook|Hooks], Terms, Expanded) :-
    '$map_expansion'(Terms, '$apply_term_hook'(Hook), Next),
    '$apply_term_hooks'(Hooks, Next, Expanded).

'$apply_term_hook'(Module, Term, Expanded) :-
    (   nonvar(Term), call(Module:term_expansion, Term, Result)
    ->  Expanded = Result
    ;   Expanded = Term
    ).

% Applies Step to a term, or to each term of a list, in which case the result is one flat list.
'$map_expansion'(Terms, Step, Expanded) :-
    (   is_list(Terms)
    ->  maplist(Step, Terms, Results),
        '$splice_expansions'(Results, Expanded)
    ;   call(Step, Terms, Expanded)
    ).

'$splice_expansions'([], []).
'$splice_expansions'([Result|Results], Terms) :-
    ( is_list(Result) -> append(Result, Rest, Terms) ; Terms = [Result|Rest] ),
    '$splice_expansions'(Results, Rest).

'$expand_clause'(Module, Term, Expanded) :-
    (   var(Term)
    ->  Expanded = Term
    ;   Term = (_ --> _)
    ->  dcg_translate_rule(Term, Clause),
        '$expand_clause'(Module, Clause, Expanded)
    ;   Term = (_ => _), \+ '$has_own_arrow'
    ->  '$translate_matching_rule'(Module, Term, Clause),
        '$expand_clause'(Module, Clause, Expanded)
    ;   Term = Other:Clause, atom(Other)
    ->  Expanded = Other:Plain,
        '$expand_clause'(Other, Clause, Plain)
    ;   '$clause_body'(Term, Body, Expanded, NewBody)
    ->  '$expand_body'(Body, Module, NewBody)
    ;   Expanded = Term
    ).

'$clause_body'((Head :- Body), Body, (Head :- New), New).
'$clause_body'((:- Body), Body, (:- New), New).
'$clause_body'((?- Body), Body, (?- New), New).

%! expand_goal(+Goal, -Expanded)
%  Applies goal_expansion/2 until nothing changes, inside control constructs and the goal arguments
%  of meta-predicates too.
expand_goal(Qualified, Expanded) :-
    strip_module(Qualified, Module, Goal),
    '$expand_body'(Goal, Module, Result),
    Expanded = Result.

'$expand_body'(Body, Module, Expanded) :-
    (   '$hook_modules'(Module, goal_expansion, [])
    ->  Expanded = Body
    ;   '$expand_goal'(Body, Module, [], Expanded)
    ).

% Done holds the goals that this one came from. A hook may wrap a goal around itself, so none of
% them is expanded again.
'$expand_goal'(Goal, Module, Done, Expanded) :-
    (   \+ callable(Goal)
    ->  Expanded = Goal
    ;   \+ ( member(Earlier, Done), Earlier =@= Goal ),
        '$hook_modules'(Module, goal_expansion, Hooks),
        member(Hook, Hooks),
        call(Hook:goal_expansion, Goal, Next)
    ->  '$expand_goal'(Next, Module, [Goal|Done], Expanded)
    ;   Goal = Other:Inner, atom(Other)
    ->  Expanded = Other:NewInner,
        '$expand_goal'(Inner, Other, Done, NewInner)
    ;   '$goal_template'(Goal, Module, Template)
    ->  Goal =.. [Name|Arguments],
        Template =.. [_|Specifiers],
        maplist('$expand_argument'(Module, Done), Specifiers, Arguments, NewArguments),
        Expanded =.. [Name|NewArguments]
    ;   Expanded = Goal
    ).

'$goal_template'((_, _), _, (0, 0)).
'$goal_template'((_ ; _), _, (0 ; 0)).
'$goal_template'((_ -> _), _, (0 -> 0)).
'$goal_template'((_ *-> _), _, (0 *-> 0)).
'$goal_template'(\+ _, _, \+(0)).
'$goal_template'(call(_), _, call(0)).
'$goal_template'(catch(_, _, _), _, catch(0, ?, 0)).
'$goal_template'(Goal, Module, Template) :-
    functor(Goal, Name, Arity),
    '$predicate_properties'(Module, Name, Arity, Properties),
    memberchk(meta_predicate(Template), Properties).

'$expand_argument'(Module, Done, Specifier, Argument, Expanded) :-
    (   Specifier == (^), nonvar(Argument), Argument = Variables^Goal
    ->  Expanded = Variables^NewGoal,
        '$expand_argument'(Module, Done, Specifier, Goal, NewGoal)
    ;   ( Specifier == 0 ; Specifier == (^) )
    ->  '$expand_goal'(Argument, Module, Done, Expanded)
    ;   Expanded = Argument
    ).
