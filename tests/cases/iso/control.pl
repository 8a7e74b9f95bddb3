% ISO 13211-1, 7.8 (control constructs) and 8.15 (logic and control), with the corrigenda.

b(X) :- Y = (write(X), X), call(Y).
a(1).
a(2).
twice(!) :- write('C ').
twice(true) :- write('Moss ').
goal((twice(_), !)).
goal(write('Three ')).
foo(X) :- Y is X * 2, throw(test(Y)).
bar(X) :- X = Y, throw(Y).
coo(X) :- throw(X).
car(X) :- X = 1, throw(X).
g :- catch(p, _, write(h2)), coo(c).
p.
p :- throw(b).
seven(1, 2, 3, 4, 5, 6, 7).
cut_in_then(X) :- a(X), ( true -> ! ; true ).
cut_in_else(X) :- a(X), ( fail -> true ; ! ).
cut_in_condition(X) :- a(X), ( ! -> true ; true ).
cut_in_disjunction(X) :- ( a(X), ! ; X = 3 ).
cut_in_disjunction(4).
cut_in_variable(X) :- Cut = !, a(X), Cut.
cut_in_negation(X) :- a(X), \+ ( !, fail ).
cut_in_catch(X) :- a(X), catch(!, _, true).

% 7.8.1 true/0, 7.8.2 fail/0
iso_case(true, true).
iso_case(fail, false).
iso_case(undefined_procedure, error(existence_error(procedure, undefined_procedure/0))).
iso_case(a(1, 2), error(existence_error(procedure, a/2))).

% 7.8.3 call/1
iso_case(call(!), true).
iso_case(call(fail), false).
iso_case(call((fail, _)), false).
iso_case(call((fail, call(1))), false).
iso_case(b(_), error(instantiation_error)).
iso_case(b(3), error(type_error(callable, (write(3), 3)))).
iso_case((Z = !, call((Z = !, a(X), Z))), all(X-Z, [1-(!)])).
iso_case(call((Z = !, a(X), Z)), all(X-Z, [1-(!), 2-(!)])).
iso_case(call((write(3), _)), error(instantiation_error)).
iso_case(call((write(3), call(1))), error(type_error(callable, 1))).
iso_case(catch(call((write(3), call(1))), _, true), output('3')).
iso_case(call(_), error(instantiation_error)).
iso_case(call(1), error(type_error(callable, 1))).
iso_case(call(1.5), error(type_error(callable, 1.5))).
iso_case(call((fail, 1)), error(type_error(callable, (fail, 1)))).
iso_case(call((write(3), 1)), error(type_error(callable, (write(3), 1)))).
iso_case(catch(call((write(3), 1)), _, true), output('')).
iso_case(call((1 ; true)), error(type_error(callable, (1 ; true)))).
iso_case(call((true ; 1)), error(type_error(callable, (true ; 1)))).
iso_case(call((fail -> 1)), error(type_error(callable, (fail -> 1)))).
iso_case(call((1 -> true ; true)), error(type_error(callable, (1 -> true ; true)))).
iso_case(call((fail, \+ 1)), false).
iso_case(call((X = 1, X)), error(type_error(callable, 1))).
iso_case((a(X), call(!)), all(X, [1, 2])).
iso_case(call((X = (true -> fail), (X ; true))), true).
iso_case((X = (true -> fail), call((X ; true))), false).

% 7.8.4 !/0
iso_case(!, true).
iso_case((!, fail ; true), false).
iso_case((call(!), fail ; true), true).
iso_case(\+ (twice(_), !, write('Forwards '), fail), output('C Forwards ')).
iso_case(\+ ((! ; write('No ')), write('Cut disjunction'), fail), output('Cut disjunction')).
iso_case(\+ (twice(_), (write('No ') ; !), write('Cut '), fail), output('C No Cut Cut ')).
iso_case(\+ (twice(_), (!, fail ; write('No '))), output('C ')).
iso_case(\+ (twice(X), call(X), write('Forwards '), fail), output('C Forwards Moss Forwards ')).
iso_case(\+ (goal(X), call(X), write('Forwards '), fail), output('C Forwards Three Forwards ')).
iso_case(\+ (twice(_), \+ \+ !, write('Forwards '), fail), output('C Forwards Moss Forwards ')).
iso_case(\+ (twice(_), once(!), write('Forwards '), fail), output('C Forwards Moss Forwards ')).
iso_case(\+ (twice(_), call(!), write('Forwards '), fail), output('C Forwards Moss Forwards ')).
iso_case(cut_in_then(X), all(X, [1])).
iso_case(cut_in_else(X), all(X, [1])).
iso_case(cut_in_condition(X), all(X, [1, 2])).
iso_case(cut_in_disjunction(X), all(X, [1])).
iso_case(cut_in_variable(X), all(X, [1, 2])).
iso_case(cut_in_negation(X), all(X, [1, 2])).
iso_case(cut_in_catch(X), all(X, [1, 2])).

% 7.8.5 conjunction
iso_case((X = 1, var(X)), false).
iso_case((var(X), X = 1), true(X == 1)).
iso_case((X = true, call(X)), true(X == true)).
iso_case((a(X), a(Y)), all(X-Y, [1-1, 1-2, 2-1, 2-2])).

% 7.8.6 disjunction
iso_case((true ; fail), true).
iso_case(((!, fail) ; true), false).
iso_case((! ; call(3)), all(x, [x])).
iso_case(((X = 1, !) ; X = 2), all(X, [1])).
iso_case((X = 1 ; X = 2), all(X, [1, 2])).
iso_case(((X = 1 ; X = 2), (true ; !)), all(X, [1, 1])).

% 7.8.7 if-then
iso_case((true -> true), true).
iso_case((true -> fail), false).
iso_case((fail -> true), false).
iso_case((true -> X = 1), all(X, [1])).
iso_case(((X = 1 ; X = 2) -> true), all(X, [1])).
iso_case((true -> (X = 1 ; X = 2)), all(X, [1, 2])).

% 7.8.8 if-then-else
iso_case((true -> true ; fail), true).
iso_case((fail -> true ; true), true).
iso_case((true -> fail ; fail), false).
iso_case((fail -> true ; fail), false).
iso_case((true -> X = 1 ; X = 2), all(X, [1])).
iso_case((fail -> X = 1 ; X = 2), all(X, [2])).
iso_case((true -> (X = 1 ; X = 2) ; true), all(X, [1, 2])).
iso_case(((X = 1 ; X = 2) -> true ; true), all(X, [1])).
iso_case((((! -> fail), true) ; true), true).
iso_case(((!, fail) -> fail ; true), true).
iso_case(((X = 1, fail) -> true ; var(X)), true).

% 7.8.9 catch/3, 7.8.10 throw/1
iso_case(catch(foo(5), test(Y), true), true(Y == 10)).
iso_case(catch(bar(3), Z, true), true(Z == 3)).
iso_case(catch(true, _, 3), true).
iso_case((catch(true, _, write(demoen)), throw(bla)), throws(bla)).
iso_case(catch(car(X), Y, true), true((var(X), Y == 1))).
iso_case(catch(number_chars(_, ['1', a, '0']), error(syntax_error(_), _), fail), false).
iso_case(catch(g, C, write(h1)), true(C == c)).
iso_case(catch(g, _, write(h1)), output(h1)).
iso_case(catch(coo(_), Y, true), true(subsumes_term(error(instantiation_error, _), Y))).
iso_case(catch(_, error(E, _), true), true(E == instantiation_error)).
iso_case(catch(1, error(E, _), true), true(E == type_error(callable, 1))).
iso_case(catch(throw(a), a, _), error(instantiation_error)).
iso_case(catch(throw(a), a, 1), error(type_error(callable, 1))).
iso_case(catch(throw(a), b, true), throws(a)).
iso_case(catch(catch(throw(a), b, X = inner), a, X = outer), all(X, [outer])).
iso_case(catch(catch(throw(a), a, throw(b)), B, true), true(B == b)).
iso_case(catch(a(X), _, true), all(X, [1, 2])).
iso_case(catch(throw(x), x, a(X)), all(X, [1, 2])).
iso_case(catch((X = 1 ; throw(2) ; X = 3), X, true), all(X, [1, 2])).
iso_case(catch(throw(f(X, X, _)), f(A, B, C), true), true((A == B, A \== C, A \== X))).
iso_case((catch(a(_), _, true), throw(late)), throws(late)).
iso_case(throw(_), error(instantiation_error)).
iso_case(throw(1), throws(1)).

% 8.15.1 (\+)/1
iso_case(\+ true, false).
iso_case(\+ !, false).
iso_case(\+ (!, fail), true).
iso_case(((X = 1 ; X = 2), \+ (!, fail)), all(X, [1, 2])).
iso_case(\+ 4 = 5, true).
iso_case(\+ \+ X = 1, true(var(X))).
iso_case(\+ 3, error(type_error(callable, 3))).
iso_case(\+ _, error(instantiation_error)).
iso_case(\+ (fail, 1), error(type_error(callable, (fail, 1)))).

% 8.15.2 once/1
iso_case(once(!), true).
iso_case((once(!), (X = 1 ; X = 2)), all(X, [1, 2])).
iso_case(once(repeat), all(x, [x])).
iso_case(once(fail), false).
iso_case(once(a(X)), all(X, [1])).
iso_case(once(3), error(type_error(callable, 3))).
iso_case(once(_), error(instantiation_error)).
iso_case(once((fail, 1)), error(type_error(callable, (fail, 1)))).

% 8.15.3 repeat/0
iso_case((repeat, !, fail), false).
iso_case((repeat, a(X), X > 1, !), all(X, [2])).

% 8.15.4 call/2..8
iso_case(call(integer, 3), true).
iso_case(call(functor(F, c), 0), true(F == c)).
iso_case(call(call(call(atom_concat, pro), log), Atom), true(Atom == prolog)).
iso_case(call(;, X = 1, Y = 2), all(X-Y, [1-_, _-2])).
iso_case(call(;, (true -> fail), _ = 1), false).
iso_case(call(',', a(X), !), all(X, [1])).
iso_case(call(->, a(X), true), all(X, [1])).
iso_case(call(\+, fail), true).
iso_case(call(seven, 1, 2, 3, 4, 5, 6, X), true(X == 7)).
iso_case(call(seven(1, 2, 3), 4, 5, 6, X), true(X == 7)).
iso_case(call(_, a), error(instantiation_error)).
iso_case(call(3, a), error(type_error(callable, 3))).
iso_case(call(',', fail, 3), error(type_error(callable, (fail, 3)))).
iso_case(call(a, 1, 2), error(existence_error(procedure, a/2))).

% 8.15.5 false/0
iso_case(false, false).

% 8.17.4 halt/1
iso_case(halt(_), error(instantiation_error)).
iso_case(halt(a), error(type_error(integer, a))).
iso_case(halt(1.0), error(type_error(integer, 1.0))).
