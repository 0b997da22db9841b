"""Step 4: the value of a cell, from the way in which the table writes its numbers, dates and units."""
