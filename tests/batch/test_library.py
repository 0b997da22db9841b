import io
import subprocess
import sys

import pytest

from circulator.batch import TooLargeError, UnreadableFileError, run_batch
from tests.samples import CSV_HEADER


def test_a_batch_runs_from_file_to_file(catalogue):
    source, target = io.BytesIO(f"{CSV_HEADER}\na,120,2,radiator,medium,420,75,35\nb,0".encode()), io.BytesIO()

    report = run_batch(source, target, catalogue, rule_set="3cl-2026")

    assert report.content_type == "text/csv; charset=utf-8"
    assert report.rows == 2
    assert report.failed_rows == 1
    assert b",306.339" in target.getvalue()


@pytest.mark.parametrize(
    ("content", "error", "code"),
    [(b"%PDF-", UnreadableFileError, "unsupported_format"), (b"{}\n" * 100_001, TooLargeError, "too_many_rows")],
    ids=["PDF", "too long"],
)
def test_a_file_that_is_refused_whole(catalogue, content, error, code):
    with pytest.raises(error) as raised:
        run_batch(io.BytesIO(content), io.BytesIO(), catalogue)
    assert raised.value.code == code


def test_batches_and_charts_load_no_web_framework():
    program = "import sys, circulator.batch, circulator.reports; sys.exit('flask' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0


@pytest.mark.parametrize(
    ("name", "value"),
    [("decimal", ","), ("answer_decimal", "."), ("answer_as", "xls"), ("titles", "fr"), ("calculation", "lem")],
)
def test_a_wrong_argument_is_named_with_its_choices(catalogue, name, value):
    with pytest.raises(ValueError, match=f"^{name} must be one of "):
        run_batch(io.BytesIO(CSV_HEADER.encode()), io.BytesIO(), catalogue, **{name: value})
