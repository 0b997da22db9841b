"""The request examples of the contract."""

from importlib.resources import files


def example_text(name: str) -> str:
    return (files(__name__) / name).read_text(encoding="utf-8")
