"""Reads the net load of the last weeks from the recorder."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Literal

import numpy as np
from homeassistant.components.recorder import history, statistics
from homeassistant.const import UnitOfPower
from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import async_migration_in_progress, get_instance
from homeassistant.util import dt as dt_util
from homeassistant.util.unit_conversion import PowerConverter

from ..engine.forecast.forecaster import HISTORY_DAYS
from ..engine.model.arrays import Floats
from ..engine.model.clock import DAY_S, HOUR_S
from ..engine.model.curve import Curve
from .sensors import InputSensor, Role, net_load_terms, usual_most_kw

_STEP_S = 300
_FEW_VALUES = 50
_PERIODS: tuple[Literal["5minute", "hour"], ...] = ("5minute", "hour")
# A sensor that reports every second has 86,400 states a day, so they are read in pieces.
_STATES_PIECE_S = 6 * HOUR_S


async def async_net_load_history(
    hass: HomeAssistant,
    sensors: Mapping[Role, InputSensor],
    now_s: float,
    less: InputSensor | None = None,
) -> Curve:
    """Return the net load in kW, less what a sensor recorded. Without a recorder it is unknown."""
    if "recorder" not in hass.config.components or async_migration_in_progress(hass):
        return Curve.from_slots([])
    end_s = now_s // _STEP_S * _STEP_S
    edges_s = np.arange(end_s - HISTORY_DAYS * DAY_S, end_s + 1, _STEP_S, dtype=float)
    net_load_kw = np.zeros(len(edges_s) - 1)
    for role, sign in net_load_terms(sensors).items():
        sensor, run = sensors[role], get_instance(hass).async_add_executor_job
        halves = (replace(sensor, entity_id=entity_id) for entity_id in sensor.entity_ids)
        halves_kw = [await run(_means_kw, hass, half, edges_s) for half in halves]
        net_load_kw += sign * sensor.signed(*halves_kw)
    if less is not None:
        less_kw = await get_instance(hass).async_add_executor_job(_means_kw, hass, less, edges_s)
        net_load_kw -= np.maximum(np.minimum(np.nan_to_num(less_kw), net_load_kw), 0)
    return Curve.from_edges(edges_s, net_load_kw)


def _means_kw(hass: HomeAssistant, sensor: InputSensor, edges_s: Floats) -> Floats:
    """Prefer five-minute statistics, which the recorder purges, to hourly ones, which it keeps."""
    fine_kw, hourly_kw = (
        _statistics(hass, sensor, edges_s[0], period).means(edges_s) for period in _PERIODS
    )
    means_kw = np.where(np.isnan(fine_kw), hourly_kw, fine_kw)
    if not np.isnan(means_kw).all():
        return means_kw
    steps = _STATES_PIECE_S // _STEP_S
    pieces_s = (edges_s[first : first + steps + 1] for first in range(0, len(means_kw), steps))
    return np.concatenate([_states(hass, sensor, piece_s).means(piece_s) for piece_s in pieces_s])


def _statistics(
    hass: HomeAssistant, sensor: InputSensor, start_s: float, period: Literal["5minute", "hour"]
) -> Curve:
    rows = statistics.statistics_during_period(
        hass,
        dt_util.utc_from_timestamp(start_s),
        None,
        {sensor.entity_id},
        period,
        {PowerConverter.UNIT_CLASS: UnitOfPower.KILO_WATT},
        {"mean", "min", "max"},
    ).get(sensor.entity_id, [])
    columns = ("start", "end", "mean", "min", "max")
    table = np.array([[row.get(key) for key in columns] for row in rows], float).reshape(-1, 5)
    means_kw = _tamed(sensor, table[:, 2], np.fmax.reduce(np.abs(table[:, 2:]), axis=1))
    return Curve.from_slots(zip(table[:, 0], table[:, 1], means_kw, strict=True))


def _states(hass: HomeAssistant, sensor: InputSensor, edges_s: Floats) -> Curve:
    # The recorder leaves out a state that lies exactly on the start.
    start, end = (
        dt_util.utc_from_timestamp(time_s) for time_s in (edges_s[0] - 0.001, edges_s[-1])
    )
    found = history.state_changes_during_period(hass, start, end, sensor.entity_id)
    states = found.get(sensor.entity_id, [])
    times_s = [*(state.last_updated.timestamp() for state in states), edges_s[-1]]
    values_kw = np.array([sensor.value_of(state) for state in states])
    return Curve.from_edges(np.array(times_s), _tamed(sensor, values_kw, np.abs(values_kw)))


def _tamed(sensor: InputSensor, values_kw: Floats, peaks_kw: Floats) -> Floats:
    """Make unknown each value with a peak far above what this home, or any usual one, reaches."""
    known_kw = peaks_kw[~np.isnan(peaks_kw)]
    own_kw = np.quantile(known_kw, 0.98, method="lower") if len(known_kw) > _FEW_VALUES else 0.0
    return np.where(peaks_kw > max(usual_most_kw(sensor.role), 1.5 * own_kw), np.nan, values_kw)
