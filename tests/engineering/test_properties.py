from itertools import accumulate, pairwise

import iapws
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy.interpolate import PchipInterpolator

from circulator.engineering import (
    ControlQuestion,
    CurvePoint,
    DutyPointQuestion,
    ImpossibleInputError,
    Load,
    Pump,
    SelectionQuestion,
    Staging,
    System,
    compare_control_modes,
    find_duty_point,
    select_pump,
    water,
)

PUBLISHED = Pump(
    points=tuple(
        CurvePoint(flow_m3_per_h=flow, head_m=head, power_w=power)
        for flow, head, power in ((5.5, 26.5, 1135), (13, 25.1, 1500), (18, 22.5, 1750), (19, 22, 1780))
    )
)


@st.composite
def pumps(draw):
    """From shut-off to no head, level stretches included, in any order."""
    count = draw(st.integers(3, 7))
    flows = accumulate(draw(st.lists(st.floats(0.1, 10), min_size=count, max_size=count)), initial=0)
    falls = [
        draw(st.floats(0.5, 5)),
        *draw(st.lists(st.just(0) | st.floats(0.01, 5), min_size=count - 1, max_size=count - 1)),
    ]
    heads = reversed(list(accumulate(falls, initial=0)))
    points = [
        CurvePoint(flow_m3_per_h=flow, head_m=head, efficiency=0.5) for flow, head in zip(flows, heads, strict=True)
    ]
    return Pump(points=tuple(draw(st.permutations(points))))


SYSTEMS = st.builds(
    System, flow_m3_per_h=st.floats(0.5, 20), head_m=st.floats(0.5, 30), static_head_m=st.floats(0, 0.4)
)


def head_of(pump, flow):
    flows, heads = zip(*sorted((point.flow_m3_per_h, point.head_m) for point in pump.points), strict=True)
    return float(PchipInterpolator(flows, heads)(flow))


def meet(system, arrangement, *coupled):
    return find_duty_point(DutyPointQuestion(pumps=coupled, arrangement=arrangement, system=system))


@given(pumps(), SYSTEMS)
def test_the_duty_point_lies_on_both_curves(pump, system):
    point = meet(system, None, pump)["duty_point"]

    losses = (system.head_m - system.static_head_m) * (point.flow_m3_per_h / system.flow_m3_per_h) ** 2
    assert point.head_m == pytest.approx(system.static_head_m + losses)
    assert point.head_m == pytest.approx(head_of(pump, point.flow_m3_per_h))


@given(st.lists(pumps(), min_size=2, max_size=4), SYSTEMS)
def test_in_parallel_flows_add_up_at_one_head(coupled, system):
    answer = meet(system, "parallel", *coupled)

    point = answer["duty_point"]
    assert sum(pump["flow_m3_per_h"] for pump in answer["pumps"]) == pytest.approx(point.flow_m3_per_h)
    for pump, state in zip(coupled, answer["pumps"], strict=True):
        if state["flow_m3_per_h"]:
            assert head_of(pump, state["flow_m3_per_h"]) == pytest.approx(point.head_m, rel=1e-5)
        else:
            assert head_of(pump, 0) <= point.head_m * (1 + 1e-6)


@given(pumps(), SYSTEMS, st.sampled_from(["series", "parallel"]))
def test_two_like_pumps_give_less_than_twice_the_flow(pump, system, arrangement):
    # In series against a static head, one pump may barely lift the water and two give far more.
    if arrangement == "series":
        system = System(flow_m3_per_h=system.flow_m3_per_h, head_m=system.head_m)
    one, two = (meet(system, arrangement, *[pump] * count)["duty_point"].flow_m3_per_h for count in (1, 2))
    assert one * (1 - 1e-6) <= two < 2 * one


@given(pumps(), SYSTEMS)
def test_power_follows_the_efficiency_of_the_curve(pump, system):
    (state,) = meet(system, None, pump)["pumps"]
    assume(not state["extrapolated"])
    assert state["power_w"] == pytest.approx(9810 * state["head_m"] * state["flow_m3_per_h"] / 3600 / 0.5)


@st.composite
def profiles(draw):
    loads = draw(st.lists(st.tuples(st.floats(0, 1), st.integers(1, 100)), min_size=1, max_size=6))
    return tuple(Load(flow_ratio=flow, time_share=weight / sum(load for _, load in loads)) for flow, weight in loads)


@given(profiles(), st.floats(0, 20))
def test_energy_ranks_the_modes_on_the_published_pump(profile, static_head):
    system = System(flow_m3_per_h=18, head_m=22.5, static_head_m=static_head)
    modes = ("bypass", "throttling", "constant_pressure", "proportional_pressure", "system_curve")
    question = ControlQuestion(pump=PUBLISHED, system=system, running_time_h=5000, profile=profile, modes=modes)

    energies = [mode["energy_kwh"] for mode in compare_control_modes(question)["modes"]]

    assert all(more >= less * (1 - 1e-9) for more, less in pairwise(energies))


@given(st.floats(0.01, 1))
def test_as_few_staged_pumps_run_as_are_needed(flow_ratio):
    question = ControlQuestion(
        pump=PUBLISHED,
        system=System(flow_m3_per_h=54, head_m=22.5),
        running_time_h=1000,
        profile=(Load(flow_ratio=flow_ratio, time_share=1),),
        staged=Staging(count=3),
    )
    assume(abs(3 * flow_ratio - round(3 * flow_ratio)) > 1e-6)

    ((point,),) = (mode["points"] for mode in compare_control_modes(question)["modes"])

    at_full_speed = int(54 * flow_ratio // 18)
    assert point["pumps_running"] == at_full_speed + 1
    assert 1750 * at_full_speed < point["power_w"] <= 1750 * (at_full_speed + 1)


@pytest.mark.slow
@given(st.lists(pumps(), min_size=1, max_size=5), SYSTEMS, st.data())
def test_selection_reaches_the_point_whatever_the_order(curves, system, data):
    catalogue = tuple(Pump(name=f"P{number}", points=curve.points) for number, curve in enumerate(curves))
    try:
        answer = select_pump(SelectionQuestion(pumps=catalogue, system=system))
    except ImpossibleInputError:
        assume(False)

    assert head_of(answer["pump"], system.flow_m3_per_h) == pytest.approx(system.head_m + answer["throttling_head_m"])
    shuffled = SelectionQuestion(pumps=tuple(data.draw(st.permutations(catalogue))), system=system)
    assert select_pump(shuffled) == answer


@pytest.mark.parametrize("celsius", [1, 4, *range(10, 151, 10), 99.9])
def test_water_agrees_with_iapws_95(celsius):
    saturated = iapws.IAPWS95(T=celsius + 273.15, x=0)
    assert water.density_kg_per_m3(celsius) == pytest.approx(saturated.rho, rel=0.001)
    assert water.vapour_pressure_kpa(celsius) == pytest.approx(1000 * saturated.P, rel=0.001)


def test_the_library_enforces_its_ranges():
    with pytest.raises(ImpossibleInputError) as raised:
        System(flow_m3_per_h=float("nan"), head_m=-1)
    assert [cause.pointer for cause in raised.value.causes] == ["/flow_m3_per_h", "/head_m"]
