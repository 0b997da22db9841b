"""Step 1: the cells of a CSV, an .xlsx, an .xls or an .ods, as a spreadsheet shows them."""
