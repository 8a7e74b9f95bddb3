% Story frames that differ only deep inside their arguments (Read and Dyer, 1986, section 2c).
%
% Every fact is event(act(...)), so an index on the first argument tells none apart, where the
% discrimination net goes straight to the one that matches. bench(Facts, Lookups) prints the
% milliseconds that it takes to assert the facts and to run each kind of look-up.
%
%     ?- bench(100000, 20000).
%     tools/run compare programs/frames.pl -g 'bench(3000, 1000)' \
%         --strategy chronological --index first --index dnet

:- dynamic(event/1).

frame(I, K, event(act(Verb, actor(person(A)), to(person(B)), about(topic(I))))) :-
    V is I mod 3, verb(V, Verb), A is I mod K, B is I // K.
verb(0, say). verb(1, give). verb(2, ask).

lookup(topic, I, _, act(_, _, _, about(topic(I)))).
lookup(pair, I, K, act(_, actor(person(A)), to(person(B)), _)) :- A is I mod K, B is I // K.

bench(Facts, Lookups) :-
    K is truncate(sqrt(Facts)), Last is Facts - 1,
    timed(assert, forall((between(0, Last, I), frame(I, K, Fact)), assertz(Fact))),
    forall(member(Kind, [topic, pair]),
           timed(Kind, forall((between(1, Lookups, J), I is J * 7919 mod Facts, lookup(Kind, I, K, Act)),
                              findall(x, event(Act), [x])))).

timed(Name, Goal) :-
    statistics(runtime, [T0|_]), call(Goal), statistics(runtime, [T1|_]),
    T is T1 - T0, write(ms(Name, T)), nl.
