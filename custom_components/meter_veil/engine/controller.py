"""The one controller that the integration, the trade-off and the replay all run."""

from dataclasses import replace

import numpy as np

from .allowance import Allowance
from .aside import Aside
from .bookkeeping.books import Books
from .forecast import LoadHistory
from .forecast.forecaster import HISTORY_DAYS
from .forecast.large_load import without_large_loads
from .mask import Mask
from .model.arrays import Floats
from .model.choice import Choice
from .model.control import Control, ControlKind
from .model.curve import Curve
from .model.inverter_loop import RIPPLE_KW
from .model.limits import narrowed
from .model.meter import Meter
from .model.request import Request
from .model.settings import Policy, Settings
from .model.signals import Flow, GridSample, Outlook, Setpoint
from .planner.job import PlanJob
from .planner.overshoot import Overshoots
from .planner.plan import CourseStep, Plan
from .polls import Polls
from .pulses import Pulses
from .scheduler import Scheduler
from .tracker import Tracker

HORIZON_HOURS = 36
_REPLAN_HOURS = 4
_REPLAN_PRICE_RATIO = 2


class Controller:
    """The controller: it takes flows and an outlook, and gives setpoints.

    Call it from one thread. Only `PlanJob.run` takes long, and it may run in any other. Each turn
    goes: `record` what has passed; if `plan_is_due`, `adopt` the result of `plan_job`, now or
    later; then `steer`. Around a real control, the `note_` methods tell it what is known.
    """

    def __init__(self, settings: Settings, books: Books | None = None, secret: bytes = b"") -> None:
        """Without a secret, the mask is the same in each run and anyone can take it off."""
        self.settings = settings
        self.books = books or Books(settings)
        # False when the caller enters the meter's own readings in `books.ledger`.
        self.reads_meter_from_flows = True
        self._clock = settings.clock
        has_ripple = settings.control is not None and not settings.mask  # which leaves room for it
        self._meter = Meter(settings.clock, RIPPLE_KW * has_ripple)
        self._tracker = Tracker(settings, self._meter)
        self._tracker.delay_s = self.books.latency.usual_s
        self._scheduler = Scheduler(settings, self._meter, self.books.net_load_kwh)
        self._polls = Polls(settings.clock, self._meter, self.books.latency)
        self._pulses = Pulses(settings, self._meter, self._polls.edges, self.books.latency)
        self._mask = Mask(settings, self._tracker, secret)
        self._allowance = Allowance()
        self.aside = Aside(settings.clock, self._meter)
        self._plan_is_outdated = False
        self._planned_until = 0
        self._planned_write_bits = 0.0

    @property
    def plan(self) -> Plan | None:
        """The plan that was adopted last."""
        return self._scheduler.plan

    def retune(self, policy: Policy, budget_per_day: float) -> None:
        """Change the policy or the budget. The running interval keeps its request."""
        self.settings = replace(self.settings, policy=policy, budget_per_day=budget_per_day)
        self.outdate_plan()

    def note_control(self, control: Control) -> None:
        """Take in what the control can do, some of which shows only once its entities do."""
        if control != self.settings.control:
            self.settings = self.settings.with_control(control)
            self.outdate_plan()

    def note_command(self, sent_s: float, grid_kw: float, shortfall_kw: float = 0.0) -> None:
        """Note that a command was written, and the grid power that it should bring.

        `shortfall_kw` is what the battery's power lacked of the forced command before it.
        """
        self._polls.edges.sent(sent_s, grid_kw, shortfall_kw)

    def note_failure(self, failed_s: float) -> None:
        """Note that a write failed: the commands up to then count only once a sample shows them."""
        self._polls.edges.deny(failed_s)

    def note_sample(self, now_s: float, sample: GridSample) -> None:
        """Take in the latest sample. Call this after `record`, and before `steer`."""
        self._polls.observe(now_s, sample)
        self._tracker.delay_s = self.books.latency.usual_s

    def note_writes(self, now_s: float, writes_today: int) -> None:
        """Take in the number of writes since local midnight."""
        if self._allowance.note(now_s, writes_today):
            bits = sorted((self._bits_per_write(), self._planned_write_bits))
            self._plan_is_outdated |= bits[1] > _REPLAN_PRICE_RATIO * bits[0]

    @property
    def is_settled(self) -> bool:
        """Whether the last sample shows the last command, and no passing change of load."""
        return self._polls.is_settled

    def outdate_plan(self) -> None:
        """Make a new plan due."""
        self._plan_is_outdated = True

    def learn_history(self, now_s: float, net_load_kw: Curve) -> None:
        """Fill the holes in the load's history from another record of it."""
        past = self._history_span(self._clock.index(now_s))
        told_kwh = without_large_loads(self._clock, self._energies_kwh(net_load_kw, past))
        told_kwh[~np.isnan(self.books.net_load_kwh.read(past))] = np.nan
        self.books.net_load_kwh.write(past.start, told_kwh)
        self.outdate_plan()

    def update_outlook(self, now_s: float, outlook: Outlook) -> None:
        """Take in prices and an outside forecast. New prices make a new plan due."""
        books, now = self.books, self._clock.index(now_s)
        planned = range(now, self._planned_until)
        self._plan_is_outdated |= books.import_prices.learn(now, outlook.import_price, planned)
        self._plan_is_outdated |= books.export_prices.learn(now, outlook.export_price, planned)
        if outlook.net_load_kw is not None:
            ahead = range(now, now + self._clock.count(HORIZON_HOURS + _REPLAN_HOURS))
            books.outside_forecast_kwh.write(now, self._energies_kwh(outlook.net_load_kw, ahead))

    def record(self, flow: Flow) -> list[int]:
        """Count time that has passed, and return the intervals that it closed.

        Time that no flow covers makes its interval unknown.
        """
        closed = []
        if aside_kw := self._set_aside(flow.start_s, flow.net_load_kw):
            flow = replace(flow, aside_kw=aside_kw)
        for tally in self._meter.add(flow, self._polls.unseen_kwh(flow)):
            if self.reads_meter_from_flows:
                self.books.ledger.record(tally.index, tally.import_kwh, tally.export_kwh)
            choice = self._scheduler.choices.get(tally.index)
            self.books.close(tally, choice, self.settings.budget_per_day)
            if not tally.aside_kwh:
                self.books.review_aside(tally.index, self.aside.named_s)
            closed.append(tally.index)
        return closed

    def plan_is_due(self, now_s: float) -> bool:
        """Tell whether there is no plan, or it is old, or its inputs have changed."""
        if self.plan is None or self._plan_is_outdated:
            return True
        if self.plan.problem.limits != self.books.limits.trusted(now_s):
            return True
        now, fuse_kw = self._clock.index(now_s), self.settings.battery.fuse_kw
        peak_kw = self.books.account.peak.allowed_kw(now)
        if self.aside.outdates(self.plan.problem.battery.fuse_kw, fuse_kw, peak_kw):
            return True
        return not 0 <= now - self.plan.span.start < self._clock.count(_REPLAN_HOURS)

    def plan_job(self, now_s: float, hours: float = HORIZON_HOURS) -> PlanJob | None:
        """Copy what a plan needs. There is no job while no price is known at all."""
        books, now = self.books, self._clock.index(now_s)
        past, span = self._history_span(now), range(now, now + self._clock.count(hours))
        import_price = books.import_prices.expected(span)
        export_price = books.export_prices.expected(span)
        if np.isnan(import_price + export_price).any():
            return None
        self._plan_is_outdated, self._planned_until = False, span.stop
        self._planned_write_bits = self._bits_per_write()
        outside_kwh = books.outside_forecast_kwh.read(range(past.start, span.stop))
        losses = books.losses.at(now)
        net_load_kwh, peak_kw = books.net_load_kwh.read(past), books.account.peak.allowed_kw(now)
        usual_prices = books.import_prices.usual_day(now)
        room_kw = self.aside.room_kw(losses.battery.fuse_kw, peak_kw)
        return PlanJob(
            self.settings,
            replace(losses, battery=replace(losses.battery, fuse_kw=room_kw)),
            span,
            LoadHistory(now, net_load_kwh, outside_kwh),
            books.readings_of_the_rest(now),
            Overshoots(past, books.first_request_kwh.read(past), books.overshot.read(past)),
            import_price,
            export_price,
            books.account.bits_per_money(self.settings.budget_per_day),
            books.limits.trusted(now_s),
            self._planned_write_bits,
            books.latency.scatter_s,
            peak_kw,
            books.alpha.review(self.settings, past, net_load_kwh, usual_prices, peak_kw),
        )

    def adopt(self, plan: Plan) -> None:
        """Use this plan for each request that is not yet chosen."""
        self._scheduler.plan, self._tracker.peak_kwh = plan, plan.problem.peak_kwh

    def steer(
        self, now_s: float, net_load_kw: float, stored_kwh: float, hold_s: float
    ) -> Setpoint | None:
        """Return the command until the next call, at most `hold_s` away.

        None means that there is no plan to go by, and that the battery must be handed back.
        """
        acts_s, control = now_s + self._tracker.delay_s, self.settings.control
        index, scheduler, aside = self._clock.index(acts_s), self._scheduler, self.aside
        is_new = index not in scheduler.choices
        if (choice := scheduler.choices.get(index) or scheduler.choose(index, stored_kwh)) is None:
            return None
        rest_kw = net_load_kw - self._set_aside(now_s, net_load_kw)
        scheduler.revise(choice, acts_s, rest_kw, stored_kwh)
        # On a real control a late start must not waste writes on a request that is out of reach.
        if (control or not is_new) and not (aside.is_imminent or self.rest_shows):
            self._rescue(choice, now_s, net_load_kw, stored_kwh)
        request = choice.request
        if control and control.kind is ControlKind.MODE and request.is_flat and not aside.power_kw:
            may_start = self._allowance.left(control) >= 2 * control.writes_per_change
            return self._pulses.setpoint(
                request, index, now_s, net_load_kw, stored_kwh, may_start=may_start
            )
        self._pulses.drop()
        if self.rest_shows:
            request = aside.steady_request(choice)
        elif aside.power_kw or request.grid_kwh > 0:
            request = aside.on_top(request, index)
        source = self._mask if self._masks and request.is_flat else self._tracker
        return source.setpoint(request, now_s, net_load_kw, stored_kwh, hold_s)

    @property
    def rest_shows(self) -> bool:
        """Whether the battery holds one power beside a load that is set aside, and hides nothing.

        Self-consumption would feed that load, and following the rest would use up the writes.
        """
        control = self.settings.control
        if not (self.aside.power_kw and control and self.settings.writes_are_scarce):
            return False
        return control.kind is not ControlKind.GRID

    def next_turn_s(self, now_s: float) -> float:
        """Return when the next request takes over, or a pulse or trickle is due. Steer then."""
        delay_s, wake_s = self._tracker.delay_s, self._pulses.wake_s
        next_s = self._clock.start_s(self._clock.index(now_s + delay_s) + 1) - delay_s
        if self._masks:
            wake_s = self._mask.next_turn_s(now_s)
        return wake_s if now_s < wake_s < next_s else next_s

    def request(self, now_s: float) -> Request | None:
        """Return the request of the running interval, if one was chosen."""
        choice = self._scheduler.choices.get(self._clock.index(now_s))
        return choice.request if choice else None

    def course(self, now_s: float, hours: float = 24) -> list[CourseStep]:
        """Return the expected requests from the running interval on, or nothing without a plan."""
        return list(self._scheduler.course(self._clock.index(now_s), self._clock.count(hours)))

    def next_change(self, now_s: float) -> CourseStep | None:
        """Return the first step within a day that has another request. It looks no further."""
        steps = self._scheduler.course(self._clock.index(now_s), self._clock.per_day)
        request = self.request(now_s)
        return next((step for step in steps if step.request != request), None)

    def _rescue(self, choice: Choice, now_s: float, net_load_kw: float, stored_kwh: float) -> None:
        """Choose again if the request is at risk, or has been replaced before."""
        acts_s, tally = now_s + self._tracker.delay_s, self._meter.tally
        index, limits = self._clock.index(acts_s), self.plan.problem.limits if self.plan else ()
        whole = self.aside.on_top(choice.request, index)
        if self._tracker.is_at_risk(whole, now_s, net_load_kw, stored_kwh, limits):
            choice.note_overshoot(tally, narrowed(limits, self.settings.battery, stored_kwh))
        elif choice.request == choice.first or tally.index != index:
            return  # else the load that called for a rescue may be gone by now
        self._scheduler.rescue(choice, acts_s, net_load_kw - self.aside.power_kw, stored_kwh)

    def _set_aside(self, now_s: float, net_load_kw: float) -> float:
        """Return the power of the load that is left to the grid from now on."""
        before_kw, is_sparing = self.aside.power_kw, self.settings.writes_are_scarce
        choice = self._scheduler.choices.get(self._clock.index(now_s))
        expected_kw = choice.expected_kwh / self._clock.hours if choice else 0.0
        self.aside.observe(now_s, net_load_kw, expected_kw, is_sparing=is_sparing)
        if choice and self.aside.power_kw and not before_kw:
            choice.request, choice.next_rescue_s = choice.first, 0.0  # it was rescued for that load
        return self.aside.power_kw

    @property
    def _masks(self) -> bool:
        """Whether the mask acts. Beside a load that is set aside, it would feed that load."""
        if not self.settings.is_masked or self.plan is None or self.aside.power_kw:
            return False
        return self.plan.policy is not Policy.CHEAPEST  # as it is while the budget is out of reach

    def _bits_per_write(self) -> float:
        control = self.settings.control
        return self._allowance.bits_per_write(control) if control else 0.0

    def _history_span(self, now: int) -> range:
        return range(now - HISTORY_DAYS * self._clock.per_day, now)

    def _energies_kwh(self, power_kw: Curve, span: range) -> Floats:
        return power_kw.means(self._clock.edges_s(span)) * self._clock.hours
