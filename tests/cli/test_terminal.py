"""The toplevel on a terminal: editing, single keys, Ctrl-C and colour."""

import signal
import unittest
from pathlib import Path

from support import STRATEGIES, SidetrackTest
from terminal import (BACKSPACE, CONTROL_A, CONTROL_C, CONTROL_D, CONTROL_U, ENTER, LEFT, UP,
                      Terminal)

# A query says that it runs with a word that its own echo does not have.
PROGRAM = """
started :- writeln('RUNNING').
spin :- spin.
stubborn :- repeat, catch(spin, _, true), fail.
until_told :- ( nb_current(told, _) -> true ; until_told ).
grandparent_of(a, c).
"""


class TerminalTest(SidetrackTest):
    def start(self, *arguments: str | Path, **environment: str) -> Terminal:
        program = self.write("program.pl", PROGRAM)
        terminal = Terminal(self.folder, program, *arguments, **environment)
        self.addCleanup(terminal.close)
        return terminal

    def assert_works(self, terminal: Terminal) -> None:
        terminal.ask("X is 6 * 7.")
        terminal.expect("X = 42.\n")


class Editing(TerminalTest):
    def test_cursor_keys_and_deletion(self) -> None:
        terminal = self.start()
        terminal.ask("junk" + CONTROL_U + " is 19." + LEFT + BACKSPACE + "+1" + CONTROL_A + "X")
        terminal.expect("X = 2.\n")

    def test_utf_8_whatever_the_locale(self) -> None:
        terminal = self.start(LC_ALL="C")
        terminal.ask("atom_codes('λé" + BACKSPACE + "', X).")
        terminal.expect("X = [955].\n")

    def test_a_query_of_several_lines_is_one_entry_of_a_lasting_history(self) -> None:
        first = self.start()
        first.ask("")
        first.ask("X is 40 + % a comment")
        first.expect("|    ")
        first.press("2." + ENTER)
        first.expect("X = 42.\n")
        first.ask("halt.")
        self.assertEqual(first.exit_code(), 0)
        second = self.start()
        second.ask(UP + UP)
        second.expect("X = 42.\n")

    def test_a_history_that_cannot_be_kept(self) -> None:
        terminal = self.start(SIDETRACK_HISTORY=str(self.folder / "missing" / "history"))
        self.assert_works(terminal)
        terminal.ask(UP)
        terminal.expect("X = 42.\n")

    def test_completion(self) -> None:
        terminal = self.start()
        terminal.ask("grandp\t(a, X), atom_len\t(X, N), list_to_ass\t([], _).")
        terminal.expect("X = c,\nN = 1.\n")
        terminal.expect("?- ")
        terminal.press("atom_c\t")
        self.assertIn("atom_chars", terminal.expect("atom_concat"))

    def test_control_d_leaves_the_terminal_as_it_was(self) -> None:
        terminal = self.start()
        terminal.expect("?- ")
        terminal.press(CONTROL_D)
        self.assertEqual(terminal.exit_code(), 0)
        self.assertTrue(terminal.is_in_line_mode())

    def test_clauses_from_the_keyboard(self) -> None:
        terminal = self.start()
        terminal.ask("[user].")
        terminal.expect("|: ")
        terminal.press("p(7)." + ENTER)
        terminal.expect("|: ")
        terminal.press(CONTROL_D)
        terminal.expect("\ntrue.\n")
        terminal.ask("p(X).")
        terminal.expect("X = 7.\n")

    def test_a_program_with_a_prompt_of_its_own(self) -> None:
        terminal = self.start()
        terminal.ask("format('Name~w ', ?), read(X).")
        terminal.expect("Name? ")
        terminal.press("anx" + BACKSPACE + "n." + ENTER)
        terminal.expect("X = ann.\n")
        self.assert_works(terminal)

    def test_a_dumb_terminal(self) -> None:
        self.assert_works(self.start(TERM="dumb"))


class Keys(TerminalTest):
    def test_next_and_stop(self) -> None:
        terminal = self.start()
        terminal.ask("between(1, 9, X).")
        for shown, key in [("X = 1 ", ";"), (";\nX = 2 ", " "), (";\nX = 3 ", ".")]:
            terminal.expect(shown)
            terminal.press(key)
        self.assertEqual(terminal.expect("?- "), ".\n\n")

    def test_the_last_answer_asks_nothing(self) -> None:
        terminal = self.start()
        terminal.ask("member(X, [a, b]).")
        terminal.expect("X = a ")
        terminal.press(";")
        self.assertEqual(terminal.expect("?- "), ";\nX = b.\n\n")

    def test_an_arrow_is_one_unknown_key(self) -> None:
        terminal = self.start()
        terminal.ask("member(X, [a, b]).")
        terminal.expect("X = a ")
        terminal.press(UP)
        terminal.expect("the next answer")
        terminal.expect("X = a ")
        terminal.press(ENTER)
        self.assertEqual(terminal.expect("?- "), ".\n\n")

    def test_w_shows_all(self) -> None:
        terminal = self.start()
        terminal.ask("numlist(1, 999, X) ; true.")
        terminal.expect("200|...] ")
        terminal.press("w")
        terminal.expect("998, 999] ")


class Interrupts(TerminalTest):
    def interrupt(self, terminal: Terminal, goal: str, key: str) -> None:
        terminal.ask(f"started, {goal}.")
        terminal.expect("RUNNING\n")
        self.choose(terminal, key)

    def choose(self, terminal: Terminal, key: str) -> None:
        terminal.press(CONTROL_C)
        terminal.expect("(e)xit? ")
        terminal.press(key)

    def test_continue_and_abort_under_each_strategy(self) -> None:
        for strategy in STRATEGIES:
            terminal = self.start("--strategy", strategy)
            for goal in ["spin", "repeat, flush_output, fail", "between(1, inf, X), X < 0",
                         "stubborn", "sleep(1000)", "read(_)", "get_char(_)"]:
                with self.subTest(strategy=strategy, goal=goal):
                    self.interrupt(terminal, goal, "c")
                    terminal.expect("continue\n")
                    self.choose(terminal, "a")
                    terminal.expect("aborted")
            self.assert_works(terminal)

    def test_a_read_goes_on(self) -> None:
        terminal = self.start()
        self.interrupt(terminal, "read(X)", "c")
        terminal.expect("continue\n")
        terminal.press("late." + ENTER)
        terminal.expect("X = late.\n")

    def test_an_abort_cleans_up_and_restores_the_output(self) -> None:
        terminal = self.start()
        terminal.ask("setup_call_cleanup(tell(out), (writeln(user_error, 'A'+1), spin),"
                     " assertz(cleaned)).")
        terminal.expect("A+1\n")
        self.choose(terminal, CONTROL_C)
        terminal.ask("cleaned, started.")
        terminal.expect("RUNNING\n")

    def test_break(self) -> None:
        terminal = self.start()
        self.interrupt(terminal, "until_told, X is 2 + 3", "b")
        terminal.expect("[1] ")
        terminal.ask("nb_setval(told, true).")
        terminal.expect("[1] ?- ")
        terminal.press(CONTROL_D)
        terminal.expect("X = 5.\n")

    def test_trace(self) -> None:
        terminal = self.start()
        self.interrupt(terminal, "spin", "t")
        terminal.expect("Call: (")
        terminal.expect("spin")
        terminal.press("a")
        terminal.expect("aborted")

    def test_exit_runs_the_hooks(self) -> None:
        for goal in ["spin", "read(_)"]:
            with self.subTest(goal):
                terminal = self.start("-g", "at_halt(writeln(farewell))")
                self.interrupt(terminal, goal, "e")
                terminal.expect("farewell")
                self.assertEqual(terminal.exit_code(), 130)

    def test_at_the_prompt_it_drops_the_query(self) -> None:
        terminal = self.start()
        terminal.ask("foo('an open")
        terminal.expect("|    ")
        terminal.press("quote")
        terminal.expect("quote")
        terminal.press(CONTROL_C)
        self.assert_works(terminal)

    def test_it_ends_a_script(self) -> None:
        terminal = self.start("-g", "started, spin", "-t", "halt")
        terminal.expect("RUNNING\n")
        terminal.press(CONTROL_C)
        self.assertEqual(terminal.exit_code(), -signal.SIGINT)


class Colour(TerminalTest):
    def test_on_a_terminal_unless_it_is_refused(self) -> None:
        for no_color, is_coloured in [("", True), ("1", False)]:
            with self.subTest(no_color):
                terminal = self.start(NO_COLOR=no_color)
                terminal.ask("atom_length(_, _).")
                self.assertEqual("\x1b[31m" in terminal.expect("ERROR"), is_coloured)

    def test_never_in_a_pipe(self) -> None:
        self.assertNotIn("\x1b", self.output_of(stdin="X = 1.\nfail.\nhelp(nl).\n"))


if __name__ == "__main__":
    unittest.main()
