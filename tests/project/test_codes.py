"""Every code that the source can give is listed in docs/codes.md, and no other is."""

import ast
import re

from tools.catalogues import PACKAGE
from tools.servers import ROOT

# Which argument of each call is the code.
POSITIONS = {"Fault": 1, "fault": 1, "ProblemError": 1, "_respond": 1}
POSITIONS |= dict.fromkeys(
    ("refuse", "warn", "Proof", "Departure", "_Departure", "_of_the_bridges", "UnreadableFileError", "TooLargeError"), 0
)
# Werkzeug's errors get their code from their name.
MADE_FROM_A_NAME = {"bad_request", "requested_range_not_satisfiable"}


def holders(node):
    if isinstance(node, ast.Call):
        position = POSITIONS.get(getattr(node.func, "id", None) or getattr(node.func, "attr", None))
        yield from () if position is None else node.args[position : position + 1]
        yield from (keyword.value for keyword in node.keywords if keyword.arg == "code")
    elif isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "code":
        yield node.value
    elif isinstance(node, ast.AnnAssign) and ast.unparse(node.target) == "_WARNINGS":
        yield from node.value.keys
    elif isinstance(node, ast.Subscript) and ast.unparse(node.value) == "details":
        yield node.slice


def texts(node):
    if isinstance(node, ast.IfExp):
        yield from (*texts(node.body), *texts(node.orelse))
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value


def codes():
    for path in sorted(PACKAGE.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            yield from (code for holder in holders(node) for code in texts(holder) if code.isidentifier())


def listed():
    """The names in the tables' columns of codes, which come first, or after the status."""
    page = (ROOT / "docs" / "codes.md").read_text(encoding="utf-8")
    cells = re.findall(r"^\|(?: [\d, ]+ \|)? (`.*?) \|", page, re.MULTILINE)
    return {code for cell in cells for code in re.findall(r"`(\w+)`", cell)}


def test_every_code_is_listed():
    found = set(codes())
    assert len(found) > 150
    assert sorted(found - listed()) == []


def test_every_listed_code_is_still_given():
    files = [*PACKAGE.rglob("*.py"), *ROOT.glob("deploy/*")]
    source = "".join(path.read_text(encoding="utf-8") for path in files if path.is_file())
    assert sorted(code for code in listed() - MADE_FROM_A_NAME if code not in source) == []
