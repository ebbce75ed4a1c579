"""A price on the month's highest interval, and a step that must not be passed."""

import json
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import linprog

from meter_veil.engine.bookkeeping.account import Account
from meter_veil.engine.bookkeeping.books import Books
from meter_veil.engine.bookkeeping.hindsight import Prices
from meter_veil.engine.bookkeeping.losses import Losses
from meter_veil.engine.model.battery import Battery
from meter_veil.engine.model.clock import MeterClock
from meter_veil.engine.model.errors import InputError
from meter_veil.engine.model.meter import Tally
from meter_veil.engine.model.peak import PeakTariff

from .world import START_S, curve, household_kw, per_day, recording, replay

CLOCK = MeterClock(60)
FIRST = CLOCK.index(START_S)  # of the 2nd of March
FLANDERS, NORWAY = PeakTariff(0.146, 2.5), PeakTariff(free_kw=2)
SHORT_NIGHT = "00:00=0.12,03:00=0.15"
BATTERY = Battery(6, 5, 5, round_trip=1)


def book(account, loads_kwh, imports_kwh=None, prices=None, first=FIRST):
    """Enter hours that leave the battery half full, and return their extra cost."""
    imports_kwh = loads_kwh if imports_kwh is None else imports_kwh
    stored_kwh = 3 + np.cumsum(np.subtract(imports_kwh, loads_kwh))
    for n, (load_kwh, import_kwh) in enumerate(zip(loads_kwh, imports_kwh, strict=True)):
        tally = Tally(first + n, import_kwh, bare_import_kwh=load_kwh, stored_kwh=stored_kwh[n])
        account.record(tally, Losses(BATTERY), Prices(0.2 if prices is None else prices[n], 0), 1)
    return np.nansum(account.extra_cost.read(range(first, first + len(loads_kwh))))


def test_a_needless_peak_is_charged_for_every_day_of_the_month():
    imports_kwh = np.ones(1 + 5 * 24)
    imports_kwh[100:104] = 4, 0, 0, 0
    extra = book(Account(CLOCK, FLANDERS), np.ones(len(imports_kwh)), imports_kwh)
    assert extra == pytest.approx(5 * 0.146 * (4 - 2.5))


def test_a_peak_that_no_battery_could_avoid_is_no_cost_of_privacy():
    loads_kwh = np.ones(1 + 5 * 24)
    loads_kwh[100] = 12
    imports_kwh = loads_kwh.copy()
    imports_kwh[99:102] += 2, -5, 3
    assert book(Account(CLOCK, FLANDERS), loads_kwh, imports_kwh) == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("seed", range(5))
def test_the_cheapest_bill_is_near_the_linear_programs(seed):
    random, count = np.random.default_rng(seed), 96
    loads_kwh, prices = random.exponential(1.3, count), random.uniform(0.05, 0.4, count)
    running, peak_price = np.tril(np.ones((count, count))), 0.146 * count / 24
    # The variables are each hour's import, and the peak.
    best = linprog(
        [*prices, peak_price],
        A_ub=np.block(
            [
                [running, 0 * running[:, :1]],
                [-running, 0 * running[:, :1]],
                [np.eye(count), -np.ones((count, 1))],
            ]
        ),
        b_ub=[*(3 + running @ loads_kwh), *(3 - running @ loads_kwh), *np.zeros(count)],
        A_eq=[[*np.ones(count), 0]],
        b_eq=[loads_kwh.sum()],
        bounds=[*((max(kwh - 5, 0), kwh + 5) for kwh in loads_kwh), (2.5, None)],
    )
    exact = prices @ loads_kwh + peak_price * loads_kwh.max() - best.fun
    extra = book(Account(CLOCK, FLANDERS), [0, *loads_kwh], prices=[0, *prices])
    assert exact - 0.03 * count / 24 < extra <= exact + 1e-6


def test_the_months_peak_survives_a_restart_and_ends_with_the_month():
    account, later = Account(CLOCK, FLANDERS), Account(CLOCK, FLANDERS)
    book(account, np.ones(8), [1, 1, 4, 0, 0, 0, 1, 1])
    later.load(json.loads(json.dumps(account.dump())))
    assert [later.peak.allowed_kw(FIRST + 24 * day) for day in (29, 30)] == [4, 2.5]
    assert book(later, np.ones(24), first=FIRST + 8) == pytest.approx(0.146 * 1.5)


@pytest.mark.parametrize("peak", [PeakTariff(), FLANDERS, NORWAY])
def test_books_of_some_days_are_strict_json_under_any_tariff(peak):
    controller = replay(recording(curve(household_kw(4))), peak=peak).controller
    text = json.dumps(controller.books.dump(), allow_nan=False)
    for later in (PeakTariff(), FLANDERS):
        books = Books(replace(controller.settings, peak=later))
        books.load(json.loads(text))
        assert books.account.peak.kw == controller.books.account.peak.kw > 0


@pytest.mark.parametrize("peak", [PeakTariff(), FLANDERS, NORWAY])
def test_a_month_may_begin_while_the_charge_is_unknown(peak):
    account = Account(CLOCK, peak)
    account.peak.note_unsteered(Tally(FIRST - 1, import_kwh=1, stored_kwh=np.nan, steered=False))
    assert (account.peak.kw, book(account, np.ones(8))) == (1, pytest.approx(0, abs=1e-9))


def test_a_peak_from_before_the_take_over_is_free_to_use():
    account = Account(CLOCK, FLANDERS)
    account.peak.note_unsteered(Tally(FIRST - 1, import_kwh=4))
    assert book(account, np.ones(8), [1, 1, 4, 0, 0, 0, 1, 1]) == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("policy", ["covering", "adaptive", "cheapest"])
@pytest.mark.parametrize(("peak", "most_kw"), [(FLANDERS, 2.51), (NORWAY, 1.99)])
def test_every_policy_keeps_below_the_level(policy, peak, most_kw):
    home = recording(curve(0.75 * household_kw(5)), SHORT_NIGHT)
    trace = replay(home, policy=policy, peak=peak)
    assert 2 * trace.import_kwh.max() < most_kw
    assert per_day(trace.extra_cost, 4) < 0.3


def test_a_peak_that_pays_is_taken():
    home = recording(curve(household_kw(8)), "00:00=0.02,02:00=0.4")
    trace = replay(home, policy="cheapest", peak=PeakTariff(0.05, 2.5))
    assert 2 * trace.import_kwh[-96:].max() > 3.4  # the day's 7 kWh, in two hours


def test_a_negative_price_is_refused():
    with pytest.raises(InputError, match="peak price"):
        PeakTariff(-1, 2.5)


def test_the_battery_does_not_charge_on_top_of_a_car():
    hours = np.arange(2 * 288) / 12 % 24
    home = recording(curve(0.3 + 11 * ((hours >= 1) & (hours < 4)), 300), "00:00=0.12,07:00=0.15")
    assert 2 * replay(home, peak=FLANDERS).import_kwh.max() < 12.5
