% A query without a solution (Pereira and Porto, 1979, section 5).
%
% Chronological backtracking retries uncle2/0 for ever. Intelligent backtracking sees that it is
% not to blame, and fails finitely; sidetracking meets the failure before it makes that choice.
%
%     ?- with_strategy(intelligent, main(X)).
%     tools/run compare programs/loop_jump.pl -g 'main(X)' --timeout 1

main(ok) :- example(e).

example(V) :- uncle1(X, Y, V), uncle2, parent(f(X), Y).
parent(W, Y) :- brother(Y, Z), goal(W, Z).
uncle1(a, g(V), V).
uncle1(d, h(V), V).
uncle2.
uncle2 :- uncle2.
brother(Y, Z) :- nephew1(Z), nephew2(Y).
brother(X, X).
nephew1(g(b)).
nephew1(h(c)).
nephew2(e).
nephew2(g(X)) :- nephew2(X).
goal(t(e), m).
goal(f(X), h(X)).
