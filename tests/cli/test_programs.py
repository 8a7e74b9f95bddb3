"""The papers' programs need the resolutions that a reference model of each strategy needs."""

import json
from typing import Any

from support import INDEXES, PROGRAMS, STRATEGIES, SidetrackTest

ANSWERS = {"map": 48, "courses": 4, "scene": 34, "queens": 92, "loop_jump": 0}

COLUMNS = ["chronological", "intelligent", "sidetracking", "circular"]
# Resolutions of main(X). None stands for a search that does not end.
TO_FIRST_ANSWER: dict[str, list[int | None]] = {
    "map": [62, 29, 17, 19],
    "courses": [60, 47, 39, 35],
    "scene": [34, 28, 23, 23],
    "queens": [86_681, 13_752, 729, 570],
    "grammars": [None, 29, 15, 16],
}
TO_EXHAUSTION: dict[str, list[int | None]] = {
    "map": [2_401, 1_345, 625, 769],
    "courses": [97, 84, 74, 62],
    "scene": [113, 101, 83, 83],
    "queens": [1_246_243, 216_576, 10_152, 8_416],
    "loop_jump": [None, 19, 8, 8],
}


class ProgramsTest(SidetrackTest):
    def runs(self, program: str, strategies: list[str], *options: str) -> list[dict[str, Any]]:
        runs: list[dict[str, Any]] = json.loads(self.output_of(
            "compare", PROGRAMS / f"{program}.pl", "-g", "main(X)", "--format=json", "--repeat=1",
            *(f"--strategy={name}" for name in strategies),
            *(f"--index={name}" for name in INDEXES), *options))
        self.assertEqual(len(runs), len(strategies) * len(INDEXES))
        return runs

    def check(self, program: str, row: list[int | None], answers: int, *options: str) -> None:
        model = {name: count for name, count in zip(COLUMNS, row) if count and name in STRATEGIES}
        if not model:
            return
        for run in self.runs(program, list(model), "--timeout=100", *options):
            with self.subTest(program=program, strategy=run["strategy"], index=run["index"]):
                self.assertEqual((run["status"], run["answers"]), ("done", answers))
                expected = model[run["strategy"]]
                if run["strategy"] == "chronological":
                    self.assertEqual(run["resolutions"], expected)
                else:
                    self.assertLessEqual(run["resolutions"], max(1.25 * expected, expected + 10))

    def test_resolutions_to_the_first_answer(self) -> None:
        for program, row in TO_FIRST_ANSWER.items():
            self.check(program, row, 1, "--first")

    def test_resolutions_to_exhaustion(self) -> None:
        for program, row in TO_EXHAUSTION.items():
            self.check(program, row, ANSWERS[program])

    def test_chronological_search_loops_where_the_others_end(self) -> None:
        for program in "grammars", "loop_jump":
            for run in self.runs(program, ["chronological"], "--first", "--timeout=0.3"):
                self.assertIn(run["status"], ["timeout", "memory"])
                self.assertEqual(run["answers"], 0)

    def test_frames_finds_each_fact_under_every_index(self) -> None:
        for index in INDEXES:
            output = self.output_of("--index", index, PROGRAMS / "frames.pl",
                                    "-g", "bench(400, 100)", "-t", "halt")
            self.assertRegex(output, r"^ms\(assert,\d+\)\nms\(topic,\d+\)\nms\(pair,\d+\)\n$")

    def test_the_experts_answer_under_every_strategy(self) -> None:
        expected = {
            "experts": "[weight(5)-49.0,fall_time(19.6)-2.0,impact_speed(10)-14.0,"
                       "square_root(81)-9.0]",
            "story": "[mary-john]",
        }
        for program, answers in expected.items():
            for strategy in STRATEGIES:
                with self.subTest(program=program, strategy=strategy):
                    output = self.output_of("--strategy", strategy, PROGRAMS / f"{program}.pl",
                                            "-g", "findall(X, main(X), L), print(L)", "-t", "halt")
                    self.assertEqual(output, answers)
