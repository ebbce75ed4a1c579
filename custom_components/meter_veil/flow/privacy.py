"""Asks what the meter records, and what hiding from it may cost."""

from functools import partial

from homeassistant.config_entries import ConfigFlowResult
from probatio import Required

from ..const import CONF_BUDGET, CONF_INTERVAL_MINUTES, CONF_POLICY, MAX_BUDGET_PER_DAY, Part
from ..engine.model.clock import INTERVALS_MINUTES
from ..engine.model.settings import Policy
from .base import PartsFlow
from .form import Answers, Form
from .selectors import number_field, translated_choice


def _form(currency: str) -> Form:
    intervals = translated_choice(CONF_INTERVAL_MINUTES, INTERVALS_MINUTES)
    policies = translated_choice(CONF_POLICY, Policy)
    return Form(
        Part.PRIVACY.value,
        {
            Required(CONF_BUDGET, default=0.2): number_field(0, MAX_BUDGET_PER_DAY, currency),
            Required(CONF_INTERVAL_MINUTES, default="30"): intervals,
            Required(CONF_POLICY, default=Policy.COVERING.value): policies,
        },
    )


class PrivacySteps(PartsFlow):
    """The privacy part."""

    async def async_step_privacy(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Ask for the budget, the meter's interval and the policy."""
        form, take = _form(self.hass.config.currency), partial(self.async_accept, Part.PRIVACY)
        return await self.async_ask(form, user_input, self.known(Part.PRIVACY), take)
