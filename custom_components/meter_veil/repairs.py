"""The repair flows: for a hand-back that cannot work, and for a wrong sign."""

from abc import ABC, abstractmethod
from typing import override

import probatio
from homeassistant.components.repairs import FlowType, RepairsFlow, RepairsFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir

from .const import DOMAIN, SOURCE_REPAIR
from .drivers.driver import DRIVERS
from .safety.notices import Notice


class _ConfirmFlow(RepairsFlow, ABC):
    """Shows a notice's text, and acts once the owner confirms it."""

    def __init__(self, entry_id: str) -> None:
        self._entry_id = entry_id

    async def async_step_init(self, user_input: dict[str, str] | None = None) -> RepairsFlowResult:
        """Start with the question."""
        return await self.async_step_confirm()

    async def async_step_confirm(
        self, user_input: dict[str, str] | None = None
    ) -> RepairsFlowResult:
        """Ask, or act on the answer."""
        if user_input is not None:
            return await self._async_confirmed()
        issue = ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id)
        return self.async_show_form(
            step_id="confirm",
            data_schema=probatio.Schema({}),
            description_placeholders=issue.translation_placeholders if issue else None,
        )

    @abstractmethod
    async def _async_confirmed(self) -> RepairsFlowResult: ...


class GiveUpHandbackFlow(_ConfirmFlow):
    """The owner says that they have reset the battery, and Meter Veil stops trying."""

    @override
    async def _async_confirmed(self) -> RepairsFlowResult:
        if driver := self.hass.data.get(DRIVERS, {}).get(self._entry_id):
            await driver.async_forget()
        return self.async_create_entry(data={})


class WrongSignFlow(_ConfirmFlow):
    """Explains a wrong sign, and leads on to the check, which finds and mends it."""

    @override
    async def _async_confirmed(self) -> RepairsFlowResult:
        """Open the options at the check. An abort leaves the notice until the sign is right."""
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
