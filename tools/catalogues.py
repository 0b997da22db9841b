"""Brings the gettext catalogues into step with the source: `make translations`. New entries are left empty."""

import ast
import re
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

from circulator.core.languages import LANGUAGES, catalogue_path
from circulator.engineering.advice import Guide
from tools.servers import ROOT

PACKAGE = ROOT / "service" / "circulator"
_HEADER = r"""# `make translations` keeps the entries in step with the source.
msgid ""
msgstr ""
"Language: {}\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=utf-8\n"

"""
_TRANSLATED_KEYS = ("section", "legal_text", "label", "hint", "ask", "opposite", "advice")
_OPTIONS: Any = {"parse_template_string": True}
# A template, and the file that holds it.
Found = Iterator[tuple[str, Path]]


def _texts(node: ast.AST | None) -> Iterator[str]:
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.IfExp):
        yield from (*_texts(node.body), *_texts(node.orelse))
    elif isinstance(node, ast.Dict):
        yield from (text for value in node.values for text in _texts(value))


def _templates(node: ast.AST) -> Iterator[str]:
    """Yield the templates that a node marks: by a call, by the type `Equation`, or as a table of `Templates`."""
    if isinstance(node, ast.Call) and node.args:
        function = getattr(node.func, "id", None) or getattr(node.func, "attr", None)
        if function in ("say", "phrase", "branch", "alternative"):
            yield from _texts(node.args[0])
        elif function == "Equation":
            yield from (equation.partition(" = ")[2] for equation in _texts(node.args[0]))
    elif isinstance(node, ast.AnnAssign) and ast.unparse(node.annotation) == "Templates":
        yield from _texts(node.value)


def _texts_of_data(table: dict[str, Any]) -> Iterator[str]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _texts_of_data(value)
        elif key in _TRANSLATED_KEYS and not value.startswith("§"):
            yield value


def _messages() -> Found:
    for path in sorted(PACKAGE.rglob("*.py")):
        nodes = sorted(ast.walk(ast.parse(path.read_bytes())), key=lambda node: getattr(node, "lineno", 0))
        yield from ((template, path) for node in nodes for template in _templates(node))
    for path in sorted(PACKAGE.rglob("*.toml")):
        yield from ((text, path) for text in _texts_of_data(tomllib.loads(path.read_text(encoding="utf-8"))))
    causes = PACKAGE / "locale" / "library_causes.txt"
    yield from ((line, causes) for line in causes.read_text(encoding="utf-8").splitlines()[1:])
    for guide in Guide:
        yield from ((text, PACKAGE / "engineering/advice.py") for text in (str(guide), guide.partition(":")[0]))


def _page() -> Found:
    for method, pattern in (("jinja2.ext:babel_extract", "*.html"), ("javascript", "*.js")):
        for path in sorted((PACKAGE / "api" / "page").glob(pattern)):
            yield from (
                (str(found[1]), path) for found in extract_from_file(method, path, {"_": None}, options=_OPTIONS)
            )


DOMAINS = {"messages": _messages, "page": _page}


def in_the_source(domain: str) -> dict[str, Path]:
    """Less the formulas that any language writes alike, such as `a · b`."""
    found: dict[str, Path] = {}
    for template, path in DOMAINS[domain]():
        if re.search(r"[^\W\d_]|[:;',]|\d[. ]", template):
            found.setdefault(template, path)
    return found


def read_catalogue(language: str, domain: str) -> Catalog:
    with catalogue_path(language, domain).open("rb") as file:
        return read_po(file, abort_invalid=True)


def write_catalogue(catalogue: Catalog, language: str, domain: str) -> None:
    with catalogue_path(language, domain).open("wb") as file:
        # Babel's own header has placeholders for people, and a date that changes at each run.
        file.write(_HEADER.format(language).encode())
        write_po(file, catalogue, width=0, include_lineno=False, omit_header=True)


def update(language: str, domain: str) -> int:
    """Returns the number of entries that lack a translation."""
    catalogue = read_catalogue(language, domain)
    known = {entry.id: entry for entry in catalogue if entry.id}
    for template in known:
        catalogue.delete(template)
    for template, path in in_the_source(domain).items():
        former = known.get(template)
        place = [(path.relative_to(PACKAGE).as_posix(), 0)]
        entry = catalogue.add(template, former.string if former else "", place)
        entry.flags = {"fuzzy"} if former and former.fuzzy else set()
    write_catalogue(catalogue, language, domain)
    return sum(not entry.string for entry in catalogue)


if __name__ == "__main__":
    lacking = sum(update(language, domain) for language in LANGUAGES[1:] for domain in DOMAINS)
    sys.exit(f"{lacking} entries need a translation." if lacking else 0)
