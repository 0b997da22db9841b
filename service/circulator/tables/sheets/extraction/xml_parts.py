"""The elements of a workbook's XML parts, whatever their namespace."""

import io
from collections.abc import Iterator
from typing import Any


def elements(xml: bytes, *names: str) -> Iterator[Any]:
    """Yield each element that has one of these names, once its end is read."""
    # An .xls needs no lxml, which takes a while to load.
    from lxml import etree

    tags = [f"{{*}}{name}" for name in names]
    return (element for _, element in etree.iterparse(io.BytesIO(xml), tag=tags, resolve_entities=False))


def attributes(element: Any) -> dict[str, str]:
    return {key.rpartition("}")[2]: value for key, value in element.items()}
