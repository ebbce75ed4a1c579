"""One planning run, on copies of all that it needs, so that it can run in another thread."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ..bookkeeping.account import WORTH_BITS
from ..bookkeeping.ledger import Readings
from ..bookkeeping.losses import Losses
from ..forecast import WEIGHTS, Forecaster, LoadHistory
from ..model.arrays import Floats
from ..model.battery import Battery, highest_level_kwh
from ..model.bins import whole_bins_kwh
from ..model.control import ControlKind
from ..model.limits import Limits, Way, most_kw
from ..model.settings import Policy, Settings
from .adaptive import ledger_prices
from .cheapest import cheapest_code, open_requests
from .covering import block_steps, covering_code, word_prices
from .menu import ladder
from .overshoot import Overshoots
from .plan import Plan
from .problem import Code, Problem
from .solver import solve
from .writes import with_control_prices

_CHEAPEST_SHARE = 0.02  # of the dearest kWh, for each bit
_SHORT_RATIO = 5.0  # to the rate at a balance of zero
# However much is saved up, a battery's worth of the dearest energy weighs this much: below it, more
# money buys no bits. It weighs more at first, or the habit would form at dear hours and stay there.
_LEAST_STAKE_BITS, _FIRST_STAKE_BITS = 20.0, 80.0
_FIRST_DAYS = 7
_BRIM_SHARE = 0.015  # stays free: a real charge comes in whole percent, and a miss is dear
_LEAST_PEAK_RATIO = 1.5
_MONTH_DAYS = 30
_STEP_RATIO = 100.0  # to the dearest kWh


@dataclass(frozen=True, eq=False)
class PlanJob:
    """The inputs of a plan."""

    settings: Settings
    losses: Losses
    span: range
    history: LoadHistory
    readings: Readings
    overshoots: Overshoots
    import_price: Floats
    export_price: Floats
    bits_per_money: float
    limits: Limits = ()
    bits_per_write: float = 0.0
    scatter_s: float = 0.0
    peak_kw: float = math.inf
    alpha_kwh: float | None = None

    def run(self) -> Plan:
        """Forecast, price the requests and solve. This takes milliseconds of processor time."""
        settings = self.settings
        forecaster = Forecaster(settings.clock, self.history, self.losses.standby_kw)
        recent_kwh = self.history.net_load_kwh[-forecaster.memory :]
        net_load_kwh = forecaster.scenarios_kwh(self.span, recent_kwh)
        policy = Policy.CHEAPEST if math.isinf(self.bits_per_money) else settings.policy
        peak_kwh = self._peak_kwh(net_load_kwh)
        code = self._code(policy, net_load_kwh, peak_kwh)
        if policy is not Policy.CHEAPEST and self._must_give_way(net_load_kwh):
            code = code.with_open(open_requests(settings.battery))
        # Where bits are not counted, a write's price must still be felt beside the money.
        bits_per_write = self.bits_per_write * (_CHEAPEST_SHARE if policy is Policy.CHEAPEST else 1)
        scatter_s = 0.0 if policy is Policy.CHEAPEST else self.scatter_s
        code = with_control_prices(code, settings, bits_per_write, scatter_s)
        rate = self._unit_rate() if policy is Policy.CHEAPEST else self._hiding_rate()
        problem = Problem(
            self._battery(policy),
            settings.clock.hours,
            net_load_kwh,
            self.import_price,
            self.export_price,
            code,
            rate,
            forecaster.persistence,
            self.overshoots.chances(settings.clock, code.menu, self.span),
            self.limits,
            peak_kwh,
            self._peak_price(rate),
        )
        return Plan(self.span, policy, problem, forecaster, solve(problem))

    @property
    def _youth(self) -> float:
        """The share of the first days, in which the habit forms, that has yet to be read."""
        days = int(np.count_nonzero(~np.isnan(self.readings.levels))) / self.settings.clock.per_day
        return max(1 - days / _FIRST_DAYS, 0.0)

    def _battery(self, policy: Policy) -> Battery:
        battery = replace(self.losses.battery, export_kw=most_kw(self.limits, Way.EXPORT))
        if self.settings.control is None or policy is Policy.CHEAPEST:
            return battery
        return replace(
            battery, capacity_kwh=battery.capacity_kwh - _BRIM_SHARE * battery.usable_kwh
        )

    def _code(self, policy: Policy, net_load_kwh: Floats, peak_kwh: float) -> Code:
        """Price the requests for the battery as entered: blocks must not move as it is learned."""
        battery, clock = self.settings.battery, self.settings.clock
        if policy is Policy.CHEAPEST:
            return cheapest_code(battery, len(self.span), peak_kwh)
        control = self.settings.control
        step_kw = control.power_step_kw if control and control.kind is ControlKind.GRID else 0.0
        top_kwh = self.alpha_kwh
        if policy is Policy.ADAPTIVE:  # the ladder must not move with the month's peak
            peak = self.settings.peak
            free_kw = self.peak_kw if peak.is_step else peak.free_kw or math.inf
            top_kwh = min(
                highest_level_kwh(battery, clock.hours), whole_bins_kwh(free_kw * clock.hours)
            )
        exporting = replace(battery, export_kw=most_kw(self.limits, Way.EXPORT))
        flat = ladder(exporting, clock.hours, net_load_kwh, step_kw, top_kwh)
        slots = clock.slots(self.span)
        if policy is Policy.COVERING:
            steps = block_steps(battery, clock.hours, self.alpha_kwh)
            return covering_code(
                flat, word_prices(flat, self.readings, clock.per_day), steps, slots
            )
        return Code.of(flat, ledger_prices(flat, self.readings, clock.per_day, self._youth), slots)

    def _must_give_way(self, net_load_kwh: Floats) -> bool:
        """Tell whether money or pulses are so short that some intervals may have to go unhidden."""
        settings, clock = self.settings, self.settings.clock
        day_kwh = float((net_load_kwh @ WEIGHTS).mean()) * clock.per_day
        pulses = day_kwh / highest_level_kwh(settings.battery, clock.hours)
        if settings.control and pulses > settings.control.easy_pulses:
            return True
        return self.bits_per_money * settings.budget_per_day > _SHORT_RATIO * WORTH_BITS

    def _peak_kwh(self, net_load_kwh: Floats) -> float:
        """Return the import that costs nothing more. A home cannot live below its mean load."""
        peak_kwh = self.peak_kw * self.settings.clock.hours
        if not self.settings.peak.is_step:
            peak_kwh = max(peak_kwh, _LEAST_PEAK_RATIO * float((net_load_kwh @ WEIGHTS).mean()))
        return whole_bins_kwh(peak_kwh)

    def _peak_price(self, rate: float) -> float:
        """Return the price of each kWh above the peak, which is paid for a whole month."""
        peak, budget = self.settings.peak, self.settings.budget_per_day
        price = _MONTH_DAYS * peak.price_per_kw_day / self.settings.clock.hours
        if peak.is_step:
            price = _STEP_RATIO / self._unit_rate()
        # That is more than any savings hold, so it is not weighed at their low rate.
        return price * max(WORTH_BITS / (budget or math.inf) / rate, 1)

    def _hiding_rate(self) -> float:
        """Return the account's μ, unless that is so low that money would go for nothing."""
        if self.settings.policy is Policy.ADAPTIVE and not self._youth:
            return self.bits_per_money  # it turns even cheap money into fewer bits
        bits = _FIRST_STAKE_BITS if self._youth else _LEAST_STAKE_BITS
        return max(self.bits_per_money, bits * self._unit_rate() / self.settings.battery.usable_kwh)

    def _unit_rate(self) -> float:
        """Return a μ that makes the dearest kWh one unit, whatever the currency."""
        return 1 / (float(abs(self.import_price).max()) or 1.0)
