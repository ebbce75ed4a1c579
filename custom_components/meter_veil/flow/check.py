"""Runs the battery check from a dialog, and leads on to Active or to the sign that is wrong."""

import asyncio
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from homeassistant.config_entries import ConfigEntryState, ConfigFlowResult
from homeassistant.const import CONF_MODE
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er

from ..const import CARD_PATH, Mode, Part
from ..coordinator import MeterVeilConfigEntry
from ..drivers.config import read_config
from ..readings.sensors import Role
from ..safety.battery_check import FAILED, STEADY_S, STOPPED, UNDER_WAY, CheckReport
from ..safety.check_steps import POWER_KW, CheckOutcome
from .base import PartsFlow
from .form import Answers
from .powers import INVERT_KEYS, flipped, powers_add_up
from .words import async_words, plain

_START_PATIENCE_S = 90  # Home Assistant takes 30 s to bring up entities that were just enabled


async def async_check_placeholders(
    hass: HomeAssistant, control: Mapping[str, Any]
) -> dict[str, str]:
    """Return what the check will write to, and at what cost in writes."""
    profile, ids = read_config(control)
    steps = (*profile.take_over, *profile.forcing_steps, *profile.cap)
    written = {role for step in steps for role in profile.roles_of(step)}
    names = [_name(hass, ids[role]) for role in ids if role in written]
    words, allowance = await async_words(hass), profile.wear.daily_writes
    return {
        "power_kw": f"{POWER_KW:g}",
        "targets": ", ".join(names) or words["own_actions"],
        "writes": words["check_writes"].format(allowance=allowance) if allowance else " ",
    }


def _name(hass: HomeAssistant, known_as: str) -> str:
    if entry := er.async_get(hass).async_get(known_as):
        return plain(entry.name or entry.original_name or entry.entity_id)
    return plain(state.name if (state := hass.states.get(known_as)) else known_as)


class CheckSteps(PartsFlow):
    """The check. It runs in the entry, so closing the dialog leaves the mode as it is."""

    _task: asyncio.Task[CheckReport] | None = None
    _steers_after = False
    _report: CheckReport
    _mended: Mapping[str, Any]

    @property
    def _entry(self) -> MeterVeilConfigEntry:
        assert self.entry is not None
        return self.entry

    async def async_step_check(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Say what the check will write, or offer the mend that the last one found."""
        if (report := self._last_report()) and self._wrong_sign(report):
            self._report = report
            return await self.async_step_check_result()
        return self.async_show_menu(
            step_id="check",
            menu_options=["check_run", "check_and_steer"],
            description_placeholders=await async_check_placeholders(
                self.hass, self.known(Part.CONTROL)
            ),
        )

    async def async_step_check_and_steer(self, _: Answers | None = None) -> ConfigFlowResult:
        """Run the check, and go to Active if it passes."""
        self._steers_after = True
        return await self.async_step_check_run()

    async def async_step_check_run(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Show progress until the check has ended."""
        if self._task is None:
            self._task = self.hass.async_create_background_task(self._async_check(), "await check")
        if not self._task.done():
            return self.async_show_progress(
                step_id="check_run", progress_action="check", progress_task=self._task
            )
        self._report, self._task = self._task.result(), None
        return self.async_show_progress_done(next_step_id="check_result")

    async def async_step_check_result(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Go on as was chosen, or say what went wrong."""
        report = self._report
        if report.result and report.state == CheckOutcome.PASSED:
            # The reload also puts the measured delay to use.
            await self._async_reload(Mode.ACTIVE if self._steers_after else None)
            is_active = self._entry.options[CONF_MODE] == Mode.ACTIVE
            delay = {"delay_s": f"{report.result.delay_s or 0:g}"}
            return self._end("steering" if is_active else "check_passed", delay)
        if found := self._wrong_sign(report):
            culprit, self._mended = found
            return self.async_show_menu(
                step_id=f"wrong_{culprit}",
                menu_options=["check_mend", "check_end"],
                description_placeholders={"name": self._culprit_name(culprit)},
            )
        states = await async_words(self.hass, "entity.sensor.check_result.state")
        advice = (await async_words(self.hass))[f"advice_{report.state}"]
        return self.async_show_menu(
            step_id="check_result",
            menu_options=["check_run", "check_end"],
            description_placeholders={
                "result": states[str(report.state)],
                "advice": f"{plain(report.error)}\n\n{advice}" if report.error else advice,
            },
        )

    async_step_wrong_grid_power = async_step_wrong_battery_power = async_step_check_result
    async_step_wrong_control = async_step_check_result

    async def async_step_check_mend(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Reverse the sign. Nothing is steered until the next check has passed."""
        was_active = self._entry.options[CONF_MODE] == Mode.ACTIVE
        self._steers_after |= was_active
        self.hass.config_entries.async_update_entry(self._entry, data=self._mended)
        await self._async_reload(Mode.PREVIEW if was_active else None)
        return await self.async_step_check_run()

    async def async_step_check_end(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Leave things as they are."""
        return self._end("check_left", {})

    def _end(self, reason: str, placeholders: Mapping[str, str]) -> ConfigFlowResult:
        card = {"card": f"/{CARD_PATH}/{self._entry.entry_id}"}
        return self.async_abort(reason=reason, description_placeholders={**card, **placeholders})

    async def _async_reload(self, mode: Mode | None) -> None:
        entries, entry = self.hass.config_entries, self._entry
        if mode is not None:
            entries.async_update_entry(entry, options={**entry.options, CONF_MODE: mode.value})
        await entries.async_reload(entry.entry_id)

    def _last_report(self) -> CheckReport | None:
        is_loaded = self._entry.state is ConfigEntryState.LOADED
        return self._entry.runtime_data.data.situation.check if is_loaded else None

    async def _async_check(self) -> CheckReport:
        await asyncio.sleep(STEADY_S)  # an entry that has just started knows nothing of the load
        for _ in range(_START_PATIENCE_S):
            if self._try_start():
                break
            await asyncio.sleep(1)
        else:
            return CheckReport(CheckOutcome.NO_READINGS if self._last_report() else FAILED)
        while (report := self._last_report()) and report.state in UNDER_WAY:  # noqa: ASYNC110
            await asyncio.sleep(1)
        return report if report and report.state else CheckReport(STOPPED)

    def _try_start(self) -> bool:
        if (report := self._last_report()) is None:
            return False
        if report.state in UNDER_WAY:
            return True
        entries = map(
            er.async_get(self.hass).async_get, read_config(self.known(Part.CONTROL))[1].values()
        )
        if any(e and not e.disabled and not self.hass.states.get(e.entity_id) for e in entries):
            return False
        with suppress(ServiceValidationError):
            self._entry.runtime_data.async_start_check()
            return True
        return False

    def _wrong_sign(self, report: CheckReport) -> tuple[str, dict[str, Any]] | None:
        """Return the one sign that explains a result, and the entry's data with it reversed.

        A check would also pass with every sign reversed, so a doubtful sign is never named.
        """
        if report.result is None or report.state != CheckOutcome.WRONG_SIGN:
            return None
        data = self._entry.data
        sensors, control = data[Part.SENSORS], data[Part.CONTROL]
        given = {role for role in INVERT_KEYS if role in sensors}
        against = given.intersection(report.result.against)
        # Each story is the sensors that are reversed, and whether the control is.
        stories = [({role}, False) for role in given]
        if against:
            stories = [(against, False)]
            if control["kind"] == "number":
                stories.append((given - against, True))
        possible = []
        for roles, is_control in stories:
            mended = sensors
            for role in roles:
                mended = flipped(mended, role)
            if powers_add_up(self.hass, mended, self.dashboard):
                possible.append((roles, is_control, mended))
        if len(possible) != 1:
            return None
        roles, is_control, mended = possible[0]
        if is_control and not roles:
            inverted = {**control, "invert": not control.get("invert")}
            return Part.CONTROL, {**data, Part.CONTROL.value: inverted}
        if len(roles) != 1:
            return None
        # Where the control is reversed too, the next check finds that.
        return next(iter(roles)), {**data, Part.SENSORS.value: mended}

    def _culprit_name(self, culprit: str) -> str:
        data = self._entry.data
        if culprit == Part.CONTROL:
            return _name(self.hass, data[Part.CONTROL]["entity_id"])
        return _name(self.hass, data[Part.SENSORS][Role(culprit)])
