"""A CSV or a workbook in and out. It knows nothing of what a row describes, beyond the `Form` that it is given.

A table is read in steps, each with a type of its own:

1. `sheet.py` has the cells as the sheet shows them, in `Line`s.
2. `header.py` and `body.py` give each line its `LineKind`.
3. `columns.py` gives each `Column` its `Meaning`. The lines under the header are sorted only once that is known.
4. The values are then the caller's to read, with `cells.py`, `numbers.py` and `dates.py`.

`formats.opening` takes a file through the first three, and gives an `InputTable`.
"""
