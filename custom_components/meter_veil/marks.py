"""Fires an event when today's leakage or extra cost passes its mark."""

from datetime import datetime
from enum import StrEnum
from typing import Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_CONFIG_ENTRY_ID, ATTR_NAME
from homeassistant.core import HomeAssistant, callback

from .const import DOMAIN, Mode
from .control.report import Report

EVENT_MARK_PASSED: Final = f"{DOMAIN}_mark_passed"


class Mark(StrEnum):
    """A total that can be given a mark."""

    LEAKAGE = "leakage"  # set in bits
    COST = "cost"  # set in percent of the daily budget, so that it follows the budget


class Marks:
    """Watches the real figures or, in Preview, the simulated ones."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass = hass
        self._entry = entry
        # Unspent budget carries over, so a day may well cost somewhat more than its own.
        self.levels = {Mark.LEAKAGE: 50.0, Mark.COST: 200.0}
        self._day: tuple[datetime, bool] | None = None
        self._last: dict[Mark, float] = {}
        self._told: set[Mark] = set()

    @callback
    def async_watch(self, report: Report, budget_per_day: float) -> None:
        """Tell of each mark that was crossed since the last report, once a day at most."""
        figures, simulated = report.simulated or report.real, report.simulated is not None
        if (day := (report.midnight, simulated)) != self._day:
            # After a start or a change of mode, totals that are already high have not just passed.
            is_next_day = self._day is not None and self._day[1] == simulated
            self._last = dict.fromkeys(Mark, 0.0) if is_next_day else {}
            self._day, self._told = day, set()
        is_off = report.situation.mode is Mode.OFF
        cost_limit = self.levels[Mark.COST] / 100 * budget_per_day
        for mark, value, limit in (
            (Mark.LEAKAGE, figures.bits_today, self.levels[Mark.LEAKAGE]),
            (Mark.COST, figures.extra_cost_today, cost_limit),
        ):
            # A total that is still unknown has not passed anything.
            before, self._last[mark] = self._last.get(mark), 0.0 if value is None else value
            if value is None or before is None or is_off or mark in self._told:
                continue
            if before <= limit < value:
                self._told.add(mark)
                self._async_fire(mark, value, limit, simulated)

    @callback
    def _async_fire(self, mark: Mark, value: float, limit: float, simulated: bool) -> None:
        self._hass.bus.async_fire(
            EVENT_MARK_PASSED,
            {
                ATTR_CONFIG_ENTRY_ID: self._entry.entry_id,
                ATTR_NAME: self._entry.title,
                "mark": mark.value,
                "value": round(value, 3),
                "limit": round(limit, 3),
                "unit": "bit" if mark is Mark.LEAKAGE else self._hass.config.currency,
                "simulated": simulated,
            },
        )
