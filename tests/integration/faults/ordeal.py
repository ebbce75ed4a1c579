"""Puts one site through seeded faults, often two or three at a time, under a witness."""

import random
import time
from collections import Counter
from unittest.mock import patch

from homeassistant.util import dt as dt_util

from custom_components.meter_veil.drivers.config import read_config
from custom_components.meter_veil.engine.bookkeeping.account import Account
from custom_components.meter_veil.engine.model.request import Request, RequestKind
from custom_components.meter_veil.engine.planner.plan import Plan

from ..house import INTERVAL_S, family_load_kw
from .kinds import KINDS
from .site import POWERS
from .witness import RECOVERY_S, RESTORE_S, STEERING, Witness

ALLOWANCE = 80  # where writes wear: enough for some hours of faults
# Faults begin in this order and end in the reverse, so that the user acts while all is running.
# The device fails first or last, so that it meets both commands and hand-backs.
ORDER = ("owner", "battery", "device", "load", "user", "sensor", "grid", "clock", "process")
LEVELS_KWH = (0.0, 0.1, 0.5, 0.9, 1.4, 2.4)
# An inverted battery that loses its stop can look just like one that serves the load.
UNKNOWABLE = {"wrong_sign", "writes_are_swallowed"}
WIRINGS = [("grid", "battery")] * 2
WIRINGS += [("grid", "battery", "house"), ("house", "battery"), ("house", "grid")]
FAULTS_PER_SPELL = 40  # then the mode goes to Off, and every setting must be back


def passing_sun_kw(time_s):
    """Every other hour the sun shines, through clouds that change every ten minutes."""
    return time_s // 3600 % 2 * random.Random(time_s // 600).uniform(0.5, 4.0)


class Ordeal:
    def __init__(self, site, setup, seed):
        self.site, self.setup, self.seed = site, setup, seed
        self.chance = random.Random(f"{setup} {seed}")
        self.faults, self.costed = Counter(), Counter()
        self.witness = self.home = self._allowance = None
        self._deck = []

    async def run(self, faults):
        """Return the figures, or raise at the first promise that is broken."""
        site, extra_cost, choose = self.site, Account._extra_cost, Plan.choose

        def count_cost(account, tally, *rest):
            self.costed[tally.index] += account is site.loop.real.controller.books.account
            return extra_cost(account, tally, *rest)

        def choose_boldly(plan, *args):
            """A real plan mostly asks for self-consumption, in which little can go wrong."""
            chance = random.Random(f"{self.setup} {self.seed} {time.time() // INTERVAL_S}")
            if chance.random() < 0.25:
                return choose(plan, *args)
            return Request(RequestKind.LEVEL, chance.choice(LEVELS_KWH))

        site.freezer.move_to("2027-03-28T00:27:00Z")  # the clocks go forward at one
        site.jitter_w = 0.5
        sensors = self._deal_a_home()
        with (
            patch.object(Account, "_extra_cost", count_cost),
            patch.multiple(Plan, choose=choose_boldly, course=lambda *_: []),
        ):
            await site.open(self.setup, self._tuning, sensors=sensors)
            self.witness = Witness(site, self._allowance)
            try:
                while self.faults.total() < faults:
                    await self._spell(min(self.faults.total() + FAULTS_PER_SPELL, faults))
                while not dt_util.now().dst():  # a short run, whose clock was set back
                    await self._pass(60, 60)
            except AssertionError:
                print(*self.witness.trail, site.inverter.values, site.found, self.home, sep="\n")
                raise
        return {"faults": self.faults.total(), **self.witness.seen}

    def _deal_a_home(self):
        """Give the site its panels and the pace of its polls, and return its power sensors."""
        site, chance = self.site, random.Random(f"home {self.setup} {self.seed}")
        wiring, site.poll_s = chance.choice(WIRINGS), chance.choice([5, 5, 30])
        site.usual_load_kw = lambda time_s: family_load_kw(time_s + 12 * 3600)
        if has_panels := chance.random() < 0.4:
            site.solar_kw = passing_sun_kw
        wiring += ("solar",) * (has_panels and "house" in wiring)
        self.home = f"sensors {wiring}, polls of {site.poll_s} s, panels {has_panels}"
        return {
            role: POWERS[role] if role.removesuffix("_power") in wiring else None for role in POWERS
        }

    def _tuning(self, control):
        wears = read_config(control)[0].daily_writes is not None
        self._allowance = ALLOWANCE if wears else None
        return {"daily_writes": ALLOWANCE} if wears else {}

    async def _spell(self, until_faults):
        site, witness, owners = self.site, self.witness, dict(self.site.found)
        while self.faults.total() < until_faults:
            kinds = self._draw(until_faults - self.faults.total())
            if kinds[0].group in ("owner", "alone"):
                await self._pass(max(witness.sound_in_s, 0), 60)
            self.faults.update(kind.name for kind in kinds)
            witness.seen["overlapping"] += len(kinds) * (len(kinds) > 1)
            await self._suffer(kinds)
            await self._recover()
            witness.meter.note_entries()
            witness.meter.check_nothing_is_lost()
            assert max(self.costed.values(), default=0) <= 1, "an interval was costed twice"
        await self._hand_back()
        site.found = owners
        site.inverter.meddle(**{key: owners[key] for key in site.inverter.differences(owners)})
        await site.choose("active")
        await self._pass(20, 20)

    def _draw(self, most):
        """Deal from a deck, so that even a short run meets most kinds."""
        chance, hand = self.chance, {}
        if len(self._deck) < 3:
            cards = [kind for kind in KINDS if kind.needs(self.site) for _ in range(kind.weight)]
            self._deck += chance.sample(cards, len(cards))
        size = min(chance.choice([1, 2, 2, 3, 3]), most)
        # One interval in four stays in full view, so that its reading can be checked.
        is_metered = (time.time() + 240) // INTERVAL_S % 4 == 1
        is_metered |= time.time() // INTERVAL_S % 4 == 1
        fitting = [kind for kind in self._deck if not (is_metered and kind.spoils_reading)]
        if not fitting:
            return [
                chance.choice([k for k in KINDS if not k.spoils_reading and k.needs(self.site)])
            ]
        for kind in fitting:
            if kind.group not in hand and not (hand and kind.group == "alone"):
                hand[kind.group] = kind
                self._deck.remove(kind)
            if "alone" in hand:
                return [kind]
            if len(hand) == size:
                break
        if {kind.name for kind in hand.values()} >= UNKNOWABLE:
            del hand["battery"]
        order = list(ORDER)
        if chance.random() < 0.3:
            order.insert(-1, order.pop(order.index("device")))
        return [hand[group] for group in order if group in hand]

    async def _suffer(self, kinds):
        """Begin each fault in turn, so that every later one strikes while the earlier ones last."""
        if not kinds:
            return
        site, witness, (kind, *others) = self.site, self.witness, kinds
        witness.meter.note_clock()
        witness.active[kind] = site.elapsed_s
        async with kind.cause(site, self.chance):
            witness.active[kind] = site.elapsed_s
            seconds = max(self.chance.randint(*kind.seconds), 1)  # no restart takes no time
            first_s = min(seconds, self.chance.choice([2, 20, 20]))
            await self._pass(first_s, first_s)
            await self._suffer(others)
            await self._pass(seconds - first_s, 60)
        del witness.active[kind]
        await self._pass(20, 20)

    async def _recover(self):
        """Mostly wait until control has resumed: without it there is little to lose."""
        site = self.site
        if "allowance_spent" in site.statuses and self.chance.random() < 0.5:
            await self._skip_to_tomorrow()
        for _ in range(self.chance.choice([0, 6, 6])):
            if site.status in STEERING:
                break
            await self._pass(60, 60)
        if site.status in ("wrong_sign", "not_following"):
            self.witness.seen[site.status] += 1
            await site.choose("off")
            await site.choose("active")

    async def _skip_to_tomorrow(self):
        self.site.freezer.tick((24 - dt_util.now().hour + self.chance.randint(0, 18)) * 3600)
        await self._pass(20, 20)

    async def _hand_back(self):
        site = self.site
        await self._switch_off()
        if not site.is_restored:  # a setting that is out of reach returns with the next take-over
            self.witness.seen["put back later"] += 1
            await self._skip_to_tomorrow()
            if site.stored_kwh > 9:  # the check needs room, or it takes nothing over
                site.stored_kwh = 5.0
                await self._pass(180, 60)
            await site.press_check()
            await self._pass(120, 10)
            await self._switch_off()
        assert site.is_restored, "the owner's settings are not back"
        assert "release_failed" not in site.notices, "a notice outlasts its cause"
        self.witness.seen["final hand-backs"] += 1

    async def _switch_off(self):
        await self.site.choose("off")
        await self._pass(RECOVERY_S + RESTORE_S, 60)

    async def _pass(self, seconds, step_s):
        if seconds >= 1:
            await self.site.run(seconds, min(step_s, round(seconds)), self.witness.after_answer)
