"""Directives and habits of programs that were written for other systems."""

import unittest

from support import SidetrackTest, sidetrack


class Portability(SidetrackTest):
    def run_quietly(self, program: str, goal: str) -> str:
        result = sidetrack(self.write("a.pl", program), "-g", goal, "-t", "halt", cwd=self.folder)
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        return result.stdout

    def test_an_arrow_of_the_programs_own(self) -> None:
        self.assertEqual(self.run_quietly(":- op(1200, xfx, =>).\nrain => wet.\n",
                                          "(rain => X), write(X)"), "wet")

    def test_declarations(self) -> None:
        self.run_quietly(":- thread_local p/1.\n:- module_transparent q/0.\n"
                         ":- expects_dialect(swi).\nq :- string(\"a\").\n", "\\+ p(_), q")

    def test_asking_for_the_occurs_check_says_what_to_do(self) -> None:
        result = sidetrack("-g", "set_prolog_flag(occurs_check, true)", "-t", "halt")
        self.assertIn("call unify_with_occurs_check/2", result.stderr)

    def test_a_file_name_in_double_quotes(self) -> None:
        self.write("b.pl", "b.\n")
        self.write("c.pl", "c.\n")
        self.run_quietly(':- consult("b").\n:- include("c.pl").\n', 'b, c, ["b"]')

    def test_blocked_calls_wait_for_their_arguments(self) -> None:
        program = (":- block sum(-, ?, -), show(-).\n"
                   "sum(X, Y, Z) :- ( var(X) -> X is Z - Y ; Z is X + Y ).\n"
                   "show(X) :- write(X).\n")
        goal = "show(A), sum(A, 1, B), write(before), B = 3, sum(1, 1, C), show(C)"
        self.assertEqual(self.run_quietly(program, goal), "before22")

    def test_user_names_both_of_the_users_streams(self) -> None:
        goal = "set_input(user), set_output(user), read(user, T), format(user, '~w', [T])"
        self.assertEqual(self.run_quietly("", goal), "end_of_file")

    def test_listing_in_strict_mode(self) -> None:
        program = self.write("a.pl", "p(X) :- q(X).\n")
        self.assertEqual(self.output_of("--iso", program, "-g", "listing(p)", "-t", "halt"),
                         "p(A) :-\n    q(A).\n\n")

    def test_library_names_are_the_programs_to_take(self) -> None:
        self.run_quietly("append(mine, _, _).\nconcat(mine, _, _).\n",
                         "assertz(member(ann, club)), findall(X, member(X, _), [ann]),"
                         "append(mine, 1, 2), concat(mine, 1, 2), flatten([[a], b], [a, b]),"
                         "setof(Y, lists:member(Y, [b, a]), [a, b])")

    def test_a_file_of_tabled_and_matching_rules_loads_again(self) -> None:
        self.run_quietly(":- table p/1.\np(X) :- p(X).\np(1).\nq(a) => true.\n",
                         "p(_), consult(a), findall(X, p(X), [1]), q(a)")

    def test_unit_tests(self) -> None:
        program = self.write("a.pl", """:- begin_tests(sums).
            test(plain) :- 2 =:= 1 + 1.
            test(value, X == 2) :- X is 1 + 1.
            test(wrong, [true(X == 3)]) :- X is 1 + 1.
            test(none, fail) :- 1 > 2.
            test(each, all(X == [1, 2])) :- between(1, 2, X).
            test(raises, error(type_error(_, _))) :- _ is a.
            test(quiet, throws(x)) :- true.
            test(many, forall(member(X, [1, 2]))) :- X > 0.
            test(later, blocked(why)) :- fail.
            :- end_tests(sums).
            test(outside).
            """)
        result = sidetrack(program, "-g", "test(outside)", "-g", "run_tests", "-t", "halt")
        self.assertEqual(result.returncode, 1)
        self.assertIn("a.pl:4: Test sums:wrong: 2==3 does not hold", result.stderr)
        self.assertIn("7 passed, 2 failed, 1 skipped", result.stderr)

    def test_tabling_leaves_other_expansions_alone(self) -> None:
        tabled = self.write("a.pl", ":- table p/1. p(X) :- p(X). p(1).")
        tests = self.write("b.pl", ":- begin_tests(b). test(x) :- p(2). :- end_tests(b).")
        formulas = self.write("c.pl", """:- use_module(library(first_order)).
            :- table q/1.
            q(X) :- q(X).
            q(X) :- all([Y], (Y = 1 -> X = Y)).""")
        result = sidetrack(tabled, tests, formulas, "-g", "findall(X, q(X), [1])",
                           "-g", "run_tests", "-t", "halt")
        self.assertIn("0 passed, 1 failed", result.stderr)

    def test_messages_name_nothing_internal(self) -> None:
        errors = sidetrack("-q", stdin="main.\nopen_string('a b.', S), read(S, _).\n").stderr
        self.assertNotIn("another arity", errors)
        self.assertIn("Line 1, column 3 of the text", errors)


if __name__ == "__main__":
    unittest.main()
