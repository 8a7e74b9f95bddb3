"""The executable on a pseudo-terminal, driven as a user at the keyboard would drive it."""

import fcntl
import os
import pty
import re
import select
import struct
import subprocess
import termios
import time
from pathlib import Path

from support import SIDETRACK

CONTROL_A, CONTROL_C, CONTROL_D, CONTROL_U = "\x01", "\x03", "\x04", "\x15"
UP, LEFT, BACKSPACE, ENTER = "\x1b[A", "\x1b[D", "\x7f", "\r"
PATIENCE_SECONDS = 60


def adopt_terminal() -> None:
    """Ctrl-C becomes a signal only on a process's controlling terminal."""
    fcntl.ioctl(0, termios.TIOCSCTTY, 0)


class Terminal:
    def __init__(self, home: Path, *arguments: str | Path, **environment: str) -> None:
        self.screen, device = pty.openpty()
        fcntl.ioctl(device, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 200, 0, 0))
        self.process = subprocess.Popen(
            [SIDETRACK, *arguments], stdin=device, stdout=device, stderr=device, cwd=home,
            env={"HOME": str(home), "TERM": "xterm", "NO_COLOR": "1"} | environment,
            start_new_session=True, preexec_fn=adopt_terminal)
        os.close(device)
        self.unread = b""

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        os.close(self.screen)

    def press(self, keys: str) -> None:
        os.write(self.screen, keys.encode())

    def expect(self, text: str) -> str:
        """Waits for the text to be shown, and returns what came before it."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not (found := re.search(re.escape(text.encode()), self.unread)):
            shown = self.read(deadline - time.monotonic())
            if not shown:
                raise AssertionError(f"expected {text!r}, but saw {self.unread[-2000:]!r}")
            self.unread += shown.replace(b"\r", b"")
        before, self.unread = self.unread[:found.start()], self.unread[found.end():]
        return before.decode()

    def read(self, seconds: float) -> bytes:
        if not select.select([self.screen], [], [], max(seconds, 0))[0]:
            return b""
        try:
            return os.read(self.screen, 65536)
        except OSError:  # The process has ended.
            return b""

    def ask(self, query: str) -> None:
        self.expect("?- ")
        self.press(query + ENTER)

    def is_in_line_mode(self) -> bool:
        """Whether the terminal is as a shell would want to find it."""
        wanted = termios.ICANON | termios.ECHO | termios.ISIG
        return bool(termios.tcgetattr(self.screen)[3] & wanted == wanted)

    def exit_code(self) -> int:
        while self.read(PATIENCE_SECONDS):
            pass
        return self.process.wait(PATIENCE_SECONDS)
