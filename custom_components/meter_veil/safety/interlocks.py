"""Decides whether the battery may be driven now, and tells the owner when it lastingly may not."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError

from ..const import DOMAIN, Mode, Part
from ..drivers.actuator import Actuator
from ..engine.controller import Controller
from ..readings.outage import Grid, OutageSensor
from ..readings.sampler import Sample
from ..readings.sensors import InputFaultError
from ..status import Status
from .battery_check import BatteryCheck
from .check_steps import CheckOutcome
from .lockouts import Lockouts
from .notices import Notice, Notices
from .supervision import Supervisor

_PLANLESS = {Status.NO_PRICES, Status.PLAN_FAILED, Status.ERROR}


class Interlocks:
    """Gathers every reason, other than the plan, to hand the battery back."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        controller: Controller,
        actuator: Actuator,
        lockouts: Lockouts,
    ) -> None:
        self._actuator = actuator
        self.lockouts = lockouts
        self.outage = OutageSensor(hass, entry.data[Part.SENSORS])
        self.supervisor = Supervisor(hass, actuator.driver, controller, lockouts)
        self.check = BatteryCheck(hass, entry, actuator, controller.settings.battery)
        self.notices = Notices(hass, entry)
        self.faulty_entity_id: str | None = None
        self._bar: Status | None = Status.STARTING  # what rules out even a check

    @callback
    def async_observe(self, sample: Sample, mode: Mode) -> None:
        """Take in a sample: apply any remedy that is due, and end a check that may not go on."""
        self.check.observe(sample)
        self.supervisor.async_observe(sample, steering=self._actuator.steering)
        self._bar = self._find_bar(sample)
        if self._bar is not None:
            self.check.async_abort()
        if mode is Mode.OFF:
            self.faulty_entity_id = None

    def obstacle(self, mode: Mode) -> Status | None:
        """Return why nothing may be steered since the last sample, if there is a reason."""
        if self.check.running:
            return Status.CHECKING
        if mode is Mode.OFF:
            return Status.OFF
        if mode is Mode.ACTIVE and self.lockouts.wrong_sign:
            return Status.WRONG_SIGN
        if self._bar is not None or mode is Mode.PREVIEW:
            return self._bar
        if self._actuator.driver.is_recovering:
            return Status.STARTING  # so that control starts from settings that are known
        if self.supervisor.is_resting:
            return Status.NOT_FOLLOWING
        return Status.CHECKING if self.supervisor.signs.wants_handback else None

    def require_fit_for_check(self) -> None:
        """Raise unless a check may start now."""
        if self.check.under_way:
            raise ServiceValidationError(translation_domain=DOMAIN, translation_key="check_running")
        if self._bar is not None:
            raise ServiceValidationError(translation_domain=DOMAIN, translation_key="cannot_check")

    @callback
    def async_heed_check(self) -> None:
        """Act on what the check has found."""
        if self.check.state == CheckOutcome.PASSED:
            self.supervisor.async_forgive()
        elif self.check.state == CheckOutcome.WRONG_SIGN:
            self.lockouts.async_set_wrong_sign(True)

    @callback
    def async_tell(
        self, statuses: tuple[Status, ...], error: str | None, *, meter_is_unreadable: bool
    ) -> None:
        """Bring the repair notices up to date."""
        holding = {
            Notice.WRONG_SIGN: self.lockouts.wrong_sign,
            Notice.NOT_FOLLOWING: self.supervisor.has_given_up,
            Notice.SECOND_BATTERY: self.supervisor.is_fed,
            Notice.CONTROL_FAILED: Status.CONTROL_FAILED in statuses,
            Notice.INPUT_FAULT: self.faulty_entity_id is not None,
            Notice.NO_PLAN: not _PLANLESS.isdisjoint(statuses),
            Notice.METER_UNREADABLE: meter_is_unreadable,
        }
        details = {
            Notice.CONTROL_FAILED: error,
            Notice.INPUT_FAULT: self.faulty_entity_id,
        }
        self.notices.async_update(
            {notice: details.get(notice) or "" for notice, holds in holding.items() if holds}
        )

    def _find_bar(self, sample: Sample) -> Status | None:
        grid, self.faulty_entity_id = self.outage.read(), None
        if grid is Grid.DOWN:
            return Status.GRID_OUTAGE
        if sample.time_s < self.lockouts.paused_until_s:
            return Status.PAUSED
        if sample.problem is not None:
            self.faulty_entity_id = sample.problem.sensor.entity_id
            return input_status(sample.problem)
        if grid is Grid.UNKNOWN:  # an outage may be just what has silenced the entity
            self.faulty_entity_id = self.outage.entity_id
            return Status.GRID_OUTAGE_UNAVAILABLE
        return None


def input_status(problem: InputFaultError) -> Status:
    """Name the sensor that cannot be used, and its fault."""
    return Status(f"{problem.sensor.role}_{problem.fault}")
