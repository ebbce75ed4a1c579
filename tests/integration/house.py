"""A simulated house, battery and smart meter, as ordinary Home Assistant entities.

It shares no code with the engine, so its meter is an independent check on the books.
"""

import asyncio
import random
from collections import defaultdict, deque
from collections.abc import Callable
from dataclasses import dataclass, field

from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import async_fire_time_changed_exact

GRID = "sensor.grid"
BATTERY = "sensor.battery"
EXPORT = "sensor.export"
DISCHARGE = "sensor.discharge"
HOUSE = "sensor.house"
SOLAR = "sensor.solar"
CHARGE = "sensor.charge"
SETPOINT = "input_number.setpoint"
FOUND_W = 30.0  # the setpoint before any take-over
INTERVAL_S = 1800

_REACTION_S = 1.0


def family_load_kw(time_s):
    """A base load, an evening, and appliances that come on at random for ten minutes."""
    hour = time_s / 3600 % 24
    chance = random.Random(int(time_s // 600))
    appliance_kw = chance.uniform(0.5, 2.5) if 7 <= hour < 23 and chance.random() < 0.15 else 0
    return 0.2 + 0.3 * (17 <= hour < 22) + 0.05 * chance.random() + appliance_kw


@dataclass
class Sensor:
    period_s: float = 0  # 0 reports at every step
    phase_s: float = 0
    on_change_only: bool = False
    frozen: bool = False
    shows: Callable[[float], float] = lambda value: value  # what it makes of the truth


@dataclass
class House:
    hass: object
    freezer: object
    load_kw: Callable[[float], float] = lambda time_s: 0.5
    solar_kw: float = 0.0
    target: str = "grid"
    capacity_kwh: float = 10.0
    stored_kwh: float = 5.0
    power_kw: float = 4.0
    one_way: float = 0.9**0.5
    delay_s: float = 0.0
    battery_kw: float = 0.0
    refuses_writes: bool = False
    hangs_once: bool = False
    waits_for_tasks: bool = True  # off while a test keeps a task hanging
    waits_for_threads: bool = True  # off while it keeps a thread hanging
    writes: list[float] = field(default_factory=list)
    sensors: dict[str, Sensor] = field(default_factory=lambda: defaultdict(Sensor))
    import_kwh: dict[int, float] = field(default_factory=lambda: defaultdict(float))
    export_kwh: dict[int, float] = field(default_factory=lambda: defaultdict(float))
    load_kwh: dict[int, float] = field(default_factory=lambda: defaultdict(float))

    def __post_init__(self):
        self._on_its_way = deque()
        self._obeyed_w = FOUND_W
        self._reports = {}
        self.show_setpoint(FOUND_W)
        self.hass.services.async_register("input_number", "set_value", self._async_set_value)
        self._report()

    @property
    def now_s(self):
        return dt_util.utcnow().timestamp()

    @property
    def forced(self):
        return float(self.hass.states.get(SETPOINT).state) != FOUND_W

    @property
    def net_load_kw(self):
        return self.load_kw(self.now_s) - self.solar_kw

    def show_setpoint(self, value, entity_id=SETPOINT, **attributes):
        usual = {"unit_of_measurement": "W", "min": -20000, "max": 20000, "step": 1}
        self.hass.states.async_set(entity_id, value, usual | attributes)

    def break_sensor(self, entity_id, state, unit="W"):
        self.sensors[entity_id].frozen = True
        self.hass.states.async_set(entity_id, state, {"unit_of_measurement": unit})

    async def run(self, seconds, step_s=10):
        """Let time pass. At each step the sensors report, and the integration gets to answer."""
        for _ in range(round(seconds / step_s)):
            left_s, written = step_s, len(self.writes)
            self._report()
            if left_s > _REACTION_S:
                await self._pass(_REACTION_S)
                left_s -= _REACTION_S
            if left_s > _REACTION_S and len(self.writes) > written:
                self._report()  # what the answer did, or a long step would hide it
                await self._pass(_REACTION_S)
                left_s -= _REACTION_S
            await self._pass(left_s)

    async def _pass(self, seconds):
        self._follow()
        hours, grid_kw = seconds / 3600, self.net_load_kw + self.battery_kw
        interval = int((self.now_s + 1e-3) // INTERVAL_S)
        self.import_kwh[interval] += max(grid_kw, 0) * hours
        self.export_kwh[interval] += max(-grid_kw, 0) * hours
        self.load_kwh[interval] += self.net_load_kw * hours
        efficiency = self.one_way if self.battery_kw > 0 else 1 / self.one_way
        self.stored_kwh += self.battery_kw * hours * efficiency
        await self.settle()
        self.freezer.tick(seconds)
        async_fire_time_changed_exact(self.hass)
        await self.settle()

    async def settle(self):
        await self.hass.async_block_till_done(wait_background_tasks=self.waits_for_tasks)
        # No simulated time may pass while the disk is busy, or a slow machine would change results.
        while self.waits_for_threads and not self.waits_for_tasks:
            for _ in range(20):
                await self.hass.async_block_till_done()
            jobs = [job for job in self.hass._background_tasks if not isinstance(job, asyncio.Task)]
            if not jobs:
                return
            await asyncio.wait(jobs)

    def _follow(self):
        while self._on_its_way and self._on_its_way[0][0] <= self.now_s:
            self._obeyed_w = self._on_its_way.popleft()[1]
        wanted_kw = self._obeyed_w / 1000 - (self.net_load_kw if self.target == "grid" else 0)
        most_kw = self.power_kw if self.stored_kwh < self.capacity_kwh else 0
        least_kw = -self.power_kw if self.stored_kwh > 0 else 0
        self.battery_kw = min(max(wanted_kw, least_kw), most_kw)

    def _report(self):
        self._follow()
        for entity_id, value, unit in (
            (GRID, (self.net_load_kw + self.battery_kw) * 1000, "W"),
            (BATTERY, self.battery_kw * 1000, "W"),
            (HOUSE, self.load_kw(self.now_s) * 1000, "W"),
            (SOLAR, self.solar_kw * 1000, "W"),
            (CHARGE, self.stored_kwh / self.capacity_kwh * 100, "%"),
        ):
            sensor = self.sensors[entity_id]
            state = str(round(sensor.shows(value), 1) + 0.0)
            poll = (self.now_s - sensor.phase_s) // sensor.period_s if sensor.period_s else object()
            if sensor.frozen or self._reports.get(entity_id) == poll:
                continue
            self._reports[entity_id] = poll
            if not (sensor.on_change_only and self.hass.states.is_state(entity_id, state)):
                self.hass.states.async_set(entity_id, state, {"unit_of_measurement": unit})

    async def _async_set_value(self, call):
        if self.hangs_once:
            self.hangs_once = False
            await asyncio.Event().wait()
        if self.refuses_writes:
            raise HomeAssistantError("the inverter does not answer")
        self.show_setpoint(call.data["value"], call.data["entity_id"])
        if call.data["entity_id"] == SETPOINT:
            self.writes.append(call.data["value"])
            self._on_its_way.append((self.now_s + self.delay_s, call.data["value"]))
