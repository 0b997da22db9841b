"""What a comparison of control modes takes."""

from collections.abc import Iterator
from typing import Annotated

from circulator.core import Bounds, Checks, Fault, Input, needs, say
from circulator.engineering.hydraulics import Head, Pump, System, dial_faults
from circulator.engineering.pumps.affinity import LOWEST_SPEED_RATIO
from circulator.engineering.pumps.control_kinds import Mode, Staging, TemperatureControl
from circulator.engineering.pumps.profile import DEFAULT_PROFILE, Load, Profile, RunningTime, Share, profile_faults
from circulator.engineering.pumps.set_points import SetPoints
from circulator.engineering.sizing.rules_of_thumb import CircuitForNoise


class ControlQuestion(Input):
    """by_temperature and staged are compared when their settings are given."""

    pump: Annotated[Pump, "At full speed, with power_w or efficiency on its points."]
    system: Annotated[System, "Through the point of full load."]
    running_time_h: RunningTime
    profile: Profile = None
    modes: Annotated[tuple[Mode, ...] | None, Bounds(1, 8), "All that apply when left out."] = None
    set_point_m: Annotated[
        Head | None,
        "What is dialled on an electronic pump, or a fixed-speed pump's head at full load. When left out, each mode "
        "gives at full load the head of the pump's control, or the system's.",
    ] = None
    zero_flow_head_ratio: Annotated[Share, "Δp-v: the share of the set point that is left at no flow."] = 0.5
    knee_flow_ratio: Annotated[float, Bounds(0.01, 1), "Δp-cv: below this flow, the head falls towards 75 %."] = 0.5
    lowest_speed_ratio: Annotated[
        float, Bounds(0.05, 1), "When left out, an electronic pump goes down to its min_power_w."
    ] = LOWEST_SPEED_RATIO
    by_temperature: TemperatureControl | None = None
    staged: Staging | None = None
    circuit: CircuitForNoise = None

    def _check_loads(self) -> Iterator[Fault]:
        yield from profile_faults(self.loads)
        for index, load in enumerate(self.loads):
            if self.by_temperature and load.water_temperature_c is None:
                detail = say("by_temperature needs it on each load.")
                yield Fault(f"/profile/{index}/water_temperature_c", "required", detail)

    def _check_modes(self) -> Iterator[Fault]:
        for mode in ("by_temperature", "staged"):
            if mode in (self.modes or ()) and not getattr(self, mode):
                yield Fault(f"/{mode}", "required", say("modes lists {}, which needs these settings.", mode))

    def _check_pumps(self) -> Iterator[Fault]:
        pumps = {"/pump": self.pump}
        if self.staged and self.staged.pump:
            pumps["/staged/pump"] = self.staged.pump
        for pointer, pump in pumps.items():
            if not any(point.drawn_power_w() for point in pump.points):
                detail = say("Energy needs power_w or efficiency on the points.")
                yield Fault(f"{pointer}/points", "no_power_curve", detail)
            if self.set_point_m:
                yield from dial_faults(pump, self.set_point_m, "/set_point_m")

    _checks = Checks(
        presence=[needs("by_temperature", "profile")], conflicts=[_check_loads, _check_modes, _check_pumps]
    )

    @property
    def loads(self) -> tuple[Load, ...]:
        return self.profile or DEFAULT_PROFILE

    def asked_head_m(self, mode: Mode, load: Load) -> float:
        """Return the set point of a mode that varies the speed."""
        return set_points_of(self).asked_head_m(mode, load)


def set_points_of(question: ControlQuestion) -> SetPoints:
    return SetPoints(
        pump=question.pump,
        system=question.system,
        set_point_m=question.set_point_m,
        zero_flow_head_ratio=question.zero_flow_head_ratio,
        knee_flow_ratio=question.knee_flow_ratio,
        by_temperature=question.by_temperature,
        staged=question.staged,
    )
