"""One reading for each interval, from the meter's own energy sensors."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, UnitOfEnergy
from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    EventStateChangedData,
    EventStateReportedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers.event import (
    async_track_state_change_event,
    async_track_state_report_event,
)
from homeassistant.util import dt as dt_util
from homeassistant.util.unit_conversion import EnergyConverter

from ..engine.model.bins import BIN_KWH
from ..engine.model.clock import HOUR_S, MeterClock
from ..engine.model.meter import Meter
from ..engine.model.signals import Flow
from ..outlook.lists import to_number
from .register import Register

_OFFSET_KW = 0.05  # by which a power sensor may be off without any energy flowing
_CLOCK_SLIP_S = 30.0


class MeterReading(NamedTuple):
    """One interval's import and export, as `Ledger.record` takes them."""

    interval: int
    import_kwh: float
    export_kwh: float


class MeterReader:
    """Reads the meter's sensors. Several for one direction are added up, as for two tariffs.

    Without export sensors the meter is taken to have no export register.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        clock: MeterClock,
        import_entity_ids: Sequence[str],
        export_entity_ids: Sequence[str] = (),
    ) -> None:
        self._hass = hass
        self._clock = clock
        self._directions = set(import_entity_ids), set(export_entity_ids)
        self._steps_wh = dict.fromkeys((*import_entity_ids, *export_entity_ids), 0)
        self._begin(dt_util.utcnow().timestamp())

    def _begin(self, now_s: float) -> None:
        self._registers = {i: Register(self._clock) for ids in self._directions for i in ids}
        for entity_id, register in self._registers.items():
            if state := self._hass.states.get(entity_id):
                register.report(min(state.last_reported_timestamp, now_s), _kwh(state))
        self._now_s, self._next = now_s, self._clock.index(now_s) + 1
        self._offset_s = self._clock_offset_s()
        self._meter = Meter(self._clock)
        self._by_power: dict[int, tuple[float, float]] = {}  # import and export of each interval
        self._owed_kwh = [0.0, 0.0]  # by the grid power, since a direction's registers last moved
        self.unknown_in_a_row = 0  # of the latest intervals that are settled

    @property
    def step_wh(self) -> int:
        """The coarsest step in which a sensor has counted. Some show less than the meter has."""
        return max(self._steps_wh.values())

    @callback
    def async_start(self) -> CALLBACK_TYPE:
        """Start listening, and return what stops it."""
        entity_ids = list(self._registers)
        stop_changes = async_track_state_change_event(self._hass, entity_ids, self._on_report)
        stop_reports = async_track_state_report_event(self._hass, entity_ids, self._on_report)

        @callback
        def stop() -> None:
            stop_changes()
            stop_reports()

        return stop

    def compare(self, flow: Flow) -> None:
        """Take in the grid power, against which the registers are checked."""
        for tally in self._meter.add(flow):
            self._by_power[tally.index] = tally.import_kwh, tally.export_kwh
        hours = (flow.end_s - flow.start_s) / HOUR_S
        for side, power_kw in enumerate((flow.grid_kw, -flow.grid_kw)):
            owed_kwh = self._owed_kwh[side] + (max(power_kw, 0) - _OFFSET_KW) * hours
            self._owed_kwh[side] = max(owed_kwh, 0.0)
            for entity_id in self._directions[side] if owed_kwh > BIN_KWH else ():
                register = self._registers[entity_id]
                register.owed_from_s = min(register.owed_from_s, flow.end_s)

    def collect(self, now_s: float) -> list[MeterReading]:
        """Return the readings that have become known, each once and in order.

        A reading waits for the first report after its interval, which may take hours on a meter
        at rest. An interval that the reports do not pin down is left out.
        """
        slip_s = max(self._now_s - now_s, abs(self._clock_offset_s() - self._offset_s))
        if slip_s > _CLOCK_SLIP_S:
            self._begin(now_s)  # the clock was set, so no time that was noted still holds
        self._now_s, readings = now_s, []
        while self._clock.start_s(self._next + 1) <= now_s and self._is_settled(now_s):
            import_kwh, export_kwh = (
                math.fsum(self._energy_kwh(entity_id) for entity_id in entity_ids)
                for entity_ids in self._directions
            )
            if math.isnan(import_kwh + export_kwh) or self._is_refuted(import_kwh, export_kwh):
                self.unknown_in_a_row += 1
            else:
                self.unknown_in_a_row = 0
                readings.append(MeterReading(self._next, import_kwh, export_kwh))
            self._by_power.pop(self._next, None)
            self._next += 1
            for register in self._registers.values():
                register.marks = {i: m for i, m in register.marks.items() if i >= self._next}
        return readings

    def _clock_offset_s(self) -> float:
        return dt_util.utcnow().timestamp() - self._hass.loop.time()

    def _is_refuted(self, *read_kwh: float) -> bool:
        """Tell whether a reading is further from the grid power than slow sampling explains."""
        if (by_power := self._by_power.get(self._next)) is None:
            return False
        pairs = list(zip(read_kwh, by_power, self._directions, strict=True))
        slack_kwh = max(BIN_KWH, _OFFSET_KW * self._clock.hours)
        falls_short = any(2 * read + slack_kwh < power for read, power, ids in pairs if ids)
        # Counters for each phase add the same energy to both directions.
        return falls_short or all(read > power + 2 * slack_kwh for read, power, _ in pairs)

    def _is_settled(self, now_s: float) -> bool:
        return all(
            register.settle(edge, now_s)
            for register in self._registers.values()
            for edge in (self._next, self._next + 1)
        )

    def _energy_kwh(self, entity_id: str) -> float:
        marks = self._registers[entity_id].marks
        start, end = marks.get(self._next), marks.get(self._next + 1)
        return end.kwh - start.kwh if start and end and start.run == end.run else math.nan

    @callback
    def _on_report(
        self, event: Event[EventStateChangedData] | Event[EventStateReportedData]
    ) -> None:
        entity_id, shown_kwh = event.data["entity_id"], _kwh(event.data["new_state"])
        reporter = self._registers[entity_id]
        total = reporter.total
        reporter.report(event.time_fired_timestamp, shown_kwh)
        if reporter.total != total:
            if reporter.total.run == total.run:
                moved_wh = round(1000 * (reporter.total.kwh - total.kwh))
                self._steps_wh[entity_id] = math.gcd(self._steps_wh[entity_id], moved_wh)
            side = entity_id not in self._directions[0]
            self._owed_kwh[side] = 0.0
            for each_id in self._directions[side]:
                self._registers[each_id].owed_from_s = math.inf
        for register in self._registers.values():
            if register is not reporter and not math.isnan(shown_kwh):
                register.hear_meter(event.time_fired_timestamp)


def _kwh(state: State | None) -> float:
    unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) if state else None
    if state is None or unit not in EnergyConverter.VALID_UNITS:
        return math.nan
    return EnergyConverter.convert(to_number(state.state), unit, UnitOfEnergy.KILO_WATT_HOUR)
