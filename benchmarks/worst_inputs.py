"""For each format, a large valid request and the worst ones by shape. Seeded; `scale` 1 reaches the limits."""

import gzip
import json
import re
import zipfile
from collections.abc import Callable, Iterable
from io import BytesIO
from random import Random
from typing import Any, NamedTuple

from benchmarks.batches import FORMATS, buildings
from benchmarks.dpe_check import padded_dpe
from benchmarks.harness import RULES
from benchmarks.largest_requests import largest_selection
from circulator.api.examples import example_text
from circulator.batch import archives
from circulator.files.media import MEGABYTE
from circulator.tables import limits

VALID = "largest valid"
_JSON_BYTES = MEGABYTE - 1000
_DPE_BYTES = archives.MAX_FILE_BYTES - 1000


class Family(NamedTuple):
    path: str
    # Each body is built only when it is needed.
    bodies: dict[str, Callable[[], bytes]]


def _filled(start: str, item: str, end: str, size: int) -> bytes:
    return (start + item * ((size - len(start) - len(end)) // len(item)) + end).encode()


def _names(count: int, length: int, seed: int = 0) -> Iterable[str]:
    random = Random(seed)
    return (f"n{random.randbytes(length // 2).hex()}" for _ in range(count))


def _inflating(start: bytes, size: int) -> bytes:
    """Many gzip members in a row, which are quick to make."""
    return gzip.compress(start) + gzip.compress(b" " * MEGABYTE) * (size // MEGABYTE)


def _zipped(files: Iterable[tuple[str, bytes]]) -> bytes:
    with zipfile.ZipFile(file := BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in files:
            archive.writestr(name, content)
    return file.getvalue()


def json_shapes(fields: Iterable[str]) -> dict[str, Callable[[], bytes]]:
    """For any route that takes a JSON object with these fields."""
    names = list(fields)

    def in_each(item: str) -> bytes:
        count = _JSON_BYTES // len(names) // (len(item) + 1) - 20
        return ("{" + ",".join(f'"{name}":[{",".join([item] * count)}]' for name in names) + "}").encode()

    return {
        "many items": lambda: in_each("0"),
        "all faulty": lambda: in_each('{"x":1}'),
        "deep": lambda: b'{"a":' * 100_000 + b"1" + b"}" * 100_000,
        "wide": lambda: json.dumps(dict.fromkeys(_names(50_000, 10), 1)).encode(),
        "long": lambda: json.dumps(dict.fromkeys(names, "é 1" * (_JSON_BYTES // len(names) // 9))).encode(),
        "inflating": lambda: _inflating(b"{", 800 * MEGABYTE),
    }


def _repeated(element: str, count: int) -> str:
    return re.sub(f"<{element}>.*</{element}>", lambda found: found[0] * count, _small_dpe())


def _small_dpe() -> str:
    return re.sub(r">\s+<", "><", example_text("dpe.xml"))


def _crowded_dpe() -> bytes:
    """As many installations as are read, with walls up to the limit on items."""
    crowded = _repeated("installation_chauffage", 1000)
    return padded_dpe(9_300_000 - len(crowded), crowded)


def unique_names_xml(seed: int) -> bytes:
    return f"<dpe>{''.join(f'<{name}/>' for name in _names(200_000, 40, seed))}</dpe>".encode()


def _dpe() -> Family:
    holder = '{"dpe":{"logement":{"installation_chauffage_collection":[{"emetteur_chauffage_collection":['
    emitters = f"<emetteur_chauffage_collection>{'<emetteur_chauffage><a/></emetteur_chauffage>' * 200}"
    faulty = f"<installation_chauffage>{emitters}</emetteur_chauffage_collection></installation_chauffage>" * 600
    return Family(
        "/v1/dpe/check",
        {
            VALID: _crowded_dpe,
            "many items, JSON": lambda: _filled(holder, "1,", "1]}]}}}", _DPE_BYTES),
            "many items, XML": lambda: _filled("<dpe>", "<a/>", "</dpe>", _DPE_BYTES),
            "items up to the limit": lambda: _filled(holder, '{"a":1},', "1]}]}}}", 8 * 149_000),
            "unique names": lambda: unique_names_xml(0),
            "deep": lambda: b"<dpe>" + b"<a>" * 200_000 + b"</a>" * 200_000 + b"</dpe>",
            "wide": lambda: f"<dpe {' '.join(f'{name}={chr(34) * 2}' for name in _names(250_000, 20))}/>".encode(),
            "long": lambda: _filled("<dpe><numero_dpe>", "9", "</numero_dpe></dpe>", _DPE_BYTES),
            "all faulty": lambda: re.sub(
                "<installation_chauffage>.*</installation_chauffage>", faulty, _small_dpe()
            ).encode(),
            "inflating": lambda: _inflating(b"<dpe>", 2000 * MEGABYTE),
        },
    )


def _dpe_batch(scale: float) -> Family:
    count = int(archives.MAX_FILES * scale)

    def copies(content: bytes, number: int = count) -> bytes:
        return _zipped((f"{index}.xml", content) for index in range(max(1, number)))

    def of_giants(content: bytes) -> bytes:
        return copies(content, int(archives.MAX_INFLATED_BYTES * scale / len(content)))

    return Family(
        "/v1/dpe/batch",
        {
            VALID: lambda: copies(padded_dpe(140_000)),
            "many items": lambda: copies(b"<", 2 * archives.MAX_FILES),
            "all faulty": lambda: copies(b"<dpe><logement/></dpe>"),
            "deep": lambda: _zipped([("a.zip", _zipped([("b.zip", _zipped([("c.zip", copies(b"<"))]))]))]),
            "inflating": lambda: of_giants(_filled("<dpe>", "<a/>", "</dpe>", _DPE_BYTES)),
        },
    )


def _faulty(rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    wrong = {"emitters": ["radiatr"], "distribution_temperature": "tiède", "department": "999", "niv_inst_ch": 0}
    return [row | wrong | {"sh_m2": -row["sh_m2"], "gv_w_per_k": f"x{row['gv_w_per_k']}"} for row in rows]


def faulty_rows(count: int) -> dict[str, list[dict[str, Any]]]:
    rows = buildings(count)
    return {
        "one fault": [row | {"sh_m2": -row["sh_m2"]} for row in rows],
        "a missing field": [row | {"gv_w_per_k": None} for row in rows],
        "a new wrong name": [row | {"emitters": [name]} for row, name in zip(rows, _names(count, 12), strict=True)],
        "six faults": _faulty(rows),
    }


def _batches(scale: float) -> dict[str, Family]:
    count = int(limits.MAX_ROWS * scale)
    size = int(limits.MAX_BYTES * scale * 0.98)
    header = ";".join(buildings(1)[0])

    def largest(form: str) -> bytes:
        """As many rows as are allowed, each with as many emitters as its share of the bytes holds."""
        if form.startswith("JSON"):
            return FORMATS[form]([row | {"emitters": row["emitters"] * 16} for row in buildings(count)])
        notes = {f"note {index}": "é" if form == "CSV" else index for index in range(190 if form == "CSV" else 40)}
        return FORMATS[form]([row | notes for row in buildings(count)])

    def unknown_keys(form: str) -> bytes:
        names = iter(_names(50 * count, 6))
        return FORMATS[form]([{next(names): 1 for _ in range(45)} for _ in range(count)])

    def of_json(form: str, start: str, between: str, end: str) -> dict[str, Callable[[], bytes]]:
        return {
            "many items": lambda: _filled(start, "1" + between, "1" + end, size),
            "long lists": lambda: _filled(start, f'{{"emitters":[{"0," * 400_000}0]}}{between}', "{}" + end, size),
            "wide": lambda: unknown_keys(form),
            "deep": lambda: _filled(start, "[" * 300 + "]" * 300 + between, "1" + end, size // 2),
            "long": lambda: _filled(start, f'{{"department":"{"é" * 400_000}"}}{between}', "{}" + end, size // 2),
        }

    shapes: dict[str, dict[str, Callable[[], bytes]]] = {
        "CSV": {
            "many items": lambda: _filled(header, "\n1", "", size),
            "empty lines": lambda: _filled(header, "\n", "", size),
            "wide": lambda: (header + ";x" * 16_000 + "\n1" * 16_000).encode(),
            "long": lambda: _filled(header, f"\n1;2;3;{'é+' * 200_000};5;6;7;8", "", size // 2),
            "overlong rows": lambda: _filled(header, "\n1" + ";é" * 200_000, "", size // 2),
        },
        "JSON Lines": of_json("JSON Lines", "{}\n", "\n", "\n"),
        "JSON": of_json("JSON", "[", ",", "]"),
        "Workbook": {"wide": lambda: _far_cell(), "inflating": lambda: _inflating_workbook()},
    }
    return {
        f"batch, {form}": Family(
            f"{RULES}/batch",
            {
                VALID: lambda form=form: largest(form),  # type: ignore[misc]
                "all faulty": lambda form=form: FORMATS[form](_faulty(buildings(count))),  # type: ignore[misc]
                "inflating": lambda: _inflating(b"[", 2000 * MEGABYTE),
                **shapes[form],
            },
        )
        for form in FORMATS
    }


def _workbook_with(change: Callable[[bytes], bytes]) -> bytes:
    with zipfile.ZipFile(BytesIO(FORMATS["Workbook"](buildings(2)))) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    return _zipped((name, change(part) if "sheet1" in name else part) for name, part in parts.items())


def _far_cell() -> bytes:
    last = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'
    return _workbook_with(lambda sheet: sheet.replace(b"</sheetData>", last))


def _inflating_workbook() -> bytes:
    return _workbook_with(lambda sheet: sheet + b" " * limits.MAX_INFLATED_BYTES)


def families(scale: float = 1.0) -> dict[str, Family]:
    selection = {VALID: lambda: json.dumps(largest_selection()).encode(), **json_shapes(["pumps", "system"])}
    return {
        "single JSON": Family("/v1/pumps/select", selection),
        "dpe/check": _dpe(),
        "dpe/batch": _dpe_batch(scale),
        **_batches(scale),
    }
