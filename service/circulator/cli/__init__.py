"""The `circulator` command. Only `main` is public."""

from circulator.cli.command import main

__all__ = ["main"]
