"""A number of levels as French builders write it: R+1 is the ground floor (rez-de-chaussée) and one more."""

import re

from circulator.core import Notation, quoted, refuse, say

_STOREYS = re.compile(
    r"(?:R|RDC|plain[- ]pied)(?: ?\+ ?(?P<upper>[0-9]{1,3}))?(?P<attic> ?\+ ?(?:C|combles?|attique)\.?)?",
    re.IGNORECASE,
)


def _levels(text: str) -> int | None:
    storeys = _STOREYS.fullmatch(text)
    if not storeys:
        return None
    levels = 1 + int(storeys["upper"] or 0)
    if storeys["attic"]:
        detail = say("Is the attic of {} heated? Write {} if it is, and {} if not.", quoted(text), levels + 1, levels)
        refuse("ambiguous_number", detail)
    return levels


STOREYS = Notation(_levels)
