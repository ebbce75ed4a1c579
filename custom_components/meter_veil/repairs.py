"""The repair flow for a hand-back that cannot work, as when the battery's integration is gone."""

import probatio
from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir

from .const import DOMAIN
from .drivers.driver import DRIVERS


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


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, str]
) -> RepairsFlow:
    """Return the flow of the one notice that can be fixed."""
    return GiveUpHandbackFlow(data["entry_id"])
