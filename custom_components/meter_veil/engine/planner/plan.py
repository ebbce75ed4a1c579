"""A solved value table, read at each interval with the state that really came about."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..forecast import WEIGHTS, Forecaster
from ..model.arrays import Flags, Floats
from ..model.bins import BIN_KWH
from ..model.limits import power_range_kw
from ..model.meter import Tally
from ..model.request import Request
from ..model.settings import Policy
from .problem import Problem, battery_energy_kwh, stored_change_kwh
from .solver import Values


@dataclass(frozen=True)
class CourseStep:
    """One interval of the expected course."""

    index: int
    request: Request
    net_load_kwh: float
    grid_kwh: float
    stored_kwh: float  # at the interval's end
    import_price: float


@dataclass(frozen=True)
class _Outcomes:
    """What each request would do in each scenario, in what is left of an interval."""

    battery_kwh: Floats
    grid_kwh: Floats
    import_kwh: Floats  # of the whole interval
    stored_kwh: Floats
    missed: Flags
    held: Flags  # missed only for a limit of the battery's own


@dataclass(frozen=True, eq=False)
class Plan:
    """A plan: what each state is worth over a span of intervals."""

    span: range
    policy: Policy  # `cheapest` while the budget is out of reach, whatever the user chose
    problem: Problem
    forecaster: Forecaster
    values: Values

    def choose(self, index: int, row: int, stored_kwh: float, net_load_kwh: Floats) -> Request:
        """Return the best request after a reading, given a forecast from this interval on."""
        step, code = index - self.span.start, self.problem.code
        outcomes = self._outcomes(Tally(index), self.problem.hours, stored_kwh, net_load_kwh[0])
        totals = self._totals(step, row, outcomes)
        totals += code.overshoot_bits * self.problem.overshoot_chance[step]
        return code.menu.requests[int(totals.argmin())]

    def rescue(
        self, tally: Tally, row: int, hours: float, stored_kwh: float, net_load_kwh: Floats
    ) -> Request:
        """Choose for the hours left of an interval: a flat request, if the policy hides."""
        outcomes, menu = (
            self._outcomes(tally, hours, stored_kwh, net_load_kwh),
            self.problem.code.menu,
        )
        totals = self._totals(tally.index - self.span.start, row, outcomes)
        offered = menu.requests if self.policy is Policy.CHEAPEST else menu.flat
        return offered[int(totals[: len(offered)].argmin())]

    def course(
        self, index: int, request: Request, stored_kwh: float, net_load_kwh: Floats
    ) -> Iterator[CourseStep]:
        """Yield what happens from this request on, if the load keeps to its mean."""
        problem, menu = self.problem, self.problem.code.menu
        row = menu.off_code
        for lead, mean_kwh in enumerate((net_load_kwh @ WEIGHTS).tolist()):
            if lead or request not in menu.requests:
                request = self.choose(index + lead, row, stored_kwh, net_load_kwh[lead:])
            column = menu.requests.index(request)
            outcomes = self._outcomes(Tally(index), problem.hours, stored_kwh, np.array([mean_kwh]))
            row = menu.off_code if outcomes.missed[column, 0] else column
            stored_kwh = float(outcomes.stored_kwh[column, 0])
            grid_kwh = float(outcomes.grid_kwh[column, 0])
            price = float(problem.import_price[index + lead - self.span.start])
            yield CourseStep(index + lead, request, mean_kwh, grid_kwh, stored_kwh, price)

    def _outcomes(
        self, tally: Tally, hours: float, stored_kwh: float, net_load_kwh: Floats
    ) -> _Outcomes:
        battery, menu = self.problem.battery, self.problem.code.menu
        to_import_kwh = np.maximum(menu.grid_kwh, 0) - tally.import_kwh
        to_export_kwh = np.maximum(-menu.grid_kwh, 0) - tally.export_kwh
        asked_kwh = np.maximum(to_import_kwh, 0) - np.maximum(to_export_kwh, 0)
        battery_kwh, missed = battery_energy_kwh(battery, menu, hours, asked_kwh, net_load_kwh)
        low_kw, high_kw = battery.power_range_kw(stored_kwh, hours)
        battery_kwh = np.minimum(np.maximum(battery_kwh, low_kw * hours), high_kw * hours)
        missed |= np.abs(net_load_kwh + battery_kwh - asked_kwh) > BIN_KWH / 2
        if tally.covered_s:
            missed[[tally.has_passed(request.grid_kwh) for request in menu.requests]] = True
        low_kw, high_kw = power_range_kw(self.problem.limits, battery, stored_kwh, hours)
        battery_kwh = np.minimum(np.maximum(battery_kwh, low_kw * hours), high_kw * hours)
        grid_kwh = net_load_kwh + battery_kwh
        held = ~missed & (np.abs(grid_kwh - asked_kwh) > BIN_KWH / 2)
        stored = stored_kwh + stored_change_kwh(battery, battery_kwh)
        import_kwh = tally.import_kwh + np.maximum(grid_kwh, 0)
        return _Outcomes(battery_kwh, grid_kwh, import_kwh, stored, missed | held, held)

    def _totals(self, step: int, row: int, outcomes: _Outcomes) -> Floats:
        """Return each request's expected bits + μ·money, from now to the horizon."""
        problem, missed = self.problem, outcomes.missed
        battery, code = problem.battery, problem.code
        off_code, grid_kwh = code.menu.off_code, outcomes.grid_kwh
        price = np.where(grid_kwh > 0, problem.import_price[step], problem.export_price[step])
        money = price * grid_kwh - battery.wear_cost_per_kwh * np.minimum(outcomes.battery_kwh, 0)
        if problem.peak_price:
            money += problem.peak_price * np.maximum(outcomes.import_kwh - problem.peak_kwh, 0)

        following = self.values[step + 1]
        share = (outcomes.stored_kwh - battery.reserve_kwh) / battery.usable_kwh
        place = np.minimum(np.maximum(share, 0), 1 - 1e-9) * (following.shape[1] - 1)
        below = place.astype(np.intp)
        rows = np.where(missed, off_code, np.arange(len(missed))[:, None])
        outlay = following[rows, below] * (below + 1 - place)
        outlay += following[rows, below + 1] * (place - below) + problem.bits_per_money * money
        miss_bits = np.where(outcomes.held, code.held_bits(outcomes.held, axis=1), code.miss_bits)
        outlay[:off_code] += (miss_bits * missed)[:off_code]
        totals: Floats = code.bits[code.tables[step], row] + outlay @ WEIGHTS
        return totals
