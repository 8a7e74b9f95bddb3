"""Random BSL programs give the same solutions in the same order, however they are run.

To try more of them, set BSL_SEEDS to a range such as 100-200.
"""

import os
import unittest
from unittest.mock import patch

from bsl_generator import random_program
from support import SidetrackTest

FIRST, LAST = map(int, os.environ.get("BSL_SEEDS", "1-3").split("-"))
ORDERED_STRATEGIES = ["intelligent", "sidetracking", "sidetracking+intelligent"]


class RandomPrograms(SidetrackTest):
    def test_back_ends_agree(self) -> None:
        for seed in range(FIRST, LAST + 1):
            # Counting takes other paths through the compiler than printing does.
            with self.subTest(seed=seed), patch.dict(os.environ, CFLAGS=f"-O{seed % 2}"):
                file = self.write("random.bsl", random_program(seed, cases=8))
                run = ["bsl", str(file), "--seed", str(seed)]
                expected = self.output_of(*run).splitlines()
                self.assertEqual(self.output_of(*run, "--native").splitlines(), expected)
                self.assertEqual(int(self.output_of(*run, "--native", "--count")), len(expected))
                strategy = ORDERED_STRATEGIES[seed % len(ORDERED_STRATEGIES)]
                found = self.output_of(*run, "--strategy", strategy).splitlines()
                self.assertEqual(found, expected)


if __name__ == "__main__":
    unittest.main()
