"""A controller's inputs as JSON-ready data, from which its plan can be solved again elsewhere."""

import math
from collections.abc import Mapping
from dataclasses import asdict, fields
from typing import Any
from zoneinfo import ZoneInfo

from ..battery import Battery
from ..bookkeeping.books import Books
from ..clock import MeterClock
from ..controller import Controller
from ..errors import InputError
from ..settings import Policy, Settings

# What tells nothing of the household's consumption. Whatever is not named here is left out.
_PUBLIC_BOOKS = ("import_prices", "export_prices")


def dump_settings(settings: Settings) -> dict[str, Any]:
    """Return settings as JSON-ready data. A limit that is not set is left out."""
    clock = settings.clock
    return {field.name: getattr(settings, field.name) for field in fields(settings)} | {
        "battery": {key: size for key, size in asdict(settings.battery).items() if size < math.inf},
        "clock": {"interval_minutes": clock.interval_minutes, "zone": str(clock.zone)},
        "policy": settings.policy.value,
    }


def load_settings(data: Mapping[str, Any]) -> Settings:
    """Take back what `dump_settings` gave."""
    parts = {
        "battery": Battery(**data["battery"]),
        "clock": MeterClock(data["clock"]["interval_minutes"], ZoneInfo(data["clock"]["zone"])),
        "policy": Policy(data["policy"]),
    }
    return Settings(**{**data, **parts})


def take(controller: Controller, now_s: float, *, with_history: bool) -> dict[str, Any]:
    """Return the settings and the books. Without history, only the prices remain."""
    books = controller.books.dump()
    if not with_history:
        books = Books(controller.settings).dump() | {name: books[name] for name in _PUBLIC_BOOKS}
    return {
        "time_s": now_s,
        "with_history": with_history,
        "settings": dump_settings(controller.settings),
        "books": books,
    }


def solve(snapshot: Mapping[str, Any]) -> Controller:
    """Return a controller that has planned and steered at the moment of a snapshot."""
    settings, now_s = load_settings(snapshot["settings"]), snapshot["time_s"]
    controller = Controller(settings)
    controller.books.load(snapshot["books"])
    if (job := controller.plan_job(now_s)) is None:
        raise InputError("the snapshot holds no prices")
    controller.adopt(job.run())
    battery, now = settings.battery, settings.clock.index(now_s)
    if math.isnan(stored_kwh := controller.books.stored_kwh[now - 1]):
        stored_kwh = battery.reserve_kwh + battery.usable_kwh / 2
    controller.steer(settings.clock.start_s(now), 0.0, stored_kwh, settings.clock.interval_s)
    return controller
