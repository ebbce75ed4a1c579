"""Cars, showers and storage heaters, on every control."""

import json
from datetime import UTC

import numpy as np
import pytest

from meter_veil.engine.bookkeeping.books import Books
from meter_veil.engine.controller import Controller
from meter_veil.engine.forecast.large_load import LargeLoad, without_large_loads
from meter_veil.engine.model.battery import Battery
from meter_veil.engine.model.choice import Outcome
from meter_veil.engine.model.clock import MeterClock
from meter_veil.engine.model.control import STORED, Control, ControlKind
from meter_veil.engine.model.signals import Outlook
from meter_veil.engine.simulation.inverter import IdealInverter
from meter_veil.engine.simulation.link import inverter_for
from meter_veil.engine.simulation.replay import Replay

from .world import DAY_S, START_S, curve, household_kw, recording, settings

STEP_S = 60
TARIFF = "00:00=0.07,05:00=0.28"
BUDGET = 0.2
CONTROLS = {
    "ideal": None,
    "grid": Control(ControlKind.GRID, STORED),
    "mode": Control(ControlKind.MODE, STORED),
    "volatile mode": Control(ControlKind.MODE),
    "power": Control(ControlKind.POWER),
}


def house_kw(days):
    """About 12 kWh a day, which changes every half hour."""
    return np.repeat(household_kw(days) + 0.15, 1800 // STEP_S)


def spell_kw(power_kw, start_h, stop_h, days=1):
    hours = np.arange(days * DAY_S // STEP_S) * STEP_S / 3600
    return power_kw * ((hours >= start_h) & (hours < stop_h))


def run(load_kw, control="ideal", policy="covering", history_kw=None, percent=20, **battery):
    """Replay after two weeks of history. Return a reader of columns, and the controller."""
    control, battery = CONTROLS[control], Battery(10, 4, 4, reserve_kwh=1, **battery)
    chosen = settings(policy, BUDGET, battery, delay_s=5 if control else 0)
    controller = Controller(chosen.with_control(control) if control else chosen)
    history_kw = house_kw(14) if history_kw is None else history_kw
    controller.learn_history(START_S, curve(history_kw, STEP_S, START_S - 14 * DAY_S))
    home = recording(curve(load_kw, STEP_S), TARIFF)
    rows = list(Replay(controller, home, inverter_for(controller.settings, percent / 10)))
    return lambda name: np.array([getattr(row, name) for row in rows]), controller


@pytest.mark.parametrize("control", CONTROLS)
@pytest.mark.parametrize(("car_kw", "is_a_habit"), [(7.4, False), (11, False), (7.4, True)])
def test_a_night_with_a_car_fills_the_battery_within_the_budget(control, car_kw, is_a_habit):
    car_kw = spell_kw(car_kw, 1.2, 4.8)
    history_kw = house_kw(14) + is_a_habit * np.tile(car_kw, 14)
    column, controller = run(house_kw(1) + car_kw, control, history_kw=history_kw)
    assert column("stored_kwh")[9] > 9
    assert column("discharge_kwh")[2:10].sum() < 1.2  # the house takes as much
    assert np.nansum(column("extra_cost")[:12]) < BUDGET / 2
    assert not controller.books.account.overdrawn
    assert column("import_kwh")[10:24].max() < 0.4  # the morning is hidden as ever


@pytest.mark.parametrize("control", CONTROLS)
@pytest.mark.parametrize("policy", ["covering", "cheapest"])
def test_a_car_in_the_dear_hours_is_not_fed_and_is_no_cost_of_privacy(control, policy):
    house = np.full(DAY_S // STEP_S, 0.3)
    column, _ = run(house + spell_kw(11, 18.3, 21), control, policy, np.tile(house, 14), percent=90)
    assert column("discharge_kwh")[36:42].sum() == pytest.approx(3 * 0.3, abs=0.25)
    assert abs(column("extra_cost")[36:].sum()) < BUDGET / 4
    if control in ("grid", "mode"):
        assert column("writes")[36:44].sum() <= 5


@pytest.mark.parametrize("control", ["ideal", "grid", "volatile mode", "power"])
def test_the_rest_of_the_home_stays_hidden_beside_a_car(control):
    cooking_kw = spell_kw(2, 19.1, 19.4) + spell_kw(1.2, 20, 21)
    load_kw = 0.3 + cooking_kw + spell_kw(7.4, 18, 22)
    column, _ = run(load_kw, control, percent=90)
    assert np.ptp(column("net_load_kwh")[37:44]) > 0.5
    assert np.ptp(column("import_kwh")[37:44]) < 0.025


@pytest.mark.parametrize("control", CONTROLS)
def test_the_charge_starts_in_time_where_a_car_leaves_little_room_at_the_fuse(control):
    column, _ = run(house_kw(1) + spell_kw(7.4, 0.2, 5), control, fuse_kw=10)
    assert column("import_kwh").max() <= 5.01
    assert column("stored_kwh")[9] > 8.5


def test_a_car_is_in_the_ledgers_and_the_picture_but_not_in_the_forecast():
    column, controller = run(0.3 + spell_kw(7.4, 1, 4))
    books = Books(controller.settings)
    books.load(json.loads(json.dumps(controller.books.dump())))
    first = controller.settings.clock.index(START_S)
    day = range(first, first + 48)
    assert books.net_load_kwh.read(day).max() < 0.25
    np.testing.assert_allclose(books.whole_load_kwh(day), column("net_load_kwh"), atol=1e-5)
    assert column("outcome")[4] == Outcome.LARGE_LOAD
    assert books.bare_ledger.reading(first + 4) == (154, 0)
    asked_bins = round(column("request_kwh")[4] / 0.025)
    assert books.ledger.reading(first + 4) == (asked_bins + 148, 0)
    assert books.readings_of_the_rest(first + 5).levels[-1] == asked_bins


def heaters_kw(days):
    return np.tile(spell_kw(4.5, 0, 5) + spell_kw(2.2, 0, 1.5), days)


def test_storage_heaters_are_learned_and_then_hidden():
    _, controller = run(house_kw(4) + heaters_kw(4), history_kw=np.full(14 * 1440, np.nan))
    first = controller.settings.clock.index(START_S)
    assert controller.books.net_load_kwh[first + 4] > 2
    last_night = range(first + 3 * 48, first + 4 * 48)
    assert not controller.books.aside_kwh.count_known(last_night)


@pytest.mark.parametrize("minutes", [5, 30, 60])
def test_a_history_loses_its_cars_and_keeps_its_heaters_and_its_holes(minutes):
    clock = MeterClock(minutes, UTC)

    def energies_kwh(load_kw):
        hourly_kw = load_kw.reshape(-1, 60).mean(axis=1)
        return np.repeat(hourly_kw, clock.count(1)) * clock.hours

    load_kwh = energies_kwh(0.3 + spell_kw(7.4, 1.6, 4.3, 3) + spell_kw(11, 42, 44.2, 3))
    load_kwh[-1] = np.nan
    rest_kw = without_large_loads(clock, load_kwh) / clock.hours
    np.testing.assert_allclose(rest_kw, [*[0.3] * (len(rest_kw) - 1), np.nan])
    heated_kwh = energies_kwh(0.3 + heaters_kw(3))
    np.testing.assert_array_equal(without_large_loads(clock, heated_kwh), heated_kwh)


def found_kw(load_kw, expected_kw=0.3):
    found, powers_kw = LargeLoad(), []
    for minute, power_kw in enumerate(load_kw):
        found.observe(START_S + minute * STEP_S, power_kw, expected_kw)
        powers_kw.append(found.power_kw)
    return np.array(powers_kw)


@pytest.mark.parametrize(
    "load_kw",
    [
        0.3 + spell_kw(2.5, 18, 19) + spell_kw(2, 18.2, 19) + spell_kw(3, 18.5, 18.7),
        0.3 - spell_kw(8, 9, 12) - spell_kw(8, 12.5, 15) + spell_kw(2, 12, 12.5),
        0.3 + spell_kw(20, 12, 12.01),
    ],
    ids=["cooking", "a cloud", "a spike"],
)
def test_an_ordinary_day_has_no_large_load(load_kw):
    assert not found_kw(load_kw).any()


def test_a_shower_is_taken_for_a_car_only_once():
    showers_kw = spell_kw(9, 7, 7.2) + spell_kw(9, 8, 8.2)
    powers_kw = found_kw(0.3 + showers_kw + spell_kw(7.4, 10, 12))
    assert powers_kw[7 * 60 + 5] == pytest.approx(9)
    assert not powers_kw[8 * 60 : 10 * 60].any()
    assert powers_kw[10 * 60 + 1] == pytest.approx(7.4)


def test_the_estimate_follows_a_charger_down_and_up_but_not_a_kettle():
    car_kw = spell_kw(11, 1, 6) - spell_kw(5, 2, 3)
    powers_kw = found_kw(0.3 + car_kw + spell_kw(3, 4, 4.1))
    assert powers_kw[[90, 125, 205, 243, 360]] == pytest.approx([11, 6, 11, 11, 0])


def test_a_gentle_start_does_not_leave_a_part_of_the_car_to_the_battery():
    car_kw = spell_kw(6.1, 1, 4) + spell_kw(1.3, 1.5, 4)
    powers_kw = found_kw(np.tile(0.3 + car_kw, 2)).reshape(2, -1)
    assert powers_kw[0, [80, 111]] == pytest.approx([6.1, 7.4])
    assert powers_kw[1, [80, 90]] == pytest.approx([6.1, 7.4])  # now it is known


def test_a_load_that_builds_up_slowly_is_believed_once_it_has_lasted():
    powers_kw = found_kw(0.3 + spell_kw(3.7, 1, 4) + spell_kw(3.7, 1.5, 4))
    assert powers_kw[[100, 115]] == pytest.approx([0, 7.4])


@pytest.mark.parametrize("policy", ["covering", "adaptive", "cheapest"])
@pytest.mark.parametrize("turns_cheap", [True, False])
def test_a_price_that_changes_within_an_interval_counts_at_once(policy, turns_cheap):
    controller, now_s = Controller(settings(policy, BUDGET)), START_S + 15 * 3600
    inverter = IdealInverter(controller.settings.battery, 2.0)
    controller.learn_history(
        now_s, curve(house_kw(14), STEP_S, now_s // DAY_S * DAY_S - 14 * DAY_S)
    )
    powers_kw = []
    for is_cheap, start_s in ((not turns_cheap, now_s), (turns_cheap, now_s + 120)):
        prices = curve([0.02 if is_cheap else 0.4, *[0.3] * 96], start_s=now_s)
        controller.update_outlook(start_s, Outlook(prices, curve([0] * 97, start_s=now_s)))
        controller.adopt(controller.plan_job(start_s).run())
        (flow,) = inverter.drive(controller, 0.4, start_s, start_s + 120)
        powers_kw.append(flow.grid_kw)
    dear_kw, cheap_kw = powers_kw if turns_cheap else reversed(powers_kw)
    assert dear_kw < 1.5  # the battery is nearly empty
    assert cheap_kw > 3.5
