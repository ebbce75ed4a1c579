"""A home, a battery and a tariff, as the command line gives them."""

import math
from argparse import ArgumentParser, Namespace
from dataclasses import dataclass, replace
from datetime import date
from typing import Self

import numpy as np

from . import homes
from .engine.controller import Controller
from .engine.model.arrays import Floats
from .engine.model.battery import Battery
from .engine.model.clock import INTERVALS_MINUTES, MeterClock
from .engine.model.control import STORED, VOLATILE, Control, ControlKind
from .engine.model.curve import Curve, total
from .engine.model.errors import InputError, require
from .engine.model.peak import PeakTariff
from .engine.model.settings import Policy, Settings
from .engine.model.tariff import Tariff
from .engine.simulation.inverter import Imperfections
from .engine.simulation.link import inverter_for
from .engine.simulation.replay import Recording, Replay

# The controller is told prices up to the end of the day after the file's last.
_PRICES_BEYOND_S = 2 * 86400
_DELAY_S = 2.0


def dates(text: str) -> set[date]:
    """Read dates with commas between them."""
    return {date.fromisoformat(part.strip()) for part in text.split(",")}


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the flags that describe a scenario."""
    homes.add_arguments(parser)
    add = parser.add_argument_group("battery").add_argument
    add("--capacity-kwh", type=float, required=True)
    add("--power-kw", type=float, required=True, help="the inverter's limit")
    add("--discharge-kw", type=float, help="if it differs from --power-kw")
    add("--efficiency", type=float, default=0.9, help="of the round trip (default: 0.9)")
    add("--reserve-kwh", type=float, default=0.0, help="never used (default: 0)")
    add("--fuse-kw", type=float, default=math.inf, help="the most to import (default: no limit)")
    add("--wear-cost", type=float, default=0.0, help="for each kWh discharged (default: 0)")
    add("--battery-export", action="store_true", help="let the battery feed the grid")
    add = parser.add_argument_group("control").add_argument
    kinds = [kind.value for kind in ControlKind]
    add("--control", choices=kinds, help="simulate this control (default: an ideal inverter)")
    add("--writes-per-day", type=int, help="its allowance (default: writes do not wear)")
    add(
        "--delay-seconds", type=float, help="of a write (default: 2, or 10 on a realistic inverter)"
    )
    add("--poll-seconds", type=float, help="of its sensors (default: twice the delay, at least 10)")
    add = parser.add_argument_group("privacy and money").add_argument
    add("--policy", choices=[policy.value for policy in Policy], default=Policy.COVERING.value)
    add("--budget", type=float, default=0.2, help="money a day above the cheapest (default: 0.2)")
    add("--mask", action="store_true", help="cover small traces; it exports a trickle")
    add("--interval-minutes", type=int, choices=INTERVALS_MINUTES, default=30, help="the meter's")
    add("--resolution-wh", type=int, default=1, help="the step of its readings (default: 1)")
    add("--tariff", help='in place of the price column: 00:00=0.07,07:00=0.15 or "0.2; sat 0.1"')
    add("--export-tariff", help="the same for export (default: the file's column, or 0)")
    add("--peak-price", type=float, default=0.0, help="a day, for each kW of the month's peak")
    add("--peak-free-kw", type=float, default=0.0, help="costs nothing; without a price, a limit")
    add("--network-fee", help="added to the import price; written like a tariff")
    add("--holidays", type=dates, default=(), help="for the tariffs: 2026-12-25,2027-01-01")


@dataclass(frozen=True)
class Scenario:
    """All that a replay needs."""

    home: homes.Home
    recording: Recording
    settings: Settings
    poll_s: float | None = None

    @classmethod
    def from_options(cls, options: Namespace) -> Self:
        """Check the flags and read the home's file."""
        battery = Battery(
            capacity_kwh=options.capacity_kwh,
            charge_kw=options.power_kw,
            discharge_kw=options.power_kw if options.discharge_kw is None else options.discharge_kw,
            round_trip=options.efficiency,
            reserve_kwh=options.reserve_kwh,
            wear_cost_per_kwh=options.wear_cost,
            may_export=options.battery_export,
            fuse_kw=options.fuse_kw,
        )
        home = homes.read_home(options)
        clock = MeterClock(options.interval_minutes, home.zone)
        mask = getattr(options, "mask", False)
        settings = Settings(battery, clock, options.budget, Policy(options.policy), mask=mask)
        recording = _recording(home, options)
        peak = PeakTariff(getattr(options, "peak_price", 0), getattr(options, "peak_free_kw", 0))
        settings = replace(settings, resolution_wh=getattr(options, "resolution_wh", 1), peak=peak)
        poll_s = getattr(options, "poll_seconds", None)
        return cls(home, recording, _with_control(settings, options), poll_s)

    @property
    def first_stored_kwh(self) -> float:
        """The battery starts half full."""
        battery = self.settings.battery
        return battery.reserve_kwh + battery.usable_kwh / 2

    def retuned(self, policy: Policy, budget_per_day: float) -> Self:
        """Return the same scenario under another policy and budget."""
        settings = replace(self.settings, policy=policy, budget_per_day=budget_per_day)
        return replace(self, settings=settings)

    def replay(self, flaws: Imperfections | None = None) -> Replay:
        """Set up a replay, on the scenario's control unless an inverter's flaws are given."""
        settings = replace(self.settings, delay_s=flaws.delay_s) if flaws else self.settings
        inverter = inverter_for(settings, self.first_stored_kwh, flaws, self.poll_s)
        return Replay(Controller(settings), self.recording, inverter)


def _with_control(settings: Settings, options: Namespace) -> Settings:
    kind, writes, delay_s, poll_s = (
        getattr(options, name, None)
        for name in ("control", "writes_per_day", "delay_seconds", "poll_seconds")
    )
    if kind is None:
        require(writes is None, "--writes-per-day needs --control")
        require(poll_s is None, "--poll-seconds needs --control")
        return settings
    require(poll_s is None or 1 <= poll_s <= 600, "--poll-seconds must be from 1 to 600")
    require(writes is None or writes > 0, "--writes-per-day must be at least 1")
    wear = VOLATILE if writes is None else replace(STORED, daily_writes=writes)
    settings = replace(settings, delay_s=_DELAY_S if delay_s is None else delay_s)
    control = Control(ControlKind(kind), wear)
    require(
        control.can_mask or not settings.mask,
        "--mask needs a grid target whose writes do not wear: --control grid, no --writes-per-day",
    )
    return settings.with_control(control)


def _recording(home: homes.Home, options: Namespace) -> Recording:
    edges_s = home.start_s + home.step_s * np.arange(len(home.load_kw) + 1, dtype=float)
    fee, holidays = getattr(options, "network_fee", None), getattr(options, "holidays", ())

    def prices(text: str | None, column: Floats | None) -> Curve:
        if text is not None:
            end_s = edges_s[-1] + _PRICES_BEYOND_S
            return Tariff.parse(text).curve(edges_s[0], end_s, home.zone, holidays)
        if column is None or np.isnan(column).all():
            raise InputError("the file has no prices: give --tariff, such as --tariff 0.25")
        return Curve.from_edges(edges_s, column)

    export_tariff = options.export_tariff
    if export_tariff is None and (home.export_price is None or np.isnan(home.export_price).all()):
        export_tariff = "0"
    net_load_kw = Curve.from_edges(edges_s, home.load_kw - home.solar_kw)
    require(len(net_load_kw.values) > 0, "the file has no time at which the load is known")
    import_price = prices(options.tariff, home.import_price)
    if fee:
        import_price = total([import_price, prices(fee, None)])
    return Recording(net_load_kw, import_price, prices(export_tariff, home.export_price))
