"""The columns that an answer adds to a table: as they were released for programs, or in words for people."""

from collections.abc import Iterable, Sequence
from typing import Literal

from circulator.batch.reading.vocabulary import result_title
from circulator.batch.rows import RowAnswer
from circulator.core import Notice
from circulator.core.faults import FieldError

TitlesAs = Literal["names", "words"]


def notices_cell(notices: Iterable[Notice]) -> str:
    return " | ".join(f"{notice['code']}: {notice['detail']}" for notice in notices)


def errors_cell(errors: Iterable[FieldError]) -> str:
    return " | ".join(f"{error['code']}: {error['pointer'][1:] or 'row'}: {error['detail']}" for error in errors)


class ForPrograms:
    def titles(self, results: Sequence[str]) -> list[str]:
        return list(results)

    def number(self, position: int, answer: RowAnswer) -> int:
        return position

    def warnings(self, warnings: Iterable[Notice]) -> str:
        return notices_cell(warnings)

    def errors(self, errors: Iterable[FieldError]) -> str:
        return errors_cell(errors)


class ForPeople(ForPrograms):
    """A row has the number of its line, and a sentence comes before its code."""

    def titles(self, results: Sequence[str]) -> list[str]:
        return [result_title(name) for name in results]

    def number(self, position: int, answer: RowAnswer) -> int:
        return answer.get("line", position)

    def warnings(self, warnings: Iterable[Notice]) -> str:
        return " | ".join(f"{warning['detail']} [{warning['code']}]" for warning in warnings)

    def errors(self, errors: Iterable[FieldError]) -> str:
        return " | ".join(
            f"{error['detail']} [{' '.join((error['code'], error['pointer'][1:])).strip()}]" for error in errors
        )


LAYOUTS = {"names": ForPrograms(), "words": ForPeople()}
