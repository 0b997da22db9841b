"""`circulator batch` and `circulator check`, as a person runs them."""

import csv
import fcntl
import gzip
import io
import json
import os
import pty
import struct
import subprocess
import termios
import zipfile
from contextlib import suppress

import openpyxl
import pytest

from circulator.api.examples import example_text
from circulator.cli import main
from tests.dpe.files import as_xml, dpe
from tests.samples import CSV_HEADER, PARIS, PARIS_KWH, RULES, as_xlsx, kwh, large_csv

TABLE = f"{CSV_HEADER}\nété,120,2,radiator,medium,420,75,35\nb,-1,2,radiator,medium,420,75,35\n"
DPE = example_text("dpe.xml")


def workbook():
    return as_xlsx([int(cell) if cell.isdigit() else cell for cell in row] for row in csv.reader(io.StringIO(TABLE)))


ROWS = [{"id": "été", **PARIS}, {"id": "b", **PARIS, "sh_m2": -1}]
SOURCES = {
    "csv": TABLE.encode(),
    "gzip": gzip.compress(TABLE.encode()),
    "xlsx": workbook(),
    "json": json.dumps(ROWS).encode(),
    "lines": "\n".join(map(json.dumps, ROWS)).encode(),
}


def rows_of(path):
    if path.suffix == ".json":
        return json.loads(path.read_bytes())["results"]
    if path.suffix == ".csv":
        return [*csv.DictReader(io.StringIO(path.read_text(encoding="utf-8")))]
    header, *rows = openpyxl.load_workbook(path).active.values
    return [dict(zip(header, row, strict=True)) for row in rows]


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "json"])
@pytest.mark.parametrize("source", SOURCES)
def test_any_format_gives_any_other(tmp_path, capsys, source, suffix):
    (tmp_path / "in").write_bytes(SOURCES[source])

    assert main(["batch", "in", "--output", f"out.{suffix}"]) == 1

    good, bad = rows_of(tmp_path / f"out.{suffix}")
    assert good["id"] == "été"
    assert float(good["caux_dist_ch_kwh"]) == kwh(PARIS_KWH)
    assert "out_of_range" in str(bad["errors"])
    assert capsys.readouterr().err.endswith("Rows: 2. Failed: 1.\n")


def test_a_new_csv_in_french_is_the_one_that_french_excel_opens(tmp_path):
    (tmp_path / "in.xlsx").write_bytes(SOURCES["xlsx"])
    main(["batch", "in.xlsx", "--output", "out.csv", "--language", "fr"])
    written = (tmp_path / "out.csv").read_text(encoding="utf-8")
    assert written[:10] == "\ufeffid;sh_m2;"
    assert ";306,339" in written


def test_a_pipe_gets_the_bytes_of_the_route(command, post):
    body = TABLE.replace(",", ";").encode("cp1252")
    run = subprocess.run(
        [command, "batch", "-", "--language", "fr", "--rule-set", "3cl-2026"], input=body, capture_output=True
    )
    assert run.stdout == post(f"{RULES}/batch", data=body, headers={"Accept-Language": "fr"}).data
    assert run.returncode == 1
    assert run.stderr.decode().splitlines()[-1][:6] == "Lignes"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("batch missing.csv -o old.csv", "missing.csv: There is no such file."),
        ("batch . -o old.csv", "This is a folder"),
        ("batch old.csv -o old.csv", "is an input"),
        ("batch old.csv -o new.csv", "no line after its header"),
        ("batch good.csv -o nowhere/new.csv", "The folder nowhere does not exist."),
        ("batch good.csv -o old.csv --rule-set 1999", "There is no rule set"),
        ("batch good.csv -o old.csv --explain", "--explain: A table has no room"),
        ("check missing -o old.csv", "missing does not exist."),
        ("check . -o old.csv --language fr", "aucun fichier"),
    ],
)
def test_a_failed_run_exits_with_2_and_writes_nothing(tmp_path, capsys, arguments, cause):
    (tmp_path / "old.csv").write_text("kept")
    (tmp_path / "good.csv").write_bytes(large_csv(2))

    assert main(arguments.split()) == 2

    assert cause in capsys.readouterr().err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["good.csv", "old.csv"]
    assert (tmp_path / "old.csv").read_text() == "kept"


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["csv", "xlsx", "json"])
def test_check_keeps_the_order_and_counts_what_it_passes_over(tmp_path, capsys, suffix):
    (tmp_path / "in" / "sub").mkdir(parents=True)
    names = [f"in/{number:03}.xml" for number in range(150)]
    for name in names:
        (tmp_path / name).write_text(DPE)
    (tmp_path / "in" / "notes.pdf").touch()
    (tmp_path / "in" / "sub" / "a.xml").symlink_to("nowhere")
    with zipfile.ZipFile(tmp_path / "in" / "sub" / "b.zip", "w") as archive:
        archive.writestr("c.xml", DPE)
        archive.writestr("d.xml", "<dpe")

    assert main(["check", "in", "--output", f"out.{suffix}"]) == 1

    rows = rows_of(tmp_path / f"out.{suffix}")
    assert [row["file"] for row in rows] == [*names, "in/sub/a.xml", "in/sub/b.zip/c.xml", "in/sub/b.zip/d.xml"]
    assert [row.get("verdict") or None for row in rows[-4:]] == ["agrees", None, "agrees", None]
    assert capsys.readouterr().err.startswith(
        "Files: 153. Results: 153. Failed: 2.\nPassed over, as system files or not .xml, .json, .zip or .gz: 1."
    )


def test_a_difference_is_no_failure_and_a_former_answer_is_no_input(tmp_path):
    (tmp_path / "a.xml").write_text(DPE.replace("306.339", "277.303"))
    for _ in range(2):
        assert main(["check", ".", "--output", "out.json", "--language", "fr"]) == 0
    (result,) = rows_of(tmp_path / "out.json")
    assert result["verdict"] == "differs"
    assert result["causes"][0]["detail"][:22] == "On obtient 277,30 kWh "


def on_a_terminal(*arguments):
    ours, its = pty.openpty()
    fcntl.ioctl(its, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 100, 0, 0))
    with subprocess.Popen(arguments, stdout=its, stderr=its, env=os.environ | {"TQDM_MININTERVAL": "0"}):
        os.close(its)
        shown = b""
        with suppress(OSError), os.fdopen(ours, "rb", buffering=0) as screen:
            while part := screen.read(4096):
                shown += part
    return shown.decode()


@pytest.mark.slow
def test_a_terminal_gets_a_progress_bar_and_lines_to_read(tmp_path, command):
    (tmp_path / "in.csv").write_bytes(large_csv(500))
    (tmp_path / "\x1b[2J.xml").write_text(DPE.replace("306.339", "277.303"))

    assert "/500 [" in on_a_terminal(command, "batch", "in.csv", "-o", "out.csv")
    shown = on_a_terminal(command, "check", "*.xml")
    assert "1/1 [" in shown
    assert "?[2J.xml: Heating circulator: 277.30 kWh declared, 306.34 computed." in shown


@pytest.mark.slow
def test_a_terminal_gets_the_warnings_of_one_file_and_only_the_contradictions_of_many(tmp_path, command):
    draft = DPE.replace("2026-03-01", "NON_DEPOSE").replace("</u_menuiserie>", "</u_menuiserie><ujn>2.3</ujn>")
    for name in ("a.xml", "b.xml"):
        (tmp_path / name).write_text(draft)
    one, both = (on_a_terminal(command, "check", files) for files in ("a.xml", "*.xml"))
    assert "2.3 (ujn)" in one
    assert "no date yet" in one
    assert "2.3 (ujn)" in both
    assert "no date yet" not in both


def test_check_writes_a_report_in_words(tmp_path):
    (tmp_path / "a.xml").write_text(DPE)
    assert main(["check", "a.xml", "--titles", "words", "--language", "fr", "-o", "out.csv"]) == 0
    assert "a.xml;2675E0000000A;Concordant;306,34;306,34;" in (tmp_path / "out.csv").read_text(encoding="utf-8-sig")


def test_a_file_that_cannot_be_opened_is_a_failed_row(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "moved.xml").symlink_to(tmp_path / "nowhere.xml")
    assert main(["check", "in", "--output", "out.json"]) == 1
    (result,) = rows_of(tmp_path / "out.json")
    assert result["errors"][0]["code"] == "unreadable_file"


@pytest.mark.parametrize(("today", "times"), [("2026-12-31", 0), ("2027-01-01", 1)])
def test_each_command_says_once_that_the_rule_set_is_provisional(tmp_path, capsys, monkeypatch, today, times):
    monkeypatch.setenv("CIRCULATOR_TODAY", today)
    (tmp_path / "in.csv").write_bytes(large_csv(3))
    for name in ("a.xml", "b.xml"):
        (tmp_path / name).write_text(as_xml(dpe(day="NON_DEPOSE")), encoding="utf-8")

    for arguments in (["batch", "in.csv"], ["check", "a.xml", "b.xml"]):
        assert main([*arguments, "--output", "out.xlsx"]) == 0
        assert capsys.readouterr().err.count("3cl-2027 is provisional") == times
        assert str([*openpyxl.load_workbook("out.xlsx")["Summary"].values]).count("is provisional") == times


def test_what_macos_adds_to_a_folder_is_passed_over(tmp_path, capsys):
    (tmp_path / "in" / "__MACOSX").mkdir(parents=True)
    for name, content in {"a.xml": DPE, "._a.xml": "x", "__MACOSX/._a.xml": "x"}.items():
        (tmp_path / "in" / name).write_text(content)

    assert main(["check", str(tmp_path / "in"), "-o", str(tmp_path / "out.json")]) == 0
    assert main(["replay", str(tmp_path / "in")]) == 0

    replayed, told = capsys.readouterr()
    assert "Files: 1. Results: 1. Failed: 0." in told
    assert "refused 0" in replayed


@pytest.mark.slow
def test_a_terminal_gets_no_control_character_and_a_pipe_keeps_them(tmp_path, command):
    escape = "\x1b[31m\x9b"
    (tmp_path / "in.csv").write_text(TABLE.replace("été", f"{escape}été"), encoding="utf-8")
    (tmp_path / "in.json").write_text(json.dumps([{"id": escape, **PARIS}]))

    for arguments in (["batch", "in.csv"], ["batch", "in.json"], ["batch", "in.csv", escape], ["replay", escape]):
        shown = on_a_terminal(command, *arguments)
        assert "[31m?" in shown, arguments
        assert "\x1b[31m" not in shown, arguments
        assert "\x9b" not in shown, arguments
    assert f"{escape}été" in subprocess.run([command, "batch", "in.csv"], capture_output=True, encoding="utf-8").stdout


def test_advice_names_what_its_reader_uses(tmp_path, post):
    (tmp_path / "in.csv").write_text(table := f'{CSV_HEADER}\na,120,2,radiator,medium,"1,200",75,35\n')

    main(["batch", "in.csv", "-o", "out.csv"])

    assert "Add --decimal comma" in (tmp_path / "out.csv").read_text()
    assert "with decimal=comma" in post(f"{RULES}/batch", data=table).text
    assert "in the options" in post(f"{RULES}/batch", data=table, headers={"X-Circulator-Page": "1"}).text
