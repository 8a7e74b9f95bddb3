% Step 4: simplifying the compiled goals that goals.pl describes.
%
% Equations at the front of a clause are executed, disequalities are solved, true and false are
% dropped, and so is each clause that cannot succeed. A predicate may thus lose all its clauses,
% which makes its calls false in their turn.

:- module(first_order_simplify, [simplify_clauses/3, simplify_goal/3]).

:- use_module(library(assoc)).
:- use_module(equations).

%! simplify_clauses(+Clauses, -Simpler, -Defined)
%  The keys of Defined are the predicates that still have a clause.
simplify_clauses(Clauses, Simpler, Defined) :-
    defined(Clauses, Before),
    foldl(simplify_clause(Before), Clauses, Next, []),
    defined(Next, After),
    (   assoc_to_keys(Before, Keys), assoc_to_keys(After, Keys)
    ->  Simpler = Next,
        Defined = After
    ;   simplify_clauses(Next, Simpler, Defined)
    ).

defined(Clauses, Defined) :-
    findall(Name/Arity-true,
            ( member(clause(Head, _, _), Clauses), functor(Head, Name, Arity) ),
            Pairs),
    sort(Pairs, Sorted),
    list_to_assoc(Sorted, Defined).

simplify_clause(Defined, clause(Head, Goal, Origin), Clauses, Rest) :-
    findall(clause(Head, Body, Origin), clause_body(Goal, Defined, Body), Clauses, Rest).

% A clause for each disjunct.
clause_body(Goal, Defined, Body) :-
    simplify_goal(Goal, Defined, Simple),
    (   Simple = or(Either, Or)
    ->  ( clause_body(Either, Defined, Body) ; clause_body(Or, Defined, Body) )
    ;   ( Simple = equal(Left, Right), Rest = true ; Simple = and(equal(Left, Right), Rest) )
    ->  Left = Right,
        clause_body(Rest, Defined, Body)
    ;   Simple \== false,
        Body = Simple
    ).

%! simplify_goal(+Goal, +Defined, -Simple)
%  Binds no variable of Goal.
simplify_goal(true, _, true).
simplify_goal(false, _, false).
simplify_goal(and(A, B), Defined, Goal) :-
    simplify_goal(A, Defined, First),
    simplify_goal(B, Defined, Second),
    conjunction(First, Second, Goal).
simplify_goal(or(A, B), Defined, Goal) :-
    simplify_goal(A, Defined, Either),
    simplify_goal(B, Defined, Or),
    disjunction(Either, Or, Goal).
simplify_goal(equal(Left, Right), _, Goal) :-
    (   Left == Right -> Goal = true
    ;   \+ unify_with_occurs_check(Left, Right) -> Goal = false
    ;   Goal = equal(Left, Right)
    ).
simplify_goal(differ(Own, Left, Right), _, Goal) :- disequality(Own, Left, Right, Goal).
simplify_goal(may_differ(Own, Left, Right), _, Goal) :-
    disequality(Own, Left, Right, Simple),
    ( Simple = differ(Locals, Variables, Terms) -> Goal = may_differ(Locals, Variables, Terms)
    ; Goal = Simple
    ).
simplify_goal(generated(Call), Defined, Goal) :-
    functor(Call, Name, Arity),
    ( get_assoc(Name/Arity, Defined, _) -> Goal = generated(Call) ; Goal = false ).
simplify_goal(prolog(Frame, Holes), Defined, Goal) :-
    (   ( Frame == true ; Frame == false )
    ->  Goal = Frame
    ;   maplist(simplify_hole(Defined), Holes, Simpler),
        Goal = prolog(Frame, Simpler)
    ).

simplify_hole(Defined, Hole-Goal, Hole-Simple) :- simplify_goal(Goal, Defined, Simple).

conjunction(First, Second, Goal) :-
    (   ( First == false ; Second == false ) -> Goal = false
    ;   First == true -> Goal = Second
    ;   Second == true -> Goal = First
    ;   First = and(A, B) -> Goal = and(A, Rest), conjunction(B, Second, Rest)
    ;   Goal = and(First, Second)
    ).

disjunction(Either, Or, Goal) :-
    (   ( Either == true ; Or == true ) -> Goal = true
    ;   Either == false -> Goal = Or
    ;   Or == false -> Goal = Either
    ;   Either = or(A, B) -> Goal = or(A, Rest), disjunction(B, Or, Rest)
    ;   Goal = or(Either, Or)
    ).
