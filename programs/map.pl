% Four-colour a map of six regions (Pereira and Porto, 1979, section 7.1).
%
% When two neighbours clash, chronological backtracking recolours regions that had no part in it.
% Intelligent backtracking returns to the choice that is to blame; sidetracking checks each border
% as soon as both of its regions have a colour.
%
%     ?- main(Colours).
%     tools/run compare programs/map.pl -g 'main(Colours)'

main([A,B,C,D,E,F]) :-
    next(A,B), next(A,C), next(A,E), next(A,F),
    next(B,C), next(B,D), next(B,E), next(B,F),
    next(C,D), next(C,F), next(E,F).

next(blue,yellow).  next(blue,red).     next(blue,green).
next(yellow,blue).  next(yellow,red).   next(yellow,green).
next(red,blue).     next(red,yellow).   next(red,green).
next(green,blue).   next(green,yellow). next(green,red).
