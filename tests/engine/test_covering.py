"""With an ideal battery, right forecasts and an ample budget, the live scheduler is the paper's."""

import copy
import itertools
import math

import numpy as np
import pytest

from meter_veil.engine.controller import Controller
from meter_veil.engine.model.battery import Battery
from meter_veil.engine.model.signals import Outlook
from meter_veil.engine.paper.daily import daily_bounds
from meter_veil.engine.simulation.inverter import IdealInverter
from meter_veil.engine.simulation.replay import Replay

from .world import DAY_S, START_S, curve, household_kw, recording, settings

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


def bound_bits_per_day(battery, minutes):
    bounds = daily_bounds(
        capacity_kwh=battery.capacity_kwh,
        power_kw=battery.charge_kw,
        interval_minutes=minutes,
        unit_kwh=0.025,
        prices_per_kwh=np.full(1440 // minutes, 0.2),
        budget=math.inf,
    )
    return bounds.block_steps, bounds.upper_bits_per_step * bounds.steps


def steered(battery, minutes, load_kw, days):
    controller = Controller(settings(budget=1e4, battery=battery, minutes=minutes))
    inverter = IdealInverter(battery, battery.capacity_kwh / 2)
    rows = told_run(controller, inverter, curve(load_kw, minutes * 60), range(days))
    return rows[LEARNING_DAYS * 1440 // minutes :]


@pytest.mark.parametrize(
    ("capacity_kwh", "power_kw", "minutes"), [(4.2, 4.2, 30), (10, 5, 30), (7, 2, 60), (3, 4, 15)]
)
def test_only_the_two_words_appear(capacity_kwh, power_kw, minutes):
    battery = Battery(capacity_kwh, power_kw, power_kw, round_trip=1)
    load_kw = power_kw * np.random.default_rng(minutes).random(12 * 1440 // minutes)
    rows = steered(battery, minutes, load_kw, days=10)
    block_steps, _ = bound_bits_per_day(battery, minutes)
    alphas = np.array([row.import_kwh for row in rows]) / (power_kw * minutes / 60)
    blocks = {tuple(block) for block in alphas.round(6).reshape(-1, block_steps).tolist()}
    assert blocks == {(0,) * block_steps, (1,) * block_steps}
    assert max(row.export_kwh for row in rows) == 0


def test_a_households_measured_leakage_is_within_the_bound():
    battery = Battery(10, 5, 5, round_trip=1)
    rows = steered(battery, 30, household_kw(23), days=21)
    assert sum(row.bits for row in rows[-7 * 48 :]) / 7 <= bound_bits_per_day(battery, 30)[1]


def test_all_days_together_give_no_more_requests_than_the_bound_allows():
    battery = Battery(capacity_kwh=6, charge_kw=1, discharge_kw=1, round_trip=1)
    block_steps, bound_bits = bound_bits_per_day(battery, 60)
    past_kw = np.random.default_rng(0).random(LEARNING_DAYS * 24)
    learned = Controller(settings(budget=1e4, battery=battery, minutes=60))
    told_run(learned, IdealInverter(battery, 3), curve(past_kw, 3600), range(LEARNING_DAYS))
    requests = set()
    for blocks_kw in itertools.product([0.0, 0.55, 0.99], repeat=24 // block_steps):
        load = curve([*past_kw, *np.repeat(blocks_kw, block_steps), *past_kw], 3600)
        day = range(LEARNING_DAYS, LEARNING_DAYS + 1)
        rows = told_run(copy.deepcopy(learned), IdealInverter(battery, 6), load, day)
        requests.add(tuple(round(row.import_kwh, 6) for row in rows))
    assert {kwh for request in requests for kwh in request} == {0, 1}
    assert math.log2(len(requests)) == pytest.approx(bound_bits)
