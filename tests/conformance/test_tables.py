"""Every row of the climate tables, and real buildings."""

import csv
from pathlib import Path

import pytest

CASES = Path(__file__).parent / "cases"
ROUTE = "/v1/rule-sets/3cl-2021/consumption"
HOUSE = {"sh_m2": 120, "niv_inst_ch": 2, "emitters": ["radiator"], "distribution_temperature": "low", "gv_w_per_k": 420}


def table(name):
    lines = (CASES / name).read_text(encoding="utf-8").splitlines()
    rows = csv.DictReader(line for line in lines if not line.startswith("#"))
    return pytest.mark.parametrize("row", list(rows), ids=lambda row: " ".join(list(row.values())[:2])[:30])


@table("climate.csv")
@pytest.mark.parametrize("old_heavy", [False, True])
def test_tbase_and_nref(call, row, old_heavy):
    house = {**HOUSE, "zone": row["zone"], "altitude_class": row["altitude_class"], "old_heavy_building": old_heavy}
    assert call("POST", "/v1/rule-sets/3cl-2021/pcircem", json=house).json()["tbase_c"] == float(row["tbase_c"])

    answer = call("POST", ROUTE, json=house).json()
    if hours := row["nref_old_heavy_h" if old_heavy else "nref_h"]:
        assert answer["nref_h"] == float(hours)
        assert sum(answer["monthly_kwh"]) == pytest.approx(answer["caux_dist_ch_kwh"])
    else:
        assert "no_nref" in [error["code"] for error in answer["errors"]]


@table("departments.csv")
def test_departments(call, row):
    for department in row["departments"].split():
        answer = call("POST", f"{ROUTE}?explain=true", json={**HOUSE, "department": department, "altitude_m": 0}).json()
        assert [step["value"] for step in answer["steps"] if step["symbol"] == "zone"] == [row["zone"]], department


@table("real_buildings.csv")
def test_real_building_gives_what_its_certified_software_declared(call, row):
    building = {name: float(row[name]) for name in ("sh_m2", "niv_inst_ch", "gv_w_per_k", "rat")}
    building |= {name: row[name] for name in ("distribution_temperature", "zone", "altitude_class")}
    building |= {"emitters": row["emitters"].split("+"), "old_heavy_building": row["old_heavy_building"] == "true"}

    answer = call("POST", ROUTE, json=building).json()

    assert answer["caux_dist_ch_kwh"] == pytest.approx(float(row["declared_kwh"]), rel=0.001)
