"""The config, reconfigure and options flows: which of the shared steps each one takes."""

from itertools import count
from typing import Any, override

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
    OptionsFlowWithReload,
)
from homeassistant.const import CONF_MODE
from homeassistant.core import callback

from . import store
from .const import DATA_PARTS, DOMAIN, NAME, OPTION_PARTS, Mode, Part
from .flow import BatterySteps, ControlSteps, PriceSteps, PrivacySteps, SensorSteps
from .flow.energy_dashboard import async_suggest


class MeterVeilConfigFlow(
    SensorSteps, BatterySteps, ControlSteps, PriceSteps, PrivacySteps, ConfigFlow, domain=DOMAIN
):
    """Sets up a battery, or changes its sensors and its control."""

    VERSION = store.VERSION
    MINOR_VERSION = store.MINOR_VERSION

    @staticmethod
    @callback
    @override
    def async_get_options_flow(config_entry: ConfigEntry) -> MeterVeilOptionsFlow:
        """Return the options flow."""
        return MeterVeilOptionsFlow()

    @override
    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for every part."""
        # The control comes first: without one, the other answers would be wasted.
        self.order = (Part.CONTROL, Part.SENSORS, Part.BATTERY, Part.PRICES, Part.PRIVACY)
        self.dashboard = await async_suggest(self.hass)
        return await self.async_step_control()

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Offer the parts of the wiring."""
        self.entry = self._get_reconfigure_entry()
        self.dashboard = await async_suggest(self.hass)
        parts = [part.value for part in DATA_PARTS]
        return self.async_show_menu(step_id="reconfigure", menu_options=parts)

    @override
    def finish(self) -> ConfigFlowResult:
        """Create or update the entry."""
        data = {part.value: self.known(part) for part in DATA_PARTS}
        # Another flow may have finished since the battery was chosen.
        if self.control_is_taken(data[Part.CONTROL]) or self.charge_is_taken(data[Part.SENSORS]):
            return self.async_abort(reason="already_configured")
        if self.source == SOURCE_RECONFIGURE:
            return self._update(self._get_reconfigure_entry(), data)
        options = {part.value: self.answers[part] for part in OPTION_PARTS}
        return self.async_create_entry(
            title=self._free_title(), data=data, options={**options, CONF_MODE: Mode.PREVIEW.value}
        )

    def _update(self, entry: ConfigEntry, data: dict[str, Any]) -> ConfigFlowResult:
        if (
            data[Part.CONTROL] == entry.data[Part.CONTROL]
            or entry.options[CONF_MODE] != Mode.ACTIVE
        ):
            return self.async_update_reload_and_abort(entry, data=data)
        # Nothing is written to another control until the user says so.
        options = {**entry.options, CONF_MODE: Mode.PREVIEW.value}
        return self.async_update_reload_and_abort(
            entry, data=data, options=options, reason="reconfigured_to_preview"
        )

    def _free_title(self) -> str:
        taken = {entry.title for entry in self._async_current_entries()}
        titles = (f"{NAME} {number}" if number > 1 else NAME for number in count(1))
        return next(title for title in titles if title not in taken)


class MeterVeilOptionsFlow(BatterySteps, PriceSteps, PrivacySteps, OptionsFlowWithReload):
    """Changes one part of the options."""

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Offer the parts."""
        self.entry = self.config_entry
        return self.async_show_menu(step_id="init", menu_options=[p.value for p in OPTION_PARTS])

    @override
    def finish(self) -> ConfigFlowResult:
        """Store the changed part, over whatever the controls have set meanwhile."""
        return self.async_create_entry(data={**self.config_entry.options, **self.answers})
