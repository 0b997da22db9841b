"""The columns that an answer adds to a table: as they were released for programs, or in words for people."""

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext
from typing import Literal

from circulator.batch.reading.vocabulary import labels_in_words, result_title
from circulator.batch.rows import RowAnswer
from circulator.core import Notice, say
from circulator.core.faults import FieldError
from circulator.core.messages import labelling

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

    def values(self, answer: RowAnswer, names: Sequence[str]) -> list[object]:
        return [*map(answer.get, names)]

    def wording(self) -> AbstractContextManager[None]:
        """Return the context in which the messages are to be worded."""
        return nullcontext()


class ForPeople(ForPrograms):
    """A row has the number of its line, and a sentence comes before its code."""

    def titles(self, results: Sequence[str]) -> list[str]:
        return [result_title(name) for name in results]

    def number(self, position: int, answer: RowAnswer) -> int:
        return answer.get("line", position)

    def warnings(self, warnings: Iterable[Notice | FieldError]) -> str:
        return " | ".join(f"{warning['detail']} [{warning['code']}]" for warning in warnings)

    def errors(self, errors: Iterable[FieldError]) -> str:
        return self.warnings(errors)

    def values(self, answer: RowAnswer, names: Sequence[str]) -> list[object]:
        values = map(answer.get, names)
        return [(say("yes") if value else say("no")) if isinstance(value, bool) else value for value in values]

    def wording(self) -> AbstractContextManager[None]:
        return labelling(labels_in_words())


LAYOUTS = {"names": ForPrograms(), "words": ForPeople()}
