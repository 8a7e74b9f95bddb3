% The built-in functions of DURAL's Lisp, as Prolog goals.
%
% A goal fails where Lisp would raise an error. To look at an unbound variable is an error too, so
% no later binding can change a value that has been computed.

:- module(dural_lisp_primitives, [primitive_function/4, primitive_predicate/4]).

:- use_module(numerals).

%! primitive_function(?Name, +Arguments, -Value, -Goal)
primitive_function('S', [X], V, ( integer(X), X >= 0 -> V is X + 1
                                ; dural_numerals:successor(X, V) )).
primitive_function('ADD1', [X], V, (integer(X), V is X + 1)).
primitive_function('SUB1', [X], V, (integer(X), V is X - 1)).
primitive_function('MINUS', [X], V, (integer(X), V is -X)).
primitive_function('PLUS', Xs, V, Goal) :- folded(Xs, +, 0, V, Goal).
primitive_function('TIMES', Xs, V, Goal) :- folded(Xs, *, 1, V, Goal).
primitive_function('DIFFERENCE', [X, Y], V, (integer(X), integer(Y), V is X - Y)).
primitive_function('QUOTIENT', [X, Y], V, (integer(X), integer(Y), Y =\= 0, V is X // Y)).
primitive_function('REMAINDER', [X, Y], V, (integer(X), integer(Y), Y =\= 0, V is X rem Y)).
primitive_function('CONS', [X, Y], V, V = [X|Y]).
primitive_function('LIST', Xs, V, V = Xs).
primitive_function('CAR', [X], V, (nonvar(X), ( X == [] -> V = [] ; X = [V|_] ))).
primitive_function('CDR', [X], V, (nonvar(X), ( X == [] -> V = [] ; X = [_|V] ))).
primitive_function('LENGTH', [X], V, (is_list(X), system:length(X, V))).
primitive_function('APPEND', [X, Y], V, (is_list(X), system:append(X, Y, V))).
primitive_function('NCONC1', [X, Y], V, (is_list(X), system:append(X, [Y], V))).

folded([], _, Expression, Value, Value is Expression).
folded([X|Xs], Operator, Left, Value, (integer(X), Goal)) :-
    Expression =.. [Operator, Left, X],
    folded(Xs, Operator, Expression, Value, Goal).

%! primitive_predicate(?Name, +Arguments, -Check, -Condition)
%  Unless Check fails, the value is T if Condition holds and NIL if not.
primitive_predicate('ZEROP', [X], integer(X), X =:= 0).
primitive_predicate('GREATERP', [X, Y], (integer(X), integer(Y)), X > Y).
primitive_predicate('LESSP', [X, Y], (integer(X), integer(Y)), X < Y).
primitive_predicate('NUMBERP', [X], nonvar(X), integer(X)).
primitive_predicate('ATOM', [X], nonvar(X), atomic(X)).
primitive_predicate('NULL', [X], nonvar(X), X == []).
primitive_predicate('NOT', [X], nonvar(X), X == []).
primitive_predicate('EQ', [X, Y], ?=(X, Y), X == Y).
primitive_predicate('EQUAL', [X, Y], ?=(X, Y), X == Y).
