"""A controller's inputs as JSON-ready data, from which its plan can be solved again elsewhere."""

import math
from collections.abc import Mapping
from typing import Any

from ..bookkeeping.books import Books
from ..controller import Controller
from ..model.errors import InputError
from ..model.settings import dump_settings, load_settings

# What tells nothing of the household's consumption. Whatever is not named here is left out.
_PUBLIC_BOOKS = ("import_prices", "export_prices")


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
