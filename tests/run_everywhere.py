"""Runs one file of cases under each strategy with each index, and shows what fails where."""

import argparse
import subprocess
import sys

TIME_LIMIT_SECONDS = 300


def failure_of(command: list[str]) -> str | None:
    """What the command printed, if it failed."""
    try:
        result = subprocess.run(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                stderr=subprocess.STDOUT, timeout=TIME_LIMIT_SECONDS)
    except subprocess.TimeoutExpired:
        return f"still running after {TIME_LIMIT_SECONDS} seconds"
    if result.returncode == 0:
        return None
    return f"{result.stdout.decode(errors='replace')}exit code {result.returncode}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("executable")
    parser.add_argument("file")
    parser.add_argument("--strategies", nargs="+", required=True)
    parser.add_argument("--indexes", nargs="+", required=True)
    options = parser.parse_args()

    # Most faults show under every configuration, and are worth reading once.
    commands_by_failure: dict[str, list[str]] = {}
    for strategy in options.strategies:
        for index in options.indexes:
            command = [options.executable, "--strategy", strategy, "--index", index,
                       "tests/run_cases.pl", "-g", "main", "-t", "halt", "--", options.file]
            if failure := failure_of(command):
                commands_by_failure.setdefault(failure, []).append(" ".join(command))
    for failure, commands in commands_by_failure.items():
        print(*commands, failure, "", sep="\n")
    return 1 if commands_by_failure else 0


if __name__ == "__main__":
    sys.exit(main())
