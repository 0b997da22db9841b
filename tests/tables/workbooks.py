"""Makes workbooks, and reads their answers."""

import io

import openpyxl
import xlsxwriter

from tests.samples import PARIS, RULES

ROUTE = f"{RULES}/batch"
HEADER, ROW = list(PARIS), list({**PARIS, "emitters": "Radiateurs", "department": 75}.values())


def saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def results(response):
    assert response.status_code == 200, response.text
    header, *rows = openpyxl.load_workbook(io.BytesIO(response.data)).worksheets[0].values
    return [dict(zip(header, row, strict=True)) for row in rows]


def written(*rows, more=(), merge=None):
    """As XlsxWriter saves it: it computes no formula, and keeps the values under a merge. A pair has a format."""
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        if merge:
            sheet.merge_range(merge, "")
        for row, cells in enumerate([[*HEADER, *more], *rows]):
            for column, cell in enumerate(cells):
                value, shown = cell if isinstance(cell, tuple) else (cell, "General")
                sheet.write(row, column, value, book.add_format({"num_format": shown}))
    return file.getvalue()


def outcomes(response):
    return [row["caux_dist_ch_kwh"] or row["errors"].partition(":")[0] for row in results(response)]
