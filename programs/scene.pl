% Label the regions and edges of a drawing of trihedral solids
% (Pereira and Porto, 1979, section 7.3).
%
% Each goal is an edge between two regions. The goals are already in a good order, so this shows
% how little a cleverer strategy gains where few choices are wasted.
%
%     ?- main(Regions-Edges).
%     tools/run compare programs/scene.pl -g 'main(Labels)'

main([R1,R2,R3,R4,R5,R6]-[E1,E2,E3,E4,E5,E6,E7,E8,E9,E10,E11,E12,E13,E14,E15,E16,E17,E18,E19,E20]) :-
    v(b,R1,E1),   p(b,R2,E2),   n(R2,b,E3),   v(R3,b,E4),   p(R3,b,E5),
    n(b,R1,E6),   n(R1,R2,E7),  p(R2,R3,E8),  v(R1,R3,E9),  n(R1,R2,E10),
    v(R6,R1,E11), v(R4,R1,E12), n(R1,R4,E13), v(R1,R5,E14), p(R2,R5,E15),
    n(R6,R2,E16), p(R6,R2,E17), v(R5,R6,E18), p(R5,R4,E19), n(R4,R6,E20).

v(l:S,r:S,+). v(r:S,l:S,-). v(_,l:_,f). v(r:_,_,f).
p(h:S,r:S,+). p(r:S,h:S,-). p(_,h:_,f). p(r:_,_,f).
n(l:S,h:S,+). n(h:S,l:S,-). n(h:_,_,f). n(_,l:_,f).
