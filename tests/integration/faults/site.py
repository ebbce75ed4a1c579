"""A home whose battery is a brand's stand-in, under the whole integration."""

import asyncio
import time
from collections import defaultdict
from itertools import cycle
from pathlib import Path
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.meter_veil.const import DOMAIN
from custom_components.meter_veil.control.loop import ControlLoop
from custom_components.meter_veil.drivers.handback import Handback, HandbackState
from tests.drivers.setups import build

from ..common import part
from ..house import BATTERY, CHARGE, GRID, HOUSE, SOLAR

OUTAGE = "binary_sensor.outage"
CAPACITY_KWH, RESERVE_KWH, POWER_KW, FUSE_KW = 10.0, 1.5, 2.5, 6.0
OWN_FLOOR_KWH = 0.5
UNSPARING = {"daily_writes": 100_000, "spacing_s": 0, "deadband_kw": 0.02}
POWERS = {"grid_power": GRID, "battery_power": BATTERY, "house_power": HOUSE, "solar_power": SOLAR}

_ONE_WAY = 0.9**0.5


class Site:
    def __init__(self, hass, freezer, elapsed_s):
        self.hass, self.freezer, self.elapsed_s = hass, freezer, elapsed_s
        self.inverter = self.entry = None
        self.usual_load_kw = lambda time_s: 0.5
        self.extra_load_kw = 0.0
        self.solar_kw = lambda time_s: 0.0
        self.poll_s = 5  # of the inverter's own entities
        self.stored_kwh = 5.0
        self.quirk = None  # what the battery makes of a forced power
        self.ceiling_kwh = CAPACITY_KWH
        self.limits = set()
        self.jitter_w = 0.0  # a real meter's last digit moves
        self.silent = set()
        self.cached = set()  # sensors that go on reporting their last value
        self.signs = defaultdict(lambda: 1)
        self.import_kwh = self._polled_s = self._grid_kw = 0.0
        self._jitter = cycle((0, 1, -1))
        self.on_pass = lambda seconds: None

    async def open(self, setup="sungrow", tuning=UNSPARING, mode="active", sensors=None):
        self.inverter, control = await build(self.hass, setup)
        self.found = dict(self.inverter.values)
        self._own_w = self._probe_w(self.found)
        tuning = tuning(control) if callable(tuning) else tuning
        self.hass.states.async_set(OUTAGE, "off")
        self.report()
        limits = {"charge_kw": POWER_KW, "discharge_kw": POWER_KW, "fuse_kw": FUSE_KW}
        self.entry = MockConfigEntry(
            domain=DOMAIN,
            title="Meter Veil",
            data={
                "sensors": part("sensors", grid_outage=OUTAGE, **sensors or {}),
                "control": control | tuning,
            },
            options={
                "battery": part("battery", reserve_percent=15, **limits),
                "prices": part("prices"),
                "privacy": part("privacy"),
                "mode": mode,
            },
        )
        self.powers = [POWERS[role] for role in POWERS if role in self.entry.data["sensors"]]
        self.entry.add_to_hass(self.hass)
        await self.start()
        await self.run(10, step_s=2)

    async def close(self):
        if self.inverter:
            if self.hass.config_entries.async_get_entry(self.entry.entry_id):
                await self.crash()
            self._forget_the_driver()
            self.inverter.mark_loaded(False)

    async def start(self):
        await self.finish(self.hass.config_entries.async_setup(self.entry.entry_id))
        assert self.is_up

    async def stop(self):
        await self.finish(self.hass.config_entries.async_unload(self.entry.entry_id))
        self._forget_the_driver()

    async def crash(self):
        """End without a hand-back or a save."""

        async def only_halt(loop, **_):
            loop._timer.async_stop()

        if self.is_up:
            self.loop._timer.async_stop()
        with patch.object(ControlLoop, "async_stop", only_halt):
            await self.stop()

    def _forget_the_driver(self):
        driver = self.hass.data["meter_veil_drivers"].pop(self.entry.entry_id, None)
        if driver and driver._handback:
            driver._handback.pause()
        for task in asyncio.all_tasks():  # a write that hangs dies with its process
            if task.get_coro().__qualname__ == Handback._async_look.__qualname__:
                task.cancel()

    def file(self, ending):
        return Path(self.hass.config.path(".storage", f"{DOMAIN}.{self.entry.entry_id}.{ending}"))

    @property
    def is_up(self):
        return self.entry.state is ConfigEntryState.LOADED

    @property
    def loop(self):
        return self.entry.runtime_data.loop

    def entity_id(self, domain, key):
        unique_id = f"{self.entry.entry_id}_{key}"
        return er.async_get(self.hass).async_get_entity_id(domain, DOMAIN, unique_id)

    def sensor(self, key):
        return self.hass.states.get(self.entity_id("sensor", key))

    @property
    def status(self):
        return self.sensor("status").state

    @property
    def statuses(self):
        state = self.sensor("status")
        return {state.state, *state.attributes["also"]}

    @property
    def notices(self):
        issues = ir.async_get(self.hass).issues.values()
        return {issue.translation_key for issue in issues if issue.domain == DOMAIN}

    async def act(self, action, **data):
        await self.finish(self.hass.services.async_call(*action.split("."), data, blocking=True))

    async def choose(self, mode):
        entity_id = self.entity_id("select", "mode")
        await self.act("select.select_option", entity_id=entity_id, option=mode)

    async def press_check(self):
        await self.act("button.press", entity_id=self.entity_id("button", "check"))

    @property
    def load_kw(self):
        return self.usual_load_kw(time.time()) + self.extra_load_kw - self.solar_kw(time.time())

    @property
    def told_kw(self):
        """What the inverter's registers ask for."""
        self.inverter.load_w = self.load_kw * 1000
        return self.inverter.battery_w() / 1000

    @property
    def own_kw(self):
        """What the settings as found would ask for."""
        own_w = self.inverter.forced_w(self.found, self.load_kw * 1000)
        return max(-self.load_kw * 1000 if own_w is None else own_w, -self.inverter.rated_w) / 1000

    @property
    def is_forced(self):
        """Whether the battery would do anything but what it did as found. Victron keeps 30 W."""
        owns_w = self._probe_w(self.found) if self.inverter.has_timetable else self._own_w
        powers_w = zip(self._probe_w(self.inverter.values), owns_w, strict=True)
        return any(abs(power_w - own_w) > 31 for power_w, own_w in powers_w)

    def _probe_w(self, values):
        asked_w = ((w, self.inverter.forced_w(values, w)) for w in (-1100, 1700))
        return [-load_w if power_w is None else power_w for load_w, power_w in asked_w]

    @property
    def is_restored(self):
        return not self.is_forced and not self.inverter.differences(self.found)

    @property
    def is_driven(self):
        """Whether it is forced to charge or to export, and not only held back."""
        low_kw, high_kw = sorted((-self.load_kw, 0.0))
        return self.is_forced and not low_kw - 0.031 <= self.told_kw <= high_kw + 0.031

    @property
    def battery_kw(self):
        power_kw = self.quirk(self.told_kw) if self.quirk and self.is_forced else self.told_kw
        return 0.0 if self.is_at_end(power_kw) else power_kw

    @property
    def lack_kw(self):
        """What the battery lacks of the last command that was sent."""
        if not self.is_up or (sent := self.loop.actuator.driver.sent) is None:
            return 0.0
        asked_kw = sent[1].battery_kw(self.load_kw)
        return max(asked_kw, -self.inverter.rated_w / 1000) - self.battery_kw

    def is_at_end(self, power_kw):
        return self.stored_kwh >= self.ceiling_kwh if power_kw > 0 else self.is_flat

    @property
    def is_flat(self):
        return self.stored_kwh <= OWN_FLOOR_KWH

    def report(self):
        battery_kw = self.battery_kw
        self._grid_kw = self.load_kw + battery_kw
        jitter_w, solar_w = next(self._jitter) * self.jitter_w, self.solar_kw(time.time()) * 1000
        for entity_id, value, unit in (
            (GRID, self._grid_kw * 1000 + jitter_w, "W"),
            (HOUSE, self.load_kw * 1000 + solar_w + jitter_w, "W"),
            (SOLAR, solar_w, "W"),
            (BATTERY, battery_kw * 1000, "W"),
            (CHARGE, self.stored_kwh / CAPACITY_KWH * 100, "%"),
        ):
            if entity_id in self.silent:
                continue
            if entity_id in self.cached:
                self.show(entity_id, self.hass.states.get(entity_id).state, unit)
            else:
                self.show(entity_id, round(value * self.signs[entity_id], 2), unit)

    def show(self, entity_id, state, unit):
        self.hass.states.async_set(entity_id, state, {"unit_of_measurement": unit})

    async def run(self, seconds, step_s=10, after_answer=lambda: None):
        """Let time pass. At each step the sensors report, and Meter Veil has a second to answer."""
        for _ in range(round(seconds / step_s)):
            left_s, written = step_s - 1, len(self.inverter.writes)
            await self.tick(1)
            after_answer()
            # A long step would hide what the answer did, and the poll that it may wait for.
            waits = self.poll_s + 2
            while left_s > 1 and (len(self.inverter.writes) > written or (waits and self._waits)):
                written, waits = len(self.inverter.writes), max(waits - 1, 0)
                await self.tick(1)
                left_s -= 1
            if left_s > 1 and abs(self.load_kw + self.battery_kw - self._grid_kw) > 0.1:
                await self.tick(1)  # or the turn that takes this in would come a whole step late
                left_s -= 1
            if left_s:
                await self.tick(left_s)

    @property
    def _waits(self):
        driver = self.hass.data["meter_veil_drivers"].get(self.entry.entry_id)
        is_owed = driver and driver.handback_state is not HandbackState.CONFIRMED
        return is_owed or (driver and driver.is_waiting)

    async def tick(self, seconds):
        if self.elapsed_s >= self._polled_s + self.poll_s:
            self._polled_s = self.elapsed_s
            self.inverter.poll()
        self.report()
        self.on_pass(seconds)
        power_kw, hours = self.battery_kw, seconds / 3600
        self.import_kwh += max(self.load_kw + power_kw, 0) * hours
        self.stored_kwh += power_kw * hours * (_ONE_WAY if power_kw > 0 else 1 / _ONE_WAY)
        await self.settle()
        self.freezer.tick(seconds)
        self.elapsed_s += seconds
        await self.settle()

    async def settle(self):
        """Run all that can run without time passing. A call that hangs is left hanging."""
        idle = 0
        while idle < 2:
            await asyncio.sleep(0)
            idle = 0 if self.hass.loop._ready else idle + 1

    async def finish(self, work):
        task = asyncio.ensure_future(work)
        for _ in range(60):
            await self.settle()
            if task.done():
                return task.result()
            await self.tick(1)
        raise AssertionError("it hangs")
