"""The programs that show off the strategies do so, and the manual's module is the real one."""

import json
import unittest

from support import PROGRAMS, ROOT, SidetrackTest

KEEP_ORDER = ["chronological", "intelligent", "sidetracking", "sidetracking+intelligent"]


class StrategyProgramsTest(SidetrackTest):
    def resolutions(self, program: str, goal: str, *options: str) -> list[int]:
        """Under each strategy that keeps the order, all of which must agree on some answer."""
        runs = json.loads(self.output_of(
            "compare", PROGRAMS / f"{program}.pl", "-g", goal, "--format=json", "--repeat=1",
            "--timeout=100", *(f"--strategy={name}" for name in KEEP_ORDER), *options))
        for run in runs:
            self.assertEqual((run["status"], run["agrees"]), ("done", True), run)
            self.assertGreater(run["answers"], 0)
        return [run["resolutions"] for run in runs]

    def printed(self, program: str, strategy: str, goal: str) -> str:
        return self.output_of("--strategy", strategy, PROGRAMS / f"{program}.pl", "-g", goal,
                              "-t", "halt")

    def test_blame_shortens_the_permutation_sort(self) -> None:
        self.assertEqual(self.printed("permutation_sort", "intelligent", "main(S), write(S)"),
                         "[1,2,3,4,5,6,7,8]")
        self.assertLess(self.resolutions("permutation_sort", "main(S)")[1] * 1.5,
                        self.resolutions("permutation_sort", "unadvised(S)")[1])

    def test_provided_turns_the_grandparent_query_round(self) -> None:
        self.assertEqual(self.printed("grandparent", "sidetracking", "forall(main(X), write(X))"),
                         "gushalivy")
        self.assertLess(self.resolutions("grandparent", "main(X)")[2] * 2,
                        self.resolutions("grandparent", "plain_grandparent(X, ada)")[0])

    def test_the_sieve_prints_primes_from_an_endless_list(self) -> None:
        primes = [n for n in range(2, 542) if all(n % d for d in range(2, n))]
        for strategy in KEEP_ORDER:
            self.assertEqual(self.printed("sieve", strategy, "primes(100)").split(),
                             [str(prime) for prime in primes])

    def test_the_combination_beats_either_alone(self) -> None:
        _, intelligent, sidetracking, both = self.resolutions("both", "main(P)", "--first")
        self.assertLess(both * 2, min(intelligent, sidetracking))

    def test_the_larger_programs_need_fewer_resolutions(self) -> None:
        for program, goal, *options in [
                ("large_map", "colouring(15, C)", "--first"),
                ("join", "fill(10000), local_purchase(C, P)"),
                ("cryptarithm", "puzzle(10, S)"),
                ("timetable", "timetable(6, L)", "--first"),
                ("diagnosis", "diagnosis(2, S)", "--first")]:
            with self.subTest(program):
                plain, *others = self.resolutions(program, goal, *options)
                self.assertLess(max(others), plain)

    def test_the_larger_programs_are_solved_at_full_size(self) -> None:
        for program in "large_map", "join", "cryptarithm", "timetable", "diagnosis":
            for strategy in "intelligent", "sidetracking+intelligent":
                with self.subTest(program=program, strategy=strategy):
                    output = self.printed(program, strategy, "main(X), ground(X), write(ok)")
                    self.assertEqual(output, "ok")


class ManualTest(unittest.TestCase):
    def test_the_worked_module_is_the_one_that_is_compiled(self) -> None:
        module = (ROOT / "strategies" / "shuffled" / "shuffled.hpp").read_text()
        self.assertIn(f"```cpp\n{module}```", (ROOT / "docs" / "writing-a-strategy.md").read_text())
