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
    assert answer["starved"] == []
    assert answer["sections"][3]["loss_kpa"] == 0


def test_sizing_serves_the_open_ends_and_keeps_the_sizes_of_the_whole_house(post):
    def sized(is_closed):
        sections = [
            {"name": "main", "length_m": 0, "material": "copper"},
            valve("lounge", "main", flow_m3_per_h=0.1),
            valve("hall", "main", flow_m3_per_h=1, closed=is_closed, balancing_kv_m3_per_h=3),
        ]
        return post(SIZING, json=network(*sections)).json

    shut = sized(is_closed=True)
    assert shut["system"]["flow_m3_per_h"] == pytest.approx(0.1, rel=1e-3)
    assert KPA_PER_M * shut["system"]["head_m"] == pytest.approx(1, rel=1e-3)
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
    assert response.status_code == 422
    assert faults(response) == ["/sections all_closed"]


@pytest.mark.parametrize(("of_the_lounge", "is_warned"), [(0.1, True), (None, False)])
def test_a_riser_whose_rooms_were_deleted_is_warned_of(post, of_the_lounge, is_warned):
    sections = valve("boiler"), valve("lounge", "boiler", flow_m3_per_h=of_the_lounge), valve("riser", "boiler")
    answer = post(REAL, json=network(*sections, kpa=8)).json
    assert ("end_without_design_flow" in codes(answer["warnings"])) == is_warned


def with_a_bypass(opens_at_kpa, **room):
    return (
        valve("boiler"),
        valve("room", "boiler", flow_m3_per_h=0.3, **room),
        valve("bypass", "boiler", opens_at_kpa=opens_at_kpa),
    )


@pytest.mark.parametrize(
    ("kpa", "is_closed", "room", "bypass"),
    [(18, False, 0.3, 0), (32, False, 0.4, 0), (89, False, 0.5, 0.3), (34, True, 0, 0.3)],
)
def test_a_bypass_passes_nothing_under_its_pressure_and_then_loses_it(post, kpa, is_closed, room, bypass):
    """At 89 kPa, the boiler loses 64, and the bypass loses 16 + 9 of the room's 25."""
    answer = post(REAL, json=network(*with_a_bypass(16, closed=is_closed), kpa=kpa)).json
    assert flows(answer) == pytest.approx({"boiler": room + bypass, "room": room, "bypass": bypass}, abs=1e-3)
    assert answer["starved"] == []
    assert "end_without_design_flow" not in codes(answer["warnings"])
    if bypass:
        assert answer["sections"][2]["loss_kpa"] == pytest.approx(25, rel=1e-3)


def test_a_bypass_that_never_opens_is_named_as_the_cause(post):
    response = post(REAL, json=network(*with_a_bypass(30, closed=True), kpa=2 * KPA_PER_M))
    assert faults(response) == ["/sections all_closed"]
    assert "the head is 2 m, which opens no bypass" in response.json["errors"][0]["detail"]


def on_a_rising_line(*sections):
    """The line is H = 2 m + Q, or 19.62 + 9.81 Q in kPa, up to 2 m³/h."""
    points = [{"flow_m3_per_h": flow, "head_m": 8 - 2 * flow} for flow in (0, 1, 2, 3, 4)]
    control = {"mode": "proportional_pressure", "set_point_m": 4}
    return network(*sections, pump={"points": points, "electronic": True, "control": control})


def test_a_bypass_does_not_hold_itself_open_on_a_rising_line(post):
    """Open, it would pass 2 m³/h at the pump's 39 kPa. From rest, the pump gives only 20."""
    sections = valve("room", closed=True), valve("bypass", kv=10, opens_at_kpa=25)
    assert faults(post(REAL, json=on_a_rising_line(*sections))) == ["/sections all_closed"]


def test_the_flow_of_the_rooms_opens_a_bypass_on_a_rising_line(post):
    """The room alone takes 0.49 m³/h at 24.5 kPa. With the bypass, they take 0.53 and 0.38 at 28.6."""
    answer = post(REAL, json=on_a_rising_line(valve("room"), valve("bypass", kv=1.5, opens_at_kpa=22))).json
    assert flows(answer) == pytest.approx({"room": 0.535, "bypass": 0.387}, abs=0.003)


def test_one_bypass_opens_the_next_on_a_rising_line(post):
    """The first alone takes 0.96 m³/h at 29 kPa. At 31.8 kPa, they take 3 · √0.128 and 1 · √0.028."""
    sections = valve("first", kv=3, opens_at_kpa=19), valve("next", kv=1, opens_at_kpa=29)
    answer = post(REAL, json=on_a_rising_line(*sections, valve("never", kv=30, opens_at_kpa=60))).json
    assert flows(answer) == pytest.approx({"first": 1.073, "next": 0.167, "never": 0}, abs=0.003)


@pytest.mark.parametrize(("opens_at_kpa", "is_warned"), [(8, True), (10, False)])
def test_sizing_counts_no_bypass_and_warns_of_one_that_opens(post, opens_at_kpa, is_warned):
    """The room loses 9 kPa, and the boiler as much."""
    answer = post(SIZING, json=network(*with_a_bypass(opens_at_kpa))).json
    assert flows(answer) == {"boiler": 0.3, "room": 0.3, "bypass": 0}
    assert answer["common_loss_share"] == 1
    assert ("bypass_open_at_design" in codes(answer["warnings"])) == is_warned


@pytest.mark.parametrize(("own_flow", "size"), [(None, "35x1"), (0.02, "10x1")])
def test_a_bypass_is_sized_for_its_own_flow_or_its_trunks(post, own_flow, size):
    bypass = valve("bypass", "boiler", opens_at_kpa=200, size=None, material="copper", flow_m3_per_h=own_flow)
    answer = post(SIZING, json=network(valve("boiler"), valve("room", "boiler", flow_m3_per_h=1.1), bypass)).json
    assert answer["sections"][2]["size"] == size
    assert answer["system"]["flow_m3_per_h"] == 1.1


def test_the_flow_that_a_chain_is_told_counts_no_bypass(post):
    """Two radiators of 0.3 m³/h need 0.6, whatever the bypass is sized for."""
    chain = [valve("first", flow_m3_per_h=0.3), valve("second", "first", flow_m3_per_h=0.3)]
    bypass = valve("bypass", "first", opens_at_kpa=90, flow_m3_per_h=1)
    warnings = post(SIZING, json=network(*chain, bypass)).json["warnings"]
    (warning,) = [warning for warning in warnings if warning["code"] == "taken_as_a_total"]
    assert "the network needs 0.6 m³/h and not 0.3:" in warning["detail"]


@pytest.mark.parametrize(
    ("sections", "fault"),
    [
        ([valve("a", opens_at_kpa=5), valve("b", "a", opens_at_kpa=5)], "/sections/1/opens_at_kpa conflict"),
        ([valve("a"), valve("b", kv=None, opens_at_kpa=5)], "/sections/1/kv_m3_per_h no_loss"),
    ],
)
def test_a_bypass_that_cannot_be_solved(post, sections, fault):
    assert faults(post(REAL, json=network(*sections, kpa=20))) == [fault]
