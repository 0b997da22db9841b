"""The one path from a building to its result and its explanation."""

from typing import TypedDict, get_args

from circulator.regulation import formulas
from circulator.regulation.building import Building, Quantity, locate
from circulator.regulation.consistency import field_faults, shape_faults, value_faults
from circulator.regulation.explanation import Explanation, Step
from circulator.regulation.faults import InvalidInputError, Notice
from circulator.regulation.plausibility import implausible_values
from circulator.regulation.rule_set import RuleSet


class Values(TypedDict, total=False):
    fcot: float
    lem_m: float
    delta_pem_kpa: float
    delta_pemnom_kpa: float
    tbase_c: float
    pnc_kw: float
    delta_theta_dim_k: float
    qvemnom_m3_per_h: float
    pcircem_w: float
    minimum_applied: bool
    nref_h: float
    caux_dist_ch_kwh: float
    monthly_kwh: list[float]
    primary_energy_kwh: float
    co2_kg: float
    warnings: list[Notice]
    steps: list[Step]


class Result(Values):
    """The quantity asked for and every value on the way to it, under the API's names."""

    rule_set: str


def calculate(quantity: Quantity, building: Building, rule_set: RuleSet, *, explain: bool = False) -> Result:
    """Computes "lem", "delta_pemnom", "qv", "pcircem" or "consumption", or raises InvalidInputError."""
    if quantity not in get_args(Quantity):
        raise ValueError(f"quantity must be one of {', '.join(get_args(Quantity))}")
    given = frozenset(field for field, value in building._asdict().items() if value is not None)
    faults = list(field_faults(building)) or value_faults(quantity, building, rule_set)
    faults += shape_faults(quantity, given)
    if faults:
        raise InvalidInputError(faults)
    return evaluate(quantity, building, rule_set, explain)


def evaluate(quantity: Quantity, building: Building, rule_set: RuleSet, explain: bool, months: bool = True) -> Result:
    """`calculate` for a building in which `consistency` has found no fault."""
    run = _Calculation(building, rule_set, explain)
    if quantity == "consumption":
        run.consumption(months)
    else:
        getattr(run, quantity)()
    run.result["warnings"] = run.warnings
    if run.explanation:
        run.result["steps"] = run.explanation.steps
    return run.result


def status_warnings(rule_set: RuleSet) -> list[Notice]:
    if rule_set.status == "final":
        return []
    detail = f"The status of {rule_set.id} is {rule_set.status}: its values may change."
    return [Notice(code=f"{rule_set.status}_rule_set", detail=detail)]


class _Calculation:
    """Each method computes one symbol, after those it depends on, and records it."""

    __slots__ = ("building", "explanation", "place", "result", "rules", "values", "warnings")

    def __init__(self, building: Building, rules: RuleSet, explain: bool) -> None:
        self.building = building
        self.rules = rules
        self.values = rules.values
        self.place: tuple[str, str] | None = None
        self.result: Result = {"rule_set": rules.id}
        self.explanation = Explanation(rules) if explain else None
        self.warnings = implausible_values(building) + status_warnings(rules)

    def warn(self, code: str, detail: str) -> None:
        self.warnings.append({"code": code, "detail": detail})

    def given(self, symbol: str, value: float) -> float:
        if self.explanation:
            self.explanation.add_given(symbol, value)
        return value

    def fcot(self) -> float:
        emitters = self.building.emitters
        assert emitters
        row = emitters[0]
        several = len(emitters) > 1 and len(set(emitters)) > 1
        if several:
            row = "other"
        fcot: float = self.rules.tables["fcot"].rows[row]
        if several:
            self.warn("several_emitter_types", f"With several emitter types, the text fixes Fcot at {fcot:g}.")
        elif row == "ceiling":
            detail = f"The Fcot table does not name the ceiling, so it gets {fcot:g}. Some engines give it the floor's."
            self.warn("ceiling_fcot", detail)
        if self.explanation:
            branch = "row other: several emitter types" if several else f"row {row}"
            self.explanation.add("Fcot", fcot, {"emitters": sorted(set(emitters))}, branch)
        self.result["fcot"] = fcot
        return fcot

    def lem(self) -> float:
        building = self.building
        if building.lem_m is not None:
            lem = self.given("Lem", building.lem_m)
        else:
            area, levels, fcot = building.sh_m2, building.niv_inst_ch, self.fcot()
            assert area
            assert levels
            lem = formulas.lem_m(area, levels, fcot, self.values["lem_factor"])
            if self.explanation:
                self.explanation.add("Lem", lem, {"Fcot": fcot, "Niv_inst_ch": levels, "Sh": area})
        self.result["lem_m"] = lem
        return lem

    def delta_pem(self) -> float:
        emitters, rows = self.building.emitters, self.rules.tables["delta_pem"].rows
        assert emitters
        row = emitters[0]
        if len(emitters) > 1 and len(set(emitters)) > 1:
            row = max(sorted(emitters), key=rows.__getitem__)
            detail = f"The text is silent on ΔPem for several emitter types. The largest is taken: {row}."
            self.warn("largest_delta_pem", detail)
        delta_pem: float = rows[row]
        if self.explanation:
            self.explanation.add("ΔPem", delta_pem, {"emitters": sorted(set(emitters))}, f"row {row}")
        self.result["delta_pem_kpa"] = delta_pem
        return delta_pem

    def delta_pemnom(self) -> float:
        if self.building.delta_pemnom_kpa is not None:
            loss = self.given("ΔPemnom", self.building.delta_pemnom_kpa)
        else:
            lem, delta_pem = self.lem(), self.delta_pem()
            loss = formulas.delta_pemnom_kpa(lem, delta_pem, self.values["linear_pressure_loss"])
            if self.explanation:
                self.explanation.add("ΔPemnom", loss, {"Lem": lem, "ΔPem": delta_pem})
        self.result["delta_pemnom_kpa"] = loss
        return loss

    def locate(self) -> tuple[str, str]:
        building = self.building
        place = self.place = locate(building, self.rules)
        assert place
        if self.explanation and building.department:
            self.explanation.add("zone", place[0], {"department": building.department}, f"row {building.department}")
        if self.explanation and building.altitude_m is not None:
            self.explanation.add("altitude_class", place[1], {"altitude_m": building.altitude_m})
        return place

    def tbase(self) -> float:
        if self.building.tbase_c is not None:
            tbase = self.given("Tbase", self.building.tbase_c)
        else:
            zone, altitude = self.locate()
            tbase = self.rules.tables["tbase"].rows[zone][altitude]
            if self.explanation:
                inputs = {"zone": zone, "altitude_class": altitude}
                self.explanation.add("Tbase", tbase, inputs, f"row {zone}, {altitude}")
        self.result["tbase_c"] = tbase
        return tbase

    def pnc(self) -> float:
        if self.building.pnc_kw is not None:
            pnc = self.given("Pnc", self.building.pnc_kw)
        else:
            gv, tbase = self.building.gv_w_per_k, self.tbase()
            assert gv
            pnc = formulas.pnc_kw(gv, tbase, self.values["indoor_temperature"])
            if self.explanation:
                self.explanation.add("Pnc", pnc, {"GV": gv, "Tbase": tbase})
        self.result["pnc_kw"] = pnc
        return pnc

    def delta_theta_dim(self) -> float:
        given, rows = self.building.distribution_temperature, self.rules.tables["delta_theta_dim"].rows
        assert given
        if isinstance(given, str):
            row = given
        else:
            given = tuple(sorted(set(given)))
            row = min(given, key=rows.__getitem__)
            if len(given) > 1:
                detail = f"The text is silent on several temperatures. The smaller δθdim is taken: {rows[row]:g} K."
                self.warn("several_distribution_temperatures", detail)
        drop: float = rows[row]
        if self.explanation:
            self.explanation.add("δθdim", drop, {"distribution_temperature": given}, f"row {row}")
        self.result["delta_theta_dim_k"] = drop
        return drop

    def qv(self) -> float:
        if self.building.qvemnom_m3_per_h is not None:
            flow = self.given("qvemnom", self.building.qvemnom_m3_per_h)
        else:
            pnc, rat, drop = self.pnc(), self.building.rat or 1.0, self.delta_theta_dim()
            flow = formulas.qvemnom_m3_per_h(pnc, rat, drop, self.values["water_heat_capacity"])
            if self.explanation:
                self.explanation.add("qvemnom", flow, {"Pnc": pnc, "rat": rat, "δθdim": drop})
        self.result["qvemnom_m3_per_h"] = flow
        return flow

    def pcircem(self) -> float:
        area, loss, flow, values = self.building.sh_m2, self.delta_pemnom(), self.qv(), self.values
        assert area
        k = formulas.area_factor(area, values["area_per_circulator"])
        by_formula = formulas.power_w(loss, flow, k, values["power_coefficient"], values["power_exponent"])
        minimum_applied = by_formula < values["minimum_power"]
        power = values["minimum_power"] if minimum_applied else by_formula
        if self.explanation:
            self.explanation.add("k", k, {"Sh": area}, "Sh above the threshold" if k > 1 else "Sh within the threshold")
            branch = f"minimum: the formula gives {by_formula:.6g} W" if minimum_applied else "formula"
            self.explanation.add("Pcircem", power, {"ΔPemnom": loss, "qvemnom": flow, "k": k}, branch)
        self.result["pcircem_w"] = power
        self.result["minimum_applied"] = minimum_applied
        return power

    def monthly_nref(self) -> tuple[float, ...]:
        zone, altitude = self.place or self.locate()
        old_heavy = self.building.old_heavy_building
        table = self.rules.nref_table(old_heavy)
        hours: tuple[float, ...] = table.rows[zone][altitude]
        if table.doubtful_rows and f"{zone}.{altitude}" in table.doubtful_rows:
            detail = (
                f"The {table.section} hours for {zone}, {altitude} look odd beside their neighbours; used as printed."
            )
            self.warn("doubtful_nref_row", detail)
        self.result["nref_h"] = sum(hours)
        if self.explanation:
            inputs = {"zone": zone, "altitude_class": altitude, "old_heavy_building": old_heavy, "monthly_h": hours}
            self.explanation.add("Nref", self.result["nref_h"], inputs, f"row {zone}, {altitude}", table.section)
        return hours

    def share(self) -> float:
        """The part of the circulator's energy that counts for this dwelling."""
        building = self.building
        if not building.external_circulator:
            detail = (
                "With no circulator outside the generator, §15 counts 0. Certified software counts it all the same."
            )
            self.warn("no_external_circulator", detail)
            return 0.0
        if building.dwelling_sh_m2 is None:
            return 1.0
        assert building.sh_m2
        share = building.dwelling_sh_m2 / building.sh_m2
        if self.explanation:
            self.explanation.add("share", share, {"Sh_dwelling": building.dwelling_sh_m2, "Sh": building.sh_m2})
        return share

    def consumption(self, months: bool) -> None:
        power, hours, share, result = self.pcircem(), self.monthly_nref(), self.share(), self.result
        energy = result["caux_dist_ch_kwh"] = share * formulas.energy_kwh(power, result["nref_h"])
        if months:
            result["monthly_kwh"] = [share * formulas.energy_kwh(power, month) for month in hours]
        result["primary_energy_kwh"] = energy * self.values["primary_energy_factor"]
        result["co2_kg"] = energy * self.values["co2_factor"]
        if self.explanation:
            inputs = {"share": share, "Pcircem": power, "Nref": result["nref_h"]}
            branch = "" if self.building.external_circulator else "no circulator outside the generator (§15)"
            self.explanation.add("Caux_dist_ch", energy, inputs, branch)
            self.explanation.add("primary_energy", result["primary_energy_kwh"], {"Caux_dist_ch": energy})
            self.explanation.add("CO2", result["co2_kg"], {"Caux_dist_ch": energy})
