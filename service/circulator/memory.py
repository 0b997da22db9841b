"""Two calls to the C library. Each keeps a worker's memory from growing with the requests that it has seen."""

import ctypes
import os

_LIBC = ctypes.CDLL(None) if os.name == "posix" else None
_M_ARENA_MAX = -8


def share_one_heap() -> None:
    """Make the threads share one heap. With one each, glibc would keep the largest request of each thread."""
    if set_option := getattr(_LIBC, "mallopt", None):
        set_option(_M_ARENA_MAX, 1)


def return_free_memory() -> None:
    """Give freed memory back to the system. glibc keeps what a thread has freed until it is told to."""
    if trim := getattr(_LIBC, "malloc_trim", None):
        trim(0)
