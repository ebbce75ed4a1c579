"""Knows whether a forced command may still be in force, and what would make it worse."""

import math
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from itertools import starmap

from ..engine.model.battery import Battery
from ..engine.model.command import Command, CommandKind
from .entities import Entities
from .errors import DriverError
from .evidence import Evidence, Measurement, is_near, judge, may_obey
from .interpreter import Interpreter, Write
from .profile import Set, Value
from .readback import SETTLE_S, Readback

type Measure = Callable[[], Measurement | None]

_RECENT_S = 60.0  # few sensors are polled less often


class Forcing:
    """What is known of the forced command that may be in force.

    A forced command counts as ended only on a measurement or a fresh read that says so.
    """

    def __init__(
        self,
        interpreter: Interpreter,
        entities: Entities,
        readback: Readback,
        battery: Battery,
        measure: Measure,
    ) -> None:
        self._interpreter = interpreter
        self._profile = interpreter.profile
        self._entities = entities
        self._readback = readback
        self._battery = battery
        self._measure = measure
        self.may_hold = False
        self._commands: list[Command] = []  # the last two, and an older one that is still obeyed
        self._stopped_s: float | None = None
        self._before_stop: Measurement | None = None
        self._last_measured: Measurement | None = None

    @property
    def is_rest(self) -> bool:
        """Whether all that may be in force is a command to rest."""
        return set(self._commands) == {Command(CommandKind.BATTERY)}

    @property
    def is_blind(self) -> bool:
        """Whether no entity shows a stop."""
        return not any(role in self._entities for role in self._profile.stop_roles)

    @property
    def may_pass_for_its_own(self) -> bool:
        """Whether the battery would do the same if it still obeyed."""
        if (measured := self._measure() or self._last_measured) is None:
            return False
        powers_kw = (c.power_kw for c in self._commands if c.mode is CommandKind.BATTERY)
        before = self._before_stop
        return any(kw and may_obey(measured, kw, self._battery, before) for kw in powers_kw)

    def carry_on(self, earlier: Forcing) -> None:
        """Take over what was known before a reload."""
        self.may_hold, self._commands = earlier.may_hold, earlier._commands
        self._stopped_s, self._before_stop = earlier._stopped_s, earlier._before_stop
        self._last_measured = earlier._last_measured

    def begin(self, command: Command | None) -> None:
        """Note a forced command. After a restart it is unknown."""
        if not self.may_hold:
            self.end()
        if command is not None and command not in self._commands:
            *older, last = self._commands or [command]
            obeyed = [each for each in older if self._is_obeyed(each)]
            self._commands = list(dict.fromkeys((*obeyed[-1:], last, command)))
        self.may_hold, self._stopped_s = True, None

    def complete(self, command: Command) -> None:
        """Note that every write of a command was sent, or was not needed."""
        if command.forces_nothing:
            self.stop()
        else:
            self.begin(command)

    def end(self) -> None:
        """Note that no command of ours is in force."""
        self.may_hold = False
        self._commands.clear()

    def stop(self) -> None:
        """Note that what follows is meant to end it."""
        if self._stopped_s is None:
            self._before_stop = self._last_measured = self._measure()
            self._stopped_s = time.monotonic()

    def allows(self, write: Write, command: Command, before: Sequence[Write]) -> bool:
        """Tell whether a command's next write is harmless even if those before it were lost."""
        readback, powers = self._readback, self._profile.power_roles
        is_opening = write.step in self._profile.take_over
        if command.forces_nothing and command.mode is not CommandKind.GRID and not is_opening:
            is_risky = self.raises_power(write) and bool(before)
            return not is_risky or self.has_ended(before, is_capped=True)
        if self._may_be_misread(write, command):
            return False
        earlier = {role: value for other in before for role, value in other.values.items()}
        is_mode, needed = powers.isdisjoint(write.values), list[str]()
        if is_mode or self.raises_power(write):
            # If a change of direction was lost, this would drive the battery the old way.
            needed += filter(readback.may_still_force, earlier)
        if is_mode:
            # If a lower power was lost, a new mode would start with the old one.
            needed += filter(readback.was_lowered, earlier.keys() & powers)
        return all(readback.has_reached(role, earlier[role]) for role in needed)

    def _may_be_misread(self, write: Write, command: Command) -> bool:
        """Tell whether a number may still meet an old mode, in which it means something else."""
        profile, readback = self._profile, self._readback
        if not (profile.grid and profile.battery) or profile.power_roles.isdisjoint(write.values):
            return False
        moves = profile.grid if command.mode is CommandKind.GRID else profile.battery
        return any(
            not (readback.has_arrived(step.role) or readback.is_old(step.role))
            for step in moves.of(command.power_kw)
            if isinstance(step, Set)
            and isinstance(step.value, str)
            and readback.written(step.role) != step.value
        )

    def raises_power(self, write: Write) -> bool:
        """Tell whether a write would drive the battery harder, if it were still forced."""
        roles = write.values.keys() & self._profile.power_roles
        return any(abs(float(write.values[r])) > self._readback.least_size(r) for r in roles)

    def evidence(self, *, is_capped: bool) -> Evidence | None:
        """Return what the battery has been measured to do since the stop, if anything."""
        measured, before = self._measure(), self._before_stop
        if self._stopped_s is None or measured is None:
            return None
        if before and measured.reported_s == before.reported_s:
            return None
        profile, commands = self._profile, list(self._commands)
        if before and self.is_blind and self.may_hold and not is_near(before.battery_kw, 0):
            # A crash may have wiped the command that it was obeying.
            commands.append(Command(CommandKind.BATTERY, before.battery_kw))
        serves = profile.self_use is not None
        if serves and profile.battery and profile.stop[0] in profile.battery.zero:
            commands.append(Command(CommandKind.BATTERY))  # half of such a stop is a forced rest
        evidence = judge(
            measured, commands, self._battery, is_capped=is_capped, serves_by_itself=serves
        )
        if evidence is Evidence.FOLLOWS_LOAD and self._is_set_to(abs(measured.battery_kw)):
            return Evidence.UNCLEAR  # a crash or lost writes may have left a command that we lack
        return evidence

    def has_ended(self, stops: Sequence[Write], *, is_capped: bool) -> bool:
        """Tell whether these writes are known to have ended it. That is so until the next one.

        `is_capped` says that a power is waiting to be raised, which takes the firmest proof.
        """
        evidence = self.evidence(is_capped=is_capped)
        values = {role: value for write in stops for role, value in write.values.items()}
        self._last_measured = self._measure() or self._last_measured
        if evidence is Evidence.FORCED or not all(starmap(self._readback.holds, values.items())):
            self.may_hold = True
        elif self.may_hold or self._is_unwatched(math.inf):
            self.may_hold = bool(stops) and not self._is_proven(values, evidence, is_capped)
        return not self.may_hold

    def _is_unwatched(self, for_s: float) -> bool:
        """Tell whether only the sensors could show a lost stop, and they have since gone quiet."""
        last = self._last_measured
        if not self.is_blind or last is None or is_near(last.battery_kw, 0):
            return False
        is_quiet = self._measure() is None or time.time() - last.heard_s > for_s
        return is_quiet and self.may_pass_for_its_own

    def _is_obeyed(self, command: Command) -> bool:
        measured = self._measure()
        return measured is not None and is_near(
            measured.battery_kw, command.battery_kw(measured.net_load_kw or 0.0)
        )

    def _is_set_to(self, size_kw: float) -> bool:
        """Tell whether a forced power of this size may be set, other than by our last write."""
        readback = self._readback
        for role in self._profile.power_roles:
            values = {readback.may_still_hold(role), self._entities.read(role)}
            for value in values - {readback.written(role)}:
                with suppress(DriverError):
                    if value and is_near(size_kw, self._interpreter.size_kw(role, value)):
                        return True
        return False

    def _is_proven(
        self, values: Mapping[str, Value], evidence: Evidence | None, is_capped: bool
    ) -> bool:
        if self._stopped_s is None:
            return False
        readback, waited_s = self._readback, time.monotonic() - self._stopped_s
        shown = [role for role in values if role in self._entities]
        if not all(readback.has_reached(r, values[r]) for r in shown if readback.was_repeated(r)):
            return False  # a read has refuted this write before, whatever the sensors said then
        if evidence is Evidence.FOLLOWS_LOAD:
            return True
        if shown and all(map(readback.is_read, shown)):
            return True
        # What follows is weaker than a read, so a read that is due is waited for.
        if is_capped or not all(
            readback.shows(role, values[role]) and readback.has_reached(role, values[role])
            for role in shown
        ):
            return False
        if waited_s > (self._profile.lasts_s or math.inf):
            return True
        is_quiet = evidence is Evidence.UNCLEAR and waited_s >= SETTLE_S
        is_quiet &= not self._is_unwatched(_RECENT_S)
        is_quiet &= all(map(readback.is_settled, shown))  # a retry's echo is no more than an echo
        return (evidence is Evidence.LEFT or is_quiet) and not self._profile.caches
