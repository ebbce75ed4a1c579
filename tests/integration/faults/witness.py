"""Watches a site from the outside, and objects when a promise is broken."""

import math
import time
from collections import Counter, deque

from homeassistant.util import dt as dt_util

from ..house import INTERVAL_S
from .site import CAPACITY_KWH, FUSE_KW, POWER_KW, RESERVE_KWH

STEERING = {
    "hiding", "budget_out_of_reach", "overdrawn", "stand_in_prices", "cold_start", "correction",
    "uncovered", "astray", "limited_control", "ledger_learning", "checking",
}  # fmt: skip
# The stated times. A release is repeated every two minutes, or more slowly if it was swallowed.
RECOVERY_S = {"writes_are_swallowed": 480, "another_controller": 0}
USUAL_RECOVERY_S = 150
ASTRAY_S = 1020
SLACK_KW = 0.001
DOUBT_S = 15  # after a command, a change of load may be taken for the battery's answer


class Witness:
    def __init__(self, site, allowance):
        self.site, self.allowance = site, allowance
        self.active = {}  # each fault, and when it began
        self.seen = Counter()
        self.trail = deque(maxlen=30)  # shown when the test fails
        self.writes = Counter()  # by local day
        self.readings = {}  # each interval's reading and bits, as first entered
        self._metered = set()
        self._sound_from_s = self._astray_s = 0.0
        self._since_s, self._from_kwh, self._expected_s = math.inf, 0.0, None
        self._due = []
        self._written_s, self._in_doubt = -math.inf, False
        self._spoiled_until_s = 0.0
        site.on_pass = self._on_pass
        accept = site.inverter.accept

        def watched_accept(changes):
            self._on_write(changes)
            accept(changes)
            assert abs(site.told_kw) <= POWER_KW or not site.is_forced

        site.inverter.accept = watched_accept

    def _on_write(self, changes):
        day = dt_util.now().date()
        self.writes[day] += 1
        self._written_s = self.site.elapsed_s
        if any(value != self.site.found[key] for key, value in changes.items()):
            self.seen["commands"] += 1
            self.seen["commands beyond the allowance"] += self.writes[day] > self.allowance

    def after_answer(self):
        """Judge the battery's settings one second after the sensors have reported."""
        site = self.site
        assert not self.seen["commands beyond the allowance"]
        self.trail.append(
            f"{dt_util.now():%d %X} {site.is_up and site.status} load {site.load_kw:.2f} "
            f"told {site.told_kw:.2f} stored {site.stored_kwh:.2f} {[k.name for k in self.active]}"
        )
        if site.elapsed_s < self._sound_from_s:
            return
        steering = site.is_up and site.status in STEERING
        overdue = [
            kind.name
            for kind, since_s in self.active.items()
            if kind.handed_back_within_s is not None
            and site.elapsed_s - since_s >= kind.handed_back_within_s
            and (site.is_up or kind.group == "process")
        ]
        if overdue or (site.is_up and not steering):
            self.seen["released"] += 1
            assert site.is_restored, f"left forced: {overdue or site.status}"
        elif steering and site.is_forced and not (site.silent or site.quirk or self._in_doubt):
            self._check_limits()

    def _check_limits(self):
        site = self.site
        told_kw, load_kw = site.told_kw, site.load_kw
        self.seen["limits"] += 1
        self.seen["at the fuse"] += load_kw + POWER_KW > FUSE_KW
        self.seen["at the reserve"] += site.stored_kwh <= RESERVE_KWH
        assert abs(told_kw) <= POWER_KW + SLACK_KW, "beyond the inverter's power"
        assert told_kw <= max(FUSE_KW - load_kw, 0) + SLACK_KW, "charges above the fuse"
        assert told_kw >= -load_kw - SLACK_KW, "exports"
        assert told_kw >= 0 or site.stored_kwh > RESERVE_KWH - 0.002, "drains the reserve"

    def _on_pass(self, seconds):
        site = self.site
        self._in_doubt = site.elapsed_s - self._written_s <= DOUBT_S
        for kind in self.active:
            if kind.group == "device":
                recovery_s = RECOVERY_S.get(kind.name, USUAL_RECOVERY_S)
                self._sound_from_s = max(self._sound_from_s, site.elapsed_s + seconds + recovery_s)
        is_astray = site.is_up and site.quirk and site.is_forced and site.battery_kw == 0
        is_astray = is_astray and abs(site.told_kw) > 0.3 and not site.silent
        # In the last half of its way, a battery that stands still may be at a limit of its own.
        share = site.stored_kwh / CAPACITY_KWH
        is_astray = is_astray and (share < 0.48 if site.told_kw > 0 else share > 0.45)
        is_sound = site.elapsed_s > self._sound_from_s
        self._astray_s = self._astray_s + seconds if is_astray and is_sound else 0
        assert self._astray_s <= ASTRAY_S + seconds, "a dead battery stays forced"
        self.seen["seconds"] += seconds
        self.seen["seconds steered"] += seconds * (site.is_up and site.status in STEERING)
        self._watch_meter(seconds)

    def note_downtime(self):
        self._since_s = math.inf

    def _watch_meter(self, seconds):
        """Keep the real meter's readings of the intervals that Meter Veil could see in full."""
        site, now_s = self.site, time.time()
        if now_s != self._expected_s:
            self.note_downtime()
        self._expected_s = now_s + seconds
        if site.is_up:
            while self._due and self._due[0][0] < site.elapsed_s:
                self._check_entered(*self._due.pop(0)[1:])
        if not site.is_up or any(kind.spoils_reading for kind in self.active):
            self._spoiled_until_s = site.elapsed_s + seconds + 1
        if site.elapsed_s < self._spoiled_until_s:
            self.note_downtime()
        elif now_s % INTERVAL_S == 0:
            interval = int(now_s // INTERVAL_S) - 1
            if now_s - self._since_s == INTERVAL_S:
                self._due.append((site.elapsed_s, interval, site.import_kwh - self._from_kwh))
            self._since_s, self._from_kwh = now_s, site.import_kwh
            self._note_entries(interval)

    def _note_entries(self, last):
        ledger = self.site.loop.real.controller.books.ledger
        for interval in range(last - 8, last + 1):
            if reading := ledger.reading(interval):
                entry = reading, round(ledger.bits[interval], 3)
                first = self.readings.setdefault(interval, entry)
                assert first[0] == reading, "entered twice"
                assert abs(first[1] - entry[1]) < 0.002, "entered twice"

    def _check_entered(self, interval, import_kwh):
        reading = self.site.loop.real.controller.books.ledger.reading(interval)
        assert reading is not None, "an interval was not entered"
        # After the clock was set back, the first pass through an interval stands.
        if interval not in self._metered:
            assert abs(reading[0] * 0.025 - import_kwh) < 0.025, f"{reading} for {import_kwh} kWh"
            self.seen["readings"] += 1
        self._metered.add(interval)

    def note_clock(self):
        """Call before the clock is set: intervals up to now may come round again."""
        now = int(time.time() // INTERVAL_S)
        self._metered.update(range(now - 4, now))

    def check_nothing_is_lost(self):
        ledger = self.site.loop.real.controller.books.ledger
        lost = [i for i, (reading, _) in self.readings.items() if ledger.reading(i) != reading]
        assert not lost, "closed intervals were lost"
