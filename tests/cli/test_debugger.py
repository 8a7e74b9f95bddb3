"""The tracer and the explanations, as a user at the toplevel meets them."""

import re
from pathlib import Path

from support import PROGRAMS, ROOT, SANITIZED, STRATEGIES, SidetrackTest, sidetrack
from terminal import CONTROL_C, Terminal
from transcript import KEYS, printed_lines, run, transcripts_in

TRANSCRIPTS = ROOT / "tests" / "cli" / "transcripts"
MAIN_STRATEGIES = ["chronological", "intelligent", "sidetracking"]


class TranscriptTest(SidetrackTest):
    maxDiff = None

    def check(self, path: Path) -> None:
        """A transcript that names no strategy must hold under each of the three."""
        transcripts = transcripts_in(path.read_text())
        self.assertTrue(transcripts)
        for transcript in transcripts:
            is_general = path.suffix == ".txt" and "--strategy" not in transcript.command
            options = [f" --strategy {name}" for name in MAIN_STRATEGIES] if is_general else [""]
            for option in options:
                with self.subTest(command=transcript.command + option, typed=transcript.typed()):
                    output = run(transcript.command + option, transcript.typed())
                    self.assertEqual(printed_lines(output), printed_lines(transcript.text))

    def test_ports(self) -> None:
        self.check(TRANSCRIPTS / "ports.txt")

    def test_keys(self) -> None:
        self.check(TRANSCRIPTS / "keys.txt")

    def test_explanations(self) -> None:
        self.check(TRANSCRIPTS / "explanations.txt")

    def test_the_manual(self) -> None:
        self.check(ROOT / "docs" / "debugging.md")

    def test_strict_mode_traces_and_explains_alike(self) -> None:
        program = self.write("p.pl", "p(X) :- q(X), X > 1.\nq(1).\nq(2).\nc(f(Y)) :- Y = g(Y).\n")
        typed = "c(X).\nwhy_not(p(1)).\nleash(none), trace, p(X).\n"
        output = self.output_of("-q", "--iso", program, stdin=typed)
        self.assertIn("Exit: (1) p(2)", output)
        self.assertEqual(output, self.output_of("-q", program, stdin=typed))

    def test_every_key_has_a_transcript(self) -> None:
        listed = re.findall(r"^ {6}(\S)  ", run("sidetrack", ["trace, atom(a).", "h", "n"]), re.M)
        self.assertEqual(set(listed), set(KEYS.values()))
        text = (TRANSCRIPTS / "keys.txt").read_text()
        self.assertEqual([word for word in KEYS if f"? {word}\n" not in text], [])


class WatchingTest(SidetrackTest):
    def test_watching_changes_neither_answers_nor_search(self) -> None:
        # Not goals_delayed: unwatched, woken arithmetic can fail before other goals wait again.
        report = ("forall(member(K, [resolutions, choices_skipped]),"
                  " (statistics(K, N), print(K-N), nl))")
        goals = {"map": "findall(X, main(X), L)", "courses": "findall(X, main(X), L)",
                 "scene": "findall(X, main(X), L)", "queens": "once(main(L))"}
        for strategy in {*STRATEGIES, *MAIN_STRATEGIES, "sidetracking+intelligent"} - {"shuffled"}:
            for program, goal in goals.items():
                if strategy == "deepening" and program == "queens":
                    continue
                with self.subTest(strategy=strategy, program=program):
                    plain, watched = (
                        self.output_of("--strategy", strategy, PROGRAMS / f"{program}.pl",
                                       "-g", mode, "-g", f"{goal}, portray_clause(L)",
                                       "-g", report, "-t", "halt")
                        for mode in ("nodebug", "debug"))
                    self.assertEqual(watched, plain)

    def test_a_long_watched_run_survives_collections(self) -> None:
        program = self.write("long.pl", """
            count(0) :- !.
            count(N) :- numlist(1, 50, L), sum_list(L, S), S > 0, M is N - 1, count(M).
            marked(N) :- garbage_collect, N > 0.""")
        output = run(f"sidetrack {program}", ["spy(marked), count(20000), marked(1).", "s", "n"])
        self.assertEqual(printed_lines(output)[:2],
                         [" * Call: (1) marked(1) ? skip", " * Exit: (1) marked(1) ? nodebug"])

    def test_without_keys_the_whole_trace_is_shown(self) -> None:
        result = sidetrack("-g", "trace, member(X, [1, 2]), X > 1", "-t", "halt")
        self.assertEqual(re.findall(r"(\w+): \(1\) (\w+)", result.stdout)[:7],
                         [("Call", "member"), ("Exit", "member"), ("Call", "1"), ("Fail", "1"),
                          ("Redo", "member"), ("Exit", "member"), ("Call", "2")])

    def test_a_bushy_term_is_cut_short(self) -> None:
        for goal in "why_not((X = f(X, X, X), atom(X)))", "X = f(X, X, X), trace, \\+ atom(X)":
            output = self.output_of("--memory-limit=64M", "-g", goal, "-t", "halt")
            self.assertIn("atom(f(f(", output)
            self.assertLess(max(map(len, output.splitlines())), 5000)

    def test_a_backtrace_needs_no_debugger(self) -> None:
        program = self.write("deep.pl", "a :- b(x), c.\nb(X) :- c, Y is X + 1, d(Y).\nc.\nd(_).\n")
        goal = ("catch(a, _, true), '$last_backtrace'(F),"
                " forall(member(frame(P, _, L), F), print(P-L))")
        for mode in "true", "debug":
            self.assertEqual(self.output_of(program, "-g", mode, "-g", goal, "-t", "halt"),
                             "b/1-2a/0-1")


class RandomProgramsTest(SidetrackTest):
    def check(self, goal: str) -> None:
        report = self.output_of(ROOT / "tests/cli/fixtures/debugging_check.pl", "-g", goal,
                                "-t", "halt")
        self.assertRegex(report, r"^[1-9]\d+ run, differing: \[\]\n$")

    def test_why_not_searches_as_prolog_does(self) -> None:
        self.check(f"check_why_not(1, {30 if SANITIZED else 350})")

    def test_watching_changes_no_answer(self) -> None:
        for strategy in "intelligent", "sidetracking":
            with self.subTest(strategy):
                self.check(f"check_watching({strategy}, 1, {50 if SANITIZED else 500})")


class KeyboardTest(SidetrackTest):
    def start(self, strategy: str) -> Terminal:
        terminal = Terminal(self.folder, "-q", "--strategy", strategy, TRANSCRIPTS / "family.pl",
                            NO_COLOR="1")
        self.addCleanup(terminal.close)
        return terminal

    def test_a_key_needs_no_enter(self) -> None:
        for strategy in MAIN_STRATEGIES:
            terminal = self.start(strategy)
            terminal.ask("trace, quadruple(3, Q).")
            for port, key in [("Call: (1) quadruple(3, Q) ? ", " "),
                              ("Call: (2) double(3, Twice) ? ", "s"),
                              ("Exit: (2) double(3, 6) ? ", "l")]:
                terminal.expect(port)
                terminal.press(key)
            terminal.expect("Q = 12.")
            terminal.expect("[debug] ?- ")

    def test_control_c_starts_the_tracer_and_aborts_it(self) -> None:
        for strategy in MAIN_STRATEGIES:
            terminal = self.start(strategy)
            terminal.ask("writeln(running-now), repeat, nb_setval(k, 1), double(1, 3).")
            terminal.expect("running-now\n")
            terminal.press(CONTROL_C)
            terminal.expect("(e)xit? ")
            terminal.press("t")
            terminal.expect(": (")
            terminal.expect(" ? ")
            terminal.press(CONTROL_C)
            terminal.ask("X is 6 * 7.")
            terminal.expect("X = 42.")
