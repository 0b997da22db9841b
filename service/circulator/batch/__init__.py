"""A calculation on each row of a file, as a plain Python library. Only the names in `__all__` are public."""

from circulator.batch.preview import BatchPreview, preview_batch
from circulator.batch.run import BatchReport, run_batch
from circulator.core.faults import TooLargeError, UnreadableFileError

__all__ = ["BatchPreview", "BatchReport", "TooLargeError", "UnreadableFileError", "preview_batch", "run_batch"]
