% Under random updates and queries, every index gives the answers that no index gives, in the same
% order. A failure names its seed; history(Seed, Index, Steps) replays it.

:- dynamic(p/3).

% A generator of its own makes a seed mean the same everywhere.
below(Bound, Number) :-
    nb_getval(seed, Old),
    New is (Old * 1103515245 + 12345) mod 2147483648,
    nb_setval(seed, New),
    Number is (New >> 8) mod Bound.

one_of(List, Element) :- length(List, Length), below(Length, Place), nth0(Place, List, Element).

% A style is the percentage of variables in clauses, and the number of different integers.
term(Depth, Loose, Keys, Term) :-
    below(100, Roll),
    (   Roll < Loose -> true
    ;   Depth =:= 0 -> below(Keys, Term)
    ;   one_of([f(_), f(_), f(_), g(_, _), g(_, _), [_|_], key, key, a, [], 1.5,
                100000000000000000000], Shape),
        (   Shape == key -> below(Keys, Term)
        ;   Shape =.. [_|Arguments],
            Deeper is Depth - 1,
            maplist(term(Deeper, Loose, Keys), Arguments),
            Term = Shape
        )
    ).

head(Loose, Keys, p(First, frame(Second, slot(Third)), _Number)) :-
    term(1, Loose, Keys, First),
    term(2, Loose, Keys, Second),
    term(0, Loose, Keys, Third).

fact(style(Loose, Keys), Fact) :-
    head(Loose, Keys, p(First, Frame, _)),
    below(1000000, Number),
    below(40, Roll),
    (   Roll =:= 0 -> Fact = p(First, other(Frame), Number)
    ;   Roll =:= 1 -> Fact = p(Same, frame(Same, _), Number)
    ;   Fact = p(First, Frame, Number)
    ).

pattern(style(_, Keys), Pattern) :- one_of([10, 40, 70], Loose), head(Loose, Keys, Pattern).

step(Style, Action-Result) :-
    one_of([assertz, assertz, assertz, asserta, asserta, retract, remove, remove, restore, restore,
            replace, call, call, call, call, clause, interleave, rare], Action),
    act(Action, Style, Result).

act(assertz, Style, done) :- fact(Style, Fact), assertz(Fact).
act(asserta, Style, done) :- fact(Style, Fact), asserta(Fact).
act(retract, Style, Number) :- first(Style, retract, Number).
act(remove, Style, Number) :- first(Style, remove_clause, Number).
act(restore, Style, Number) :- first(Style, restore_clause, Number).
act(replace, Style, Number) :- fact(Style, New), first(Style, replace_by(New), Number).
act(call, Style, Numbers) :- pattern(Style, Goal), findall(N, (Goal, arg(3, Goal, N)), Numbers).
act(clause, Style, Numbers) :-
    pattern(Style, Head),
    findall(N, (clause(Head, true), arg(3, Head, N)), Numbers).
act(interleave, Style, Results) :-
    pattern(Style, Goal),
    findall(N-Result,
            (   Goal, arg(3, Goal, N), below(12, Roll),
                (   Roll =:= 0
                ->  one_of([assertz, asserta, retract, remove, restore, replace, call], Action),
                    act(Action, Style, Result)
                ;   Result = none
                )
            ),
            Results).
act(rare, Style, done) :-
    below(12, Roll),
    (   Roll =:= 0 -> pattern(Style, Head), retractall(Head)
    ;   Roll =:= 1 -> garbage_collect
    ;   Roll =:= 2 -> forall(between(1, 60, _), act(assertz, Style, _))
    ;   true
    ).

first(Style, Update, Number) :-
    pattern(Style, Head),
    ( call(Update, Head) -> arg(3, Head, Number) ; Number = none ).

replace_by(New, Old) :- replace_clause(Old, New).

history(Seed, Index, Steps) :-
    abolish(p/3),
    dynamic(p/3),
    nb_setval(seed, Seed),
    one_of([0, 3, 15, 50], Loose),
    one_of([2, 5, 40], Keys),
    one_of([0, 10, 200], Size),
    current_prolog_flag(index, Outer),
    set_prolog_flag(index, Index),
    forall(between(1, Size, _), act(assertz, style(Loose, Keys), _)),
    findall(Step, (between(1, 300, _), step(style(Loose, Keys), Step)), Steps),
    set_prolog_flag(index, Outer).

disagreement(First, Last, Seed-Index) :-
    between(First, Last, Seed),
    history(Seed, none, Expected),
    member(Index, [first, dnet]),
    history(Seed, Index, Steps),
    Steps \== Expected.

% Each strategy and index that this file runs under takes seeds of its own.
seeds(First, Last) :-
    current_prolog_flag(strategy, Strategy),
    current_prolog_flag(index, Index),
    format(codes(Codes), '~w~w', [Strategy, Index]),
    sum_list(Codes, Sum),
    First is 100 * Sum,
    Last is First + 5.

case((seeds(First, Last), findall(Found, disagreement(First, Last, Found), All)), true(All == [])).
case((history(1, dnet, Steps), member(call-[_, _|_], Steps)), true).
