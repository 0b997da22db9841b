"""Servers, clients and tables that the benchmarks share."""

import json
import socket
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import Any, NamedTuple

from circulator.regulation.term_list import HOUSE_IN_PARIS
from tools.servers import ROOT, Server

RULES = "/v1/rule-sets/3cl-2026"
BUILDING = json.dumps(HOUSE_IN_PARIS).encode()

_WRK_SCRIPT = """
wrk.method, wrk.body, wrk.headers["Content-Type"] = "POST", [[{body}]], "application/json"
done = function(summary, latency)
  local errors = summary.errors
  print(summary.requests / summary.duration * 1e6, latency:percentile(50) / 1000, latency:percentile(99) / 1000,
        errors.connect + errors.read + errors.write + errors.status + errors.timeout)
end
"""


class Load(NamedTuple):
    per_second: float
    p50_ms: float
    p99_ms: float


@contextmanager
def running(app: str = "service", worker_class: str = "own", source: Path = ROOT, **settings: Any) -> Iterator[Server]:
    """One worker, which leaves a core of a two-core machine to the client."""
    script = str(Path(__file__).with_name("serve.py"))
    command = ("env", f"PYTHONPATH={source / 'service'}", sys.executable, script, app, worker_class)
    with TemporaryDirectory() as folder, Server(Path(folder), *command, workers=1, **settings) as server:
        yield server


def wrk(server: Server, path: str, seconds: int, connections: int = 8, language: str = "en") -> Load:
    script = server.temporary / "post.lua"
    script.write_text(_WRK_SCRIPT.format(body=BUILDING.decode()), encoding="utf-8")
    command = [
        "wrk",
        "-t1",
        f"-c{connections}",
        f"-d{seconds}s",
        f"-HAccept-Language: {language}",
        "-s",
        str(script),
        server.url + path,
    ]
    output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    *figures, errors = map(float, output.splitlines()[-1].split())
    if errors:
        raise RuntimeError(f"{errors:g} requests to {path} failed")
    return Load(*figures)


@contextmanager
def release(commit: str) -> Iterator[Callable[[], AbstractContextManager[Server]]]:
    """Takes a release from the git history, and yields what runs it."""
    with TemporaryDirectory() as folder:
        command = ["git", "archive", commit, "service", "pyproject.toml"]
        archive = subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
        subprocess.run(["tar", "-xC", folder], input=archive.stdout, check=True)
        # A release that came without gunicorn's parser in C must not get ours.
        has_the_c_parser = "gunicorn[fast]" in Path(folder, "pyproject.toml").read_text(encoding="utf-8")
        worker_class = "own" if has_the_c_parser else "own, parsing in Python"
        yield partial(running, worker_class=worker_class, source=Path(folder))


@contextmanager
def client(server: Server) -> Iterator[Callable[[str, bytes], bytes]]:
    """Posts on one connection. A library's own time would be counted on both sides, and flatter each ratio."""
    with socket.create_connection(server.address) as connection, connection.makefile("rb") as answers:
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

        def post(path: str, body: bytes) -> bytes:
            media = "application/json" if path in ("/echo", "/v1/pumps/on-network") else "application/octet-stream"
            head = (
                f"POST {path} HTTP/1.1\r\nHost: bench\r\nContent-Type: {media}\r\nContent-Length: {len(body)}\r\n\r\n"
            )
            connection.sendall(head.encode() + body)
            status, *headers = iter(lambda: answers.readline().strip(), b"")
            answer = answers.read(next(int(header[15:]) for header in headers if header.startswith(b"Content-Length:")))
            if status.split()[1] != b"200":
                raise RuntimeError(answer.decode())
            return answer

        yield post


def seconds_for(action: Callable[..., object], *arguments: object) -> float:
    started = perf_counter()
    action(*arguments)
    return perf_counter() - started


def batch_seconds(body: bytes, server: Server) -> float:
    with client(server) as post:
        return seconds_for(post, f"{RULES}/batch", body)


def print_table(title: str, header: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    print(f"\n## {title}\n")
    for row in (header, ["---", *["---:"] * (len(header) - 1)], *rows):
        print(f"| {' | '.join(map(str, row))} |", flush=True)
