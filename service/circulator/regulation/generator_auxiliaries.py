"""The fans, burners and controls of a generator, for heating or for hot water: 3CL-DPE 2021 §15.1."""

from typing import Annotated, TypedDict

from circulator.core import Bounds, Checks, Equation, Input, Names, Working, refuse, required, say
from circulator.regulation.electricity import primary_energy_and_co2
from circulator.regulation.rule_sets.rule_set import RuleSet
from circulator.regulation.term import Term

# Gives each generator's French name, and its row of the table. Those without a row count 0.
_GENERATORS = {
    "gas_boiler": ("chaudière gaz", "gas_or_oil_boiler"),
    "oil_boiler": ("chaudière fioul", "gas_or_oil_boiler"),
    "other_combustion": ("autre système à combustion", "gas_or_oil_boiler"),
    "wood_boiler": ("chaudière bois", "wood_boiler"),
    "wood_boiler_with_fan": ("chaudière bois assistée par ventilateur", "wood_boiler_with_fan"),
    "warm_air": ("générateur à air chaud", "warm_air"),
    "gas_radiator": ("radiateur gaz", "gas_radiator"),
    "gas_water_heater": ("chauffe-eau gaz", None),
    "heat_pump": ("pompe à chaleur", None),
    "district_heating": ("réseau de chaleur", None),
    "electric": ("électrique", None),
    "stove": ("poêle", None),
}
ROW_BY_GENERATOR = {name: row for name, (_, row) in _GENERATORS.items()}
_NAMES = Names(_GENERATORS, {french: name for name, (french, _) in _GENERATORS.items()} | {"PAC": "heat_pump"})
_WITHOUT_AUXILIARIES = {"g_w": 0.0, "h_w_per_kw": 0.0}
WITH_AUXILIARIES = frozenset(name for name, row in ROW_BY_GENERATOR.items() if row not in (None, "wood_boiler"))


class HeatGenerator(Input):
    """One generator, for one use: heating or hot water."""

    generator: Annotated[
        str | None,
        _NAMES,
        "other_combustion is coal or another fossil fuel. The last five count 0. French names are taken too.",
    ] = None
    pn_kw: Annotated[
        float | None,
        Bounds(0.001, 1e6),
        "Pn: the nominal power of the whole generator, for a flat on a collective system too.",
    ] = None
    need_kwh: Annotated[float | None, Bounds(0, 1e10), "The installation's yearly need for this use, Bch or Becs."] = (
        None
    )
    share: Annotated[float, Bounds(0, 1), "The share of it that this generator covers."] = 1.0


class GeneratorValues(TypedDict):
    caux_gen_kwh: Annotated[float, "Qaux_g, the final energy of the generator's auxiliaries in a year."]
    primary_energy_kwh: float
    co2_kg: float
    paux_g_w: Annotated[float, "Paux_g, their power."]


def generator_auxiliaries(given: HeatGenerator, rules: RuleSet, working: Working) -> GeneratorValues:
    """Paux_g = G + H · min(Pn, cap), and Qaux_g = Paux_g / (1000 · Pn) · share · B. The divisor keeps the whole Pn."""
    generator = required(given.generator)
    row_name = ROW_BY_GENERATOR[generator]
    row = rules.tables["generator_power"].rows[row_name] if row_name else _WITHOUT_AUXILIARIES
    # A generator that counts 0 may go without its Pn.
    pn = given.pn_kw or 0.0
    capped_pn = min(pn, row.get("cap_kw", pn))
    power: float = row["g_w"] + row["h_w_per_kw"] * capped_pn
    inputs = {"G": row["g_w"], "H": row["h_w_per_kw"], "Pn": given.pn_kw, "cap": row.get("cap_kw")}
    power = working.step(
        "generator_power", Equation("Paux_g = G + H · min(Pn, cap)"), power, "W", **inputs, generator=generator
    )
    working.branch("row {}" if row_name else "{} has no auxiliary in this term", row_name or generator)

    if not power:
        energy = 0.0
    elif pn and given.need_kwh is not None:
        energy = power / (1000 * pn) * given.share * given.need_kwh
    else:
        # The checks ask nothing of a wood boiler, but an operator's rule set may give it a power.
        refuse(
            "required",
            say("This rule set counts that generator, so {label[pn_kw]} and {label[need_kwh]} are required."),
            "/pn_kw",
        )
    inputs = {"Paux_g": power, "Pn": given.pn_kw, "share": given.share, "B": given.need_kwh}
    equation = Equation("Qaux_g = Paux_g / (1000 · Pn) · share · B")
    energy = working.step("generator_power", equation, energy, "kWh", **inputs)
    if capped_pn < pn and generator in ("wood_boiler_with_fan", "warm_air"):
        detail = say("Pn is capped in Paux_g only. Real DPEs confirm that for other boilers alone.")
        working.warn("unconfirmed_reading", detail)
    _warn(generator, working)
    primary, co2 = primary_energy_and_co2("Qaux_g", energy, rules, working)
    return {"caux_gen_kwh": energy, "primary_energy_kwh": primary, "co2_kg": co2, "paux_g_w": power}


def _warn(generator: str, working: Working) -> None:
    if generator == "other_combustion":
        detail = say("§15.1 does not list this generator. It counts as a gas or oil boiler, as in certified software.")
        working.warn("counted_as_boiler", detail)
    elif generator == "wood_boiler":
        detail = say("The wood boiler counts 0, as one without a fan. With a fan, it would not.")
        working.warn("wood_boiler_without_fan", detail)
    elif generator == "gas_radiator":
        detail = say("Gas radiators count once, whatever their number. No real DPE confirms this.")
        working.warn("unconfirmed_reading", detail)


def _needs(given: HeatGenerator, _: frozenset[str]) -> tuple[str, ...]:
    counts = given.generator is None or given.generator in WITH_AUXILIARIES
    return ("generator", "pn_kw", "need_kwh") if counts else ("generator",)


def _implausible_values(given: HeatGenerator) -> list[tuple[str, str]]:
    if given.generator not in WITH_AUXILIARIES:
        return []
    pn = required(given.pn_kw)
    if required(given.need_kwh) * given.share > 8760 * pn:
        return [
            (
                "need_kwh",
                say("is more than the generator gives in a year. Is it in kWh, and {label[pn_kw]} the whole Pn?"),
            )
        ]
    return [("pn_kw", say("is over 5000 kW. Is it in W?"))] if pn > 5000 else []


TERM = Term(
    "generator-auxiliaries",
    generator_auxiliaries,
    "The auxiliaries of a generator, for heating or hot water",
    description="§15.1. A generator that counts 0 needs only its name.",
    examples={
        "oil_boiler_beside_a_stove": {"generator": "oil_boiler", "pn_kw": 32, "need_kwh": 41933.34, "share": 0.75}
    },
    optional_values=("generator_power",),
    checks=Checks(needs_by_value=_needs),
    implausible_values=_implausible_values,
)
