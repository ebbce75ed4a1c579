"""Runs the controller through a recorded load, telling it only what it could have known."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from ..controller import Controller
from ..model.choice import Outcome
from ..model.curve import Curve
from ..model.inverter_loop import ripple_kwh
from ..model.meter import Meter, Tally
from ..model.signals import Flow, Outlook
from .inverter import IdealInverter

_PRICES_PUBLISHED_HOUR = 16
_LEAST_TURNS = 5  # in each interval


@dataclass(frozen=True)
class Recording:
    """A home's past. Time that `net_load_kw` leaves out is a gap."""

    net_load_kw: Curve
    import_price: Curve
    export_price: Curve


@dataclass(frozen=True, slots=True)
class TraceRow:
    """One interval of a replay. In an interval with a gap, NaN stands for unknown."""

    start_s: float
    import_kwh: float
    export_kwh: float
    charge_kwh: float
    discharge_kwh: float
    stored_kwh: float
    net_load_kwh: float
    request_kwh: float
    import_price: float
    bits: float
    bare_bits: float
    extra_cost: float
    outcome: Outcome | None
    writes: float = math.nan  # to the battery; unknown unless a control is simulated


class Replay:
    """A run of the controller on a recording and a simulated inverter."""

    def __init__(
        self, controller: Controller, recording: Recording, inverter: IdealInverter
    ) -> None:
        self._controller = controller
        self._recording = recording
        self._inverter = inverter
        self._clock = clock = controller.settings.clock
        load = recording.net_load_kw
        self.span = range(clock.index(load.starts_s[0]), clock.index(load.ends_s[-1] - 1e-3) + 1)
        self.on_flow: Callable[[Flow], None] = lambda _: None
        self._published_until = self.span.start
        # The real meter, which a controller with late sensors sees only nearly right.
        self._meter = Meter(clock)
        controller.reads_meter_from_flows = False

    def __iter__(self) -> Iterator[TraceRow]:
        for index in self.span:
            start_s = self._clock.start_s(index)
            self._publish_prices(index)
            if self._controller.plan_is_due(start_s) and (
                job := self._controller.plan_job(start_s)
            ):
                self._controller.adopt(job.run())
            writes = self._inverter.writes
            row = self._row(index, self._run_interval(index))
            yield replace(row, writes=self._inverter.writes - writes)

    def _publish_prices(self, index: int) -> None:
        """Reveal today's prices and, from the afternoon, tomorrow's."""
        clock = self._clock
        afternoon = clock.slot(index) * clock.hours >= _PRICES_PUBLISHED_HOUR
        if index + afternoon * clock.count(12) < self._published_until:
            return
        day = clock.day_of(index)
        self._published_until = clock.day_of(day.stop).stop if afternoon else day.stop
        edges_s = clock.edges_s(range(index, self._published_until))
        import_price, export_price = (
            Curve.from_edges(edges_s, prices.means(edges_s))
            for prices in (self._recording.import_price, self._recording.export_price)
        )
        self._controller.update_outlook(edges_s[0], Outlook(import_price, export_price))

    def _run_interval(self, index: int) -> Tally | None:
        """Return what the meter counted, unless the interval has a gap."""
        controller, closed = self._controller, None
        for start_s, end_s, load_kw in self._steps(index):
            for flow in self._inverter.drive(controller, load_kw, start_s, end_s):
                self.on_flow(flow)
                for closed in self._meter.add(flow):
                    if controller.settings.control:
                        closed.correct(*2 * [ripple_kwh(index, self._clock.hours)])
                    controller.books.ledger.record(index, closed.import_kwh, closed.export_kwh)
        return closed

    def _steps(self, index: int) -> Iterator[tuple[float, float, float]]:
        """Yield stretches of steady load, none so long that the controller cannot think again."""
        clock = self._clock
        load = self._recording.net_load_kw.between(clock.start_s(index), clock.start_s(index + 1))
        longest_s = clock.interval_s / _LEAST_TURNS
        for start_s, end_s, load_kw in zip(
            load.starts_s.tolist(), load.ends_s.tolist(), load.values.tolist(), strict=True
        ):
            while start_s < end_s:
                yield start_s, (start_s := min(start_s + longest_s, end_s)), load_kw

    def _row(self, index: int, tally: Tally | None) -> TraceRow:
        books, start_s = self._controller.books, self._clock.start_s(index)
        request, outcome = self._controller.request(start_s), books.outcomes[index]
        return TraceRow(
            start_s,
            tally.import_kwh if tally else math.nan,
            tally.export_kwh if tally else math.nan,
            tally.charge_kwh if tally else math.nan,
            tally.discharge_kwh if tally else math.nan,
            self._inverter.stored_kwh,
            tally.net_load_kwh if tally else math.nan,
            request.grid_kwh if request and request.is_flat else math.nan,
            books.import_prices.known[index],
            books.ledger.bits[index],
            books.bare_ledger.bits[index],
            books.account.extra_cost[index],
            None if math.isnan(outcome) else Outcome(int(outcome)),
        )
