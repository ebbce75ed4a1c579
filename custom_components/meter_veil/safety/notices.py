"""Repair notices that come when a fault has lasted, and go when it has gone."""

from collections.abc import Mapping
from enum import StrEnum

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN


class Notice(StrEnum):
    """The translation keys of the notices."""

    WRONG_SIGN = "wrong_sign"
    NOT_FOLLOWING = "not_following"
    CONTROL_FAILED = "control_failed"
    INPUT_FAULT = "input_fault"
    NO_PLAN = "no_plan"
    METER_UNREADABLE = "meter_unreadable"
    SECOND_BATTERY = "second_battery"


# Other integrations take a while to start, and most faults pass by themselves.
_PATIENCE_S = {
    Notice.CONTROL_FAILED: 600,
    Notice.INPUT_FAULT: 900,
    Notice.NO_PLAN: 900,
    Notice.METER_UNREADABLE: 900,
}


class Notices:
    """Keeps one entry's notices in step with its faults."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass = hass
        self._entry = entry
        self._since_s: dict[Notice, float] = {}
        self._shown: dict[Notice, str] = {}

    @callback
    def async_update(self, faults: Mapping[Notice, str]) -> None:
        """Take the faults of the moment, each with the entity or the error that it is about."""
        now_s = self._hass.loop.time()
        self._since_s = {notice: self._since_s.get(notice, now_s) for notice in faults}
        for notice in self._shown.keys() - faults.keys():
            self._async_delete(notice)
        for notice, detail in faults.items():
            has_lasted = now_s - self._since_s[notice] >= _PATIENCE_S.get(notice, 0)
            if has_lasted and self._shown.get(notice) != detail:
                self.async_show(notice, detail)

    @callback
    def async_show(self, notice: Notice, detail: str = "") -> None:
        """Show a notice now."""
        self._shown[notice] = detail
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            self._issue_id(notice),
            is_fixable=notice is Notice.WRONG_SIGN,
            data={"entry_id": self._entry.entry_id},
            severity=ir.IssueSeverity.ERROR
            if notice is Notice.WRONG_SIGN
            else ir.IssueSeverity.WARNING,
            translation_key=notice.value,
            translation_placeholders={"name": self._entry.title, "detail": detail},
        )

    @callback
    def async_clear(self) -> None:
        """Take back every notice, also those from before a reload."""
        for notice in Notice:
            self._async_delete(notice)

    @callback
    def _async_delete(self, notice: Notice) -> None:
        self._shown.pop(notice, None)
        ir.async_delete_issue(self._hass, DOMAIN, self._issue_id(notice))

    def _issue_id(self, notice: Notice) -> str:
        return f"{notice}_{self._entry.entry_id}"
