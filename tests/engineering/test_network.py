import pytest

from tests.samples import codes, faults

ROUTE = "/v1/sizing/network"
WATER = {"temperature_c": 35}


def section(name, after=None, **more):
    return {"name": name, "after": after, "length_m": 10, "inner_diameter_mm": 20, "material": "copper", **more}


def network(*sections, fluid=WATER):
    return {"fluid": fluid, "delta_t_k": 5, "sections": sections}


def test_a_floor_loop_loses_what_fluids_gives(post):
    loop = section("loop", length_m=100, inner_diameter_mm=12, material="pex", thermal_power_kw=1)
    assert post(ROUTE, json=network(loop)).json["system"]["head_m"] == pytest.approx(2.67, abs=0.005)


@pytest.mark.parametrize(("glycol", "flow"), [({}, 1.387), ({"glycol": "propylene", "glycol_share": 0.3}, 1.454)])
def test_the_flow_is_coolprops(post, glycol, flow):
    answer = post(ROUTE, json=network(section("a", thermal_power_kw=8), fluid=WATER | glycol)).json
    assert answer["system"]["flow_m3_per_h"] == pytest.approx(flow, abs=0.001)


def test_laminar_flow_follows_poiseuille(post):
    answer = post(ROUTE, json=network(section("a", flow_m3_per_h=0.036), fluid={"temperature_c": 20})).json
    assert answer["sections"][0]["loss_kpa"] == pytest.approx(
        128 * 1.0016e-3 * 10 * 1e-5 / 3.14159 / 0.02**4 / 1000, rel=1e-3
    )


def test_valves_are_balanced_by_hand(post):
    """At 1 m³/h, a Kv of 2 loses 0.25 bar and one of 4 loses 0.0625: the rest takes a Kv of 1 / √0.1875."""
    ends = [section(f"kv {kv}", "main", length_m=0, flow_m3_per_h=1, kv_m3_per_h=kv) for kv in (4, 2)]
    answer = post(ROUTE, json=network(*ends, section("main", length_m=0, flow_m3_per_h=2))).json

    assert answer["worst_circuit"] == "kv 2"
    assert answer["worst_path"] == ["main", "kv 2"]
    assert answer["system"] == pytest.approx({"flow_m3_per_h": 2, "head_m": 25 / 9.81, "static_head_m": 0})
    assert [section.get("balancing_kv_m3_per_h", "") for section in answer["sections"]] == [
        pytest.approx(0.1875**-0.5),
        None,
        "",
    ]


@pytest.mark.parametrize(
    ("body", "fault", "named"),
    [
        (
            network(section("a", "b"), section("b", "a"), section("c", "b", flow_m3_per_h=1)),
            "/sections/0/after cycle",
            "'a', 'b'",
        ),
        (network(section("a", "a")), "/sections/0/after cycle", "'a'"),
        (network(section("a", "nowhere", flow_m3_per_h=1)), "/sections/0/after orphan_section", "nowhere"),
        (network(section("a"), section("a")), "/sections/1/name repeated_section", "'a'"),
        (network(section("dead end")), "/sections/0/thermal_power_kw required", "dead end"),
        (
            network(section("a", flow_m3_per_h=2), section("b", "a", flow_m3_per_h=1)),
            "/sections/0/flow_m3_per_h conflict",
            "'a'",
        ),
        (
            network(section("a", flow_m3_per_h=1), fluid={"temperature_c": -1}),
            "/fluid/temperature_c fluid_frozen",
            "0 °C",
        ),
        (
            network(
                section("a", flow_m3_per_h=1), fluid={"temperature_c": -15, "glycol": "propylene", "glycol_share": 0.3}
            ),
            "/fluid/temperature_c fluid_frozen",
            "-12.8 °C",
        ),
    ],
)
def test_what_is_no_network_is_named(post, body, fault, named):
    response = post(ROUTE, json=body)
    assert faults(response) == [fault]
    assert named in response.json["detail"].replace('"', "'")


def test_a_chain_of_2000_loses_what_one_long_pipe_does(post):
    chain = [section(str(index), str(index - 1) if index else None) for index in range(2000)]
    chain[-1]["flow_m3_per_h"] = 0.3
    whole = section("whole", length_m=20_000, flow_m3_per_h=0.3)
    assert post(ROUTE, json=network(*chain)).json["system"] == pytest.approx(
        post(ROUTE, json=network(whole)).json["system"]
    )


def test_an_appliance_loses_by_the_square_of_its_flow(post):
    heat_pump = section("a", length_m=0, flow_m3_per_h=1, appliance={"loss_kpa": 20, "flow_m3_per_h": "1200 l/h"})
    assert post(ROUTE, json=network(heat_pump)).json["sections"][0]["loss_kpa"] == pytest.approx(20 / 1.44)


def test_a_chain_of_like_radiators_is_told_its_flow(post):
    """6 kW at 15 K is 0.350 m³/h."""
    chain = [section(str(index), str(index - 1) if index else None, thermal_power_kw=1.5) for index in range(4)]
    (warning,) = post(ROUTE, json=network(*chain, fluid={"temperature_c": 60}) | {"delta_t_k": 15}).json["warnings"][:1]
    assert "'0', '1', '2'. If they are emitters, the network needs 0.35 m³/h" in warning["detail"]


@pytest.mark.parametrize(("flow", "is_fast"), [(14, False), (16, True)])
def test_a_wide_pipe_may_run_faster(post, flow, is_fast):
    answer = post(ROUTE, json=network(section("a", inner_diameter_mm=60, flow_m3_per_h=flow))).json
    assert ("high_velocity" in codes(answer["warnings"])) == is_fast


def test_a_control_valve_takes_its_share_of_the_head(post):
    """2 m³/h, and 10 kPa in the rest of the circuit: Kvs = 2 / √0.1."""
    coil = section("coil", "main", length_m=0, flow_m3_per_h=2, appliance={"loss_kpa": 10, "flow_m3_per_h": 2})
    body = network(section("main", length_m=0, valve_authority=0.5), coil, fluid={"temperature_c": 4})
    main, _ = post(ROUTE, json=body).json["sections"]
    assert main["valve_kvs_m3_per_h"] == pytest.approx(6.325, abs=0.001)
    assert main["loss_kpa"] == pytest.approx(10, abs=0.001)


def test_each_of_several_control_valves_has_its_authority(post):
    ends = [section(str(m), "main", length_m=m, flow_m3_per_h=0.4, valve_authority=m / 100) for m in (20, 50)]
    answer = post(ROUTE, json=network(section("main", valve_authority=0.25), *ends)).json
    losses = [
        (section["flow_m3_per_h"] / section["valve_kvs_m3_per_h"]) ** 2 * 100 / 9.81 for section in answer["sections"]
    ]
    assert [section / answer["system"]["head_m"] for section in losses] == pytest.approx([0.25, 0.2, 0.5])


@pytest.mark.parametrize(
    ("sections", "fault"),
    [
        (
            [section("a", valve_authority=0.5), section("b", "a", valve_authority=0.5, flow_m3_per_h=1)],
            "/sections/1/valve_authority conflict",
        ),
        ([section("a", length_m=0, valve_authority=0.5, flow_m3_per_h=1)], "/sections no_loss"),
    ],
)
def test_a_valve_that_cannot_be_sized_is_refused(post, sections, fault):
    assert faults(post(ROUTE, json=network(*sections))) == [fault]


@pytest.mark.parametrize(
    ("common_kpa", "control"), [(1, "constant_pressure"), (5, "proportional_pressure"), (8, "proportional_pressure")]
)
def test_the_control_follows_the_loss_of_the_common_pipes(post, common_kpa, control):
    def losing(kpa, flow, *names, **more):
        return section(*names, length_m=0, appliance={"loss_kpa": kpa, "flow_m3_per_h": flow}, **more)

    own = (10 - common_kpa) / 2
    far = losing(own, 1, "branch", "main"), losing(own, 1, "far", "branch", flow_m3_per_h=1)
    body = network(losing(common_kpa, 2, "main"), *far, losing(1, 1, "near", "main", flow_m3_per_h=1))
    answer = post(ROUTE, json=body).json
    assert answer["common_loss_share"] == pytest.approx(common_kpa / 10)
    assert answer["advised_control"] == control


def test_one_metre_of_pipe(post):
    """Re is 3,197 and Colebrook's factor 0.0428, so the loss is 0.0428 / 0.02 · 988 · 0.0884² / 2 Pa."""
    section = {"name": "c", "length_m": 1, "material": "copper", "size": "22x1", "flow_m3_per_h": "100 l/h"}
    answer = post("/v1/sizing/network", json={"fluid": {"temperature_c": 50}, "sections": [section]}).json
    assert 1000 * answer["sections"][0]["loss_kpa"] == pytest.approx(8.3, abs=0.05)


@pytest.mark.parametrize(
    ("circuit", "control", "is_warned"),
    [
        ("floor", "constant_pressure", False),
        ("radiators", "proportional_pressure", False),
        (None, "proportional_pressure", True),
    ],
)
def test_a_floor_is_advised_a_constant_pressure(post, circuit, control, is_warned):
    loop = {"name": "loop", "length_m": 80, "material": "pex", "size": "16x1.5", "flow_m3_per_h": 0.2}
    body = {"fluid": {"temperature_c": 32}, "sections": [loop], "circuit": circuit}
    answer = post("/v1/sizing/network", json=body).json
    assert answer["advised_control"] == control
    assert ("radiators_only" in codes(answer["warnings"])) == is_warned


def test_a_fitted_balancing_valve_gets_its_setting_and_sending_it_back_changes_nothing(post):
    """At 0.1 m³/h, a Kv of 1 loses 1 kPa and one of 0.5 loses 4. So `far` loses 5, and `near` must add 4."""

    def sized(near, far):
        end = {"length_m": 0, "size": "DN15", "flow_m3_per_h": 0.1}
        sections = [
            end | {"name": "near", "kv_m3_per_h": 1, "balancing_kv_m3_per_h": near},
            end | {"name": "far", "kv_m3_per_h": 0.5, "balancing_kv_m3_per_h": far},
        ]
        answer = post("/v1/sizing/network", json={"fluid": {"temperature_c": 50}, "sections": sections}).json
        return answer["worst_circuit"], [section["balancing_kv_m3_per_h"] for section in answer["sections"]]

    assert [sized(near, far=1) for near in (1, None, 0.5)] == [("far", pytest.approx([0.5, 1]))] * 3


@pytest.mark.parametrize(
    ("authority", "on_the_radiators", "kvs", "head_kpa"),
    [(0.5, None, 10, 18), (0.2, None, 20, 17.25), (0.5, 0.25, 10, 24)],
)
def test_a_mixing_valve_is_sized_against_its_own_section(post, authority, on_the_radiators, kvs, head_kpa):
    """At 1 m³/h of cold water, the loop loses 1 kPa and the radiators 16."""
    bare = {"length_m": 0, "size": "DN25"}
    sections = [
        bare | {"name": "loop", "kv_m3_per_h": 10, "valve_authority": authority, "valve_kind": "mixing"},
        bare
        | {"name": "end", "after": "loop", "kv_m3_per_h": 2.5, "flow_m3_per_h": 1, "valve_authority": on_the_radiators},
    ]
    answer = post("/v1/sizing/network", json={"fluid": {"temperature_c": 4}, "sections": sections}).json
    assert answer["sections"][0]["valve_kvs_m3_per_h"] == pytest.approx(kvs)
    assert 9.81 * answer["system"]["head_m"] == pytest.approx(head_kpa, rel=0.001)


@pytest.mark.parametrize(
    ("more", "fault"), [({}, "valve_authority required"), ({"valve_authority": 0.5}, "length_m no_loss")]
)
def test_a_mixing_valve_that_cannot_be_sized(post, more, fault):
    section = {"name": "a", "length_m": 0, "size": "DN25", "flow_m3_per_h": 1, "valve_kind": "mixing", **more}
    response = post("/v1/sizing/network", json={"fluid": {"temperature_c": 50}, "sections": [section]})
    assert faults(response) == [f"/sections/0/{fault}"]
