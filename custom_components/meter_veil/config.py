"""Turns the parts of a config entry into the engine's settings and the battery's driver."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

import probatio
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from .const import (
    CONF_BUDGET,
    CONF_CAPACITY_KWH,
    CONF_CHARGE_KW,
    CONF_DELAY_S,
    CONF_DISCHARGE_KW,
    CONF_EFFICIENCY_PERCENT,
    CONF_FUSE_KW,
    CONF_INTERVAL_MINUTES,
    CONF_MASK,
    CONF_MAY_EXPORT,
    CONF_PEAK_FREE_KW,
    CONF_PEAK_PRICE,
    CONF_PER_PHASE,
    CONF_POLICY,
    CONF_RESERVE_PERCENT,
    CONF_RESOLUTION_WH,
    CONF_STALE_AFTER_S,
    CONF_WEAR_COST,
    MAX_BUDGET_PER_DAY,
    Part,
)
from .drivers.driver import Driver
from .drivers.evidence import Measurement
from .drivers.reach import Reach, can_mask, reach_of
from .engine.model.battery import Battery
from .engine.model.clock import MeterClock
from .engine.model.peak import PeakTariff
from .engine.model.settings import Policy, Settings
from .readings.sensors import (
    WORKING_KW,
    InputFaultError,
    InputSensor,
    Role,
    net_load_terms,
    sensors_from,
)
from .readings.wild import likely_most_kw

ANY_BATTERY = Battery(10, 5, 5)  # stands in, for a hand-back, where the real one is unknown
VALID_BUDGET = probatio.All(probatio.Coerce(float), probatio.Range(0, MAX_BUDGET_PER_DAY))


def battery_from(options: Mapping[str, Any]) -> Battery:
    """Return the battery that an entry's options describe."""
    part = options[Part.BATTERY]
    return Battery(
        capacity_kwh=part[CONF_CAPACITY_KWH],
        charge_kw=part[CONF_CHARGE_KW],
        discharge_kw=part[CONF_DISCHARGE_KW],
        round_trip=part[CONF_EFFICIENCY_PERCENT] / 100,
        reserve_kwh=part[CONF_CAPACITY_KWH] * part[CONF_RESERVE_PERCENT] / 100,
        wear_cost_per_kwh=part[CONF_WEAR_COST],
        may_export=part[CONF_MAY_EXPORT],
        fuse_kw=part.get(CONF_FUSE_KW, math.inf),
    )


def settings_from(options: Mapping[str, Any]) -> Settings:
    """Return the controller's settings, on the home's own clock."""
    privacy, prices = options[Part.PRIVACY], options.get(Part.PRICES, {})
    return Settings(
        battery=battery_from(options),
        clock=MeterClock(int(privacy[CONF_INTERVAL_MINUTES]), dt_util.get_default_time_zone()),
        budget_per_day=privacy[CONF_BUDGET],
        policy=Policy(privacy[CONF_POLICY]),
        delay_s=options[Part.BATTERY][CONF_DELAY_S],
        mask=privacy.get(CONF_MASK, False),
        peak=PeakTariff(prices.get(CONF_PEAK_PRICE, 0.0), prices.get(CONF_PEAK_FREE_KW, 0.0)),
        meter_is_per_phase=privacy.get(CONF_PER_PHASE, False),
        resolution_wh=round(privacy.get(CONF_RESOLUTION_WH, 1)),
    )


def driver_for(hass: HomeAssistant, entry: ConfigEntry) -> Driver:
    """Return a new driver of an entry's battery. It can hand back, whatever the entry holds."""
    try:
        battery = battery_from(entry.options)
        sensors = sensors_from(entry.data[Part.SENSORS], battery.capacity_kwh)
        stale_after_s = float(entry.data[Part.SENSORS][CONF_STALE_AFTER_S])
    except KeyError, TypeError, ValueError:
        battery, sensors, stale_after_s = ANY_BATTERY, {}, 0.0
    control = entry.data.get(Part.CONTROL, {})
    measure = partial(_measure, hass, sensors, battery, stale_after_s)
    if entry.options.get(Part.PRIVACY, {}).get(CONF_MASK) and can_mask(control):
        battery = battery.with_trickle()
    return Driver(hass, entry.entry_id, control, battery, measure, entry.title)


def _measure(
    hass: HomeAssistant, sensors: Mapping[Role, InputSensor], battery: Battery, stale_after_s: float
) -> Measurement | None:
    """Read the sensors as they are. A hand-back goes on when the control loop has stopped."""
    readings = {}
    for role, sensor in sensors.items():
        with suppress(InputFaultError):
            reading = sensor.read(hass)
            if role is Role.CHARGE or abs(reading.value) <= likely_most_kw(role, battery):
                readings[role] = reading
    values = {role: reading.value for role, reading in readings.items()}
    terms = {Role.GRID: 1, Role.BATTERY: -1}
    if not values.keys() >= terms.keys():
        terms = net_load_terms(sensors)
    load_kw = None
    if values.keys() >= terms.keys():
        load_kw = sum(sign * values[role] for role, sign in terms.items())
    if Role.BATTERY in readings:
        source, battery_kw = Role.BATTERY, values[Role.BATTERY]
    elif Role.GRID in readings and load_kw is not None:
        source, battery_kw = Role.GRID, values[Role.GRID] - load_kw
    else:
        return None
    heard_s = max(readings[role].reported_s for role in readings.keys() - {Role.CHARGE})
    # Beside a battery that works, some power must have changed by now.
    if dt_util.utcnow().timestamp() - heard_s > stale_after_s and abs(battery_kw) > WORKING_KW:
        return None
    stored_kwh, solar_kw = values.get(Role.CHARGE), values.get(Role.SOLAR)
    return Measurement(
        readings[source].reported_s, battery_kw, load_kw, stored_kwh, solar_kw, heard_s
    )


def settings_for(entry: ConfigEntry, driver: Driver) -> Settings:
    """Return an entry's settings, less what its battery's control cannot do."""
    settings = settings_from(entry.options)
    is_coarse = reach_of(entry.data[Part.CONTROL]) is Reach.COARSE
    battery = replace(settings.battery, charges_from_grid=not is_coarse)
    return replace(settings, battery=battery).with_control(driver.control())
