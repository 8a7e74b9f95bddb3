"""The list of suites, and the smaller ones. A suite is a function whose docstring is its title."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from .bench import Bench, at_least, at_most
from .bsl import bsl
from .classics import classics, overheads
from .dural import dural
from .systems import BENCHMARKS, PROGRAMS, Sample, require_same_result, sidetrack, swipl

TIMING = BENCHMARKS / "timing.pl"
WORKLOAD_FILES = [TIMING, BENCHMARKS / "workloads.pl"]

# How much longer ten times the size may take, with room for the caches.
LINEAR, LOG_LINEAR, QUADRATIC = 15, 20, 150


@dataclass(frozen=True)
class Workload:
    name: str  # A predicate of workloads.pl.
    size: int
    growth: int


WORKLOADS = [
    Workload("database", 50_000, LINEAR),
    Workload("queue", 100_000, LINEAR),
    Workload("solutions", 100_000, LINEAR),
    Workload("groups", 100_000, LOG_LINEAR),
    Workload("sorting", 100_000, LOG_LINEAR),
    Workload("text", 30_000, LINEAR),
    Workload("exceptions", 200_000, LINEAR),
    Workload("meta_calls", 100_000, LINEAR),
    Workload("big_integers", 10_000, QUADRATIC),
    Workload("live_heap", 200_000, LINEAR),
]


def side_by_side(bench: Bench, files: Sequence[Path], goal: str) -> tuple[Sample, Sample]:
    """SWI-Prolog's sample and Sidetrack's."""
    theirs, ours = bench.in_turns(swipl(files, goal), sidetrack(files, goal))
    require_same_result({"swipl": theirs, "sidetrack": ours})
    return theirs, ours


def startup(bench: Bench) -> None:
    """Starting and halting, library included."""
    theirs, ours = bench.least_seconds(swipl([], "true"), sidetrack([], "true"))
    bench.row("", "swipl -O", "sidetrack", "ratio")
    bench.ratio_row("start-up", theirs, ours, at_least(3))


def loading(bench: Bench) -> None:
    """Consulting a large file of facts, start-up included."""
    count = bench.scaled(160_000)
    file = bench.folder / "facts.pl"
    file.write_text("".join(
        f"entry({n}, name_{n * 7919 % 50021}, 'Place {n % 997}', date({1900 + n % 120}, "
        f"{1 + n % 12}), [tag_{n % 13}, {n % 101}.5]).\n" for n in range(count)))
    goal = f"entry({count - 1}, A, B, C, D), writeq([A, B, C, D])"
    theirs, ours = side_by_side(bench, [file], goal)
    bench.row("", "swipl -O", "sidetrack", "ratio")
    bench.ratio_row(f"{count:,} facts", theirs.seconds["process"], ours.seconds["process"],
                    at_least(3))


def queens(bench: Bench) -> None:
    """All solutions of programs/queens.pl, which generates and tests."""
    size = 8 if bench.quick else 10
    files = [TIMING, PROGRAMS / "queens.pl", BENCHMARKS / "all_queens.pl"]
    goal = f"all_queens({size})"
    bench.row(f"N = {size}", "swipl -O", "sidetrack", "ratio")
    targets = {"intelligent": at_least(10), "sidetracking": at_least(50)}
    theirs, *samples = bench.in_turns(swipl(files, goal),
                                      *(sidetrack(files, goal, strategy) for strategy in targets))
    for (strategy, target), ours in zip(targets.items(), samples):
        require_same_result({"swipl": theirs, strategy: ours})
        bench.ratio_row(strategy, theirs.seconds["run"], ours.seconds["run"], target)


def waiting(bench: Bench) -> None:
    """The cost of a step of sidetracking, with many and with few goals waiting."""
    steps, many, few = bench.scaled(10_000_000), bench.scaled(100_000), 1_000
    files = [TIMING, BENCHMARKS / "waiting_goals.pl"]
    crowded, sparse = bench.in_turns(*(sidetrack(files, f"step_cost({goals}, {steps})")
                                       for goals in (many, few)))
    bench.row("goals waiting", f"{many:,}", f"{few:,}", "ratio")
    bench.ratio_row("one step", crowded.seconds["run"] / steps, sparse.seconds["run"] / steps,
                    at_most(1.5))


def frames(bench: Bench) -> None:
    """programs/frames.pl: many facts that differ only deep inside."""
    facts, lookups = bench.scaled(1_000_000), bench.scaled(20_000)
    files = [TIMING, PROGRAMS / "frames.pl", BENCHMARKS / "warm_lookups.pl"]
    theirs, ours = side_by_side(bench, files, f"bench({facts}, {lookups})")
    bench.row(f"{facts:,} facts", "swipl -O", "sidetrack", "ratio")
    for name, target in ("assert", at_least(1)), ("topic", at_least(3)), ("pair", at_least(3)):
        bench.ratio_row(name, theirs.seconds[name], ours.seconds[name], target)
    bench.ratio_row("peak memory", theirs.peak_bytes, ours.peak_bytes, at_least(1), is_memory=True)

    turns = 10 * lookups
    large, small = bench.in_turns(*(sidetrack(files, f"bench({n}, 100), warm_lookups({n}, {turns})")
                                    for n in (facts, facts // 10)))
    bench.row("with the index built", f"{facts:,}", f"{facts // 10:,}", "ratio")
    for kind in "topic", "pair":
        bench.ratio_row(f"one {kind} look-up", large.seconds[f"warm_{kind}"] / turns,
                        small.seconds[f"warm_{kind}"] / turns, at_most(3))


def workloads(bench: Bench) -> None:
    """What real programs do: against swipl at size 10n, and against Sidetrack itself at n."""
    bench.row("", "swipl -O", "sidetrack", "ratio")
    growths: list[tuple[Workload, Sample, Sample]] = []
    for workload in WORKLOADS:
        if not bench.wants(workload.name):
            continue
        with bench.attempt(workload.name):
            size = bench.scaled(workload.size)
            tenfold, plain = (f"workload({workload.name}, {n})" for n in (10 * size, size))
            theirs, large, small = bench.in_turns(swipl(WORKLOAD_FILES, tenfold),
                                                  sidetrack(WORKLOAD_FILES, tenfold),
                                                  sidetrack(WORKLOAD_FILES, plain))
            require_same_result({"swipl": theirs, "sidetrack": large})
            bench.ratio_row(workload.name, theirs.seconds["run"], large.seconds["run"], at_least(1))
            growths.append((workload, large, small))

    bench.row("", "10n", "n", "ratio")
    for workload, large, small in growths:
        bench.ratio_row(workload.name, large.seconds["run"], small.seconds["run"],
                        at_most(workload.growth))
        if workload.name == "queue":
            bench.ratio_row("queue, peak memory", large.peak_bytes, small.peak_bytes, at_most(1.5),
                            is_memory=True)


def weak_spots(bench: Bench) -> None:
    """Where Sidetrack is slow. These have no target."""
    files = [*WORKLOAD_FILES, BENCHMARKS / "weak_spots.pl"]
    bench.row("", "swipl -O", "sidetrack", "ratio")
    for name, size in ("errors", 300_000), ("tabling", 500), ("new_rules", 200_000):
        theirs, ours = side_by_side(bench, files, f"workload({name}, {bench.scaled(size)})")
        bench.ratio_row(name, theirs.seconds["run"], ours.seconds["run"])


SUITES: dict[str, Callable[[Bench], None]] = {
    suite.__name__: suite
    for suite in (classics, overheads, startup, loading, queens, waiting, frames, workloads,
                  weak_spots, bsl, dural)
}
