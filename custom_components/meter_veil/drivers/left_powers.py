"""Decides which forced powers may stay in place while the battery is in self-consumption."""

from ..engine.model.battery import Battery
from ..engine.model.command import Command, CommandKind
from .errors import DriverError
from .interpreter import Write
from .profile import Power, Set, Steps
from .saved_settings import SavedSettings
from .writer import Writer

_BITES_KW = 0.2


class LeftPowers:
    """The owner's powers that the last command has not put back.

    Writing a pulse's power again for each pulse would double the writes.
    """

    def __init__(self, writer: Writer, record: SavedSettings, battery: Battery) -> None:
        self._writer = writer
        self._record = record
        self._battery = battery
        self._left: list[Write] = []  # while nothing needs them back
        self._unfit: Steps = ()  # while they wait for their entity's range

    @property
    def stores_less(self) -> bool:
        """Whether a command's power is left in place that would hold back a surplus."""
        left, surplus_kw = filter(self._writer.is_open, self._left), -self._battery.charge_kw
        try:
            return bool(self._unfit) or any(self._is_needed(write, surplus_kw) for write in left)
        except DriverError:  # its scale cannot be read
            return True

    def are_due(self, load_kw: float) -> bool:
        """Tell whether one is needed at a load, or fits its range again."""
        is_needed = any(self._is_needed(write, load_kw) for write in self._left)
        return is_needed or bool(self._writer.plan(self._unfit, 0.0))

    def plan(self, command: Command, load_kw: float) -> list[Write]:
        """Return a command's writes, less those that can wait."""
        writer = self._writer
        steps = writer.interpreter.steps(command)
        moves = writer.plan(steps, command.power_kw)
        ours = writer.profile.limit_roles & self._record.touched
        self._unfit = tuple(
            step
            for step in steps
            if ours & writer.profile.roles_of(step) and all(step != w.step for w in moves)
        )
        if is_own := command.mode is CommandKind.SELF_USE:
            moves = sorted(map(self._within_power, moves), key=lambda w: not writer.goes_first(w))
        powers = [write for write in moves if is_own and writer.is_power(write)]
        self._left = [write for write in powers if not self._is_needed(write, load_kw)]
        return [write for write in moves if write not in self._left]

    def _is_needed(self, write: Write, load_kw: float) -> bool:
        """Tell whether a power is too low for self-consumption at a load, or lets it go too far."""
        writer = self._writer
        ((role, due),) = write.values.items()
        if (value := writer.readback.value(role)) is None:
            return False
        if abs(float(due)) <= abs(float(value)):
            is_ours = isinstance(write.step, Set) and isinstance(write.step.value, Power)
            return is_ours and due != value and load_kw > self._battery.discharge_kw
        size_kw = writer.interpreter.size_kw(role, value)
        charges, discharges = writer.profile.directions_of(role)
        if not charges:
            return size_kw < self._battery.discharge_kw
        needed_kw = abs(load_kw) if discharges else -load_kw
        return size_kw < min(needed_kw + _BITES_KW, self._battery.charge_kw)

    def _within_power(self, write: Write) -> Write:
        """Return a write of self-consumption, with a discharge limit no higher than we may use."""
        writer = self._writer
        if writer.is_power(write) and isinstance(write.step, Set):
            ((role, found),) = write.values.items()
            is_above = writer.interpreter.size_kw(role, found) > self._battery.discharge_kw
            if is_above and writer.profile.directions_of(role) == (False, True):
                step = Set(role, Power(-1), first_if="lower")
                return writer.interpreter.fill(step, -self._battery.discharge_kw) or write
        return write
