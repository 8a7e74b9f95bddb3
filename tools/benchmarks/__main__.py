"""Times Sidetrack beside SWI-Prolog and GNU Prolog, and prints each ratio beside its target.

Times are processor times. The systems take turns, and the best of seven rounds counts, or of three
where a round is long. The exit code is 1 if a program fails or prints another result than under the
other systems; a missed target is only shown.
"""

import argparse
import sys
import tempfile
from pathlib import Path

from .bench import Bench
from .classics import CLASSICS
from .suites import SUITES, WORKLOADS


def parse_arguments() -> argparse.Namespace:
    listing = "".join(f"\n  {name:<12}{suite.__doc__}" for name, suite in SUITES.items())
    parser = argparse.ArgumentParser(prog="tools/bench", description=__doc__,
                                     epilog=f"suites:{listing}",
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("suites", nargs="*", metavar="SUITE", help="which to run (default all)")
    parser.add_argument("--quick", action="store_true",
                        help="small sizes and single runs: rough figures, in seconds")
    programs = [classic.name for classic in CLASSICS] + [workload.name for workload in WORKLOADS]
    parser.add_argument("--only", action="append", default=[], metavar="PROGRAM", choices=programs,
                        help="of the classics and workloads, run this one; may be repeated")
    options = parser.parse_intermixed_args()
    for name in options.suites:
        if name not in SUITES:
            parser.error(f"there is no suite '{name}'; choose from {', '.join(SUITES)}")
    return options


def main() -> int:
    options = parse_arguments()
    if options.quick:
        print("A quick run: the targets are meant for the full sizes.\n")
    with tempfile.TemporaryDirectory(prefix="sidetrack-bench-") as folder:
        bench = Bench(Path(folder), options.quick, options.only)
        for name in options.suites or SUITES:
            print(f"{name}: {SUITES[name].__doc__}")
            with bench.attempt(name):
                SUITES[name](bench)
            print()
    return 1 if bench.failures else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
