"""What the synthesis of Goto's paper on DURAL saves."""

from .bench import Bench, at_least
from .systems import BENCHMARKS, PROGRAMS, require_same_result, sidetrack

FILES = [BENCHMARKS / "timing.pl", PROGRAMS / "dural" / "example01.dural"]


def dural(bench: Bench) -> None:
    """Addition in DURAL: the relation, and the function that INDS derives from it."""
    number = bench.scaled(1_000_000)
    add = f"measured(run, 'ADD'({number}, 3, Sum)), write(Sum)"
    relation, derived = bench.in_turns(*(sidetrack(FILES, goal) for goal in (
        add, f"use_module(library(dural)), dural('-(INDS ADD)'), {add}")))
    require_same_result({"the relation": relation, "the function": derived})
    bench.row(f"{number:,} + 3", "relation", "function", "ratio")
    bench.ratio_row("time", relation.seconds["run"], derived.seconds["run"], at_least(2))
    bench.ratio_row("peak memory", relation.peak_bytes, derived.peak_bytes, at_least(1),
                    is_memory=True)
