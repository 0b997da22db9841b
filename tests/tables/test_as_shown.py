"""A sheet is read as it shows, in .xlsx, .xls and .ods alike."""

import io
import os
import signal
import struct
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import pytest

from circulator.batch import preview_batch
from circulator.tables.sheets import extraction
from tests.samples import HALF_FLOW_KWH, OLD_HEAVY_KWH, PARIS_KWH, kwh
from tests.tables.workbooks import HEADER, ROUTE, ROW, outcomes, results, saved, workbook, written

PARIS = kwh(PARIS_KWH)
# Each case has a field, its stored value, its format, and the result.
FORMATS = [
    ("niv_inst_ch", 1, '"R+"0', PARIS),
    ("niv_inst_ch", 1, "\\R\\+0", PARIS),
    ("niv_inst_ch", 1, '[=0]"RDC";"R+"0', PARIS),
    ("niv_inst_ch", "1", '"R+"@', PARIS),
    ("niv_inst_ch", "2", '"R+"0', PARIS),
    ("gv_w_per_k", "0,42", '0;-0;0;@" kW/K"', PARIS),
    ("emitters", "radiateur", '_-* #,##0_-;\\-* #,##0_-;_-* "-"_-;_-@_-', PARIS),
    ("niv_inst_ch", 2, '0" niveaux"', PARIS),
    ("niv_inst_ch", 2, '0" étages"', "wrong_type"),
    ("gv_w_per_k", 0.42, '0.0" kW/K"', PARIS),
    ("gv_w_per_k", 0.42, 'General" kW/K"', PARIS),
    ("gv_w_per_k", 420, '0.00," kW/K"', PARIS),
    ("gv_w_per_k", 420, '0" kW"', "unknown_unit"),
    ("gv_w_per_k", 420, "[Blue]#,##0.00;[Red]-#,##0.00", PARIS),
    ("sh_m2", 1291.66925, '#,##0" ft²"', PARIS),
    ("sh_m2", 120, '_-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_-;_-* "-"??\\ "€"_-', PARIS),
    ("sh_m2", 120, "0.00E+00", PARIS),
    ("altitude_m", 0, '0;-0;"-"', PARIS),
    ("altitude_m", -2, '0" m"', PARIS),
    ("department", 2000, "00000", PARIS),
    ("rat", 50, '0"%"', kwh(HALF_FLOW_KWH)),
    ("rat", 0.5, "# ?/4", kwh(HALF_FLOW_KWH)),
    ("old_heavy_building", 2, '"Oui";;"Non"', kwh(OLD_HEAVY_KWH)),
]


def test_a_format_that_adds_words_is_read_with_them(post, resaved):
    more = ["rat", "old_heavy_building"]
    plain = dict(zip([*HEADER, *more], [*ROW, None, None], strict=True))
    rows = [(plain | {field: (value, shown)}).values() for field, value, shown, _ in FORMATS]

    response = post(ROUTE, data=resaved(written(*rows, more=more)))

    assert outcomes(response) == [expected for *_, expected in FORMATS]
    assert outcomes(post(ROUTE, data=response.data)) == outcomes(response)


def test_a_number_of_ones_own_comes_back_as_a_number(post):
    (row,) = results(post(ROUTE, data=written([*ROW, (12, '0" ans"')], more=["Âge"])))
    assert row["Âge"] == 12


def changed(content, part, old, new):
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(file := io.BytesIO(), "w") as target:
        assert old in source.read(part)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if name == part else source.read(name))
    return file.getvalue()


@pytest.mark.parametrize("shown", ["0%", "General"])
@pytest.mark.parametrize("stored", [b"NaN", b"INF"])
@pytest.mark.parametrize(("title", "expected"), [("rat", "wrong_type"), ("Note", PARIS)])
def test_a_number_that_is_not_finite_is_an_error_of_its_cell(post, shown, stored, title, expected):
    content = changed(written([*ROW, (0.77, shown)], more=[title]), "xl/worksheets/sheet1.xml", b"0.77", stored)
    assert outcomes(post(ROUTE, data=content)) == [expected]


def test_a_row_of_formulas_that_were_never_computed_is_not_lost(post):
    formulas = [f"={letter}2" for letter in "ABCDEFG"]
    filled_down = [None] * 6 + ["=A9"]
    content = saved(workbook(A=[HEADER, ROW, formulas, filled_down]))
    assert outcomes(post(ROUTE, data=content)) == [PARIS, "wrong_type"]


def test_an_ods_formula_that_was_never_computed(post, libreoffice):
    computed = libreoffice(saved(workbook(A=[[*HEADER, "rat"], [*ROW, "=1/2"]])), "xlsx", "ods")
    stored = b' office:value-type="float" office:value="0.5" calcext:value-type="float"><text:p>0.5</text:p>'
    assert outcomes(post(ROUTE, data=changed(computed, "content.xml", stored, b">"))) == ["wrong_type"]


def test_an_xls_formula_that_was_never_computed(post, libreoffice):
    """A program that computes nothing stores an empty text, and writes no RecalcId record."""
    computed = libreoffice(saved(workbook(A=[[*HEADER, "rat"], [*ROW, "=1/2"]])), "xlsx", "xls")
    empty = computed.replace(struct.pack("<d", 0.5), b"\x03\x00\x00\x00\x00\x00\xff\xff")
    without_its_record = empty.replace(struct.pack("<HH", 0x01C1, 8), struct.pack("<HH", 0x01C0, 8))
    assert [outcomes(post(ROUTE, data=content)) for content in (empty, without_its_record)] == [[PARIS], ["wrong_type"]]


def test_merges_that_overlap_are_damage(post):
    merges = b'<mergeCells count="3">' + b'<mergeCell ref="A1:G2"/>' * 3 + b"</mergeCells>"
    content = changed(written(ROW), "xl/worksheets/sheet1.xml", b"</sheetData>", b"</sheetData>" + merges)
    assert post(ROUTE, data=content).status_code == 415


def is_running(pid):
    status = Path(f"/proc/{pid}/stat")
    return status.exists() and status.read_text().rpartition(")")[2].split()[0] != "Z"


def test_the_reader_is_killed_when_its_request_is_stopped(catalogue, monkeypatch, tmp_path):
    noted = tmp_path / "pid"
    (tmp_path / "slow.py").write_text(
        f"import os, time; print(os.getpid(), file=open({str(noted)!r}, 'w')); time.sleep(60)"
    )
    monkeypatch.setattr(extraction, "__name__", "slow")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))

    def stop_once_it_runs():
        if noted.exists() and noted.read_text():
            raise TimeoutError

    with pytest.raises(TimeoutError):
        preview_batch(io.BytesIO(written(ROW)), catalogue, checkpoint=stop_once_it_runs)
    assert not is_running(int(noted.read_text()))


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux ends a process with its parent")
def test_the_reader_ends_with_its_worker():
    """The reader waits for a workbook that never comes, on a pipe that outlives its worker."""
    command = [sys.executable, "-m", extraction.__name__]
    worker = (
        "import os, subprocess, time\n"
        f"reader = subprocess.Popen({command} + [str(os.getpid())] + [str(10**10)] * 4)\n"
        "time.sleep(1); print(reader.pid, reader.poll(), flush=True); time.sleep(60)"
    )
    with subprocess.Popen([sys.executable, "-c", worker], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as running:
        pid, status = running.stdout.readline().split()
        os.kill(running.pid, signal.SIGKILL)
        deadline = time.monotonic() + 20
        while is_running(int(pid)) and time.monotonic() < deadline:
            time.sleep(0.05)
        assert status == b"None"
        assert is_running(int(pid)) is False
