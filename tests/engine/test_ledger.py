import itertools
import json
import math

import numpy as np
import pytest

from meter_veil.engine.bookkeeping.ledger import Ledger
from meter_veil.engine.model.battery import Battery
from meter_veil.engine.model.bins import BIN_KWH
from meter_veil.engine.model.clock import MeterClock
from meter_veil.engine.planner.adaptive import ledger_prices
from meter_veil.engine.planner.menu import ladder

CLOCK = MeterClock(60)
FIRST = 480_000


def ledger_of(readings):
    ledger = Ledger(CLOCK)
    for step, (import_bin, export_bin) in enumerate(readings):
        ledger.record(FIRST + step, import_bin * BIN_KWH, export_bin * BIN_KWH)
    return ledger


@pytest.mark.parametrize("count", [0, 1, 100])
def test_the_model_is_a_probability_so_that_the_bound_holds(count):
    random = np.random.default_rng(count)
    ledger = ledger_of(random.integers(0, 3, (count, 2)).tolist())
    levels = [(0, k) for k in range(900)] + [(k, 0) for k in range(1, 900)]
    strays = itertools.product(range(1, 30), range(1, 60))
    total = sum(ledger.chance(FIRST + count, *reading) for reading in [*levels, *strays])
    assert (0.9 if count == 100 else 0.4) < total <= 1


@pytest.mark.parametrize("symbols", [2, 8])
def test_random_readings_cost_at_least_their_entropy(symbols):
    steps = 24 * 40
    levels = np.random.default_rng(1).integers(0, symbols, steps)
    bits = ledger_of((4 * level, 0) for level in levels).bits
    mean = bits.read(range(FIRST + steps - 24 * 8, FIRST + steps)).mean()
    assert math.log2(symbols) <= mean < math.log2(symbols) + 0.7


def test_a_daily_habit_costs_next_to_nothing_and_a_miss_costs_much():
    day = [(40, 0)] * 7 + [(0, 0)] * 17
    ledger, now = ledger_of(day * 40), FIRST + 24 * 40
    assert ledger.bits.read(range(now - 24, now)).sum() < 0.5
    assert -math.log2(ledger.chance(now, 41, 0)) > 20
    assert -math.log2(ledger.chance(now, 40, 1)) > 10


def test_an_interval_counts_once_and_a_gap_is_unknown():
    ledger = ledger_of([(3, 1), (0, 2)])
    before = ledger.dump()
    ledger.record(FIRST, 9.0, 0.0)
    assert ledger.dump() == before
    assert [ledger.reading(FIRST + step) for step in range(3)] == [(3, 1), (0, 2), None]
    assert math.isnan(ledger.bits[FIRST + 2])


def test_a_huge_reading_has_a_finite_price():
    assert math.isfinite(ledger_of([(10**7, 10**6)]).bits[FIRST])


def test_a_stored_ledger_predicts_the_same():
    ledger, copy = ledger_of([(1, 0), (2, 1), (0, 5)] * 9), Ledger(CLOCK)
    copy.load(json.loads(json.dumps(ledger.dump())))
    assert copy.chance(FIRST + 27, 2, 1) == ledger.chance(FIRST + 27, 2, 1)


def test_the_adaptive_policy_pays_the_ledgers_prices():
    flat = ladder(Battery(10, 5, 5, may_export=True), CLOCK.hours, np.zeros(1))
    rows = np.random.default_rng(2).choice([0, 1, 2, 3], 300)
    ledger, now = ledger_of(flat[row].reading for row in rows), FIRST + 300
    prices = ledger_prices(flat, ledger.readings_before(now), CLOCK.per_day)
    true_bits = [-math.log2(ledger.chance(now, *request.reading)) for request in flat]
    assert prices[CLOCK.slot(now), rows[-1]] == pytest.approx(true_bits, abs=0.01)


def test_while_the_habit_forms_a_change_of_level_is_dear():
    flat = ladder(Battery(10, 5, 5), CLOCK.hours, np.zeros(1))
    past = ledger_of([]).readings_before(FIRST)
    young, old = (ledger_prices(flat, past, CLOCK.per_day, youth)[0, 1] for youth in (1, 0))
    assert young[1] < old[1]
    assert np.delete(young - old, 1) == pytest.approx(math.log2(5))
