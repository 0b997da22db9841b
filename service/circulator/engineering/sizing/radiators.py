"""How a radiator's heat follows its flow, at a fixed supply temperature."""

from collections.abc import Iterator
from math import exp, expm1, log
from typing import Annotated

from circulator.core import Bounds, Checks, Equation, Fault, Input, Working, say
from circulator.engineering.advice import Guide
from circulator.engineering.pumps.curve import find_root
from circulator.engineering.water import WaterTemperature


class Radiators(Input):
    """The temperatures at the design flow."""

    supply_temperature_c: WaterTemperature = 90.0
    return_temperature_c: WaterTemperature = 70.0
    room_temperature_c: Annotated[float, Bounds(0, 40)] = 20.0
    exponent: Annotated[float, Bounds(1, 2)] = 1.3

    def _check_temperatures(self) -> Iterator[Fault]:
        room = self.room_temperature_c
        supply = self.supply_temperature_c
        if not room + 0.1 <= self.return_temperature_c <= supply - 0.1:
            detail = say("Must lie between room and supply: {:g} and {:g} °C.", room, supply)
            yield Fault("/return_temperature_c", "out_of_range", detail)

    _checks = Checks(conflicts=[_check_temperatures])


FLOOR = Radiators(supply_temperature_c=35, return_temperature_c=30, exponent=1.1)


class RadiatorOutput(Radiators):
    """The heat at another flow. The temperatures are those at the design flow."""

    flow_ratio: Annotated[float, Bounds(0.001, 100), "The flow over the design flow."]


def heat_ratio(flow_ratio: float, radiators: Radiators, working: Working) -> float:
    """Return the heat at a share of the design flow, over the design heat.

    The heat that the water gives up equals the heat that the log-mean temperature difference emits.
    """
    excess = radiators.supply_temperature_c - radiators.room_temperature_c
    design_drop = radiators.supply_temperature_c - radiators.return_temperature_c
    design_mean = design_drop / log(excess / (excess - design_drop))

    # `units` is ln((supply − room) / (return − room)). It spans many decades, so its logarithm is solved for.
    def given_up(log_units: float) -> float:
        return flow_ratio * -excess * expm1(-exp(log_units)) / design_drop

    def emitted(log_units: float) -> float:
        units = exp(log_units)
        return float((-excess * expm1(-units) / units / design_mean) ** radiators.exponent)

    equation = Equation(
        "heat ratio = flow ratio · ΔT / design ΔT = (log-mean difference / design log-mean difference)^exponent"
    )
    heat = given_up(find_root(lambda log_units: emitted(log_units) - given_up(log_units), -60.0, 60.0))
    return working.step(Guide.WILO, equation, heat, "1", **{**vars(radiators), "flow_ratio": flow_ratio})
