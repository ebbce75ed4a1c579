"""The config, reconfigure and options flows: which of the shared steps each one takes."""

from itertools import count
from typing import Any, override

from homeassistant.config_entries import (
    SOURCE_IMPORT,
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
    OptionsFlowWithReload,
)
from homeassistant.const import CONF_MODE
from homeassistant.core import callback

from . import store
from .const import CARD_PATH, DATA_PARTS, DOMAIN, NAME, OPTION_PARTS, SOURCE_REPAIR, Mode, Part
from .flow import BatterySteps, CheckSteps, PriceSteps, PrivacySteps, SummarySteps
from .flow.energy_dashboard import async_suggest


class MeterVeilConfigFlow(SummarySteps, CheckSteps, ConfigFlow, domain=DOMAIN):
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
        """Ask for every part. The control comes first: without one, the rest would be wasted."""
        self.dashboard = await async_suggest(self.hass)
        return await self.async_begin()

    async def async_step_start_preview(self, _: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Create the entry."""
        if self._is_taken():
            return self.async_abort(reason="already_configured")
        self.enable_controls()
        options = {part.value: self.answers[part] for part in OPTION_PARTS}
        return self.async_create_entry(
            title=self._free_title(),
            data=self._data(),
            options={**options, CONF_MODE: Mode.PREVIEW.value},
        )

    async def async_step_start_check(self, _: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Have a second flow create the entry, since that would end this one before the check."""
        result = await self.hass.config_entries.flow.async_init(
            DOMAIN, context={"source": SOURCE_IMPORT}, data=self.answers
        )
        if "result" not in result:
            return self.async_abort(reason=result["reason"])
        self.entry, self.answers = result["result"], {}
        return await self.async_step_check_and_steer()

    async def async_step_import(self, answers: dict[str, Any]) -> ConfigFlowResult:
        """Create the entry that another flow has asked for."""
        self.answers = answers
        return await self.async_step_start_preview()

    @override
    async def async_on_create_entry(self, result: ConfigFlowResult) -> ConfigFlowResult:
        """Link the last words to the entry's card."""
        result["description_placeholders"] = {"card": f"/{CARD_PATH}/{result['result'].entry_id}"}
        return result

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Offer the parts of the wiring."""
        self.entry = self._get_reconfigure_entry()
        self.dashboard = await async_suggest(self.hass)
        parts = [part.value for part in DATA_PARTS]
        return self.async_show_menu(step_id="reconfigure", menu_options=parts)

    @override
    async def async_finish(self) -> ConfigFlowResult:
        """Sum up a new entry, or update the old one."""
        if self.source != SOURCE_RECONFIGURE:
            return await self.async_step_summary()
        if self._is_taken():
            return self.async_abort(reason="already_configured")
        return self._update(self._get_reconfigure_entry(), self._data())

    def _data(self) -> dict[str, Any]:
        return {part.value: self.known(part) for part in DATA_PARTS}

    def _is_taken(self) -> bool:
        """Tell whether another flow has finished since the battery was chosen."""
        control, sensors = self.known(Part.CONTROL), self.known(Part.SENSORS)
        return self.control_is_taken(control) or self.charge_is_taken(sensors)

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


class MeterVeilOptionsFlow(
    BatterySteps, PriceSteps, PrivacySteps, CheckSteps, OptionsFlowWithReload
):
    """Changes one part of the options, or checks the battery."""

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Offer the parts."""
        self.entry = self.config_entry
        self.dashboard = await async_suggest(self.hass)
        # The frontend starts a flow of its own in place of the one that a repair hands it.
        flows = self.hass.config_entries.options
        handed = flows.async_progress_by_handler(
            self.handler, match_context={"source": SOURCE_REPAIR}
        )
        for flow in handed:
            flows.async_abort(flow["flow_id"])
        if handed or self.source == SOURCE_REPAIR:
            return await self.async_step_check()
        steps = [*(part.value for part in OPTION_PARTS), "check"]
        return self.async_show_menu(step_id="init", menu_options=steps)

    @override
    async def async_finish(self) -> ConfigFlowResult:
        """Store the changed part, over whatever the controls have set meanwhile."""
        return self.async_create_entry(data={**self.config_entry.options, **self.answers})
