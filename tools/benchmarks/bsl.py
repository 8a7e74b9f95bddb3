"""The table of Ebcioglu's paper on BSL, and the time that a chorale takes."""

import os
import shlex

from .bench import Bench, at_most, ratio_text, time_text
from .systems import (BENCHMARKS, PROGRAMS, ROOT, Failure, execute, require_same_result, sidetrack,
                      swipl)

SIDETRACK = str(ROOT / "build" / "sidetrack")
PROLOG_FILES = [BENCHMARKS / "timing.pl", BENCHMARKS / "bsl" / "searches.pl"]
SEARCHES = ["debruijn", "triangle", "permute", "queens", "dslalpha"]


def search(bench: Bench, name: str) -> None:
    rounds = bench.scaled(100_000)
    defines = [f"-DROUNDS={rounds}"] if name == "dslalpha" else []
    goal = f"count(dslalpha({rounds}, _))" if name == "dslalpha" else f"count({name}(_))"
    native, plain = str(bench.folder / f"{name}_bsl"), str(bench.folder / f"{name}_c")
    execute([SIDETRACK, "bsl", str(PROGRAMS / "bsl" / f"{name}.bsl"), "--count", *defines,
             "--output", native])
    compiler = shlex.split(f"{os.environ.get('CC') or 'cc'} {os.environ.get('CFLAGS') or '-O2'}")
    execute([*compiler, *defines, "-o", plain, str(BENCHMARKS / "bsl" / f"{name}.c")])

    theirs, ours = bench.in_turns(swipl(PROLOG_FILES, goal), sidetrack(PROLOG_FILES, goal))
    require_same_result({"swipl": theirs, "sidetrack": ours})
    for executable in native, plain:
        if (count := execute([executable])[0]) != ours.result:
            raise Failure(f"{executable} counts {count!r}, and Prolog {ours.result!r}")
    bsl_seconds, c_seconds = bench.least_seconds([native], [plain])
    times = theirs.seconds["run"], ours.seconds["run"], bsl_seconds, c_seconds
    ratio = bsl_seconds / c_seconds
    bench.row(name, *map(time_text, times), ratio_text(ratio), note=at_most(1.3).verdict(ratio))


def bsl(bench: Bench) -> None:
    """Five searches in Prolog, native BSL and C; and a chorale, its compilation included."""
    bench.row("", "swipl -O", "sidetrack", "native BSL", "C", "BSL / C")
    for name in SEARCHES:
        with bench.attempt(name):
            search(bench, name)

    folder = PROGRAMS / "bsl" / "chorale"
    command = [SIDETRACK, str(folder / "harmonise.pl"), "--", str(folder / "old_hundredth.txt"),
               "--native"]
    bench.row("", "native BSL", "limit", "ratio")
    [chorale] = bench.in_turns(command)
    bench.ratio_row("chorale, 32 chords", chorale.seconds["process"], 1, at_most(1))
