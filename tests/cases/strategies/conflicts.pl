% The conflicts of Pereira and Porto, sections 4 and 5: which choices each kind blames.

:- use_module('../../strategy_checks').

% node(Number, Goal) proves Goal and leaves a choice point, whose other branch binds nothing.
% resumed(Goal, Numbers) lists the nodes that the failure of Goal comes back to, the latest first.
node(_, Goal) :- call(Goal).
node(Number, _) :- weight(Number).

% Node N costs 2^N thousand resolutions when it is resumed, which no effect could record without blocking
% the jumps.
weight(Number) :- Count is 1000 << Number, burn(Count).

burn(Count) :- Count > 0, Fewer is Count - 1, burn(Fewer).

resumed(Goal, Numbers) :-
    spent(intelligent, resolutions, Goal, Cost),
    findall(Number, (member(Number, [5, 4, 3, 2, 1]), (Cost + 500) // 1000 /\ (1 << Number) =\= 0),
            Numbers).

same(X, X).
r(b, d).
s(b, d).
s(c, a).
pair(X, X, _).
q(X, X, Y, c, Y).
is_a(a).
is_b(b).
wrapped(f(X)) :- is_a(X).
passed_down(X) :- is_a(X).
passed_up(X) :- is_b(X).

% Section 4, first case: one symbol is in the head.
% The other is in the goal, so nothing can help.
case(resumed((node(1, X = b), r(X, a)), Nodes), true(Nodes == [])).
% The other came through a variable.
case(resumed((node(1, X = c), node(2, _ = c), r(X, d)), Nodes), true(Nodes == [1])).
% Of two conflicts with one head, the least is kept (the AND rule).
case(resumed((node(1, X = c), r(X, a)), Nodes), true(Nodes == [])).
case(resumed((node(1, Y = a), node(2, X = c), r(X, Y)), Nodes), true(Nodes == [1])).
case(resumed((node(1, X = c), node(2, Y = a), r(X, Y)), Nodes), true(Nodes == [1])).
% Those with different heads are merged (the OR rule).
case(resumed((node(1, X = b), node(2, _ = b), s(X, a)), Nodes), true(Nodes == [1])).
case(resumed((node(1, X = b), node(2, _ = b), node(3, Y = a), s(X, Y)), Nodes), true(Nodes == [3, 1])).
% The other is in the head too, and came through a variable that the goal repeats.
case(resumed((node(1, _ = b), r(X, X)), Nodes), true(Nodes == [])).

% Second case: a variable of the head joins two symbols of the goal. Either may change.
case(resumed((node(1, X = a), node(2, _ = a), node(3, Y = b), same(X, Y)), Nodes), true(Nodes == [3, 1])).
case(resumed((node(1, X = b), node(2, _ = a), pair(X, a, _)), Nodes), true(Nodes == [1])).
% A conflict between symbols that cannot change overrides the others.
case(resumed((node(1, X = b), q(X, a, d, Z, Z)), Nodes), true(Nodes == [])).

% Section 5. 1: the symbols are in the text of the goal and the head.
case(resumed((node(1, true), is_a(b)), Nodes), true(Nodes == [])).
% 2.1: each symbol of a term depends on the match that bound it.
case(resumed((node(1, X = f(b)), node(2, true), wrapped(X)), Nodes), true(Nodes == [1])).
case(resumed((node(1, X = f(Y)), node(2, true), node(3, Y = b), wrapped(X)), Nodes), true(Nodes == [3, 1])).
% 2.2.1: a value passed down to a body, which also depends on its parent.
case(resumed((node(1, X = b), node(2, true), node(3, passed_down(X))), Nodes), true(Nodes == [3, 1])).
% 2.2.2.1: a value passed up from a body.
case(resumed((node(1, passed_up(X)), node(2, true), is_a(X)), Nodes), true(Nodes == [1])).

% 2.2.2.2, Example 2: a head links two variables of the goal. Which of two variables is bound to
% the other is the machine's choice, so a chain may pass one link more than the paper's.
linked(X, Y, W, Z, First, Second) :-
    node(1, same(X, Y)), node(2, same(Y, W)), node(3, same(X, Z)), node(4, is_a(First)), is_b(Second).

case(resumed(linked(_, _, W, Z, W, Z), Nodes), true(Nodes == [4, 3, 2, 1])).
case(resumed(linked(_, Y, _, Z, Y, Z), Nodes), true(Nodes == [4, 3, 1])).
case(resumed(linked(X, Y, _, _, Y, X), Nodes), true(Nodes == [4, 1])).
