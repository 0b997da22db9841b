"""Real servers on loopback, for tests and benchmarks. Each stops only the processes that it started."""

import json
import os
import re
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import Any, Self

import psutil
import requests

ROOT = Path(__file__).parent.parent
COMMAND = str(Path(sys.executable).with_name("circulator"))
# The day on which tests run, whatever the clock says. Release 1.1.0's answers were recorded under 3cl-2026.
TODAY = date(2026, 12, 1)


def wait_for(condition: Callable[[], Any], seconds: float = 90) -> Any:
    """The deadline only ends a run that would otherwise hang."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError("gave up waiting")
        time.sleep(0.02)
    return result


def environment(**settings: object) -> dict[str, str]:
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("CIRCULATOR_")}
    return inherited | {
        f"CIRCULATOR_{name.upper()}": str(value) for name, value in {"today": TODAY, **settings}.items()
    }


class Listener:
    """A process group of its own, with its output in a file."""

    address: tuple[str, int]

    def __init__(self, arguments: Sequence[str], folder: Path, variables: Mapping[str, str] | None = None) -> None:
        self._log_file = folder / "output.log"
        self._log_file.touch()
        self.process = self._start(arguments, folder, variables)

    def _start(self, arguments: Sequence[str], folder: Path, variables: Mapping[str, str] | None) -> Any:
        with self._log_file.open("ab") as log:
            return subprocess.Popen(
                arguments, cwd=folder, env=variables, stdout=log, stderr=log, start_new_session=True
            )

    @property
    def url(self) -> str:
        return "http://{}:{}".format(*self.address)

    def get(self, path: str, **options: Any) -> requests.Response:
        return requests.get(self.url + path, timeout=120, **options)

    def post(self, path: str, **options: Any) -> requests.Response:
        # The largest archive of the benchmarks takes minutes on a slow machine.
        return requests.post(self.url + path, timeout=600, **options)

    def log(self) -> str:
        return self._log_file.read_text(encoding="utf-8")

    def wait_until(self, condition: Callable[[], Any]) -> Any:
        def reached() -> Any:
            if self.process.poll() is not None:
                raise RuntimeError(self.log())
            with suppress(requests.ConnectionError):
                return condition()

        try:
            return wait_for(reached)
        except BaseException:
            self.kill()
            raise

    def kill(self) -> None:
        if self.process.poll() is None:
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.kill()


class Server(Listener):
    """`circulator serve`, or a command with the same flags. `settings` are CIRCULATOR_ variables."""

    def __init__(
        self, folder: Path, *command: str, host: str = "127.0.0.1", port: int = 0, workers: int = 2, **settings: object
    ) -> None:
        self.home = folder / "home"
        self.temporary = folder / "temporary"
        self.home.mkdir(parents=True)
        self.temporary.mkdir()
        flags = ["--host", host, "--port", str(port), "--workers", str(workers)]
        variables = environment(**settings) | {"HOME": str(self.home), "TMPDIR": str(self.temporary)}
        super().__init__([*(command or [COMMAND]), "serve", *flags], folder, variables)
        self.address = host, int(self.wait_until(lambda: re.search(r"Listening at: http://\S+:(\d+)", self.log()))[1])
        self.wait_until(lambda: self.log().count("Booting worker") >= workers and self.get("/healthz").ok)

    def workers(self) -> list[psutil.Process]:
        return psutil.Process(self.process.pid).children()

    def log_lines(self) -> list[dict[str, Any]]:
        return [json.loads(line) for line in self.log().splitlines()]


def peak_memory_mb(process: psutil.Process) -> float:
    """The most resident memory that the process has had. Linux only."""
    status = Path(f"/proc/{process.pid}/status").read_text(encoding="ascii")
    return int(status.partition("VmHWM:")[2].split()[0]) / 1024
