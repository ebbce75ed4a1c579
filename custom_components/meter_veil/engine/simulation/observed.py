"""Sets the observer on a replay."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..bookkeeping.sightings import Sightings
from ..model.settings import Settings
from ..observer.activity import Registers
from ..observer.findings import Blindness, Findings, ObserverJob
from ..observer.watch import Watch
from .replay import Recording, Replay, TraceRow

OBSERVED_DAYS = 84  # the last of a replay
_LEAST_STEPS = 5  # of the load in each interval


@dataclass(frozen=True)
class Observation:
    """The findings on a replay's trace and, where its inverter is ideal, on a lagging one."""

    traced: Findings
    lagging: Findings | None = None

    def figures(self) -> dict[str, float | None]:
        """Return the results under the names that a replay prints. None stands for unknown."""
        found = self.traced
        return {
            "activity_seen": found.meter.activity,
            "lagging_activity_seen": (self.lagging or found).meter.activity,
            "self_use_activity_seen": found.alone.activity,
            "bare_activity_seen": found.bare.activity,
            "days_away": found.days_away,
            "days_away_found": found.meter.days_found,
            "bare_days_away_found": found.bare.days_found,
        }


class ReplayObserver:
    """Watches a replay while it runs."""

    def __init__(
        self, replay: Replay, recording: Recording, settings: Settings, *, is_ideal: bool
    ) -> None:
        self._settings, self._is_ideal = settings, is_ideal
        clock, load = settings.clock, recording.net_load_kw
        self._sightings = Sightings(clock, OBSERVED_DAYS)
        self._is_coarse = np.median(load.ends_s - load.starts_s) * _LEAST_STEPS > clock.interval_s
        if not self._is_coarse:
            replay.on_flow = Watch(clock, settings.battery, self._sightings, adds_lag=is_ideal).add

    def observation(self, rows: Sequence[TraceRow]) -> Observation:
        """Train and score the observer on all the rows that the replay has given."""
        if self._is_coarse:
            return Observation(Findings(blindness=Blindness.TOO_COARSE))
        clock = self._settings.clock
        stop = clock.index(rows[-1].start_s) + 1
        job = ObserverJob.of(self._sightings, clock, stop, self._settings.resolution_wh)
        traced_wh = np.full((len(job.span), 2), np.nan)
        last = rows[-len(job.span) :]
        traced_wh[-len(last) :] = [(1000 * row.import_kwh, 1000 * row.export_kwh) for row in last]
        traced = replace(job, meter=Registers(*traced_wh.T)).run()
        return Observation(traced, job.run() if self._is_ideal else None)
