import math

import numpy as np
import pytest

from benchmarks.linear_program import cheapest_bill_program
from meter_veil.engine.bookkeeping.account import Account
from meter_veil.engine.bookkeeping.hindsight import Hindsight, Prices
from meter_veil.engine.bookkeeping.losses import Losses
from meter_veil.engine.model.battery import Battery
from meter_veil.engine.model.clock import MeterClock
from meter_veil.engine.model.meter import Tally

from .world import BATTERY, curve, household_kw, recording, replay, solar_kw


@pytest.mark.parametrize("seed", range(40))
def test_hindsight_is_the_linear_programs_optimum(seed):
    random = np.random.default_rng(seed)
    battery = Battery(
        capacity_kwh=random.uniform(3, 12),
        charge_kw=random.uniform(1, 5),
        discharge_kw=random.uniform(1, 5),
        round_trip=random.choice([0.8, 0.9, 1]),
        reserve_kwh=random.choice([0, 1]),
        wear_cost_per_kwh=random.choice([0, 0.03]),
        may_export=bool(seed % 2),
        fuse_kw=random.choice([3, math.inf]),
    )
    load_kwh, buy = random.normal(0.4, 0.8, 60), random.normal(0.15, 0.15, 60)
    sell = np.minimum(random.uniform(0, 0.1, 60), buy)
    first_kwh, last_kwh = random.uniform(1, 3, 2)
    hindsight = Hindsight(first_kwh, 0.0, [])
    for step in range(60):
        hindsight.add(battery, 0.5, load_kwh[step], Prices(buy[step], sell[step]))
    solve = cheapest_bill_program(battery, 0.5, load_kwh, (buy, sell), (first_kwh, last_kwh))
    assert hindsight.cost_to(last_kwh) == pytest.approx(solve(), abs=1e-6)


def test_the_intervals_costs_add_up_to_the_whole_spans():
    home = recording(curve(household_kw(4) - solar_kw(4)), export="0.05")
    trace = replay(home)
    buy, sell = trace.import_price[1:], np.full(len(trace.bits) - 1, 0.05)
    stored_kwh = trace.stored_kwh[0], trace.stored_kwh[-1]
    cheapest = cheapest_bill_program(BATTERY, 0.5, trace.net_load_kwh[1:], (buy, sell), stored_kwh)
    bill = trace.import_kwh[1:] @ buy - trace.export_kwh[1:] @ sell
    assert trace.extra_cost[1:].sum() == pytest.approx(bill - cheapest(), abs=1e-6)
    assert trace.extra_cost[1:].sum() > 0.1


class Spender:
    """Wastes a set amount of money a day at a price of one."""

    def __init__(self):
        self.account, self.index = Account(MeterClock(60)), 0

    def spend(self, days, per_day, budget=1.0):
        for _ in range(days * 24):
            self.index += 1
            tally = Tally(self.index, import_kwh=per_day / 24, stored_kwh=5)
            self.account.record(tally, Losses(BATTERY), Prices(1, 0), budget)
        return self.account.bits_per_money(budget)


def test_money_gets_dearer_with_spending_and_savings_last_only_days():
    saver, spender = Spender(), Spender()
    assert saver.spend(30, 0) < spender.spend(3, 1.5) < math.inf
    assert saver.account.balance == 4


def test_money_is_as_cheap_as_before_once_a_debt_is_paid():
    steady, indebted = Spender(), Spender()
    indebted.spend(3, 1.95)
    assert indebted.spend(14, 0.95) > 5 * steady.spend(17, 0.95)
    assert indebted.spend(4, 0.2) == pytest.approx(steady.spend(4, 0.95), rel=0.05)


def test_a_budget_that_is_lowered_under_a_debt_is_out_of_reach_at_once():
    spender = Spender()
    assert spender.spend(2, 2) < math.inf
    assert [spender.account.bits_per_money(budget) for budget in (0.1, 1e-4)] == [math.inf] * 2


def test_an_overdraft_makes_money_dearer_by_degrees_and_ends_after_some_is_paid_back():
    spender = Spender()
    rates = [spender.spend(1, 2) for _ in range(7)]
    assert np.diff(np.log(rates)) == pytest.approx(np.log(rates[1] / rates[0]))
    assert spender.account.overdrawn
    assert not spender.account.is_out_of_reach(1.0)
    spender.spend(4, 0)
    assert spender.account.balance > -4
    assert spender.account.overdrawn
    spender.spend(1, 0)
    assert not spender.account.overdrawn


def test_a_budget_that_cannot_be_met_is_named_and_its_debt_is_bounded():
    spender = Spender()
    spender.spend(40, 2)
    assert spender.account.is_out_of_reach(1.0)
    assert spender.account.balance == -14
    assert Spender().spend(1, 0, budget=0) == math.inf


def test_an_interval_is_never_charged_twice():
    spender = Spender()
    spender.spend(1, 2)
    balance, spender.index = spender.account.balance, 3
    for _ in range(10):
        spender.index += 1
        tally = Tally(spender.index, 5, stored_kwh=5)
        spender.account.record(tally, Losses(BATTERY), Prices(1, 0), 1)
    assert spender.account.balance == balance
