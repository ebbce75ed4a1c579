"""Days in the life of the simulated house, judged by its own meter."""

from collections import Counter

import numpy as np
import pytest
from scipy.optimize import linprog

from custom_components.meter_veil.engine.bookkeeping.ledger import Ledger
from custom_components.meter_veil.engine.model.clock import MeterClock

from .common import add_entry, choose, figure, real_books, sensor, status
from .house import INTERVAL_S, family_load_kw

DAYS, BUDGET = 3, 0.5


def price(interval):
    return 0.10 if interval % 48 < 14 else 0.25


def cheapest_bill(house, intervals, first_kwh, last_kwh):
    """Solve for the least bill with hindsight. The variables are charge, then discharge."""
    load_kwh = np.array([house.load_kwh[i] for i in intervals])
    prices, count = np.array([price(i) for i in intervals]), len(intervals)
    running = np.tril(np.ones((count, count)))
    change = np.hstack([running * house.one_way, -running / house.one_way])
    result = linprog(
        np.r_[prices, -prices],
        A_ub=np.vstack([change, -change]),
        b_ub=[10 - first_kwh] * count + [first_kwh - 1] * count,
        A_eq=change[-1:],
        b_eq=[last_kwh - first_kwh],
        bounds=[(0, 2)] * count + [(0, min(kwh, 2)) for kwh in load_kwh],
    )
    return prices @ load_kwh + result.fun


@pytest.mark.parametrize("target", ["grid", "battery"])
async def test_several_days_with_a_restart(hass, house, target):
    house.load_kw, house.target = family_load_kw, target
    entry = await add_entry(hass, control={"target": target})
    first = int(house.now_s // INTERVAL_S)
    stored_kwh, requests_kw = {}, {}
    for interval in range(first, first + DAYS * 48):
        stored_kwh[interval] = house.stored_kwh
        await house.run(840, step_s=120)
        requests_kw[interval] = sensor(hass, "request").state
        if interval == first + 30:
            await hass.config_entries.async_reload(entry.entry_id)
        await house.run(960, step_s=120)
        assert 0.95 <= house.stored_kwh <= 10.05
    last_kwh = house.stored_kwh
    await house.run(1, step_s=1)
    books, settled = real_books(entry), range(first + 48, first + DAYS * 48)

    # Readings: the books hold what the meter recorded, and that is what was requested.
    assert books.ledger.reading(first + 30) is None
    for interval in settled:
        recorded_kwh = books.ledger.reading(interval)[0] * 0.025
        assert recorded_kwh == pytest.approx(house.import_kwh[interval], abs=0.015)
        assert house.export_kwh[interval] < 0.005
    met = [
        abs(house.import_kwh[i] - float(requests_kw[i]) / 2) < 0.0125
        for i in settled
        if requests_kw[i] != "unknown"
    ]
    assert sum(met) > 0.9 * len(settled)
    levels = Counter(round(house.import_kwh[i] / 0.025) for i in settled)
    assert sum(count for _, count in levels.most_common(3)) > 0.85 * len(settled)

    # Bits: the sensor agrees with a ledger of the meter's own readings.
    ledger, known = Ledger(MeterClock()), [i for i in stored_kwh if books.ledger.reading(i)]
    for interval in known:
        ledger.record(interval, house.import_kwh[interval], house.export_kwh[interval])
    bits_per_day = 48 * np.mean([ledger.bits[i] for i in known])
    assert figure(hass, "leakage_7_day_mean") == pytest.approx(bits_per_day, rel=0.05)
    assert bits_per_day < figure(hass, "leakage_without_battery_7_day_mean") / 3

    # Cost: the account agrees with a linear program, and keeps to the budget.
    costed = range(first + 32, settled.stop)
    bill = sum(house.import_kwh[i] * price(i) for i in costed)
    extra = bill - cheapest_bill(house, costed, stored_kwh[costed.start], last_kwh)
    # The charge is reported one step late: up to 120 s × 4 kW at each end, at 0.25 and 0.10 a kWh.
    assert books.account.extra_cost.read(costed).sum() == pytest.approx(extra, abs=0.047)
    # The budget holds over weeks. In these first days the account may run up half a day's debt.
    assert 0 < extra <= BUDGET * (len(costed) / 48 + 0.5)
    assert 0 < figure(hass, "extra_cost_7_day_mean") <= BUDGET
    assert status(hass) in {"hiding", "correction"}


async def test_preview_writes_nothing_and_keeps_its_own_books(hass, house):
    house.load_kw, house.target = family_load_kw, "battery"
    entry = await add_entry(hass, "preview")
    await house.run(23 * 3600, step_s=120)
    assert house.writes == []
    bare_bits = figure(hass, "leakage_without_battery_today")
    for interval, import_kwh in house.import_kwh.items():
        recorded_kwh = real_books(entry).ledger.reading(interval)[0] * 0.025
        assert recorded_kwh == pytest.approx(import_kwh, abs=0.015)
    assert figure(hass, "leakage_today") > 2 * figure(hass, "simulated_leakage_today")
    assert figure(hass, "simulated_leakage_today") < 0.6 * bare_bits
    assert sensor(hass, "extra_cost_today").state == "unknown"
    assert figure(hass, "simulated_extra_cost_today") != 0
    for name in ("status", "simulated_request", "simulated_next_change", "simulated_leakage_today"):
        assert sensor(hass, name).attributes["simulated"] is True
    assert sensor(hass, "leakage_today").attributes["simulated"] is False

    simulated = entry.runtime_data.loop.simulated.controller.books
    await choose(hass, "mode", "active")
    before = simulated.ledger.dump()
    await house.run(3 * 3600, step_s=120)
    assert simulated.ledger.dump() == before
    assert sensor(hass, "simulated_leakage_today").state == "unavailable"
    assert sensor(hass, "extra_cost_today").state != "unknown"
