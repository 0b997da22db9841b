"""For each format, a large valid request and the worst ones by shape. Seeded; `scale` 1 reaches the limits."""

import gzip
import json
import re
import zipfile
from collections.abc import Callable, Iterable
from io import BytesIO
from random import Random
from typing import Any, NamedTuple

from xlsxwriter import Workbook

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


def _workbook_with(change: Callable[[bytes], bytes], changed: str = "sheet1") -> bytes:
    with zipfile.ZipFile(BytesIO(FORMATS["Workbook"](buildings(2)))) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    return _zipped((name, change(part) if changed in name else part) for name, part in parts.items())


def _far_cell() -> bytes:
    last = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'
    return _workbook_with(lambda sheet: sheet.replace(b"</sheetData>", last))


def _inflating_workbook() -> bytes:
    return _workbook_with(lambda sheet: sheet + b" " * limits.MAX_INFLATED_BYTES)


class TableRequest(NamedTuple):
    # What follows the path of the batch route.
    suffix: str
    body: bytes


_TITLES = "Nom;Sh;Niveaux;Émetteurs;Régime d'eau;GV;Dépt;Altitude"
_ROW = "Maison;120;2;radiateur;moyenne;420;75;35"
_WIDEST = 16_000


def _csv(*lines: str, suffix: str = "") -> TableRequest:
    return TableRequest(suffix, "\n".join(lines).encode())


def _under_a_group(title_length: int, columns: int) -> TableRequest:
    return _csv(f"{_TITLES};{'g' * title_length}", ";" * 7 + ";a" * columns, _ROW, suffix="/preview")


def _with_options(option: str, size: float) -> TableRequest:
    query = "&".join([option] * int(400 * size))
    return _csv(_TITLES + ";X" * int(_WIDEST * size), _ROW, suffix=f"/preview?{query}")


def _many_sheets(size: float, text: str) -> TableRequest:
    with Workbook(file := BytesIO(), {"in_memory": True}) as book:
        for number in range(int(199 * size)):
            sheet = book.add_worksheet()
            for row in range(100):
                sheet.write_row(row, 0, [text.format(f"{number}-{row}-{column}") for column in range(20)])
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, _TITLES.split(";"))
        sheet.write_row(1, 0, _ROW.split(";"))
    return TableRequest("", file.getvalue())


def _with_styles(codes: list[str]) -> TableRequest:
    formats = "".join(f'<numFmt numFmtId="{200 + index}" formatCode="{code}"/>' for index, code in enumerate(codes))
    styles = "".join(f'<xf numFmtId="{200 + index}"/>' for index in range(len(codes)))
    xml = f"<styleSheet><numFmts>{formats}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>"
    return TableRequest("", _workbook_with(lambda _: xml.encode(), "styles"))


def _overlapping_merges(count: int) -> TableRequest:
    last_row = f'<row r="{count}"><c r="H{count}"><v>1</v></c></row></sheetData>'
    merges = f'<mergeCell ref="A2:H{count}"/>' * count
    ending = f"{last_row}<mergeCells>{merges}</mergeCells>".encode()
    return TableRequest("", _workbook_with(lambda sheet: sheet.replace(b"</sheetData>", ending)))


def _blank_cells(size: float) -> TableRequest:
    blanks = "\t " * int(_WIDEST * size)
    return _csv(*(line.replace(";", "\t") + blanks for line in [_TITLES, *[_ROW] * 100]))


def _under_the_header(line: str, size: float) -> TableRequest:
    return _csv(_TITLES, _ROW, *(line.format(number) for number in range(1, int(limits.MAX_ROWS * size))))


def _wide_second_header(size: float) -> TableRequest:
    reordered = "Nom;Niveaux;Sh;Émetteurs;Régime d'eau;GV;Dépt;Altitude" + ";" * _WIDEST
    return _csv(_TITLES, _ROW, reordered, *["Maison;2;120;radiateur;moyenne;420;75;35"] * int(99_000 * size))


def _wide_rows(size: float, width: int) -> TableRequest:
    """The wide rows start only under the lines in which a header is looked for."""
    count = int(0.98 * size * limits.MAX_BYTES / (width + len(_ROW)))
    return _csv(_TITLES, *[_ROW] * 100, *[_ROW + ";" * width] * count)


def _with_rivals(size: float) -> TableRequest:
    rivals = "".join(f";Pertes {number} (W/K)" for number in range(50))
    return _csv(_TITLES + rivals, *[_ROW + ";1" * 50] * int(limits.MAX_ROWS * size))


# These tables are costly to understand. Each is built at a share of its largest size, and is of the format named.
TABLE_SHAPES: dict[tuple[str, str], Callable[[float], TableRequest]] = {
    ("CSV", "a long title over many columns"): lambda size: _under_a_group(int(150_000 * size), int(3000 * size)),
    ("CSV", "the longest title over many columns"): lambda size: _under_a_group(990, int(_WIDEST * size)),
    ("CSV", "many read= options"): lambda size: _with_options("read=id:x", size),
    ("CSV", "many ignore= options"): lambda size: _with_options("ignore=x", size),
    ("CSV", "repeated result titles"): lambda size: _csv(_TITLES + ";row;Line;lem_m;Errors" * int(4000 * size), _ROW),
    ("CSV", "titles that are nearly known"): lambda size: _csv(
        _TITLES + "".join(f";GV de la zone {number} (m²) [a] (b)" for number in range(int(_WIDEST * size))), _ROW
    ),
    ("CSV", "rows of blank cells"): _blank_cells,
    ("CSV", "a new header on each line"): lambda size: _under_the_header("{0};GV;Sh;Dépt;Zone {0};a;b;c", size),
    ("CSV", "a total on each line"): lambda size: _under_the_header("Ensemble {};120;;;;420;;", size),
    ("CSV", "a wide second header"): _wide_second_header,
    ("CSV", "the widest rows"): lambda size: _wide_rows(size, _WIDEST),
    ("CSV", "rows over the limit on columns"): lambda size: _wide_rows(size, 500_000),
    ("CSV", "many rivals"): _with_rivals,
    ("Workbook", "many sheets of addresses"): lambda size: _many_sheets(size, "{} rue de la Paix"),
    ("Workbook", "many sheets of nearly known titles"): lambda size: _many_sheets(size, "GV de la zone {} (m²)"),
    ("Workbook", "many percent styles"): lambda size: _with_styles(
        [f"0.0%{number}" for number in range(int(60_000 * size))]
    ),
    ("Workbook", "brackets in a format"): lambda size: _with_styles(["[" * int(1_000_000 * size)]),
    ("Workbook", "overlapping merges"): lambda size: _overlapping_merges(int(50_000 * size)),
}


def _comparisons(scale: float) -> Family:
    count = int(limits.MAX_ROWS * scale)

    def declaring(values: Iterable[object], **more: object) -> bytes:
        rows = zip(buildings(count), values, strict=False)
        return FORMATS["CSV"]([row | more | {"declared_pcircem_w": value} for row, value in rows])

    notes = {f"note {index}": "é" for index in range(190)}
    return Family(
        f"{RULES}/compare",
        {
            VALID: lambda: declaring(range(count), **notes),
            "all faulty": lambda: declaring(_names(count, 12)),
            "all differ, with many digits": lambda: declaring(number / 7 for number in range(count)),
            "inflating": lambda: _inflating(b"[", 2000 * MEGABYTE),
        },
    )


def families(scale: float = 1.0) -> dict[str, Family]:
    selection = {VALID: lambda: json.dumps(largest_selection()).encode(), **json_shapes(["pumps", "system"])}
    return {
        "single JSON": Family("/v1/pumps/select", selection),
        "dpe/check": _dpe(),
        "dpe/batch": _dpe_batch(scale),
        **_batches(scale),
        "compare": _comparisons(scale),
    }
