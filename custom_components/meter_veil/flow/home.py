"""The short way for a battery of a known brand: one form in place of five."""

from collections.abc import Mapping
from typing import Any, override

from homeassistant.config_entries import ConfigFlowResult

from ..const import (
    CONF_BUDGET,
    CONF_CAPACITY_KWH,
    CONF_CHARGE_KW,
    CONF_DISCHARGE_KW,
    CONF_FUSE_KW,
    CONF_INTERVAL_MINUTES,
    CONF_MASK,
    CONF_PER_PHASE,
    Part,
)
from ..drivers.discovery import async_find_batteries
from .battery import BatterySteps, battery_form
from .control import ControlSteps
from .form import Answers, Form
from .prices import PriceSteps
from .privacy import PrivacySteps
from .sensors import SensorSteps, is_enough, suggest_sensors
from .words import async_words

_LONG_WAY = (Part.SENSORS, Part.BATTERY, Part.PRICES, Part.PRIVACY)
_SHORT_WAY = (Part.SENSORS, Part.PRICES, "home")
_ASKED = (
    *(CONF_CAPACITY_KWH, CONF_CHARGE_KW, CONF_DISCHARGE_KW, CONF_BUDGET, CONF_INTERVAL_MINUTES),
    *(CONF_FUSE_KW, CONF_PER_PHASE, CONF_MASK),
)


class HomeSteps(SensorSteps, BatterySteps, ControlSteps, PriceSteps, PrivacySteps):
    """Asks for every part of a new entry, and skips each form whose answers are all known."""

    reach_note = ""  # what a skipped step would have said of the control
    _suggested: Answers | None = None

    async def async_begin(self) -> ConfigFlowResult:
        """Take the one battery that is free, if its sensors are known too."""
        free = [m for m in async_find_batteries(self.hass) if not self.control_is_taken(m.config)]
        if len(free) != 1 or free[0].missing:
            return await self.async_step_control()
        if not is_enough(suggest_sensors(self.hass, free[0].config, self.dashboard)):
            return await self.async_step_control()
        self.untried.add("control_device")
        return await self.async_step_control_device()

    @override
    async def async_step_reach(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Keep a warning for the summary, unless the user is choosing the control."""
        self.reach_note = ""
        if self.shown or not self.reach_step:
            return await super().async_step_reach()
        step_id, placeholders = self.reach_step
        words = await async_words(self.hass, f"config.step.{step_id}")
        self.reach_note = f"**{words['title']}.** {words['description'].format(**placeholders)}"
        return await self.async_step_control_accept()

    @override
    async def async_step_prices_read(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Leave prices that the Energy dashboard gave to the summary."""
        if Part.PRICES in self.shown:
            return await super().async_step_prices_read()
        return await self.async_step_prices_accept()

    @override
    async def async_accept(self, part: Part, answers: Answers) -> ConfigFlowResult:
        """Choose the way by the first control. Another battery has other sensors and limits."""
        is_new = part is Part.CONTROL and self.entry is None
        if is_new and _battery_of(answers) != _battery_of(self.known(part)):
            self._suggested, self.order = None, _LONG_WAY
            self.answers = {key: each for key, each in self.answers.items() if key == Part.PRICES}
            sensors = suggest_sensors(self.hass, answers, self.dashboard)
            if "profile" in answers and is_enough(sensors):
                self.order = _SHORT_WAY
                has_price = any(key.startswith("import_") for key in self.dashboard.outlook)
                has_price &= Part.PRICES not in self.answers
                self.untried |= {Part.SENSORS, Part.PRICES} if has_price else {Part.SENSORS}
        return await super().async_accept(part, answers)

    async def async_step_home(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Ask for the battery's size, the budget and the meter, with what is known filled in."""
        battery, privacy = battery_form(self.hass.config.currency), self.privacy_form()
        if self._suggested is None:
            self._suggested = await self.async_battery_hints() | await self.async_privacy_hints()
        suggested = self._suggested
        fields = {str(key): (key, field) for f in (battery, privacy) for key, field in f.all_fields}
        form = Form(
            "home",
            dict(fields[key] for key in _ASKED if key in fields),
            needed=(CONF_CAPACITY_KWH, CONF_CHARGE_KW),
            placeholders={"battery": self.battery_name},
        )

        async def take(answers: Answers) -> ConfigFlowResult:
            given = {key: value for key, value in suggested.items() if key not in _ASKED}
            given |= {CONF_DISCHARGE_KW: answers[CONF_CHARGE_KW], **answers}
            self.check_battery(limits := battery.completed(given))
            self.answers |= {"home": {}, Part.BATTERY.value: limits}
            return await self.async_accept(Part.PRIVACY, privacy.completed(given))

        return await self.async_ask(form, user_input, suggested, take)


def _battery_of(control: Mapping[str, Any]) -> object:
    return bool(control), control.get("profile"), control.get("device_id")
