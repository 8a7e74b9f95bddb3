% What the random programs call besides the library. SWI-Prolog loads it too, for oracle.pl.

say(Term) :- print_answer(Term, _).

% Shown is ground, and the same for all variants of Term.
print_answer(Term, Shown) :-
    (   acyclic_term(Term)
    ->  copy_term_nat(Term, Shown),
        numbervars(Shown, 0, _)
    ;   Shown = cyclic
    ),
    writeq(Shown),
    nl.

is_cell(Term) :- nonvar(Term), Term = cell(_).

% Leaves so many choice points, none of which leads anywhere.
pad(Count) :- ( Count > 0 -> ( true ; n(none) ), Fewer is Count - 1, pad(Fewer) ; true ).
