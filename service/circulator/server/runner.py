"""The gunicorn application, configured from `Settings` alone."""

import gc
import os
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any
from wsgiref.types import WSGIApplication

from gunicorn.app.base import BaseApplication
from gunicorn.glogging import Logger

from circulator.server import logs
from circulator.server.worker import Worker
from circulator.settings import Settings


class _JsonLogger(Logger):  # type: ignore[misc]
    def setup(self, cfg: Any) -> None:
        super().setup(cfg)
        logs.configure(cfg.loglevel)


class _Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, app: WSGIApplication, settings: Settings, overrides: dict[str, Any]) -> None:
        self._app, self.settings, self._overrides = app, settings, overrides
        super().__init__()

    def load_config(self) -> None:
        settings = self.settings
        host = f"[{settings.host}]" if ":" in settings.host else settings.host
        options = {
            "bind": f"{host}:{settings.port}",
            "workers": settings.workers,
            "worker_class": Worker,
            "threads": settings.threads,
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

    def load(self) -> WSGIApplication:
        return self._app


def serve(build_app: Callable[[], WSGIApplication], settings: Settings, **gunicorn_options: Any) -> None:
    """Runs until a signal stops it. `build_app` imports the application, once its libraries' folders are set."""
    master = os.getpid()
    scratch = Path(tempfile.mkdtemp(prefix="circulator-"))
    try:
        (scratch / "metrics").mkdir()
        os.environ["PROMETHEUS_MULTIPROC_DIR"] = str(scratch / "metrics")
        # matplotlib would otherwise index the machine's fonts into the home directory.
        os.environ.update(MPLCONFIGDIR=str(scratch), MPL_IGNORE_SYSTEM_FONTS="1")
        # Nothing here is worth a BLAS thread pool, and forking with one is unsafe.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        logs.configure(settings.log_level)
        app = build_app()
        # The collector then skips the start-up objects, whose pages stay shared between workers.
        gc.freeze()
        # A batch hands the interpreter to short requests sooner than the default 5 ms.
        sys.setswitchinterval(0.001)
        _Server(app, settings, gunicorn_options).run()
    finally:
        # A worker that exits also unwinds through here.
        if os.getpid() == master:
            shutil.rmtree(scratch, ignore_errors=True)
