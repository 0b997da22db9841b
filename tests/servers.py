"""Real servers on loopback, for tests and benchmarks. Each stops only the processes that it started."""

import json
import os
import re
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil
import requests

ROOT = Path(__file__).parent.parent
COMMAND = str(Path(sys.executable).with_name("circulator"))


def wait_for(condition, seconds=60):
    """The deadline only ends a test that would otherwise hang."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.02)
    return result


def environment(**settings):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("CIRCULATOR_")}
    return inherited | {f"CIRCULATOR_{name.upper()}": str(value) for name, value in settings.items()}


class Process:
    """In a process group of its own, with its output in a file."""

    def __init__(self, arguments, folder, variables=None):
        folder.mkdir(parents=True, exist_ok=True)
        self.log_file = folder / "output.log"
        with self.log_file.open("ab") as log:
            self.process = subprocess.Popen(
                arguments, cwd=folder, env=variables, stdout=log, stderr=log, start_new_session=True
            )

    def log(self):
        return self.log_file.read_text()

    def wait_until(self, condition):
        def started():
            assert self.process.poll() is None, self.log()
            with suppress(requests.ConnectionError):
                return condition()

        try:
            return wait_for(started)
        except BaseException:
            self.kill()
            raise

    def kill(self):
        if self.process.poll() is None:
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()


class Server(Process):
    def __init__(self, folder, command=COMMAND, host="127.0.0.1", port=0, workers=2, **settings):
        self.home = folder / "home"
        self.home.mkdir(parents=True)
        arguments = [command, "serve", "--host", host, "--port", str(port), "--workers", str(workers)]
        super().__init__(arguments, folder, environment(**settings) | {"HOME": str(self.home), "TMPDIR": str(folder)})
        found = self.wait_until(lambda: re.search(r"Listening at: (http://[\d.]+:(\d+))", self.log()))
        self.url, self.address = found[1], (host, int(found[2]))
        self.wait_until(lambda: self.log().count("Booting worker") == workers and self.get("/healthz").ok)

    def get(self, path, **options):
        return requests.get(self.url + path, timeout=120, **options)

    def post(self, path, **options):
        return requests.post(self.url + path, timeout=120, **options)

    def workers(self):
        return psutil.Process(self.process.pid).children()

    def log_lines(self):
        return [json.loads(line) for line in self.log().splitlines()]
