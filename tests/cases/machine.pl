% The compiler, the machine and the collector, where the tables of built-ins do not reach.

choice_points(Goal, Count) :-
    statistics(choice_points, Before), call(Goal), statistics(choice_points, After),
    Count is After - Before.

% The index flag is the test's own here: what is asked is what the default leaves open.
with_net(Goal) :-
    current_prolog_flag(index, Index),
    setup_call_cleanup(set_prolog_flag(index, dnet), once(with_strategy(chronological, Goal)),
                       set_prolog_flag(index, Index)).

% No choice point where a second argument, a subterm or a leading comparison leaves one clause.
second(_, a, 1).  second(_, b, 2).  second(_, c, 3).
inner(f(g(a)), 1).  inner(f(g(b)), 2).  inner(f(h), 3).
sign_of(X, minus) :- X < 0.
sign_of(X, zero) :- X =:= 0.
sign_of(X, plus) :- X > 0.
countdown(0).
countdown(N) :- N > 0, M is N - 1, countdown(M).
merged([], Ys, Ys).
merged([X|Xs], [], [X|Xs]).
merged([X|Xs], [Y|Ys], [X|Zs]) :- X =< Y, merged(Xs, [Y|Ys], Zs).
merged([X|Xs], [Y|Ys], [Y|Zs]) :- Y < X, merged([X|Xs], Ys, Zs).
larger(X, Y, X) :- X >= Y, !.
larger(_, Y, Y).

case(with_net(choice_points(second(_, a, X), N)), true(X-N == 1-0)).
case(with_net(choice_points(inner(f(g(a)), X), N)), true(X-N == 1-0)).
case(with_net(choice_points((sign_of(-4, A), sign_of(0, B), sign_of(9, C)), N)),
     true([A, B, C, N] == [minus, zero, plus, 0])).
case(with_net(choice_points(countdown(100), N)), true(N == 0)).
case(with_net(choice_points(merged([1, 4, 5], [2, 3], Zs), N)), true(Zs-N == [1, 2, 3, 4, 5]-0)).
case(with_net(choice_points((larger(3, 2, A), larger(2, 3, B)), N)), true([A, B, N] == [3, 3, 0])).

% A switch decides only what it can see.
aliased(X, 1, first) :- X > 0.
aliased(X, -1, second) :- X =< 0.
boxed(1.5, float).  boxed(100000000000000000000, big).  boxed(1, small).  boxed(_, any).

case(sign_of(-0.5, X), all(X, [minus])).
case(sign_of(1 + 1, X), all(X, [plus])).
case(sign_of(_, _), error(instantiation_error)).
case(aliased(A, A, X), all(X, [first, second])).
case(inner(f(_), X), all(X, [1, 2, 3])).
case(inner(f(g(c)), _), false).
case(boxed(1.5, X), all(X, [float, any])).
case(boxed(100000000000000000000, X), all(X, [big, any])).
case(boxed(2.5, X), all(X, [any])).

% Arguments change places, and small integers overflow.
rotated(A, B, C, Out) :- listed(C, A, B, Out).
listed(A, B, C, [A, B, C]).
operations(X, Y, [Sum, Difference, Product, Quotient, Modulus, Shifted]) :-
    Sum is X + Y, Difference is X - Y, Product is X * Y, Quotient is X // Y, Modulus is X mod Y,
    Shifted is X << 2.
scaled(X, Y, Product) :- Product is X * Y.

case(rotated(1, 2, 3, X), true(X == [3, 1, 2])).
case(operations(-7, 2, X), true(X == [-5, -9, -14, -3, 1, -28])).
case(operations(1152921504606846975, 2, X),
     true(X == [1152921504606846977, 1152921504606846973, 2305843009213693950,
                576460752303423487, 1, 4611686018427387900])).
case(operations(-1152921504606846976, -1, X),
     true(X == [-1152921504606846977, -1152921504606846975, 1152921504606846976,
                1152921504606846976, 0, -4611686018427387904])).
case(operations(1, 0, _), error(evaluation_error(zero_divisor))).
case(scaled(18446744073709551615, -3, X), true(X == -55340232221128654845)).
case(scaled(-2, -1152921504606846977, X), true(X == 2305843009213693954)).
case(scaled(1152921504606846976, -1, X), true(X == -1152921504606846976)).

% A woken goal runs before the next test or cut, with the clause's registers intact.
woken_before_cut(a) :- !.
woken_before_cut(b).
woken_before_test(X, Y, Z, Out) :- X = 1, Y > 1, Out = Z-Y.

case((freeze(X, X == b), woken_before_cut(X)), all(X, [b])).
case((freeze(X, member(Y, [1, 2, 3])), woken_before_test(X, Y, z, Out)), all(Out, [z-2, z-3])).

% That holds for a test by which the clause could have been passed over.
side_of(N, negative) :- N < 0.
side_of(N, zero) :- N =:= 0.
side_of(N, positive) :- N > 0.
same_if(N, X, X) :- N < 0.
same_if(N, f(X), f(X)) :- N > 0.

case(with_output_to(atom(Woken), forall(( freeze(S, write(S)), side_of(0, S) ), write(!))),
     true(Woken == 'negativezero!positive')).
case(with_output_to(atom(Woken), \+ ( freeze(X, write(X)), same_if(0, f(X), f(a)) )),
     true(Woken == aa)).
case((freeze(_, true), side_of(-1, S)), det(S == negative)).

% Goals and terms too large to compile as they stand.
conjunction([Goal], Goal) :- !.
conjunction([Goal|Goals], (Goal, Rest)) :- conjunction(Goals, Rest).
equation(Variable, Variable = 1).
:- dynamic(wide/2).

case(\+ \+ ( length(Variables, 70000), maplist(equation, Variables, Goals), conjunction(Goals, Goal),
             call(Goal), sum_list(Variables, 70000) ), true).
case(( length(Variables, 600), maplist(equation, Variables, Goals),
       conjunction([member(X, [a, b]), !|Goals], Goal), call(Goal) ), all(X, [a])).
case(\+ \+ ( length(List, 2000), last(List, Last), assertz((wide(List, Out) :- Out = Last)),
             numlist(1, 2000, Numbers), wide(Numbers, 2000) ), true).

% Collection at every call changes nothing.
collecting(Goal) :- setup_call_cleanup('$collect_always'(true), Goal, '$collect_always'(false)).
:- dynamic(fleeting/1).

case(collecting(findall(X-Y, (append(X, Y, [1.5, "s", f(_)]), \+ X = []), L)), true(length(L, 3))).
case(collecting(( T = f(a), ( setarg(1, T, g(_)), length(_, 2), fail ; true ) )), true(T == f(a))).
case(collecting(( freeze(X, Y = woken), member(X, [1, 2]), X > 1 )), all(Y, [woken])).
case(collecting(( assertz((fleeting(X) :- retractall(fleeting(_)), garbage_collect,
                                         ( X = 1 ; atom_concat(gone, '_atom', X) ))),
                  fleeting(Y) )), all(Y, [1, gone_atom])).

% Limits.
endless(N) :- M is N + 1, endless(M).
nested(0) :- !.
nested(N) :- M is N - 1, nested(M).

case(call_with_depth_limit(nested(5), 10, Depth), true(Depth == 6)).
case(call_with_depth_limit(nested(50), 10, Depth), all(Depth, [depth_limit_exceeded])).
case(call_with_depth_limit(fail, 10, _), false).
case(call_with_inference_limit(endless(0), 1000, Result), true(Result == inference_limit_exceeded)).
case(call_with_inference_limit(nested(5), 100000, Result), all(Result, [!])).
case(call_with_inference_limit(member(X, [a, b]), 1000, Result), all(X-Result, [a-true, b-(!)])).
case(call_with_inference_limit(call_with_inference_limit(endless(0), 100000000, _), 1000, Result),
     true(Result == inference_limit_exceeded)).
case(call_with_time_limit(0.02, endless(0)), throws(time_limit_exceeded)).
case(call_with_time_limit(1000, member(X, [a, b])), all(X, [a])).

% Cleanup.
case(setup_call_cleanup(write(s), member(X, [1, 2]), write(c)), all(X, [1, 2])).
case(( setup_call_cleanup(write(s), member(_, [1, 2]), write(c)), write(g), !, write(e) ), output(sgce)).
case(( setup_call_cleanup(true, fail, write(c)) ; write(e) ), output(ce)).
case(catch(( setup_call_cleanup(true, member(_, [1, 2]), write(c)), throw(x) ), x, write(r)), output(cr)).
case(catch(setup_call_cleanup(true, throw(first), throw(second)), Ball, true), true(Ball == first)).
case(catch(( catch(member(_, [1, 2]), x, write(inner)), throw(x) ), x, write(outer)), output(outer)).

% Global variables.
case(( nb_setval(v, f(0)), ( nb_setval(v, g(_, "t")), fail ; nb_getval(v, X) ) ), true(X = g(_, "t"))).
case(( b_setval(w, 1), ( b_setval(w, 2), fail ; b_getval(w, X) ) ), true(X == 1)).
case(nb_getval(never_set, _), error(existence_error(variable, never_set))).
case(( T = count(0), ( between(1, 5, _), arg(1, T, N), M is N + 1, nb_setarg(1, T, M), fail ; true ) ),
     true(T == count(5))).
