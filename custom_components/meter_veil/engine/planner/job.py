"""One planning run, on copies of all that it needs, so that it can run in another thread."""

import math
from dataclasses import dataclass, replace

from ..bookkeeping.ledger import Readings
from ..bookkeeping.losses import Losses
from ..forecast import Forecaster, LoadHistory
from ..model.arrays import Floats
from ..model.control import ControlKind
from ..model.limits import Limits, Way, most_kw
from ..model.settings import Policy, Settings
from .adaptive import ledger_prices
from .cheapest import cheapest_code
from .covering import block_steps, covering_code
from .menu import ladder
from .overshoot import Overshoots
from .plan import Plan
from .problem import Code, Problem
from .solver import solve
from .writes import with_control_prices

_CHEAPEST_SHARE = 0.02  # of the dearest kWh, for each bit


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

    def run(self) -> Plan:
        """Forecast, price the requests and solve. This takes milliseconds of processor time."""
        settings = self.settings
        forecaster = Forecaster(settings.clock, self.history, self.losses.standby_kw)
        recent_kwh = self.history.net_load_kwh[-forecaster.memory :]
        net_load_kwh = forecaster.scenarios_kwh(self.span, recent_kwh)
        policy = Policy.CHEAPEST if math.isinf(self.bits_per_money) else settings.policy
        code = self._code(policy, net_load_kwh)
        # Where bits are not counted, a write's price must still be felt beside the money.
        bits_per_write = self.bits_per_write * (_CHEAPEST_SHARE if policy is Policy.CHEAPEST else 1)
        scatter_s = 0.0 if policy is Policy.CHEAPEST else self.scatter_s
        code = with_control_prices(code, settings, bits_per_write, scatter_s)
        problem = Problem(
            replace(self.losses.battery, export_kw=most_kw(self.limits, Way.EXPORT)),
            settings.clock.hours,
            net_load_kwh,
            self.import_price,
            self.export_price,
            code,
            self._unit_rate() if policy is Policy.CHEAPEST else self.bits_per_money,
            forecaster.persistence,
            self.overshoots.chances(settings.clock, code.menu, self.span),
            self.limits,
        )
        return Plan(self.span, policy, problem, forecaster, solve(problem))

    def _code(self, policy: Policy, net_load_kwh: Floats) -> Code:
        """Price the requests for the battery as entered: blocks must not move as it is learned."""
        battery, clock = self.settings.battery, self.settings.clock
        if policy is Policy.CHEAPEST:
            return cheapest_code(battery, len(self.span))
        control = self.settings.control
        step_kw = control.power_step_kw if control and control.kind is ControlKind.GRID else 0.0
        flat = ladder(battery, clock.hours, net_load_kwh, step_kw)
        slots = clock.slots(self.span)
        ledger_bits = ledger_prices(flat, self.readings, clock.per_day)
        if policy is Policy.COVERING:
            return covering_code(flat, ledger_bits, block_steps(battery, clock.hours), slots)
        return Code.of(flat, ledger_bits, slots)

    def _unit_rate(self) -> float:
        """Return a μ that makes the dearest kWh one unit, whatever the currency."""
        return 1 / (float(abs(self.import_price).max()) or 1.0)
