"""The autotests' own JSON, sent back as it was downloaded, with `declared` added to its cases."""

import re
from collections.abc import Iterator
from typing import IO, NamedTuple

from circulator.autotests.cases.listing import BRANCHES
from circulator.batch.json_rows import members
from circulator.tables.sheets.text import marked_encoding

_CASES = "cases"
# No row has this key, and only a few short ones stand before it.
_START = re.compile(rf'\A\s*\{{.*?"{_CASES}"\s*:\s*\[', re.DOTALL)
_LONGEST_HEAD = 8192


class Download(NamedTuple):
    """What the file says of itself. Each is empty if it does not."""

    rule_set: str
    calculation: str


def as_a_download(file: IO[bytes]) -> Download | None:
    """Return None for any other file."""
    encoding = marked_encoding(file)
    file.seek(0)
    if not _START.match(file.read(_LONGEST_HEAD).decode(encoding, "ignore")):
        return None
    head = {key: text.strip('"') for key, text in members(file, _CASES) if key in Download._fields and text[0] == '"'}
    calculation = head.get("calculation", "")
    return Download(rule_set=head.get("rule_set", ""), calculation=calculation if calculation in BRANCHES else "")


def cases(file: IO[bytes]) -> Iterator[str]:
    return (text for key, text in members(file, _CASES) if key == _CASES)
