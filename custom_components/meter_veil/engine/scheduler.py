"""Reads each interval's request from the latest plan."""

import math
from collections.abc import Iterator

from .forecast import WEIGHTS
from .model.arrays import Floats
from .model.choice import Choice
from .model.clock import HOUR_S
from .model.meter import Meter
from .model.series import Series
from .model.settings import Policy, Settings
from .planner.plan import CourseStep, Plan

_LEAST_AHEAD_HOURS = 28  # a plan that reaches less far is not used
_RESCUES_PER_INTERVAL = 15
# In a rescue, the present load counts like this much of the interval's past ...
_PRESENT_LOAD_S = 600
# ... and the two together outweigh the forecast by this share at first, and fully at the end.
_SEEN_SHARE = 0.4
_SAME_TERMS_SHARE = 0.1  # a price that is worked out anew every few minutes moves by less


class Scheduler:
    """The chooser of requests: at an interval's start, and again when one no longer fits."""

    def __init__(self, settings: Settings, meter: Meter, net_load_kwh: Series) -> None:
        self.plan: Plan | None = None
        self.choices: dict[int, Choice] = {}
        self._clock = settings.clock
        self._meter = meter
        self._net_load_kwh = net_load_kwh

    def choose(self, index: int, stored_kwh: float) -> Choice | None:
        """Make an interval's choice, if there is a plan to go by."""
        if (plan := self._usable_plan(index)) is None:
            return None
        reading = self._reading_before(index)
        row = plan.problem.code.menu.row_of(reading)
        forecast_kwh = self._forecast_kwh(plan, index, 1)
        request = plan.choose(index, row, stored_kwh, forecast_kwh)
        self.choices = {i: choice for i, choice in self.choices.items() if i == index - 1}
        self.choices[index] = choice = Choice(request, request, reading, stored_kwh)
        choice.expected_kwh, choice.terms = float(forecast_kwh[0] @ WEIGHTS), _terms(plan, index)
        return choice

    def revise(self, choice: Choice, acts_s: float, net_load_kw: float, stored_kwh: float) -> None:
        """Choose again if a new plan has other terms for the running interval."""
        index = self._clock.index(acts_s)
        if index != self._meter.tally.index or (plan := self._usable_plan(index)) is None:
            return
        terms = _terms(plan, index)
        if terms != choice.terms and not all(map(_are_alike, terms, choice.terms, strict=True)):
            self._choose_again(plan, choice, acts_s, net_load_kw, stored_kwh)
            choice.first, choice.terms = choice.request, terms

    def rescue(self, choice: Choice, acts_s: float, net_load_kw: float, stored_kwh: float) -> None:
        """Choose again for the rest of the running interval.

        A register can still be rounded up to another flat request, which tells far less than a
        reading that follows the load.
        """
        plan = self._usable_plan(self._meter.tally.index)
        if plan and plan.policy is not Policy.CHEAPEST and acts_s >= choice.next_rescue_s:
            self._choose_again(plan, choice, acts_s, net_load_kw, stored_kwh)

    def _choose_again(
        self, plan: Plan, choice: Choice, acts_s: float, net_load_kw: float, stored_kwh: float
    ) -> None:
        clock, tally = self._clock, self._meter.tally.rest
        choice.next_rescue_s = acts_s + clock.interval_s / _RESCUES_PER_INTERVAL
        hours = (clock.start_s(tally.index + 1) - acts_s) / HOUR_S
        seen_kw = tally.net_load_kwh * HOUR_S + net_load_kw * _PRESENT_LOAD_S
        seen_kw /= tally.covered_s + _PRESENT_LOAD_S
        scenarios_kw = self._forecast_kwh(plan, tally.index, 1)[0] / clock.hours
        seen_share = 1 - (1 - _SEEN_SHARE) * hours / clock.hours
        scenarios_kw += seen_share * (seen_kw - scenarios_kw @ WEIGHTS)
        row = plan.problem.code.menu.row_of(choice.previous_reading)
        choice.request = plan.rescue(tally, row, hours, stored_kwh, scenarios_kw * hours)

    def course(self, index: int, count: int) -> Iterator[CourseStep]:
        """Yield the expected requests from a chosen interval on."""
        plan, choice = self._usable_plan(index), self.choices.get(index)
        if plan is not None and choice is not None:
            forecast_kwh = self._forecast_kwh(plan, index, count)
            yield from plan.course(index, choice.request, choice.stored_kwh, forecast_kwh)

    def _reading_before(self, index: int) -> tuple[int, int] | None:
        tally, last = self._meter.tally.rest, self.choices.get(index - 1)
        if tally.index != index - 1:
            return None
        still_open = self._meter.until_s < self._clock.start_s(index)
        if still_open and last and last.request.is_flat:
            # A battery with a delay gets its next request early, with some seconds still to count.
            return None if tally.has_passed(last.request.grid_kwh) else last.request.reading
        return tally.reading

    def _forecast_kwh(self, plan: Plan, index: int, count: int) -> Floats:
        recent_kwh = self._net_load_kwh.read(range(index - plan.forecaster.memory, index))
        tally = self._meter.tally.rest
        if tally.index == index - 1 and tally.covered_s > self._clock.interval_s / 2:
            recent_kwh[-1] = tally.net_load_kwh * self._clock.interval_s / tally.covered_s
        span = range(index, min(index + count, plan.span.stop))
        return plan.forecaster.scenarios_kwh(span, recent_kwh)

    def _usable_plan(self, index: int) -> Plan | None:
        least_ahead = self._clock.count(_LEAST_AHEAD_HOURS)
        if self.plan and self.plan.span.start <= index <= self.plan.span.stop - least_ahead:
            return self.plan
        return None


def _terms(plan: Plan, index: int) -> tuple[float, ...]:
    problem, step = plan.problem, index - plan.span.start
    return problem.import_price[step], problem.export_price[step], problem.battery.fuse_kw


def _are_alike(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=_SAME_TERMS_SHARE)
