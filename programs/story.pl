% A story as frames (TLOG, section 2c), kept by an expert with a strategy of its own. All the frames
% belong to one predicate, and the net finds them by whichever slots a question fills, however deep.
%
%     ?- request(story, said_to(mary, Speaker, Words)).
%     ?- index_property(story:event(_, _), Property).

:- begin_expert(story, [strategy(sidetracking)]).
:- dynamic(event/2).

% event(Time, act(Verb, Actor, Recipient, Object))
event(1, act(lose, actor(person(mary)), to(nobody), thing(key(red)))).
event(2, act(ask, actor(person(mary)), to(person(john)), about(place(key(red))))).
event(3, act(say, actor(person(john)), to(person(mary)), that(in(key(red), garden)))).
event(4, act(go, actor(person(mary)), to(place(garden)), nothing)).
event(5, act(find, actor(person(bill)), to(nobody), thing(key(red)))).
event(6, act(say, actor(person(bill)), to(person(john)), that(in(key(red), kitchen)))).
event(7, act(say, actor(person(bill)), to(person(_Everyone)), that(ready(dinner)))).
event(8, act(go, actor(person(mary)), to(place(kitchen)), nothing)).
event(9, act(give, actor(person(bill)), to(person(mary)), thing(key(red)))).

said_to(Hearer, Speaker, Words) :-
    event(_, act(say, actor(person(Speaker)), to(person(Hearer)), that(Words))).

% Someone went where they were told a thing was, and the finder of the thing placed it elsewhere.
misled(Victim, Speaker) :-
    event(Told, act(say, actor(person(Speaker)), to(person(Victim)), that(in(Thing, Place)))),
    event(Went, act(go, actor(person(Victim)), to(place(Place)), _)),
    Told < Went,
    event(_, act(find, actor(person(Finder)), _, thing(Thing))),
    event(_, act(say, actor(person(Finder)), _, that(in(Thing, Elsewhere)))),
    Elsewhere \== Place.

:- end_expert.

main(Victim-Speaker) :- request(story, misled(Victim, Speaker)).
