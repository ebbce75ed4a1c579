"""Everything that can go wrong. Each fault lasts while its generator is suspended."""

from collections.abc import Callable
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass
from unittest.mock import patch

from homeassistant.exceptions import ServiceValidationError

from custom_components.meter_veil.engine.planner.job import PlanJob
from tests.drivers.standins.base import Number

from ..house import CHARGE
from .site import CAPACITY_KWH, OUTAGE, RESERVE_KWH


@dataclass(frozen=True)
class Kind:
    name: str
    cause: Callable
    group: str  # faults of one group do not overlap
    weight: int = 2
    seconds: tuple[int, int] = (20, 200)
    handed_back_within_s: float | None = None  # the stated time, if the battery must be handed back
    spoils_reading: bool = False
    misleads: bool = False  # the sensors show a past that cannot be told from the present
    needs: Callable = lambda site: True


KINDS = []


def fault(group, weight=2, **more):
    def register(cause):
        KINDS.append(Kind(cause.__name__, asynccontextmanager(cause), group, weight, **more))

    return register


@asynccontextmanager
async def _showing(site, entity_id, state, unit):
    site.silent.add(entity_id)
    site.show(entity_id, state, unit)
    yield
    site.silent.clear()


@fault("sensor", 3, handed_back_within_s=1, spoils_reading=True)
async def bad_power(site, chance):
    states = [("unavailable", "W"), ("unknown", "W"), ("nan", "W"), ("err", "W"), (4, "A")]
    states.append((2**31, "W"))
    async with _showing(site, chance.choice(site.powers), *chance.choice(states)):
        yield


@fault("sensor", handed_back_within_s=1)
async def bad_charge(site, chance):
    states = [("unavailable", "%"), (255, "%"), (-40, "%"), (52, "V"), ("inf", "%")]
    async with _showing(site, CHARGE, *chance.choice(states)):
        yield


@fault("sensor", seconds=(320, 420), handed_back_within_s=310, spoils_reading=True, misleads=True)
async def silent_sensors(site, chance):
    site.silent |= {*site.powers, CHARGE}
    yield
    site.silent.clear()


@fault("sensor", seconds=(60, 420), spoils_reading=True, misleads=True)
async def cached_powers(site, chance):
    site.cached |= chance.choice([*({each} for each in site.powers), {*site.powers, CHARGE}])
    yield
    site.cached.clear()


@fault("sensor", seconds=(120, 900), misleads=True)
async def frozen_charge(site, chance):
    site.cached.add(CHARGE)
    yield
    site.cached.clear()


@fault("sensor", 3, seconds=(20, 20))
async def wild_value(site, chance):
    values = [(each, w, "W") for each in site.powers for w in (65535, 32767, -32768, -65535)]
    values += [(CHARGE, 0, "%"), (CHARGE, 100, "%")] * len(site.powers)
    async with _showing(site, *chance.choice(values)):
        await site.tick(2)
    yield


@fault("grid", handed_back_within_s=1)
async def outage(site, chance):
    site.hass.states.async_set(OUTAGE, chance.choice(["on", "unavailable"]))
    yield
    site.hass.states.async_set(OUTAGE, "off")


@fault("load", 5)
async def overload(site, chance):
    site.extra_load_kw = chance.uniform(3.5, 7.5)
    yield
    site.extra_load_kw = 0.0


@fault("load", 4)
async def recalibration(site, chance):
    site.stored_kwh = chance.choice([RESERVE_KWH - 0.4, RESERVE_KWH + 0.05, 4.0, 6.0, 10.0])
    yield


@asynccontextmanager
async def _ailing(site, chance, registers):
    keys = sorted({key for write in site.inverter.writes for key in write} or site.found)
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


@fault("device")
async def writes_are_swallowed(site, chance):
    async with _ailing(site, chance, site.inverter.swallowing):
        yield


@fault("device")
async def writes_are_shown_falsely(site, chance):
    async with _ailing(site, chance, site.inverter.faking):
        yield


@fault("device")
async def replies_are_lost(site, chance):
    async with _ailing(site, chance, site.inverter.unanswered):
        yield


@fault("device")
async def offline(site, chance):
    site.inverter.set_online(False)
    yield
    site.inverter.set_online(True)


@fault("device", seconds=(20, 20))
async def dropouts(site, chance):
    for _ in range(chance.randint(1, 3)):
        site.inverter.set_online(False)
        await site.tick(chance.randint(1, 15))
        site.inverter.set_online(True)
        await site.tick(chance.randint(1, 15))
    yield


@fault("device", 4, needs=lambda site: hasattr(site.inverter, "is_cut_off"))
async def cache_through_an_outage(site, chance):
    site.inverter.is_cut_off = True
    yield
    site.inverter.is_cut_off = False


@fault("device", 4, seconds=(20, 60), needs=lambda site: hasattr(site.inverter, "fail_a_poll"))
async def polls_fail_as_zero(site, chance):
    with patch.object(site.inverter, "poll", site.inverter.fail_a_poll):
        site.inverter.poll()
        yield
    site.inverter.poll()


def _limits(site):
    """Return the owner's numbers that cap the battery's own mode."""
    inverter, found = site.inverter, site.found

    def caps(key):
        powers_w = ((inverter.forced_w(found | {key: 0}, w), w) for w in (-1100, 1700))
        return any(power_w == 0 != inverter.forced_w(found, w) for power_w, w in powers_w)

    # A timed command can hide a cap, so those once seen are kept.
    site.limits |= {k for k, e in inverter.entities.items() if isinstance(e, Number) and caps(k)}
    return sorted(site.limits)


@fault("device", needs=_limits)
async def range_shrinks(site, chance):
    key = chance.choice(_limits(site))
    entity = site.inverter.entities[key]
    usual, entity._attr_native_max_value = entity.native_max_value, site.found[key] * 0.6
    site.inverter.show()
    yield
    entity._attr_native_max_value = usual
    site.inverter.show()


@fault("owner", seconds=(20, 60), needs=_limits)
async def owner_lowers_a_limit(site, chance):
    key = chance.choice(_limits(site))
    lowered = type(site.found[key])(round(site.found[key] * 0.92, 3))
    site.inverter.set_by_owner(key, lowered)
    site.found[key] = site.inverter.values[key]
    yield


@fault("device", 1, seconds=(120, 120))
async def another_controller(site, chance):
    site.inverter.meddle(**site.found)
    yield


@asynccontextmanager
async def _behaving(site, quirk):
    site.quirk = quirk
    yield
    site.quirk = None


@fault("battery", 1, seconds=(1100, 1300))
async def dead_battery(site, chance):
    async with _behaving(site, lambda told_kw: 0.0):
        yield


@fault("battery", 1, seconds=(120, 480))
async def derated(site, chance):
    async with _behaving(site, lambda told_kw: told_kw / 3):
        yield


@fault("battery", 1, seconds=(120, 480))
async def own_ceiling(site, chance):
    site.stored_kwh = max(site.stored_kwh, 8.0)
    site.ceiling_kwh = min(site.stored_kwh + 0.02, CAPACITY_KWH)
    yield
    site.ceiling_kwh = CAPACITY_KWH


@fault("battery", 1, seconds=(180, 360))
async def wrong_sign(site, chance):
    async with _behaving(site, lambda told_kw: -told_kw):
        yield
    await site.choose("off")
    await site.choose("active")


@fault("user", 3, handed_back_within_s=1)
async def pause(site, chance):
    await site.act("meter_veil.pause")
    yield
    await site.act("meter_veil.resume")


@fault("user", handed_back_within_s=1)
async def mode_off(site, chance):
    await site.choose(chance.choice(["off", "preview"]))
    yield
    await site.choose("active")


@fault("user", 1, seconds=(20, 60))
async def check(site, chance):
    with suppress(ServiceValidationError):
        await site.press_check()
    yield
    await site.choose("off")
    await site.choose("active")


@fault("user", 1, handed_back_within_s=10)
async def planning_fails(site, chance):
    with patch.object(PlanJob, "run", side_effect=MemoryError):
        await site.act("meter_veil.plan_again")
        yield


@fault("clock", seconds=(20, 60), spoils_reading=True)
async def clock_is_set(site, chance):
    site.freezer.tick(chance.choice([-3600, -1200, -120, 240, 1200, 3600]))
    yield


@fault("process", seconds=(0, 120), handed_back_within_s=0, spoils_reading=True)
async def restart(site, chance):
    await site.stop()
    yield
    await site.start()


@fault("process", seconds=(0, 240), spoils_reading=True)
async def crash(site, chance):
    await site.crash()
    yield
    await site.start()


def _damage(path, chance):
    if path.exists():
        text = path.read_text()
        path.write_text(chance.choice(["", text[: len(text) // 2], '{"version": 1, "data": [1]}']))


@fault("process", 1, seconds=(0, 60), spoils_reading=True)
async def corrupt_books(site, chance):
    await site.crash()
    _damage(site.file("real"), chance)
    yield
    await site.start()


@fault("alone", 1, seconds=(0, 60), spoils_reading=True)
async def corrupt_saved_settings(site, chance):
    """The owner's values are lost with the file, so the owner has to put them back."""
    await site.crash()
    _damage(site.file("driver"), chance)
    yield
    site.hass.states.async_set(OUTAGE, "unavailable")
    await site.start()
    await site.run(120, 30)
    assert not site.is_driven, "left forced after its record was lost"
    site.inverter.meddle(**site.found)
    await site.run(20)
    site.hass.states.async_set(OUTAGE, "off")
