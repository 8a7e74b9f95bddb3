"""The suites on the classic benchmarks, which are read from Debian's gprolog-doc at run time."""

import math
import re
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import geometric_mean

from .bench import Bench, at_least, at_most, ratio_text, size_text, time_text
from .systems import (BENCHMARKS, Command, Failure, Sample, gprolog, require_same_result, sample,
                      sidetrack, swipl)

EXAMPLES = Path("/usr/share/doc/gprolog-doc/examples/ExamplesPl")
GOAL = "driver_main"
QUICK_SECONDS = 0.04
TIMED_SECONDS = 0.15
HELPED = 0.8  # A strategy that takes less than this share of the time has found work to skip.


@dataclass(frozen=True)
class Classic:
    name: str
    show_result: str = "benchmark(true)"
    edits: tuple[tuple[str, str], ...] = ()  # Regular expressions and their replacements.
    swipl_options: tuple[str, ...] = ()


# Those of the package's own list, PROGS.
CLASSICS = [
    Classic("boyer"),
    Classic("browse"),
    Classic("cal"),
    # SWI-Prolog would compile the call of the program's string/1 as its own type test, and then
    # parse nothing.
    Classic("chat_parser", edits=((r"\bstring\(", "question("),),
            show_result="\\+ (question(Q), determinate_say(Q, _), write(Q), nl, fail)"),
    Classic("crypt"),
    Classic("ham"),
    Classic("meta_qsort"),
    Classic("nand"),
    # It calls append/3, which GNU Prolog has in C, where it means the my_append/3 that it defines.
    # Its own result is a timing.
    Classic("nrev", edits=((r"\bappend\(", "my_append("),),
            show_result="nrev([a, b, c, d], Reversed), write(Reversed)"),
    Classic("poly_10", show_result="test_poly(P), poly_exp(10, P, Power), write(Power)"),
    Classic("queens"),
    Classic("queensn"),
    # It relies on the list constructor being '.'/2.
    Classic("reducer", swipl_options=("--traditional",)),
    Classic("sendmore"),
    Classic("tak"),
    Classic("zebra"),
]


def prepare(bench: Bench, classic: Classic) -> Path:
    """Writes the program and its driver to one scratch file."""
    try:
        text = (EXAMPLES / f"{classic.name}.pl").read_text(encoding="latin-1")
    except OSError as error:
        raise Failure(f"{error}; it comes with Debian's gprolog-doc") from error
    for pattern, replacement in classic.edits:
        text = re.sub(pattern, replacement, text)
    file = bench.folder / f"{classic.name}.pl"
    file.write_text(text.replace(":- include(common).", "")
                    + (BENCHMARKS / "classic_driver.pl").read_text()
                    + f"driver_show_result :- {classic.show_result}.\n", encoding="utf-8")
    return file


def iterations(bench: Bench, command: Command) -> int:
    """A count of iterations that is long enough to time."""
    wanted = QUICK_SECONDS if bench.quick else TIMED_SECONDS
    count = 1
    while True:
        trial = sample(command, f"{count}.\n")
        if "run" not in trial.seconds:
            raise Failure(f"{command[0]} prints no time, but {trial.result[-300:]!r}")
        if trial.seconds["run"] >= wanted:
            return count
        count = math.ceil(1.2 * count * wanted / max(trial.seconds["run"], 0.002))


def measure(bench: Bench, commands: dict[str, Command]) -> list[Sample]:
    """A sample for each command, with the time of one iteration."""
    counts = [iterations(bench, command) for command in commands.values()]
    samples = bench.in_turns(*commands.values(), inputs=[f"{count}.\n" for count in counts])
    require_same_result(dict(zip(commands, samples)))
    return [replace(each, seconds={"run": each.seconds["run"] / count})
            for each, count in zip(samples, counts)]


def chosen(bench: Bench) -> list[Classic]:
    return [classic for classic in CLASSICS if bench.wants(classic.name)]


def mean_label(count: int) -> str:
    return "geometric mean" + ("" if count == len(CLASSICS) else f" of {count}")


def classics(bench: Bench) -> None:
    """The classic programs: time per iteration, and Sidetrack's speed against the others'."""
    bench.row("", "sidetrack", "swipl -O", "gplc", "vs swipl", "vs gplc")
    against_swipl, against_gplc = [], []
    for classic in chosen(bench):
        with bench.attempt(classic.name):
            file = prepare(bench, classic)
            samples = measure(bench, {"sidetrack": sidetrack([file], GOAL),
                                      "swipl": swipl([file], GOAL, classic.swipl_options),
                                      "gplc": gprolog(file, GOAL)})
            ours, swi, gnu = (each.seconds["run"] for each in samples)
            against_swipl.append(swi / ours)
            against_gplc.append(gnu / ours)
            bench.row(classic.name, *map(time_text, (ours, swi, gnu)),
                      ratio_text(swi / ours), ratio_text(gnu / ours))
    if against_swipl:
        mean, worst = geometric_mean(against_swipl), min(against_swipl)
        bench.row(mean_label(len(against_swipl)), "", "", "", ratio_text(mean),
                  ratio_text(geometric_mean(against_gplc)),
                  note=f"vs swipl {at_least(2.5).verdict(mean)}")
        bench.row("worst", "", "", "", ratio_text(worst), ratio_text(min(against_gplc)),
                  note=f"vs swipl {at_least(1).verdict(worst)}")


def overheads(bench: Bench) -> None:
    """The classic programs under the strategies: time and memory against chronological."""
    targets = {"intelligent time": at_most(2), "intelligent memory": at_most(2),
               "sidetracking time": at_most(3), "sidetracking memory": None}
    strategies = ["chronological", "intelligent", "sidetracking"]
    bench.row("", *(cell for strategy in strategies for cell in (strategy, "")))
    bench.row("", *["time", "memory"] * len(strategies))
    rows = []
    for classic in chosen(bench):
        with bench.attempt(classic.name):
            file = prepare(bench, classic)
            plain, *others = measure(bench, {strategy: sidetrack([file], GOAL, strategy)
                                             for strategy in strategies})
            rows.append([ratio for other in others
                         for ratio in (other.seconds["run"] / plain.seconds["run"],
                                       other.peak_bytes / plain.peak_bytes)])
            bench.row(classic.name, time_text(plain.seconds["run"]), size_text(plain.peak_bytes),
                      *map(ratio_text, rows[-1]))
    if rows:
        means = [geometric_mean(column) for column in zip(*rows)]
        bench.row(mean_label(len(rows)), "", "", *map(ratio_text, means))
        # Where a strategy skips most of the work, the ratio says nothing of what it costs.
        for column, (label, target) in enumerate(targets.items()):
            unhelped = [row[column] for row in rows if row[column - column % 2] > HELPED]
            if target and unhelped:
                mean = geometric_mean(unhelped)
                bench.row(label, ratio_text(mean),
                          note=f"{target.verdict(mean)}, on the {len(unhelped)} it does not help")
