"""The control modes that can be compared, and the settings of the two that need some."""

from collections.abc import Iterator
from typing import Annotated, Literal

from circulator.core import Bounds, Checks, Fault, Input, say
from circulator.engineering.hydraulics import Head, Pump
from circulator.engineering.pumps.duty_point import MAX_COUPLED_PUMPS
from circulator.engineering.water import WaterTemperature

Mode = Literal[
    "bypass",
    "throttling",
    "constant_pressure",
    "constant_then_proportional",
    "proportional_pressure",
    "by_temperature",
    "system_curve",
    "staged",
]


class TemperatureControl(Input):
    """Δp-T: the set point runs on a line, up or down, between two temperatures, and is level beyond them."""

    low_temperature_c: WaterTemperature
    head_at_low_m: Head
    high_temperature_c: WaterTemperature
    head_at_high_m: Head

    def _check_temperatures(self) -> Iterator[Fault]:
        if self.high_temperature_c <= self.low_temperature_c:
            yield Fault("/high_temperature_c", "out_of_range", say("Must be above low_temperature_c."))

    _checks = Checks(conflicts=[_check_temperatures])

    def head_at(self, temperature_c: float) -> float:
        share = (temperature_c - self.low_temperature_c) / (self.high_temperature_c - self.low_temperature_c)
        return self.head_at_low_m + min(1.0, max(0.0, share)) * (self.head_at_high_m - self.head_at_low_m)


class Staging(Input):
    """Like pumps in parallel. As few run as are needed: one regulates, and the others are at full speed."""

    count: Annotated[int, Bounds(2, MAX_COUPLED_PUMPS, whole=True)]
    pump: Annotated[Pump | None, "The request's pump when left out."] = None
    follows: Literal["constant_pressure", "proportional_pressure", "system_curve"] = "constant_pressure"
