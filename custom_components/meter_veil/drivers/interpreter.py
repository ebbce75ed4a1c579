"""Turns a profile's steps into action calls, and a setpoint into a command that they can carry."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..engine.model.battery import Battery
from ..engine.model.command import Command, CommandKind
from ..engine.model.signals import Setpoint
from .command import Ladder, best_allowed, throttles
from .entities import Entities
from .errors import DriverError, RangeError
from .profile import Call, Fact, Found, Power, Profile, Set, Shown, Step, Steps, Term, Value
from .saved_settings import SavedSettings

_NO_LIMIT_RATIO = 10


@dataclass(frozen=True)
class Write:
    """A step with its values filled in."""

    step: Step
    power_kw: float
    values: Mapping[str, Value] = field(default_factory=dict)  # by the role that shows each
    data: Mapping[str, Any] = field(default_factory=dict)
    is_short: bool = False  # of the owner's value, which the entity's range excludes for now

    @property
    def renews(self) -> bool:
        """Whether it starts the device's timeout again."""
        return self.step.renews if isinstance(self.step, Set | Call) else True


class Interpreter:
    """Reads a profile for one installation."""

    def __init__(
        self,
        profile: Profile,
        config: Mapping[str, Any],
        battery: Battery,
        entities: Entities,
        record: SavedSettings,
    ) -> None:
        self.profile = profile
        self._config = config
        self._battery = battery
        self._entities = entities
        self._record = record
        self.lasts_s = profile.lasts_s or 0.0  # of the command that is being written

    def choose(self, setpoint: Setpoint, least_charge_kw: float | None = None) -> Command:
        """Return the command nearest to a setpoint that the controls and the limits allow."""
        profile = self.profile
        if profile.self_use is not None and setpoint.is_self_use:
            return Command(CommandKind.SELF_USE)
        wanted = Command(CommandKind.BATTERY, setpoint.battery_kw)
        if profile.grid and (setpoint.holds_grid or not profile.battery):
            wanted = Command(CommandKind.GRID, setpoint.grid_kw)
        elif not self.steps(wanted) or throttles(wanted, least_charge_kw):
            if not profile.cap or not all(role in self._entities for role in profile.cap_roles):
                return Command(CommandKind.SELF_USE)
            wanted = Command(CommandKind.CEILING, min(setpoint.battery_kw, 0.0))
        # Zero may have steps of its own, and so be possible where a small power is not.
        options = self._nearest(wanted) + self._nearest(Command(wanted.mode))
        if (command := best_allowed(options, setpoint, self._battery)) is None:
            raise DriverError("out_of_range", power_kw=f"{wanted.power_kw:.2f}")
        return command

    def steps(self, command: Command) -> Steps:
        """Return the steps of a command. There are none for what the battery cannot do."""
        if command.mode is CommandKind.SELF_USE:
            return self.profile.self_use or ()
        if command.mode is CommandKind.CEILING:
            return self.profile.cap
        moves = self.profile.grid if command.mode is CommandKind.GRID else self.profile.battery
        return moves.of(command.power_kw) if moves else ()

    def fill(self, step: Step, power_kw: float = 0.0) -> Write | None:
        """Fill in a step. There is nothing to write if it restores what was never saved."""
        if isinstance(step, Set):
            if (value := self._value(step.value, power_kw, step.role)) is None:
                return None
            is_held = isinstance(step.value, Found) and self._entities.read(step.role) == value
            if is_held and not self._entities.fits(step.role, value):
                return None  # a write could only lower it, to a range that has shrunk
            end, is_short = self._within_range(step, value)
            return Write(step, power_kw, {step.role: end}, is_short=is_short)
        if not isinstance(step, Call):
            return Write(step, power_kw)
        values = {}
        for name, term in step.data.items():
            if (value := self._value(term, power_kw)) is None:
                return None
            values[name] = value
        data = {k: v if isinstance(v, str) else round(v) for k, v in values.items()}
        shown = {role: data[name] for name, role in step.shows.items()}
        return Write(step, power_kw, {**shown, **step.leaves}, data)

    def power_step_kw(self) -> float:
        """Return the step in which a charge can be commanded."""
        moves = self.profile.grid or self.profile.battery
        return self._ladder(moves.positive if moves else self.profile.cap).step_kw

    def size_kw(self, role: str, value: Value) -> float:
        """Return the power that a number's value stands for, without its sign."""
        return abs(float(value)) * self._kw_per_unit(role)

    def _within_range(self, step: Set, value: Value) -> tuple[Value, bool]:
        """Bring a value into its entity's range, and tell whether the owner loses by that."""
        end = self._entities.clamp(step.role, value)
        if isinstance(step.value, Power) or isinstance(end, str) or isinstance(value, str):
            return end, False
        if abs(end) < abs(value) - getattr(step.value, "plus", 0):
            is_power = step.role in self.profile.power_roles | self.profile.cap_roles
            most_kw = max(self._battery.charge_kw, self._battery.discharge_kw)
            if not is_power or abs(end) * self._kw_per_unit(step.role) < most_kw:
                entity_id = self._entities.entity_id(step.role)
                raise RangeError("range_shrunk", entity_id=entity_id, value=f"{value:g}")
            # Some devices show "no limit" as a number far beyond the range. Its end means the same.
            return end, abs(value) < _NO_LIMIT_RATIO * abs(end)
        return end, False

    def _nearest(self, wanted: Command) -> list[Command]:
        if not (steps := self.steps(wanted)):
            return []
        near = (
            Command(wanted.mode, kw + 0.0) for kw in self._ladder(steps).around(wanted.power_kw)
        )
        return [command for command in near if self.steps(command) == steps]

    def _value(self, term: Term, power_kw: float, role: str | None = None) -> Value | None:
        match term:
            case Power():
                number = term.sign * power_kw / (self._kw_per_unit(role) if role else 0.001)
                return str(round(number)) if term.as_text else round(number, 6)
            case Found():
                found = self._record.found.get(term.role)
                is_exact = found is None or isinstance(found, str) or not term.plus
                is_ours = term.role in self._record.touched
                return found if is_exact or not is_ours else float(found or 0) + term.plus
            case Shown():
                shown = self._entities.read(term.role)
                return self.profile.roles[term.role].normal if shown is None else shown
            case Fact():
                return self._fact(term)
        return term

    def _fact(self, fact: Fact) -> Value:
        if fact is Fact.LOWEST_POWER_W:
            return -self._battery.discharge_kw * 1000
        if fact is Fact.HIGHEST_POWER_W:
            return self._battery.charge_kw * 1000
        if fact in (Fact.DURATION_S, Fact.DURATION_MIN):
            return math.ceil(self.lasts_s / (60 if fact is Fact.DURATION_MIN else 1))
        return str(self._config[fact.name.lower()])

    def _ladder(self, steps: Steps) -> Ladder:
        ladder = Ladder(max((s.step_kw for s in steps if isinstance(s, Call)), default=0.001))
        for step in steps:
            if isinstance(step, Set) and isinstance(power := step.value, Power):
                kw_per_unit = self._kw_per_unit(step.role)
                rung, low, high = self._entities.span(step.role)
                if step.role in self.profile.cap_roles:
                    found = self._record.found.get(step.role, self._entities.read(step.role))
                    high = min(high, float(found or 0))
                low_kw, high_kw = sorted(power.sign * end * kw_per_unit for end in (low, high))
                ladder = Ladder(
                    max(ladder.step_kw, rung * kw_per_unit),
                    max(ladder.low_kw, low_kw),
                    min(ladder.high_kw, high_kw),
                )
        return ladder

    def _kw_per_unit(self, role: str) -> float:
        unit = self._entities.unit(role)
        if unit == "W":
            return 0.001
        if unit == "%" and (full_scale_w := self._scale("full_scale", "full_scale_kw", 1000)):
            return full_scale_w / 100 / 1000
        if unit == "A" and (volts := self._scale("voltage", "voltage_v", 1)):
            return volts / 1000
        raise DriverError("unsupported_unit", entity_id=self._entities.entity_id(role), unit=unit)

    def _scale(self, role: str, config_key: str, factor: float) -> float:
        if role not in self._entities:
            return float(self._config.get(config_key, 0)) * factor
        scale = self._entities.read(role)
        if not isinstance(scale, float) or scale <= 0:
            raise self._entities.unavailable(role)
        return scale
