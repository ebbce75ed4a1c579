"""Any one or two steps of a command or a hand-back go wrong, on every profile and form."""

import asyncio
import random
from contextlib import suppress
from itertools import combinations

import pytest

from custom_components.meter_veil.drivers.errors import DriverError

from .rig import STORE_KEY
from .setups import SETUPS, attach

AILMENTS = ("failing", "hanging", "swallowing", "faking", "unanswered")
UNSPARING = {"daily_writes": 100_000, "spacing_s": 0, "deadband_kw": 0.02}
LOAD_KW = 1.4
# The power before and after the fault begins. None is a hand-back, and "own" is self-consumption.
CHANGES = [(0.5, None), (-0.5, None), (0.0, None), (0.5, "own"), (0.5, -1.0), (-0.5, 1.0)]
CHANGES += [("own", 0.5), ("own", -0.5)]
PAIRS_PER_SETUP = 12
# Owners' limits above every command, where the stand-in starts with none.
LIMITS = {"ems_power_limit": 5000, "set_charge_power": 2500, "set_discharge_power": 2500}


class Trial:
    def __init__(self, rig, setup):
        self.rig, self.inverter, self.setup = rig, rig.inverter, setup
        self.powers_kw = []
        accept = self.inverter.accept

        def watched_accept(changes):
            accept(changes)
            self.powers_kw.append(rig.battery_kw)

        self.inverter.accept = watched_accept
        self._turn = None

    async def ask(self, wish, seconds, step_s=10):
        """Take turns as the control loop does: one at a time, and never waiting for one."""
        for _ in range(seconds // step_s):
            if self._turn is None or self._turn.done():
                self._turn = asyncio.ensure_future(self._take_turn(wish))
            await self.rig.spin(20)
            await self.rig.run(step_s, step_s)

    async def _take_turn(self, wish):
        with suppress(DriverError):
            if wish is None:
                await self.rig.driver.async_hand_back()
            else:
                await (
                    self.rig.grid(0, LOAD_KW) if wish == "own" else self.rig.limited(wish, LOAD_KW)
                )

    async def written_keys(self):
        for wish in (0.5, -0.5, "own", 0.0, 0.5, None):
            await self.ask(wish, 30)
        await self.ask(None, 120, 30)
        return sorted({key for write in self.inverter.writes for key in write})

    async def suffer(self, before, after, faults):
        """Return what went wrong."""
        rig, inverter = self.rig, self.inverter
        inverter.values |= {k: v for k, v in rig.found.items() if k not in inverter.entities}
        await self.ask(before, 40)
        start_kw, self.powers_kw[:] = rig.battery_kw, []
        for ailment, key in faults:
            getattr(inverter, ailment).add(key)
        await self.ask(after, 40, 5)
        await self.ask(after, 240, 30)
        for ailment in AILMENTS:
            getattr(inverter, ailment).clear()
        await self.ask(None, 60)
        await self.ask(None, 480, 60)

        asked_kw = [start_kw, -LOAD_KW, 0.0, after if isinstance(after, float) else 0.0]
        # A change of direction passes through the new mode at the old power.
        most_kw = max(abs(kw) for kw in asked_kw[::3] if kw != -LOAD_KW) if before != "own" else 0
        high_kw = max(*asked_kw, min(most_kw, abs(start_kw))) + 0.07
        if grown := [kw for kw in self.powers_kw if not -LOAD_KW - 0.07 <= kw <= high_kw]:
            return f"the power grew to {grown[0]} kW"
        if rig.driver.in_control:
            return f"not confirmed: {inverter.values}"
        if len(faults) > 1 and self._not_restored():
            # With no way to stop or to rest the battery, its remote control was switched off.
            # What that shuts in has no effect, and is put back after the next take-over.
            await self.ask(0.5, 60)
            await self.ask(None, 120)
            if max(map(abs, self.powers_kw)) > LOAD_KW + 0.07:
                return "the next take-over started an old command"
        return self._not_restored()

    def _not_restored(self):
        differing = self.inverter.differences(self.rig.found)
        return f"left at {differing}" if differing else None


@pytest.mark.parametrize("setup", SETUPS)
async def test_the_power_never_grows_and_the_owners_settings_return(rig, setup, hass_storage):
    inverter = await attach(rig, setup, **UNSPARING)
    inverter.meddle(**{key: watts for key, watts in LIMITS.items() if key in inverter.values})
    rig.found, inverter.load_w = dict(inverter.values), LOAD_KW * 1000
    trial, chance = Trial(rig, setup), random.Random(setup)
    singles = [(ailment, key) for key in await trial.written_keys() for ailment in AILMENTS]
    pairs = [pair for pair in combinations(singles, 2) if pair[0][1] != pair[1][1]]
    cases = [(chance.choice(CHANGES[:3]), [single]) for single in singles]
    cases += [(chance.choice(CHANGES[3:]), [single]) for single in singles]
    cases += [
        (chance.choice(CHANGES), p) for p in chance.sample(pairs, min(len(pairs), PAIRS_PER_SETUP))
    ]

    wrongs = []
    for (before, after), faults in cases:
        if wrong := await trial.suffer(before, after, faults):
            wrongs.append(f"{before} to {after} with {faults}: {wrong}")
            rig.crash()
            hass_storage.pop(STORE_KEY, None)
            inverter.meddle(**rig.found)
            await rig.restart()
    assert not wrongs, "\n".join(wrongs)
