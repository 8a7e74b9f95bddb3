"""Runs clang-tidy on each source file of a finished build, unless it has passed as it is now.

A file that passes leaves a stamp in the user's cache folder, named by a hash of all that the
verdict depends on. The hash leaves out where the checkout lies, so a fresh clone finds the stamps.
"""

import argparse
import functools
import hashlib
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
STAMPS = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "sidetrack" / "tidy"
CLANG_TIDY = ["clang-tidy", "--quiet", "--extra-arg=-Wno-unknown-warning-option",
              "--extra-arg=-Wno-ignored-optimization-argument"]
# The options with which GCC compiles the instruction loop, and which Clang does not know.
GCC_OPTIONS = re.compile(r" (-fno-gcse|-fno-crossjumping|-fno-tree-[a-z-]+|--param=[a-z0-9=-]+)")


@functools.cache
def content_hash(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def inputs_by_source(build: Path) -> dict[Path, list[Path]]:
    """Each source file with all that it includes, as Ninja noted when it was compiled."""
    @functools.cache
    def resolve(name: str) -> Path:
        return (build / name).resolve()

    listing = subprocess.check_output(["ninja", "-C", build, "-t", "deps"], text=True)
    inputs: dict[Path, list[Path]] = {}
    for record in listing.split("\n\n"):
        files = [resolve(line.strip()) for line in record.splitlines() if line.startswith(" ")]
        if files:
            inputs[files[0]] = files
    return inputs


def stamps_by_source(build: Path) -> dict[Path, Path]:
    version = subprocess.check_output(["clang-tidy", "--version"], text=True)
    settings = [line for line in version.splitlines() if "version" in line]
    settings += [*CLANG_TIDY, content_hash(ROOT / ".clang-tidy")]
    inputs = inputs_by_source(build)
    stamps = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"]).resolve()
        if source.is_relative_to(build):
            continue
        parts = [*settings, entry["command"].replace(str(ROOT), ""),
                 *map(content_hash, inputs[source])]
        stamps[source] = STAMPS / hashlib.sha256("\0".join(parts).encode()).hexdigest()
    return stamps


def commands_for_clang(build: Path) -> Path:
    """A folder with the build's compile commands, as Clang can read them."""
    folder = build / "tidy"
    folder.mkdir(exist_ok=True)
    commands = (build / "compile_commands.json").read_text()
    (folder / "compile_commands.json").write_text(GCC_OPTIONS.sub("", commands))
    return folder


def passes(commands: Path, source: Path, stamp: Path) -> bool:
    result = subprocess.run([*CLANG_TIDY, "-p", str(commands), str(source)],
                            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if result.returncode != 0:
        print(f"clang-tidy objects to {source.relative_to(ROOT)}:\n{result.stdout}", flush=True)
        return False
    stamp.touch()
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("only", type=Path, nargs="*", help="files or folders (default all)")
    options = parser.parse_args()
    build = options.build.resolve()
    places = [path.resolve() for path in options.only] or [ROOT]

    STAMPS.mkdir(parents=True, exist_ok=True)
    stamps = stamps_by_source(build)
    sources = [source for source in stamps if any(map(source.is_relative_to, places))]
    changed = [source for source in sources if not stamps[source].exists()]
    print(f"clang-tidy: {len(changed)} of {len(sources)} files to check", flush=True)
    commands = commands_for_clang(build)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        verdicts = list(pool.map(lambda source: passes(commands, source, stamps[source]), changed))
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
