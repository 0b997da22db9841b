"""The metrics of one instance, in memory that its workers share.

prometheus_client's own way to share them maps files, and a full or cleaned temporary folder then kills the worker.
"""

import mmap
import os
import threading
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate

from prometheus_client import CollectorRegistry, generate_latest
from prometheus_client.core import CounterMetricFamily, HistogramMetricFamily, Metric
from prometheus_client.registry import Collector

from circulator.settings import WORKER_INDEX_VARIABLE

# The route, the method, the status and the rule set. Each comes from a closed list.
Labels = tuple[str, ...]

_BUCKETS = (0.0005, 0.001, 0.0025, 0.01, 0.05, 0.25, 1.0, 5.0, 30.0)
# A record holds the labels, a count for each bucket and one for the rest, and the sum of the seconds.
_LABEL_BYTES = 168
_RECORD_BYTES = 256
_BYTES_PER_WORKER = 4096 * _RECORD_BYTES
_SPARE_WORKERS = 8


class Metrics(Collector):
    """The counts and durations of all the workers' requests.

    It is made before the workers are forked. Each writes to the region of its own index, and goes on from the last
    worker that had that index.
    """

    def __init__(self, workers: int) -> None:
        # During a reload, the old workers and the new live side by side.
        self._worker_count = 2 * workers + _SPARE_WORKERS
        self._memory = memoryview(mmap.mmap(-1, self._worker_count * _BYTES_PER_WORKER))
        self._own: dict[Labels, memoryview[float]] = {}
        self._lock = threading.Lock()

    def record(self, labels: Labels, seconds: float) -> None:
        bucket = bisect_left(_BUCKETS, seconds)
        with self._lock:
            if figures := self._own.get(labels) or self._claim(labels):
                figures[bucket] += 1
                figures[-1] += seconds

    def _claim(self, labels: Labels) -> "memoryview[float] | None":
        """Find or start this worker's record for some labels.

        This returns None once the worker's region is full, which takes hundreds of rule sets.
        """
        worker_index = int(os.environ.get(WORKER_INDEX_VARIABLE, 0)) % self._worker_count
        written = "\n".join(labels).encode()[:_LABEL_BYTES].ljust(_LABEL_BYTES, b"\0")
        for record in self._records(worker_index):
            if not any(record[_LABEL_BYTES:]) or record[:_LABEL_BYTES] == written:
                record[:_LABEL_BYTES] = written
                return self._own.setdefault(labels, record[_LABEL_BYTES:].cast("d"))
        return None

    def _records(self, worker_index: int) -> Iterator[memoryview]:
        starts = range(worker_index * _BYTES_PER_WORKER, (worker_index + 1) * _BYTES_PER_WORKER, _RECORD_BYTES)
        return (self._memory[start : start + _RECORD_BYTES] for start in starts)

    def _series(self) -> Iterator[tuple[list[str], list[float]]]:
        for worker_index in range(self._worker_count):
            for record in self._records(worker_index):
                # The figures are written after the labels, so a record that has any is whole.
                if not any(figures := list(record[_LABEL_BYTES:].cast("d"))):
                    break
                yield bytes(record[:_LABEL_BYTES]).rstrip(b"\0").decode().split("\n"), figures

    def collect(self) -> Iterator[Metric]:
        counts: dict[Labels, float] = defaultdict(float)
        durations: dict[Labels, list[list[float]]] = defaultdict(list)
        for (route, method, status, rule_set), figures in self._series():
            counts[route, method, status, rule_set] += sum(figures[:-1])
            durations[route, rule_set].append(figures)
        requests = CounterMetricFamily(
            "circulator_requests", "Requests answered.", labels=("route", "method", "status", "rule_set")
        )
        for labels, count in counts.items():
            requests.add_metric(labels, count)
        histogram = HistogramMetricFamily(
            "circulator_request_duration_seconds",
            "Time from the request's headers to the start of its answer.",
            labels=("route", "rule_set"),
        )
        for labels, parts in durations.items():
            *buckets, seconds = map(sum, zip(*parts, strict=True))
            bounds = (*map(str, _BUCKETS), "+Inf")
            histogram.add_metric(labels, list(zip(bounds, accumulate(buckets), strict=True)), seconds)
        yield requests
        yield histogram

    def text(self) -> bytes:
        registry = CollectorRegistry()
        registry.register(self)
        return generate_latest(registry)
