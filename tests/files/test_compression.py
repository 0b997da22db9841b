import gzip
import io

import pytest

from circulator.core.faults import TooLargeError, UnreadableFileError
from circulator.files.compression import inflate


def inflated(packed, limit):
    target = io.BytesIO()
    inflate(io.BytesIO(packed), target, limit)
    return target.getvalue()


def test_files_that_were_joined_are_read_to_the_end():
    assert inflated(gzip.compress(b"one,") + gzip.compress(b"two"), limit=7) == b"one,two"


def test_one_byte_over_the_limit_is_refused():
    with pytest.raises(TooLargeError):
        inflated(gzip.compress(b"one,two"), limit=6)


@pytest.mark.parametrize(
    ("packed", "cause"), [(gzip.compress(b"one", mtime=0)[:-3], "cut short"), (b"plain text", "not valid")]
)
def test_a_broken_file_is_refused_with_its_cause(packed, cause):
    with pytest.raises(UnreadableFileError, match=cause):
        inflated(packed, limit=100)
