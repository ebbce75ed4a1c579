"""Starts, follows and cancels an entry's trade-off, and keeps its last result."""

import asyncio
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import probatio
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send
from homeassistant.util import dt as dt_util
from homeassistant.util.signal_type import SignalType

from ..const import DOMAIN, LOGGER, Part
from ..engine.controller import Controller
from ..engine.model.clock import DAY_S
from ..engine.model.errors import InputError
from ..engine.simulation.tradeoff import LEAST_DAYS, MOST_DAYS, Study, TooLittleHistoryError
from ..store import DamagedStoreError, EntryStore
from .past import async_read_past
from .process import async_run_study

_PROGRESS_STEP = 0.02
_KIND = "preview"
_SCHEMA = probatio.Schema({"basis": list, "result": dict}, required=True)


class TradeoffRunner:
    """Runs one trade-off at a time."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, controller: Controller) -> None:
        self._hass = hass
        self._entry = entry
        self._controller = controller
        self._store = EntryStore(hass, entry.entry_id, _KIND)
        self._signal = SignalType[()](f"{DOMAIN}_tradeoff_{entry.entry_id}")
        self._task: asyncio.Task[None] | None = None
        self._progress: float | None = None  # None unless a trade-off is running
        self._problem: dict[str, Any] | None = None
        self._result: dict[str, Any] | None = None

    @property
    def state(self) -> dict[str, Any]:
        """The progress, why the last try failed, and the last result."""
        return {"progress": self._progress, "problem": self._problem, "result": self._result}

    async def async_load(self) -> None:
        """Take back the last result, unless it was for another battery, tariff, meter or place."""
        try:
            stored = await self._store.async_read(_SCHEMA)
        except DamagedStoreError as error:  # it can be worked out again
            LOGGER.warning("Cannot read the last trade-off: %s", error)
            return
        if stored and stored["basis"] == self._basis():
            self._result = stored["result"]

    @callback
    def async_listen(self, listener: Callable[[], None]) -> Callable[[], None]:
        """Call a listener whenever the state changes, until the returned function is called."""
        return async_dispatcher_connect(self._hass, self._signal, listener)

    @callback
    def async_start(
        self, days: int = MOST_DAYS, budgets: Sequence[float] | None = None
    ) -> asyncio.Task[None]:
        """Start a trade-off in the background. Unloading the entry cancels it."""
        if self._progress is not None:
            raise ServiceValidationError(
                translation_domain=DOMAIN, translation_key="preview_running"
            )
        self._problem = None
        self._show_progress(0.0)
        self._task = self._entry.async_create_background_task(
            self._hass, self._async_work(days, budgets), "trade-off"
        )
        return self._task

    async def async_run(self, days: int, budgets: Sequence[float] | None) -> dict[str, Any]:
        """Start a trade-off and return its result."""
        await asyncio.wait([task := self.async_start(days, budgets)])
        problem = {"key": "cancelled"} if task.cancelled() else self._problem
        if problem is None and self._result is not None:
            return self._result
        assert problem is not None
        raise HomeAssistantError(
            translation_domain=DOMAIN,
            translation_key=f"preview_{problem['key']}",
            translation_placeholders={name: str(value) for name, value in problem.items()},
        )

    async def async_cancel(self) -> None:
        """End the running trade-off, if there is one. The last result stays."""
        if self._task is not None and self._task.cancel():
            await asyncio.wait([self._task])

    async def _async_work(self, days: int, budgets: Sequence[float] | None) -> None:
        try:
            self._result = await self._async_study(days, budgets)
            await self._store.async_save({"basis": self._basis(), "result": self._result})
        except TooLittleHistoryError as error:
            self._problem = {"key": "short_history", "days": error.days, "needed": LEAST_DAYS}
        except InputError:
            self._problem = {"key": "no_prices"}
        except Exception:  # from the database or the process; control does not depend on it
            LOGGER.exception("The trade-off failed")
            self._problem = {"key": "failed"}
        finally:
            self._show_progress(None)

    async def _async_study(self, days: int, budgets: Sequence[float] | None) -> dict[str, Any]:
        now, controller = dt_util.utcnow(), self._controller
        past = await async_read_past(self._hass, self._entry, controller, now.timestamp())
        settings = replace(controller.settings, delay_s=controller.books.latency.usual_s)
        study = Study.of_last_days(settings, past.recording, days)
        usual = study.usual_budgets()  # which also finds out whether there are prices
        result = await async_run_study(study, sorted({*(budgets or usual)}), self._on_progress)
        guessed_s = past.prices_known_from_s - float(study.recording.net_load_kw.starts_s[0])
        return result | {
            "simulated": True,
            "made": now.isoformat(timespec="seconds"),
            "estimated_price_days": round(max(guessed_s, 0) / DAY_S, 1),
        }

    def _on_progress(self, share: float) -> None:
        if share - (self._progress or 0) >= _PROGRESS_STEP:
            self._show_progress(share)

    def _show_progress(self, share: float | None) -> None:
        self._progress = share
        async_dispatcher_send(self._hass, self._signal)

    def _basis(self) -> list[Any]:
        options, clock = self._entry.options, self._controller.settings.clock
        place = str(clock.zone), self._hass.config.currency
        return [options[Part.BATTERY], options[Part.PRICES], clock.interval_minutes, *place]


async def async_remove_tradeoff(hass: HomeAssistant, entry_id: str) -> None:
    """Delete an entry's stored result."""
    await EntryStore(hass, entry_id, _KIND).async_remove()
