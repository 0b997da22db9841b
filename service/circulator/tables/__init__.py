"""A CSV or a workbook in and out, as titles and cells. It knows nothing of what a row describes."""
