"""A CSV or a workbook in and out. It knows nothing of what a row describes, beyond the `Form` that it is given.

A table is read in four steps, each with a folder and a type of its own:

1. `sheets/` has the cells as the sheet shows them, in `Line`s.
2. `lines/` gives each line its `LineKind`.
3. `columns/` gives each `Column` its `Meaning`. The lines under the header are sorted only once that is known.
4. The values are then the caller's to read, with `values/`.

`formats.opening` takes a file through the first three, and gives an `InputTable`. `writing/` writes the answers.
"""
