"""Lets Meter Veil's real controller drive the simulated house through its past weeks."""

import json
from dataclasses import dataclass
from datetime import tzinfo
from pathlib import Path
from typing import Any, Self

import numpy as np

from custom_components.meter_veil import store
from custom_components.meter_veil.engine.controller import Controller
from custom_components.meter_veil.engine.model.battery import Battery
from custom_components.meter_veil.engine.model.clock import DAY_S, HOUR_S, MeterClock
from custom_components.meter_veil.engine.model.curve import Curve
from custom_components.meter_veil.engine.model.settings import Policy, Settings
from custom_components.meter_veil.engine.model.signals import Flow, Outlook
from custom_components.meter_veil.engine.observer.watch import Watch

from .client import Client
from .folder import write_store
from .house.const import COMMANDS_FILE_NAME
from .house.history import SAMPLE_S
from .house.model import CAPACITY_KWH, INVERTER_W, ROUND_TRIP, House, Readings
from .house.price import price_at
from .house.profile import Profile
from .veil import ANSWERS

_INTERVAL_MINUTES = 15
_RESERVE_PERCENT = 10
_POLICY = Policy.COVERING

# What `create_entry` must change in its answers, for the entry to go on where the past ends.
PAST_ANSWERS: dict[str, dict[str, Any]] = {
    "battery": {"reserve_percent": _RESERVE_PERCENT},
    "privacy": {"interval_minutes": str(_INTERVAL_MINUTES), "policy": _POLICY.value},
}


@dataclass(frozen=True)
class Past:
    """What the controller commanded, minute by minute, and the books that it kept."""

    start_s: float
    setpoints_w: list[int]
    books: dict[str, Any]

    @classmethod
    def live(
        cls,
        profile: Profile,
        zone: tzinfo,
        days: int,
        end_s: float,
        interval_minutes: int = _INTERVAL_MINUTES,
    ) -> Self:
        """Run the house and the controller together, up to a moment."""
        start_s = end_s // HOUR_S * HOUR_S - days * DAY_S
        house = House(profile, zone, Readings(start_s))
        controller = _controller(MeterClock(interval_minutes, zone))
        settings = controller.settings
        watch = Watch(settings.clock, settings.battery, controller.books.sightings, adds_lag=True)
        now, setpoints_w = house.readings, []
        while (now_s := now.time_s) + SAMPLE_S <= end_s:
            if now_s % HOUR_S == 0:
                controller.update_outlook(now_s, _outlook(controller.settings.clock, now_s))
            if controller.plan_is_due(now_s) and (job := controller.plan_job(now_s)):
                controller.adopt(job.run())
            load_w, solar_w = profile.at(now_s, zone)
            setpoint = controller.steer(now_s, (load_w - solar_w) / 1000, now.stored_kwh, SAMPLE_S)
            setpoints_w.append(round(setpoint.grid_kw * 1000) if setpoint else 0)
            now.setpoint_w = setpoints_w[-1]
            controller.record(flow := _run_one_sample(house))
            watch.add(flow)
        return cls(start_s, setpoints_w, controller.books.dump())

    def leave_for_house(self, folder: Path) -> None:
        """Have the house live the same past, so that its history agrees with the books."""
        commands = {"start_s": self.start_s, "setpoints_w": self.setpoints_w}
        (folder / COMMANDS_FILE_NAME).write_text(json.dumps(commands))

    async def hand_to_entry(self, client: Client, folder: Path, entry_id: str) -> None:
        """Put the books in the place of an entry's own."""
        await client.command("config_entries/disable", entry_id=entry_id, disabled_by="user")
        version = store.VERSION, store.MINOR_VERSION
        newest = {"books": self.books, "serial": 10**6}  # so that it wins over the spare copy
        write_store(folder, f"meter_veil.{entry_id}.real", version, newest)
        await client.command("config_entries/disable", entry_id=entry_id, disabled_by=None)


def _controller(clock: MeterClock) -> Controller:
    power_kw, reserve_kwh = INVERTER_W / 1000, CAPACITY_KWH * _RESERVE_PERCENT / 100
    battery = Battery(CAPACITY_KWH, power_kw, power_kw, ROUND_TRIP, reserve_kwh)
    return Controller(Settings(battery, clock, ANSWERS["privacy"]["budget_per_day"], _POLICY))


def _outlook(clock: MeterClock, now_s: float) -> Outlook:
    """Return today's and tomorrow's prices, as the supplier's sensor lists them."""
    now = clock.index(now_s)
    edges_s = clock.edges_s(range(now, clock.day_of(clock.day_of(now).stop).stop))
    prices = np.array([price_at(start_s, clock.zone) for start_s in edges_s[:-1].tolist()])
    export_prices = np.full_like(prices, float(ANSWERS["prices"]["export_tariff"]))
    return Outlook(Curve.from_edges(edges_s, prices), Curve.from_edges(edges_s, export_prices))


def _run_one_sample(house: House) -> Flow:
    now = house.readings
    start_s = now.time_s

    def counters_kwh() -> tuple[float, float]:
        return now.import_kwh - now.export_kwh, now.charged_kwh - now.discharged_kwh

    before = counters_kwh()
    house.run_until(start_s + SAMPLE_S)
    grid_kw, battery_kw = (
        (kwh - earlier) * HOUR_S / SAMPLE_S
        for kwh, earlier in zip(counters_kwh(), before, strict=True)
    )
    return Flow(start_s, now.time_s, grid_kw, grid_kw - battery_kw, now.stored_kwh)
