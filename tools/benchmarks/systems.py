"""The Prolog systems under test, and the measuring of one process."""

import re
import resource
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAMS = ROOT / "programs"
BENCHMARKS = PROGRAMS / "benchmarks"
CPU_LIMIT_SECONDS = 600
TIMING_LINE = re.compile(r"^ms\((\w+), ?(\d+)\)\n", re.MULTILINE)
VARIABLE_NAME = re.compile(r"\b_[GL]?\d+\b")

Command = list[str]


class Failure(Exception):
    """A program failed, or gave the wrong result, so its time means nothing."""


@dataclass(frozen=True)
class Sample:
    seconds: dict[str, float]  # By the name that the program gave, and "process" for the whole.
    peak_bytes: int
    result: str


def execute(command: Command, stdin: str = "", folder: Path | None = None) -> tuple[str, float]:
    """Returns the standard output and the processor time."""
    def children_seconds() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = children_seconds()
    try:
        process = subprocess.run(command, input=stdin, cwd=folder, capture_output=True,
                                 encoding="utf-8", errors="replace")
    except OSError as error:
        raise Failure(str(error)) from error
    if process.returncode != 0 or "ERROR: " in process.stderr:
        said = (process.stderr or process.stdout).strip()[-500:]
        raise Failure(f"exit code {process.returncode} from {' '.join(command)}\n{said}")
    return process.stdout, children_seconds() - before


def sample(command: Command, stdin: str = "") -> Sample:
    # The peak that the kernel reports for a child of this process is never below Python's own.
    with tempfile.NamedTemporaryFile("r") as peak:
        output, whole = execute(["prlimit", f"--cpu={CPU_LIMIT_SECONDS}",
                                 "time", "--format=%M", f"--output={peak.name}", *command], stdin)
        peak_bytes = 1024 * int(peak.read())
    seconds = {name: int(time) / 1000 for name, time in TIMING_LINE.findall(output)}
    result = VARIABLE_NAME.sub("_", TIMING_LINE.sub("", output))
    return Sample({**seconds, "process": whole}, peak_bytes, result)


def require_same_result(samples: dict[str, Sample]) -> None:
    (first_name, first), *others = samples.items()
    for name, other in others:
        if other.result != first.result:
            raise Failure(f"{first_name} prints {first.result[:200]!r}\n"
                          f"{name} prints {other.result[:200]!r}")


def sidetrack(files: Sequence[Path], goal: str, strategy: str = "chronological") -> Command:
    return [str(ROOT / "build" / "sidetrack"), "-q", "--strategy", strategy,
            *map(str, files), "-g", goal, "-t", "halt"]


def swipl(files: Sequence[Path], goal: str, options: Sequence[str] = ()) -> Command:
    # The stack limit is Sidetrack's default memory limit.
    return ["swipl", *options, "-O", "-q", "-f", "none", "--stack-limit=2g",
            "-g", goal, "-t", "halt", *map(str, files)]


def gprolog(file: Path, goal: str) -> Command:
    """Compiles the file to native code, in its own folder."""
    start = file.with_name("start.pl")
    start.write_text(f":- initialization({goal}).\n")
    executable = file.with_suffix("")
    execute(["gplc", "--no-top-level", "-o", executable.name, file.name, start.name],
            folder=file.parent)
    return [str(executable)]
