"""Watches what the battery really does, and acts when that is not what it was told."""

import math

from homeassistant.core import HomeAssistant, callback

from ..const import LOGGER
from ..drivers.driver import Driver
from ..engine.controller import Controller
from ..readings.sampler import Sample
from .following import Cause, FollowChecker, Remedy
from .lockouts import Lockouts
from .second_battery import FeedWatch
from .wrong_sign import Moment, SignWatch

_REST_S = 3600.0  # after giving up; a calibration run or a frost needs this long to pass


class Supervisor:
    """Judges and remedies how the battery follows, on a clock that cannot be set."""

    def __init__(
        self, hass: HomeAssistant, driver: Driver, controller: Controller, lockouts: Lockouts
    ) -> None:
        self._hass = hass
        self._driver = driver
        self._controller = controller
        self._lockouts = lockouts
        self._battery = controller.settings.battery
        self._checker = FollowChecker(self._battery, controller.settings.delay_s)
        self.signs = SignWatch(self._battery, controller.settings.delay_s)
        self._feed = FeedWatch()
        self._rests_until_s = -math.inf
        self._is_over = False
        self.has_given_up = False  # until the battery is seen to follow again
        self.is_astray = False

    @property
    def is_resting(self) -> bool:
        """Whether the battery is left alone for now, because it did not follow."""
        return self._hass.loop.time() < self._rests_until_s

    @property
    def is_fed(self) -> bool:
        """Whether a second battery has lately emptied itself into ours."""
        return self._feed.is_fed

    @callback
    def async_forgive(self) -> None:
        """Drop all that was held against the battery."""
        self._rests_until_s, self.has_given_up = -math.inf, False
        self._feed = FeedWatch()
        self.signs.reset()
        self._lockouts.async_set_wrong_sign(False)

    @callback
    def async_observe(self, sample: Sample, *, steering: bool) -> None:
        """Judge a sample, and apply the remedy that is due."""
        now_s, powers, stored_kwh = self._hass.loop.time(), sample.powers, sample.stored_kwh
        command = self._driver.command if steering else None
        if powers is None or stored_kwh is None or (read_kw := sample.read_battery_kw) is None:
            self.signs.reset()
            self._checker.reset()
            self.is_astray = False
            return
        load_kw, limits = powers.net_load_kw, self._controller.books.limits
        moment = Moment(command, powers.grid_kw, read_kw, load_kw)
        if self.signs.is_wrong(now_s, moment):
            LOGGER.warning("The control or a sensor has the wrong sign; the battery is handed back")
            self._lockouts.async_set_wrong_sign(True)
            limits.forget_recent(sample.time_s)
        self._feed.observe(now_s, command, load_kw)
        limits.note_flow(sample.time_s, powers.battery_kw, powers.grid_kw, stored_kwh)
        verdict = self._checker.observe(
            now_s, command, powers.battery_kw, load_kw, stored_kwh, limits.known, read_kw=read_kw
        )
        if verdict.limit is not None:
            limits.note_limit(sample.time_s, verdict.limit)
        if verdict.is_proof:
            self.has_given_up = False
        if verdict.cause in (None, Cause.OWN_LIMIT):
            self.is_astray = False
        if verdict.remedy in (Remedy.COMMAND_AGAIN, Remedy.PLAN_AGAIN):
            self._driver.force_fresh_command()  # the first may be lost in the same outage
        if verdict.remedy is Remedy.PLAN_AGAIN:
            self._controller.outdate_plan()
            self.is_astray = True
        elif verdict.remedy is Remedy.GIVE_UP:
            LOGGER.warning("The battery does not follow (%s), and is handed back", verdict.cause)
            self._rests_until_s, self.has_given_up = now_s + _REST_S, True
            limits.forget_recent(sample.time_s)

    def crosses_limit(self, sample: Sample) -> bool:
        """Tell whether this sample is the first to show the grid power above the fuse.

        Only the first skips the wear limits: a long overload would use up the day's writes.
        """
        if sample.powers is None or sample.stored_kwh is None:
            return False
        was_over, self._is_over = self._is_over, sample.powers.grid_kw > self._battery.fuse_kw
        return self._is_over and not was_over
