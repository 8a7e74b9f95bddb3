% Programs on which a strategy that knew only Horn clauses would lose an answer or an effect.

:- use_module('../../strategy_checks').

:- dynamic(known/1).

n(1). n(2). n(3).

% Tags travel with a value that is taken out of a term, computed, or handed on by a built-in.
box(f(1)). box(f(2)).
unbox(f(X), X).
case(keeps_promise(X, (box(B), unbox(B, X), n(_), X = 2), [2, 2, 2]), true).
case(keeps_promise(X, (n(X), Y is X * 2, (true ; true), Y > 5), [3, 3]), true).
case(keeps_promise(X, (n(X), T = f(X), (true ; true), call(arg, 1, T, 3)), [3, 3]), true).
case(keeps_promise(X, (n(X), T = f(X), (true ; true), T =.. [_, 3]), [3, 3]), true).
case(keeps_promise(X, (n(X), T = f(X), (true ; true), copy_term(T, f(3))), [3, 3]), true).

% After an answer every open choice is to blame.
case(keeps_promise(X, (n(X), (true ; true)), [1, 1, 2, 2, 3, 3]), true).
case(keeps_promise(L, (n(X), findall(X, (true ; true), L), L = [3|_]), [[3, 3]]), true).

% A cut or a test depends on a variable's having been unbound.
maybe(_). maybe(2).
first_n(X) :- maybe(X), n(X), !, X = 2.
committed(X) :- n(X), !.
case(keeps_promise(X, first_n(X), []), true).
case(keeps_promise(X, (maybe(X), committed(X), X = 2), [2]), true).
case(keeps_promise(X, (maybe(X), nonvar(X)), [2]), true).
case(keeps_promise(X, (maybe(X), \+ X = 1), [2]), true).
case(keeps_promise(X, (maybe(X), ( X = 1 -> Y = a ; Y = b ), Y = b), [2]), true).
case(keeps_promise(X, (maybe(X), findall(X, n(X), [_])), [2]), true).
% So does a variable younger than the choice, if a goal that the choice steered left it unbound.
binds_if(1, _). binds_if(2, 2).
steered(X) :- n(X), binds_if(X, Y), nonvar(Y).
steered_cut(X) :- n(X), binds_if(X, Y), committed(Y), Y = 2.
case(keeps_promise(X, steered(X), [2]), true).
case(keeps_promise(X, steered_cut(X), [2]), true).
% Or if it has become part of an older variable, which the choice might have bound.
shape(_). shape(f(2)).
held(Z) :- shape(X), X = f(Y), nonvar(Y), Z = Y.
held_cut(Z) :- shape(X), X = f(Y), committed(Y), Y = 2, Z = Y.
held_twice(Z) :- member(X, [_, f(f(2))]), X = f(W), once(n(_)), maybe(_), W = f(Y), Y == 2, Z = Y.
held_by_garbage(Z) :- shape(X), X = f(Y), binds_if(1, _), nonvar(Y), Z = Y.
case(keeps_promise(X, held(X), [2]), true).
case(keeps_promise(X, held_cut(X), [2]), true).
case(keeps_promise(X, held_twice(X), [2, 2]), true).
case(setup_call_cleanup('$collect_always'(true), keeps_promise(X, held_by_garbage(X), [2]),
                        '$collect_always'(false)), true).

% A branch is skipped only if it could reach no effect.
noisy. noisy :- write(again).
report(X) :- ( X > 1 -> write(X) ; true ).
cuts_later(X) :- n(X), ( true ; ! ), fail.
cuts_later(last).
case(keeps_promise((noisy, fail), again), true).
case(keeps_promise((n(X), report(X), fail), '23'), true).
case(keeps_promise((n(_), write(x), fail), xxx), true).
case(keeps_promise((member(G, [true, write(g)]), G, fail), g), true).
% The choice that supplied a goal is pinned even if the clause depends on it already, or seems to.
call_first(1, Goal) :- call(Goal).
call_first(2, _).
after_cut :- ( fail ; ! ), member(W, [w(true), w(write(g))]), W = w(Goal), call(Goal).
after_cut.
case(keeps_promise((member(K-G, [1-true, 1-write(g)]), call_first(K, G), fail), g), true).
case(keeps_promise((after_cut, fail), g), true).
case(keeps_promise(X, cuts_later(X), []), true).
case(keeps_promise(B, catch(((true ; throw(ball)), fail), B, true), [ball]), true).
case(keeps_promise((freeze(X, write(woken)), maybe(X), fail), woken), true).
case(keeps_promise(X, (retractall(known(_)), (X = 1 ; assertz(known(a)), X = 2), known(_)), [2]), true).

% The collector and last calls keep tags valid.
count_down(N, X, Y) :- ( N > 0 -> M is N - 1, T = t(X, _), arg(1, T, Z), count_down(M, Z, Y) ; Y = X ).
case(keeps_promise(X, (n(X), (true ; true), count_down(300000, X, Y), Y = 3), [3, 3]), true).

% Sidetracking: an error, a test or an effect waits for its turn.
case(keeps_promise(X, (n(X), X > 3, _ is foo + 1), []), true).
case(keeps_promise(X, (n(X), X > 3, no_such_predicate), []), true).
case(keeps_promise(X, (maybe(X), var(X), X = 1), [1]), true).
case(keeps_promise((n(X), write(X), X = 2), '123'), true).
case(keeps_promise(N, (n(_), arg(N, f(a, b), _), N = c), []), true).

% A goal does not run early if a change ahead would show it.
cell(c(0)). cell(c(0)).
case(keeps_promise(Y, (retractall(known(_)), assertz(known(0)), n(X), once(known(Y)), asserta(known(X))),
                   [0, 1, 2]), true).
unlike_two(1).
unlike_two(3).
learns :- maybe(X), known(_), unlike_two(X), asserta((known(_) :- write(rule), fail)).
case(keeps_promise((retractall(known(_)), assertz(known(0)), learns), rulerule), true).
case(keeps_promise(Y, (cell(X), cell(Y), X = Y, !, setarg(1, X, 1)), [c(0)]), true).

% A brother that together/1 tries only for its conflict set changes nothing, whatever it does.
forever :- forever.
case(keeps_promise(X, (n(X), together((X > 2, true))), [3]), true).
case(keeps_promise(X-Y, (n(X), together((X > 2, n(Y), Y > 2))), [3-3]), true).
case(keeps_promise(X, (n(X), together((X > 3, forever))), []), true).
case(keeps_promise(X, (n(X), together((X > 1, 1 / (X - 1) > 0))), [2, 3]), true).
case(keeps_promise((freeze(Y, write(woken)), n(X), together((X > 3, Y = 1))), ''), true).
binds_together(X) :- freeze(Y, write(woken)), together((Y = a, X = 1)).
case(keeps_promise(binds_together(2), ''), true).

% Goals that wait are still noticed when they have been copied or stored.
case(keeps_promise((freeze(X, write(w)), copy_term(X, Y), X = 1, maybe(Y), fail), ww), true).
case(keeps_promise((( freeze(X, write(w)), nb_setval(stored, X), fail ; true ),
                    nb_getval(stored, Y), maybe(Y), fail), w), true).

% However a goal reaches its call, the choices that made it are remembered.
quiet_or_loud(true).
quiet_or_loud(write(g)).
first_goal(Goals) :- member(W, Goals), !, W = w(Goal), call(Goal).
counted(0).
counted(N) :- N > 0, M is N - 1, counted(M).
calls(Goal) :- call(Goal).
equations(0, _, true) :- !.
equations(N, X, (X = 2, Goals)) :- M is N - 1, equations(M, X, Goals).

case(keeps_promise((quiet_or_loud(G), first_goal([w(G), w(true)]), fail), g), true).
case(keeps_promise((member(W, [w(true), w(write(g))]), first_goal([W, w(true)]), fail), g), true).
case(keeps_promise((quiet_or_loud(G), nonvar(G), n(_), once(G), fail), ggg), true).
case(keeps_promise((quiet_or_loud(G), nonvar(G), maybe(_), counted(70000), calls(G), fail), gg),
     true).
case(keeps_promise(G, (member(G, [fail, true]), call(',', G, true)), [true]), true).
case(keeps_promise(G, (member(G, [fail, true]), call(;(G), fail)), [true]), true).
case(keeps_promise(X, (member(C, [!, true]), call(',', member(X, [1, 2]), C)), [1, 1, 2]), true).
case(keeps_promise(X, (equations(70, X, Goal), n(X), call(Goal)), [2]), true).

% A guard reads the program when plain Prolog would, wherever it stands among the leading tests.
is_known(X, yes) :- X > 0, guard(known(X)).
is_known(_, no).
asks_twice :- retractall(known(_)), ( maybe(_), is_known(1, R), write(R), assertz(known(1)), fail
                                    ; retractall(known(_)) ).

case(keeps_promise(asks_twice, noyesno), true).
