"""Headless Chromium, driven through the few WebDriver commands that the tests of the page need."""

import json
import os
import re
import shutil
import subprocess
import tempfile
import urllib.error
import urllib.request
from pathlib import Path
from typing import Any

HOME, END, LEFT, RIGHT, ENTER = "\ue011", "\ue010", "\ue012", "\ue014", "\ue007"

QUIET = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage"]


def find_program(name: str) -> str:
    """An environment variable such as CHROMIUM overrides the PATH."""
    path = os.environ.get(name.upper()) or shutil.which(name)
    if path is None:
        raise FileNotFoundError(f"{name} is not installed; tools/test installs it")
    return path


class Browser:
    def __init__(self) -> None:
        self.folder = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.downloads = Path(self.folder.name)
        self.opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        self.driver = subprocess.Popen([find_program("chromedriver"), "--port=0"], text=True,
                                       stdout=subprocess.PIPE)
        try:
            self.address = f"http://127.0.0.1:{self.read_port()}/session"
            self.address += "/" + self.start_session()
        except BaseException:
            self.stop_driver()
            raise

    def read_port(self) -> str:
        for line in self.driver.stdout or []:
            if found := re.search(r"successfully on port (\d+)", line):
                return found[1]
        raise RuntimeError("chromedriver did not start")

    def start_session(self) -> str:
        # Chromium will not start as root with its sandbox on.
        as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
        options = {"binary": find_program("chromium"),
                   "args": [*QUIET, *as_root, f"--user-data-dir={self.folder.name}/profile"],
                   "prefs": {"download.default_directory": self.folder.name}}
        wishes = {"goog:chromeOptions": options, "goog:loggingPrefs": {"browser": "WARNING"}}
        return str(self.send("", {"capabilities": {"alwaysMatch": wishes}})["sessionId"])

    def stop_driver(self) -> None:
        with self.folder, self.driver:
            self.driver.terminate()

    def close(self) -> None:
        try:
            self.send("", method="DELETE")
        finally:
            self.stop_driver()

    def send(self, command: str, body: Any = None, method: str | None = None) -> Any:
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(self.address + command, data, method=method)
        try:
            with self.opener.open(request, timeout=180) as response:
                return json.load(response)["value"]
        except urllib.error.HTTPError as error:
            raise RuntimeError(json.load(error)["value"]["message"]) from None

    def devtools(self, command: str, **parameters: Any) -> Any:
        return self.send("/goog/cdp/execute", {"cmd": command, "params": parameters})

    def open(self, page: Path, width: int = 1280, anchor: str = "") -> None:
        self.devtools("Emulation.setDeviceMetricsOverride", width=width, height=900,
                      deviceScaleFactor=1, mobile=False)
        self.send("/url", {"url": "about:blank"})
        self.send("/url", {"url": page.as_uri() + anchor})
        self.settle()

    def settle(self) -> None:
        """Waits until the page has been laid out and drawn."""
        script = "requestAnimationFrame(() => requestAnimationFrame(arguments[0]))"
        self.send("/execute/async", {"script": script, "args": []})

    def value(self, expression: str, *arguments: Any) -> Any:
        return self.send("/execute/sync", {"script": f"return {expression}", "args": arguments})

    def texts(self, selector: str) -> list[str]:
        return list(self.value(
            "[...document.querySelectorAll(arguments[0])].map(each => each.textContent)", selector))

    def count(self, selector: str) -> int:
        return len(self.texts(selector))

    def element(self, using: str, value: str) -> str:
        (name,) = self.send("/element", {"using": using, "value": value}).values()
        return f"/element/{name}"

    def click(self, selector: str) -> None:
        self.send(self.element("css selector", selector) + "/click", {})
        self.settle()

    def press(self, button_text: str) -> None:
        self.send(self.element("xpath", f"//button[.='{button_text}']") + "/click", {})
        self.settle()

    def type(self, selector: str, keys: str) -> None:
        self.send(self.element("css selector", selector) + "/value", {"text": keys})

    def complaints(self) -> list[str]:
        """The errors and warnings on the console since it was last asked."""
        return [entry["message"] for entry in self.send("/se/log", {"type": "browser"})]
