"""What the readers of DPEs, tables and JSON share. None of it is public."""
