"""The check that the owner starts: a short, small charge and discharge."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from enum import StrEnum

from ..drivers.driver import Driver
from ..engine.model.battery import Battery
from ..engine.model.clock import HOUR_S
from ..engine.model.command import Command, CommandKind
from ..engine.model.limits import allowed_range_kw
from ..engine.model.signals import Setpoint
from ..readings.sensors import Role
from .wrong_sign import Moment, is_upside_down

POWER_KW = 0.8
LEAST_KW = 0.3  # less than this is lost in standby draw and sensor noise
_REST_KW = 0.15
_RUNAWAY_KW = 1.5  # beyond what was asked or found, the check ends at once
_SCALE_RANGE = (0.7, 1.3)
_POLL_S = 2
_PATIENCE_S = 120
_PASSING_S = 30
_STEADY_POLLS = 3
_FULL_SHARE = 0.95

type Gauge = Callable[[], float | None]


class CheckOutcome(StrEnum):
    """What the check found."""

    PASSED = "passed"
    WRONG_SIGN = "wrong_sign"
    WRONG_SCALE = "wrong_scale"
    NO_RESPONSE = "no_response"
    NO_READINGS = "no_readings"
    NO_ROOM = "no_room"  # the limits allow neither a charge nor a discharge now
    TRY_AGAIN = "try_again"  # the load moved too much to tell


@dataclass(frozen=True)
class CheckResult:
    """A check's findings. A scale is the power measured over that told, or None if untried."""

    outcome: CheckOutcome
    charge_scale: float | None = None
    discharge_scale: float | None = None
    delay_s: float | None = None
    against: tuple[Role, ...] = ()  # with a wrong sign, the powers that ran against the command


class _EndError(Exception):
    def __init__(self, outcome: CheckOutcome) -> None:
        self.outcome = outcome


async def async_check(
    driver: Driver,
    battery: Battery,
    *,
    battery_kw: Gauge,
    net_load_kw: Gauge,
    stored_kwh: Gauge,
    grid_kw: Gauge = lambda: None,
    sleep: Callable[[float], Awaitable[None]] = asyncio.sleep,
) -> CheckResult:
    """Confirm sign and scale, and measure the delay. Nothing else may use the driver meanwhile.

    The battery is handed back at the end, also after a `DriverError` or a cancellation.
    """
    check = _Check(driver, battery, (battery_kw, net_load_kw, stored_kwh), grid_kw, sleep)
    try:
        outcome = await check.async_run()
    except _EndError as end:
        outcome = end.outcome
    finally:
        await asyncio.shield(driver.async_hand_back())
    # A sensor that is slow to report can only add to a delay.
    delay_s = min(check.delays_s, default=None)
    return CheckResult(outcome, check.scales.get(1), check.scales.get(-1), delay_s, check.against)


@dataclass
class _Check:
    driver: Driver
    battery: Battery
    measures: tuple[Gauge, Gauge, Gauge]
    grid_kw: Gauge
    sleep: Callable[[float], Awaitable[None]]

    def __post_init__(self) -> None:
        self.scales: dict[int, float] = {}
        self.delays_s: list[float] = []
        self.loads_kw: list[float] = []  # since the last try began
        self.against: tuple[Role, ...] = ()

    async def async_run(self) -> CheckOutcome:
        for direction in (1, -1):
            if abs(self._setpoint(direction).battery_kw) < LEAST_KW:
                continue
            if fault := await self._async_find_fault(direction):
                return fault
        return CheckOutcome.PASSED if self.scales else CheckOutcome.NO_ROOM

    async def _async_find_fault(self, direction: int) -> CheckOutcome | None:
        """Try a direction. A kettle can feign any fault, so under a moving load it takes two."""
        first = await self._async_try(direction)
        if first is None or max(self.loads_kw) - min(self.loads_kw) < LEAST_KW:
            return first
        if first is CheckOutcome.WRONG_SIGN:  # the battery may have run away, with no step left
            await self.driver.async_hand_back()
            await self.sleep(_PASSING_S)
        if (second := await self._async_try(direction)) is None:
            return None
        signs_were_right = second is CheckOutcome.WRONG_SIGN and -direction in self.scales
        return second if second is first and not signs_were_right else CheckOutcome.TRY_AGAIN

    async def _async_try(self, direction: int) -> CheckOutcome | None:
        self.loads_kw.clear()
        self.scales.pop(direction, None)
        # From rest, what the battery does next can only be its answer.
        if fault := await self._async_hold(0):
            return fault
        if self.delays_s:  # a throttled sensor holds back a change that follows another at once
            await self.sleep(_STEADY_POLLS * _POLL_S)
        return await self._async_hold(direction)

    def _read(self) -> tuple[float, float, float]:
        done_kw, load_kw, stored_kwh = (measure() for measure in self.measures)
        if done_kw is None or load_kw is None or stored_kwh is None:
            raise _EndError(CheckOutcome.NO_READINGS)
        self.loads_kw.append(load_kw)
        return done_kw, load_kw, stored_kwh

    def _moment(self) -> Moment:
        done_kw, load_kw, _ = self._read()
        grid_kw = self.grid_kw()
        grid_kw = load_kw + done_kw if grid_kw is None else grid_kw
        return Moment(self.driver.command, grid_kw, done_kw, load_kw)

    def _setpoint(self, direction: int) -> Setpoint:
        """Return the test's command within the limits that the engine keeps to."""
        battery, (_, load_kw, stored_kwh) = self.battery, self._read()
        low_kw, high_kw = allowed_range_kw(battery, load_kw, stored_kwh, _PATIENCE_S / HOUR_S)
        if stored_kwh >= _FULL_SHARE * battery.capacity_kwh:
            high_kw = min(high_kw, 0.0)
        power_kw = max(min(direction * POWER_KW, high_kw), low_kw)
        return Setpoint(load_kw + power_kw, power_kw, holds_grid=False)

    async def _async_hold(self, direction: int) -> CheckOutcome | None:
        """Command one direction until the battery has answered and is steady. Return any fault."""
        start = self._moment()
        answers_kw: list[float] = []
        for poll in range(_PATIENCE_S // _POLL_S):
            await self.driver.async_apply(self._setpoint(direction), at_once=poll == 0)
            if (command := self.driver.command) is None:
                raise _EndError(CheckOutcome.NO_RESPONSE)
            await self.sleep(_POLL_S)
            now = self._moment()
            told_kw = command.battery_kw(now.load_kw)
            # On its way from rest to a forced mode, a battery may pass through its own.
            is_passing = bool(direction) and now.serves_the_load
            is_passing &= now.battery_kw < min(told_kw - _REST_KW, 0)
            is_passing &= poll * _POLL_S < _PASSING_S
            if not is_passing and is_upside_down(start, now, self.battery):
                self.against = _against(start, now, command)
                return CheckOutcome.WRONG_SIGN
            if direction and told_kw * direction < LEAST_KW:
                # The load or the controls do not allow this direction. Half an answer is no pass.
                self.scales.pop(direction, None)
                return None
            own_kw = 0.0 if direction else abs(now.load_kw)
            if abs(now.battery_kw) > max(abs(told_kw), abs(start.battery_kw), own_kw) + _RUNAWAY_KW:
                self.against = _against(start, now, command)
                return CheckOutcome.WRONG_SIGN if self.against else CheckOutcome.WRONG_SCALE
            if not direction and _has_settled(now, command):
                return None
            if direction and not is_passing and abs(now.battery_kw - start.battery_kw) > _REST_KW:
                if not answers_kw:
                    self.delays_s.append((poll + 1) * _POLL_S)
                answers_kw.append(now.battery_kw)
                scale = self.scales[direction] = now.battery_kw / told_kw
                # An answer that is too small may still be rising.
                if _is_steady(answers_kw) and scale >= _SCALE_RANGE[0]:
                    return CheckOutcome.WRONG_SCALE if scale > _SCALE_RANGE[1] else None
        return CheckOutcome.WRONG_SCALE if answers_kw else CheckOutcome.NO_RESPONSE


def _has_settled(now: Moment, rest: Command) -> bool:
    """Tell whether a rest has been answered. A reversed grid target ends at its mirror image.

    Beside a small load that step is too small to prove anything, so the next one has to.
    """
    is_mirrored = abs(now.grid_kw + rest.power_kw) < abs(rest.power_kw) / 2
    is_at_rest = abs(now.battery_kw - rest.battery_kw(now.load_kw)) <= _REST_KW
    return is_at_rest or (is_mirrored and rest.mode is CommandKind.GRID)


def _against(start: Moment, now: Moment, command: Command) -> tuple[Role, ...]:
    """Return the powers that ran against a command: none where it is too small to tell."""
    held, other, held_kw = Role.BATTERY, Role.GRID, now.battery_kw
    if command.mode is CommandKind.GRID:
        held, other, held_kw = other, held, now.grid_kw
    if not command.is_timed or min(abs(held_kw), abs(command.power_kw)) < _REST_KW:
        return ()
    is_against = held_kw * command.power_kw < 0
    are_opposed = (now.grid_kw - start.grid_kw) * (now.battery_kw - start.battery_kw) < 0
    return (held,) * is_against + (other,) * (is_against != are_opposed)


def _is_steady(answers_kw: list[float]) -> bool:
    last_kw = answers_kw[-_STEADY_POLLS:]
    return len(last_kw) == _STEADY_POLLS and max(last_kw) - min(last_kw) <= _REST_KW
