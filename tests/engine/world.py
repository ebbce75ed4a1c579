"""Invented homes, and a way to run the controller on them."""

from dataclasses import fields
from datetime import UTC, datetime
from types import SimpleNamespace

import numpy as np

from meter_veil.engine.controller import Controller
from meter_veil.engine.model.battery import Battery
from meter_veil.engine.model.clock import MeterClock
from meter_veil.engine.model.curve import Curve
from meter_veil.engine.model.settings import Policy, Settings
from meter_veil.engine.model.tariff import Tariff
from meter_veil.engine.simulation.link import inverter_for
from meter_veil.engine.simulation.replay import Recording, Replay, TraceRow

START_S = datetime(2026, 3, 2, tzinfo=UTC).timestamp()  # a Monday
DAY_S = 86400
BATTERY = Battery(capacity_kwh=10, charge_kw=5, discharge_kw=5)
NIGHT_TARIFF = "00:00=0.08,07:00=0.2"


def curve(values, step_s=1800, start_s=START_S):
    values = np.asarray(values, dtype=float)
    return Curve.from_edges(start_s + step_s * np.arange(len(values) + 1.0), values)


def household_kw(days, step_s=1800, seed=0):
    """A base load, mornings and evenings, and appliances at random while people are awake."""
    random = np.random.default_rng(seed)
    hours = np.arange(days * DAY_S // step_s) * step_s / 3600 % 24
    awake = (hours > 7) & (hours < 23)
    appliances = random.uniform(0.5, 2.5, len(hours)) * (random.random(len(hours)) < 0.1 * awake)
    return random.uniform(0.1, 0.2, len(hours)) + 0.3 * (np.abs(hours - 19) < 2) + appliances


def solar_kw(days, step_s=1800, seed=0):
    hours = np.arange(days * DAY_S // step_s) * step_s / 3600
    peaks_kw = np.random.default_rng(seed).uniform(1.5, 4, days)[(hours // 24).astype(int)]
    return peaks_kw * np.maximum(np.cos((hours % 24 - 12) * np.pi / 12), 0) ** 2


def recording(load, tariff=NIGHT_TARIFF, export="0", zone=UTC):
    span_s = load.starts_s[0], load.ends_s[-1] + 2 * DAY_S
    return Recording(load, *(Tariff.parse(text).curve(*span_s, zone) for text in (tariff, export)))


def settings(policy="covering", budget=0.3, battery=BATTERY, minutes=30, zone=UTC, **others):
    return Settings(battery, MeterClock(minutes, zone), budget, Policy(policy), **others)


def replay(home, flaws=None, control=None, **choices):
    """Return the trace as one array for each column, and the controller."""
    chosen = settings(**{"delay_s": flaws.delay_s if flaws else 0, **choices})
    controller = Controller(chosen.with_control(control) if control else chosen)
    inverter = inverter_for(controller.settings, chosen.battery.capacity_kwh / 2, flaws)
    rows = list(Replay(controller, home, inverter))
    columns = {f.name: np.array([getattr(row, f.name) for row in rows]) for f in fields(TraceRow)}
    return SimpleNamespace(controller=controller, **columns)


def per_day(values, last_days=7, minutes=30):
    return values[-last_days * 1440 // minutes :].sum() / last_days
