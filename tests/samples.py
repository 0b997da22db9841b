"""Inputs that several test files share."""

import io

import openpyxl
import pytest
import yaml
from hypothesis import strategies as st

from circulator.api.examples import example_text

RULES = "/v1/rule-sets/3cl-2026"
PARIS = {
    "sh_m2": 120,
    "niv_inst_ch": 2,
    "emitters": ["radiator"],
    "distribution_temperature": "medium",
    "gv_w_per_k": 420,
    "department": "75",
    "altitude_m": 35,
}
# Worked from §15.2.
PARIS_W, PARIS_KWH = 52.8901, 306.339
# The same at half the flow (33.1038 W), and with the 5,243 hours of §18.3.
HALF_FLOW_KWH, OLD_HEAVY_KWH = 191.737, 277.303
CSV_HEADER = "id,sh_m2,niv_inst_ch,emitters,distribution_temperature,gv_w_per_k,department,altitude_m"
EXAMPLES = yaml.safe_load(example_text("engineering.yaml"))
PUMP, SYSTEM = EXAMPLES["shared"]["pump"], EXAMPLES["shared"]["system"]


def stratos(name, min_power_w, *points):
    """An electronic pump, from Wilo's data sheet."""
    curve = [dict(zip(("flow_m3_per_h", "head_m", "power_w"), point, strict=True)) for point in points]
    return {"name": f"Stratos {name}", "electronic": True, "min_power_w": min_power_w, "points": curve}


STRATOS_25 = stratos(
    "25/1-4",
    9,
    (0, 4.18, 36.2),
    (0.27, 4.15, 38.1),
    (1.38, 3.23, 38.1),
    (2.5, 2.4, 38),
    (3.06, 2.04, 38),
    (4.73, 1, 38),
)

BUILDINGS = st.fixed_dictionaries(
    {
        "sh_m2": st.floats(5, 50_000),
        "niv_inst_ch": st.integers(1, 30),
        "emitters": st.lists(
            st.sampled_from(["radiator", "radiator_single_pipe", "floor", "ceiling", "other"]), min_size=1, max_size=4
        ),
        "distribution_temperature": st.sampled_from(["low", "medium", "high"]),
        "gv_w_per_k": st.floats(1, 100_000),
        "zone": st.sampled_from(["H1a", "H1b", "H1c", "H2a", "H2b", "H2c", "H2d", "H3"]),
        "altitude_m": st.floats(0, 799),
    },
    optional={"rat": st.floats(0.01, 1), "old_heavy_building": st.booleans()},
)


def large_csv(rows):
    lines = (f"b{row},{60 + row % 200}.5,2,radiator,medium,{150 + row % 450}.25,75,{row % 700}" for row in range(rows))
    return "\n".join((CSV_HEADER, *lines)).encode()


def as_xlsx(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def faults(response):
    """The pointers and codes of a 422."""
    assert response.status_code == 422, response.text
    return [f"{error['pointer']} {error['code']}" for error in response.json["errors"]]


def codes(notices):
    return [notice["code"] for notice in notices]


def paris_lines(*without, **more):
    """The Paris house as a header and a row, with semicolons. `more` adds or changes columns."""
    cells = {title: cell for title, cell in {**PARIS, "emitters": "radiator"}.items() if title not in without} | more
    return [";".join('"{}"'.format(str(cell).replace('"', '""')) for cell in line) for line in (cells, cells.values())]


def kwh(figure):
    return pytest.approx(figure, abs=0.0005)
