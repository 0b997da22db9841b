"""The parts of an .xlsx. They may have any name, in any case, and calamine finds them only under the usual ones."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator, Mapping
from html import escape
from typing import NamedTuple
from urllib.parse import unquote

from circulator.tables.sheets.extraction.xml_parts import elements

WORKBOOK = "xl/workbook.xml"
RELATIONS = "xl/_rels/workbook.xml.rels"
STYLES = "xl/styles.xml"
_USUAL_NAMES = {"styles": STYLES, "sharedStrings": "xl/sharedStrings.xml"}
_SHEET_KINDS = ("worksheet", "chartsheet", "dialogsheet")
_NAMESPACE = "http://schemas.openxmlformats.org/package/2006/relationships"
# A cell up to its style, and from there to the end of its value, which may follow a formula.
_STYLED_NUMBER = re.compile(
    rb"""(<[\w:]+ [^<>]*?)\bs=["'][0-9]+["']([^<>]*>(?:<[^<>]*f\b[^<>]*>[^<]*){0,2}<[\w:]*v>([^<]*))"""
)
# No date or duration has more days than this.
_LAST_DAY = 2_958_465


class _Relation(NamedTuple):
    id: str
    type: str
    # The part's name in the archive, and whether the relation spells it so.
    name: str
    is_spelt_alike: bool

    @property
    def kind(self) -> str:
        return self.type.rpartition("/")[2]


def is_binary(archive: zipfile.ZipFile) -> bool:
    """Tell an .xlsb."""
    return _workbook_name(archive).lower().endswith(".bin")


def under_usual_names(archive: zipfile.ZipFile) -> bytes | None:
    """Return a copy of the workbook whose parts have the usual names, or None if they have them already."""
    workbook = _workbook_name(archive)
    relations = [found for found in _relations(archive, workbook) if found.kind in (*_USUAL_NAMES, *_SHEET_KINDS)]
    if workbook == WORKBOOK and RELATIONS in archive.namelist() and all(map(_is_usual, relations)):
        return None
    parts = {WORKBOOK: archive.read(workbook)}
    listed = []
    for number, relation in enumerate(relations):
        name = _USUAL_NAMES.get(relation.kind, f"xl/{relation.kind}s/sheet{number}.xml")
        parts[name] = archive.read(relation.name)
        listed.append(_relation_xml(relation.id, relation.type, name.removeprefix("xl/")))
    parts[RELATIONS] = _relations_xml("".join(listed))
    main = next(found for found in _relations(archive, "") if found.kind == "officeDocument")
    parts["_rels/.rels"] = _relations_xml(_relation_xml(main.id, main.type, WORKBOOK))
    return _zipped(parts)


def without_endless_dates(archive: zipfile.ZipFile) -> bytes:
    """Return a copy in which a number that is too large for a date or a duration has no format."""

    def unstyled(cell: re.Match[bytes]) -> bytes:
        is_too_large = re.fullmatch(rb"[-+.0-9eE]+", cell[3]) and abs(float(cell[3])) > _LAST_DAY
        return cell[1] + cell[2] if is_too_large else cell[0]

    parts = {name: archive.read(name) for name in archive.namelist()}
    sheets = {name: _STYLED_NUMBER.sub(unstyled, xml) for name, xml in parts.items() if "worksheets/" in name}
    return _zipped(parts | sheets)


def _workbook_name(archive: zipfile.ZipFile) -> str:
    return next((found.name for found in _relations(archive, "") if found.kind == "officeDocument"), WORKBOOK)


def _relations(archive: zipfile.ZipFile, source: str) -> Iterator[_Relation]:
    """Yield the parts that one part points to. The package's own are those of the empty name."""
    names = {unquote(name).lower(): name for name in archive.namelist()}
    folder, file = posixpath.split(source)
    if listing := names.get(posixpath.join(folder, "_rels", f"{file}.rels").lower()):
        for relation in elements(archive.read(listing), "Relationship"):
            target = posixpath.normpath(posixpath.join("/", folder, relation.get("Target", ""))).lstrip("/")
            if name := names.get(unquote(target).lower()):
                yield _Relation(relation.get("Id", ""), relation.get("Type", ""), name, name == target)


def _is_usual(relation: _Relation) -> bool:
    if relation.kind in _SHEET_KINDS:
        return relation.is_spelt_alike and relation.name.startswith(f"xl/{relation.kind}s/")
    return relation.name == _USUAL_NAMES[relation.kind]


def _relation_xml(identifier: str, kind: str, target: str) -> str:
    return f'<Relationship Id="{escape(identifier)}" Type="{escape(kind)}" Target="{target}"/>'


def _relations_xml(relations: str) -> bytes:
    return f'<Relationships xmlns="{_NAMESPACE}">{relations}</Relationships>'.encode()


def _zipped(parts: Mapping[str, bytes]) -> bytes:
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()
