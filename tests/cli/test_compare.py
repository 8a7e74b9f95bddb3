"""sidetrack compare."""

import csv
import io
import json
import os
import pty
import signal
import subprocess
import time
from pathlib import Path
from typing import Any

from support import PROGRAMS, SIDETRACK, STRATEGIES, Result, SidetrackTest, sidetrack

MAP = PROGRAMS / "map.pl"
PLAIN = ("--strategy", "chronological")
# A program can tell these two runs apart by the flag, and so be made to disagree with itself.
TWO_INDEXES = (*PLAIN, "--index", "first", "--index", "dnet")
BY_INDEX = "main(X) :- current_prolog_flag(index, Index), answer(Index, X).\n"
LOOP = "loop :- loop.\n"


class CompareTest(SidetrackTest):
    def compare(self, program: str, goal: str, *options: str) -> Result:
        return sidetrack("compare", self.write("program.pl", program), "-g", goal, *options)

    def runs(self, program: str, goal: str, *options: str, code: int = 0) -> list[dict[str, Any]]:
        result = self.compare(program, goal, "--format", "json", *options)
        self.assertEqual(result.returncode, code, result.stdout + result.stderr)
        runs: list[dict[str, Any]] = json.loads(result.stdout)
        return runs

    def only_run(self, program: str, goal: str, *options: str) -> dict[str, Any]:
        (run,) = self.runs(program, goal, *PLAIN, *options)
        return run


class FormatTest(CompareTest):
    def test_the_table_has_a_row_for_every_strategy(self) -> None:
        table, _findings = self.output_of("compare", MAP, "-g", "main(X)").split("\n\n")
        heading, *rows = table.splitlines()
        self.assertEqual(heading.split()[:6],
                         ["strategy", "index", "status", "answers", "agrees", "resolutions"])
        cells = {row.split()[0]: row.split()[1:] for row in rows}
        for strategy in *"+".join(STRATEGIES).split("+"), "sidetracking+intelligent":
            self.assertEqual(cells[strategy][:4], ["dnet", "done", "48", "yes"])
        self.assertEqual(cells["chronological"][4], "2,401")

    def test_json_and_csv_have_the_same_fields(self) -> None:
        run = self.only_run("p(1). p(2).", "p(X)")
        self.assertLessEqual(
            {"strategy", "index", "status", "answers", "agrees", "cpu_seconds", "peak_bytes",
             "resolutions", "head_tests", "choice_points", "backtracks", "choices_skipped",
             "goals_delayed"}, set(run))
        self.assertGreater(run["peak_bytes"], 0)
        text = self.compare("p(1). p(2).", "p(X)", *PLAIN, "--format", "csv").stdout
        (row,) = csv.DictReader(io.StringIO(text))
        self.assertEqual(list(row), list(run))
        self.assertEqual((row["answers"], row["agrees"], row["message"]), ("2", "true", ""))

    def test_a_csv_cell_is_never_a_formula(self) -> None:
        program = "prolog:error_message(shout(Text)) --> ['~w'-[Text]].\n"
        for text in "=cmd()", "+1", "-1", '@a,"b"':
            result = self.compare(program, f"throw(error(shout('{text}'), _))", *PLAIN,
                                  "--format", "csv")
            (row,) = csv.DictReader(io.StringIO(result.stdout))
            self.assertEqual(row["message"], "'" + text)

    def test_the_program_neither_prints_nor_reads(self) -> None:
        program = (":- write(noise).\n"
                   "main :- write(noise), write(user_error, noise), read(end_of_file).\n")
        result = sidetrack("compare", self.write("noisy.pl", program), "-g", "main", *PLAIN,
                           "--format=json", stdin="input.\n")
        self.assertEqual(result.stderr, "")
        self.assertEqual(json.loads(result.stdout)[0]["answers"], 1)

    def test_a_syntax_error_is_shown_once(self) -> None:
        result = self.compare("p(1).\np(2 3).\n", "p(X)", *TWO_INDEXES)
        self.assertEqual(result.stderr.count("program.pl:2:"), 1)

    def test_progress_is_drawn_on_a_terminal_and_erased(self) -> None:
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        subprocess.run([SIDETRACK, "compare", "-g", "repeat, fail", *PLAIN, "--timeout", "1"],
                       stdout=subprocess.DEVNULL, stderr=terminal, check=True, timeout=60)
        os.write(terminal, b"$")
        drawn = b""
        while not drawn.endswith(b"$"):
            drawn += os.read(screen, 4096)
        self.assertIn(b"[1/1] chronological (dnet)", drawn)
        self.assertTrue(drawn.endswith(b"\r\x1b[K$"))


class MeasurementTest(CompareTest):
    def test_counters_leave_out_loading(self) -> None:
        run = self.only_run("p(1). p(2). p(3).\n:- forall(p(_), true).\n", "p(X)")
        self.assertEqual((run["answers"], run["resolutions"]), (3, 3))

    def test_first(self) -> None:
        run = self.only_run("p(1). p(2). p(3).", "p(X)", "--first")
        self.assertEqual((run["status"], run["answers"], run["resolutions"]), ("done", 1, 1))

    def test_each_repeat_starts_afresh(self) -> None:
        run = self.only_run(":- dynamic(seen/0).", "seen -> throw(stale) ; assertz(seen)",
                            "--repeat", "3")
        self.assertEqual(run["repeats"], 3)
        self.assertLessEqual(run["cpu_seconds_min"], run["cpu_seconds"])
        self.assertLessEqual(run["cpu_seconds"], run["cpu_seconds_max"])

    def test_the_goal_is_read_with_the_operators_of_the_program(self) -> None:
        self.assertEqual(self.only_run(":- op(700, xfx, likes).\na likes b.", "X likes Y.")
                         ["answers"], 1)


class MishapTest(CompareTest):
    def test_a_loop_is_a_row_and_cannot_be_caught(self) -> None:
        program = BY_INDEX + LOOP + "answer(_, 1).\nanswer(first, 2) :- catch(loop, _, true).\n"
        stopped, done = self.runs(program, "main(X)", *TWO_INDEXES, "--timeout", "1")
        self.assertEqual((stopped["status"], stopped["answers"], stopped["agrees"]),
                         ("timeout", 1, None))
        self.assertGreater(stopped["resolutions"], 100)
        self.assertEqual((done["status"], done["agrees"]), ("done", True))

    def test_without_a_timeout_each_loop_gets_less_time(self) -> None:
        runs = json.loads(self.output_of("compare", PROGRAMS / "loop_jump.pl", "-g", "main(X)",
                                         "--format=json"))
        limits = [run["timeout"] for run in runs if run["status"] == "timeout"]
        self.assertEqual((runs[0]["status"], limits[0]), ("timeout", 3))
        self.assertLess(sum(limits), 7)

    def test_without_a_timeout_a_slow_goal_still_ends(self) -> None:
        self.assertEqual(self.only_run("", "sleep(1)")["status"], "done")

    def test_a_loop_while_loading(self) -> None:
        run = self.only_run(LOOP + ":- loop.\n", "true", "--timeout", "0.3")
        self.assertEqual(run["status"], "timeout")
        self.assertIn("loading", run["message"])

    def test_running_out_of_memory_is_a_row(self) -> None:
        run = self.only_run("grow(X) :- grow(f(X, X)), atom(X).", "grow(a)", "--memory-limit=32M")
        self.assertEqual(run["status"], "memory")

    def test_errors_and_halt_are_rows(self) -> None:
        for goal, message in ("missing", "missing/0"), ("throw(up)", "up"), ("halt(3)", "halt(3)"):
            run = self.only_run("", goal)
            self.assertEqual(run["status"], "error")
            self.assertIn(message, run["message"])

    def test_a_killed_run_is_a_row(self) -> None:
        goal = "open(started, write, Stream), close(Stream), repeat, fail"
        with subprocess.Popen([SIDETRACK, "compare", "-g", goal, *PLAIN, "--format=json",
                               "--timeout=60"], cwd=self.folder, stdout=subprocess.PIPE) as process:
            while not (self.folder / "started").exists() and process.poll() is None:
                time.sleep(0.02)
            child = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text()
            os.kill(int(child), signal.SIGKILL)
            (run,) = json.loads(process.communicate()[0])
        self.assertEqual((run["status"], run["message"]), ("error", "the process died: Killed"))

    def test_bad_requests_print_no_table(self) -> None:
        requests: list[tuple[list[str], str]] = [
            (["absent.pl", "-g", "true"], "absent.pl"),
            (["-g", "main("], "cannot read the goal"),
            (["-g", " "], "empty"),
            ([], "-g is required"),
            (["-g", "true", "--strategy", "best"], "chronological"),
            (["-g", "true", "--timeout", "0"], "--timeout"),
            (["-g", "true", "--timeout", "nan"], "--timeout"),
            (["-g", "true", "--repeat", "-1"], "--repeat"),
            (["-g", "true", "--format", "xml"], "csv"),
        ]
        for arguments, saying in requests:
            with self.subTest(arguments):
                result = sidetrack("compare", *arguments)
                self.assertEqual((result.returncode, result.stdout), (2, ""))
                self.assertIn(saying, result.stderr)


class AgreementTest(CompareTest):
    def verdicts(self, answers: str, code: int, goal: str = "main(X)") -> list[bool | None]:
        runs = self.runs(BY_INDEX + answers, goal, *TWO_INDEXES, code=code)
        return [run["agrees"] for run in runs]

    def test_the_first_difference_is_shown(self) -> None:
        result = self.compare(BY_INDEX + "answer(_, same).\nanswer(Index, Index).\n", "main(X)",
                              *TWO_INDEXES)
        self.assertEqual(result.returncode, 1)
        self.assertIn(" NO ", result.stdout)
        self.assertRegex(result.stderr, r"Answer 2 differs:\n.*X = first\n.*X = dnet\n")

    def test_variants_agree(self) -> None:
        answers = "answer(first, f(A, _, A)).\nanswer(dnet, f(A, B, A)) :- length([B|_], 9), !."
        self.assertEqual(self.verdicts(answers, 0), [True, True])

    def test_sharing_matters(self) -> None:
        self.assertEqual(self.verdicts("answer(first, f(A, A)).\nanswer(dnet, f(_, _)).", 1),
                         [True, False])

    def test_cyclic_answers_agree(self) -> None:
        answers = "answer(first, X) :- X = f(X).\nanswer(dnet, X) :- length(_, 99), X = f(X)."
        self.assertEqual(self.verdicts(answers, 0), [True, True])

    def test_variables_that_begin_with_an_underscore_are_ignored(self) -> None:
        self.assertEqual(self.verdicts("answer(Index, Index).", 0, "main(_X)"), [True, True])

    def test_an_error_that_chronological_search_does_not_meet(self) -> None:
        self.assertEqual(self.verdicts("answer(dnet, _) :- throw(up).", 1), [True, False])

    def test_order_matters_only_where_it_is_promised(self) -> None:
        program = ("main(X) :- current_prolog_flag(strategy, chronological), !,\n"
                   "    member(X, [1, 2]).\n"
                   "main(X) :- member(X, [2, 1]).\n")
        cases: list[tuple[str, list[str], bool | None]] = [
            ("intelligent", [], False), ("intelligent", ["--first"], False),
            ("circular", [], True), ("circular", ["--first"], None),
        ]
        for strategy, options, verdict in cases:
            with self.subTest(strategy=strategy, options=options):
                runs = self.runs(program, "main(X)", *PLAIN, "--strategy", strategy, *options,
                                 code=int(verdict is False))
                self.assertEqual([run["agrees"] for run in runs], [True, verdict])
