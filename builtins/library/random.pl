% Random numbers and choices, drawn from the generator behind the evaluable random/1.

:- module(random, [
       random/1, random/3, random_between/3, maybe/0, maybe/1, maybe/2, random_member/2,
       random_select/3, random_permutation/2, random_subseq/3, random_numlist/4, randseq/3,
       randset/3]).

:- use_module(library(assoc)).

%! random(-Float)
%  Float lies between 0 and 1, both excluded.
random(Float) :- Float is random_float.

%! random(+Low, +High, -Number)
%  Low =< Number < High. Number is an integer if both bounds are.
random(Low, High, Number) :-
    must_be(number, Low),
    must_be(number, High),
    (   integer(Low), integer(High)
    ->  Low < High,
        Number is Low + random(High - Low)
    ;   Number is Low + (High - Low) * random_float
    ).

%! random_between(+Low, +High, -Integer)
%  Low =< Integer =< High. Fails if there is none.
random_between(Low, High, Integer) :-
    ( integer(Low), integer(High) -> true ; maplist(must_be(integer), [Low, High]) ),
    Low =< High,
    Integer is Low + random(High - Low + 1).

%! maybe
%  Succeeds half of the time.
maybe :- maybe(1, 2).

%! maybe(+Probability)
%  Succeeds with this Probability.
maybe(Probability) :-
    must_be(between(0.0, 1.0), Probability),
    random_float < Probability.

%! maybe(+K, +N)
%  Succeeds K times in N.
maybe(K, N) :-
    must_be(positive_integer, N),
    must_be(between(0, N), K),
    random(N) < K.

%! random_member(-Element, +List)
%  Element is drawn from List. Fails for the empty list.
random_member(Element, List) :-
    random_index(List, Index),
    nth0(Index, List, Element).

%! random_select(?Element, ?List, ?Rest)
%  Takes a random Element out of List, or puts Element at a random place in Rest.
random_select(Element, List, Rest) :-
    ( is_list(List) -> random_index(List, Index) ; random_index([Element|Rest], Index) ),
    nth0(Index, List, Element, Rest).

random_index(List, Index) :-
    must_be(list, List),
    length(List, Length),
    Length > 0,
    Index is random(Length).

%! random_permutation(?List, ?Permuted)
%  Permuted has the elements of List in a random order. One of them must be a list.
random_permutation(List, Permuted) :-
    ( \+ is_list(List), is_list(Permuted) -> shuffle(Permuted, List) ; shuffle(List, Permuted) ).

shuffle(List, Shuffled) :-
    must_be(list, List),
    map_list_to_pairs(random_key, List, Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Shuffled).

random_key(_, Key) :- Key is random(1 << 59).

%! random_subseq(+List, -Taken, -Left)
%  Each element of List goes to Taken or to Left, with even odds.
random_subseq(List, Taken, Left) :-
    must_be(list, List),
    partition(is_drawn(0.5), List, Taken, Left).

%! random_numlist(+Probability, +Low, +High, -Numbers)
%  Each integer from Low to High is in Numbers with this Probability.
random_numlist(Probability, Low, High, Numbers) :-
    findall(Number, (between(Low, High, Number), maybe(Probability)), Numbers).

is_drawn(Probability, _) :- random_float < Probability.

%! randset(+Count, +High, -Set)
%  Set is an ordered set of Count integers from 1 to High.
randset(Count, High, Set) :-
    must_be(nonneg, High),
    must_be(between(0, High), Count),
    First is High - Count + 1,
    findall(Limit, between(First, High, Limit), Limits),
    empty_assoc(None),
    foldl(draw_another, Limits, None, Drawn),
    assoc_to_keys(Drawn, Set).

% Floyd's sampling: one draw for each element, however large the range.
draw_another(Limit, Drawn, More) :-
    random_between(1, Limit, Candidate),
    ( get_assoc(Candidate, Drawn, _) -> New = Limit ; New = Candidate ),
    put_assoc(New, Drawn, true, More).

%! randseq(+Count, +High, -List)
%  List has Count different integers from 1 to High, in a random order.
randseq(Count, High, List) :-
    randset(Count, High, Set),
    shuffle(Set, List).
