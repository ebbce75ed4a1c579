"""Asks how the battery is commanded. The answers are the driver's config."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr

from ..const import Part
from ..drivers.config import EMULATED_METER, read_config
from ..drivers.discovery import Match, async_find_batteries
from ..drivers.errors import DriverError
from ..drivers.profiles import PROFILES
from ..drivers.reach import Reach, reach_of
from .base import PartsFlow
from .claims import overlap
from .control_checks import async_check_actions, check_mode, check_number, check_options
from .control_forms import (
    ACTIONS_FORM,
    FULL_SCALE_FORM,
    METER_FORM,
    MODE_FORM,
    NUMBER_FORM,
    device_form,
    options_form,
)
from .form import AnswerError, Answers

_GENERIC_STEPS = [form.step_id for form in (NUMBER_FORM, MODE_FORM, ACTIONS_FORM, METER_FORM)]


def _key(config: Mapping[str, Any]) -> str:
    return f"{config['profile']}:{config['device_id']}"


def _find(hass: HomeAssistant) -> dict[str, Match]:
    return {_key(match.config): match for match in async_find_batteries(hass)}


def _label(hass: HomeAssistant, match: Match) -> str:
    device = dr.async_get(hass).async_get(match.config["device_id"] or "")
    name = device and (device.name_by_user or device.name)
    return f"{name} ({match.name})" if name else match.name


class ControlSteps(PartsFlow):
    """The control part."""

    _control: Answers | None = None  # valid, and waiting for its reach to be accepted
    _brand: Answers
    _mode: Answers
    _mode_options: list[str]

    async def async_step_control(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Offer the batteries found, if any, and the generic forms."""
        if _find(self.hass):
            steps = ["control_device", *_GENERIC_STEPS]
            return self.async_show_menu(step_id="control", menu_options=steps)
        return self.async_show_menu(step_id="control_generic", menu_options=_GENERIC_STEPS)

    async_step_control_generic = async_step_control

    async def async_step_control_device(
        self, user_input: Answers | None = None
    ) -> ConfigFlowResult:
        """Ask which battery it is. They are sought anew, as entities may have been enabled."""
        matches = _find(self.hass)
        if not matches or (user_input and user_input["battery"] not in matches):
            return await self.async_step_control()

        async def take(answers: Answers) -> ConfigFlowResult:
            match = matches[answers["battery"]]
            if match.missing:
                raise AnswerError("parts_missing", subject=", ".join(match.missing))
            # Where no form was shown, the summary offers to enable them.
            if match.disabled and self.shown:
                raise AnswerError("entities_disabled", subject=", ".join(match.disabled))
            wear = {key: value for key, value in answers.items() if key != "battery"}
            self._brand = match.config | wear
            if PROFILES[match.config["profile"]].asks_full_scale:
                self._require_free(self._brand)
                return await self.async_step_control_full_scale()
            return await self._async_take_control(self._brand)

        before = self._before("profile")
        first = min(matches, key=lambda key: self.control_is_taken(matches[key].config))
        chosen = _key(before) if before and _key(before) in matches else first
        form = device_form({key: _label(self.hass, match) for key, match in matches.items()})
        return await self.async_ask(form, user_input, {**before, "battery": chosen}, take)

    async def async_step_control_full_scale(
        self, user_input: Answers | None = None
    ) -> ConfigFlowResult:
        """Ask for the power at 100%, of a brand that shows it nowhere."""

        async def take(answers: Answers) -> ConfigFlowResult:
            return await self._async_take_control(self._brand | answers)

        return await self.async_ask(FULL_SCALE_FORM, user_input, self._before("profile"), take)

    async def async_step_control_meter(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Say what the owner must set up for a battery that follows an emulated meter."""

        async def take(_: Answers) -> ConfigFlowResult:
            return await self._async_take_control({"kind": EMULATED_METER})

        return await self.async_ask(METER_FORM, user_input, {}, take)

    async def async_step_control_number(
        self, user_input: Answers | None = None
    ) -> ConfigFlowResult:
        """Ask for one signed number."""

        async def take(answers: Answers) -> ConfigFlowResult:
            check_number(self.hass, answers)
            return await self._async_take_control({"kind": "number", **answers})

        return await self.async_ask(NUMBER_FORM, user_input, self._before("number"), take)

    async def async_step_control_mode(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Ask for a mode select and its numbers."""

        async def take(answers: Answers) -> ConfigFlowResult:
            self._mode_options, self._mode = check_mode(self.hass, answers), answers
            self._require_free(answers)
            return await self.async_step_control_options()

        return await self.async_ask(MODE_FORM, user_input, self._before("mode"), take)

    async def async_step_control_options(
        self, user_input: Answers | None = None
    ) -> ConfigFlowResult:
        """Ask what the select's options mean."""

        async def take(answers: Answers) -> ConfigFlowResult:
            check_options(answers)
            return await self._async_take_control({"kind": "mode", **self._mode, **answers})

        options = self._mode_options
        suggested = {key: value for key, value in self._before("mode").items() if value in options}
        return await self.async_ask(options_form(options), user_input, suggested, take)

    async def async_step_control_actions(
        self, user_input: Answers | None = None
    ) -> ConfigFlowResult:
        """Ask for the owner's own sequences."""

        async def take(answers: Answers) -> ConfigFlowResult:
            await async_check_actions(self.hass, answers)
            return await self._async_take_control({"kind": "actions", **answers})

        return await self.async_ask(ACTIONS_FORM, user_input, self._before("actions"), take)

    async def async_step_reach(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Say what this control cannot hide, if anything, and offer the way back."""
        if (step := self.reach_step) is None:
            return await self.async_step_control_accept()
        return self.async_show_menu(
            step_id=step[0],
            menu_options=["control_accept", "control"],
            description_placeholders=step[1],
        )

    async_step_reach_lagging = async_step_reach_few_writes = async_step_reach
    async_step_reach_coarse = async_step_reach

    async def async_step_control_accept(
        self, user_input: Answers | None = None
    ) -> ConfigFlowResult:
        """Keep the control."""
        assert self._control is not None
        return await self.async_accept(Part.CONTROL, self._control)

    @property
    def reach_step(self) -> tuple[str, dict[str, str]] | None:
        """The step that tells what the control cannot hide, with its placeholders."""
        assert self._control is not None
        if (reach := reach_of(self._control)) is Reach.FULL:
            return None
        profile, _ = read_config(self._control)
        return f"reach_{reach}", {"allowance": str(profile.daily_writes)}

    @property
    def battery_name(self) -> str:
        """The brand of the chosen battery."""
        return read_config(self.known(Part.CONTROL))[0].name

    def control_is_taken(self, control: Mapping[str, Any]) -> bool:
        """Tell whether another entry commands the same battery."""
        others = self.of_other_entries(Part.CONTROL)
        return any(overlap(self.hass, control, other) for other in others)

    def _before(self, kind: str) -> Mapping[str, Any]:
        """Return the earlier answers to a form. Another form's could mark a battery volatile."""
        controls = (self._control or {}, self.known(Part.CONTROL))
        return next((control for control in controls if control.get("kind") == kind), {})

    def _require_free(self, control: Answers) -> None:
        if self.control_is_taken(control):
            raise AnswerError("battery_taken")

    async def _async_take_control(self, control: Answers) -> ConfigFlowResult:
        try:
            read_config(control)
        except DriverError as error:
            raise AnswerError("invalid_control", subject=str(error.__cause__)) from error
        self._require_free(control)
        self._control = control
        return await self.async_step_reach()
