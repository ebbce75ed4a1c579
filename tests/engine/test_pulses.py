"""A battery with only self-consumption and a forced power, behind a late link."""

from dataclasses import replace
from unittest.mock import patch

import numpy as np
import pytest

from meter_veil.engine.allowance import Allowance
from meter_veil.engine.blips import Blips
from meter_veil.engine.bookkeeping.latency import Latency
from meter_veil.engine.controller import Controller
from meter_veil.engine.edges import Edges
from meter_veil.engine.model.bins import BIN_KWH
from meter_veil.engine.model.clock import MeterClock
from meter_veil.engine.model.control import STORED, Control, ControlKind
from meter_veil.engine.model.inverter_loop import RIPPLE_KW
from meter_veil.engine.model.meter import Meter
from meter_veil.engine.model.request import Request, RequestKind
from meter_veil.engine.model.signals import Flow, GridSample, Outlook
from meter_veil.engine.planner.plan import Plan
from meter_veil.engine.simulation.link import LinkedInverter

from .world import (
    BATTERY,
    DAY_S,
    START_S,
    curve,
    household_kw,
    per_day,
    recording,
    replay,
    settings,
)

MODE, MODE_STORED = Control(ControlKind.MODE), Control(ControlKind.MODE, STORED)


class Site:
    """Asks for one level in every interval, and keeps what really flowed."""

    def __init__(self, level_kwh, stored_kwh=2.0, link_s=2, stated_s=None, **choices):
        self.request = Request(RequestKind.LEVEL, level_kwh)
        real = settings(delay_s=link_s, **choices).with_control(MODE)
        self.settings = replace(real, delay_s=link_s if stated_s is None else stated_s)
        self.inverter = LinkedInverter(real, stored_kwh)
        self.now_s, self.flows = START_S, []
        self.start()

    def start(self, books=None):
        self.controller = controller = Controller(self.settings, books)
        prices = curve([0.2] * 200)
        controller.update_outlook(self.now_s, Outlook(prices, curve([0] * 200)))
        controller.adopt(controller.plan_job(self.now_s).run())

    def run(self, loads_kw):
        """Let a minute pass for each load."""
        with patch.object(Plan, "choose", return_value=self.request):
            for load_kw in loads_kw:
                start_s, self.now_s = self.now_s, self.now_s + 60
                self.flows += self.inverter.drive(self.controller, load_kw, start_s, self.now_s)
        return self

    def readings_kwh(self, sign=1):
        clock, sums = self.settings.clock, {}
        for flow in self.flows:
            kwh = max(sign * flow.grid_kw, 0) * (flow.end_s - flow.start_s) / 3600
            sums[clock.index(flow.start_s)] = sums.get(clock.index(flow.start_s), 0) + kwh
        return list(sums.values())


def restless_kw(minutes, seed=0):
    random = np.random.default_rng(seed)
    return np.repeat(0.2 + 2 * (random.random(minutes) < 0.2), 3)[:minutes].tolist()


@pytest.mark.parametrize(("minutes", "level_kwh"), [(5, 0.15), (15, 0.4), (30, 1.0), (60, 1.5)])
def test_a_pulse_ends_on_its_request_whatever_the_load(minutes, level_kwh):
    site = Site(level_kwh, minutes=minutes).run(restless_kw(5 * minutes))
    assert site.readings_kwh() == pytest.approx([level_kwh] * 5, abs=BIN_KWH / 2)
    assert site.inverter.writes <= 2 * 5 + 2  # the power is written once, and the next has begun


def test_an_export_level_is_met_only_where_the_battery_may_export():
    allowed = Site(-0.5, 8, battery=replace(BATTERY, may_export=True)).run(restless_kw(90))
    assert allowed.readings_kwh(-1) == pytest.approx([0.5] * 3, abs=BIN_KWH / 2)
    assert max(Site(-0.5, 8).run(restless_kw(90)).readings_kwh(-1)) < BIN_KWH / 2


def test_a_load_in_mid_pulse_passes_the_fuse_for_one_poll_and_one_write_at_most():
    site = Site(2.0, battery=replace(BATTERY, fuse_kw=6)).run([0.3] * 5 + [3.0] * 8 + [0.3] * 17)
    over_s = sum(flow.end_s - flow.start_s for flow in site.flows if flow.grid_kw > 6)
    assert 0 < over_s < 10.1 + 3.2
    assert site.readings_kwh()[0] == pytest.approx(2.0, abs=BIN_KWH / 2)


def test_a_battery_that_fills_in_mid_pulse_ends_on_a_lower_level():
    site = Site(2.0, stored_kwh=9.5).run([0.5] * 29)
    assert site.controller.request(site.now_s).grid_kwh < 1
    level_kwh = site.controller.request(site.now_s).grid_kwh
    assert site.run([0.5]).readings_kwh()[0] == pytest.approx(level_kwh, abs=BIN_KWH)


def test_nothing_counts_as_missed_once_the_ripple_would_carry_it_into_the_next_bin():
    meter = Meter(MeterClock(), RIPPLE_KW)
    list(meter.add(Flow(START_S, START_S + 60, 0.66, 5.66, 5.0, steered=True)))
    assert meter.tally.reading == (0, 0)
    assert meter.tally.has_passed(0)


def test_a_restart_in_mid_interval_does_not_run_the_pulse_twice():
    site = Site(1.0).run([0.3] * 20)
    site.start(site.controller.books)
    assert site.run([0.3] * 40).readings_kwh() == pytest.approx([1.0, 1.0], abs=BIN_KWH / 2)


def test_a_delay_that_was_stated_wrongly_is_learned():
    site = Site(0.1, stored_kwh=5, link_s=15, stated_s=2, minutes=5).run([1.2] * 450)
    assert site.controller.books.latency.usual_s == pytest.approx(15, abs=5)
    assert np.median(site.readings_kwh()[-10:]) == pytest.approx(0.1, abs=BIN_KWH / 2)


def test_a_learned_delay_is_kept_until_another_is_stated():
    learned, same, other = Latency(2), Latency(2), Latency(5)
    for _ in range(30):
        learned.learn(10, 14)
    for latency in (same, other):
        latency.load(learned.dump())
    assert (same.usual_s, other.usual_s) == pytest.approx((12, 5), abs=1)


@pytest.mark.parametrize(("shown_kw", "late_s"), [(5.0, 8), (0.0, None), (2.5, 8)])
def test_a_step_counts_from_its_usual_delay_unless_it_never_comes(shown_kw, late_s):
    edges, booked_kwh = Edges(Latency(2)), 0.0
    edges.observe(0, 0.0)
    edges.sent(0, 5.0)
    for now_s in range(10, 140, 10):
        booked_kwh += edges.book(now_s)[0]
        edges.observe(now_s, shown_kw)
        booked_kwh += edges.book(now_s)[0]
    assert edges.is_settled
    assert booked_kwh == pytest.approx(5 * (late_s or 0) / 3600, abs=0.001)


@pytest.mark.parametrize(("load_kw", "late_s"), [(3.0, 8), (8.0, 0)])
def test_where_the_load_hides_a_step_the_batterys_power_decides(load_kw, late_s):
    edges = Edges(Latency(2))
    edges.observe(0, 0.0, 0.0)
    edges.sent(0, 5.0)
    edges.observe(10, 8.0, load_kw)
    assert edges.book(10)[0] == pytest.approx(5 * late_s / 3600, abs=0.001)


@pytest.mark.parametrize(("shortfall_kw", "late_s"), [(4.0, 0), (-4.0, 8)])
def test_asking_more_of_a_battery_that_falls_short_counts_nothing_ahead(shortfall_kw, late_s):
    edges = Edges(Latency(2))
    edges.observe(0, 0.0)
    edges.sent(0, 5.0, shortfall_kw)
    assert edges.book(10)[0] == pytest.approx(5 * late_s / 3600, abs=0.001)


def test_the_end_of_a_pulse_that_never_began_takes_nothing_off():
    edges = Edges(Latency(2))
    edges.observe(0, 0.0)
    edges.sent(0, 5.0)
    edges.sent(60, 0.0)
    edges.observe(60, 0.0)
    edges.observe(120, 0.0)
    assert edges.book(120) == (0, 0)


@pytest.mark.parametrize("is_lost_before", [False, True])
def test_a_step_after_an_overdue_or_lost_one_counts_only_from_its_sample(is_lost_before):
    edges, booked_kwh = Edges(Latency(2)), 0.0
    edges.observe(0, 0.0)
    edges.sent(0, 5.0)
    edges.observe(20, 0.0)
    if is_lost_before:
        edges.sent(20, 4.0)
    booked_kwh += edges.book(80)[0]
    edges.observe(80, 4.0)
    assert booked_kwh + edges.book(80)[0] == 0


@pytest.mark.parametrize("doubt", ["step", "blip"])
def test_what_no_sample_has_shown_moves_neither_reading_at_an_intervals_end(doubt):
    controller, grid_kw = Controller(settings(delay_s=2)), 0.0 if doubt == "step" else 4.5
    start_s, end_s = START_S + 1760, START_S + 1800
    controller.note_sample(START_S, GridSample(START_S, 0.0, 1.0, 0.0))
    controller.record(Flow(START_S, start_s, 0.0, 1.0, 5.0, True))
    if doubt == "step":
        controller.note_command(start_s, 5.0)
    controller.note_sample(start_s, GridSample(start_s, grid_kw, 1.0, 0.0))
    (first,) = controller.record(Flow(start_s, end_s + 2, grid_kw, 1.0, 5.0, True))
    controller.note_sample(end_s + 200, GridSample(end_s + 200, grid_kw, 1.0, 0.0))
    (second,) = controller.record(Flow(end_s + 2, end_s + 1800, grid_kw, 1.0, 5.0, True))
    imports = [controller.books.ledger.reading(index)[0] for index in (first, second)]
    assert imports == ([0, 0] if doubt == "step" else [2, 90])


def test_a_departure_that_outlasts_the_command_was_no_blip():
    blips = Blips()
    blips.observe(0, GridSample(0, 0.0, 8.0, 0.0))
    blips.observe(10, GridSample(10, 3.0, 8.0, 0.0))
    withheld_kwh = blips.book(30)[0]
    assert withheld_kwh == pytest.approx(-3.0 * 20 / 3600)
    given_kwh = blips.observe(30, GridSample(30, 3.0, 8.0, None), is_commanded=False)[0]
    assert given_kwh == pytest.approx(-withheld_kwh)


def test_writes_get_dearer_as_they_run_out_and_do_not_turn_cheap_at_midnight():
    allowance, prices = Allowance(), []
    for now_s, writes_today in ((0, 4), (1, 16), (2, 22), (3, 0), (DAY_S + 3, 0)):
        allowance.note(now_s, writes_today)
        prices.append(allowance.bits_per_write(MODE_STORED))
    assert prices[4] == prices[0] < prices[1] < prices[2] == prices[3]


@pytest.mark.parametrize("kind", [ControlKind.GRID, ControlKind.MODE])
def test_a_battery_with_27_writes_hides_a_household(kind):
    home = recording(curve(household_kw(9, 600), 600))
    trace = replay(home, control=Control(kind, STORED), policy="adaptive", delay_s=2)
    assert trace.writes.reshape(9, -1).sum(axis=1).max() <= 27 - 2
    assert per_day(trace.bits, 4) < per_day(trace.bare_bits, 4) / 10
    assert per_day(trace.extra_cost, 4) < 0.3


def test_a_home_that_needs_more_pulses_than_it_may_write_still_charges_in_the_cheap_hours():
    home = recording(curve(household_kw(3, 900), 900))
    few = Control(ControlKind.MODE, replace(STORED, daily_writes=12))
    trace = replay(home, control=few, minutes=15, delay_s=2)
    assert trace.writes.reshape(3, -1).sum(axis=1).max() <= 12
    assert trace.stored_kwh[2 * 96 + 27] > 6
    assert per_day(trace.extra_cost, 2, minutes=15) < 0.3


@pytest.mark.parametrize(("failed_s", "late_s"), [(5, 0), (-5, 8)])
def test_a_step_whose_write_failed_counts_only_from_its_sample(failed_s, late_s):
    edges = Edges(Latency(2))
    edges.observe(0, 0.0)
    edges.sent(0, 5.0)
    booked_kwh = edges.book(4)[0]
    edges.deny(failed_s)
    assert booked_kwh + edges.book(10)[0] == pytest.approx(5 * late_s / 3600, abs=0.001)


def test_the_end_of_a_pulse_is_not_counted_before_its_start():
    latency = Latency(2)
    latency.learn(50, 60)
    edges = Edges(latency)
    edges.observe(0, 0.0)
    edges.sent(0, 5.0)
    edges.sent(21, 0.0)
    edges.observe(20, 0.0)
    assert edges.book(80)[0] >= 0
