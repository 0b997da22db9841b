"""Each doubt is named when its cause is there, and only then."""

import pytest

from tests.samples import EXAMPLES, PUMP, SYSTEM, codes, faults


def pump(*points, name="A", **more):
    return {
        "name": name,
        "points": [dict(zip(("flow_m3_per_h", "head_m", "power_w"), point, strict=False)) for point in points],
        **more,
    }


def pipe(name, **more):
    return {"name": name, "length_m": 10, "inner_diameter_mm": 20, "material": "copper", "flow_m3_per_h": 1, **more}


def schedule(*hours):
    return {"schedule": [{"power_w": 100, "running_time_h": hour_count} for hour_count in hours]}


def system(flow, head):
    return {"flow_m3_per_h": flow, "head_m": head}


ELECTRONIC = EXAMPLES["/v1/pumps/eei"]["estimated"]["pump"]
UNSET = ELECTRONIC | {"control": None}
HUMPED = pump((0, 5), (2, 6), (4, 5), (6, 2))
WITH_NPSH = PUMP | {"points": [point | {"npsh_m": 2} for point in PUMP["points"]]}
NETWORK = {"fluid": {"temperature_c": 35}, "delta_t_k": 5, "sections": [pipe("a")]}
DUTY = {"pump": ELECTRONIC, "system": system(1.2, 2)}
SELECT = {"pumps": [UNSET], "system": system(1.2, 2)}
BY_ENERGY = {"by": "energy", "running_time_h": 5000}
HALF_SPEED = {"speed_rpm": 2900, "new_speed_rpm": 1450}
TRIMMED = {"diameter_mm": 144, "new_diameter_mm": 130}
PAYBACK = {"price_per_kwh": 0.2, "baseline": schedule(8760), "measures": [schedule(5000)]}

# The route, a request without the cause, and the change that brings it.
CASES = {
    "several_starts": ("sizing/network", NETWORK, {"sections": [pipe("a"), pipe("b")]}),
    "roughness_assumed": ("sizing/network", NETWORK, {"sections": [pipe("a", material=None)]}),
    "high_velocity": ("sizing/network", NETWORK, {"sections": [pipe("a", flow_m3_per_h=1.2)]}),
    "not_a_parabola": ("sizing/network", NETWORK, {"sections": [pipe("a", flow_m3_per_h=0.05)]}),
    "taken_as_a_total": (
        "sizing/network",
        NETWORK | {"sections": [pipe("a", flow_m3_per_h=None), pipe("b", after="a")]},
        {"sections": [pipe("a"), pipe("b", after="a")]},
    ),
    "near_freezing": ("sizing/network", NETWORK, {"fluid": {"temperature_c": 2}}),
    "design_drop_assumed": (
        "sizing/audit",
        {"temperature_drop": {"delta_t_k": 3, "outdoor_temperature_c": 0}, "supply_temperature_c": 70},
        {"circuit": "floor", "supply_temperature_c": None},
    ),
    "no_set_point": ("pumps/duty-point", DUTY, {"pump": UNSET}),
    "lowest_power_assumed": ("pumps/duty-point", DUTY, {"pump": ELECTRONIC | {"min_power_w": None}}),
    "unstable_sharing": (
        "pumps/duty-point",
        {"pumps": [HUMPED, HUMPED], "arrangement": "parallel", "system": system(8, 5)},
        {"system": system(2, 5.6)},
    ),
    "set_point_replaced": ("pumps/select", SELECT, {"pumps": [ELECTRONIC]}),
    "pump_oversized": ("pumps/select", SELECT, {"system": system(0.3, 2)}),
    "trimmed_too_far": ("pumps/affinity", TRIMMED | {"new_diameter_mm": 110}, {"new_diameter_mm": 72}),
    "saving_overstated": ("pumps/affinity", HALF_SPEED | {"power_w": 1750}, {"power_w": 480}),
    "profile_unused": ("pumps/select", SELECT, {"profile": [{"flow_ratio": 1, "time_share": 1}]}),
    "not_ranked": ("pumps/select", SELECT | BY_ENERGY, {"pumps": [UNSET, HUMPED]}),
    "left_of_first_point": ("pumps/select", {"pumps": [PUMP], "system": SYSTEM}, {"system": system(3, 22)}),
    "not_one_speed": ("pumps/affinity", HALF_SPEED | {"pump": PUMP}, {"pump": UNSET}),
    "npsh_left_out": ("pumps/affinity", TRIMMED | {"pump": PUMP}, {"pump": WITH_NPSH}),
    "only_staged": (
        "pumps/control-modes",
        {"pump": PUMP, "system": SYSTEM, "running_time_h": 5000, "staged": {"count": 2}},
        {"system": system(36, 22)},
    ),
    "curve_too_short": ("pumps/eei", {"pump": UNSET}, {"pump": UNSET | {"points": UNSET["points"][:2]}}),
    "outside_regulation": (
        "pumps/eei",
        {"pump": UNSET},
        {"pump": pump((0, 30, 3000), (60, 25, 6000), (120, 5, 6500), electronic=True)},
    ),
    "more_hours_than_a_year": ("economics/payback", PAYBACK, {"baseline": schedule(5000, 5000)}),
}


@pytest.mark.parametrize("code", CASES)
def test_a_warning_follows_its_cause(post, code):
    route, plain, change = CASES[code]
    answers = [post(f"/v1/{route}", json=body) for body in (plain, plain | change)]
    assert [answer.status_code for answer in answers] == [200, 200], [answer.text for answer in answers]
    assert [code in codes(answer.json["warnings"]) for answer in answers] == [False, True]


@pytest.mark.parametrize(
    ("pumps", "fault"),
    [([PUMP, PUMP], "/pumps/1/name repeated_pump"), ([pump((0, 0), (2, 0))], "/pumps/0/points flat_curve")],
)
def test_a_senseless_catalogue_is_refused(post, pumps, fault):
    assert faults(post("/v1/pumps/select", json={"pumps": pumps, "system": SYSTEM})) == [fault]


LOUD, QUIET = (pump((0, head, 70), (2, 0.67 * head, 88), (4, 0.13 * head, 93)) for head in (5.5, 1.9))


@pytest.mark.parametrize(
    ("route", "body"),
    [
        ("select", lambda pump: {"pumps": [pump], "system": system(1, 1.2)}),
        ("select", lambda pump: {"pumps": [pump], "system": system(1.5, 2.5 if pump is LOUD else 1)}),
        ("duty-point", lambda pump: {"pump": pump, "system": system(1, 1)}),
        ("duty-point", lambda pump: {"pumps": [pump] * 2, "arrangement": "parallel", "system": system(1, 1)}),
        ("control-modes", lambda pump: {"pump": pump, "system": system(1, 1), "running_time_h": 1}),
        ("on-network", lambda pump: NETWORK | {"pump": pump}),
    ],
)
def test_every_route_hears_noisy_valves(post, route, body):
    bodies = (
        body(request) | {"circuit": circuit}
        for request, circuit in ((LOUD, "radiators"), (LOUD, "floor"), (QUIET, "radiators"))
    )
    answers = [post(f"/v1/pumps/{route}", json=document).json for document in bodies]
    assert ["noisy_valves" in codes(answer["warnings"]) for answer in answers] == [True, False, False]


def test_only_the_noisy_modes_are_named(post):
    body = {"pump": LOUD, "system": system(1, 1), "running_time_h": 1, "circuit": "radiators"}
    warnings = post("/v1/pumps/control-modes", json=body).json["warnings"]
    assert [warning["detail"][:24] for warning in warnings if warning["code"] == "noisy_valves"] == [
        "With bypass, throttling:"
    ]
