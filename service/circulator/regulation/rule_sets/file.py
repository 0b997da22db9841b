"""Reads and validates a rule-set file. The format is described in docs/rule-sets.md."""

import codecs
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from circulator.regulation.rule_sets import values
from circulator.regulation.rule_sets.rule_set import RuleSet

FORMAT_VERSION = 1


class RuleSetFileError(ValueError):
    """A rule-set file is faulty. The message names the file and the field."""

    def __init__(self, path: Path, field: str, detail: str) -> None:
        super().__init__(f"{path}: {field}: {detail}")
        self._arguments = path, field, detail

    def __reduce__(self) -> tuple[type, tuple[Path, str, str]]:
        """Let the error be pickled, so that it can go to another process."""
        return type(self), self._arguments


def read_rule_set(path: Path, known: Mapping[str, RuleSet]) -> RuleSet:
    """Read one file. `known` holds the sets that this one may extend, and whose ids it may not take."""
    try:
        content = path.read_bytes()
        is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        document = tomllib.loads(content.decode("utf-16" if is_utf16 else "utf-8-sig"))
    except UnicodeDecodeError as error:
        raise RuleSetFileError(path, "file", "is not UTF-8; save it as UTF-8") from error
    except (OSError, ValueError, RecursionError) as error:
        raise RuleSetFileError(path, "file", f"cannot be read as TOML: {error}") from error
    try:
        return _build(document, known)
    except values.FaultyValueError as error:
        raise RuleSetFileError(path, *error.args) from None


def _build(document: dict[str, Any], known: Mapping[str, RuleSet]) -> RuleSet:
    version = document.pop("format_version", None)
    if type(version) is not int or version != FORMAT_VERSION:
        raise values.FaultyValueError("format_version", f"must be {FORMAT_VERSION}, the format that this release reads")
    base = None
    if "extends" in document:
        read_base_id = values.one_of(*known)
        base = known[read_base_id(document.pop("extends"), "extends")]
    constants = values.CONSTANTS | values.OPTIONAL_CONSTANTS
    tables = values.TABLES | values.OPTIONAL_TABLES
    readers = {
        **values.HEADER,
        "constants": values.record_of(constants, optional=constants if base else values.OPTIONAL_CONSTANTS),
        "tables": values.record_of(tables, optional=tables if base else values.OPTIONAL_TABLES),
    }
    read_file = values.record_of(readers, optional=("valid_to",))
    fields = read_file({"constants": {}, "tables": {}, **document}, "")
    if base:
        fields["constants"] = {**base.constants, **fields["constants"]}
        fields["tables"] = {**base.tables, **fields["tables"]}
    rule_set = RuleSet(valid_to=fields.pop("valid_to", None), **fields)
    if rule_set.id in known:
        raise values.FaultyValueError(
            "id", f"{rule_set.id!r} is taken; a rule set cannot be replaced, so choose another id"
        )
    if rule_set.valid_to and rule_set.valid_to < rule_set.valid_from:
        raise values.FaultyValueError("valid_to", "must not be before valid_from")
    if rule_set.values["high_altitude_from"] <= rule_set.values["middle_altitude_from"]:
        raise values.FaultyValueError("constants.high_altitude_from", "must be above middle_altitude_from")
    return rule_set
