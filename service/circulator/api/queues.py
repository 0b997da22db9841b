"""Heavy work is queued within a worker. Side by side it would finish no sooner, and its memory would add up."""

import gc
import socket
import threading
from collections import deque
from contextlib import suppress
from time import monotonic, thread_time
from traceback import clear_frames
from types import TracebackType
from typing import Self
from wsgiref.types import WSGIEnvironment

from circulator.api.problems import ProblemError
from circulator.core import say
from circulator.core.faults import TooLargeError
from circulator.memory import return_free_memory

_LOOK_EVERY_S = 0.2
# A request may compute for this long before it must join the queue.
_LIGHT_WORK_S = 0.1
# Several times what the largest ordinary batch takes. Only a zip of made-up giants comes near it.
_MOST_WORK_S = 240


class Queue:
    """A first-come, first-served queue. The requests that wait in it are limited in number and in time."""

    def __init__(self, places: int, longest_wait_s: float, retry_after_s: int) -> None:
        self._places = places
        self._longest_wait_s = longest_wait_s
        self._retry_after_s = retry_after_s
        self._line: deque[QueueSlot] = deque()
        self._moved = threading.Condition()

    def enter(self, slot: "QueueSlot") -> None:
        """Join the queue, and return once `slot` is the first."""
        deadline = monotonic() + self._longest_wait_s
        with self._moved:
            if len(self._line) > self._places:
                raise self._busy()
            self._line.append(slot)
            while not self._moved.wait_for(lambda: self._line[0] is slot, _LOOK_EVERY_S):
                slot.stop_if_abandoned()
                if monotonic() > deadline:
                    raise self._busy()

    def leave(self, slot: "QueueSlot") -> None:
        with self._moved, suppress(ValueError):
            self._line.remove(slot)
            self._moved.notify_all()

    def _busy(self) -> ProblemError:
        detail = say("Too many large requests are waiting. Try again in {} s.", self._retry_after_s)
        return ProblemError(503, "busy", detail, retry_after_s=self._retry_after_s)


# There are two queues, so that one large DPE or a chart never waits for a batch.
BATCHES = Queue(places=8, longest_wait_s=120, retry_after_s=10)
SINGLE_CALLS = Queue(places=64, longest_wait_s=15, retry_after_s=2)


class QueueSlot:
    """A request's place in the queue of heavy work.

    It is taken only once the request proves heavy, and is given back at the end of the `with` block.
    """

    def __init__(self, queue: Queue, environ: WSGIEnvironment) -> None:
        self._queue = queue
        self._environ = environ
        self._has_asked = False
        self._is_probed = False
        self._next_look = 0.0
        self._thread_time_at_start = 0.0
        self._taken_at = 0.0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, _: object, error: BaseException | None, traceback: TracebackType | None) -> None:
        if self._has_asked:
            # A refusal's frames would hold the parsed body until after the next request has begun.
            clear_frames(traceback)
            gc.collect()
            return_free_memory()
            self._queue.leave(self)

    def take(self) -> None:
        if not self._has_asked:
            self._has_asked = True
            self._queue.enter(self)
            self._taken_at = monotonic()

    def checkpoint(self, *_: object) -> None:
        """Let long work be stopped or queued. The work calls this often as it goes."""
        now = monotonic()
        if now < self._next_look:
            return
        self._next_look = now + _LIGHT_WORK_S
        self._thread_time_at_start = self._thread_time_at_start or thread_time()
        self.stop_if_abandoned()
        # Counts by the clock, since a request's XML is parsed in other threads than its own.
        if self._has_asked and now - self._taken_at > _MOST_WORK_S:
            raise TooLargeError("too_much_work", say("This batch takes over {} s. Split it.", _MOST_WORK_S))
        if thread_time() - self._thread_time_at_start > _LIGHT_WORK_S:
            self.take()

    def stop_if_abandoned(self) -> None:
        if (connection := self._environ.get("gunicorn.socket")) is None:
            return
        try:
            if self._is_probed:
                if connection.getsockopt(socket.SOL_SOCKET, socket.SO_ERROR):
                    raise ConnectionError
            elif not connection.recv(1, socket.MSG_PEEK | socket.MSG_DONTWAIT):
                # A client that only stopped sending skips an interim answer. One that is gone resets the connection.
                self._is_probed = True
                if self._environ["SERVER_PROTOCOL"] == "HTTP/1.1":
                    connection.send(b"HTTP/1.1 100 Continue\r\n\r\n")
        except (BlockingIOError, ValueError):  # Nothing to read, or a TLS socket, which cannot be peeked at.
            pass
        except OSError:
            raise ProblemError(499, "client_left", say("The client closed its connection.")) from None
