"""Shows a new entry as it was understood, before anything is saved."""

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.helpers import entity_registry as er

from ..const import CONF_BUDGET, CONF_CAPACITY_KWH, Part
from ..drivers.config import read_config
from .check import async_check_placeholders
from .form import Answers
from .home import HomeSteps
from .powers import in_words, live_values
from .words import async_words

_CHANGEABLE = (Part.SENSORS, Part.BATTERY, Part.PRICES, Part.PRIVACY, Part.CONTROL)


class SummarySteps(HomeSteps):
    """The last look. The flow provides the two ways to start."""

    async def async_step_summary(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Show the live values and the prices, and what the check would write."""
        control, words = self.known(Part.CONTROL), await async_words(self.hass)
        capacity_kwh = self.known(Part.BATTERY)[CONF_CAPACITY_KWH]
        values = live_values(self.hass, self.known(Part.SENSORS), capacity_kwh)
        notes = [self.reach_note]
        if disabled := self._disabled_controls():
            notes.append(words["will_enable"].format(count=len(disabled)))
        prices = self._next[0].curve.values
        return self.async_show_menu(
            step_id="summary",
            menu_options=["start_preview", "start_check", "change"],
            description_placeholders={
                "live": in_words(values, capacity_kwh, words) or "?",
                "prices": " - ".join(
                    dict.fromkeys(f"{p:z.4g}" for p in (min(prices), max(prices)))
                ),
                "budget": f"{self.known(Part.PRIVACY)[CONF_BUDGET]:g}",
                "currency": self.hass.config.currency,
                "notes": "\n\n".join(filter(None, notes)) or " ",
                **await async_check_placeholders(self.hass, control),
            },
        )

    async def async_step_change(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Offer every part. Each leads back to the summary."""
        parts = [part.value for part in _CHANGEABLE]
        return self.async_show_menu(step_id="change", menu_options=[*parts, "summary"])

    def enable_controls(self) -> None:
        """Enable what the battery's control needs. Home Assistant then reloads its integration."""
        for entity_id in self._disabled_controls():
            er.async_get(self.hass).async_update_entity(entity_id, disabled_by=None)

    def _disabled_controls(self) -> list[str]:
        profile, ids = read_config(self.known(Part.CONTROL))
        needed = (ids[name] for name in ids if not profile.roles[name].optional)
        entries = map(er.async_get(self.hass).async_get, needed)
        return [entry.entity_id for entry in entries if entry and entry.disabled]
