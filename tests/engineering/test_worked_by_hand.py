"""Figures that the guides' own examples do not reach, each worked from the rule on round numbers."""

from math import log, pi, sqrt

import pytest
from fluids.friction import Colebrook

from circulator.engineering import CurvePoint, Fluid, Pump, PumpOnNetwork, Section, solve_network
from circulator.engineering.networks.on_network import network_heads
from circulator.engineering.pumps.curve import Curve, evenly_spaced
from tests.samples import codes, faults


def point(flow, head, power=None):
    return {"flow_m3_per_h": flow, "head_m": head} | ({"power_w": power} if power else {})


def line_pump(shut_off=6, last_flow=6, **more):
    """A pump with H = shut_off − Q and P = 40 + 5 · Q. An interpolation of points on a line is that line."""
    flows = (0, last_flow / 3, 2 * last_flow / 3, last_flow)
    return {"points": [point(flow, shut_off - flow, 40 + 5 * flow) for flow in flows], **more}


def hydraulic_w(flow, head):
    return 9810 * flow * head / 3600


def loads(*flow_ratios):
    return [{"flow_ratio": ratio, "time_share": 1 / len(flow_ratios)} for ratio in flow_ratios]


@pytest.fixture(scope="session")
def ask(post):
    def answer(route, **body):
        response = post(f"/v1/{route}?explain=true", json=body)
        assert response.status_code == 200, response.text
        return response.json

    return answer


FAN = {"flow_m3_per_s": 1, "pressure_pa": 1000}
WARMED = {"volume_l": 100, "fill_temperature_c": 4, "top_temperature_c": 90}
SIDES = {"pipe_loss_pa_per_m": 100, "length_m": 12, "width_m": 8, "height_m": 5}


@pytest.mark.parametrize(
    ("route", "body", "field", "value"),
    [
        ("pumps/power", lambda **more: {"fan": FAN, "efficiency": 0.5, **more}, "power_w", 2000),
        ("pumps/power", lambda **more: {"duty_point": point(3.6, 10), "efficiency": 0.5, **more}, "power_w", 196.2),
        (
            "pumps/power",
            lambda **more: {"fan": FAN, "pump_efficiency": 0.5, "motor_efficiency": 0.8, **more},
            "efficiency",
            0.4,
        ),
        (
            "pumps/power",
            lambda **more: {"fan": FAN, "pump_efficiency": 0.5, "motor_efficiency": 0.8, **more},
            "power_w",
            2500,
        ),
        (
            "pumps/power",
            lambda **more: {"duty_point": point(1, 1), "water_temperature_c": 90, **more},
            "density_kg_per_m3",
            965.3,
        ),
        (
            "pumps/npsh",
            lambda **more: {"npsh_m": 2, "water_temperature_c": 20, "absolute_pressure_kpa": 251.325, **more},
            "gauge_pressure_bar",
            1.5,
        ),
        ("sizing/new", lambda **more: {"expansion": WARMED | more}, "fill_density_kg_per_m3", 999.97),
        ("sizing/new", lambda **more: {"expansion": WARMED | more}, "top_density_kg_per_m3", 965.31),
        ("sizing/new", lambda **more: {"head_by_factor": SIDES | more}, "pipe_length_m", 50),
        (
            "pumps/affinity",
            lambda **more: {"speed_rpm": 2, "new_speed_rpm": 1, "pump": {"points": [point(3.6, 10, 196.2) | more]}},
            "efficiency",
            0.5,
        ),
        (
            "economics/payback",
            lambda **more: {
                "price_per_kwh": 1,
                "baseline": {"schedule": [{"power_w": 50, "running_time_h": 4000, **more}]},
            },
            "energy_kwh",
            200,
        ),
    ],
)
def test_a_second_source_is_taken_only_at_the_value_of_the_first(post, route, body, field, value):
    right = post(f"/v1/{route}", json=body(**{field: value}))
    wrong = post(f"/v1/{route}", json=body(**{field: value * 1.005}))
    assert right.status_code == 200, right.text
    assert wrong.status_code == 422, right.text


def test_an_idle_period_costs_nothing(ask):
    schedule = [{"power_w": 0, "running_time_h": 1000}, {"power_w": 1000, "running_time_h": 0}]
    answer = ask("economics/payback", price_per_kwh=1, baseline={"name": "Idle", "schedule": schedule})
    assert answer["baseline"] == {"name": "Idle", "energy_kwh": 0, "cost_per_year": 0}


def test_a_small_saving_pays_back_and_another_order_saves_nothing(ask):
    def spent(*energies, **more):
        return {"schedule": [{"energy_kwh": energy} for energy in energies], **more}

    measures = [spent(0.3, 0.2, 0.1, investment=1), spent(0.1, investment=1)]
    answer = ask("economics/payback", price_per_kwh=1, baseline=spent(0.1, 0.2, 0.3), measures=measures)
    assert [measure["payback_years"] for measure in answer["measures"]] == [None, pytest.approx(2)]
    assert "name" not in answer["baseline"]


def test_a_trimmed_impeller_scales_a_point_by_the_square_of_its_diameter(ask):
    pump = line_pump(speed_rpm=2900)
    pump["points"] = [known | {"npsh_m": 2} for known in pump["points"]]
    answer = ask("pumps/affinity", diameter_mm=100, new_diameter_mm=80, duty_point=point(10, 5), pump=pump)
    assert answer["duty_point"] == pytest.approx(point(6.4, 3.2))
    assert answer["pump"]["speed_rpm"] == 2900
    assert not any("npsh_m" in scaled for scaled in answer["pump"]["points"])


def test_a_measured_power_and_a_motor_give_the_pumps_efficiency(ask):
    answer = ask("pumps/power", fan=FAN, power_w=2500, motor_efficiency=0.8)
    assert answer["shaft_power_w"] == pytest.approx(2000)
    assert answer["pump_efficiency"] == pytest.approx(0.5)


@pytest.mark.parametrize(("power_w", "status"), [(1000, 200), (900, 422)])
def test_an_efficiency_may_reach_one(post, power_w, status):
    assert post("/v1/pumps/power", json={"fan": FAN, "power_w": power_w}).status_code == status


def test_the_suction_lift_counts_the_gauge_pressure_and_the_losses(ask):
    """IAPWS gives water at 20 °C a vapour pressure of 2.3392 kPa, and a density of 998.206 kg/m³."""
    answer = ask("pumps/npsh", npsh_m=3, water_temperature_c=20, gauge_pressure_bar=0.5, suction_losses_m=2)
    assert answer["max_suction_lift_m"] == pytest.approx((151_325 - 2339.2) / (998.206 * 9.81) - 5, rel=1e-5)


@pytest.mark.parametrize(("lift", "verdict"), [(6.83, "ok"), (7.33, "within_margin")])
def test_a_lift_on_its_limit_is_within_it(ask, lift, verdict):
    assert ask("pumps/npsh", npsh_m=3, suction_lift_m=lift)["verdict"] == verdict


def test_the_eei_is_taken_where_flow_times_head_is_largest(ask):
    """Q · (6 − Q) is largest at 3 m³/h."""
    for last_flow in (5.3, 5.5):
        answer = ask("pumps/eei", pump=line_pump(last_flow=last_flow))
        assert answer["duty_point"] == pytest.approx(point(3, 3), rel=1e-5)


def duty(ask, points, system, **more):
    return ask("pumps/duty-point", pump={"points": points}, system=system, extrapolate=True, **more)


@pytest.mark.parametrize(("flow", "head", "power_w"), [(1, 4.5, 40), (5, 1.25, 68)])
def test_beyond_its_points_a_curve_goes_on_through_the_nearest_two(ask, flow, head, power_w):
    """The head follows H = a − b · Q² through those two, and the power a line."""
    points = [point(2, 4.2, 50), point(3, 3.7, 60), point(4, 2.628125, 64)]
    answer = duty(ask, points, point(flow, head))
    assert answer["duty_point"]["flow_m3_per_h"] == pytest.approx(flow)
    assert answer["power_w"] == pytest.approx(power_w)
    assert answer["pumps"][0]["efficiency"] == pytest.approx(hydraulic_w(flow, head) / power_w)


def test_an_efficiency_gives_the_power_beyond_the_points_too(ask):
    """At 50 %, the two points draw 43.6 and 49.05 W."""
    points = [point(flow, head) | {"efficiency": 0.5} for flow, head in ((2, 4), (3, 3))]
    assert duty(ask, points, point(1, 4.6))["power_w"] == pytest.approx(38.15)


@pytest.mark.parametrize(("flow", "position"), [(0.6, "left"), (0.7, "middle"), (1.3, "middle"), (1.4, "right")])
def test_a_curve_of_one_point_is_epanets_parabola(ask, flow, position):
    """It has 4/3 of the head at no flow, and none at twice the flow."""
    answer = duty(ask, [point(1, 0.6, 30)], point(flow, 0.8 - 0.2 * flow**2))
    assert answer["duty_point"]["flow_m3_per_h"] == pytest.approx(flow)
    assert answer["power_w"] == pytest.approx(30)
    assert answer["pumps"][0]["position"] == position


def test_a_curve_that_falls_little_goes_on_as_it_falls(ask):
    assert duty(ask, [point(0, 1), point(1, 0.9)], point(2, 0.6))["duty_point"] == pytest.approx(point(2, 0.6))


def test_a_curve_that_ends_flat_falls_at_a_hundredth_of_its_mean_fall(ask):
    points = [point(0, 6), point(1, 2), point(2, 2)]
    assert duty(ask, points, point(10, 1.04))["duty_point"] == pytest.approx(point(10, 1.04))


def test_the_explanation_has_the_systems_constant(ask):
    steps = duty(ask, line_pump()["points"], point(3, 4.6) | {"static_head_m": 1})["steps"]
    assert steps[0]["value"] == pytest.approx(3.6 / 9)


@pytest.mark.parametrize(("arrangement", "flow"), [("series", 0.5), ("parallel", (sqrt(1056.25) - 0.5) / 88)])
def test_two_pumps_against_one(ask, arrangement, flow):
    """On H = 44 · Q², one pump gives the root of 44 · Q² + Q − 6."""
    answer = ask("pumps/duty-point", pumps=[line_pump()] * 2, arrangement=arrangement, system=point(0.5, 11))
    alone = (sqrt(1057) - 1) / 88
    assert answer["flow_ratio"] == pytest.approx(flow / alone)


def test_a_static_head_needs_the_pumps_in_series_and_not_in_parallel(post):
    body = {"pumps": [line_pump()] * 2, "system": point(1, 10) | {"static_head_m": 8}}
    series, parallel = (
        post("/v1/pumps/duty-point", json=body | {"arrangement": way}) for way in ("series", "parallel")
    )
    assert series.json["duty_point"] == pytest.approx(point(1, 10))
    assert faults(parallel) == ["/system/static_head_m static_head_above_shut_off"]


HUMPED = {"points": [point(0, 5), point(2, 6), point(4, 5), point(6, 2)]}


@pytest.mark.parametrize("pumps", [{"pump": HUMPED}, {"pumps": [HUMPED] * 2, "arrangement": "parallel"}])
def test_a_static_head_above_a_hump_moves_no_water(post, pumps):
    response = post("/v1/pumps/duty-point", json=pumps | {"system": point(1, 8) | {"static_head_m": 7}})
    assert faults(response) == ["/system/static_head_m static_head_above_shut_off"]


def test_a_humped_pump_under_the_head_of_another_gives_nothing(ask):
    answer = ask("pumps/duty-point", pumps=[HUMPED, line_pump(9, 9)], arrangement="parallel", system=point(1, 8))
    assert [pump["flow_m3_per_h"] for pump in answer["pumps"]] == pytest.approx([0, 1])


def test_the_flow_that_carries_a_power(ask):
    section = valve("a", 10, thermal_power_kw=10)
    answer = ask("sizing/network", fluid={"temperature_c": 50}, delta_t_k=10, sections=[section])
    capacity = answer["fluid"]["density_kg_per_m3"] * answer["fluid"]["heat_capacity_j_per_kg_k"]
    assert answer["duty_point"]["flow_m3_per_h"] == pytest.approx(3600 * 10_000 / (capacity * 10), rel=1e-12)


def at_part_load(ask, flow, head, **pump):
    control = {"mode": "constant_pressure", "set_point_m": head}
    return ask("pumps/duty-point", pump=line_pump(control=control, **pump), system=point(flow, head))


@pytest.mark.parametrize(("pump", "own_w"), [({}, 0.03 * 70), ({"min_power_w": 5}, 0.62 * 5)])
def test_the_power_at_part_load(ask, pump, own_w):
    """1 m at 1 m³/h is similar to 4 m at 2 m³/h, where the top curve draws 50 W."""
    hydraulic = hydraulic_w(2, 4)
    answer = at_part_load(ask, 1, 1, **pump)
    assert answer["power_w"] == pytest.approx(own_w + hydraulic / 8 + 0.5**2.9 * (50 - hydraulic - own_w))
    assert [step["inputs"]["P_top"] for step in answer["steps"] if "P_top" in step["inputs"]] == [pytest.approx(50)]


def test_the_lowest_curve_draws_the_lowest_power_at_no_flow(ask):
    """With P0 = 6.2 W, 10 W = P0 + s^2.9 · (40 − P0). The lowest curve then starts at 6 · s² m."""
    ratio = (3.8 / 33.8) ** (1 / 2.9)
    pump = line_pump(min_power_w=10, control={"mode": "constant_pressure", "set_point_m": 0.1})
    met = ask("pumps/duty-point", pump=pump, system=point(0.5, 6 * ratio**2 - 0.5 * ratio))["duty_point"]
    assert met["flow_m3_per_h"] == pytest.approx(0.5)


def test_the_low_end_of_the_dial_is_held_at_the_lowest_power(ask):
    answer = at_part_load(ask, 0.01, 0.5, min_power_w=10, min_set_point_m=0.5)
    assert answer["duty_point"]["head_m"] == pytest.approx(0.5)
    assert answer["power_w"] == pytest.approx(10)


def test_on_its_top_curve_a_pump_draws_what_that_curve_says(ask):
    """The lowest power of its sheet may be above the curve's at a low flow."""
    pump = line_pump(min_power_w=60, control={"mode": "constant_pressure", "set_point_m": 6})
    assert ask("pumps/duty-point", pump=pump, system=point(1, 5))["power_w"] == pytest.approx(45)


def test_the_electronics_draw_no_more_than_the_losses(ask):
    """At 2 m³/h the top curve loses 28.2 W, which is under 62 % of 46 W."""
    answer = at_part_load(ask, 1.98, 4 * 0.99**2, min_power_w=46, min_set_point_m=0.5)
    assert answer["power_w"] == pytest.approx(50 - hydraulic_w(2, 4) * (1 - 0.99**3))


def test_a_controlled_pump_is_extrapolated_where_its_similar_point_is(ask):
    """0.5 m at 2 m³/h is similar to a point at 4 m³/h, and 3 m at 1 m³/h to one under 2 m³/h."""
    flags = [at_part_load(ask, *held, last_flow=3)["pumps"][0]["extrapolated"] for held in ((2, 0.5), (1, 3))]
    assert flags == [True, False]


def compared(ask, mode, *, pump=None, system=None, **more):
    body = {"pump": pump or line_pump(), "system": system or point(2, 4), "running_time_h": 1000, "modes": [mode]}
    return ask("pumps/control-modes", **body, **more)["modes"][0]


def test_a_throttled_pump_follows_its_curve_whatever_the_staging(ask):
    mode = compared(ask, "throttling", profile=loads(1, 0.5), staged={"count": 2, "pump": line_pump(shut_off=9)})
    assert mode["energy_kwh"] == pytest.approx(47.5)
    assert mode["mean_power_w"] == pytest.approx(47.5)
    assert [(load["head_m"], load["extrapolated"]) for load in mode["points"]] == [(4, False), (5, False)]


def test_shares_that_miss_one_by_a_rounding_keep_the_hours(ask):
    mode = compared(ask, "bypass", profile=[{"flow_ratio": 1, "time_share": 0.9995}])
    assert mode["energy_kwh"] == pytest.approx(50)


def test_the_last_staged_pump_takes_what_the_others_leave(ask):
    """At 4 m one pump gives 2 m³/h. The second gives 0.5, at the speed s of 6 · s² − 0.5 · s = 4."""
    speed = (0.5 + sqrt(0.25 + 96)) / 12
    (load,) = compared(ask, "staged", system=point(2.5, 4), profile=loads(1), staged={"count": 2})["points"]
    assert load["speed_ratio"] == pytest.approx(speed)
    assert load["power_w"] == pytest.approx(50 + speed**3 * (40 + 2.5 / speed))


def test_an_electronic_pump_slows_under_40_per_cent(ask):
    """On the system's parabola, a fifth of the flow is a fifth of the speed."""
    (load,) = compared(ask, "system_curve", pump=line_pump(electronic=True), profile=loads(0.2))["points"]
    assert load["speed_ratio"] == pytest.approx(0.2)


def test_a_set_point_by_temperature_is_level_beyond_its_two_ends(ask):
    control = {"low_temperature_c": 40, "head_at_low_m": 2, "high_temperature_c": 60, "head_at_high_m": 3}
    profile = [{"flow_ratio": 0.5, "time_share": 0.5, "water_temperature_c": water} for water in (30, 70)]
    points = compared(ask, "by_temperature", by_temperature=control, profile=profile)["points"]
    assert [load["head_m"] for load in points] == pytest.approx([2, 3])


def test_a_pumps_own_set_point_is_kept_in_its_own_mode(ask):
    """Δp-v at 4 m reaches the top curve at 2 m³/h, so it gives 3 m at 1 m³/h. Δp-c holds that head."""
    pump = line_pump(control={"mode": "proportional_pressure", "set_point_m": 4})
    more = {"pump": pump, "system": point(1, 1), "profile": loads(1), "staged": {"count": 2}}
    proportional = compared(ask, "proportional_pressure", **more)
    assert proportional["set_point_m"] == pytest.approx(4)
    assert proportional["points"][0]["head_m"] == pytest.approx(3)
    assert compared(ask, "constant_pressure", **more)["set_point_m"] == pytest.approx(3)
    assert compared(ask, "constant_pressure", **more, set_point_m=2)["set_point_m"] == 2


def test_the_ranking_sums_the_power_over_the_profile(ask):
    body = {"pumps": [line_pump()], "system": point(2, 3), "by": "energy", "running_time_h": 2000}
    (ranked,) = ask("pumps/select", **body, profile=loads(1, 0.5))["ranking"]
    assert ranked["energy_kwh"] == pytest.approx(95)
    assert ranked["extrapolated"] is False


def test_the_selection_keeps_a_pumps_own_mode(ask):
    pump = line_pump(control={"mode": "proportional_pressure", "set_point_m": 1})
    assert ask("pumps/select", pumps=[pump], system=point(1, 3))["set_point_m"] == pytest.approx(4)


@pytest.mark.parametrize(("min_power_w", "head"), [(38, 2), (30, 1)])
def test_a_setting_that_draws_the_lowest_power_is_the_lowest_curve(ask, min_power_w, head):
    """The pump cannot go under that curve, which gives 2 m here. Otherwise it holds the system's 1 m."""
    shared = {"electronic": True, "min_power_w": min_power_w, "min_set_point_m": 0.5}
    pumps = [line_pump(setting="max", **shared), line_pump(3, 3, setting="min", **shared)]
    assert ask("pumps/select", pumps=pumps, system=point(1, 1))["duty_point"]["head_m"] == pytest.approx(head)


def test_a_lower_setting_of_an_electronic_pump_is_no_smaller_pump(ask):
    pumps = [line_pump(setting="max", electronic=True), line_pump(3, 3, setting="min", electronic=True)]
    assert ask("pumps/select", pumps=pumps, system=point(2, 3))["next_smaller"] is None


def test_the_smallest_of_two_tiny_pumps_is_chosen(ask):
    steep = {"name": "steep", "points": [point(0, 2), point(0.2, 1), point(0.4, 0)]}
    flat = {"name": "flat", "points": [point(0, 1), point(0.9, 0.5), point(1.8, 0)]}
    assert ask("pumps/select", pumps=[flat, steep], system=point(0.1, 0.5))["pump"]["name"] == "steep"


def test_no_head_above_the_first_point_is_assumed_in_a_selection(ask):
    pump = {"points": [point(2, 4), point(4, 2), point(6, 0)]}
    assert ask("pumps/select", pumps=[pump], system=point(1, 3))["throttling_head_m"] == pytest.approx(1)


def test_the_next_smaller_pump_heats_a_floor_as_a_floor(ask):
    """At half the flow, the heat that the water gives up is what a floor at 35/30/20 °C emits."""
    pumps = [line_pump(name="large"), line_pump(2, 2, name="small")]
    smaller = ask("pumps/select", pumps=pumps, system=point(2, 4), circuit="floor")["next_smaller"]
    drop = 5 * smaller["heat_ratio"] / 0.5
    assert smaller["flow_ratio"] == pytest.approx(0.5)
    assert smaller["heat_ratio"] == pytest.approx((log_mean(15, drop) / log_mean(15, 5)) ** 1.1)


def log_mean(excess, drop):
    return drop / log(excess / (excess - drop))


@pytest.mark.parametrize(
    ("supply", "heat_pump", "drop"),
    [(50, False, 10), (51, False, 15), (61, False, 20), (50, True, 5), (51, True, 8), (60, True, 8), (61, True, 10)],
)
def test_the_design_drop_by_supply_temperature(ask, supply, heat_pump, drop):
    answer = ask("sizing/new", thermal_power_kw=11.63, supply_temperature_c=supply, heat_pump=heat_pump)
    assert answer["flow_m3_per_h"] == pytest.approx(10 / drop)


@pytest.mark.parametrize(("thermal_kw", "power_w"), [(100.5, 100.341), (500, 300), (1000, 600)])
def test_the_per_mille_rule_from_100_kw_up(ask, thermal_kw, power_w):
    answer = ask("sizing/existing", thermal_power_kw=thermal_kw, supply_temperature_c=70)
    assert answer["expected_power_w"] == pytest.approx(power_w, rel=1e-5)


def test_a_group_says_for_itself_whether_it_has_a_heat_meter(ask):
    groups = [{"heated_area_m2": 1, "heat_meter": False}, {"heated_area_m2": 1}]
    answer = ask("sizing/existing", thermal_power_kw=10, supply_temperature_c=70, heat_meter=True, groups=groups)
    assert [group.get("head_kpa") for group in answer["groups"]] == [10, None]


def test_a_small_vessel_follows_boyles_law(ask):
    expansion = {"volume_l": 10, "fill_density_kg_per_m3": 1010, "top_density_kg_per_m3": 1000}
    answer = ask("sizing/new", expansion=expansion | {"precharge_bar": 1, "safety_valve_bar": 3})
    assert answer["vessel_l"] == pytest.approx(0.1 * 2.51325 * 3.71325 / (2.01325 * 1.2))


def test_a_floor_read_in_mild_weather_is_scaled_to_its_design_drop(ask):
    """5 K at 0 °C is 8 K at −10 °C, which is within a floor's 5 to 10 K."""
    drop = {"delta_t_k": 5, "outdoor_temperature_c": 0}
    assert ask("sizing/audit", circuit="floor", temperature_drop=drop)["temperature_drop"]["flow_ratio"] == 1


def test_the_heat_at_the_gauges_takes_the_fluids_capacity(ask):
    """IAPWS gives water at 20 °C 998.206 kg/m³ and 4,184.8 J/(kg·K)."""
    gauges = {"inlet_pressure_bar": 1, "outlet_pressure_bar": 1.4}
    room = {"gauges": gauges, "pump": line_pump(), "temperature_drop": {"delta_t_k": 10}}
    answer = ask("sizing/audit", **room, fluid={"temperature_c": 20})
    assert answer["gauges"]["heat_kw"] == pytest.approx(2 * 10 * 998.206 * 4184.8 / 3.6e6, rel=1e-4)


@pytest.mark.parametrize(
    ("thermal_kw", "verdict", "reasons"),
    [
        (300, "not_needed", []),
        (301, "borderline", ["large_group"]),
        (400, "borderline", ["large_group"]),
        (401, "worthwhile", ["large_group"]),
    ],
)
def test_variable_speed_by_the_size_of_the_group(ask, thermal_kw, verdict, reasons):
    answer = ask("sizing/audit", thermal_power_kw=thermal_kw, variable_speed={})
    assert answer["variable_speed"] == {"verdict": verdict, "reasons": reasons}


def test_a_flow_that_falls_to_nothing_varies(ask):
    flows = {"lowest_flow_m3_per_h": 0, "highest_flow_m3_per_h": 1}
    assert ask("sizing/audit", variable_speed=flows)["variable_speed"]["reasons"] == ["flow_varies"]


def test_a_power_on_its_limit_is_not_oversized(ask):
    assert ask("sizing/audit", thermal_power_kw=100, power_w=150)["per_mille"]["verdict"] == "ok"


def valve(name, loss_kpa, **more):
    """A section that loses this much at 1 m³/h, and nothing else."""
    appliance = {"loss_kpa": loss_kpa, "flow_m3_per_h": 1}
    return {"name": name, "length_m": 0, "size": "17x1.5", "material": "copper", "appliance": appliance, **more}


def sized(ask, *sections):
    return ask("sizing/network", fluid={"temperature_c": 50}, sections=list(sections))


def test_a_lone_circuit_is_common_from_end_to_end_and_two_starts_share_nothing(ask):
    first = valve("first", 10, flow_m3_per_h=1)
    assert sized(ask, first)["common_loss_share"] == 1
    assert sized(ask, first, valve("second", 5, flow_m3_per_h=1))["common_loss_share"] == 0


def test_common_pipes_that_lose_under_a_third_get_a_constant_pressure(ask):
    """The main loses 3 kPa at 2 m³/h, of 10 kPa in all."""
    answer = sized(ask, valve("main", 0.75), *(valve(name, 7, after="main", flow_m3_per_h=1) for name in "ab"))
    assert answer["common_loss_share"] == pytest.approx(0.3)
    assert answer["advised_control"] == "constant_pressure"


def test_a_bore_is_the_outer_diameter_less_two_walls(ask):
    assert sized(ask, valve("17x1.5", 10, flow_m3_per_h=1))["sections"][0]["inner_diameter_mm"] == 14


def test_friction_runs_on_a_line_across_the_bridge(ask):
    """Re is 2,020 here, half way from the laminar 2,000 to the turbulent 2,040."""
    kinematic_viscosity = 1.0016e-3 / 998.206
    flow = 2020 * kinematic_viscosity * pi * 0.02 / 4 * 3600
    section = {"name": "a", "length_m": 1, "inner_diameter_mm": 20, "roughness_mm": 0, "flow_m3_per_h": flow}
    steps = ask("sizing/network", fluid={"temperature_c": 20}, sections=[section | {"zeta": 100}])["steps"]
    (friction,) = (step["inputs"]["f"] for step in steps if "f" in step["inputs"])
    assert friction == pytest.approx((64 / 2000 + Colebrook(2040, 0)) / 2, rel=1e-3)


def test_the_curve_of_a_network_of_valves_is_a_parabola():
    """Valves with a Kv of 1 and 3 side by side are one of 4, which loses 1 bar at 4 m³/h."""
    sections = tuple(Section(name=f"kv {kv}", length_m=0, inner_diameter_mm=20, kv_m3_per_h=kv) for kv in (1, 3))
    network = PumpOnNetwork(fluid=Fluid(temperature_c=20), sections=sections, head_m=2)
    assert network_heads(network, solve_network(network), [0, 2, 4]) == pytest.approx([0, 25 / 9.81, 100 / 9.81])


def is_noisy(answer):
    return "noisy_valves" in codes(answer["warnings"])


def test_a_lone_pump_has_no_ratio_to_itself(ask):
    assert "flow_ratio" not in ask("pumps/duty-point", pump=line_pump(), system=point(2, 4))


@pytest.mark.parametrize(("shut_off", "noisy"), [(2.45, False), (2.55, True)])
def test_pumps_in_parallel_are_heard_at_half_their_own_flow(ask, shut_off, noisy):
    """Each gives 1 m³/h, so the head at half the flow is 0.5 m under shut-off. The limit is 2 m."""
    pumps = [line_pump(shut_off, last_flow=2)] * 2
    system = point(2, shut_off - 1)
    answer = ask("pumps/duty-point", pumps=pumps, arrangement="parallel", system=system, circuit="radiators")
    assert is_noisy(answer) == noisy


@pytest.mark.parametrize(
    ("mode", "shut_off", "noisy"),
    [("throttling", 2.45, False), ("throttling", 2.55, True), ("bypass", 2.95, False), ("bypass", 3.05, True)],
)
def test_a_throttled_pump_is_heard_at_half_the_flow_and_a_bypassed_one_at_all_of_it(ask, mode, shut_off, noisy):
    body = {"pump": line_pump(shut_off, last_flow=2), "system": point(1, 1), "running_time_h": 1000}
    assert is_noisy(ask("pumps/control-modes", **body, modes=[mode], circuit="radiators")) == noisy


def test_left_of_the_first_power_the_first_two_count(ask):
    """The powers start at 2 m³/h, so the power at 1 m³/h lies on the line through 50 and 60 W."""
    points = [point(0, 6), point(2, 4, 50), point(3, 3, 60), point(4, 2, 64)]
    assert duty(ask, points, point(1, 5))["power_w"] == pytest.approx(40)


@pytest.mark.parametrize(
    ("room", "expected", "verdict", "warnings"),
    [
        ({}, 12.5, "oversized", ["design_drop_assumed"]),
        ({"supply_temperature_c": 55}, 9.375, "ok", []),
        ({"supply_temperature_c": 70}, 12.5, "oversized", []),
        ({"supply_temperature_c": 45}, 6.25, "low_flow", ["boiler_rule"]),
        ({"supply_temperature_c": 45, "heat_pump": False}, 6.25, "low_flow", []),
        ({"supply_temperature_c": 55, "heat_pump": True}, 8, "ok", ["boiler_rule"]),
    ],
)
def test_the_supply_gives_the_audit_its_design_drop(ask, room, expected, verdict, warnings):
    answer = ask(
        "sizing/audit",
        temperature_drop={"delta_t_k": 9.4, "outdoor_temperature_c": 0, "design_outdoor_temperature_c": -10},
        **room,
    )
    found = answer["temperature_drop"]
    assert found["expected_delta_t_k"] == expected
    assert found["verdict"] == verdict
    assert codes(answer["warnings"]) == warnings


def test_an_open_bypass_lifts_the_networks_curve_by_its_opening_pressure():
    """It opens at 10 kPa, and its Kv of 2 loses 25 kPa more at 1 m³/h."""
    bypass = Section(name="bypass", length_m=0, inner_diameter_mm=20, kv_m3_per_h=2, opens_at_kpa=10)
    room = Section(name="room", length_m=0, inner_diameter_mm=20, kv_m3_per_h=1, closed=True)
    network = PumpOnNetwork(fluid=Fluid(temperature_c=4), sections=(bypass, room), head_m=2)
    assert network_heads(network, solve_network(network), [1]) == pytest.approx([35 / 9.81], rel=1e-3)


def test_a_bypass_without_a_size_gets_that_of_its_own_trunk(ask):
    """Under 1 m/s, the riser's 0.25 m³/h needs a bore of 9.4 mm, and the main's 1 m³/h one of 18.8."""
    copper = {"length_m": 1, "material": "copper"}
    sections = [
        {"name": "main", **copper},
        {"name": "hall", "after": "main", "flow_m3_per_h": 0.75, **copper},
        {"name": "riser", "after": "main", **copper},
        {"name": "attic", "after": "riser", "flow_m3_per_h": 0.25, **copper},
        {"name": "bypass", "after": "riser", "opens_at_kpa": 50, "kv_m3_per_h": 3, **copper},
    ]
    answer = ask("sizing/network", fluid={"temperature_c": 60}, sections=sections, max_loss_pa_per_m=2000)
    sizes = {section["name"]: section["size"] for section in answer["sections"]}
    assert sizes["main"] == "22x1"
    assert sizes["bypass"] == "12x1"


def test_a_staged_pump_holds_its_own_set_point(ask):
    own = line_pump(electronic=True, control={"mode": "constant_pressure", "set_point_m": 3})
    body = {"pump": line_pump(), "system": point(2, 2), "running_time_h": 1000, "modes": ["staged"]}
    answer = ask("pumps/control-modes", **body, staged={"count": 2, "follows": "constant_pressure", "pump": own})
    assert answer["modes"][0]["set_point_m"] == 3


@pytest.mark.parametrize(("shut_off", "noisy"), [(2.45, False), (2.55, True)])
def test_a_selected_pump_is_heard_at_half_the_flow(ask, shut_off, noisy):
    assert is_noisy(ask("pumps/select", pumps=[line_pump(shut_off, last_flow=2)], system=point(1, 1))) == noisy


def test_the_flow_that_a_heat_pump_would_need_is_in_the_warning(ask):
    """11.63 kW at 5 K need 2 m³/h."""
    warnings = ask("sizing/existing", thermal_power_kw=11.63, supply_temperature_c=45)["warnings"]
    assert [warning["code"] for warning in warnings if "needs 2 m³/h" in warning["detail"]] == ["boiler_rule"]


def test_the_efficiency_of_a_pump_that_gives_under_a_watt(ask):
    """H = 1 − Q meets the system at 0.5 m³/h and 0.5 m, where P = 42.5 W."""
    (pump,) = ask("pumps/duty-point", pump=line_pump(1, last_flow=1), system=point(0.5, 0.5))["pumps"]
    assert pump["efficiency"] == pytest.approx(hydraulic_w(0.5, 0.5) / 42.5)


def test_a_pump_with_a_hump_gives_nothing_above_its_peak():
    humped = Pump(points=tuple(CurvePoint(**point(flow, head)) for flow, head in ((0, 2), (1, 2.2), (3, 1))))
    assert Curve(humped).flow(3) == 0


def test_evenly_spaced_flows_end_at_the_last():
    assert evenly_spaced(1, 3, count=4) == [1, 1.5, 2, 2.5, 3]
