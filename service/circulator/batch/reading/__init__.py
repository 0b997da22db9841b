"""The last step of reading a table: the values of a calculation's fields, and the doubts on them."""
