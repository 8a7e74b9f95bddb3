% Four-colour a map of many regions, with its borders in a bad order.
%
% The regions are hexagons, five to a row. Consecutive borders lie far apart, so a clash has its
% cause many choices back. At 40 regions chronological backtracking is lost.
%
%     ?- with_strategy(intelligent, colouring(40, Colours)).
%     tools/run compare programs/large_map.pl -g 'colouring(40, Colours)' --first

main(Colours) :- colouring(40, Colours).

colouring(Regions, Colours) :-
    length(Colours, Regions),
    findall(Key-(A-B), (border(Regions, A, B), Key is (7 * A + 4 * B) mod 13), Keyed),
    keysort(Keyed, Scattered),
    maplist(border_colours(Colours), Scattered, Borders),
    differ(Borders).

border(Regions, A, B) :-
    between(1, Regions, A),
    ( B is A + 5 ; A mod 5 =\= 0, ( B is A + 1 ; B is A + 6 ) ),
    B =< Regions.

border_colours(Colours, _-(A-B), X-Y) :- nth1(A, Colours, X), nth1(B, Colours, Y).

differ([]).
differ([X-Y|Borders]) :- next(X, Y), differ(Borders).

next(blue,yellow).  next(blue,red).     next(blue,green).
next(yellow,blue).  next(yellow,red).   next(yellow,green).
next(red,blue).     next(red,yellow).   next(red,green).
next(green,blue).   next(green,yellow). next(green,red).
