"""An empty workbook for a batch of buildings, with a hint and a list of choices where a column has one."""

from io import BytesIO

from circulator.batch.reading.vocabulary import words_for
from circulator.core import field_specs, required, say, translated
from circulator.core.languages import spoken
from circulator.regulation import Building
from circulator.regulation.term_list import HOUSE_IN_PARIS
from circulator.tables.writing.printing import PAGE_WIDTH, fit_to_the_page, keep_titles_in_view
from circulator.tables.writing.workbook_writer import new_workbook

_ROWS = 5000
_HEIGHT_OF_THREE_LINES = 42
_COLUMNS = ("id", *HOUSE_IN_PARIS, "rat", "old_heavy_building")


def empty_workbook() -> bytes:
    file = BytesIO()
    with new_workbook(file) as book:
        sheet = book.add_worksheet(say("Buildings"))
        # Some columns are text, or a sheet would drop the zero of 01000.
        text = book.add_format({"num_format": "@"})
        heading = book.add_format({"bold": True, "bg_color": "#E7ECF2", "text_wrap": True, "valign": "top"})
        keep_titles_in_view(sheet)
        fit_to_the_page(sheet, say("Buildings"))
        sheet.set_row(0, _HEIGHT_OF_THREE_LINES)
        for column, name in enumerate(_COLUMNS):
            words = words_for(name, Building)
            style = text if name in ("id", "department") else None
            sheet.set_column(column, column, PAGE_WIDTH // len(_COLUMNS), style)
            sheet.write_string(0, column, words.title, heading)
            choices = _choices(name)
            rule = {"validate": "list", "source": choices, "show_error": False} if choices else {"validate": "any"}
            sheet.data_validation(1, column, _ROWS, column, {**rule, "input_message": translated(words.hint)})
    return file.getvalue()


def _choices(name: str) -> list[str]:
    if name == "old_heavy_building":
        return [say("yes"), say("no")]
    if name not in ("emitters", "distribution_temperature"):
        return []
    names = required(field_specs(Building)[name].names)
    return list(names.french if spoken.get().code == "fr" else names.names)
