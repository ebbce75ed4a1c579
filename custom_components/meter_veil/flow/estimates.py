"""Starting values that follow from the home's country, prices and history."""

import asyncio
from collections.abc import Mapping
from contextlib import suppress
from datetime import timedelta
from typing import Any

import numpy as np
from homeassistant.components.recorder.statistics import statistics_during_period
from homeassistant.const import UnitOfPower
from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util
from homeassistant.util.unit_conversion import PowerConverter

from ..const import CONF_CHARGE_KW, CONF_DISCHARGE_KW, MAX_BUDGET_PER_DAY
from ..engine.model.clock import DAY_S
from ..outlook.errors import SourceError
from ..readings.history import async_net_load_history
from ..readings.sensors import Role, sensors_from
from .next_prices import async_next_prices
from .powers import LARGEST_CAPACITY_KWH

# Where meters differ, the shorter one: what is flat in each quarter is flat in the hour too.
_COUNTRIES_BY_MINUTES = {
    5: "AU",
    15: "AT BE CH CZ DE DK EE FI IT LT NL PT SE US",
    60: "ES NO",
}
_USUAL_MINUTES = 30
_BUDGET_SHARE = 0.1  # of the day's bill; about what the battery's losses cost on a flat price
_USUAL_KWH_A_DAY = 10.0
_HISTORY_PATIENCE_S = 10
_LEAST_HOURS = 7 * 24  # a battery seldom shows its limits sooner
_LEAST_LIMIT_KW = 0.5


def usual_interval_minutes(country: str | None) -> int:
    """Return how often a country's smart meters record."""
    fitting = (m for m, names in _COUNTRIES_BY_MINUTES.items() if country in names.split())
    return next(fitting, _USUAL_MINUTES)


async def async_usual_budget(
    hass: HomeAssistant, sensors: Mapping[str, Any], prices: Mapping[str, Any]
) -> float | None:
    """Return a share of the day's bill, to two digits, or None if there are no prices."""
    try:
        curve = (await async_next_prices(hass, prices, "import", dt_util.utcnow())).curve
    except SourceError:
        return None
    now_s = dt_util.utcnow().timestamp()
    price = float(np.nanmean(np.abs(curve.means(np.linspace(now_s, now_s + DAY_S, 97)))))
    budget = _BUDGET_SHARE * price * await _async_kwh_a_day(hass, sensors, now_s)
    return min(round(float(f"{budget:.2g}"), 2), MAX_BUDGET_PER_DAY) if budget >= 0.01 else None


async def _async_kwh_a_day(hass: HomeAssistant, sensors: Mapping[str, Any], now_s: float) -> float:
    """Return what the home would buy without its battery."""
    with suppress(TimeoutError):
        async with asyncio.timeout(_HISTORY_PATIENCE_S):
            inputs = sensors_from(sensors, LARGEST_CAPACITY_KWH)
            history = await async_net_load_history(hass, inputs, now_s)
        hours_kw = history.means(now_s + 3600 * np.arange(-28 * 24, 1.0))
        if len(known_kw := hours_kw[~np.isnan(hours_kw)]) >= 24:
            # A sunny month says little of the winter.
            return max(24 * float(np.maximum(known_kw, 0).mean()), _USUAL_KWH_A_DAY / 2)
    return _USUAL_KWH_A_DAY


async def async_limits_seen(hass: HomeAssistant, sensors: Mapping[str, Any]) -> dict[str, float]:
    """Return the highest powers that the battery has reached in the last month."""
    battery = sensors_from(sensors, LARGEST_CAPACITY_KWH).get(Role.BATTERY)
    if battery is None or "recorder" not in hass.config.components:
        return {}
    rows = await get_instance(hass).async_add_executor_job(
        statistics_during_period,
        hass,
        dt_util.utcnow() - timedelta(days=30),
        None,
        set(battery.entity_ids),
        "hour",
        {PowerConverter.UNIT_CLASS: UnitOfPower.KILO_WATT},
        {"min", "max"},
    )
    powers_kw = []
    for entity_id in battery.entity_ids:
        peaks_kw = np.array([(r.get("min"), r.get("max")) for r in rows.get(entity_id, ())], float)
        if len(peaks_kw) < _LEAST_HOURS:
            return {}
        is_other = entity_id == battery.other_id
        powers_kw.append(battery.sign * (-np.abs(peaks_kw) if is_other else peaks_kw))
    # The very highest may be a register's error code.
    low_kw, high_kw = np.nanquantile(np.concatenate(powers_kw), (0.002, 0.998), method="nearest")
    seen = {CONF_CHARGE_KW: float(high_kw), CONF_DISCHARGE_KW: -float(low_kw)}
    return {key: round(kw, 1) for key, kw in seen.items() if kw >= _LEAST_LIMIT_KW}
