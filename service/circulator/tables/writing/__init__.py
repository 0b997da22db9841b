"""A table as an answer: a CSV or an .xlsx."""
