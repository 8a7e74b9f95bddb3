"""The installed executable and library work away from the checkout, and after being moved."""

import re
import subprocess
from pathlib import Path

from support import ROOT, SANITIZED, SIDETRACK, SidetrackTest


class PackageTest(SidetrackTest):
    def setUp(self) -> None:
        super().setUp()
        self.run_command("cmake", "--install", Path(SIDETRACK).parent, "--prefix", "first")
        self.prefix = (self.folder / "first").rename(self.folder / "moved")

    def run_command(self, *command: str | Path, cwd: Path | None = None) -> str:
        result = subprocess.run(command, cwd=cwd or self.folder, capture_output=True, text=True,
                                stdin=subprocess.DEVNULL, timeout=600)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return result.stdout

    def test_the_executable_runs_the_installed_programs(self) -> None:
        output = self.run_command(
            self.prefix / "bin/sidetrack", self.prefix / "share/sidetrack/programs/experts.pl",
            "-g", "request(student, answer(fall_time(19.6), Time)), portray_clause(Time)",
            "-t", "halt")
        self.assertEqual(output, "2.0.\n")

    def test_the_manual_page_names_every_option(self) -> None:
        page = (self.prefix / "share/man/man1/sidetrack.1").read_text().replace("\\-", "-")
        for command in "--help", "compare --help", "experiment --help":
            for option in re.findall(r"--[a-z-]+", self.output_of(*command.split())):
                self.assertIn(option, page)

    def test_a_host_builds_against_the_one_header(self) -> None:
        headers = [path.name for path in (self.prefix / "include").rglob("*.*")]
        self.assertEqual(headers, ["sidetrack.hpp"])
        for path in self.prefix.rglob("*.cmake"):
            self.assertNotIn(str(ROOT), path.read_text())

        flags = "-Wall -Wextra -Werror" + (" -fsanitize=address,undefined" if SANITIZED else "")
        self.run_command("cmake", "-S", self.prefix / "share/sidetrack/programs/host", "-B", "host",
                         "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={self.prefix}",
                         f"-DCMAKE_CXX_FLAGS={flags}")
        self.run_command("cmake", "--build", "host")
        self.assertEqual(self.run_command("./routes", cwd=self.folder / "host"),
                         "[ash,birch,cedar]: 7 km\n[ash,cedar]: 9 km\nelm is not on the map\n")
