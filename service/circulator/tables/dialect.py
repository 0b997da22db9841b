"""How a CSV is written."""

from typing import NamedTuple


class Dialect(NamedTuple):
    encoding: str = "utf-8"
    delimiter: str = ","
    decimal_mark: str = "."
    # The first line is Excel's `sep=;`.
    names_delimiter: bool = False
    # ASCII for a file that is all ASCII, which does not show what code page its reader expects.
    message_encoding: str = "utf-8"

    @classmethod
    def with_decimal(cls, decimal: str | None) -> "Dialect":
        """Return the dialect of an answer that has no CSV to take after. With a comma, French Excel opens it."""
        return cls("utf-8-sig", ";", ",") if decimal == "comma" else cls()

    @property
    def content_type(self) -> str:
        charset = {"utf-8-sig": "utf-8", "cp1252": "windows-1252"}.get(self.encoding, self.encoding)
        return f"text/csv; charset={charset.replace('-le', 'le').replace('-be', 'be')}"
