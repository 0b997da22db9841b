from circulator.cli import main
from tests.dpe.files import as_ademe_json, as_xml, dpe

XML = as_xml(dpe())


def test_replay(tmp_path, capsys):
    files = {"a.xml": XML, "b.json": as_ademe_json(dpe(declared=0)), "c.XML": as_xml(dpe(declared=9)), "d.xml": "<"}
    for name, content in files.items():
        (tmp_path / name).write_text(content, encoding="utf-8")

    assert main(["replay", str(tmp_path), "--min-agreeing", "1", "--min-explained", "2"]) == 0

    report = capsys.readouterr().out
    for part in (
        "1 agree within",
        "| house ",
        "| Logiciel ",
        "b.json: unconfirmed zero: declares_zero",
        "c.XML: unexplained",
        "d.xml: refused",
    ):
        assert part in report
    assert main(["replay", str(tmp_path), "--min-agreeing", "2"]) == 1
    assert main(["replay", str(tmp_path), "--min-explained", "3"]) == 1
    for flag in ("--min-term-agreeing", "--min-term-proven"):
        assert [main(["replay", str(tmp_path), flag, f"heating_distribution={least}"]) for least in "12"] == [0, 1]
    assert main(["replay", str(tmp_path / "missing")]) == 2
