"""Closed sections and bypass valves. Cold water loses (Q / Kv)² bar, so each case is worked in one's head."""

import pytest

from tests.samples import codes, faults

REAL = "/v1/pumps/on-network"
SIZING = "/v1/sizing/network"
KPA_PER_M = 9.81


def valve(name, after=None, kv=1, **more):
    return {"name": name, "after": after, "length_m": 0, "size": "DN25", "kv_m3_per_h": kv, **more}


def network(*sections, kpa=None, **more):
    head = {"head_m": kpa / KPA_PER_M} if kpa else {}
    return {"fluid": {"temperature_c": 4}, "sections": sections, **head, **more}


def flows(answer):
    return {section["name"]: section["flow_m3_per_h"] for section in answer["sections"]}


def house(**riser):
    return (
        valve("boiler"),
        valve("lounge", "boiler", flow_m3_per_h=0.1),
        valve("riser", "boiler", kv=None, **riser),
        valve("bedroom", "riser", flow_m3_per_h=0.1),
    )


def test_a_closed_riser_leaves_the_head_to_the_others_and_starves_nobody(post):
    answer = post(REAL, json=network(*house(closed=True), kpa=8)).json
    assert flows(answer) == pytest.approx({"boiler": 0.2, "lounge": 0.2, "riser": 0, "bedroom": 0}, rel=1e-3, abs=0)
    assert (answer["starved"], answer["sections"][3]["loss_kpa"]) == ([], 0)


def test_sizing_serves_the_open_ends_and_keeps_the_sizes_of_the_whole_house(post):
    def sized(is_closed):
        sections = [
            {"name": "main", "length_m": 0, "material": "copper"},
            valve("lounge", "main", flow_m3_per_h=0.1),
            valve("hall", "main", flow_m3_per_h=1, closed=is_closed, balancing_kv_m3_per_h=3),
        ]
        return post(SIZING, json=network(*sections)).json

    shut = sized(is_closed=True)
    assert (shut["system"]["flow_m3_per_h"], KPA_PER_M * shut["system"]["head_m"]) == pytest.approx((0.1, 1), rel=1e-3)
    assert shut["sections"][0]["size"] == sized(is_closed=False)["sections"][0]["size"] == "35x1"
    assert shut["sections"][2]["balancing_kv_m3_per_h"] == 3


@pytest.mark.parametrize(("route", "kpa"), [(REAL, 2), (SIZING, None)])
def test_a_closed_end_needs_no_flow_and_no_loss(post, route, kpa):
    sections = [
        {"name": "main", "length_m": 0, "material": "copper", "kv_m3_per_h": 1},
        valve("lounge", "main", flow_m3_per_h=0.1),
        valve("riser", "main", kv=None),
        valve("attic", "riser", kv=None, closed=True),
    ]
    answer = post(route, json=network(*sections, kpa=kpa)).json
    assert flows(answer) == pytest.approx({"main": 0.1, "lounge": 0.1, "riser": 0, "attic": 0}, rel=1e-3)
    assert "end_without_design_flow" not in codes(answer["warnings"])


@pytest.mark.parametrize(("route", "kpa"), [(REAL, 20), (SIZING, None)])
def test_with_everything_shut_there_is_no_flow(post, route, kpa):
    response = post(route, json=network(valve("boiler"), valve("room", "boiler", closed=True), kpa=kpa))
    assert (response.status_code, faults(response)) == (422, ["/sections all_closed"])


@pytest.mark.parametrize(("of_the_lounge", "is_warned"), [(0.1, True), (None, False)])
def test_a_riser_whose_rooms_were_deleted_is_warned_of(post, of_the_lounge, is_warned):
    sections = valve("boiler"), valve("lounge", "boiler", flow_m3_per_h=of_the_lounge), valve("riser", "boiler")
    answer = post(REAL, json=network(*sections, kpa=8)).json
    assert ("end_without_design_flow" in codes(answer["warnings"])) == is_warned
