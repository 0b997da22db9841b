"""The yearly cost of running a pump, and the simple payback of measures taken one after another (Wallonie)."""

from collections.abc import Iterator
from math import isclose
from typing import Annotated, Literal, NotRequired, TypedDict

from circulator.core import (
    Bounds,
    Checks,
    Derivation,
    Equation,
    Fault,
    Input,
    Working,
    exactly_one,
    required,
    say,
    together,
)
from circulator.engineering.advice import Advice, Guide, finish_advice, guide_working
from circulator.engineering.hydraulics import HOURS_IN_A_LEAP_YEAR, Name

_Price = Annotated[float, Bounds(0, 1e6)]
_Money = Annotated[float, Bounds(0, 1e13)]


class Period(Input):
    """A power and its hours in a year, or a yearly energy."""

    power_w: Annotated[float | None, Bounds(0, 1e9)] = None
    running_time_h: Annotated[float | None, Bounds(0, HOURS_IN_A_LEAP_YEAR)] = None
    energy_kwh: Annotated[float | None, Bounds(0, 1e10)] = None
    price_per_kwh: Annotated[_Price | None, "The request's when left out."] = None

    def _energy_from_the_power_kwh(self) -> float | None:
        if self.power_w is None or self.running_time_h is None:
            return None
        return self.power_w * self.running_time_h / 1000

    _checks = Checks(
        derivations={"energy_kwh": Derivation(_energy_from_the_power_kwh)},
        presence=[exactly_one("power_w", "energy_kwh"), together("power_w", "running_time_h")],
    )


class Operation(Input):
    """A way to run the installation for a year."""

    name: Name | None = None
    schedule: Annotated[tuple[Period, ...], Bounds(1, 400)]


class Measure(Operation):
    """The schedule once this measure and all those before it are taken, and what this one alone costs."""

    investment: _Money = 0.0
    subsidy: _Money = 0.0

    def _check_subsidy(self) -> Iterator[Fault]:
        if self.subsidy > self.investment:
            yield Fault("/subsidy", "out_of_range", say("Must be at most the investment."))

    _checks = Checks(conflicts=[_check_subsidy])


class PaybackQuestion(Input):
    """All sums are in one currency, whichever it is."""

    price_per_kwh: _Price | None = None
    currency: Annotated[Name | None, "Only repeated in the answer."] = None
    horizon_years: Annotated[float, Bounds(0.1, 100), "For net_gain."] = 10.0
    baseline: Operation
    measures: Annotated[tuple[Measure, ...], Bounds(0, 30), "Each is compared with the one before it."] = ()

    def _check_prices(self) -> Iterator[Fault]:
        periods = (period for operation in (self.baseline, *self.measures) for period in operation.schedule)
        if self.price_per_kwh is None and any(period.price_per_kwh is None for period in periods):
            yield Fault("/price_per_kwh", "required", say("price_per_kwh is required, here or on every period."))

    _checks = Checks(conflicts=[_check_prices])


class RunningCost(TypedDict):
    name: NotRequired[str]
    energy_kwh: float
    cost_per_year: float


class MeasurePayback(RunningCost):
    saving_per_year: Annotated[float, "Against the measure before. Below 0 for a loss."]
    net_investment: float
    payback_years: Annotated[float | None, "null when nothing is saved."]
    verdict: Annotated[Literal["good", "acceptable", "poor", "no_payback"], "good under 3 years, acceptable to 5."]
    net_gain: Annotated[float, "The savings over horizon_years, less the net investment. Nothing is discounted."]


class Payback(Advice):
    currency: NotRequired[str]
    baseline: RunningCost
    measures: list[MeasurePayback]


def compute_payback(given: PaybackQuestion, *, explain: bool = False) -> Payback:
    working = guide_working(explain)
    before = _running_cost(given.baseline, given, working)
    answer = Payback(baseline=before, measures=[])
    for measure in given.measures:
        before = _compare(measure, before["cost_per_year"], given, working)
        answer["measures"].append(before)
    if given.currency:
        answer["currency"] = given.currency
    return finish_advice(answer, working)


def _energy_kwh(period: Period) -> float:
    return period.energy_kwh or (period.power_w or 0) * (period.running_time_h or 0) / 1000


def _price(period: Period, given: PaybackQuestion) -> float:
    return required(given.price_per_kwh) if period.price_per_kwh is None else period.price_per_kwh


def _verdict(years: float) -> Literal["good", "acceptable", "poor"]:
    # Rounding keeps a payback of exactly 3 or 5 years on its own side of the limit.
    years = round(years, 9)
    if years < 3:
        return "good"
    return "acceptable" if years <= 5 else "poor"


def _running_cost(operation: Operation, given: PaybackQuestion, working: Working) -> RunningCost:
    schedule = operation.schedule
    energies = [_energy_kwh(period) for period in schedule]
    prices = [_price(period, given) for period in schedule]
    total = sum(energy * price for energy, price in zip(energies, prices, strict=True))
    working.step(
        Guide.WALLONIE, Equation("cost = Σ energy · price"), total, "currency/year", energy_kwh=energies, price=prices
    )
    if round(sum(period.running_time_h or 0 for period in schedule), 6) > HOURS_IN_A_LEAP_YEAR:
        detail = say(
            "{} has more hours than a year, which is right only for several pumps.", operation.name or say("A schedule")
        )
        working.warn("more_hours_than_a_year", detail)
    cost = RunningCost(energy_kwh=sum(energies), cost_per_year=total)
    return {"name": operation.name, **cost} if operation.name else cost


def _compare(measure: Measure, before: float, given: PaybackQuestion, working: Working) -> MeasurePayback:
    cost = _running_cost(measure, given, working)
    net = measure.investment - measure.subsidy
    after = cost["cost_per_year"]
    # The same schedule in another order may differ in its last digit, which is no saving.
    saving = 0.0 if isclose(before, after, abs_tol=1e-9) else before - after
    working.step(
        Guide.WALLONIE, Equation("saving = cost before − cost"), saving, "currency/year", before=before, cost=after
    )
    result: MeasurePayback = {
        **cost,
        "saving_per_year": saving,
        "net_investment": net,
        "payback_years": None,
        "verdict": "no_payback",
        "net_gain": saving * given.horizon_years - net,
    }
    if saving > 0:
        equation = Equation("payback = (investment − subsidy) / saving")
        years = working.step(Guide.WALLONIE, equation, net / saving, "years", net_investment=net, saving=saving)
        result["payback_years"] = years
        result["verdict"] = _verdict(years)
    return result
