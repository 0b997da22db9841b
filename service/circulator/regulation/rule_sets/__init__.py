"""The dated versions of the regulation: their values, their files, and the catalogue that picks one."""
