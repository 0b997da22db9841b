"""An empty workbook for a batch of buildings, with a hint and a list of choices where a column has one."""

from io import BytesIO

from xlsxwriter import Workbook

from circulator.core import Templates, declarations, say
from circulator.core.languages import spoken
from circulator.regulation import Building

_ROWS = 5000
# The batch must read each of these titles as its field, in every language.
_TITLES: Templates = {
    "id": "id",
    "sh_m2": "Sh (m²)",
    "niv_inst_ch": "Levels",
    "emitters": "Emitters",
    "distribution_temperature": "Distribution temperature",
    "gv_w_per_k": "GV (W/K)",
    "department": "Department",
    "altitude_m": "Altitude (m)",
    "rat": "rat",
    "old_heavy_building": "Old heavy building",
}
_HINTS: Templates = {
    "id": "Optional. Your own name for the building. You may also add columns of your own.",
    "sh_m2": "The surface habitable, or the surface de référence from July 2024.",
    "niv_inst_ch": "The number of levels that the installation serves.",
    "emitters": "Choose one, or type several joined with +.",
    "distribution_temperature": "Choose one.",
    "gv_w_per_k": "The heat loss of the envelope, air renewal included.",
    "department": "Its code, such as 75 or 2A, or a postcode.",
    "altitude_m": "In metres.",
    "rat": "Optional. The share of the need that this installation covers, from 0 to 1.",
    "old_heavy_building": "Optional. Yes for old walls with heavy inertia.",
}


def empty_workbook() -> bytes:
    with Workbook(file := BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet(say("Buildings"))
        # As text, or a sheet would drop the zero of 01000.
        text, heading = book.add_format({"num_format": "@"}), book.add_format({"bold": True, "bg_color": "#E7ECF2"})
        sheet.freeze_panes(1, 1)
        for column, (name, title) in enumerate(_TITLES.items()):
            sheet.set_column(
                column, column, max(18, len(say(title)) + 4), text if name in ("id", "department") else None
            )
            sheet.write_string(0, column, say(title), heading)
            choices = _choices(name)
            rule = {"validate": "list", "source": choices, "show_error": False} if choices else {"validate": "any"}
            sheet.data_validation(1, column, _ROWS, column, {**rule, "input_message": say(_HINTS[name])})
    return file.getvalue()


def _choices(name: str) -> list[str]:
    if name == "old_heavy_building":
        return [say("yes"), say("no")]
    names = declarations(Building)[name].names if name in ("emitters", "distribution_temperature") else None
    return [*(names.french if spoken.get().code == "fr" else names.names)] if names else []
