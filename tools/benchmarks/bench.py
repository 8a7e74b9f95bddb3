"""What a suite works with: how thorough to be, where to put files, and how to print its rows."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from textwrap import indent

from .systems import Command, Failure, Sample, sample

LONG_RUN_SECONDS = 3
LABEL_WIDTH = 22
CELL_WIDTH = 14


@dataclass(frozen=True)
class Target:
    bound: float
    is_minimum: bool

    def verdict(self, ratio: float) -> str:
        is_met = ratio >= self.bound if self.is_minimum else ratio <= self.bound
        side = "least" if self.is_minimum else "most"
        return f"at {side} {self.bound:g}x: {'met' if is_met else 'MISSED'}"


def at_least(bound: float) -> Target:
    return Target(bound, is_minimum=True)


def at_most(bound: float) -> Target:
    return Target(bound, is_minimum=False)


def time_text(seconds: float) -> str:
    for unit, scale in ("s", 1.0), ("ms", 1e-3), ("us", 1e-6):
        if seconds >= scale:
            return f"{seconds / scale:.2f} {unit}"
    return f"{seconds * 1e9:.0f} ns"


def size_text(size: float) -> str:
    return f"{size / 2**20:.1f} MB"


def ratio_text(ratio: float) -> str:
    return f"{ratio:.2f}x"


@dataclass
class Bench:
    folder: Path
    quick: bool
    only: Sequence[str] = ()
    failures: int = 0

    def wants(self, program: str) -> bool:
        return not self.only or program in self.only

    def scaled(self, size: int) -> int:
        return size // 10 if self.quick else size

    def best(self, command: Command, stdin: str = "", first: Sample | None = None) -> Sample:
        """The least of each figure over a few runs, since noise only ever adds."""
        samples = [first or sample(command, stdin)]
        if not self.quick and samples[0].seconds["process"] < LONG_RUN_SECONDS:
            samples += [sample(command, stdin) for _ in range(2)]
        seconds = {name: min(each.seconds[name] for each in samples) for name in samples[0].seconds}
        return Sample(seconds, min(each.peak_bytes for each in samples), samples[0].result)

    def row(self, label: str, *cells: str, note: str = "") -> None:
        line = label.ljust(LABEL_WIDTH) + "".join(cell.rjust(CELL_WIDTH) for cell in cells)
        print(f"{line}  {note}".rstrip(), flush=True)

    def ratio_row(self, label: str, over: float, under: float, target: Target,
                  is_memory: bool = False) -> None:
        """Two figures, the first divided by the second, and what that ratio should be."""
        cells = map(size_text if is_memory else time_text, (over, under))
        if min(over, under) <= 0:
            self.row(label, *cells, "-", note="too short to measure")
        else:
            self.row(label, *cells, ratio_text(over / under), note=target.verdict(over / under))

    @contextmanager
    def attempt(self, label: str) -> Iterator[None]:
        """Turns a Failure into a row, so that the other programs still run."""
        try:
            yield
        except Failure as failure:
            self.failures += 1
            self.row(label, "FAILED")
            print(indent(str(failure), "    "), flush=True)
