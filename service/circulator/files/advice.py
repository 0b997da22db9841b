"""Advice on how to have a file read, in the terms of what the reader uses: a request, the command or the page."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Literal

from circulator.core.messages import Templates, say

Interface = Literal["request", "command", "page"]
_used: ContextVar[Interface] = ContextVar("interface", default="request")

_ADVICE: Templates = {
    "decimal": {
        "request": "Say which with decimal=comma or decimal=point.",
        "command": "Add --decimal comma or --decimal point.",
        "page": "Choose the decimal mark in the options.",
    },
    "sheet": {
        "request": "Choose one with the option sheet.",
        "command": "Choose one with --sheet.",
        "page": "Choose the sheet above the list of columns.",
    },
    "read": {
        "request": "Say what it is with read={field}:{title}, or with ignore={title} if it is your own.",
        "command": 'Say what it is with --read "{field}:{title}", or with --ignore "{title}" if it is your own.',
        "page": "Say what it is in the list of columns.",
    },
    "read alone": {
        "request": "Name the total with read={field}:{title}.",
        "command": 'Name the total with --read "{field}:{title}".',
        "page": "Choose the total in the list of columns.",
    },
    "read parts": {
        "request": "Name all its parts with {options}, and they are added up.",
        "command": "Name all its parts with {options}, and they are added up.",
        "page": "Choose it for each of its parts in the list of columns, and they are added up.",
    },
    "read one or all": {
        "request": "Name the right one with read={field}:TITLE. If you name several, they are added up.",
        "command": "Name the right one with --read {field}:TITLE. If you name several, they are added up.",
        "page": "Choose the right one in the list of columns. If you choose several, they are added up.",
    },
    "read a pair": {
        "request": "Name the supply and the return with {options}.",
        "command": "Name the supply and the return with {options}.",
        "page": "Choose it for both the supply and the return in the list of columns.",
    },
    "ignore": {
        "request": "If it is your own, say so with ignore={title}.",
        "command": 'If it is your own, say so with --ignore "{title}".',
        "page": "If it is your own, say so in the list of columns.",
    },
    "column": {"request": "Its column is {field}.", "command": "Its column is {field}."},
    "set": {
        "request": "Name its column with read={field}:TITLE, or give one value for all with set={field}:VALUE.",
        "command": "Name its column with --read {field}:TITLE, or give one value for all with --set {field}:VALUE.",
        "page": "Choose its column in the list of columns, or give it one value for all the rows.",
    },
    "calculation": {
        "request": "Add calculation={calculation}.",
        "command": "Add --calculation {calculation}.",
        "page": "This page computes only the heating circulator.",
    },
    "dpe": {
        "request": "A DPE file goes to /v1/dpe/check.",
        "command": "For a DPE file, run circulator check.",
        "page": "The name of a DPE file must end in .xml.",
    },
    "empty": {"request": "The body is empty. /docs has an example for this route.", "page": "This file is empty."},
    "columns": {"page": "Or say below what each column holds."},
    "line ends": {"request": "curl -d drops the line ends of a file: use --data-binary."},
}


@contextmanager
def using(interface: Interface) -> Iterator[None]:
    token = _used.set(interface)
    try:
        yield
    finally:
        _used.reset(token)


def advised(detail: str, subject: str, **names: str) -> str:
    """Return `detail`, followed by the advice on `subject` if the reader's interface has any."""
    advice = _ADVICE[subject].get(_used.get(), "")
    return f"{detail} {say(advice, **names)}".strip()


def advised_together(detail: str, subject: str, field: str, titles: Sequence[str]) -> str:
    """Advise to read several columns as one field."""
    if _used.get() == "command":
        options = " ".join(f'--read "{field}:{title}"' for title in titles)
    else:
        options = say(" and ").join(f"read={field}:{title}" for title in titles)
    return advised(detail, subject, options=options)
