"""sidetrack experiment: its file, its results, and the ways to run it."""

import csv
import io
import json
import os
import shlex
import shutil
import signal
import subprocess
import time
import unittest
from collections.abc import Callable
from pathlib import Path
from typing import Any

from support import PROGRAMS, SANITIZED, SIDETRACK, Result, SidetrackTest, sidetrack

Record = dict[str, Any]

VERSION_1 = Path(__file__).parent / "fixtures" / "experiment_v1"
PROGRAM = """
digit(0). digit(1). digit(2). digit(3).
sum(N, A+B) :- digit(A), digit(B), N =:= A + B.
loop :- loop.
% Waits at size 3 for as long as the file `gate` is there.
gated(N) :- N =:= 3, exists_file(gate), !, open(waiting, write, Stream), close(Stream),
    repeat, \\+ exists_file(gate), !.
gated(_).
"""
SETTINGS = "version(1).\nstrategies([chronological, intelligent]).\nrepeat(1).\n"
SUMS = "benchmark(sums, 'program.pl', sum(N, Pair), [size(N, between(1, 3))]).\n"
GATED = "benchmark(gated, 'program.pl', gated(N), [size(N, between(1, 4)), timeout(100)]).\n"


def wait_until(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + 100
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError
        time.sleep(0.02)


def children_of(process: int) -> list[int]:
    text = Path(f"/proc/{process}/task/{process}/children").read_text()
    return [int(child) for child in text.split()]


def has_ended(process: int) -> bool:
    try:
        return Path(f"/proc/{process}/stat").read_text().split()[2] == "Z"
    except OSError:
        return True


class ExperimentTest(SidetrackTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("program.pl", PROGRAM)
        self.plan = self.write("plan.pl", SETTINGS + SUMS)
        self.results = self.folder / "plan.jsonl"

    def experiment(self, *options: str | Path, code: int = 0) -> Result:
        # From another folder, since no path in an experiment may depend on that.
        result = sidetrack("experiment", self.plan, *options, cwd=PROGRAMS)
        self.assertEqual(result.returncode, code, result.stdout + result.stderr)
        return result

    def report(self, *options: str | Path, code: int = 0) -> list[Record]:
        return list(json.loads(self.experiment("--format=json", *options, code=code).stdout))

    def stored(self) -> list[Record]:
        return [json.loads(line) for line in self.results.read_text().splitlines()]

    def runs_left(self) -> int:
        return len(self.experiment("--list").stdout.splitlines())

    def start(self, *options: str) -> "subprocess.Popen[bytes]":
        process = subprocess.Popen([SIDETRACK, "experiment", self.plan, *options],
                                   stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process


class RunningTest(ExperimentTest):
    def test_each_size_runs_under_each_strategy(self) -> None:
        runs = self.report()
        self.assertEqual([(run["size"], run["goal"], run["answers"]) for run in runs[::2]],
                         [(1, "sum(1, Pair)", 2), (2, "sum(2, Pair)", 3), (3, "sum(3, Pair)", 4)])
        self.assertEqual([run["strategy"] for run in runs], ["chronological", "intelligent"] * 3)
        self.assertEqual({run["agrees"] for run in runs}, {True})
        self.assertEqual(runs[0]["resolutions"], 21)

    def test_a_result_says_where_it_comes_from(self) -> None:
        self.experiment()
        for result in self.stored():
            self.assertEqual(result["version"], 1)
            self.assertEqual(f"Sidetrack {result['sidetrack']}\n", self.output_of("--version"))
            self.assertEqual(result["machine"]["host"], os.uname().nodename)
            self.assertRegex(result["program_hash"], "^[0-9a-f]{16}$")

    def test_the_table_and_csv(self) -> None:
        self.assertRegex(self.experiment().stdout, r"sums: all answers of sum\(N, Pair\)\n\nN  ")
        self.write("plan.pl", SETTINGS + "benchmark('=cmd()', [], true).")
        rows = list(csv.DictReader(io.StringIO(self.experiment("--format=csv").stdout)))
        self.assertEqual([row["benchmark"] for row in rows], ["'=cmd()"] * 2)

    def test_jobs_run_at_the_same_time(self) -> None:
        meet = ("meet(N) :- atom_concat(here, N, Mine), open(Mine, write, Stream), close(Stream),\n"
                "    repeat, exists_file(here1), exists_file(here2), !.\n")
        self.write("program.pl", meet)
        self.write("plan.pl", SETTINGS + "benchmark(meet, program, meet(N), "
                   "[size(N, [1, 2]), strategies(chronological), timeout(60)]).")
        self.assertEqual([run["status"] for run in self.report("--jobs=2")], ["done", "done"])

    def test_a_disagreement_survives_being_stored(self) -> None:
        self.write("program.pl", "main(S) :- current_prolog_flag(strategy, S).")
        self.write("plan.pl", SETTINGS + "benchmark(vain, program, main(S)).")
        self.assertEqual([run["agrees"] for run in self.report(code=1)], [True, False])
        advice = self.experiment("--report", code=1).stderr.splitlines()[-1]
        again = sidetrack(*shlex.split(advice)[1:], cwd=PROGRAMS)
        self.assertRegex(again.stderr, "Answer 1 differs:\n.*S = chronological\n.*S = intelligent")


class ResumingTest(ExperimentTest):
    def test_a_kill_halfway_loses_nothing_and_leaves_nothing_running(self) -> None:
        self.write("plan.pl", SETTINGS + GATED)
        gate = self.write("gate", "")
        process = self.start()
        wait_until((self.folder / "waiting").exists)
        (worker,) = children_of(process.pid)
        (trial,) = children_of(worker)
        process.kill()
        wait_until(lambda: has_ended(worker) and has_ended(trial))
        before = self.results.read_text()
        self.assertEqual([result["size"] for result in self.stored()], [1, 1, 2, 2])

        gate.unlink()
        self.assertEqual([run["status"] for run in self.report()], ["done"] * 8)
        self.assertTrue(self.results.read_text().startswith(before))
        self.assertEqual(len(self.stored()), 8)

    def test_a_run_that_someone_killed_is_done_again(self) -> None:
        self.write("plan.pl", SETTINGS + "strategies(chronological).\n" + GATED)
        gate = self.write("gate", "")
        process = self.start()
        wait_until((self.folder / "waiting").exists)
        os.kill(children_of(children_of(process.pid)[0])[0], signal.SIGTERM)
        self.assertEqual(process.wait(100), 0)
        gate.unlink()
        self.assertEqual(self.runs_left(), 1)
        self.assertEqual([run["status"] for run in self.report()], ["done"] * 4)

    def test_a_line_may_be_torn_anywhere(self) -> None:
        self.write("plan.pl", SETTINGS + "benchmark('größe', program, sum(1, Pair)).")
        self.experiment()
        first, second = self.results.read_bytes().splitlines(keepends=True)
        for length in 1, second.index("ö".encode()) + 1, len(second) - 3:
            with self.subTest(length=length):
                self.write("plan.jsonl", first + second[:length])
                self.assertIn("plan.jsonl:2: ignoring", self.experiment().stderr)
                self.assertEqual(self.results.read_bytes().splitlines()[:2],
                                 [first.strip(), second[:length]])
                self.assertEqual(self.runs_left(), 0)

    def test_a_last_line_without_its_newline_counts(self) -> None:
        self.experiment()
        self.write("plan.jsonl", "\n".join(self.results.read_text().splitlines()[:4]))
        self.experiment()
        self.assertEqual(len(self.stored()), 6)

    def test_a_changed_program_runs_again_and_its_old_results_wait_for_it(self) -> None:
        self.write("program.pl", ":- include(rest).\n")
        self.write("rest.pl", PROGRAM)
        self.experiment()
        self.write("rest.pl", "sum(_, none).")
        self.assertIn("The program of sums has changed", self.experiment().stderr)
        self.assertEqual({run["answers"] for run in self.report()}, {1})
        self.write("rest.pl", PROGRAM)
        self.assertEqual(self.report()[0]["answers"], 2)
        self.assertEqual(len(self.stored()), 12)

    def test_only_what_could_now_end_differently_runs_again(self) -> None:
        loop = "benchmark(loop, program, loop, [strategies(chronological)]).\n"
        self.write("plan.pl", SETTINGS + SUMS + "timeout(0.2).\n" + loop)
        self.experiment()
        renamed = SUMS.replace("sums", "renamed")
        for limit, left in (0.1, 0), (0.2, 0), (30, 1):
            self.write("plan.pl", SETTINGS + f"timeout({limit}).\n" + renamed + loop)
            self.assertEqual(self.runs_left(), left)
        self.write("plan.pl", SETTINGS + "repeat(2).\n" + SUMS)
        self.assertEqual(self.runs_left(), 6)

    def test_files_as_other_editors_save_them(self) -> None:
        expected = self.report()
        half = "".join(self.results.read_text().splitlines(keepends=True)[:3])
        for encoding in "utf-8-sig", "utf-16":
            with self.subTest(encoding):
                for name, text in {"plan.pl": SETTINGS + SUMS, "program.pl": PROGRAM,
                                   "plan.jsonl": half}.items():
                    self.write(name, text.replace("\n", "\r\n").encode(encoding))
                self.assertEqual(self.runs_left(), 3)
                self.assertEqual(self.report()[:3], expected[:3])
                self.assertEqual(len(self.results.read_text(encoding).splitlines()), 6)
                self.assertEqual(self.runs_left(), 0)

    def test_two_writers(self) -> None:
        processes = [self.start("--jobs=3"), self.start("--jobs=3")]
        self.assertEqual([process.wait(100) for process in processes], [0, 0])
        self.assertEqual(len({(run["size"], run["strategy"]) for run in self.stored()}), 6)
        self.assertEqual(len(self.report()), 6)


class ClusterTest(ExperimentTest):
    def test_gnu_parallel(self) -> None:
        awkward = r"""benchmark('it''s $HOME', program, X = '`a\n\\ {} "é"'''(_))."""
        self.write("plan.pl", SETTINGS + SUMS + awkward)
        commands = self.experiment("--list").stdout
        self.assertFalse(self.results.exists())
        part = self.write("part.jsonl", subprocess.run(
            ["parallel", "--jobs=2"], input=commands.encode(), stdout=subprocess.PIPE, check=True,
            timeout=120, env={**os.environ, "PARALLEL_HOME": str(self.folder)}).stdout)
        runs = self.report("--merge", part)
        self.assertEqual([run["answers"] for run in runs], [2, 2, 3, 3, 4, 4, 1, 1])
        self.assertEqual(runs[-1]["benchmark"], "it's $HOME")
        self.assertEqual(self.runs_left(), 0)

    def run_command(self, command: str) -> Result:
        return subprocess.run(["sh"], input=command, capture_output=True, text=True, timeout=120)

    def test_an_array_of_jobs_of_which_some_were_lost(self) -> None:
        commands = self.experiment("--list").stdout.splitlines()
        lines = [self.run_command(command).stdout for command in commands[:4]]
        parts = [self.write("whole", lines[0]), self.write("empty", ""),
                 self.write("torn", lines[1][:99]),
                 self.write("joined", lines[1][:99] + lines[2].strip() + lines[3])]
        for added in 3, 0:
            told = self.experiment("--merge", *parts).stderr
            self.assertIn(f"Added {added} runs", told)
            self.assertIn("Still to do: 3 runs", told)
        self.assertEqual(self.experiment("--list").stdout.splitlines(),
                         [commands[1], *commands[4:]])

    def test_a_command_refuses_a_program_that_has_changed(self) -> None:
        command = self.experiment("--list").stdout.splitlines()[0]
        self.write("program.pl", PROGRAM + "more.")
        result = self.run_command(command)
        self.assertEqual((result.returncode, result.stdout), (2, ""))
        self.assertIn("has changed", result.stderr)


class FormatTest(ExperimentTest):
    def use_version_1(self) -> None:
        shutil.copytree(VERSION_1, self.folder / "old")
        self.plan = self.folder / "old" / "experiment.pl"
        self.results = self.plan.with_suffix(".jsonl")

    def test_version_1_opens_and_is_complete(self) -> None:
        self.use_version_1()
        runs = self.report()
        self.assertEqual(self.results.read_bytes(), (VERSION_1 / "experiment.jsonl").read_bytes())
        self.assertEqual([run["answers"] for run in runs[:9]], [2] * 3 + [3] * 3 + [2] * 3)
        self.assertEqual([run["status"] for run in runs[15:]],
                         ["done", "timeout", "memory", "error"])

    def test_new_runs_agree_with_those_of_version_1(self) -> None:
        self.use_version_1()
        lines = self.results.read_text().splitlines(keepends=True)
        self.results.write_text("".join(line for line in lines if '"chronological"' in line))
        self.assertEqual([run["agrees"] for run in self.report()[:9]], [True] * 9)

    def test_newer_versions_are_refused_and_left_alone(self) -> None:
        newer = '{"version":2,"runs":[]}\n'
        part = self.write("part", newer)
        self.assertRegex(self.experiment("--merge", part, code=2).stderr, "part:1: .*newer")
        self.write("plan.jsonl", newer)
        self.assertRegex(self.experiment(code=2).stderr, "plan.jsonl:1: .*version 2")
        self.assertEqual(self.results.read_text(), newer)
        self.write("plan.pl", "version(2).\nnew { syntax")
        self.assertRegex(self.experiment(code=2).stderr, "plan.pl:1: .*version 2.*newer Sidetrack")

    def test_fields_that_are_not_known_are_kept(self) -> None:
        self.experiment("--results", self.folder / "part")
        first = json.loads((self.folder / "part").read_text().splitlines()[0])
        self.experiment("--merge", self.write("part", json.dumps({**first, "joules": 3})))
        self.assertEqual(self.stored()[0]["joules"], 3)

    def test_a_mistake_is_named_with_its_line(self) -> None:
        mistakes = {
            "benchmark(a, program, true": "plan.pl:4",
            "benchmark(a, absent, true).": "plan.pl:4: there is no file .*absent",
            "benchmark(a, program, 3).": "plan.pl:4: expected a goal, but found 3",
            "benchmark(a, program, p(N), [size(M, [1])]).": "variable of the goal.* M",
            "benchmark(a, program, p(N), [size(N, [1.5])]).": "whole number.* 1.5",
            "benchmark(a, program, p(N), [size(N, between(1, 999999999))]).": "at most",
            "benchmark(a, program, p, [frist]).": "first.* but found frist",
            "strategies([best]).": "plan.pl:4: 'best' is not a strategy",
            "timeout(0).": "plan.pl:4: expected a positive",
            ":- halt.": "plan.pl:4: expected benchmark",
            SUMS + SUMS: "plan.pl:5: there is already",
            SUMS + "first.": "plan.pl:5: a setting holds for the benchmarks after it",
            "": "no benchmark",
        }
        for text, saying in mistakes.items():
            with self.subTest(text):
                self.write("plan.pl", SETTINGS + text)
                self.assertRegex(self.experiment(code=2).stderr, saying)
        self.write("plan.pl", PROGRAM)
        self.assertIn("begins with version(1)", self.experiment(code=2).stderr)
        self.assertFalse(self.results.exists())

    def test_no_output_replaces_an_input(self) -> None:
        notes = self.write("notes.txt", "precious\n")
        for option, file in [("--results", notes), ("--results", self.plan), ("--html", self.plan),
                             ("--html", self.folder / "program.pl"), ("--html", self.results)]:
            with self.subTest(option=option, file=file):
                self.assertIn(file.name, self.experiment(option, file, code=2).stderr)
        self.assertEqual(notes.read_text(), "precious\n")
        self.assertEqual(self.plan.read_text(), SETTINGS + SUMS)


class PapersTest(ExperimentTest):
    @unittest.skipIf(SANITIZED, "it takes minutes, and adds only more runs")
    def test_the_comparisons_of_the_papers_agree(self) -> None:
        self.plan = PROGRAMS / "experiments" / "papers.pl"
        result = sidetrack("experiment", self.plan, "--results", self.results, "--format=json",
                           "--jobs=2", timeout=800)
        self.assertEqual(result.returncode, 0, result.stderr)
        runs = json.loads(result.stdout)
        self.assertNotIn("error", {run["status"] for run in runs})
        work = {run["strategy"]: run["resolutions"] for run in runs if run["benchmark"] == "map"}
        self.assertEqual(work["chronological"], 62)
        self.assertLess(work["sidetracking"], work["intelligent"])
