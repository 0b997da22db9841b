"""Wilo asks for a differential-pressure regulator on each riser whose thermostatic valves see over 2 m."""

import pytest

ROUTE = "/v1/sizing/network"


def losing(name, after, loss_m, flow):
    """A section that loses so many metres of cold water at this flow."""
    appliance = {"loss_kpa": 9.81 * loss_m, "flow_m3_per_h": flow}
    return {"name": name, "after": after, "length_m": 0, "size": "DN25", "appliance": appliance}


def block(mains_m, risers="ABC"):
    """Each piece of the mains loses `mains_m`, each riser 0.2 m, and each of its two radiators 0.5 m."""
    sections = []
    feeder = None
    for position, riser in enumerate(risers):
        sections.append(losing(f"main {position}", feeder, mains_m, 0.2 * (len(risers) - position)))
        feeder = f"main {position}"
        sections.append(losing(f"riser {riser}", feeder, 0.2, 0.2))
        sections += [losing(f"{riser}{floor}", f"riser {riser}", 0.5, 0.1) | {"flow_m3_per_h": 0.1} for floor in (1, 2)]
    return {"fluid": {"temperature_c": 5}, "sections": sections}


@pytest.fixture
def advice(post):
    def on(network):
        warnings = post(ROUTE, json=network).json["warnings"]
        return [warning["detail"] for warning in warnings if warning["code"] == "differential_regulator_advised"]

    return on


def test_only_the_risers_that_see_over_two_metres_are_named(advice):
    """The pump gives 3.7 m, which leaves 2.5, 1.5 and 0.5 m to the three risers' valves."""
    (detail,) = advice(block(1))
    assert detail.endswith("these are: 'riser A'. The others will be too, as valves close.")


def test_a_head_that_no_valve_sees_yet_is_advised_on_too(advice):
    (detail,) = advice(block(0.6))
    assert "None is at the design flow" in detail


@pytest.mark.parametrize(
    "network",
    [block(0.4), block(3, risers="A"), block(1) | {"circuit": "floor"}],
    ids=["under 2 m", "one riser", "a floor"],
)
def test_no_regulator_is_advised(advice, network):
    assert advice(network) == []


def test_a_riser_may_be_given_as_one_end(advice):
    ends = [losing(name, "main", loss_m, 1) | {"flow_m3_per_h": 1} for name, loss_m in (("north", 3), ("south", 1))]

    (detail,) = advice({"fluid": {"temperature_c": 5}, "sections": [losing("main", None, 1, 2), *ends]})

    assert detail.endswith("these are: 'north', 'south'.")


@pytest.mark.parametrize(("radiators", "is_advised"), [(1, False), (2, True)])
def test_a_branch_is_a_riser_from_two_radiators(advice, radiators, is_advised):
    sections = [losing("main", None, 1, 0.2 * radiators)]
    for wing in ("north", "south"):
        sections.append(losing(wing, "main", 0.2, 0.1 * radiators))
        sections += [losing(f"{wing} {number}", wing, 3, 0.1) | {"flow_m3_per_h": 0.1} for number in range(radiators)]

    assert bool(advice({"fluid": {"temperature_c": 5}, "sections": sections})) == is_advised


def test_risers_that_start_at_the_pump_see_its_whole_head(advice):
    ends = [losing(name, None, 2.5, 1) | {"flow_m3_per_h": 1} for name in ("north", "south")]

    (detail,) = advice({"fluid": {"temperature_c": 5}, "sections": ends})

    assert detail.endswith("these are: 'north', 'south'.")
