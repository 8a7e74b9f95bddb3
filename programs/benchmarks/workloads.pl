% What real programs do and the classic benchmarks do not. Each workload takes a size, and gives a
% result that depends on all of its work.

:- dynamic(item/2).
:- dynamic(queued/1).

workload(Name, Size) :-
    measured(run, call(Name, Size, Result)),
    write(Result), nl.

% A table is filled, looked up by key, and emptied.
database(Size, Sum) :-
    forall(between(1, Size, Key), (scrambled(Key, Value), assertz(item(Key, Value)))),
    sum_over(Size, take_item, Sum).

take_item(Key, Value) :- item(Key, Value), retract(item(Key, _)), !.

% A short queue through which many items pass.
queue(Size, Sum) :-
    forall(between(1, 100, Item), assertz(queued(Item))),
    sum_over(Size, rotate, Sum).

rotate(Item, Oldest) :- assertz(queued(Item)), retract(queued(Oldest)), !.

% One large findall/3, and many small ones.
solutions(Size, Length-Sum) :-
    findall(N-f(Value), (between(1, Size, N), scrambled(N, Value)), Pairs),
    length(Pairs, Length),
    sum_over(Size, few_solutions, Sum).

few_solutions(N, Last) :- findall(X, member(X, [a, b, N]), [_, _, Last]).

% setof/3 with a free variable, so that it makes groups.
groups(Size, Sum) :-
    findall(Length, (setof(Value, grouped(Size, _Group, Value), Set), length(Set, Length)), Lengths),
    sum_list(Lengths, Sum).

grouped(Size, Group, Value) :- between(1, Size, N), scrambled(N, Value), Group is Value mod 100.

sorting(Size, [Least, First, Distinct]) :-
    findall(Value-N, (between(1, Size, N), scrambled(N, Value)), Pairs),
    msort(Pairs, [Least|_]),
    keysort(Pairs, [First|_]),
    pairs_keys(Pairs, Keys),
    sort(Keys, Set),
    length(Set, Distinct).

% Atoms are made, taken apart and forgotten.
text(Size, Sum) :- sum_over(Size, text_round, Sum).

text_round(N, Total) :-
    atomic_list_concat([item, N, of, many], '_', Atom),
    atom_codes(Atom, Codes),
    reverse(Codes, Backward),
    atom_codes(Reversed, Backward),
    sub_atom(Reversed, Before, _, _, fo), !,
    atom_concat(Atom, Reversed, Both),
    atom_length(Both, Length),
    number_codes(N, Digits),
    number_codes(Same, Digits),
    Total is Before + Length + Same.

exceptions(Size, Sum) :- sum_over(Size, catch_round, Sum).

catch_round(N, Value) :- catch(catch(throw_if_odd(N, Value), other, fail), odd(Value), true).

throw_if_odd(N, 0) :- N mod 2 =:= 0, !.
throw_if_odd(N, _) :- throw(odd(N)).

% call/N through the library, and goals that are put together at run time.
meta_calls(Size, Total-Sum) :-
    numlist(1, Size, Numbers),
    maplist(scrambled, Numbers, Values),
    foldl(add, Values, 0, Total),
    sum_over(Size, built_goal, Sum).

add(X, Y, Sum) :- Sum is X + Y.

built_goal(N, Value) :- Goal =.. [add, N, 1, Next], call((Goal, (Next > 5 -> Value = 1 ; Value = 0))).

% A factorial, one multiplication at a time.
big_integers(Size, Remainder) :-
    factorial(Size, 1, Factorial),
    Remainder is Factorial mod 1000000007.

factorial(0, Product, Product) :- !.
factorial(N, Partial, Product) :- Next is Partial * N, M is N - 1, factorial(M, Next, Product).

% Much garbage is made while a large structure stays alive.
live_heap(Size, Sum-Length) :-
    findall(node(N, [N], leaf), between(1, Size, N), Nodes),
    sum_over(Size, litter, Sum),
    length(Nodes, Length).

litter(N, First) :- reverse([a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, N], [First|_]).

%! sum_over(+Size, :Step, -Sum)
%  Adds up the Value of call(Step, N, Value), for N from Size down to 1.
sum_over(Size, Step, Sum) :- sum_over(Size, Step, 0, Sum).

sum_over(0, _, Sum, Sum) :- !.
sum_over(N, Step, Partial, Sum) :-
    call(Step, N, Value),
    Next is Partial + Value,
    M is N - 1,
    sum_over(M, Step, Next, Sum).

scrambled(N, Value) :- Value is N * 2654435761 mod 1000003.
