"""Everything that can go wrong. Each fault lasts while its generator is suspended."""

from collections.abc import Callable
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass
from unittest.mock import patch

from homeassistant.exceptions import ServiceValidationError

from custom_components.meter_veil.engine.planner.job import PlanJob

from ..house import BATTERY, CHARGE, GRID
from .site import OUTAGE, RESERVE_KWH


@dataclass(frozen=True)
class Kind:
    name: str
    group: str  # faults of one group do not overlap
    cause: Callable
    weight: float
    minutes: tuple[int, int]
    handed_back_within_s: float | None  # the stated time, if the battery must be handed back
    spoils_reading: bool


KINDS = []


def fault(group, weight=1.0, minutes=(2, 8), handed_back_within_s=None, spoils_reading=False):
    def register(cause):
        rest = weight, minutes, handed_back_within_s, spoils_reading
        KINDS.append(Kind(cause.__name__, group, asynccontextmanager(cause), *rest))

    return register


@asynccontextmanager
async def _showing(site, entity_id, state, unit):
    site.silent.add(entity_id)
    site.show(entity_id, state, unit)
    yield
    site.silent.clear()


@fault("sensor", 2, handed_back_within_s=1, spoils_reading=True)
async def bad_power(site, chance):
    states = [("unavailable", "W"), ("unknown", "W"), ("nan", "W"), ("err", "W"), (4, "A")]
    states.append((2**31, "W"))
    async with _showing(site, chance.choice([GRID, BATTERY]), *chance.choice(states)):
        yield


@fault("sensor", handed_back_within_s=1)
async def bad_charge(site, chance):
    states = [("unavailable", "%"), (255, "%"), (-40, "%"), (52, "V"), ("inf", "%")]
    async with _showing(site, CHARGE, *chance.choice(states)):
        yield


@fault("sensor", minutes=(7, 12), handed_back_within_s=310, spoils_reading=True)
async def frozen_sensors(site, chance):
    frozen = chance.choice([{GRID}, {GRID, BATTERY, CHARGE}])
    is_held = abs(site.load_kw + site.battery_kw) < 0.2  # then the grid's silence is no fault
    site.silent |= {GRID, BATTERY, CHARGE} if is_held else frozen
    yield
    site.silent.clear()


@fault("grid", handed_back_within_s=1)
async def outage(site, chance):
    site.hass.states.async_set(OUTAGE, chance.choice(["on", "on", "unavailable"]))
    yield
    site.hass.states.async_set(OUTAGE, "off")


@fault("load", 2)
async def overload(site, chance):
    site.extra_load_kw = chance.uniform(3.5, 7.5)
    yield
    site.extra_load_kw = 0.0


@fault("load")
async def charge_jumps(site, chance):
    site.stored_kwh = chance.choice([RESERVE_KWH - 0.4, RESERVE_KWH + 0.05, 10.0])
    yield


@asynccontextmanager
async def _ailing(site, chance, registers):
    keys = sorted(site.inverter.values)
    registers.update(chance.choice([keys, [chance.choice(keys)]]))
    yield
    registers.clear()


@fault("device")
async def writes_fail(site, chance):
    async with _ailing(site, chance, site.inverter.failing):
        yield


@fault("device")
async def writes_hang(site, chance):
    async with _ailing(site, chance, site.inverter.hanging):
        yield


@fault("device", 0.6, minutes=(2, 4))
async def writes_are_swallowed(site, chance):
    async with _ailing(site, chance, site.inverter.swallowing):
        yield


@fault("device")
async def offline(site, chance):
    site.inverter.set_online(False)
    yield
    site.inverter.set_online(True)


@fault("device", minutes=(2, 2))
async def another_controller(site, chance):
    site.inverter.meddle(**site.found)
    yield


@asynccontextmanager
async def _behaving(site, quirk):
    site.quirk = quirk
    yield
    site.quirk = None


@fault("battery", 0.5, minutes=(20, 26))
async def dead_battery(site, chance):
    async with _behaving(site, lambda told_kw: 0.0):
        yield


@fault("battery", 0.4, minutes=(8, 20))
async def derated(site, chance):
    async with _behaving(site, lambda told_kw: told_kw / 3):
        yield


@fault("battery", 0.5, minutes=(6, 8))
async def wrong_sign(site, chance):
    async with _behaving(site, lambda told_kw: -told_kw):
        yield
    if site.is_up:
        await site.choose("off")
        await site.choose("active")


@fault("user", handed_back_within_s=1)
async def pause(site, chance):
    await site.act("meter_veil.pause")
    yield
    await site.act("meter_veil.resume")


@fault("user", 0.5, handed_back_within_s=1)
async def mode_off(site, chance):
    await site.choose(chance.choice(["off", "preview"]))
    yield
    await site.choose("active")


@fault("user", 0.3)
async def check(site, chance):
    with suppress(ServiceValidationError):
        await site.press_check()
    yield
    await site.choose("off")
    await site.choose("active")


@fault("user", 0.5, minutes=(2, 4))
async def planning_fails(site, chance):
    with patch.object(PlanJob, "run", side_effect=MemoryError):
        await site.act("meter_veil.plan_again")
        yield


@fault("clock", minutes=(2, 2))
async def clock_is_set(site, chance):
    site.freezer.tick(chance.choice([-3600, -1200, -120, 240, 1200, 3600]))
    yield


@fault("process", minutes=(0, 4), handed_back_within_s=0)
async def restart(site, chance):
    await site.stop()
    yield
    await site.start()


@fault("process", 1.5, minutes=(0, 6))
async def crash(site, chance):
    await site.crash()
    yield
    await site.start()


def _damage(path, chance):
    text = path.read_text()
    path.write_text(chance.choice(["", text[: len(text) // 2], '{"version": 1, "data": [1]}']))


@fault("process", 0.6, minutes=(0, 2))
async def corrupt_books(site, chance):
    await site.crash()
    if (path := site.file("real")).exists():
        _damage(path, chance)
    yield
    await site.start()


@fault("process", 0.12, minutes=(0, 2))
async def corrupt_saved_settings(site, chance):
    await site.crash()
    _damage(site.file("driver"), chance)
    # The owner's power is lost with the file. The modes must still go back to normal.
    power = "battery_forced_charge_discharge_power"
    site.found[power] = site.inverter.values[power]
    yield
    await site.start()
