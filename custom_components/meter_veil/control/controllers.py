"""The real controller and Preview's, each with its own books, plans and store."""

import math
import secrets
from functools import cached_property
from typing import ClassVar, Self, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import config_validation as cv

from ..const import CONF_METER_EXPORT, CONF_METER_IMPORT, Part
from ..engine.bookkeeping.books import Books
from ..engine.controller import Controller
from ..engine.forecast.forecaster import HISTORY_DAYS
from ..engine.model.clock import HOUR_S
from ..engine.model.command import Command
from ..engine.model.curve import Curve
from ..engine.model.meter import Meter
from ..engine.model.settings import Settings
from ..engine.model.signals import Flow, GridSample, Setpoint
from ..engine.observer.watch import Watch
from ..engine.simulation.link import LinkedInverter
from ..readings.meter import MeterReader
from ..readings.sampler import Powers, Sample
from .books_store import BooksStore
from .plan_runner import PlanRunner

_UNREAD_INTERVALS = 3


class HostedController:
    """A controller, and what it needs to live in Home Assistant."""

    simulated: ClassVar[bool]

    def __init__(self, controller: Controller, planner: PlanRunner, store: BooksStore) -> None:
        self.controller = controller
        self.planner = planner
        self._store = store
        clock, battery = controller.settings.clock, controller.settings.battery
        self._watch = Watch(clock, battery, controller.books.sightings, adds_lag=not self.simulated)
        self._doubted_kwh: float | None = None

    @classmethod
    async def async_load(cls, hass: HomeAssistant, entry: ConfigEntry, settings: Settings) -> Self:
        """Build the controller on its stored books."""
        store = BooksStore(hass, entry.entry_id, simulated=cls.simulated)
        books = await store.async_load_books(settings)
        controller = Controller(settings, books, secrets.token_bytes())
        return cls(controller, PlanRunner(hass, entry, controller), store)

    async def async_save(self) -> None:
        """Save the books."""
        await self._store.async_save_books(self.controller.books)

    def steer(
        self, now_s: float, powers: Powers, stored_kwh: float, hold_s: float
    ) -> Setpoint | None:
        """Return the command for the time ahead, or None while there is no plan."""
        controller, load_kw = self.controller, powers.net_load_kw
        controller.aside.named_kw = powers.aside_kw
        setpoint = controller.steer(now_s, load_kw, stored_kwh, hold_s)
        if setpoint is None or not self._doubted_kwh:
            return setpoint
        # What may not sway the request still counts for the reserve. A charge of zero needs no
        # heed: if it is true, the battery stops by itself.
        hours = (hold_s + controller.settings.delay_s) / HOUR_S
        low_kw, _ = controller.settings.battery.power_range_kw(self._doubted_kwh, hours)
        if setpoint.battery_kw >= low_kw:
            return setpoint
        return Setpoint(round(load_kw + low_kw, 9), low_kw, holds_grid=False)


class RealController(HostedController):
    """Measures the real meter in every mode, and steers the real battery when active."""

    simulated = False

    _reader: MeterReader | None = None
    _register_ids: tuple[str, ...] = ()
    _sent: tuple[float, Command] | None = None
    _shortfall_kw = _failed_s = 0.0

    def meter_is_unreadable(self, hass: HomeAssistant) -> bool:
        """Tell whether the meter's own sensors are away, or keep failing to give a reading."""
        states = (hass.states.get(entity_id) for entity_id in self._register_ids)
        return any(not s or s.state in (STATE_UNAVAILABLE, STATE_UNKNOWN) for s in states) or (
            self._reader is not None and self._reader.unknown_in_a_row >= _UNREAD_INTERVALS
        )

    @callback
    def async_listen_to_meter(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        """Fill the ledger from the meter's own energy sensors, if the entry has any."""
        config = entry.data[Part.SENSORS]
        imports, exports = (
            cv.ensure_list(config.get(key) or None)
            for key in (CONF_METER_IMPORT, CONF_METER_EXPORT)
        )
        if imports:
            self._register_ids = *imports, *exports
            self._reader = MeterReader(hass, self.controller.settings.clock, imports, exports)
            self.controller.reads_meter_from_flows = False
            entry.async_on_unload(self._reader.async_start())

    def read_meter(self, now_s: float) -> bool:
        """Enter the readings that have become known, and tell whether there were any."""
        readings = self._reader.collect(now_s) if self._reader else []
        for reading in readings:
            self.controller.books.ledger.record(*reading)
            if self._reader and self._reader.step_wh <= self.controller.settings.resolution_wh:
                self.controller.books.sightings.read_meter(*reading)
        if readings:
            self._store.async_save_soon(self.controller.books)
        return bool(readings)

    def measure(self, start: Sample, end: Sample, *, steered: bool) -> None:
        """Count the time between two samples, unless its powers are unknown."""
        self._doubted_kwh = end.doubted_kwh
        if (powers := start.powers) is None:
            return
        # Without a state of charge the meter can still be read, but nothing can be costed.
        stored_kwh = math.nan if end.stored_kwh is None else end.stored_kwh
        steered &= end.stored_kwh is not None
        flow = Flow(
            start.time_s, end.time_s, powers.grid_kw, powers.net_load_kw, stored_kwh, steered
        )
        controller = self.controller
        controller.aside.named_kw = powers.aside_kw
        self._watch.add(flow)
        if controller.record(flow):
            self._store.async_save_soon(controller.books)
        if self._reader:
            self._reader.compare(flow)

    def note_command(
        self, sent: tuple[float, Command] | None, failed_s: float, before: Sample
    ) -> None:
        """Tell the controller of a command that was written since a sample, and of a failure."""
        if sent is not None and sent != self._sent and (powers := before.powers) is not None:
            battery = self.controller.settings.battery
            battery_kw = sent[1].expected_kw(battery, powers.net_load_kw, powers.battery_kw)
            self.controller.note_command(
                sent[0], powers.net_load_kw + battery_kw, self._shortfall_kw
            )
        if failed_s != self._failed_s:
            self.controller.note_failure(failed_s)
        self._sent, self._failed_s = sent, failed_s

    def note_sample(self, sample: Sample, command: Command | None, writes_today: int) -> None:
        """Tell the controller what is known after the time up to a sample has been counted."""
        now_s, powers = sample.time_s, sample.powers
        self.controller.note_writes(now_s, writes_today)
        self._shortfall_kw = 0.0
        if powers is not None:
            if command is not None and not command.forces_nothing:
                self._shortfall_kw = command.battery_kw(powers.net_load_kw) - powers.battery_kw
            # Only a grid sensor can catch the inverter's lag, and so tell how long it is.
            latest = self._sent[1] if command and self._sent else command  # it may be under way
            held_kw = latest.held_kw if latest and sample.sampled_s else None
            self.controller.note_sample(
                now_s,
                GridSample(sample.sampled_s or now_s, powers.grid_kw, powers.net_load_kw, held_kw),
            )

    def net_load_history(self, now_s: float) -> Curve:
        """Return the net load that the books hold, in kW."""
        clock = self.controller.settings.clock
        now = clock.index(now_s)
        past = range(now - HISTORY_DAYS * clock.per_day, now)
        energies_kwh = self.controller.books.net_load_kwh.read(past)
        return Curve.from_edges(clock.edges_s(past), energies_kwh / clock.hours)


class SimulatedController(HostedController):
    """Steers a simulation of the home's own battery and control beside the real load."""

    simulated = True

    _inverter: LinkedInverter | None = None

    @cached_property
    def _meter(self) -> Meter:
        return Meter(self.controller.settings.clock)

    def simulate(self, start: Sample, end_s: float) -> None:
        """Let the time since a sample pass, unless its load is unknown."""
        if self._inverter is None or (powers := start.powers) is None:
            return
        controller = self.controller
        controller.reads_meter_from_flows = False
        for flow in self._inverter.drive(controller, powers.net_load_kw, start.time_s, end_s):
            self._watch.add(flow)
            for tally in self._meter.add(flow):
                controller.books.ledger.record(tally.index, tally.import_kwh, tally.export_kwh)
        clock = controller.settings.clock
        if clock.index(start.time_s) != clock.index(end_s):
            self._store.async_save_soon(controller.books)

    def rest(self) -> None:
        """Drop the command, as a real battery would be handed back."""
        if self._inverter is not None:
            self._inverter.is_steered = False

    @override
    def steer(
        self, now_s: float, powers: Powers, stored_kwh: float, hold_s: float
    ) -> Setpoint | None:
        """Command the simulated battery. The real one's charge is only its first state."""
        controller = self.controller
        if self._inverter is None:
            left_kwh = _last_stored_kwh(controller.books, controller.settings, now_s)
            first_kwh = stored_kwh if left_kwh is None else left_kwh
            capacity_kwh = controller.settings.battery.capacity_kwh
            self._inverter = LinkedInverter(controller.settings, min(first_kwh, capacity_kwh))
        controller.aside.named_kw = powers.aside_kw
        return self._inverter.steer(controller, powers.net_load_kw, now_s)


def _last_stored_kwh(books: Books, settings: Settings, now_s: float) -> float | None:
    """Return where the last day's simulation left off, so that a restart gives no free energy."""
    now = settings.clock.index(now_s)
    values = books.stored_kwh.read(range(now - settings.clock.per_day, now)).tolist()
    return next((kwh for kwh in reversed(values) if not math.isnan(kwh)), None)
