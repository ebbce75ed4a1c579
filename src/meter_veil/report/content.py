"""What the report shows: the replay's days, its means, and the trade-off."""

import math
from collections.abc import Sequence
from datetime import datetime, tzinfo
from typing import Any
from zoneinfo import ZoneInfo

import numpy as np
from tqdm import tqdm

from ..engine.model.bins import BIN_KWH
from ..engine.model.errors import InputError
from ..engine.model.settings import Settings
from ..engine.observer.activity import LEAST_DAYS as SETTLED_DAYS
from ..engine.paper.daily import daily_bounds
from ..engine.reporting.views import findings_view, replayed_days
from ..engine.simulation.inverter import Imperfections
from ..engine.simulation.observed import Observation
from ..engine.simulation.replay import TraceRow
from ..engine.simulation.summary import SETTLING_DAYS, Summary
from ..engine.simulation.tradeoff import LEAST_DAYS, Study, TooLittleHistoryError
from ..scenario import Scenario


def report_data(
    name: str,
    case: Scenario,
    rows: Sequence[TraceRow],
    flaws: Imperfections | None,
    seen: Observation | None = None,
) -> dict[str, Any]:
    """Return all that the page draws. The trade-off takes ten more replays of the last weeks."""
    settings, clock = case.settings, case.settings.clock
    settled = Summary.once_settled(rows, clock)
    summary = settled if settled.days >= 1 else Summary.of(rows, clock)
    known = sum(not math.isnan(row.bits) for row in rows)
    return {
        "name": name,
        "description": list(case.home.description),
        "policy": settings.policy.value,
        "capacity_kwh": settings.battery.capacity_kwh,
        "power_kw": settings.battery.charge_kw,
        "learning_days": SETTLING_DAYS if summary is settled else 0,
        "is_coarse": bool(case.home.step_s > clock.interval_s),
        "headline": {
            "simulated": True,
            "observer": seen and _observer(seen),
            "settled": known >= SETTLED_DAYS * clock.per_day,
            "days": round(summary.days - summary.unknown_intervals / clock.per_day, 1),
            "bits": summary.bits_per_day,
            "bare_bits": summary.bare_bits_per_day,
            "extra_cost": summary.extra_cost_per_day,
            "budget_per_day": settings.budget_per_day,
            "bound_bits_per_day": _bound_bits_per_day(settings, rows),
        },
        "days": [
            day | {"zone": _zone_name(clock.zone, day["start_s"])}
            for day in replayed_days(rows, settings)
        ],
        "preview": _preview(case, flaws),
    }


def _observer(seen: Observation) -> dict[str, Any]:
    """Lead with an inverter that lags: an ideal one leaves no traces, and would flatter."""
    view = findings_view(seen.lagging or seen.traced, "simulation", is_live=False)
    return view | {"ideal_activity": seen.lagging and seen.traced.meter.activity}


def _zone_name(zone: tzinfo, time_s: float) -> str:
    """Return a name that a browser knows: Europe/London, or +01:00."""
    return zone.key if isinstance(zone, ZoneInfo) else f"{datetime.fromtimestamp(time_s, zone):%:z}"


def _bound_bits_per_day(settings: Settings, rows: Sequence[TraceRow]) -> float | None:
    """Return the paper's bound at the prices of the last whole day, if they are known."""
    battery, clock = settings.battery, settings.clock
    first = clock.index(rows[0].start_s)
    day = clock.day_of(clock.day_of(first + len(rows)).start - 1)
    if day.start < first:
        return None
    prices = np.array([rows[index - first].import_price for index in day])
    if np.isnan(prices).any():
        return None
    bounds = daily_bounds(
        capacity_kwh=battery.usable_kwh,
        power_kw=min(battery.charge_kw, battery.discharge_kw),
        interval_minutes=clock.interval_minutes,
        unit_kwh=BIN_KWH,
        prices_per_kwh=prices,
        budget=settings.budget_per_day,
    )
    return bounds.upper_bits_per_step * bounds.steps


def _preview(case: Scenario, flaws: Imperfections | None) -> dict[str, Any]:
    state: dict[str, Any] = {"progress": None, "problem": None, "result": None}
    try:
        study = Study.of_last_days(case.settings, case.recording, flaws=flaws)
        layout = "|{bar}| trade-off, {remaining} left"
        with tqdm(total=1.0, bar_format=layout, leave=False, disable=None) as bar:

            def show(share: float) -> None:
                bar.update(share - bar.n)

            state["result"] = study.run(study.usual_budgets(), show)
    except TooLittleHistoryError as error:
        state["problem"] = {"key": "short_history", "days": error.days, "needed": LEAST_DAYS}
    except InputError:
        state["problem"] = {"key": "no_prices"}
    return state
