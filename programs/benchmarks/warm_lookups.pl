% The look-ups of ../frames.pl once more, after bench/2 has caused any index to be built.

warm_lookups(Facts, Lookups) :-
    Side is truncate(sqrt(Facts)),
    forall(member(Kind-Name, [topic-warm_topic, pair-warm_pair]),
           measured(Name, forall(between(1, Lookups, Turn), look_up(Kind, Turn, Facts, Side)))).

look_up(Kind, Turn, Facts, Side) :-
    Number is Turn * 104729 mod Facts,
    lookup(Kind, Number, Side, Act),
    findall(x, event(Act), [x]).
