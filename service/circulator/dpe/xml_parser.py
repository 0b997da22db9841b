"""Parses XML that nobody vouches for. No entity is expanded, nothing is fetched, and nothing outlives the tree."""

import re
from concurrent.futures import ThreadPoolExecutor

from lxml import etree

from circulator.core import UnreadableFileError, say, translated

_COMMENT_OR_INSTRUCTION = rb"<!--.*?-->|<\?.*?\?>"
_QUOTED = rb""" "[^"]*+"|'[^']*+' """.strip()
_UP_TO_DOCTYPE = re.compile(rb"(?:\s++|\xef\xbb\xbf|%b)*+<!DOCTYPE" % _COMMENT_OR_INSTRUCTION, re.DOTALL)
_DOCTYPE = re.compile(
    rb"""(?:[^\["'>]|%b)*+(?:>|\[(?:%b|%b|[^\]"'])*+\])""" % (_QUOTED, _COMMENT_OR_INSTRUCTION, _QUOTED), re.DOTALL
)
_LONGEST_DOCTYPE = 8192


def parse_xml(content: bytes) -> etree._Element:
    """Return the root of a document in UTF-8."""
    if has_doctype(content):
        _refuse_declarations(content)
    parser = etree.XMLParser(
        encoding="utf-8",
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        remove_blank_text=True,
        remove_comments=True,
        remove_pis=True,
    )
    try:
        # lxml keeps each name that a thread has met until the thread ends, so every file gets a thread of its own.
        with ThreadPoolExecutor(max_workers=1) as thread:
            return thread.submit(etree.fromstring, content, parser).result()
    except etree.XMLSyntaxError as error:
        # libxml2's own message may quote the file.
        line, column = error.position
        cause = parser.error_log[0].type_name.removeprefix("ERR_").replace("_", " ").lower()
    detail = say("The XML is not well-formed at line {}, column {}: {}.", line, column, translated(cause))
    raise UnreadableFileError("invalid_xml", detail)


def has_doctype(content: bytes) -> re.Match[bytes] | None:
    return _UP_TO_DOCTYPE.match(content)


def _refuse_declarations(content: bytes) -> None:
    found = has_doctype(content)
    start = found.end() if found else 0
    doctype = _DOCTYPE.match(content, start, start + _LONGEST_DOCTYPE)
    if b"<!ENTITY" in (doctype[0] if doctype else content):
        raise UnreadableFileError(
            "invalid_xml", say("The XML declares entities. A DPE has none, and none is expanded.")
        )
    if not doctype:
        raise UnreadableFileError("invalid_xml", say("The XML's DOCTYPE is broken or too long. A DPE needs none."))
