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
_MACRO = """<script:module xmlns:script="http://openoffice.org/2000/script"
  script:name="Module1" script:language="StarBasic">
Sub Main
  Dim saving(0) As New com.sun.star.beans.PropertyValue
  saving(0).Name = "FilterName" : saving(0).Value = "Calc MS Excel 2007 XML"
  book = StarDesktop.loadComponentFromURL("{0}/in.xlsx", "_blank", 0, Array())
  For row = 0 To 9 : For column = 0 To 9
    cell = book.Sheets(0).getCellByPosition(column, row)
    If Left(cell.String, 2) = "'=" Then cell.FormulaLocal = Mid(cell.String, 2)
  Next column : Next row
  book.storeToURL("{0}/out.xlsx", saving())
  book.close(True)
End Sub
</script:module>"""


def convert(folder: Path, content: bytes, ending: str, target: str, *options: str) -> bytes:
    """Opens `content`, a file with that ending, and saves it as `target`."""
    (folder / f"in.{ending}").write_bytes(content)
    _run(folder, *options, "--convert-to", target, "--outdir", "out", f"in.{ending}")
    return (folder / "out" / f"in.{target.partition(':')[0]}").read_bytes()


def with_formulas_typed(folder: Path, workbook: bytes, locale: str) -> bytes:
    """Types as a formula each text of A1:J10 that starts with '=, under a locale such as fr-FR."""
    _run(folder, "--terminate_after_init")
    settings = _SETTINGS.format(locale)
    profile = folder / "profile" / "user"
    (profile / "registrymodifications.xcu").write_text(settings, encoding="utf-8")
    (profile / "basic/Standard/Module1.xba").write_text(_MACRO.format(folder.as_uri()), encoding="utf-8")
    (folder / "in.xlsx").write_bytes(workbook)
    _run(folder, "macro:///Standard.Module1.Main")
    return (folder / "out.xlsx").read_bytes()


def _run(folder: Path, *arguments: str) -> None:
    command = [str(SOFFICE), f"-env:UserInstallation={folder.as_uri()}/profile", "--headless", *arguments]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=120)
