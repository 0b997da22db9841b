"""`circulator serve`, forked from a process that has done its imports, which take nine tenths of a start."""

import multiprocessing
import os
import sys
import tempfile
from collections.abc import Mapping, Sequence
from multiprocessing.process import BaseProcess
from pathlib import Path

from circulator.cli import main
from tools.servers import Server

_CONTEXT = multiprocessing.get_context("forkserver")
_CONTEXT.set_forkserver_preload(["circulator.api", "circulator.server.runner", __name__])


class _LikePopen:
    def __init__(self, process: BaseProcess) -> None:
        process.start()
        self._process = process
        self.pid = process.pid
        self.terminate = process.terminate

    def poll(self) -> int | None:
        return self._process.exitcode

    def wait(self, seconds: float | None = None) -> int | None:
        self._process.join(seconds)
        return self.poll()


class ForkedServer(Server):
    def _start(self, arguments: Sequence[str], folder: Path, variables: Mapping[str, str] | None) -> _LikePopen:
        return _LikePopen(_CONTEXT.Process(target=_serve, args=(arguments[1:], folder, variables, self._log_file)))


def _serve(arguments: Sequence[str], folder: Path, variables: Mapping[str, str], log_file: Path) -> None:
    os.setsid()
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(variables)
    tempfile.tempdir = None
    with log_file.open("ab") as log:
        os.dup2(log.fileno(), 1)
        os.dup2(log.fileno(), 2)
    sys.exit(main(arguments))
