"""Decides whether the battery may be driven now, and tells the owner when it lastingly may not."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError

from ..const import DOMAIN, Mode, Part
from ..drivers import Outcome
from ..inputs import Grid, OutageSensor, Sample
from .actuator import Actuator
from .checkup import Checkup
from .holds import Holds
from .notices import Notice, Notices
from .report import Situation
from .runs import RealRun
from .status import Status, input_status
from .supervisor import Supervisor

_PLANLESS = {Status.NO_PRICES, Status.PLAN_FAILED, Status.ERROR}


class Guard:
    """Gathers every reason, other than the plan, to leave the battery to itself."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        real: RealRun,
        actuator: Actuator,
        holds: Holds,
    ) -> None:
        self._hass, self._real, self._actuator = hass, real, actuator
        self.holds = holds
        self.outage = OutageSensor(hass, entry.data[Part.SENSORS])
        self.supervisor = Supervisor(hass, actuator.driver, real.controller, holds)
        self.checkup = Checkup(hass, entry, actuator, real.controller.settings.battery)
        self.notices = Notices(hass, entry)
        self.faulty_entity_id: str | None = None
        self._bar: Status | None = Status.STARTING  # what rules out even a check

    @callback
    def async_obstacle(self, sample: Sample, mode: Mode) -> Status | None:
        """Take in a sample, and return why nothing may be steered now, if there is a reason."""
        self.checkup.sample = sample
        self.supervisor.async_observe(sample, steering=self._actuator.steering)
        self._bar = self._find_bar(sample)
        if self._bar is not None:
            self.checkup.async_abort()
        if self.checkup.running:
            return Status.CHECKING
        if mode is Mode.OFF:
            self.faulty_entity_id = None
            return Status.OFF
        if mode is Mode.ACTIVE and self.holds.wrong_sign:
            return Status.WRONG_SIGN
        if self._bar is not None or mode is Mode.PREVIEW:
            return self._bar
        if self.supervisor.is_resting:
            return Status.NOT_FOLLOWING
        return Status.CHECKING if self.supervisor.signs.wants_release else None

    def require_fit_for_check(self) -> None:
        """Raise unless a check may start now."""
        if self.checkup.running:
            raise ServiceValidationError(translation_domain=DOMAIN, translation_key="check_running")
        if self._bar is not None:
            raise ServiceValidationError(translation_domain=DOMAIN, translation_key="cannot_check")

    @callback
    def async_heed_check(self) -> None:
        """Act on what the check has found."""
        if self.checkup.state == Outcome.PASSED:
            self.supervisor.async_forgive()
        elif self.checkup.state == Outcome.WRONG_SIGN:
            self.holds.async_set_wrong_sign(True)

    @callback
    def async_tell(self, situation: Situation) -> None:
        """Bring the repair notices up to date."""
        statuses = situation.statuses
        holding = {
            Notice.WRONG_SIGN: self.holds.wrong_sign,
            Notice.NOT_FOLLOWING: self.supervisor.has_given_up,
            Notice.SECOND_BATTERY: self.supervisor.is_fed,
            Notice.CONTROL_FAILED: Status.CONTROL_FAILED in statuses,
            Notice.INPUT_FAULT: situation.faulty_entity_id is not None,
            Notice.NO_PLAN: not _PLANLESS.isdisjoint(statuses),
            Notice.METER_UNREADABLE: self._real.meter_is_unreadable(self._hass),
        }
        details = {
            Notice.CONTROL_FAILED: situation.error,
            Notice.INPUT_FAULT: situation.faulty_entity_id,
        }
        self.notices.async_update(
            {notice: details.get(notice) or "" for notice, holds in holding.items() if holds}
        )

    def _find_bar(self, sample: Sample) -> Status | None:
        grid, self.faulty_entity_id = self.outage.read(), None
        if grid is Grid.DOWN:
            return Status.GRID_OUTAGE
        if sample.time_s < self.holds.paused_until_s:
            return Status.PAUSED
        if sample.problem is not None:
            self.faulty_entity_id = sample.problem.sensor.entity_id
            return input_status(sample.problem)
        if grid is Grid.UNKNOWN:  # an outage may be just what has silenced the entity
            self.faulty_entity_id = self.outage.entity_id
            return Status.GRID_OUTAGE_UNAVAILABLE
        return None
