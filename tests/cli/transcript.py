"""Transcripts of the toplevel, which are their own input.

A transcript begins with `$ sidetrack ARGUMENTS`. What the user typed is read off its lines: the
queries, the words that the tracer echoes for its keys, and the replies to questions.
"""

import os
import re
import shlex
import subprocess
from dataclasses import dataclass

from support import ROOT, SIDETRACK

KEYS = {
    "creep": "c", "skip": "s", "quasi-skip": "q", "leap": "l", "retry": "r", "fail": "f",
    "nodebug": "n", "abort": "a", "break": "b", "spy": "+", "nospy": "-", "display": "d",
    "ancestors": "g", "pending goals": "p", "conflict set": "k", "view clause": "v",
    "remove clause": "x", "restore clause": "u", "edit clause": "e", "why": "w", "why not": "y",
    "wrong answer": "W", "missing answer": "M", "help": "h", "yes": "y", "no": "n",
}
QUERY = re.compile(r"(?:\[\w+\] )*\?- (.*)")
KEY = re.compile(r".*\? (" + "|".join(KEYS) + "|.)")
VALUE = re.compile(r"    \w[\w ]* = (.*\.)")
REPLY = re.compile(r"\S.* ([;.])")


def run(command: str, typed: list[str]) -> str:
    """Both streams, as a terminal would show them. The command may begin with NAME=VALUE."""
    words = shlex.split(command)
    start = words.index("sidetrack")
    variables = dict(word.split("=", 1) for word in words[:start])
    result = subprocess.run([SIDETRACK, "-q", *words[start + 1:]], cwd=ROOT, timeout=30,
                            input="".join(f"{line}\n" for line in typed), encoding="utf-8",
                            env=os.environ | variables, stdout=subprocess.PIPE,
                            stderr=subprocess.STDOUT)
    return result.stdout.replace(f"{ROOT}/", "")


def printed_lines(text: str) -> list[str]:
    return [line for line in text.splitlines() if line and not QUERY.fullmatch(line)]


@dataclass
class Transcript:
    command: str
    text: str

    def typed(self) -> list[str]:
        lines = []
        for line in self.text.splitlines():
            if key := KEY.fullmatch(line):
                lines.append(KEYS.get(key[1], key[1]))
            elif found := QUERY.fullmatch(line) or VALUE.fullmatch(line) or REPLY.fullmatch(line):
                lines.append(found[1])
        return lines


def transcripts_in(text: str) -> list[Transcript]:
    """Each ends at the next, at a comment that begins with #, or at the end of a code block."""
    found = re.findall(r"^\$ (.*)\n((?:(?!\$ |# |```).*\n)*)", text, flags=re.MULTILINE)
    return [Transcript(command, body) for command, body in found]
