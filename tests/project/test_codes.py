"""Every code that the source can give is listed in the docs."""

import ast
import re

from tools.catalogues import PACKAGE
from tools.servers import ROOT

# Which argument of each call is the code.
POSITIONS = {"Fault": 1, "fault": 1, "ProblemError": 1, "_respond": 1}
POSITIONS |= dict.fromkeys(
    ("refuse", "warn", "Proof", "Departure", "_Departure", "_of_the_bridges", "UnreadableFileError", "TooLargeError"), 0
)


def holders(node):
    if isinstance(node, ast.Call):
        position = POSITIONS.get(getattr(node.func, "id", None) or getattr(node.func, "attr", None))
        yield from () if position is None else node.args[position : position + 1]
        yield from (each.value for each in node.keywords if each.arg == "code")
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


def test_every_code_is_listed():
    listed = set(re.findall(r"`(\w+)`", "".join(page.read_text(encoding="utf-8") for page in ROOT.glob("docs/*.md"))))
    found = set(codes())
    assert len(found) > 150
    assert sorted(found - listed) == []
