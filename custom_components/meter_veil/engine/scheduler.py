"""Reads each interval's request from the latest plan."""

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


class Scheduler:
    """The chooser of requests: at an interval's start, and again when one is about to fail."""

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
        forecast_kwh = self._forecast_kwh(plan, index, plan.problem.code.block_steps)
        request = plan.choose(index, row, stored_kwh, forecast_kwh)
        self.choices = {i: choice for i, choice in self.choices.items() if i == index - 1}
        self.choices[index] = choice = Choice(request, request, reading, stored_kwh)
        return choice

    def rescue(self, choice: Choice, acts_s: float, net_load_kw: float, stored_kwh: float) -> None:
        """Choose again for the rest of the running interval.

        A register can still be rounded up to another flat request, which tells far less than a
        reading that follows the load.
        """
        clock, tally = self._clock, self._meter.tally
        plan = self._usable_plan(tally.index)
        if plan is None or plan.policy is Policy.CHEAPEST or acts_s < choice.next_rescue_s:
            return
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
        tally, last = self._meter.tally, self.choices.get(index - 1)
        if tally.index != index - 1:
            return None
        still_open = self._meter.until_s < self._clock.start_s(index)
        if still_open and last and last.request.is_flat:
            # A battery with a delay gets its next request early, with some seconds still to count.
            return None if tally.has_passed(last.request.grid_kwh) else last.request.reading
        return tally.reading

    def _forecast_kwh(self, plan: Plan, index: int, count: int) -> Floats:
        recent_kwh = self._net_load_kwh.read(range(index - plan.forecaster.memory, index))
        tally = self._meter.tally
        if tally.index == index - 1 and tally.covered_s > self._clock.interval_s / 2:
            recent_kwh[-1] = tally.net_load_kwh * self._clock.interval_s / tally.covered_s
        span = range(index, min(index + count, plan.span.stop))
        return plan.forecaster.scenarios_kwh(span, recent_kwh)

    def _usable_plan(self, index: int) -> Plan | None:
        least_ahead = self._clock.count(_LEAST_AHEAD_HOURS)
        if self.plan and self.plan.span.start <= index <= self.plan.span.stop - least_ahead:
            return self.plan
        return None
