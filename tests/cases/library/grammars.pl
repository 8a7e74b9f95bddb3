% library(dcg/basics) and library(dcg/high_order).

:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).

case(phrase(integer(X), "-12"), true(X == -12)).
case(phrase(integer(X), "+12a", "a"), true(X == 12)).
case(phrase(integer(_), "a"), false).
case(phrase(integer(12), X), true(X == "12")).
case(phrase(number(X), "1.5e2"), true(X == 150.0)).
case(phrase(number(X), "1e2"), true(X == 100.0)).
case(phrase(number(X), "1.", "."), true(X == 1)).
case(phrase(float(X), "2.5"), true(X == 2.5)).
case(phrase(float(_), "2"), false).
case(phrase(xinteger(X), "fF"), true(X == 255)).
case(phrase(xinteger(255), X), true(X == "ff")).
case(phrase(digits(X), "12a", _), all(X, ["12"])).
case(phrase(string(X), "ab", _), all(X, [[], "a", "ab"])).
case(phrase((string_without(",", X), ",", remainder(Y)), "a b,c"), true(X-Y == "a b"-"c")).
case(phrase((blanks, nonblanks(X), whites, eos), " \n ab\t"), true(X == "ab")).
case(phrase(whites, " \n", X), true(X == "\n")).
case(phrase(blanks_to_nl, " \n a", X), true(X == " a")).
case(phrase(eol, "\r\n"), true).
case(phrase(alpha_to_lower(X), "Q"), true(X == 0'q)).
case(phrase(atom(ab), X), true(X == "ab")).
case(phrase(prolog_var_name(X), "_a1 ", " "), true(X == '_a1')).
case(phrase(prolog_symbol(X), "=..a", "a"), true(X == (=..))).

case(phrase(sequence(digit, X), "12"), all(X, ["12"])).
case(phrase(sequence(integer, ",", X), "1,22"), all(X, [[1, 22]])).
case(phrase(sequence(integer, ",", [1, 2]), X), true(X == "1,2")).
case(phrase(sequence("[", integer, ",", "]", X), "[]"), true(X == [])).
case(phrase(optional(integer(X), {X = none}), []), true(X == none)).
case(phrase(foreach(member(N, [1, 2]), integer(N), "+"), X), true(X == "1+2")).
