"""Bad and large input: the engine raises an error or copes, and carries on."""

import unittest

from support import SANITIZED, SidetrackTest

MAIN_STRATEGIES = ["chronological", "intelligent", "sidetracking", "sidetracking+intelligent"]
USUAL_STRATEGIES = ["sidetracking+intelligent"] if SANITIZED else MAIN_STRATEGIES

PROGRAM = """
:- dynamic(stored/1).

endless(recursion) :- deeper(0).
endless(choices) :- branch.
endless(term) :- grow([]).
endless(findall) :- findall(N, between(1, inf, N), _).
endless(assertz) :- between(1, inf, N), assertz(stored(N)), fail.
endless(atoms) :- atoms(0, []).
endless(doubling) :- double(ab).
endless(squaring) :- square(3).
endless(output) :- with_output_to(atom(_), ( repeat, format('~`xt~999|~n'), fail )).
endless(catches) :- nest_catches.
endless(list) :- length(_, 1000000000000).

deeper(N) :- M is N + 1, deeper(M), M > 0.
branch :- branch.
branch.
grow(List) :- grow([x|List]), List \\== done.
atoms(N, Atoms) :- M is N + 1, atom_concat(atom_, M, Atom), atoms(M, [Atom|Atoms]).
double(Atom) :- atom_concat(Atom, Atom, Twice), double(Twice).
square(N) :- M is N * N, square(M).
nest_catches :- catch(nest_catches, never, true).

% Twice, for the first error must not have used anything up.
survives(Kind) :-
    forall(between(1, 2, _),
           ( catch(endless(Kind), error(resource_error(_), _), Caught = true),
             Caught == true,
             retractall(stored(_)) )),
    numlist(1, 100000, Numbers),
    sum_list(Numbers, 5000050000).

count([], 0).
count([_|Rest], N) :- count(Rest, M), N is M + 1.

nested(0, _, Term, Term) :- !.
nested(N, Shape, Inner, Term) :-
    wrap(Shape, Inner, Outer), M is N - 1, nested(M, Shape, Outer, Term).

wrap(first, Term, f(Term, a)).
wrap(last, Term, f(a, Term)).
wrap(head, Term, [Term]).
wrap(operand, Term, Term + 1).

handles(Shape) :-
    nested(1000000, Shape, 0, Term),
    format(atom(Text), '~q', [Term]),
    term_to_atom(Read, Text),
    Read = Term,
    duplicate_term(Term, Copy),
    compare(=, Copy, Read),
    assertz(stored(Term)),
    stored(Copy),
    retract(stored(Read)).

walks_deep_terms :-
    nested(1000000, first, X, A), nested(1000000, first, Y, B),
    compare(Order, X, Y), compare(Order, A, B),
    A =@= B, subsumes_term(A, B), term_variables(A, [_]), unifiable(A, B, [_]),
    \\+ unify_with_occurs_check(X, A), unify_with_occurs_check(A, B),
    numbervars(A), term_hash(A, _).

churn(0) :- !.
churn(N) :- length(List, 3), List = [N|_], M is N - 1, churn(M).

churn_atoms :- between(1, 1000000, N), atom_concat(a_rather_long_name_for_an_atom_, N, _), fail.
churn_atoms.

churn_clauses :- between(1, 500000, N), assertz(stored(N)), retract(stored(N)), fail.
churn_clauses.

% Each round leaves no choice in plain Prolog, but sidetracking cannot tell, and puts a goal aside.
rounds(0).
rounds(N) :- N > 0, late_choice(N), M is N - 1, rounds(M).
late_choice(N) :- is_same_term(N, none).
late_choice(_).
is_same_term(X, X).

% Only the choice point can reach the list, and to it the list is still unbound.
stream(N) :- ( true ; true ), consume(List), ( true ; true ), produce(N, List).
produce(0, []) :- !.
produce(N, [N|List]) :- M is N - 1, produce(M, List).
consume(List) :- freeze(List, ( List = [_|Rest] -> consume(Rest) ; true )).

negated(0, true) :- !.
negated(N, \\+ Goal) :- M is N - 1, negated(M, Goal).

% Sidetracking runs each guard aside, where no limit but its own is in force.
looks_ahead :- repeat, current_output(_), guarded(b).
guarded(X) :- guard(is_same(X, a)).
guarded(X) :- guard(is_same(X, c)).
is_same(X, Y) :- X == Y.
"""


class Limits(SidetrackTest):
    def holds(self, goal: str, *options: str, strategies: list[str] = USUAL_STRATEGIES) -> None:
        program = self.write("limits.pl", PROGRAM)
        for strategy in strategies:
            with self.subTest(goal=goal, strategy=strategy):
                self.output_of(program, "--strategy", strategy, *options, "-g", goal, "-t", "halt")

    def test_endless_growth_is_a_resource_error(self) -> None:
        for kind in ["recursion", "choices", "term", "findall", "assertz", "atoms", "doubling",
                     "squaring", "output", "catches", "list"]:
            self.holds(f"survives({kind})", "--memory-limit", "24M")

    def test_code_that_fills_the_memory_is_a_resource_error(self) -> None:
        self.holds("negated(10000, Goal), assertz((big :- Goal)),"
                   "catch((big, fail), error(resource_error(_), _), print_message(silent, x))",
                   "--memory-limit", "24M", strategies=["chronological"])

    def test_limits_hold_across_goals_that_are_run_aside(self) -> None:
        self.holds("call_with_inference_limit(looks_ahead, 50000, inference_limit_exceeded)")

    def test_a_recursion_three_million_deep(self) -> None:
        self.holds("length(List, 3000000), count(List, 3000000)")

    def test_a_term_a_million_deep(self) -> None:
        for shape, strategy in zip(["first", "last", "head", "operand"], MAIN_STRATEGIES):
            self.holds(f"handles({shape})", strategies=[strategy])
        self.holds("walks_deep_terms", strategies=["chronological", "sidetracking+intelligent"])

    def test_garbage_of_each_kind_is_collected(self) -> None:
        for goal in ["churn(1000000)", "churn_atoms", "churn_clauses", "rounds(2000000)",
                     "stream(1000000)"]:
            self.holds(goal, "--memory-limit", "24M")

    def test_answers_are_summed_up_in_constant_memory(self) -> None:
        for operation, result in [("count", "2000000"), ("max(X, f(X))", "max(2000000, _)")]:
            self.holds(f"aggregate_all({operation}, between(1, 2000000, X), {result})",
                       "--memory-limit", "24M")


if __name__ == "__main__":
    unittest.main()
