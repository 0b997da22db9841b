"""Step 2: the kind of each line, such as a header, a record, a total or a note."""
