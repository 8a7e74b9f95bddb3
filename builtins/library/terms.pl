% Comparing the generality of terms, and mapping over their parts.

:- module(terms, [
       variant/2, subsumes_chk/2, subsumes/2, same_functor/2, same_functor/3, same_functor/4,
       mapargs/3, mapsubterms/3, foldsubterms/4, term_singletons/2]).

:- meta_predicate((mapargs(2, ?, ?), mapsubterms(2, ?, ?), foldsubterms(3, +, +, -))).

%! variant(@Term1, @Term2)
%  The terms differ at most in the names of their variables.
variant(Term1, Term2) :- Term1 =@= Term2.

%! subsumes_chk(@General, @Specific)
%  An older name of subsumes_term/2.
subsumes_chk(General, Specific) :- subsumes_term(General, Specific).

%! subsumes(?General, @Specific)
%  Unifies the terms, if that binds no variable of Specific.
subsumes(General, Specific) :-
    subsumes_term(General, Specific),
    General = Specific.

%! same_functor(?Term1, ?Term2)
%  The terms have the same name and arity.
same_functor(Term1, Term2) :- same_functor(Term1, Term2, _, _).

%! same_functor(?Term1, ?Term2, ?Arity)
%  The terms have the same name, and this Arity.
same_functor(Term1, Term2, Arity) :- same_functor(Term1, Term2, _, Arity).

%! same_functor(?Term1, ?Term2, ?Name, ?Arity)
%  Both terms have this Name and Arity.
same_functor(Term1, Term2, Name, Arity) :-
    ( nonvar(Term2) -> functor(Term2, Name, Arity) ; true ),
    functor(Term1, Name, Arity),
    functor(Term2, Name, Arity).

%! mapargs(:Goal, ?Term1, ?Term2)
%  The terms have the same functor, and Goal relates their arguments.
mapargs(Goal, Term1, Term2) :-
    same_functor(Term1, Term2),
    Term1 =.. [_|Arguments1],
    Term2 =.. [_|Arguments2],
    maplist(Goal, Arguments1, Arguments2).

%! mapsubterms(:Goal, +Term, -Mapped)
%  Mapped is Term with each outermost Part replaced for which call(Goal, Part, New) succeeds.
%  Variables stay as they are.
mapsubterms(Goal, Term, Mapped) :-
    (   nonvar(Term), call(Goal, Term, New)
    ->  Mapped = New
    ;   compound(Term)
    ->  mapargs(mapsubterms(Goal), Term, Mapped)
    ;   Mapped = Term
    ).

%! foldsubterms(:Goal, +Term, +Start, -End)
%  Threads a value through call(Goal, Part, Before, After) for each outermost Part, other than a
%  variable, for which that succeeds.
foldsubterms(Goal, Term, Start, End) :-
    (   nonvar(Term), call(Goal, Term, Start, After)
    ->  End = After
    ;   compound(Term)
    ->  Term =.. [_|Arguments],
        foldl(foldsubterms(Goal), Arguments, Start, End)
    ;   End = Start
    ).

%! term_singletons(@Term, -Singletons)
%  Singletons are the variables that occur just once in Term, in the standard order.
term_singletons(Term, Singletons) :-
    must_be(acyclic, Term),
    add_occurrences(Term, [], Occurrences),
    msort(Occurrences, Sorted),
    clumped(Sorted, Counts),
    convlist(single, Counts, Singletons).

add_occurrences(Term, Before, After) :-
    (   var(Term)
    ->  After = [Term|Before]
    ;   Term =.. [_|Arguments],
        foldl(add_occurrences, Arguments, Before, After)
    ).

single(Variable-1, Variable).
