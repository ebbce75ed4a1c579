"""Asks what the meter records, and what hiding from it may cost."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import BooleanSelector
from probatio import Optional, Required

from ..const import (
    CONF_BUDGET,
    CONF_INTERVAL_MINUTES,
    CONF_MASK,
    CONF_PER_PHASE,
    CONF_POLICY,
    CONF_RESOLUTION_WH,
    MAX_BUDGET_PER_DAY,
    Part,
)
from ..drivers.reach import can_mask
from ..engine.model.clock import INTERVALS_MINUTES
from ..engine.model.settings import Policy
from .base import PartsFlow
from .estimates import async_usual_budget, usual_interval_minutes
from .form import Answers, Form
from .selectors import number_field, translated_choice

# Where meters usually count each phase apart. In Denmark, Finland and Portugal only some homes' do.
_PER_PHASE_COUNTRIES = ("CZ", "EE", "LT")


def _form(hass: HomeAssistant, control: Mapping[str, Any]) -> Form:
    currency, is_per_phase = hass.config.currency, hass.config.country in _PER_PHASE_COUNTRIES
    minutes = usual_interval_minutes(hass.config.country)
    intervals = translated_choice(CONF_INTERVAL_MINUTES, INTERVALS_MINUTES)
    policies = translated_choice(CONF_POLICY, Policy)
    return Form(
        Part.PRIVACY.value,
        {
            Required(CONF_BUDGET, default=0.2): number_field(0, MAX_BUDGET_PER_DAY, currency),
            Required(CONF_INTERVAL_MINUTES, default=str(minutes)): intervals,
            Optional(CONF_RESOLUTION_WH): number_field(1, 1000, "Wh"),
            Required(CONF_PER_PHASE, default=is_per_phase): BooleanSelector(),
            Required(CONF_POLICY, default=Policy.COVERING.value): policies,
            **(
                {Required(CONF_MASK, default=False): BooleanSelector()} if can_mask(control) else {}
            ),
        },
    )


class PrivacySteps(PartsFlow):
    """The privacy part."""

    async def async_step_privacy(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Ask for the budget, the meter's ways, the policy and the mask."""
        suggested = user_input or self.known(Part.PRIVACY) or await self.async_privacy_hints()
        take = partial(self.async_accept, Part.PRIVACY)
        return await self.async_ask(self.privacy_form(), user_input, suggested, take)

    def privacy_form(self) -> Form:
        """Return the form of the privacy part."""
        return _form(self.hass, self.known(Part.CONTROL))

    async def async_privacy_hints(self) -> Answers:
        """Return a budget that suits the home's bill."""
        sensors, prices = self.known(Part.SENSORS), self.known(Part.PRICES)
        budget = await async_usual_budget(self.hass, sensors, prices)
        return {CONF_BUDGET: budget} if budget else {}
