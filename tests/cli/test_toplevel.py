"""The run of the process: goals, exit codes, the toplevel and messages."""

import unittest

from support import SidetrackTest, sidetrack


class ExitCodes(SidetrackTest):
    def test_goals_and_toplevels(self) -> None:
        for arguments, code in [(["-g", "true"], 0), (["-g", "fail"], 1), (["-g", "throw(x)"], 2),
                                (["-g", "foo("], 2), (["-g", "halt(7)"], 7), (["-t", "fail"], 1),
                                (["-t", "halt"], 0), (["-t", "throw(x)"], 2), (["missing.pl"], 1)]:
            with self.subTest(arguments):
                self.assertEqual(sidetrack(*arguments, cwd=self.folder).returncode, code)

    def test_halt_in_a_directive_runs_the_hooks(self) -> None:
        result = sidetrack(self.write("a.pl", ":- at_halt(write(1)), at_halt(throw(x)).\n"
                                      ":- at_halt(write(2)), halt(4).\n:- write(no).\n"))
        self.assertEqual((result.returncode, result.stdout), (4, "12"))

    def test_a_script(self) -> None:
        script = self.write("a.pl", ":- initialization(main, main).\n"
                            "main([A]) :- write(A).\nmain([]) :- throw(x).\n")
        self.assertEqual(self.output_of(script, "--", "hello"), "hello")
        self.assertEqual(sidetrack(script, "--", "a", "b").returncode, 1)
        self.assertEqual(sidetrack(script).returncode, 2)


class Toplevel(SidetrackTest):
    def assert_answers(self, queries: str, answers: str) -> None:
        self.assertEqual(self.output_of("-q", stdin=queries), answers + "\n\n\n")

    def test_true_and_false(self) -> None:
        self.assert_answers("true.\nfail.\n", "true.\n\nfalse.")

    def test_more_answers(self) -> None:
        self.assert_answers("member(X, [1, 2]).\n;\n", "X = 1 ;\nX = 2.")
        self.assert_answers("X = 1 ; fail.\n;\n", "X = 1 ;\nfalse.")
        self.assert_answers("member(X, [1, 2]).\n\n", "X = 1 .")

    def test_a_query_is_not_taken_for_a_reply(self) -> None:
        self.assert_answers("member(X, [1, 2]).\nY = 3.\n", "X = 1.\n\nY = 3.")

    def test_names(self) -> None:
        self.assert_answers("X = Y, Z = f(X, _, _A, 'a b'), _B = 1, W = (a :- b).\n",
                            "X = Y,\nZ = f(X, _, _A, 'a b'),\nW = (a:-b).")

    def test_residual_goals(self) -> None:
        self.assert_answers("dif(X, a).\n", "dif(X, a).")

    def test_only_shared_variables_get_a_name(self) -> None:
        self.assert_answers("length(X, 2), X = [_|Y], length(Z, 1).\n",
                            "X = [_, _A],\nY = [_A],\nZ = [_].")

    def test_cycles_have_the_names_of_the_query(self) -> None:
        self.assert_answers("X = f(X).\n", "X = f(X).")
        self.assert_answers("X = [a|Y], Y = [b|X].\n", "X = [a, b|X],\nY = [b|X].")
        self.assert_answers("_C = g(_C), X = f(_C).\n", "X = f(_S1),\n_S1 = g(_S1).")

    def test_huge_answers_are_abbreviated(self) -> None:
        doubling = "length(_L, 60), foldl([_, _A, f(_A, _A)]>>true, _L, a, X)"
        for query in ["numlist(1, 100000, X)", "functor(X, f, 100000)", "X is 7 ** 99999",
                      doubling, "numlist(1, 9999, _L), append(_L, X, X)"]:
            with self.subTest(query):
                answer = self.output_of("-q", stdin=query + ".\n")
                self.assertIn("...", answer)
                self.assertLess(len(answer), 5000)

    def test_the_flag_shows_them_whole(self) -> None:
        self.assertIn("998,999]", self.output_of("-q", stdin=(
            "set_prolog_flag(answer_write_options, [max_depth(0)]).\nnumlist(1, 999, X).\n")))

    def test_a_catch_for_any_ball_does_not_stop_an_abort(self) -> None:
        self.assert_answers("catch(abort, _, write(seen)), write(unseen).\nX = 1.\n",
                            "seen\nX = 1.")

    def test_break(self) -> None:
        self.assert_answers("X = 1, break.\nY = 2.\nabort.\nend_of_file.\n", "Y = 2.\n\n\nX = 1.")

    def test_errors_do_not_end_it(self) -> None:
        self.assert_answers("foo(.\nunheard_of.\nthrow(x).\nabort.\nX.\n3.\nX = 1.\n", "X = 1.")


class Messages(SidetrackTest):
    def error_of(self, goal: str, program: str = "") -> str:
        return sidetrack(self.write("a.pl", program), "-q", stdin=goal + ".\n").stderr

    def test_errors_are_sentences(self) -> None:
        for goal, sentence in [
                ("atom_length(f(_), _)", "in atom_length/2: expected an atom, found f(A)"),
                ("X is 1 / 0", "division by zero"),
                ("X is foo + 1", "foo/0 is not an arithmetic function"),
                ("consult(nothing)", "the file nothing does not exist"),
                ("consult('.')", "it is a directory"),
                ("assertz(atom(_))", "no permission to modify the static procedure atom/1"),
                ("get_char(user_output, _)", "no permission to read from the stream user_output")]:
            with self.subTest(goal):
                self.assertIn(sentence, self.error_of(goal))

    def test_a_short_backtrace(self) -> None:
        program = "top :- down(50), a.\ndown(0) :- _ is z, a.\ndown(N) :- M is N - 1, down(M), a.\n"
        message = self.error_of("top", program)
        self.assertRegex(message, r"in down/1 at \S*a.pl:2\n +in down/1 at \S*a.pl:3 \(\d+ times")
        self.assertNotIn("down/1", self.error_of("catch(top, _, true), throw(x)", program))

    def test_huge_and_cyclic_culprits_are_abbreviated(self) -> None:
        for make in ["numlist(1, 100000, X)", "X = f(X, X, X)", "functor(X, f, 100000)"]:
            with self.subTest(make):
                message = self.error_of(make + ", atom_length(X, _)")
                self.assertIn("...", message)
                self.assertLess(len(message), 600)

    def test_an_unknown_procedure_gets_suggestions(self) -> None:
        self.assertIn("another arity: parent/2", self.error_of("parent(_)", "parent(a, b).\n"))
        self.assertIn("Did you mean parent/2", self.error_of("praent(_, _)", "parent(a, b).\n"))
        self.assertIn("Did you mean atom_length/2", self.error_of("atomLength(a, _)"))
        self.assertIn("Another module has m:p/0", self.error_of("p", "m:p.\n"))

    def test_the_program_adds_and_takes_messages(self) -> None:
        program = ("prolog:message(late(N)) --> ['~d minutes'-[N], nl, late].\n"
                   "message_hook(late(0), _, _).\n")
        self.assertEqual(self.error_of("print_message(warning, late(0)),"
                                       "print_message(silent, late(1)),"
                                       "print_message(warning, late(5))", program),
                         "Warning: 5 minutes\n    late\n")


if __name__ == "__main__":
    unittest.main()
