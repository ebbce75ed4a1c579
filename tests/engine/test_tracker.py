import math

import numpy as np
import pytest

from meter_veil.engine.model.battery import Battery
from meter_veil.engine.model.meter import Meter
from meter_veil.engine.model.request import IDLE, NOTHING, Request, RequestKind, fixed_power
from meter_veil.engine.model.signals import Flow
from meter_veil.engine.simulation.inverter import IdealInverter, Imperfections, RealisticInverter
from meter_veil.engine.tracker import Tracker

from .world import BATTERY, START_S, settings


def track(grid_kwh, load_kw, inverter=None, turn_s=10, hold_s=10, **choices):
    """Steer one interval, and return its tally and the setpoints."""
    chosen = settings(**choices)
    meter, setpoints, time_s = Meter(chosen.clock), [], START_S
    tracker, inverter = Tracker(chosen, meter), inverter or IdealInverter(chosen.battery, 5)
    while time_s < START_S + 1800:
        now_kw = load_kw(time_s - START_S)
        request = Request(RequestKind.LEVEL, grid_kwh)
        setpoints.append(tracker.setpoint(request, time_s, now_kw, inverter.stored_kwh, hold_s))
        flow = inverter.run(setpoints[-1], now_kw, time_s, min(time_s + turn_s, START_S + 1800))
        list(meter.add(flow))
        time_s = flow.end_s
    return meter.tally, setpoints


def spike(time_s):
    return 8.0 if 300 <= time_s < 420 else 0.3


def test_a_spike_above_the_inverter_is_made_up_for():
    tally, setpoints = track(0.4, spike)
    assert tally.import_kwh == pytest.approx(0.4, abs=1e-6)
    assert max(setpoint.grid_kw for setpoint in setpoints) == pytest.approx(3)


def test_import_cannot_be_taken_back():
    tally, _ = track(0.0, spike, battery=Battery(10, 5, 5, may_export=True))
    assert (tally.import_kwh, tally.export_kwh) == (pytest.approx(0.1), 0)


def test_the_target_stays_level_to_the_last_second():
    _, setpoints = track(2.0, lambda _: 0.3, turn_s=2, hold_s=10)
    assert [setpoint.grid_kw for setpoint in setpoints] == pytest.approx([4.0] * 900)


@pytest.mark.parametrize(("scarce", "import_bin"), [(False, 1), (True, 2)])
def test_a_bin_in_hand_absorbs_a_late_kettle(scarce, import_bin):
    inverter = RealisticInverter(BATTERY, 5, Imperfections(delay_s=15))
    tally, _ = track(
        0.025, lambda s: 4.8 if s >= 1650 else 0.1, inverter, delay_s=15, writes_are_scarce=scarce
    )
    assert tally.reading == (import_bin, 0)


def test_an_interval_joined_halfway_is_not_made_up_in_a_rush():
    chosen = settings()
    tracker = Tracker(chosen, Meter(chosen.clock))
    setpoint = tracker.setpoint(Request(RequestKind.LEVEL, 0.5), START_S + 1500, 0.2, 5, 10)
    assert setpoint.grid_kw == pytest.approx(1.0)


@pytest.mark.parametrize("seed", range(10))
def test_no_setpoint_breaks_a_limit(seed):
    random = np.random.default_rng(seed)
    battery = Battery(8, 3, 2, reserve_kwh=1.5, may_export=seed % 2 == 0, fuse_kw=4)
    chosen = settings(battery=battery, delay_s=seed)
    tracker = Tracker(chosen, Meter(chosen.clock))
    requests = [NOTHING, IDLE, fixed_power(9), fixed_power(-9)]
    requests += [Request(RequestKind.LEVEL, kwh) for kwh in (-3, 0.1, 5)]
    for _ in range(300):
        load_kw, stored_kwh = random.uniform(-6, 8), random.choice([0, 1.5, 1.501, 4, 7.999, 8])
        now_s = START_S + random.uniform(0, 1800)
        setpoint = tracker.setpoint(random.choice(requests), now_s, load_kw, stored_kwh, 10)
        after_kwh = stored_kwh + battery.stored_change_kwh(setpoint.battery_kw * 10 / 3600)
        assert setpoint.grid_kw == pytest.approx(load_kw + setpoint.battery_kw)
        assert -2 <= setpoint.battery_kw <= 3
        assert min(stored_kwh, 1.5) - 1e-9 <= after_kwh <= 8 + 1e-9
        assert setpoint.grid_kw >= (-math.inf if battery.may_export else min(load_kw, 0)) - 1e-9
        assert setpoint.grid_kw <= max(4, load_kw - 2 if stored_kwh >= 4 else load_kw) + 1e-9


def closed(meter, *spans_s):
    flows = (Flow(START_S + start_s, START_S + end_s, 2, 1, 5) for start_s, end_s in spans_s)
    return [(tally.index % 48, tally.import_kwh) for flow in flows for tally in meter.add(flow)]


def test_the_meter_closes_only_whole_intervals():
    meter = Meter(settings().clock)
    assert closed(meter, (100, 4000), (4100, 7200)) == [(1, 1.0), (3, 1.0)]


def test_a_clock_set_back_counts_no_time_twice():
    meter = Meter(settings().clock)
    assert closed(meter, (0, 1200), (600, 3600)) == [(1, 1.0)]
