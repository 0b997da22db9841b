"""LibreOffice, headless, for the tests that open or save a workbook as people do. A folder keeps its profile."""

import shutil
import subprocess
from pathlib import Path

SOFFICE = shutil.which("soffice")
_SETTINGS = """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale"><value>{}</value></prop></item>
<item oor:path="/org.openoffice.Setup/Office"><prop oor:name="ooSetupInstCompleted"><value>true</value></prop></item>
</oor:items>"""
# In a file that is opened, WEBSERVICE waits for a click that allows links. A formula that is typed needs none.
_TYPE_FORMULAS = """For row = 0 To 9 : For column = 0 To 9
    cell = book.Sheets(0).getCellByPosition(column, row)
    If Left(cell.String, 2) = "'=" Then cell.FormulaLocal = Mid(cell.String, 2)
  Next column : Next row"""
_SET_A_PASSWORD = "saving = Array(filter, password)"
_MACRO = """<script:module xmlns:script="http://openoffice.org/2000/script"
  script:name="Module1" script:language="StarBasic">
Sub Main
  Dim filter As New com.sun.star.beans.PropertyValue, password As New com.sun.star.beans.PropertyValue
  filter.Name = "FilterName" : filter.Value = "{filter}"
  password.Name = "Password" : password.Value = "secret"
  saving = Array(filter)
  book = StarDesktop.loadComponentFromURL("{folder}/in.xlsx", "_blank", 0, Array())
  {work}
  book.storeToURL("{folder}/out.{ending}", saving)
  book.close(True)
End Sub
</script:module>"""
_FILTERS = {"xlsx": "Calc MS Excel 2007 XML", "xls": "MS Excel 97", "ods": "calc8"}


def convert(folder: Path, content: bytes, ending: str, target: str, *options: str) -> bytes:
    """Opens `content`, a file with that ending, and saves it as `target`."""
    (folder / f"in.{ending}").write_bytes(content)
    _run(folder, *options, "--convert-to", target, "--outdir", "out", f"in.{ending}")
    return (folder / "out" / f"in.{target.partition(':')[0]}").read_bytes()


def with_formulas_typed(folder: Path, workbook: bytes, locale: str) -> bytes:
    """Types as a formula each text of A1:J10 that starts with '=, under a locale such as fr-FR."""
    return _saved_by_a_macro(folder, workbook, _TYPE_FORMULAS, "xlsx", locale)


def with_a_password(folder: Path, workbook: bytes, ending: str) -> bytes:
    return _saved_by_a_macro(folder, workbook, _SET_A_PASSWORD, ending, "en-US")


def _saved_by_a_macro(folder: Path, workbook: bytes, work: str, ending: str, locale: str) -> bytes:
    macro = _MACRO.format(folder=folder.as_uri(), work=work, ending=ending, filter=_FILTERS[ending])
    _run(folder, "--terminate_after_init")
    settings = _SETTINGS.format(locale)
    profile = folder / "profile" / "user"
    (profile / "registrymodifications.xcu").write_text(settings, encoding="utf-8")
    (profile / "basic/Standard/Module1.xba").write_text(macro, encoding="utf-8")
    (folder / "in.xlsx").write_bytes(workbook)
    _run(folder, "macro:///Standard.Module1.Main")
    return (folder / f"out.{ending}").read_bytes()


def _run(folder: Path, *arguments: str) -> None:
    command = [str(SOFFICE), f"-env:UserInstallation={folder.as_uri()}/profile", "--headless", *arguments]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=120)
