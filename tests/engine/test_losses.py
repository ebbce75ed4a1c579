import math
from dataclasses import replace

import numpy as np
import pytest

from meter_veil.engine.bookkeeping.losses import LossBook, Losses
from meter_veil.engine.model.clock import MeterClock
from meter_veil.engine.model.meter import Tally
from meter_veil.engine.planner.covering import block_steps
from meter_veil.engine.simulation.inverter import Imperfections

from .world import BATTERY, curve, household_kw, per_day, recording, replay

HOURS = 14 * 24


def learned(real, standby_kw=0.0, shown=lambda hour, share: round(share, 2)):
    """Cycle a real battery daily, and return what is made of it when BATTERY was entered."""
    book, random = LossBook(BATTERY, MeterClock(60)), np.random.default_rng(0)
    stored_kwh, before_kwh = real.capacity_kwh / 2, math.nan
    for hour in range(HOURS):
        low_kw, high_kw = real.power_range_kw(stored_kwh - standby_kw, 1)
        wanted_kw = random.uniform(0, 4) if hour % 24 < 4 else -random.uniform(0, 0.6)
        kwh = min(max(wanted_kw, low_kw), high_kw)
        stored_kwh += real.stored_change_kwh(kwh) - standby_kw
        shown_kwh = shown(hour, stored_kwh / real.capacity_kwh) * BATTERY.capacity_kwh
        flows = {"charge_kwh": max(kwh, 0), "discharge_kwh": max(-kwh, 0)}
        book.record(Tally(hour, stored_kwh=shown_kwh, **flows), before_kwh)
        before_kwh = shown_kwh
    return book.at(HOURS)


def test_a_battery_is_as_entered_until_it_shows_otherwise():
    assert LossBook(BATTERY, MeterClock(60)).at(HOURS) == Losses(BATTERY)
    assert learned(BATTERY, shown=lambda _, share: share) == Losses(BATTERY)


@pytest.mark.parametrize("standby_kw", [0, 0.03])
@pytest.mark.parametrize("round_trip", [0.8, 0.87, 0.96])
def test_efficiency_and_standby_are_told_apart(round_trip, standby_kw):
    losses = learned(replace(BATTERY, round_trip=round_trip), standby_kw)
    assert losses.battery.round_trip == pytest.approx(round_trip, abs=0.015)
    assert losses.standby_kw == pytest.approx(standby_kw, abs=0.004)


@pytest.mark.parametrize(
    ("real", "shown"),
    [
        (replace(BATTERY, capacity_kwh=8.5), lambda _, share: share),
        (BATTERY, lambda _, share: share + 0.03 * math.sin(2 * math.pi * share)),
        (BATTERY, lambda hour, share: 0 if hour == HOURS - 1 else share),
    ],
    ids=["a worn capacity", "a crooked state of charge", "a glitch"],
)
def test_a_poor_state_of_charge_is_not_taken_for_losses(real, shown):
    assert learned(real, shown=shown).battery.round_trip == pytest.approx(0.9, abs=0.012)


def test_the_efficiency_stays_near_what_was_entered():
    assert learned(replace(BATTERY, round_trip=0.5)).battery.round_trip == pytest.approx(0.72)


@pytest.mark.parametrize("shortfall", [0.08, -0.08])
def test_a_wrong_efficiency_neither_adds_to_the_cost_of_privacy_nor_hides_it(shortfall):
    home = recording(curve(household_kw(12)))
    flaws = Imperfections(efficiency_shortfall=shortfall)
    exact, wrong = (replay(home, each, policy="cheapest") for each in (Imperfections(), flaws))
    # Unlearned, 8 points on the 7 kWh that are stored each night would be 0.05 a day.
    assert per_day(wrong.extra_cost, 5) == pytest.approx(per_day(exact.extra_cost, 5), abs=0.015)


def test_the_covering_blocks_stay_where_they_are_as_the_efficiency_is_learned():
    flaws = Imperfections(efficiency_shortfall=0.1)
    battery = replace(BATTERY, capacity_kwh=9.4)  # just short of four steps of α
    home = recording(curve(np.tile([5.0, 0, 0, 0], 36)))
    problem = replay(home, flaws, battery=battery).controller.plan.problem
    assert (block_steps(problem.battery, 0.5), problem.code.block_steps) == (4, 3)
