"""JSON lines for everything that goes through the logging module."""

import json
import logging
import traceback
from datetime import UTC, datetime


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line: dict[str, object] = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(),
            "level": record.levelname.lower(),
            "message": record.getMessage(),
        }
        if request_id := getattr(record, "request_id", None):
            line["request_id"] = request_id
        if record.exc_info and record.exc_info[0]:
            # The exception's own text could quote the request's body, so only its type and place are kept.
            line["exception"] = record.exc_info[0].__name__
            frames = traceback.extract_tb(record.exc_info[2])
            line["traceback"] = [f"{frame.filename}:{frame.lineno} in {frame.name}" for frame in frames]
        return json.dumps(line, separators=(",", ":"))


def _stalled_clients_are_no_error(record: logging.LogRecord) -> bool:
    if record.exc_info and record.exc_info[0] is BlockingIOError:
        record.levelno = logging.INFO
        record.levelname = "INFO"
        record.exc_info = None
        record.msg = "A client stalled, and its connection was closed."
        record.args = ()
    return True


def configure(level: str) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter())
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.captureWarnings(True)
    own = logging.getLogger("gunicorn.error")
    own.handlers.clear()
    own.addFilter(_stalled_clients_are_no_error)
    own.propagate = True
    own.setLevel(level.upper())
    handler.setLevel(level.upper())
