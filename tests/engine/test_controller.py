"""The whole controller, closed loop, on invented homes."""

import json
from dataclasses import replace
from datetime import datetime
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from meter_veil.engine.bookkeeping.books import Books
from meter_veil.engine.controller import Controller
from meter_veil.engine.model.battery import Battery
from meter_veil.engine.model.choice import Outcome
from meter_veil.engine.model.errors import InputError
from meter_veil.engine.model.settings import Policy
from meter_veil.engine.model.signals import Flow, Outlook
from meter_veil.engine.reporting.figures import Figures
from meter_veil.engine.simulation.inverter import IdealInverter, Imperfections
from meter_veil.engine.simulation.replay import Replay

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
    solar_kw,
)


def test_each_policy_keeps_its_promise():
    home = recording(curve(household_kw(21)))
    cheapest, covering, adaptive = (
        replay(home, policy=policy, budget=0.2) for policy in ("cheapest", "covering", "adaptive")
    )
    assert per_day(cheapest.extra_cost) < 0.03
    assert covering.extra_cost[1:].sum() <= 0.2 * 21
    assert adaptive.extra_cost[1:].sum() <= 0.2 * 21
    assert per_day(adaptive.bits) < per_day(covering.bits) < per_day(covering.bare_bits) / 6
    assert np.mean(covering.outcome == Outcome.WORD) > 0.9


@pytest.mark.parametrize("policy", ["covering", "adaptive"])
def test_the_budget_wins_over_privacy(policy):
    home = recording(curve(household_kw(21)), "0.25")
    tight, ample = (replay(home, policy=policy, budget=budget) for budget in (0.04, 0.4))
    assert per_day(tight.extra_cost, 14) <= 0.04 < per_day(ample.extra_cost, 14)
    assert per_day(ample.bits) < per_day(tight.bits) / 2


def test_without_a_budget_every_policy_is_the_cheapest():
    home = recording(curve(household_kw(3)))
    penniless = replay(home, policy="adaptive", budget=0)
    np.testing.assert_equal(penniless.stored_kwh, replay(home, policy="cheapest").stored_kwh)


@pytest.mark.parametrize("policy", list(Policy))
@pytest.mark.parametrize(("minutes", "may_export"), [(5, False), (15, True), (60, False)])
def test_physics_and_limits_hold(policy, minutes, may_export):
    battery = Battery(
        8, 3, 2, 0.85, 1.5, wear_cost_per_kwh=0.01, may_export=may_export, fuse_kw=3.5
    )
    home = recording(
        curve(household_kw(2, 300) - solar_kw(2, 300), 300), "00:00=-0.05,04:00=0.3", "0.1"
    )
    trace, hours = replay(home, policy=policy, battery=battery, minutes=minutes), minutes / 60
    grid_kwh, battery_kwh = (
        trace.import_kwh - trace.export_kwh,
        trace.charge_kwh - trace.discharge_kwh,
    )
    gain_kwh = trace.charge_kwh * battery.one_way - trace.discharge_kwh / battery.one_way
    assert grid_kwh == pytest.approx(trace.net_load_kwh + battery_kwh)
    assert np.diff(trace.stored_kwh, prepend=4) == pytest.approx(gain_kwh)
    assert 1.5 - 1e-9 <= trace.stored_kwh.min() < trace.stored_kwh.max() <= 8 + 1e-9
    assert (trace.charge_kwh / 3 + trace.discharge_kwh / 2).max() <= hours + 1e-9
    assert trace.import_kwh.max() <= 3.5 * hours + 1e-9
    surplus_kwh = np.maximum(-home.net_load_kw.values, 0).reshape(-1, minutes // 5).sum(axis=1) / 12
    assert may_export or (trace.export_kwh <= surplus_kwh + 1e-9).all()


def test_the_cheapest_policy_fills_up_at_a_negative_price_and_heeds_wear():
    load = curve(household_kw(4))
    paid = replay(recording(load, "00:00=0.2,12:00=-0.1,15:00=0.2"), policy="cheapest")
    assert paid.stored_kwh[29::48].min() > 9.5
    worn = replay(
        recording(load), policy="cheapest", battery=replace(BATTERY, wear_cost_per_kwh=0.15)
    )
    assert worn.charge_kwh.sum() == 0


@pytest.mark.parametrize(
    ("start", "intervals"), [((2026, 3, 27), 4 * 48 - 2), ((2026, 10, 23), 4 * 48 + 2)]
)
def test_charging_follows_local_time_over_a_clock_change(start, intervals):
    zone = ZoneInfo("Europe/London")
    start_s = datetime(*start, tzinfo=zone).timestamp()
    load = curve(household_kw(5)[:intervals], start_s=start_s)
    trace = replay(recording(load, "00:00=0.3,04:00=0.05,06:00=0.3", zone=zone), zone=zone)
    hours = {datetime.fromtimestamp(s, zone).hour for s in trace.start_s[trace.charge_kwh > 1]}
    assert hours == {4, 5}
    figures = Figures.at(trace.start_s[-1], trace.controller.settings, trace.controller.books)
    assert figures.bits_today == pytest.approx(trace.bits[-48:-1].sum())


def test_the_replay_knows_only_the_past_and_published_prices():
    load_kw, cut = household_kw(4), 2 * 48 + 20
    home = recording(curve(load_kw))
    prices = home.import_price
    later = np.where(prices.starts_s >= START_S + 3 * DAY_S, 100, 1)
    other = replace(
        home,
        net_load_kw=curve(np.where(np.arange(len(load_kw)) < cut, load_kw, 3)),
        import_price=replace(prices, values=prices.values * later),
    )
    first, second = replay(home).stored_kwh, replay(other).stored_kwh
    np.testing.assert_equal(first[:cut], second[:cut])
    assert first[cut] != second[cut]


def test_a_gap_is_unknown_and_not_zero():
    load_kw = household_kw(2, 300)
    load_kw[400] = np.nan
    trace = replay(recording(curve(load_kw, 300)))
    assert np.flatnonzero(np.isnan(trace.bits)).tolist() == [66]
    assert np.isnan([trace.import_kwh[66], trace.extra_cost[66]]).all()
    figures = Figures.at(trace.start_s[70], trace.controller.settings, trace.controller.books)
    assert figures.unknown_intervals_today == 1
    blank = Figures.at(START_S + 3600, settings(), Books(settings()))
    assert (blank.bits_today, blank.bits_per_day, blank.extra_cost_today) == (None, None, None)


def test_a_battery_that_runs_out_is_rescued_onto_the_code():
    load_kw = household_kw(9, 300)
    load_kw[8 * 288 + 200 : 8 * 288 + 260] = 4  # five hours that nothing foretold
    trace = replay(recording(curve(load_kw, 300)), policy="adaptive")
    day = slice(8 * 48, None)
    assert trace.stored_kwh[day].min() < 2
    assert trace.import_kwh[day] == pytest.approx(trace.request_kwh[day], abs=0.0125)


def test_a_rescue_is_taken_back_when_its_load_is_gone():
    controller, home = Controller(settings("adaptive")), recording(curve(household_kw(1)))
    start_s = START_S + 12 * 3600
    controller.update_outlook(start_s, Outlook(home.import_price, home.export_price))
    controller.adopt(controller.plan_job(start_s).run())
    inverter, requests_kwh = IdealInverter(BATTERY, 2.0), []
    for minute in range(30):
        now_s, load_kw = start_s + 60 * minute, 5.8 if minute == 1 else 0.3
        setpoint = controller.steer(now_s, load_kw, inverter.stored_kwh, 60)
        requests_kwh.append(controller.request(now_s).grid_kwh)
        controller.record(inverter.run(setpoint, load_kw, now_s, now_s + 60))
    assert requests_kwh[1] > requests_kwh[0] == requests_kwh[-1]
    assert controller.books.outcomes[controller.plan.span.start] == Outcome.LEVEL


def test_the_scheduler_learns_to_leave_room_for_spikes():
    load_kw = household_kw(21, 60) / 2
    random = np.random.default_rng(6)
    for day in range(21):
        for minute in 18 * 60 + 30 * np.arange(2) + random.integers(0, 20, 2):
            load_kw[day * 1440 + minute] = random.uniform(6, 12)
    trace = replay(recording(curve(load_kw, 60)), policy="adaptive")
    books, now = trace.controller.books, trace.controller.plan.span.start
    assert np.nansum(books.overshot.read(range(now - 21 * 48, now - 18 * 48))) >= 2
    assert np.nansum(books.overshot.read(range(now - 7 * 48, now))) == 0


def test_a_realistic_inverter_is_steered_and_its_standby_is_not_blamed_on_privacy():
    home = recording(curve(household_kw(14, 600), 600), "0.25")
    trace = replay(home, Imperfections.typical(), policy="adaptive", budget=0.25)
    books, now = trace.controller.books, trace.controller.plan.span.start
    assert books.losses.at(now).standby_kw == pytest.approx(0.02, abs=0.007)
    assert np.mean(np.abs(trace.import_kwh - trace.request_kwh)[-7 * 48 :] < 0.0125) > 0.97
    assert per_day(trace.extra_cost) < 0.25
    exact = replay(home, Imperfections(charge_step=0.01, efficiency_shortfall=0.03)).controller
    assert exact.books.losses.at(now).standby_kw == 0


def test_stored_books_carry_on_exactly():
    load = curve(household_kw(4))
    first, second = load.between(0, START_S + 3 * DAY_S), load.between(START_S + 3 * DAY_S, 9e9)
    trace = replay(recording(first), policy="adaptive")
    chosen, kept = trace.controller.settings, trace.controller.books
    loaded = Books(chosen)
    loaded.load(json.loads(json.dumps(kept.dump(), allow_nan=False)))
    ends = []
    for books in (kept, loaded):
        inverter = IdealInverter(BATTERY, trace.stored_kwh[-1])
        rows = list(Replay(Controller(chosen, books), recording(second), inverter))
        ends.append([*(row.bits for row in rows), books.account.balance])
    assert ends[1] == pytest.approx(ends[0], abs=1e-5)


@pytest.mark.parametrize(
    ("damage", "cause"), [({"interval_minutes": 15}, "15-minute"), ({"account": []}, "damaged")]
)
def test_unfit_books_are_refused(damage, cause):
    with pytest.raises(InputError, match=cause):
        Books(settings()).load(Books(settings()).dump() | damage)


def test_no_setpoint_without_a_fresh_plan():
    controller, home = Controller(settings()), recording(curve(household_kw(1)))
    assert controller.plan_job(START_S) is None
    assert controller.steer(START_S, 0.3, 5, 10) is None
    controller.update_outlook(START_S, Outlook(home.import_price, home.export_price))
    controller.adopt(controller.plan_job(START_S).run())
    assert not controller.plan_is_due(START_S)
    assert controller.steer(START_S, 0.3, 5, 10) is not None
    course = controller.course(START_S)
    assert course[0].request == controller.request(START_S)
    assert controller.next_change(START_S) == next(
        s for s in course if s.request != course[0].request
    )
    assert max(step.stored_kwh for step in course) > 6 > course[-1].stored_kwh
    assert controller.steer(START_S + 9 * 3600, 0.3, 5, 10) is None
    controller.retune(Policy.ADAPTIVE, 1)
    assert controller.plan_is_due(START_S)


def test_history_fills_holes_and_never_replaces_a_measurement():
    controller = Controller(settings())
    (index,) = controller.record(Flow(START_S, START_S + 1800, 1, 1, 5, steered=False))
    controller.learn_history(START_S + 3600, curve([4, 4], 3600, START_S - 3600))
    assert controller.books.net_load_kwh.read(range(index - 1, index + 2)).tolist() == [2, 0.5, 2]
    assert controller.books.outcomes[index] == Outcome.NOT_STEERED


def test_a_battery_that_cannot_charge_from_the_grid_is_never_asked_to():
    home = recording(curve(household_kw(3) - solar_kw(3) / 2))
    trace = replay(home, battery=replace(BATTERY, charges_from_grid=False))
    assert trace.charge_kwh.sum() > 5
    assert (trace.charge_kwh <= np.maximum(-trace.net_load_kwh, 0) + 1e-9).all()
    assert np.mean(trace.outcome == Outcome.NOT_FOLLOWED) < 0.05
