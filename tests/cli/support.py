"""What the tests of the executable share. ctest sets the variables that are read here."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAMS = ROOT / "programs"
SIDETRACK = os.environ.get("SIDETRACK", str(ROOT / "build" / "sidetrack"))
STRATEGIES = os.environ.get("SIDETRACK_STRATEGIES", "chronological").split()
INDEXES = os.environ.get("SIDETRACK_INDEXES", "dnet").split()
SANITIZED = os.environ.get("SIDETRACK_SANITIZED") == "1"

Result = subprocess.CompletedProcess[str]


def sidetrack(*arguments: str | Path, stdin: str = "", cwd: Path | None = None,
              timeout: float = 120) -> Result:
    """Runs the executable to its end, and keeps what it printed."""
    return subprocess.run([SIDETRACK, *arguments], input=stdin, cwd=cwd, timeout=timeout,
                          capture_output=True, encoding="utf-8", errors="surrogateescape")


class SidetrackTest(unittest.TestCase):
    """A test with a folder of its own."""

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name: str, content: str | bytes) -> Path:
        path = self.folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def output_of(self, *arguments: str | Path, stdin: str = "") -> str:
        """The standard output of a run that must succeed."""
        result = sidetrack(*arguments, stdin=stdin, cwd=self.folder)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return result.stdout
