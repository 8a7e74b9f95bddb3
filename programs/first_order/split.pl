% Each nonempty stretch between two delimiters that has none inside is a word of the list (Sato and
% Tamaki, section 6, example 2). Later answers are longer lists that hold the same words.
%
%     ?- split(well_foundedness, Words, 0'_).       gives [well, foundedness]

:- use_module(library(first_order)).

split(Atom, S, D) :-
    name(Atom, L),
    append([D|L], [D], L2),
    all([X, Y, Z, Wd],
        (   append(X, [D|Y], L2),
            append(Wd, [D|Z], Y),
            \+ Wd = [],
            all([U], (mem(U, Wd) -> \+ U = D))
        ->  exist([N], (name(N, Wd), mem(N, S)))
        )),
    list(S).

append([], Y, Y).
append([H|X], Y, [H|Z]) :- append(X, Y, Z).

mem(Y, [Y|_]).
mem(Y, [_|V]) :- mem(Y, V).

list([]).
list([_|T]) :- list(T).
