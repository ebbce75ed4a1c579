"""Reads a site's real meter, and objects when the ledger loses or mistakes an interval."""

import math
import time

from custom_components.meter_veil.engine.bookkeeping.latency import LONGEST_S
from custom_components.meter_veil.engine.model.bins import BIN_KWH

from ..house import INTERVAL_S

_SAME_KW = 0.1


class MeterWitness:
    def __init__(self, site, seen):
        self.site, self.seen = site, seen
        self.readings = {}  # each interval's reading and bits, as first entered
        self._metered, self._due = set(), []
        self._since_s, self._from_kwh, self._expected_s = math.inf, 0.0, None
        self._spoiled_until_s = self._unseen_kwh = 0.0
        self._gap = None  # what the battery lacked of a new command at the last sample, and since

    @property
    def _ledger(self):
        return self.site.loop.real.controller.books.ledger

    def on_pass(self, seconds, is_spoiled):
        """Keep the real meter's readings of the intervals that Meter Veil could see in full."""
        site, now_s = self.site, time.time()
        is_spoiled = is_spoiled or now_s != self._expected_s or not site.is_up
        self._expected_s = now_s + seconds
        if site.is_up:
            self._note_unseen(now_s, seconds)
        while site.is_up and self._due and self._due[0][0] < site.elapsed_s:
            self._check_entered(*self._due.pop(0)[1:])
        if is_spoiled:
            self._spoiled_until_s = site.elapsed_s + seconds + 1
        if site.elapsed_s < self._spoiled_until_s:
            self._since_s = math.inf
        elif (to_edge_s := INTERVAL_S - now_s % INTERVAL_S) <= seconds:
            interval = int(now_s // INTERVAL_S)
            import_kwh = site.import_kwh + max(site.load_kw + site.battery_kw, 0) * to_edge_s / 3600
            if now_s + to_edge_s - self._since_s == INTERVAL_S:
                read = interval, import_kwh - self._from_kwh, self._unseen_kwh
                self._due.append((site.elapsed_s + seconds, *read))
            self._since_s, self._from_kwh, self._unseen_kwh = now_s + to_edge_s, import_kwh, 0.0

    def _note_unseen(self, now_s, seconds):
        """Excuse the time between two samples for which a command was not followed.

        That is only if the second no longer shows it: the battery has come round, or was recalled.
        """
        sent, lack_kw = self.site.loop.actuator.driver.sent, abs(self.site.lack_kw)
        if self._gap and lack_kw < self._gap[0] - _SAME_KW:
            self._unseen_kwh += self._gap[0] * self._gap[1] / 3600
        self._gap = (lack_kw, seconds) if sent and now_s - sent[0] <= LONGEST_S else None

    def _check_entered(self, interval, import_kwh, unseen_kwh):
        reading = self._ledger.reading(interval)
        assert reading is not None, "an interval was not entered"
        # After the clock was set back, the first pass through an interval stands.
        if interval not in self._metered:
            miss_kwh = abs(reading[0] * BIN_KWH - import_kwh)
            assert miss_kwh < BIN_KWH + unseen_kwh, f"{reading}: {import_kwh} kWh"
            self.seen["readings"] += 1
            self.seen["readings excused"] += miss_kwh >= BIN_KWH
        self._metered.add(interval)

    def note_entries(self):
        last, ledger = int(time.time() // INTERVAL_S), self._ledger
        for interval in range(last - 8, last + 1):
            if reading := ledger.reading(interval):
                entry = reading, round(ledger.bits[interval], 3)
                first = self.readings.setdefault(interval, entry)
                assert first[0] == reading, "entered twice"
                assert abs(first[1] - entry[1]) < 0.002, "entered twice"

    def note_clock(self):
        """Call before the clock is set: intervals up to now may come round again."""
        now = int(time.time() // INTERVAL_S)
        self._metered.update(range(now - 4, now))

    def check_nothing_is_lost(self):
        ledger = self._ledger
        lost = {i: entry for i, entry in self.readings.items() if ledger.reading(i) != entry[0]}
        assert not lost, f"closed intervals were lost: {lost}"
