from xml.etree import ElementTree

import pytest

from circulator.core.schema import schema_of
from circulator.engineering import (
    CurvePoint,
    DutyPointQuestion,
    Pump,
    PumpOnNetwork,
    System,
    find_duty_point,
    solve_network,
)
from circulator.engineering.networks.on_network import network_heads
from circulator.reports import draw_chart
from circulator.reports.pump_charts import CHARTS
from tests.samples import EXAMPLES, PUMP, SYSTEM


def test_the_library_draws_what_the_route_draws(post):
    pump = Pump(**{**PUMP, "points": tuple(CurvePoint(**point) for point in PUMP["points"])})
    question = DutyPointQuestion(pump=pump, system=System(**SYSTEM))

    route = post("/v1/pumps/duty-point", json={"pump": PUMP, "system": SYSTEM}, headers={"Accept": "image/svg+xml"})

    assert draw_chart(question, find_duty_point(question)) == route.data


@pytest.mark.slow
@pytest.mark.parametrize("name", ["<script>alert(1)</script>", '"><a &amp; ]]>', r"$\frac{1}$ 5$", "_low", "泵 ا"])
@pytest.mark.parametrize("route", ["duty-point", "select", "control-modes"])
def test_a_name_stays_text_in_a_chart(post, route, name):
    pump = {**PUMP, "name": name}
    body = {"pump": pump, "running_time_h": 1} if route == "control-modes" else {"pumps": [pump]}

    response = post(f"/v1/pumps/{route}", json={**body, "system": SYSTEM}, headers={"Accept": "image/svg+xml"})

    svg = ElementTree.fromstring(response.data)
    assert any(name in text for text in svg.itertext())
    assert not [element for element in svg.iter() if element.tag.endswith(("}script", "}a"))]


def test_a_chart_of_like_pumps_tells_one_pump_from_the_group(post):
    body = {"pumps": [{**PUMP, "name": "Twin"}] * 2, "arrangement": "parallel", "system": SYSTEM}

    response = post("/v1/pumps/duty-point", json=body, headers={"Accept": "image/svg+xml"})

    labels = list(ElementTree.fromstring(response.data).itertext())
    assert labels.count("Twin (one of 2)") == 1
    assert "Together, in parallel" in labels


def test_a_chart_carries_the_warnings_and_errors_stay_problems(post):
    body = {"pump": PUMP, "system": {"flow_m3_per_h": 30, "head_m": 5}}
    refused, drawn = (
        post("/v1/pumps/duty-point", json={**body, "extrapolate": allowed}, headers={"Accept": "image/svg+xml"})
        for allowed in (False, True)
    )
    assert refused.content_type == "application/problem+json"
    assert "beyond its points" in drawn.text
    assert drawn.headers["Vary"] == "Accept, Accept-Language"


def drawn(*pumps, **more):
    built = tuple(Pump(points=tuple(CurvePoint(flow_m3_per_h=q, head_m=h) for q, h in pump)) for pump in pumps)
    question = DutyPointQuestion(pumps=built, system=System(flow_m3_per_h=1, head_m=1), **more)
    return CHARTS[DutyPointQuestion](question, find_duty_point(question)).axes


def test_a_driven_pump_is_on_the_plot_and_the_estimated_sum_is_dotted():
    axes = drawn([(0, 11), (5, 6), (10, 1)], [(0, 1), (0.1, 0.7), (0.2, 0.4)], arrangement="series")

    marked = [line.get_ydata()[0] for line in axes.lines if line.get_markersize() == 8]
    assert axes.get_ylim()[0] < min(marked) < 0 < max(marked) < axes.get_ylim()[1]
    together = {
        line.get_linestyle(): line.get_xdata()
        for line in axes.lines
        if line.get_color() == "black" and len(line.get_xdata())
    }
    assert max(together["--"]) == min(together[":"]) == pytest.approx(0.2, abs=0.06)


def test_a_chart_shows_the_set_point_and_the_watts(post):
    body = EXAMPLES["/v1/pumps/duty-point"]["made_up_electronic_pump"]
    chart = post("/v1/pumps/duty-point", json=body, headers={"Accept": "image/svg+xml"}).text
    watts = post("/v1/pumps/duty-point", json=body).json["power_w"]
    assert all(text in chart for text in ("Set point: Δp-v, 3 m", "Power (W)", f"m, {watts:.3g} W"))


HOUSE = EXAMPLES["/v1/pumps/on-network"]["made_up_house"]


def texts_of(post, body):
    chart = post("/v1/pumps/on-network", json=body, headers={"Accept": "image/svg+xml"})
    return list(ElementTree.fromstring(chart.data).itertext())


def test_a_networks_chart_has_both_curves_and_each_end(post):
    name = '<b>"$x$"'
    sections = [*HOUSE["sections"][:2], HOUSE["sections"][2] | {"name": name}]
    share = post("/v1/pumps/on-network", json=HOUSE).json["sections"][2]["share_of_design"]

    texts = texts_of(post, HOUSE | {"sections": sections})

    assert {"E 25-60", "Network", "kitchen", name, "Real flow, starved", "Design flow"} <= set(texts)
    assert any(text.endswith(f"({100 * share:.0f} %)") for text in texts)


def test_of_many_ends_a_chart_shows_the_extremes(post):
    loops = [{"name": f"{m} m", "length_m": m, "size": "16x2", "material": "multilayer"} for m in range(50, 80)]
    texts = texts_of(post, {"fluid": {"temperature_c": 35}, "head_m": 2, "sections": loops})
    assert {"Constant head", "The 12 extremes of 30 ends", "50 m", "79 m"} <= set(texts)
    assert not {"60 m", "Design flow"} & set(texts)


@pytest.mark.parametrize("head", [0.5, 4])
def test_the_networks_curve_passes_where_another_head_would_run(head):
    def solved(head_m):
        question = schema_of(PumpOnNetwork).build(HOUSE | {"pump": None, "head_m": head_m})
        return question, solve_network(question)

    flow = solved(head)[1]["duty_point"].flow_m3_per_h
    assert network_heads(*solved(1.5), [0, flow]) == pytest.approx([0, head], rel=0.01)


def test_a_chart_marks_overfed_ends_shut_ends_and_a_bypass(post):
    """At 2 m, a Kv of 1 passes 0.44 m³/h."""
    end = {"length_m": 0, "size": "DN20", "kv_m3_per_h": 1}
    sections = [
        end | {"name": "flooded", "flow_m3_per_h": 0.3},
        end | {"name": "attic", "flow_m3_per_h": 0.3, "closed": True},
        end | {"name": "soupape", "opens_at_kpa": 10},
    ]
    texts = set(texts_of(post, {"fluid": {"temperature_c": 50}, "head_m": 2, "sections": sections}))
    assert {"Real flow, over 125 %", "shut", "Bypass", "Network, bypass held open"} <= texts
    assert not {"Real flow", "Real flow, starved"} & texts


@pytest.mark.parametrize(("circuit", "temperatures"), [("radiators", "90/70 °C"), ("floor", "35/30 °C")])
def test_the_share_of_the_heat_names_its_temperatures(post, circuit, temperatures):
    pumps = [{"name": f"{head} m", "points": [{"flow_m3_per_h": 1, "head_m": head}]} for head in (1.5, 3)]
    body = {"system": {"flow_m3_per_h": 1, "head_m": 2}, "pumps": pumps, "circuit": circuit}
    assert (
        f"of the heat at {temperatures}"
        in post("/v1/pumps/select", json=body, headers={"Accept": "image/svg+xml"}).text
    )
