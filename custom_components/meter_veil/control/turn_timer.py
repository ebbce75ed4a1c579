"""Decides when the control loop takes its next turn."""

from collections.abc import Callable, Iterable

from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import (
    async_call_later,
    async_track_state_change_event,
    async_track_state_report_event,
)

_GATHER_S = 0.25  # lets the sensors of one poll all arrive
_LEAST_GAP_S = 1.0


class TurnTimer:
    """One timer, which a new sample brings forward. It runs on the monotonic clock."""

    def __init__(self, hass: HomeAssistant, turn: Callable[[], None]) -> None:
        self._hass = hass
        self._turn = turn
        self._job = HassJob(self._async_ring, "Meter Veil turn", cancel_on_shutdown=True)
        self._listeners: list[CALLBACK_TYPE] = []
        self._cancel: CALLBACK_TYPE | None = None
        self._due_s = 0.0
        self._rang_s = -_LEAST_GAP_S

    @property
    def running(self) -> bool:
        """Whether it has been started, and not stopped."""
        return bool(self._listeners)

    @callback
    def async_start(self, entity_ids: Iterable[str]) -> None:
        """Ring whenever one of these entities reports, changed or not."""
        watched = list(entity_ids)
        self._listeners = [
            async_track_state_change_event(self._hass, watched, self.async_soon),
            async_track_state_report_event(self._hass, watched, self.async_soon),
        ]

    @callback
    def async_stop(self) -> None:
        """Never ring again."""
        while self._listeners:
            self._listeners.pop()()
        self._async_clear()

    @callback
    def async_soon(self, _: object = None) -> None:
        """Ring shortly, but not more than once a second."""
        self.async_within(max(_GATHER_S, self._rang_s + _LEAST_GAP_S - self._hass.loop.time()))

    @callback
    def async_within(self, delay_s: float) -> None:
        """Ring after this long at the latest."""
        due_s = self._hass.loop.time() + delay_s
        if self.running and (self._cancel is None or due_s < self._due_s):
            self._async_clear()
            self._due_s, self._cancel = due_s, async_call_later(self._hass, delay_s, self._job)

    @callback
    def _async_clear(self) -> None:
        if self._cancel is not None:
            self._cancel()
            self._cancel = None

    @callback
    def _async_ring(self, _: object) -> None:
        self._cancel, self._rang_s = None, self._hass.loop.time()
        self._turn()
