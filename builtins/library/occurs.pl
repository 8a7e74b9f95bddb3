% Finding and counting subterms. The names with `var` compare by ==, the others by unification.

:- module(occurs, [
       sub_term/2, sub_var/2, contains_term/2, contains_var/2, free_of_term/2, free_of_var/2,
       occurrences_of_term/3, occurrences_of_var/3]).

%! sub_term(?Subterm, +Term)
%  Subterm unifies with Term or with a part of it. Enumerates depth first, left to right.
sub_term(Subterm, Term) :-
    must_be(acyclic, Term),
    part(Term, Subterm).

part(Term, Term).
part(Term, Subterm) :-
    compound(Term),
    functor(Term, _, Arity),
    between(1, Arity, Position),
    arg(Position, Term, Argument),
    part(Argument, Subterm).

%! sub_var(@Subterm, @Term)
%  Subterm is identical to a part of Term.
sub_var(Subterm, Term) :- once(identical_part(Subterm, Term)).

identical_part(Subterm, Term) :- sub_term(Part, Term), Part == Subterm.

%! contains_term(?Subterm, +Term)
%  Unifies Subterm with the first part of Term that matches it.
contains_term(Subterm, Term) :- once(sub_term(Subterm, Term)).

%! contains_var(@Subterm, @Term)
%  The same as sub_var/2.
contains_var(Subterm, Term) :- sub_var(Subterm, Term).

%! free_of_term(@Subterm, @Term)
%  No part of Term unifies with Subterm.
free_of_term(Subterm, Term) :- \+ sub_term(Subterm, Term).

%! free_of_var(@Subterm, @Term)
%  No part of Term is identical to Subterm.
free_of_var(Subterm, Term) :- \+ identical_part(Subterm, Term).

%! occurrences_of_term(@Subterm, @Term, -Count)
%  Count parts of Term unify with Subterm.
occurrences_of_term(Subterm, Term, Count) :- aggregate_all(count, sub_term(Subterm, Term), Count).

%! occurrences_of_var(@Subterm, @Term, -Count)
%  Count parts of Term are identical to Subterm.
occurrences_of_var(Subterm, Term, Count) :-
    aggregate_all(count, identical_part(Subterm, Term), Count).
