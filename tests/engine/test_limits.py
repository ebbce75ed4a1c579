"""A battery's own limits and recalibrations, in the plan and in the books."""

import json
from dataclasses import replace

import numpy as np
import pytest

from meter_veil.engine.bookkeeping.books import Books
from meter_veil.engine.bookkeeping.limits import LimitBook
from meter_veil.engine.controller import Controller
from meter_veil.engine.model.errors import InputError
from meter_veil.engine.model.limits import Limit, Way, most_kw, power_range_kw, reach_kwh
from meter_veil.engine.simulation.inverter import IdealInverter
from meter_veil.engine.simulation.replay import Replay

from .world import BATTERY, DAY_S, START_S, curve, household_kw, recording, settings

HOUR_S = 3600
CEILING, FLOOR = Limit(Way.CHARGE, 7.0, 0.0), Limit(Way.DISCHARGE, 3.5, 0.0)
COLD, EXPORT = Limit(Way.CHARGE, 0.0, 1.2), Limit(Way.EXPORT, 0.0, 1.0)
TAPER = Limit(Way.CHARGE, 6.0, 2.0), Limit(Way.CHARGE, 8.0, 0.8)


class Wilful(IdealInverter):
    """Keeps to its limits, and may recalibrate its charge once."""

    def __init__(self, battery, limits, jump=(0, 0.0)):
        super().__init__(battery, 5.0)
        self.limits, (self.jump_s, self.jump_kwh) = limits, jump

    def _hold(self, power_kw, net_load_kw, start_s, end_s, steered):
        self.stored_kwh += self.jump_kwh * (start_s <= self.jump_s < end_s)
        hours = (end_s - start_s) / HOUR_S
        low_kw, high_kw = power_range_kw(self.limits, self._battery, self.stored_kwh, hours)
        low_kw = max(low_kw, min(-most_kw(self.limits, Way.EXPORT) - net_load_kw, 0))
        power_kw = min(max(power_kw, low_kw), high_kw)
        return super()._hold(power_kw, net_load_kw, start_s, end_s, steered)


def run(limits=(), *, known=True, jump=(0, 0.0), export="0", **choices):
    """Return the rows of four days."""
    controller = Controller(settings(**choices))
    inverter, rows = Wilful(controller.settings.battery, limits, jump), []
    for row in Replay(controller, recording(curve(2 * household_kw(4)), export=export), inverter):
        for limit in limits if known else ():
            controller.books.limits.note_limit(START_S - DAY_S, limit)
            controller.books.limits.note_limit(row.start_s, limit)
        rows.append(row)
    return rows


def total(rows, name):
    return np.nansum([getattr(row, name) for row in rows])


def test_the_reach_follows_a_taper_through_its_steps():
    battery = replace(BATTERY, round_trip=1)
    down, up = reach_kwh((*TAPER, FLOOR), battery, np.array([3.0, 7.0, 9.8]), 1.0)
    assert up == pytest.approx([5.0, 1.4, 0.2], abs=0.01)
    assert down == pytest.approx([0.0, -3.5, -6.3], abs=0.01)


@pytest.mark.parametrize("limits", [(CEILING,), (FLOOR,), (COLD,), TAPER])
def test_a_plan_that_knows_a_limit_asks_only_what_the_battery_gives(limits):
    def misses(rows):
        return sum(abs(row.import_kwh - row.request_kwh) > 0.025 for row in rows[96:])

    known, unknown = (run(limits, known=each, policy="adaptive") for each in (True, False))
    assert misses(known) <= misses(unknown) / 3


@pytest.mark.parametrize("limit", [CEILING, FLOOR, replace(COLD, most_kw=0.8), EXPORT])
def test_a_limit_is_no_cost_of_privacy(limit):
    choices = {"policy": "cheapest"}
    if limit is EXPORT:
        battery = replace(BATTERY, capacity_kwh=25, may_export=True)
        choices |= {"battery": battery, "export": "00:00=0,17:00=0.2,19:00=0"}
    known, unknown = (
        total(run((limit,), known=k, **choices)[96:], "extra_cost") for k in (True, False)
    )
    assert abs(known) < 0.1 < unknown / 2


@pytest.mark.parametrize("jump_kwh", [-3.0, -1.0, 1.0, 1.5])
def test_a_recalibrated_charge_neither_costs_nor_earns(jump_kwh):
    jump_s = START_S + 2 * DAY_S + 12.2 * HOUR_S
    steady, jumped = (run(jump=(jump_s, kwh), policy="cheapest") for kwh in (0.0, jump_kwh))
    assert jumped[120].stored_kwh - steady[120].stored_kwh == pytest.approx(jump_kwh, abs=0.01)
    assert total(jumped, "extra_cost") == pytest.approx(total(steady, "extra_cost"), abs=0.02)


@pytest.mark.parametrize(
    ("limit", "hours"),
    [(COLD, 2), (EXPORT, 2), (FLOOR, 2), (Limit(Way.CHARGE, 8.0, 0.0), 30), (TAPER[0], 30)],
)
def test_a_limit_is_tried_again_ever_more_rarely(limit, hours):
    book, now_s = LimitBook(BATTERY), 0
    for _ in range(9):
        book.note_limit(now_s, limit)
        now_s += hours * HOUR_S
        assert (limit in book.trusted(now_s - 1), book.trusted(now_s)) == (True, ())
        hours = min(2 * hours, 7 * 24)
    book.note_flow(now_s + 7 * DAY_S, 0.0, 0.0, 5.0)
    assert book.known == ()


@pytest.mark.parametrize(
    ("battery_kw", "grid_kw", "stored_kwh", "gone"),
    [
        (3.0, 3.0, 7.05, []),
        (3.0, 3.0, 7.2, [CEILING]),
        (-1.0, 0.0, 3.3, [FLOOR]),
        (-1.0, -1.1, 8.0, []),
        (-1.0, -1.5, 8.0, [EXPORT]),
    ],
)
def test_a_limit_goes_when_the_battery_passes_it(battery_kw, grid_kw, stored_kwh, gone):
    book, limits = LimitBook(BATTERY), {CEILING, FLOOR, EXPORT}
    for limit in limits:
        book.note_limit(0, limit)
    book.note_flow(1, battery_kw, grid_kw, stored_kwh)
    assert set(book.known) == limits - {*gone}


def test_limits_are_stored_and_may_be_absent_but_not_damaged():
    books, again = Books(settings()), Books(settings())
    books.limits.note_limit(START_S, FLOOR)
    data = json.loads(json.dumps(books.dump()))
    again.load({name: part for name, part in data.items() if name != "limits"})
    assert again.limits.known == ()
    again.load(data)
    assert again.limits.trusted(START_S) == (FLOOR,)
    with pytest.raises(InputError, match="damaged"):
        again.load(data | {"limits": {"entries": [[[1, 5, -1], 0, 0, 1]]}})
