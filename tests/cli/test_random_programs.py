"""The strategies keep their promise on random programs, and the tester would notice if not."""

import re
import shutil
import subprocess
import unittest

from support import ROOT, SANITIZED, SidetrackTest

FOLDER = ROOT / "tests" / "random"
SCALE = 10 if SANITIZED else 1


class RandomProgramsTest(SidetrackTest):
    def run_tester(self, goal: str) -> str:
        return self.output_of(FOLDER / "tester.pl", "-g", goal, "-t", "halt")

    def check(self, kind: str, programs: int) -> None:
        report = self.run_tester(f"check({kind}, 1, {programs})")
        run, _, jumped, delayed, failed = map(int, re.findall(r"\d+", report))
        self.assertEqual(failed, 0)
        self.assertGreater(run, programs * 0.6)
        self.assertGreater(jumped, run * 0.4)
        self.assertGreater(delayed, run * 0.5)

    def test_answers_and_output_come_in_the_same_order(self) -> None:
        self.check("any", 3000 // SCALE)

    def test_logical_programs_have_the_same_answers(self) -> None:
        self.check("logical", 400 // SCALE)

    @unittest.skipIf(SANITIZED, "it takes thousands of programs")
    def test_each_soundness_rule_is_needed(self) -> None:
        rules = self.run_tester("'$soundness_rules'(Rules), maplist(writeln, Rules)").split()
        self.assertIn("tags_travel", rules)
        for rule in rules:
            with self.subTest(rule):
                self.assertIn("fails", self.run_tester(f"teeth({rule}, 50000)"))

    @unittest.skipUnless(shutil.which("swipl"), "SWI-Prolog is not installed")
    def test_chronological_search_agrees_with_another_system(self) -> None:
        result = subprocess.run(
            ["swipl", "--traditional", "-g", "check_runs", "-t", "halt", FOLDER / "oracle.pl"],
            input=self.run_tester(f"export_runs(1, {1500 // SCALE})"), capture_output=True,
            text=True, timeout=120)
        self.assertRegex(result.stdout, r"^[1-9]\d+ agree, 0 differ\n$")
