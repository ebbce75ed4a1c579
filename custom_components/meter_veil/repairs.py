"""The repair flows: for a hand-back that cannot work, and for a wrong sign."""

import probatio
from homeassistant.components.repairs import FlowType, RepairsFlow, RepairsFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir

from .const import DOMAIN, SOURCE_REPAIR
from .drivers.driver import DRIVERS
from .safety.notices import Notice


class GiveUpHandbackFlow(RepairsFlow):
    """The owner says that they have reset the battery, and Meter Veil stops trying."""

    def __init__(self, entry_id: str) -> None:
        self._entry_id = entry_id

    async def async_step_init(self, user_input: dict[str, str] | None = None) -> RepairsFlowResult:
        """Start with the question."""
        return await self.async_step_confirm()

    async def async_step_confirm(
        self, user_input: dict[str, str] | None = None
    ) -> RepairsFlowResult:
        """Show the owner's settings, and close the record once they confirm."""
        if user_input is None:
            issue = ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id)
            return self.async_show_form(
                step_id="confirm",
                data_schema=probatio.Schema({}),
                description_placeholders=issue.translation_placeholders if issue else None,
            )
        if driver := self.hass.data.get(DRIVERS, {}).get(self._entry_id):
            await driver.async_forget()
        return self.async_create_entry(data={})


class WrongSignFlow(RepairsFlow):
    """Explains a wrong sign, and leads on to the check, which finds and mends it."""

    def __init__(self, entry_id: str) -> None:
        self._entry_id = entry_id

    async def async_step_init(self, user_input: dict[str, str] | None = None) -> RepairsFlowResult:
        """Start with the explanation."""
        return await self.async_step_confirm()

    async def async_step_confirm(
        self, user_input: dict[str, str] | None = None
    ) -> RepairsFlowResult:
        """Open the options at the check. An abort leaves the notice until the sign is right."""
        if user_input is None:
            return self.async_show_form(step_id="confirm", data_schema=probatio.Schema({}))
        options = self.hass.config_entries.options
        step = await options.async_init(self._entry_id, context={"source": SOURCE_REPAIR})
        return self.async_abort(reason="check", next_flow=(FlowType.OPTIONS_FLOW, step["flow_id"]))


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, str]
) -> RepairsFlow:
    """Return the flow of a notice that can be fixed."""
    if issue_id.startswith(Notice.WRONG_SIGN):
        return WrongSignFlow(data["entry_id"])
    return GiveUpHandbackFlow(data["entry_id"])
