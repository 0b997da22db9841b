"""One view of a DPE's tree, XML or JSON. A fault gives the element's path and never quotes its content."""

from collections.abc import Mapping, Sequence
from functools import cache
from itertools import islice
from math import isfinite, isnan
from typing import Any, Self

from circulator.core import Bounds, Fault, say
from circulator.core.faults import MAX_FAULTS

_MOST_MEMBERS = 1000
# More than an answer lists, as several readers may find the same one.
_MOST_FAULTS = 4 * MAX_FAULTS
_FLAG = Bounds(0, 1, whole=True)
_ids_up_to = cache(lambda highest: Bounds(1, highest, whole=True))


# Maps the name of each number to the child that holds it, and to its bounds.
Wanted = Mapping[str, tuple[str, Bounds]]


class Repeated(list[object]):
    """The values of a JSON key that was given more than once."""


class Node:
    """An element that is there, or a stand-in for a missing one. All the nodes of a file share `faults`."""

    __slots__ = ("_content", "_indexes", "faults", "path")

    def __init__(self, content: Any, path: str, faults: list[Fault], indexes: dict[Any, Any] | None = None) -> None:
        self._content = content
        self.path = path
        self.faults = faults
        # Indexes the children of each element by name. All the nodes of a file share it too.
        self._indexes = {} if indexes is None else indexes

    def _find(self, name: str) -> Sequence[Any]:
        raise NotImplementedError

    def _text_of(self, content: Any) -> str | None:
        """Return an element's text. That is empty for nil, and None for something that holds other elements."""
        raise NotImplementedError

    def _members(self, name: str) -> Sequence[Any]:
        return self._find(name)

    def _one(self, name: str) -> Any:
        found = self._find(name)
        if len(found) > 1:
            self.fault(name, "duplicate_element", say("This element is there more than once. It must be there once."))
        return found[0] if found else None

    def fault(self, name: str, code: str, detail: str) -> None:
        if len(self.faults) < _MOST_FAULTS:
            self.faults.append(Fault(f"{self.path}/{name}", code, detail))

    def with_faults(self, faults: list[Fault]) -> Self:
        return type(self)(self._content, self.path, faults, self._indexes)

    @property
    def name(self) -> str:
        """The last part of its path, such as mur[2]."""
        return self.path.rpartition("/")[2]

    def has(self, name: str) -> bool:
        return bool(self._find(name))

    def is_empty(self) -> bool:
        return self._content is None or self._text_of(self._content) == ""

    def child(self, name: str) -> Self:
        return type(self)(self._one(name), f"{self.path}/{name}", self.faults, self._indexes)

    def collection(self, name: str) -> list[Self]:
        """Return the members of `name`_collection, less the nil ones."""
        if len(self.faults) >= _MOST_FAULTS:
            return []
        holder = self.child(f"{name}_collection")
        found = holder._members(name)
        if len(found) > _MOST_MEMBERS:
            self.fault(f"{name}_collection", "too_many_items", say("At most {} are read.", _MOST_MEMBERS))
            return []
        members = enumerate(found, start=1)
        nodes = (
            type(self)(member, f"{holder.path}/{name}[{position}]", self.faults, self._indexes)
            for position, member in members
        )
        return [node for node in nodes if not node.is_empty()]

    def text(self, name: str) -> str | None:
        content = self._one(name)
        return "" if content is None else self._text_of(content)

    def optional_number(self, name: str, bounds: Bounds) -> float | None:
        text = self.text(name)
        if text == "":
            return None
        value = _to_number(text)
        if bounds.admits(value):
            return value
        detail = say("Must be {}.", bounds) if bounds.whole else say("Must be {}, with a point for decimals.", bounds)
        self.fault(name, "invalid_value", detail)
        return bounds.highest

    def number(self, name: str, bounds: Bounds) -> float:
        """Read a required number. After a fault it returns a stand-in, so that reading goes on and finds the others."""
        value = self.optional_number(name, bounds)
        if value is None:
            self.fault(name, "required", say("This element is missing or empty. It must hold {}.", bounds))
            return bounds.highest
        return value

    def numbers(self, wanted: Wanted, optional: str = "") -> dict[str, float]:
        """Read several numbers. Each is required, but the `optional` one is left out where it is missing or empty."""
        return {
            name: self.child(holder).number(name, bounds)
            for name, (holder, bounds) in wanted.items()
            if name != optional or self.child(holder).text(name) != ""
        }

    def identifier(self, name: str, highest: int) -> int:
        return int(self.number(name, _ids_up_to(highest)))

    def flag(self, name: str) -> bool:
        text = self.text(name)
        return text == "true" if text in ("true", "false") else self.number(name, _FLAG) == 1

    def number_or_nan(self, name: str) -> float:
        """Read a number that only confirms or explains another. It is never at fault, and is NaN if unreadable."""
        found = self._find(name)
        return _to_number(self._text_of(found[0]) if len(found) == 1 else None)

    def number_or_none(self, name: str) -> float | None:
        """Read such a number to keep it. `number_or_nan` suits one that goes straight into a sum or a comparison."""
        return unless_nan(self.number_or_nan(name))

    def rounding(self, *names: str) -> float:
        """Return half of the last digit of the finest of these figures, as written.

        Software drops a figure's last zeros.
        """
        written = (self._text_of(self._find(name)[0]) or "" for name in names if isfinite(self.number_or_nan(name)))
        return 0.5 * 0.1 ** max((len(text.partition(".")[2]) for text in written), default=0)

    def says_yes(self, name: str) -> bool:
        """Read a flag that only confirms or explains something. It is never at fault."""
        return any(self._text_of(content) in ("1", "true") for content in self._find(name))


def unless_nan(value: float) -> float | None:
    """Return what was computed from `number_or_nan`, or None if one of its numbers was unreadable."""
    return None if isnan(value) else value


def _to_number(text: str | None) -> float:
    # float() also takes underscores and the digits of other scripts, which XML Schema does not.
    if text and text.isascii() and "_" not in text:
        try:
            return float(text)
        except ValueError:
            pass
    return float("nan")


def _index_of(parent: Any) -> dict[str, list[Any]]:
    """Index an element's children by name, which saves a tenth of a check.

    The index is empty where the children are very many or have namespaces, and each name is then searched for.
    """
    index: dict[str, list[Any]] = {}
    if len(parent) >= 100:
        return {}
    for child in parent:
        index.setdefault(child.tag, []).append(child)
    has_plain_names = all(type(tag) is str and not tag.startswith("{") for tag in index)
    return index if has_plain_names else {}


class XmlNode(Node):
    __slots__ = ()

    def _find(self, name: str) -> Sequence[Any]:
        parent = self._content
        if parent is None:
            return ()
        index = self._indexes.get(parent)
        if index is None:
            index = _index_of(parent)
            self._indexes[parent] = index
        if index:
            return index.get(name, ())
        found = list(islice(parent.iterchildren("{*}" + name), _MOST_MEMBERS + 1))
        if len(found) > 1:
            # A vendor's element of the same name gives way to the one in the parent's namespace.
            own = parent.tag[: parent.tag.find("}") + 1] + name
            return [child for child in found if child.tag == own] or found
        return found

    def numbers(self, wanted: Wanted, optional: str = "") -> dict[str, float]:
        """Read the numbers in one pass where all is well, which saves a tenth of the check of a real file."""
        found: dict[str, float] = {}
        for element in self._content.iter(*wanted):
            name = element.tag
            parent = element.getparent()
            holder, bounds = wanted[name]
            if parent.tag == holder and parent.getparent() is self._content:
                value = _to_number(element.text)
                is_sound = name not in found and len(element) == 0 and bounds.admits(value)
                if not is_sound:
                    return super().numbers(wanted, optional)
                found[name] = value
        return found if len(found) == len(wanted) else super().numbers(wanted, optional)

    def _text_of(self, content: Any) -> str | None:
        return None if len(content) else (content.text or "").strip()


class JsonNode(Node):
    __slots__ = ()

    def _find(self, name: str) -> Sequence[Any]:
        if not isinstance(self._content, dict) or name not in self._content:
            return ()
        value = self._content[name]
        return value if isinstance(value, Repeated) else (value,)

    def _members(self, name: str) -> Sequence[Any]:
        # A collection is an array, an object that holds one, or an object that holds its lone member.
        if isinstance(self._content, list):
            return self._content
        if isinstance(self._content, str | bool) and not self.is_empty():
            self.fault(name, "invalid_value", say("Must be an object or an array of objects."))
        members = []
        for value in self._find(name):
            members += value if isinstance(value, list) else [value]
        return members

    def _text_of(self, content: Any) -> str | None:
        if isinstance(content, bool):
            return str(content).lower()
        if isinstance(content, str):
            return content.strip()
        is_nil = content is None or (isinstance(content, dict) and all(key.endswith("nil") for key in content))
        return "" if is_nil else None
