"""How many threads and connections a worker can have without running out of file descriptors."""

import resource
from contextlib import suppress

_MOST_CONNECTIONS = 1000
# These descriptors are kept for the listener, the logs, and the files and pipes of the requests that are being
# computed.
_RESERVED = 64


def threads_and_connections(threads: int) -> tuple[int, int]:
    """Return how many threads and connections the limit on descriptors allows, after raising it if possible.

    Beside its connection, a request in hand holds one descriptor: a temporary file, or gunicorn's selector.
    """
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _MOST_CONNECTIONS + threads + _RESERVED
    if soft == resource.RLIM_INFINITY or soft >= wanted:
        return threads, _MOST_CONNECTIONS
    allowed = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_NOFILE, (allowed, hard))
    soft, _ = resource.getrlimit(resource.RLIMIT_NOFILE)
    free = soft - _RESERVED
    threads = max(2, min(threads, free // 3))
    connections = max(threads + 1, min(_MOST_CONNECTIONS, free - threads))
    return threads, connections
