"""Random BSL programs give the same solutions in the same order, however they are run.

To try more of them, set BSL_SEEDS to a range such as 100-200.
"""

import os
import subprocess
import unittest
from itertools import islice

from bsl_generator import random_program
from support import SIDETRACK, SidetrackTest

FIRST, LAST = map(int, os.environ.get("BSL_SEEDS", "1-3").split("-"))
ORDERED_STRATEGIES = ["intelligent", "sidetracking", "sidetracking+intelligent"]
MOST_SOLUTIONS = 5000  # A few programs have millions.


class RandomPrograms(SidetrackTest):
    def solutions(self, seed: int, *options: str) -> list[str]:
        file = self.write("random.bsl", random_program(seed, cases=6))
        with subprocess.Popen([SIDETRACK, "bsl", file, "--seed", str(seed), *options], text=True,
                              env={**os.environ, "CFLAGS": f"-O{seed % 3}"},
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
            assert process.stdout is not None
            lines = list(islice(process.stdout, MOST_SOLUTIONS))
        if len(lines) < MOST_SOLUTIONS:
            self.assertEqual(process.returncode, 0 if lines else 1)
        return lines

    def test_back_ends_agree(self) -> None:
        for seed in range(FIRST, LAST + 1):
            with self.subTest(seed=seed):
                expected = self.solutions(seed)
                strategy = ORDERED_STRATEGIES[seed % len(ORDERED_STRATEGIES)]
                self.assertEqual(self.solutions(seed, "--strategy", strategy), expected)
                self.assertEqual(self.solutions(seed, "--native"), expected)
                # Counting takes other paths through the compiler than printing does.
                if len(expected) < MOST_SOLUTIONS:
                    self.assertEqual(self.solutions(seed, "--native", "--count"),
                                     [f"{len(expected)}\n"])


if __name__ == "__main__":
    unittest.main()
