"""The control loop: sample, count what has passed, steer, report."""

from collections.abc import Callable
from dataclasses import replace

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_MODE
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.util import dt as dt_util

from ..const import DOMAIN, LOGGER, Mode, Part
from ..drivers.actuator import Actuator
from ..drivers.reach import Reach, reach_of
from ..engine.model.settings import Policy
from ..readings.sampler import LONGEST_GAP_S, Sample, Sampler
from ..safety.battery_check import CheckReport
from ..safety.interlocks import Interlocks, input_status
from ..safety.lockouts import Lockouts
from ..status import Status, gravest_first
from .caveats import steering_statuses
from .controllers import HostedController, RealController, SimulatedController
from .outlook_updates import OutlookUpdates
from .report import Report, Situation
from .turn_timer import TurnTimer

_TURN_S = 10.0
_PAST_EDGE_S = 0.01  # a timer may ring a hair early
_REST_AFTER_ERROR_S = 60.0


class ControlLoop:
    """The loop, with a turn at each sample, at each interval's edge and every few seconds.

    A turn never waits: plans and commands run in tasks of their own.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        real: RealController,
        simulated: SimulatedController,
        actuator: Actuator,
        lockouts: Lockouts,
    ) -> None:
        self._hass = hass
        self.real, self.simulated, self.actuator = real, simulated, actuator
        self.interlocks = Interlocks(hass, entry, real.controller, actuator, lockouts)
        self._is_limited = reach_of(entry.data[Part.CONTROL]) in (Reach.COARSE, Reach.FEW_WRITES)
        self.mode = Mode(entry.options[CONF_MODE])
        self._clock = real.controller.settings.clock
        self._timer = TurnTimer(hass, self._async_turn)
        self._sampler = Sampler(hass, entry.data[Part.SENSORS], real.controller.settings)
        controllers = real.controller, simulated.controller
        self._outlook = OutlookUpdates(hass, entry, controllers, self._timer.async_soon)
        actuator.on_change = self._timer.async_soon
        self._publish: Callable[[Report], None] = lambda _: None
        self._sample: Sample | None = None
        self._report: Report | None = None
        self._report_is_due = False
        self._error_s: float | None = None

    @callback
    def async_start(self, publish: Callable[[Report], None]) -> None:
        """Take the first turn, and go on until stopped."""
        self._publish = publish
        self.interlocks.notices.async_clear()
        watched = self._sampler.entity_ids
        self._timer.async_start(filter(None, (*watched, self.interlocks.outage.entity_id)))
        self._outlook.async_start(self._sampler.sensors)
        self._async_turn()

    async def async_stop(self, *, is_last: bool = False) -> None:
        """Hand the battery back, then save the books. Only the first call does anything."""
        if not self._timer.running:
            return
        self._timer.async_stop()
        self.interlocks.check.async_abort()
        await self.actuator.async_stop(is_last=is_last)
        self.interlocks.notices.async_clear()
        await self.interlocks.lockouts.async_save()
        await self.real.async_save()
        await self.simulated.async_save()

    @callback
    def async_choose(self, mode: Mode, policy: Policy, budget_per_day: float) -> None:
        """Act on the user's choices at once."""
        if not self._timer.running:
            return
        now_s = dt_util.utcnow().timestamp()
        for run in (self.real, self.simulated):
            run.controller.retune(policy, budget_per_day)
        if mode is Mode.PREVIEW:
            self.simulated.controller.learn_history(now_s, self.real.net_load_history(now_s))
        if mode is not self.mode:
            self.interlocks.check.async_abort()
        if self.mode is Mode.ACTIVE and mode is not Mode.ACTIVE:
            self.interlocks.supervisor.async_forgive()
        self.mode = mode
        self._async_turn_now()

    async def async_pause(self, until_s: float) -> None:
        """Hand the battery back until then. A time in the past resumes."""
        self.interlocks.lockouts.paused_until_s = until_s
        self.real.controller.outdate_plan()
        self._async_turn_now()
        await self.interlocks.lockouts.async_save()

    @callback
    def async_plan_again(self) -> None:
        """Read the prices and forecasts again, and make a new plan."""
        self._outlook.async_read_soon()
        for run in (self.real, self.simulated):
            run.controller.outdate_plan()
        self._async_turn_now()

    @callback
    def async_start_check(self) -> None:
        """Start the battery check, or raise if it may not run now."""
        if not self._timer.running:
            raise ServiceValidationError(translation_domain=DOMAIN, translation_key="cannot_check")
        self._async_turn_now()
        self.interlocks.require_fit_for_check()
        self.interlocks.check.async_start(self._async_check_done)
        self._async_turn_now()

    @callback
    def _async_check_done(self) -> None:
        self.interlocks.async_heed_check()
        self._async_turn_now()

    @callback
    def _async_planned(self) -> None:
        self._report_is_due = True  # the coming requests may have changed
        self._timer.async_soon()

    @callback
    def _async_turn_now(self) -> None:
        if self._timer.running:
            self._report_is_due = True
            self._async_turn()

    @callback
    def _async_turn(self) -> None:
        now_s = dt_util.utcnow().timestamp()
        next_interval_s = self._clock.start_s(self._clock.index(now_s) + 1)
        self._timer.async_within(min(_TURN_S, next_interval_s - now_s + _PAST_EDGE_S))
        try:
            situation = self._async_act(self._take_sample(now_s))
            self._async_report(now_s, situation)
            due_s = self.real.controller.next_turn_s(now_s)
            self._timer.async_within(due_s - now_s + _PAST_EDGE_S)
            if Status.ERROR not in situation.statuses:
                self._error_s = None
        except Exception:  # whatever went wrong, the battery must be handed back
            self.interlocks.check.async_abort()
            self.actuator.async_command(None)
            if self._report is None:
                raise  # the first turn is part of the set-up
            if self._error_s is None:
                LOGGER.exception("Unexpected error; the battery is handed back")
            self._error_s, self._sample = now_s, None
            # The figures are not worked out anew, since that may be what failed.
            statuses = *self.actuator.statuses, Status.ERROR
            situation = self._situation(self._report.situation.interval, statuses)
            if situation != self._report.situation or self._report_is_due:
                self._async_publish(replace(self._report, situation=situation))
        is_unreadable = self.real.meter_is_unreadable(self._hass)
        self.interlocks.async_tell(
            situation.statuses, situation.error, meter_is_unreadable=is_unreadable
        )

    def _take_sample(self, now_s: float) -> Sample:
        """Read the sensors, and count the time since they were last read."""
        if (last := self._sample) is not None:
            load_kw = last.powers.net_load_kw if last.powers else 0.0
            command = self.actuator.driver.command
            holds_grid = command is not None and command.follows_load
            battery_kw, is_refuted = (
                self.actuator.commanded_kw(load_kw),
                self.actuator.driver.is_refuted,
            )
            self._sampler.commanded(last.time_s, battery_kw, holds_grid, is_refuted=is_refuted)
        sample = self._sample = self._sampler.sample(now_s)
        driver = self.actuator.driver
        for run in (self.real, self.simulated):
            run.controller.note_control(driver.control())
        if last is not None:
            self.real.note_command(driver.sent, driver.failed_s, last)
        if last is not None and 0 < now_s - last.time_s <= LONGEST_GAP_S:
            self.real.measure(last, sample, steered=self.actuator.steering)
            if self.mode is Mode.PREVIEW:
                self.simulated.simulate(last, now_s)
        command = driver.command if self.actuator.steering else None
        self.real.note_sample(sample, command, driver.writes_today)
        self._report_is_due |= self.real.read_meter(now_s)
        return sample

    @callback
    def _async_act(self, sample: Sample) -> Situation:
        now_s = sample.time_s
        run = self.simulated if self.mode is Mode.PREVIEW else self.real
        if self.mode is not Mode.OFF and self._outlook.ready:
            run.planner.async_plan_if_due(now_s, self._async_planned)
        self.simulated.rest()
        self.interlocks.async_observe(sample, self.mode)
        obstacle, setpoint = self._obstacle(sample, run.planner.failed), None
        if obstacle is None and sample.powers is not None and sample.stored_kwh is not None:
            setpoint = run.steer(now_s, sample.powers, sample.stored_kwh, _TURN_S)
        at_once = self.interlocks.supervisor.crosses_limit(sample)
        is_dropout = sample.problem is not None and obstacle is input_status(sample.problem)
        is_dropout &= self.mode is Mode.ACTIVE
        self.actuator.async_command(
            None if run.simulated else setpoint, at_once=at_once, is_dropout=is_dropout
        )

        statuses, request = self.actuator.statuses, None
        if setpoint is None:
            waiting = Status.NO_PRICES if run.planner.lacks_prices else Status.STARTING
            statuses += (obstacle or waiting,)
        elif run.simulated or not statuses:
            statuses += self._steering_statuses(run, now_s)
            request = run.controller.request(now_s)
        return replace(
            self._situation(self._clock.index(now_s), gravest_first(statuses)),
            faulty_entity_id=self.interlocks.faulty_entity_id,
            request=request,
            error=str(self.actuator.error) if Status.CONTROL_FAILED in statuses else None,
        )

    def _situation(self, interval: int, statuses: tuple[Status, ...]) -> Situation:
        driver, check = self.actuator.driver, self.interlocks.check
        return Situation(
            interval,
            statuses,
            self.mode,
            self.interlocks.lockouts.paused_until_s,
            CheckReport(check.state, check.result, check.error),
            driver.daily_writes,
            None if driver.daily_writes is None else driver.writes_today,
            driver.writes_today,
        )

    def _obstacle(self, sample: Sample, plan_failed: bool) -> Status | None:
        """Return why nothing may be steered now, if there is a reason."""
        obstacle = self.interlocks.obstacle(self.mode)
        # A pause to test the signs must not stand in for a fault that needs the owner.
        if obstacle and (obstacle is not Status.CHECKING or self.interlocks.check.running):
            return obstacle
        if self._error_s is not None and 0 <= sample.time_s - self._error_s < _REST_AFTER_ERROR_S:
            return Status.ERROR
        return Status.PLAN_FAILED if plan_failed else obstacle

    def _steering_statuses(self, run: HostedController, now_s: float) -> tuple[Status, ...]:
        lacks, is_limited = self._outlook.lacks_forecast, self._is_limited
        statuses = steering_statuses(
            run.controller, now_s, lacks_forecast=lacks, is_limited=is_limited
        )
        caveats = (status for status in statuses if status not in (Status.HIDING, Status.SAVING))
        if run.simulated:  # nothing else may be read as if it were said of the real battery
            return Status.PREVIEWING, *caveats
        return (Status.ASTRAY, *caveats) if self.interlocks.supervisor.is_astray else statuses

    @callback
    def _async_report(self, now_s: float, situation: Situation) -> None:
        if self._report is None or self._report_is_due or situation != self._report.situation:
            simulated = self.simulated.controller if self.mode is Mode.PREVIEW else None
            self._async_publish(Report.at(now_s, situation, self.real.controller, simulated))

    @callback
    def _async_publish(self, report: Report) -> None:
        self._report, self._report_is_due = report, False
        self._publish(report)
