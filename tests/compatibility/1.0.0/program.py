"""A user's program against every public Python name of 1.0.0. It prints what it gets, as JSON. Never edit it."""

import contextlib
import dataclasses
import inspect
import io
import json
import pickle
from datetime import date
from pathlib import Path

from circulator import api, cli, dpe, regulation
from circulator import engineering as e
from circulator.regulation import Building, Catalogue, Fault, InvalidInputError, calculate, load_catalogue
from circulator.settings import Settings, SettingsError

HERE = Path(__file__).parent
seen = {}


def raised(kind, action, *arguments, **options):
    try:
        action(*arguments, **options)
    except kind as error:
        return error
    raise AssertionError(f"{action} did not raise")


def plain(value):
    return dataclasses.asdict(value) if dataclasses.is_dataclass(value) else str(value)


def signature(thing):
    if dataclasses.is_dataclass(thing) or inspect.isfunction(thing) or thing in (Building, Catalogue):
        parameters = inspect.signature(thing).parameters.values()
        return {
            each.name: [index if each.kind is not each.KEYWORD_ONLY else "keyword", each.default is each.empty]
            for index, each in enumerate(parameters)
        }
    if issubclass(thing, Exception):
        return {base.__name__: True for base in thing.__mro__ if base.__module__ == "builtins"}
    return dict.fromkeys(thing.__annotations__, True)


seen["names"] = {name: signature(getattr(each, name)) for each in (regulation, dpe, e, api) for name in each.__all__}

catalogue = load_catalogue(folder=HERE / "rule_sets")
rules = catalogue.resolve(reference="3cl-2026")
seen["catalogue"] = [
    catalogue.in_force(date(2020, 1, 1)),
    catalogue.nearest(day=date(2020, 1, 1)).id,
    [each.id for each in Catalogue(rule_sets=[rules])],
    type(raised(regulation.UnknownRuleSetError, catalogue.resolve, "x")).__name__,
    type(raised(regulation.RuleSetFileError, load_catalogue, HERE)).__name__,
    str(regulation.RuleSetFileError(Path("a.toml"), "id", "is taken")),
]
seen["rule set"] = [
    *(rules.id, rules.status, rules.valid_from, rules.valid_to, rules.legal_text, rules.sh_definition),
    *(rules.values["minimum_power"], rules.constants["minimum_power"], rules.tables["fcot"]),
    *(rules.zone_by_department["2A"], rules.altitude_class(400), rules.nref_table(True).section),
]

house = Building(120, 2, ("radiator",), "medium", 420, department="75", altitude_m=35)
seen["building"] = [house._asdict(), house[:3], house == pickle.loads(pickle.dumps(house)), len({house, house})]
for quantity in ("lem", "delta_pemnom", "qv", "pcircem", "consumption"):
    seen[quantity] = calculate(quantity=quantity, building=house, rule_set=rules, explain=quantity == "consumption")
small = house._replace(niv_inst_ch=2.0, emitters=["floor", "radiator"], distribution_temperature=("low", "high"))
for name in ("draft-2028", "stand-alone"):
    seen[name] = calculate("consumption", small._replace(gv_w_per_k=60), catalogue.resolve(name))
own = dataclasses.replace(rules, id="mine", constants={**rules.constants, "lem_factor": rules.constants["co2_factor"]})
seen["own rule set"] = calculate("lem", house, own)
seen["plain strings"] = {type(each["detail"]).__name__ for each in seen["stand-alone"]["warnings"]} == {"str"}
seen["no such quantity"] = type(raised(ValueError, calculate, "x", house, rules)).__name__
for name, changes in {
    "ranges": {"sh_m2": float("nan"), "niv_inst_ch": True, "gv_w_per_k": None, "rat": "1"},
    "names in error": {"emitters": "radiator", "zone": "H9", "old_heavy_building": 1, "distribution_temperature": ()},
    "clashes": {"pnc_kw": 12, "dwelling_sh_m2": 500, "altitude_m": 900, "external_circulator": False},
}.items():
    seen[name] = raised(InvalidInputError, calculate, "consumption", house._replace(**changes), rules).faults
fault = Fault(pointer="/a", code="b", detail="c")
error = InvalidInputError(faults=iter([fault]))
seen["fault"] = [dataclasses.replace(fault, code="d"), {fault} == {Fault("/a", "b", "c")}, str(error), error.args]

content = (HERE / "dpe.xml").read_bytes()
seen["dpe"] = dpe.check_dpe(content=content, catalogue=catalogue, explain=False)
seen["dpe faults"] = raised(InvalidInputError, dpe.check_dpe, content.replace(b">420<", b"><"), catalogue).faults
seen["unreadable"] = [raised(dpe.UnreadableFileError, dpe.check_dpe, each, catalogue).code for each in (b"<", b"x")]
seen["own error"] = str(dpe.UnreadableFileError(code="a", detail="b"))

point, system = e.DutyPoint(flow_m3_per_h=18, head_m=22.5), e.System(flow_m3_per_h=18, head_m=22.5, static_head_m=2)
curve = ((5.5, 26.5, 1135), (13, 25.1, 1500), (18, 22.5, 1750), (19, 22, 1780))
pump = e.Pump(name="P", setting="II", points=[e.CurvePoint(flow_m3_per_h=q, head_m=h, power_w=p) for q, h, p in curve])
pump = dataclasses.replace(pump, points=tuple(pump.points))
seen["methods"] = [system.head_at(9), pump.label, pump.points[0].drawn_power_w(), isinstance(system, e.DutyPoint)]
group = e.HeatingGroup(name="hall", heated_area_m2=100, circuit="floor")
seen["existing"] = e.size_existing(
    building=e.ExistingBuilding(gas_kwh_per_year=53000, supply_temperature_c=55, groups=(group,)), explain=True
)
expansion = e.Expansion(volume_l=1, fill_temperature_c=4, top_temperature_c=90)
for method, head in {
    "head_by_factor": e.HeadByFactor(pipe_loss_pa_per_m=50, pipe_length_m=150),
    "head_by_items": e.HeadByItems(pipe_length_m=50, control_valve=True),
    "head_by_ratio": e.HeadByRatio(pipe_length_m=60),
}.items():
    new = e.NewInstallation(thermal_power_kw=50, delta_t_k=20, expansion=expansion, **{method: head})
    seen[method] = e.size_new(installation=new)
seen["audit"] = e.audit_pump(
    room=e.BoilerRoom(
        thermal_power_kw=100,
        power_w=200,
        temperature_drop=e.TemperatureDrop(delta_t_k=5, outdoor_temperature_c=0),
        gauges=e.Gauges(inlet_pressure_bar=1.9, outlet_pressure_bar=2.3),
        radiator_output=e.RadiatorOutput(flow_ratio=0.5),
        variable_speed=e.VariableSpeed(flat_curve_available=False),
    )
)
seen["power"] = e.pump_power(given=e.PowerQuestion(fan=e.Fan(flow_m3_per_s=12, pressure_pa=1000), efficiency=0.6))
seen["affinity"] = e.apply_affinity(given=e.AffinityQuestion(speed_rpm=2900, new_speed_rpm=1450, duty_point=point))
question = e.DutyPointQuestion(pumps=(pump, pump), arrangement="parallel", system=system)
seen["duty point"] = [e.find_duty_point(given=question), len(question.all_pumps)]
seen["select"] = e.select_pump(given=e.SelectionQuestion(pumps=(pump,), system=system, radiators=e.Radiators()))
seen["suction"] = e.check_suction(given=e.Suction(npsh_m=3, water_temperature_c=90, suction_lift_m=0))
by_temperature = e.TemperatureControl(low_temperature_c=40, head_at_low_m=9, high_temperature_c=75, head_at_high_m=22)
load = e.Load(flow_ratio=0.7, time_share=1, water_temperature_c=60)
control = e.ControlQuestion(
    pump=pump,
    system=system,
    running_time_h=10,
    profile=(load,),
    by_temperature=by_temperature,
    staged=e.Staging(count=2),
)
seen["control"] = [e.compare_control_modes(given=control), control.loads, control.asked_head_m("system_curve", load)]
seen["more methods"] = [by_temperature.head_at(50), expansion.densities()]
before = e.Operation(schedule=(e.Period(power_w=480, running_time_h=8760),))
measure = e.Measure(schedule=(e.Period(energy_kwh=1000),), investment=900)
seen["payback"] = e.compute_payback(given=e.PaybackQuestion(price_per_kwh=0.2, baseline=before, measures=(measure,)))

for name, error in {
    "when built": raised(e.ImpossibleInputError, e.System, flow_m3_per_h=-1, head_m="2"),
    "by a rule": raised(e.ImpossibleInputError, e.Period),
    "by a clash": raised(e.ImpossibleInputError, e.System, flow_m3_per_h=1, head_m=1, static_head_m=2),
    "when computed": raised(e.ImpossibleInputError, e.pump_power, e.PowerQuestion(duty_point=point, power_w=1)),
}.items():
    first = error.causes[0]
    seen[name] = [
        [(pointer, code) for pointer, code, _ in error.causes],
        first._asdict(),
        first == (first.pointer, first.code, first.detail),
        error.args == (str(error),),
        e.ImpossibleInputError(*error.causes).causes == error.causes,
    ]
seen["frozen"] = type(raised(AttributeError, setattr, point, "head_m", 1)).__name__

app = api.create_app(settings=Settings(log_level="error", rule_sets_dir=HERE / "rule_sets"))
seen["app"] = app.test_client().post("/v1/rule-sets/stand-alone/lem", json={"lem_m": 40}).json
seen["settings"] = [
    Settings.from_environment({"CIRCULATOR_PORT": "81"}, workers="3"),
    type(raised(SettingsError, Settings.from_environment, {"CIRCULATOR_PORT": "x"})).__name__,
]
with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
    seen["replay"] = [cli.main(["replay", str(HERE), "--min-agreeing", least]) for least in "12"]

print(json.dumps(seen, default=plain, ensure_ascii=False))
