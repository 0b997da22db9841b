"""The three calls that need ctypes. Each keeps a worker's memory from growing with the requests that it has seen."""

import ctypes
import os
from collections.abc import Iterator
from contextlib import contextmanager

_LIBC = ctypes.CDLL(None) if os.name == "posix" else None
_M_ARENA_MAX = -8
_LXML_NAMES = "_ParserDictionaryContext"
_thread_state = ctypes.PYFUNCTYPE(ctypes.c_void_p)(("PyThreadState_GetDict", ctypes.pythonapi))


def share_one_heap() -> None:
    """With a heap for each thread, glibc would keep the largest request of each."""
    if set_option := getattr(_LIBC, "mallopt", None):
        set_option(_M_ARENA_MAX, 1)


def return_free_memory() -> None:
    """glibc keeps what a thread has freed until it is told to give it back."""
    if trim := getattr(_LIBC, "malloc_trim", None):
        trim(0)


@contextmanager
def forgetting_xml_names() -> Iterator[None]:
    """Before version 7, lxml keeps each name that a thread has met, and has no call to forget them."""
    state = ctypes.cast(_thread_state(), ctypes.py_object).value
    former = state.pop(_LXML_NAMES, None)
    try:
        yield
    finally:
        state.pop(_LXML_NAMES, None)
        if former is not None:
            state[_LXML_NAMES] = former
