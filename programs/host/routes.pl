% The rules of routes.cpp, which defines road/2 and distance/3.

route(From, To, Route, Length) :- extend(From, To, [From], Route, Length).

extend(Town, Town, _, [Town], 0).
extend(From, To, Visited, [From|Route], Length) :-
    road(From, Next),
    \+ memberchk(Next, Visited),
    distance(From, Next, Leg),
    extend(Next, To, [Next|Visited], Route, Rest),
    Length is Leg + Rest.
