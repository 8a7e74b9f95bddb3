% One rule that is quick in both directions (Pereira and Porto, 1979, section 9.2).
%
% Asked for the grandchildren of someone, the plain rule goes through every parent in the
% population. With provided/2 the first goal waits until it knows one of its two people.
%
%     ?- main(Grandchild).
%     ?- grandparent(ivy, Grandparent).
%     tools/run compare programs/grandparent.pl -g 'plain_grandparent(Grandchild, ada)'

main(Grandchild) :- grandparent(Grandchild, ada).

grandparent(X, Z) :- provided((nonvar(X) ; nonvar(Y)), parent(X, Y)), parent(Y, Z).

plain_grandparent(X, Z) :- parent(X, Y), parent(Y, Z).

% parent(Child, Parent)
parent(cal, ada).  parent(cal, ben).  parent(dot, ada).  parent(dot, ben).
parent(gus, cal).  parent(gus, eve).  parent(hal, cal).  parent(hal, eve).
parent(ivy, dot).  parent(ivy, fay).  parent(kit, gus).  parent(kit, joy).
parent(lou, ivy).  parent(lou, max).  parent(ned, hal).  parent(ned, oda).
