% Graph colouring, stated as its definition. The first formula chooses the colours.
%
%     ?- main(Colouring).

:- use_module(library(first_order)).

main(Colouring) :-
    Colouring = [a-_, b-_, c-_, d-_, e-_],
    all([Node, Colour], (member(Node-Colour, Colouring) -> colour(Colour))),
    not(exist([X, Y, Colour],
              (edge(X, Y), member(X-Colour, Colouring), member(Y-Colour, Colouring)))).

colour(red).
colour(green).
colour(blue).

edge(a, b).
edge(a, c).
edge(b, c).
edge(b, d).
edge(c, d).
edge(d, e).
