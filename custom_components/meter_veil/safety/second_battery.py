"""Notices another battery that keeps the meter at zero, and so empties itself into ours.

It shows as a surplus that comes with each charge from the grid, and at no other time.
No Home Assistant and no clock in here.
"""

import math

from ..engine.model.clock import DAY_S, HOUR_S
from ..engine.model.command import Command, CommandKind

_NOISE_KW = 0.2
_FEED_KW = 0.6  # a sunrise does not get from the one to the other within a battery's answer
_SETTLE_S = 90  # sensors that are not read together feign a surplus for this long
_ANSWER_S = 180  # within this time the other battery has answered
_SUN_S = 2 * HOUR_S  # for this long after a surplus that came by itself, the next proves nothing
_FED_KWH = 0.5
_WARN_S = 2 * DAY_S


class FeedWatch:
    """Detects a second battery by the surplus that our own charging calls forth."""

    def __init__(self) -> None:
        self._last_s = self._charged_s = self._sun_s = self._found_s = -math.inf
        self._no_sun_s, self._since_s = -math.inf, math.inf  # the latter: of the running charge
        self._fed_kwh = 0.0

    @property
    def is_fed(self) -> bool:
        """Whether a second battery has fed ours lately."""
        return self._last_s < self._found_s + _WARN_S

    def observe(self, now_s: float, command: Command | None, net_load_kw: float) -> None:
        """Take in a measurement."""
        hours, self._last_s = min(now_s - self._last_s, _SETTLE_S) / HOUR_S, now_s
        if (
            command
            and command.mode in (CommandKind.GRID, CommandKind.BATTERY)
            and command.power_kw > _NOISE_KW
        ):
            if now_s - self._charged_s > _SETTLE_S:
                self._since_s = now_s
            self._charged_s = now_s
        is_charging = now_s - self._charged_s <= _SETTLE_S
        if is_charging or net_load_kw > -_NOISE_KW:
            self._no_sun_s = now_s
        elif now_s - self._no_sun_s > _SETTLE_S:
            self._sun_s, self._fed_kwh = now_s, 0.0
        age_s = now_s - self._since_s
        if not is_charging or age_s < _SETTLE_S or now_s - self._sun_s < _SUN_S:
            return
        if net_load_kw < -_FEED_KW:
            self._fed_kwh -= net_load_kw * hours
            if self._fed_kwh >= _FED_KWH:
                self._found_s = now_s
        elif age_s > _ANSWER_S:
            self._since_s, self._fed_kwh = math.inf, 0.0  # this charge went unanswered
