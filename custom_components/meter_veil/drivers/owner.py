"""Keeps the record of the owner's settings true, also when the owner changes them."""

import time
from collections.abc import Mapping

from .entities import Entities
from .profile import Profile, Value, terms
from .readback import SETTLE_S, Readback
from .saved_settings import SavedSettings

_MOST_UNREAD = 16  # writes to one role that are remembered while none of them is read back
_ROUNDING_SHARE = 0.05


class OwnerSettings:
    """The keeper of `SavedSettings.found`. It takes no command or failed read for the owner's."""

    def __init__(
        self, profile: Profile, entities: Entities, readback: Readback, record: SavedSettings
    ) -> None:
        self._profile = profile
        self._entities = entities
        self._readback = readback
        self._record = record
        self._since_s = time.monotonic()

    def note(self) -> None:
        """Bring the owner's values up to date, as far as they can be read."""
        record, readback = self._record, self._readback
        for name, ours in record.ours.items():
            sent = readback.written(name)
            if not ours and sent is not None and readback.is_settled(name):
                ours.extend(each for each in (self._entities.read(name), sent) if each is not None)
        for name in sorted(self._profile.saved_roles):
            if (shown := self._entities.read(name)) is None:
                continue
            if name in record.touched and name in record.found:
                is_new = not readback.is_pending(name) and self._is_new_limit(name, shown)
                if is_new or self._replaces_guess(name, shown):
                    record.found[name] = shown
            elif (
                self._entities.fits(name, record.found.get(name, shown)) or name not in record.found
            ):
                record.found[name] = self._restorable(name, shown)

    def require_all(self) -> None:
        """Raise unless every setting shows that no gate hides before the take-over."""
        for name in sorted(self._profile.saved_roles):
            is_due = self._profile.roles[name].gate is None and name in self._entities
            if is_due and self._entities.read(name) is None:
                raise self._entities.unavailable(name)

    def before_write(self, values: Mapping[str, Value]) -> None:
        """Note every value that these roles may show from now on because of us."""
        readback = self._readback
        for role, value in values.items():
            may_be_echo = readback.written(role) is not None or readback.may_be_old_echo(role)
            if self._record.ours.get(role) == [] and may_be_echo:
                continue  # it may hide a value that we wrote before the start
            ours = self._record.ours.setdefault(role, [])
            if readback.is_read(role):
                ours.clear()
            for each in (self._entities.read(role), value):
                if each is not None and each not in ours and len(ours) < _MOST_UNREAD:
                    ours.append(each)

    def claim(self, values: Mapping[str, Value]) -> None:
        """Take on settings that a command found as it wants them, and that a hand-back must change.

        That includes an owner's switch which now keeps our command in force.
        """
        found, profile = self._record.found, self._profile
        self._record.touched.update(
            role
            for role, value in values.items()
            if found.get(role, value) != value
            or (role in profile.stop_roles and profile.forces(role, value))
        )

    def let_go_of_restored(self) -> None:
        """Leave each setting to the owner again that has long been back at their value."""
        record, readback = self._record, self._readback
        is_long_up = time.monotonic() >= self._since_s + SETTLE_S
        for role in record.touched & record.found.keys():
            found, written = record.found[role], readback.written(role)
            # What was put back before a start must have had its time to be refuted, too.
            is_back = written == found or (written is None and is_long_up)
            is_back = is_back and readback.is_old(role) and readback.shows(role, found)
            if is_back and readback.is_read(role) and role not in self._profile.stop_roles:
                record.touched.discard(role)

    def describe(self) -> dict[str, str]:
        """Return the value that each changed entity should have, in words."""
        found, entities = self._record.found, self._entities
        return {
            entities.entity_id(role): entities.in_words(role, found[role])
            for role in sorted(self._record.touched & found.keys())
            if role in entities
        }

    def shows_another_value(self, role: str) -> bool:
        """Tell whether a role shows a value that cannot be ours, and so is somebody's choice."""
        shown, ours = self._entities.read(role), self._record.ours.get(role, [])
        if shown is None or not 0 < len(ours) < _MOST_UNREAD:
            return False
        if isinstance(shown, str):
            # A failed read may have hidden a gate that we opened, and so wiped it from `ours`.
            gates = {spec.gate for spec in self._profile.roles.values()}
            return shown not in ours and (role, shown) not in gates
        slack = max(self._entities.step(role), self._profile.roles[role].slack)
        return self._entities.fits(role, self._record.found.get(role, shown)) and all(
            isinstance(each, str) or abs(shown - each) > max(slack, _ROUNDING_SHARE * abs(each))
            for each in ours
        )

    def _is_new_limit(self, name: str, shown: Value) -> bool:
        """Tell whether the owner has lowered a limit, or changed one that was put back."""
        found = self._record.found[name]
        if isinstance(shown, str) or isinstance(found, str) or not self.shows_another_value(name):
            return False
        # Many devices set a forced power to zero, as a hand-back may. Neither does that to a cap.
        is_power = name in self._profile.power_roles and shown > self._entities.rest_value(name)
        is_limit = shown >= 0 if name in self._profile.cap_roles else is_power
        return is_limit and (shown < found or self._readback.written(name) == found)

    def _replaces_guess(self, name: str, shown: Value) -> bool:
        """Tell whether a gate has opened on an option that is never ours, where none was known."""
        profile, role = self._profile, self._profile.roles[name]
        if not (role.gate and role.domain == "select" and self._record.found[name] == role.normal):
            return False
        moves = filter(None, (profile.grid, profile.battery))
        steps = (step for each in moves for step in (*each.positive, *each.zero, *each.negative))
        is_ours = any(shown in terms(step) for step in steps if name in profile.roles_of(step))
        return not is_ours and self._readback.written(name) is None

    def _restorable(self, name: str, value: Value) -> Value:
        """Return a value fit to restore: never a forced mode, which would come back."""
        role = self._profile.roles[name]
        if role.harmless and not isinstance(value, str):
            forces = not role.harmless[0] <= value <= role.harmless[1]
        else:
            forces = role.domain == "select" and self._profile.forces(name, value)
        return role.normal if forces and role.normal is not None else value
