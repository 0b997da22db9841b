"""How a system's flow is spread over its running time."""

from collections.abc import Iterator, Sequence
from typing import Annotated

from circulator.core import Bounds, Fault, Input, say
from circulator.engineering.hydraulics import HOURS_IN_A_LEAP_YEAR
from circulator.engineering.water import WaterTemperature

MAX_PROFILE = 400

Share = Annotated[float, Bounds(0, 1)]
RunningTime = Annotated[float, Bounds(0.001, HOURS_IN_A_LEAP_YEAR), "In a year."]


class Load(Input):
    flow_ratio: Annotated[Share, "Of the system's flow."]
    time_share: Share
    water_temperature_c: Annotated[WaterTemperature | None, "For by_temperature."] = None


Profile = Annotated[tuple[Load, ...] | None, Bounds(1, MAX_PROFILE), "That of Regulation (EC) 641/2009 when left out."]
DEFAULT_PROFILE = tuple(
    Load(flow_ratio=flow, time_share=time) for flow, time in ((1.0, 0.06), (0.75, 0.15), (0.5, 0.35), (0.25, 0.44))
)


def profile_faults(loads: Sequence[Load]) -> Iterator[Fault]:
    total = sum(load.time_share for load in loads)
    if abs(total - 1) > 0.001:
        detail = say("The time shares add up to {:.6g}, and must make 1.", total)
        yield Fault("/profile", "shares_do_not_add_up", detail)


def hours_of(loads: Sequence[Load], running_time_h: float) -> list[float]:
    """Return the hours at each load. The shares may miss 1 by a rounding, which must not change the hours."""
    hours_per_share = running_time_h / sum(load.time_share for load in loads)
    return [load.time_share * hours_per_share for load in loads]
