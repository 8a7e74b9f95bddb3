% The first order compiler, with its default disequality.

:- use_module(library(first_order)).

mem(Y, [Y|_]).
mem(Y, [_|V]) :- mem(Y, V).

% The paper's examples

one_two(L) :- all([Y], (mem(Y, L) -> (Y = 1 ; Y = 2))).
unbracketed(L) :- all(Y, (mem(Y, L) -> Y = 1 ; Y = 2)).

case(one_two([A, B]), all([A, B], [[1, 1], [1, 2], [2, 1], [2, 2]])).
case(one_two([]), true).
case(one_two([1, 3]), false).
case(unbracketed([A, 2]), all(A, [1, 2])).

fib(L) :- L = [0, 1|_], all([F0, F1, F2, A, B], (append(A, [F0, F1, F2|B], L) -> F2 is F0 + F1)).

case(fib([A, B, C, D]), all([A, B, C, D], [[0, 1, 1, 2]])).
case(fib([0, 1, 1, 3]), false).
case((length(L, 20), fib(L), last(L, F)), true(F == 4181)).

split(Atom, S, D) :-
    name(Atom, L),
    append([D|L], [D], L2),
    all([X, Y, Z, Wd],
        ( append(X, [D|Y], L2), append(Wd, [D|Z], Y), \+ Wd = [], all([U], (mem(U, Wd) -> \+ U = D))
        -> exist([N], (name(N, Wd), mem(N, S))) )),
    length(S, _),
    !.

case(split(well_foundedness, S, 0'_), true(S == [well, foundedness])).
case(split('_a_', S, 0'_), true(S == [a])).
case((split(a__bc, S, 0'_), msort(S, Words)), true(Words == [a, bc])).

% Negation gives bindings

even(0).
even(s(X)) :- not(even(X)).
twice_negated(X) :- not(not(mem(X, [a, b]))).
missing(X, L) :- not(mem(X, L)).

case(even(s(s(0))), true).
case(even(s(s(s(0)))), false).
case(twice_negated(X), all(X, [a, b])).
case(missing(c, [a, b]), true).
case(missing(b, [a, b]), false).
case(missing(f(_), [a, g(_)]), true).

% Nesting, and the scope of a quantifier

subset_of(A, B) :- all([X], (mem(X, A) -> mem(X, B))).
each_has(Lists, X) :- all([L], (mem(L, Lists) -> exist([Y], (mem(Y, L), Y = X)))).
shadowed(X) :- all([X], (mem(X, [1, 2]) -> X > 0)), X = free.
curried(A, B) :- all([X, Y], (mem(X, A) -> (mem(Y, B) -> X < Y))).
either(A, B) :- all([X], ((mem(X, A) ; mem(X, B)) -> X = z)).
unless(Lists, Mark) :- all([L], (mem(L, Lists), not(subset_of(L, [1])) -> mem(Mark, L))).

case(subset_of([A, B], [x, y]), all(A-B, [x-x, x-y, y-x, y-y])).
case(each_has([[1, 2], [2, 3]], X), all(X, [2])).
case(shadowed(X), true(X == free)).
case(curried([1, 2], [3, 4]), true).
case(curried([1, 3], [3, 4]), false).
case(either([A], [B]), all(A-B, [z-z])).
case(unless([[1], [2, 3], [3, 4]], M), all(M, [3])).

% Built-ins in an antecedent

is_prime(N) :- N > 1, all([M, D], (M is N - 1, between(2, M, D) -> not(0 is N mod D))).
large_are(L, V) :- all([K, W], (mem(K-W, L), K > 5 -> W = V)).
unwrapped(T) :- all([X], (T = f(X) -> X = 1)).
pairs_ascend(L) :-
    all([P, R], (length(P, 2), append(P, R, L) -> exist([A, B], (P = [A, B], A < B)))).
lengths_are(Lists, N) :- all([L, M], (mem(L, Lists), length(L, M) -> M = N)).
spelt_with(Atom, Codes) :- all([L, C], (name(Atom, L), mem(C, L) -> mem(C, Codes))).
named(Codes, Atom) :- all([A], (name(A, Codes) -> A = Atom)).
only_numbers(L) :- all([X], (mem(X, L), not(integer(X)) -> false)).

case((between(1, 20, N), is_prime(N)), all(N, [2, 3, 5, 7, 11, 13, 17, 19])).
case(large_are([1-A, 7-B], v), true((var(A), B == v))).
case(unwrapped(f(X)), all(X, [1])).
case(unwrapped(g(2)), true).
case(pairs_ascend([1, 2, 0]), true).
case(pairs_ascend([2, 1]), false).
case(lengths_are([[a, b], [c, d]], N), all(N, [2])).
case(lengths_are([[a, b], [c]], _), false).
case(spelt_with(abba, "ab"), true).
case(spelt_with(abc, "ab"), false).
case(named("abc", A), all(A, [abc])).
case(only_numbers([1, 2]), true).
case(only_numbers([1, a]), false).

% Plain Prolog around a formula, and under one

verdict(L, V) :- ( all([X], (mem(X, L) -> X > 0)) -> V = positive ; V = mixed ).
others(L, Xs) :- findall(X, (mem(X, [a, b, c]), not(mem(X, L))), Xs).
sign_of(X, S) :- ( X < 0 -> S = minus ; S = plus ).
none_negative(L) :- not(exist([X], (mem(X, L), sign_of(X, minus)))).
lonely(X) :- mem(X, [a, b]), \+ mem(X-_, [a-1]).
all_lonely_are(V) :- all([X], (lonely(X) -> X = V)).
digits([]) --> [].
digits([D|Ds]) --> [D], { not(mem(D, [x])) }, digits(Ds).

case(verdict([1, 2], V), all(V, [positive])).
case(verdict([1, 0], V), all(V, [mixed])).
case(others([b], Xs), true(Xs == [a, c])).
case(none_negative([0, 1]), true).
case(none_negative([0, -1]), false).
case(all_lonely_are(V), all(V, [b])).
case(phrase(digits(_), [1, x]), false).

% A dynamic predicate is asked when the program runs

:- dynamic(stock/1).
stock(1).
stocked_in(L) :- all([X], (stock(X) -> mem(X, L))).

case(stocked_in([X]), all(X, [1])).
case(setup_call_cleanup(assertz(stock(2)), \+ stocked_in([1]), retract(stock(2))), true).
case(setup_call_cleanup(assertz(stock(_), R), stocked_in([1]), erase(R)),
     error(instantiation_error)).

% Sorts turn disequalities into answers

:- sorts(element(any, list)).
:- constructors(colour, [red, green, blue]).
:- sorts(warm(colour)).

element(Y, [Y|_]).
element(Y, [_|V]) :- element(Y, V).
warm(red).
ones(L) :- all([Y], (element(Y, L) -> Y = 1)).
cool(C) :- not(warm(C)).

case(limit(3, ones(L)), all(L, [[], [1], [1, 1]])).
case(cool(C), all(C, [green, blue])).

% Heads that overlap in every way, whose disjunctive form would have 1,024 clauses

bit(1, [1|_]).
bit(2, [_, 1|_]).
bit(3, [_, _, 1|_]).
bit(4, [_, _, _, 1|_]).
bit(5, [_, _, _, _, 1|_]).
bit(6, [_, _, _, _, _, 1|_]).
bit(7, [_, _, _, _, _, _, 1|_]).
bit(8, [_, _, _, _, _, _, _, 1|_]).
bit(9, [_, _, _, _, _, _, _, _, 1|_]).
bit(10, [_, _, _, _, _, _, _, _, _, 1|_]).
bits_within(Bits, Set) :- all([N], (bit(N, Bits) -> mem(N, Set))).

case(bits_within([1, 0, 0, 0, 0, 0, 0, 0, 0, 1], [A, B]), all(A-B, [1-10, 10-1])).
case(bits_within([0, 1, 0, 0, 0, 0, 1, 0, 0, 0], [2]), false).

% A goal may bind what decides the disequality of a later clause

choice(_, 1).
choice(a, 2).
decided(X) :- all([Y], (choice(X, Y) -> (Y = 1, X = b))).

case(decided(X), all(X, [b])).

% The clauses know where they come from

case((clause(one_two(_), Closure), clause(Closure, _, R), clause_property(R, line_count(N))),
     true(N == 5)).
