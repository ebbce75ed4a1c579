"""The observer's time and memory on twelve weeks of history."""

import time
import tracemalloc
from dataclasses import replace

import numpy as np

from meter_veil.engine.bookkeeping.sightings import Sightings
from meter_veil.engine.model.clock import DAY_S, MeterClock
from meter_veil.engine.model.errors import require
from meter_veil.engine.model.signals import Flow
from meter_veil.engine.observer.findings import ObserverJob
from meter_veil.engine.observer.watch import Watch
from meter_veil.scenario import Scenario

from .table import print_table

_DAYS = 84
_MOST_S, _MOST_MB = 5, 100


def report(scenario: Scenario) -> None:
    """Print what all three meters take to judge, at the home's interval and at the shortest."""
    clock = scenario.settings.clock
    minutes = sorted({clock.interval_minutes, 5}, reverse=True)
    rows = [_measure(_job(scenario, replace(clock, interval_minutes=each))) for each in minutes]
    limits = {f"÷ {_MOST_S} s": ".2f", f"÷ {_MOST_MB} MB": ".2f"}
    print_table({"observer, minutes": "d", "days": ".0f", "s": ".2f", "MB": ".1f", **limits}, rows)


def _job(scenario: Scenario, clock: MeterClock) -> ObserverJob:
    """Watch a meter that is held at zero. A load that is too short is played again."""
    load_kw = scenario.home.load_kw - scenario.home.solar_kw
    step_s, sightings = scenario.home.step_s, Sightings(clock, _DAYS)
    watch = Watch(clock, scenario.settings.battery, sightings, adds_lag=True)
    first = clock.index(scenario.home.start_s)
    played_kw = np.resize(load_kw[~np.isnan(load_kw)], round(_DAYS * DAY_S / step_s))
    for step, each_kw in enumerate(played_kw.tolist()):
        start_s = clock.start_s(first) + step * step_s
        watch.add(Flow(start_s, start_s + step_s, 0.0, each_kw, 0.0))
    return ObserverJob.of(sightings, clock, first + sightings.length, 1)


def _measure(job: ObserverJob) -> tuple[float, ...]:
    start_s = time.process_time()
    findings = job.run()
    seconds = time.process_time() - start_s
    require(not findings.blindness, "the observer needs a load that moves within five minutes")
    tracemalloc.start()
    job.run()
    megabytes = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    shares = seconds / _MOST_S, megabytes / _MOST_MB
    return job.clock.interval_minutes, findings.days, seconds, megabytes, *shares
