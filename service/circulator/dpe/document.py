"""From the bytes of a file to the root of its DPE."""

import codecs
import json
import re
from contextlib import suppress

from circulator.core import Fault, InvalidInputError, UnreadableFileError, phrase, refuse, say
from circulator.core.faults import TooLargeError
from circulator.dpe.nodes import JsonNode, Node, Repeated, XmlNode
from circulator.dpe.xml_parser import has_doctype, parse_xml
from circulator.files.json_errors import decode_json
from circulator.files.media import OFFICE_SIGNATURES, is_workbook

SEND_A_DPE = phrase("Send the DPE as XML, or as the JSON of ADEME's API.")
FLAT_ROWS = phrase(
    "These are flat rows of ADEME's open data. They lack inputs, such as the levels and the distribution temperature, "
    "and the declared value. Send each DPE's XML, which ADEME's observatory gives for its number."
)
WORKBOOK = phrase(
    "The file is a workbook, such as the Excel export of ADEME's observatory. Send the XML that the observatory "
    "gives beside it."
)

# Each takes over 100 bytes once parsed. A real file has one for every 40 bytes, so 10 MB of it would still pass.
_MOST_ITEMS = 300_000
_ZIP = phrase("The file is a ZIP archive. Send it to /v1/dpe/batch, or send one DPE as XML.")
_FLAT_HEADER = re.compile(rb"(?=[^\n]*?[,;\t])[^\n]*?(numero_dpe|\bn.{0,3}dpe|n_audit)", re.IGNORECASE)
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w.-]{1,40})["']""")
# A file that reads as ASCII is not in UTF-16, whatever it declares. The others are Python's, not a file's.
_NOT_TO_BE_BELIEVED = ("utf-8", "utf-16", "utf-32", "idna", "punycode", "unicode-escape", "raw-unicode-escape")
_EBCDIC_DECLARATION = "<?xm".encode("cp037")
_NAME = re.compile(r"[A-Za-z_][\w.-]{0,40}", re.ASCII)


def open_document(content: bytes, or_audit: bool = False) -> Node:
    if content.startswith(b"%PDF-"):
        raise UnreadableFileError("unsupported_format", _file_is(say("a PDF")))
    if content.startswith(OFFICE_SIGNATURES):
        raise UnreadableFileError("unsupported_format", say(WORKBOOK if is_workbook(content) else _ZIP))
    content = _as_utf8(content).lstrip()
    if content.startswith((b"<", b"{", b"[")):
        root = _open_xml(content) if content.startswith(b"<") else _open_json(content)
        if root.path == "/audit" and not or_audit:
            refuse(
                "not_a_dpe",
                say("The file is an energy audit (audit énergétique), not a DPE. Send it to /v1/dpe/batch."),
            )
        return root
    if _FLAT_HEADER.match(content[:20_000]):
        raise UnreadableFileError("unsupported_format", say(FLAT_ROWS))
    raise UnreadableFileError("unsupported_format", _file_is(say("neither XML nor JSON")))


def _as_utf8(content: bytes) -> bytes:
    plain = "cp037" if content.startswith(_EBCDIC_DECLARATION) else json.detect_encoding(content)
    if not plain.startswith("utf-8"):
        return content.decode(plain, "replace").encode()
    content = content.removeprefix(codecs.BOM_UTF8)
    if declared := _DECLARED_ENCODING.match(content):
        with suppress(LookupError, ValueError):
            name = codecs.lookup(declared[1].decode()).name
            if not name.startswith(_NOT_TO_BE_BELIEVED):
                return content.decode(name).encode()
    try:
        content.decode()
    except UnicodeDecodeError:
        # Every value that is read is ASCII, so a wrong guess about accents cannot change a result.
        return content.decode("cp1252", "replace").encode()
    return content


def _within_limit(items: int) -> None:
    if items > _MOST_ITEMS:
        raise TooLargeError("too_many_items", say("The file has over {} elements, attributes or values.", _MOST_ITEMS))


def _open_xml(content: bytes) -> Node:
    if len(content) > _MOST_ITEMS:
        # Under a DOCTYPE, each reference to an entity is a node too.
        references = content.count(b"&") if has_doctype(content) else 0
        elements = content.count(b"<") - content.count(b"</")
        attributes = content.count(b"=")
        _within_limit(elements + attributes + references)
    root = parse_xml(content)
    name = str(root.tag).rpartition("}")[2]
    if name not in ("dpe", "audit"):
        shown = name if _NAME.fullmatch(name) else "..."
        raise _not_a_dpe(say("an XML whose root is <{}>, not <dpe>", shown))
    return XmlNode(root, f"/{name}", [])


def _object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    members = dict(pairs)
    if len(members) < len(pairs):
        values: dict[str, Repeated] = {}
        for key, value in pairs:
            values.setdefault(key, Repeated()).append(value)
        members.update({key: repeated for key, repeated in values.items() if len(repeated) > 1})
    return members


# Numbers stay text, as in the XML and in ADEME's own JSON.
_DECODER = json.JSONDecoder(object_pairs_hook=_object, parse_int=str, parse_float=str, parse_constant=str)


def _open_json(content: bytes) -> Node:
    if len(content) > _MOST_ITEMS:
        _within_limit(sum(map(content.count, (b",", b"[", b"{"))))
    tree = decode_json(_DECODER, content.decode())
    top = JsonNode(tree, "", [])
    for root, holder in (("dpe", "logement"), ("audit", "logement_collection")):
        if top.has(root):
            return top.child(root)
        if top.has("administratif") and top.has(holder):
            return JsonNode(tree, f"/{root}", [])
    if _holds_flat_rows(tree):
        refuse("not_a_dpe", say(FLAT_ROWS))
    raise _not_a_dpe(say("a JSON without a `dpe` key"))


def _holds_flat_rows(tree: object) -> bool:
    rows = tree.get("results", tree) if isinstance(tree, dict) else tree
    row = rows[0] if isinstance(rows, list) and rows else rows
    return isinstance(row, dict) and not {"numero_dpe", "N°DPE", "n_dpe", "n_audit", "numero_audit"}.isdisjoint(row)


def _not_a_dpe(found: str) -> InvalidInputError:
    return InvalidInputError([Fault("", "not_a_dpe", _file_is(found))])


def _file_is(found: str) -> str:
    return f"{say('The file is {}.', found)} {say(SEND_A_DPE)}"
