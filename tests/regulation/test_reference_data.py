"""Against the full reference tables and real buildings, which are not part of the repository."""

import csv

import pytest

from circulator.regulation.identifiers import MONTHS


def read(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


def test_all_real_buildings_give_what_their_software_declared(post, reference_data):
    rows = read(reference_data / "real_dpe_cases.csv")
    assert len(rows) >= 92
    for row in rows:
        name, declared = row.pop("id"), float(row.pop("declared_kwh"))
        row |= {field: float(row[field]) for field in ("sh_m2", "niv_inst_ch", "gv_w_per_k", "rat")}
        row |= {"emitters": row["emitters"].split("+"), "old_heavy_building": row["old_heavy_building"] == "true"}
        answer = post("/v1/rule-sets/3cl-2021/consumption", json=row).json
        assert answer["caux_dist_ch_kwh"] == pytest.approx(declared, rel=0.001), name


def test_every_monthly_nref(catalogue, reference_data):
    rows = read(reference_data / "nref_monthly.csv")
    assert len(rows) == 42
    for row in rows:
        table = catalogue.resolve("3cl-2021").nref_table(row["old_heavy_building"] == "true")
        assert table.rows[row["zone"]][row["altitude_class"]] == tuple(float(row[month]) for month in MONTHS)


def test_every_monthly_tefs_and_every_ventilation_flow(catalogue, reference_data):
    tables = catalogue.resolve("3cl-2021").tables
    tefs = {
        (row["zone"], row["altitude_class"]): tuple(float(row[month]) for month in MONTHS)
        for row in read(reference_data / "tefs_monthly.csv")
    }
    assert {(zone, name): months for zone, rows in tables["tefs"].rows.items() for name, months in rows.items()} == tefs
    flows = {
        row["enum_type_ventilation_id"]: float(row["qvarep_conv_m3_h_m2"])
        for row in read(reference_data / "ventilation_types.csv")
    }
    assert tables["qvarep_conv"].rows == flows
