"""What a suite works with: how thorough to be, where to put files, and how to print its rows."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from textwrap import indent

from .systems import Command, Failure, Sample, execute, sample

LONG_ROUND_SECONDS = 3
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


def least(samples: Sequence[Sample]) -> Sample:
    """The least of each figure, since noise only ever adds."""
    seconds = {name: min(each.seconds[name] for each in samples) for name in samples[0].seconds}
    return Sample(seconds, min(each.peak_bytes for each in samples), samples[0].result)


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

    def in_turns(self, *commands: Command, inputs: Sequence[str] = ()) -> list[Sample]:
        """The best of several runs of each. They take turns, so a busy spell hits them alike."""
        def one_round() -> list[Sample]:
            return list(map(sample, commands, inputs or [""] * len(commands)))

        rounds = [one_round()]
        is_long = sum(each.seconds["process"] for each in rounds[0]) > LONG_ROUND_SECONDS
        rounds += [one_round() for _ in range(0 if self.quick else 2 if is_long else 6)]
        return [least(samples) for samples in zip(*rounds)]

    def least_seconds(self, *commands: Command) -> list[float]:
        """The same for whole processes that take only milliseconds."""
        rounds = [[execute(command)[1] for command in commands] for _ in range(self.scaled(50))]
        return [min(times) for times in zip(*rounds)]

    def row(self, label: str, *cells: str, note: str = "") -> None:
        line = label.ljust(LABEL_WIDTH) + "".join(cell.rjust(CELL_WIDTH) for cell in cells)
        print(f"{line}  {note}".rstrip(), flush=True)

    def ratio_row(self, label: str, over: float, under: float, target: Target | None = None,
                  is_memory: bool = False) -> None:
        """Two figures, the first divided by the second, and what that ratio should be."""
        cells = map(size_text if is_memory else time_text, (over, under))
        if min(over, under) <= 0:
            self.row(label, *cells, "-", note="too short to measure")
        else:
            verdict = target.verdict(over / under) if target else ""
            self.row(label, *cells, ratio_text(over / under), note=verdict)

    @contextmanager
    def attempt(self, label: str) -> Iterator[None]:
        """Turns a Failure into a row, so that the other programs still run."""
        try:
            yield
        except Failure as failure:
            self.failures += 1
            self.row(label, "FAILED")
            print(indent(str(failure), "    "), flush=True)
