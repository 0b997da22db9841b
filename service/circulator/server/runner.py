"""The gunicorn application, configured from `Settings` alone."""

import gc
import logging
import os
import shutil
import socket
import struct
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from typing import Any
from wsgiref.types import WSGIApplication

from gunicorn.app.base import BaseApplication
from gunicorn.glogging import Logger

from circulator.memory import share_one_heap
from circulator.server import logs
from circulator.server.capacity import threads_and_connections
from circulator.server.worker import Worker
from circulator.settings import WORKER_INDEX_VARIABLE, Settings


class _JsonLogger(Logger):  # type: ignore[misc]
    def setup(self, cfg: Any) -> None:
        super().setup(cfg)
        logs.configure(cfg.loglevel)


def _assign_worker_index(arbiter: Any, worker: Any) -> None:
    taken = {other.worker_index for other in arbiter.WORKERS.values()}
    worker.worker_index = next(worker_index for worker_index in count() if worker_index not in taken)
    os.environ[WORKER_INDEX_VARIABLE] = str(worker.worker_index)


class _Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, app: WSGIApplication, settings: Settings, overrides: dict[str, object]) -> None:
        self._app = app
        self.settings = settings
        self._overrides = overrides
        super().__init__()

    def load_config(self) -> None:
        settings = self.settings
        host = f"[{settings.host}]" if ":" in settings.host else settings.host
        threads, connections = threads_and_connections(settings.threads)
        options = {
            "bind": f"{host}:{settings.port}",
            "workers": settings.workers,
            "worker_class": Worker,
            "threads": threads,
            "worker_connections": connections,
            # Its heartbeat must not depend on the temporary folder.
            "worker_tmp_dir": "/dev/shm" if os.access("/dev/shm", os.W_OK) else None,
            "when_ready": self._set_socket_options,
            "pre_fork": _assign_worker_index,
            "keepalive": 5,
            "graceful_timeout": settings.graceful_timeout_s,
            "preload_app": True,
            "control_socket_disable": True,
            "sendfile": False,
            # No client may choose the path prefix or the scheme.
            "forwarded_allow_ips": "",
            "logger_class": _JsonLogger,
            "loglevel": settings.log_level,
        }
        for name, value in {**options, **self._overrides}.items():
            self.cfg.set(name, value)

    def _set_socket_options(self, arbiter: Any) -> None:
        """Set the listener's options, which each connection inherits."""
        seconds = self.settings.client_timeout_s
        for listener in arbiter.LISTENERS:
            # Kernel time-outs outlive gunicorn's changes of blocking mode, and free the thread of a stalled client.
            for option in (socket.SO_RCVTIMEO, socket.SO_SNDTIMEO):
                listener.setsockopt(socket.SOL_SOCKET, option, struct.pack("ll", seconds, 0))
            if hasattr(socket, "TCP_DEFER_ACCEPT"):
                # A connection that has sent nothing stays in the kernel, and holds no thread or descriptor.
                listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_DEFER_ACCEPT, seconds)

    def load(self) -> WSGIApplication:
        return self._app


@contextmanager
def _folder_for_matplotlib() -> Iterator[None]:
    """Keep matplotlib from indexing the machine's fonts into the home directory, when a worker first draws a chart."""
    folder = tempfile.mkdtemp(prefix="circulator-")
    os.environ.update(MPLCONFIGDIR=folder, MPL_IGNORE_SYSTEM_FONTS="1")
    master = os.getpid()
    try:
        yield
    finally:
        # A worker is forked within this block, and leaves through it too.
        if os.getpid() == master:
            shutil.rmtree(folder, ignore_errors=True)


def serve(build_app: Callable[[], WSGIApplication], settings: Settings, **gunicorn_options: object) -> None:
    """Serve until a signal stops it. `build_app` imports the application, once numpy's threads are limited."""
    # Nothing here is worth a BLAS thread pool, and forking with one is unsafe.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    logs.configure(settings.log_level)
    if settings.today:
        logging.getLogger("circulator").warning("CIRCULATOR_TODAY holds the date at %s.", settings.today)
    with _folder_for_matplotlib():
        app = build_app()
        # The collector then skips the start-up objects, whose pages stay shared between workers.
        gc.freeze()
        share_one_heap()
        # A batch hands the interpreter to short requests sooner than the default 5 ms.
        sys.setswitchinterval(0.001)
        _Server(app, settings, gunicorn_options).run()
