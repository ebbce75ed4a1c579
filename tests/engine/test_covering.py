"""The live covering code: two words, on an α that is learned from the home and then held."""

import json
import math
from dataclasses import replace

import numpy as np
import pytest

from meter_veil.engine.bookkeeping.alpha import Alpha
from meter_veil.engine.controller import Controller
from meter_veil.engine.model.battery import Battery
from meter_veil.engine.model.control import STORED, Control, ControlKind
from meter_veil.engine.model.signals import Outlook
from meter_veil.engine.paper.daily import daily_bounds
from meter_veil.engine.planner.covering import covering_code
from meter_veil.engine.planner.menu import ladder
from meter_veil.engine.simulation.inverter import IdealInverter
from meter_veil.engine.simulation.replay import Replay
from meter_veil.theory.lasting import lasting_words

from .world import DAY_S, START_S, curve, household_kw, per_day, recording, replay, settings

LEARNING_DAYS = 4  # in which the controller finds out that the forecast is right


def told_run(controller, inverter, load, days):
    """Replay a span with the true load as the outside forecast, and return the readings."""
    whole = recording(load)
    part = recording(load.between(START_S + days.start * DAY_S, START_S + days.stop * DAY_S))
    outlook = Outlook(whole.import_price, whole.export_price, load)
    controller.update_outlook(part.net_load_kw.starts_s[0], outlook)
    rows = []
    for row in Replay(controller, part, inverter):
        controller.update_outlook(row.start_s, outlook)
        rows.append(row)
    return rows


def bound_bits_per_day(battery, alpha_kw):
    bounds = daily_bounds(
        capacity_kwh=battery.capacity_kwh,
        power_kw=alpha_kw,
        interval_minutes=30,
        unit_kwh=0.025,
        prices_per_kwh=np.full(48, 0.2),
        budget=math.inf,
    )
    return bounds.upper_bits_per_step * bounds.steps


def steered(battery, minutes, load_kw, days):
    controller = Controller(settings(budget=1e4, battery=battery, minutes=minutes))
    inverter = IdealInverter(battery, battery.capacity_kwh / 2)
    rows = told_run(controller, inverter, curve(load_kw, minutes * 60), range(days))
    return rows[LEARNING_DAYS * 1440 // minutes :]


@pytest.mark.parametrize(
    ("capacity_kwh", "power_kw", "minutes"), [(4.2, 4.2, 30), (10, 5, 30), (7, 2, 60), (3, 4, 15)]
)
def test_the_two_words_cover_any_load_up_to_alpha(capacity_kwh, power_kw, minutes):
    battery = Battery(capacity_kwh, power_kw, power_kw, round_trip=1)
    load_kw = power_kw * np.random.default_rng(minutes).random(12 * 1440 // minutes)
    rows = steered(battery, minutes, load_kw, days=10)
    alphas = [round(row.import_kwh / (power_kw * minutes / 60), 2) for row in rows]
    assert np.isin(alphas, (0, 1)).mean() > 0.98  # the rest is forced
    assert max(row.export_kwh for row in rows) == 0


def test_a_household_leaks_less_than_the_bound_for_the_inverters_power():
    battery = Battery(10, 5, 5, round_trip=1)
    rows = steered(battery, 30, household_kw(23), days=21)
    assert sum(row.bits for row in rows[-7 * 48 :]) / 7 <= bound_bits_per_day(battery, 5)


def alpha_kw(load_kw, tariff="0.25", alpha=None, peak_kw=math.inf, control=None, day=0):
    chosen = settings(control=control)
    first = chosen.clock.index(START_S + day * DAY_S)
    past = range(first, first + len(load_kw))
    prices = recording(curve([0] * 48), tariff).import_price.means(START_S + 1800 * np.arange(49.0))
    return 2 * (alpha or Alpha()).review(chosen, past, load_kw / 2, prices, peak_kw)


USUAL_KW = np.tile([0.3] * 44 + [1.05] * 4, 28)  # 8.7 kWh a day


def test_alpha_is_the_homes_high_load_and_not_the_inverters_power():
    assert alpha_kw(USUAL_KW) == pytest.approx(1.05)
    with_a_rare_peak = np.where(np.arange(len(USUAL_KW)) % 200 == 0, 4.5, USUAL_KW)
    assert alpha_kw(with_a_rare_peak) == pytest.approx(1.05)


def test_alpha_rises_as_far_as_the_cheap_hours_or_the_writes_need():
    day_kwh = 1.25 * 8.7
    assert alpha_kw(USUAL_KW, "00:00=0.08,07:00=0.2") == pytest.approx(day_kwh / 7, rel=0.15)
    assert alpha_kw(USUAL_KW, "00:00=0.08,03:00=0.2") == pytest.approx(day_kwh / 3, rel=0.15)
    pulses = day_kwh / (alpha_kw(USUAL_KW, control=Control(ControlKind.MODE, STORED)) / 2)
    assert 12 < 2 * pulses < 20


def test_without_history_alpha_can_still_fill_the_battery_in_the_cheap_hours():
    assert alpha_kw(np.full(48, np.nan), "00:00=0.08,04:00=0.3") == pytest.approx(3, rel=0.1)


def test_alpha_stays_through_a_holiday_and_a_restart_but_follows_a_heat_pump():
    first, second = Alpha(), Alpha()
    alpha_kw(USUAL_KW, alpha=first)
    second.load(json.loads(json.dumps(first.dump())))
    assert alpha_kw(0.55 * USUAL_KW, alpha=second, day=1) == pytest.approx(1.05)
    assert alpha_kw(USUAL_KW + 1.45, alpha=second, day=2) == pytest.approx(2.5)
    assert alpha_kw(USUAL_KW + 1.45, alpha=second, day=2, peak_kw=2) == pytest.approx(2)


def test_more_money_is_not_spent_where_it_buys_no_bits():
    home = recording(curve(household_kw(18)))
    enough, lavish = (replay(home, budget=budget) for budget in (0.5, 50))
    assert per_day(lavish.extra_cost) < 0.5
    assert per_day(lavish.bits) < 1.25 * per_day(enough.bits)


@pytest.mark.parametrize(("days", "is_dear"), [(2, True), (8, False)])
def test_adaptive_weighs_ample_money_only_while_the_habit_forms(days, is_dear):
    trace = replay(recording(curve(household_kw(days))), policy="adaptive", budget=50)
    assert (trace.controller.plan.problem.bits_per_money > 1) is is_dear


def test_theorem_1s_rule_takes_only_a_word_that_lasts_the_block():
    battery = Battery(4, 2, 2, round_trip=1)
    controller = replay(recording(curve([2.0] * 49)), battery=battery).controller
    problem = replace(controller.plan.problem, bits_per_money=0)
    step = int(np.argmax(problem.code.tables % problem.code.block_steps == 0))
    load_kwh = np.full((4, 6), 0.5)
    found = [lasting_words(problem, step, 0, stored_kwh, load_kwh) for stored_kwh in (1, 2, 3)]
    assert found == [[1], [0, 1], [0]]


@pytest.mark.parametrize("alpha_kwh", [0.6, 1.2, 1.4])
def test_the_ladder_reaches_full_power_and_the_export_limit_from_any_alpha(alpha_kwh):
    battery = Battery(10, 4, 4, may_export=True, export_kw=1.5)
    levels_kwh = [r.grid_kwh for r in ladder(battery, 0.5, np.full(1, 0.2), alpha_kwh=alpha_kwh)]
    assert max(levels_kwh) == pytest.approx(2, rel=0.1)
    assert pytest.approx(-0.75) in levels_kwh


def test_after_an_unknown_reading_an_import_within_a_block_costs_more_than_nothing():
    flat = ladder(Battery(10, 4, 4), 0.5, np.zeros(1))
    bits = covering_code(flat, np.zeros((48, len(flat) + 1, len(flat))), 4, np.arange(48)).bits
    assert (bits[0, -1, :2].tolist(), bits[1, -1, :2].tolist()) == ([1, 1], [1, 2])
