"""Step 3: the meaning of each column, from its title."""
