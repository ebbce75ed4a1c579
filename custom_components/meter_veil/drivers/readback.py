"""What each setting is believed to be, given what was written and what its entity shows."""

import math
import time
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from .entities import Entities, Sighting
from .profile import Profile, Value

SETTLE_S = 90  # an entity may show the old value until its integration has polled


@dataclass(frozen=True)
class Before:
    """What was known of a role as a write to it began."""

    value: Value | None  # what it was believed to hold
    was_forcing: bool  # if the write is lost, the role may keep a forced command's other value
    is_polled: bool  # so a read of the device is due
    may_be_old: bool  # the entity lags behind an earlier write, so seeing this proves nothing


@dataclass
class _Written:
    value: Value
    at_s: float
    was_accepted: bool
    before: Before
    was_shown: bool  # `before.may_be_old`, until the entity has shown something else
    echo: Sighting | None  # the entity as the call left it, which may be only the write's echo
    is_repeat: bool
    has_shown: bool = False
    is_read: bool = False
    was_refuted: bool = False


class Readback:
    """The believed value of each setting.

    Tells a fresh read from an echo, and a slow entity from one that somebody has changed.
    """

    def __init__(self, entities: Entities, profile: Profile) -> None:
        self._entities = entities
        self._profile = profile
        self._written: dict[str, _Written] = {}
        self._unsure: set[str] = set()
        self._heard_s: dict[str, float] = {}  # each entity's last report that we did not cause
        self._first = {role: entities.report(role) for role in profile.roles}
        self._left: dict[str, Sighting | None] = {}  # each entity as our last call left it

    def doubt(self, roles: Iterable[str]) -> None:
        """Note that these roles may hold anything, whatever their entities show."""
        self._unsure.update(roles)

    def before_write(self, values: Mapping[str, Value]) -> dict[str, Before]:
        """Note that a write is under way, and return what `after_write` must know."""
        for role in self._profile.roles:
            if (report := self._entities.report(role)) and report != self._left.get(role):
                self._heard_s[role] = report.reported_s
        before = {role: self._before(role, new) for role, new in values.items()}
        self.doubt(values)
        return before

    def after_write(
        self, values: Mapping[str, Value], before: Mapping[str, Before], *, accepted: bool
    ) -> None:
        """Note a write that may have reached the device."""
        self._left = {role: self._entities.report(role) for role in self._profile.roles}
        for role, value in values.items():
            known, is_repeat = before[role], self.written(role) == value
            self._written[role] = _Written(
                value,
                time.monotonic(),
                accepted,
                known,
                known.may_be_old,
                self._left[role],
                is_repeat,
            )
            if accepted:
                self._unsure.discard(role)

    def forget(self, role: str) -> None:
        """Go by a role's entity alone from now on."""
        if written := self._written.pop(role, None):
            self._first[role] = written.echo
        self._unsure.discard(role)

    def shows(self, role: str, value: Value) -> bool:
        """Tell whether a role's entity shows a value, give or take the device's rounding."""
        shown = self._entities.read(role)
        if isinstance(value, str) or not isinstance(shown, float):
            return shown == value
        slack = self._profile.roles[role].slack
        return math.isclose(shown, value, rel_tol=0.005, abs_tol=slack + 1e-6)

    def written(self, role: str) -> Value | None:
        """Return the value that was last sent to a role."""
        return written.value if (written := self._written.get(role)) else None

    def may_differ(self, role: str, value: Value) -> bool:
        """Tell whether our writes may have left a role at another value, whatever it shows now."""
        written = self._written.get(role)
        return written is not None and (written.value != value or written.was_refuted)

    def is_old(self, role: str) -> bool:
        """Tell whether the last write, and any before it, must have shown by now."""
        written = self._written.get(role)
        return written is None or time.monotonic() >= written.at_s + SETTLE_S

    def is_pending(self, role: str) -> bool:
        """Tell whether the last write has not shown yet, and is too young to be missed."""
        if role not in self._entities or (written := self._look(role)) is None:
            return False
        return not written.has_shown and not self.is_old(role)

    def is_read(self, role: str) -> bool:
        """Tell whether what a role shows came from the device, after our last write."""
        if role not in self._entities:
            return False
        if (written := self._look(role)) is None:
            is_fresh = not (self._profile.caches and self.may_be_old_echo(role))
            return is_fresh and role not in self._unsure and self._entities.read(role) is not None
        return written.is_read

    def may_be_old_echo(self, role: str) -> bool:
        """Tell whether a role may show a write that was forgotten, or made before a start."""
        return role in self._entities and not self._entities.was_read(role, self._first[role])

    def is_settled(self, role: str) -> bool:
        """Tell whether a role was read, or has had the time to be. Some are never read again."""
        written = self._written.get(role)
        if role not in self._entities or written is None:
            return role not in self._unsure
        return self.is_read(role) or (self.is_old(role) and not self._profile.caches)

    def was_lowered(self, role: str) -> bool:
        """Tell whether the last write took back some of a number: it is smaller, or turned."""
        return self._taken_back(role) is not None

    def was_repeated(self, role: str) -> bool:
        """Tell whether the last write sent the same value as the one before it."""
        return role in self._written and self._written[role].is_repeat

    def has_arrived(self, role: str) -> bool:
        """Tell whether the last write shows and, if its entity is ever polled, was read back."""
        if role not in self._entities or (written := self._written.get(role)) is None:
            return True
        is_due = written.before.is_polled and not self.is_settled(role)
        return self.shows(role, written.value) and not is_due

    def has_reached(self, role: str, value: Value) -> bool:
        """Tell whether a role's last write has arrived, or a read has found this value instead."""
        return self.has_arrived(role) or (self.is_read(role) and self.shows(role, value))

    def value(self, role: str) -> Value | None:
        """Return the best guess at a role's value."""
        written = self._written.get(role)
        if role not in self._entities:
            return written.value if written else self._profile.roles[role].normal
        if written and (
            self.shows(role, written.value) or (written.was_accepted and self.is_pending(role))
        ):
            return written.value
        return self._entities.read(role)

    def may_still_hold(self, role: str) -> Value | None:
        """Return a role's value, or the larger one before it while a lowering has not arrived."""
        if (old := self._taken_back(role)) is not None and not self.has_arrived(role):
            return old
        return self.value(role)

    def least_size(self, role: str) -> float:
        """Return the smallest size that a number may have, if its last write was lost or not."""
        values = [self.written(role), self.value(role)]
        if self.is_pending(role):
            values.append(self._entities.read(role))
        return min((abs(float(value)) for value in values if value is not None), default=0.0)

    def may_still_force(self, role: str) -> bool:
        """Tell whether a write has yet to arrive that replaces a forced mode or direction."""
        written = self._written.get(role)
        return written is not None and written.before.was_forcing and not self.has_arrived(role)

    def holds(self, role: str, value: Value) -> bool:
        """Tell whether writing a value would change nothing, as far as can be known."""
        # A write whose reply was lost is believed once its entity has had time to say otherwise.
        return self.value(role) == value and (role not in self._unsure or self.is_settled(role))

    def is_open(self, role: str) -> bool:
        """Tell whether a role may be in effect: it has no gate that is known to be shut."""
        gate = self._profile.roles[role].gate
        return gate is None or self.value(gate[0]) in (gate[1], None)

    def _before(self, role: str, new: Value) -> Before:
        old, profile = self.may_still_hold(role), self._profile
        others = profile.forced_values(role) - {new, profile.roles[role].normal}
        is_unknown = old is None or role in self._unsure or self.may_still_force(role)
        is_forcing = isinstance(new, str) and (bool(others) if is_unknown else old in others)
        # Only a long silence shows that an entity is not polled.
        is_polled = time.time() - self._heard_s.get(role, -math.inf) < SETTLE_S
        return Before(old, is_forcing, is_polled, self._may_be_old(role, new))

    def _taken_back(self, role: str) -> float | None:
        """Return the largest number that a role had or shows, and that its last write lacks."""
        if (written := self._written.get(role)) is None or isinstance(new := written.value, str):
            return None
        is_other = role in self._entities and not self.shows(role, new)
        values = written.before.value, self._entities.read(role) if is_other else None
        numbers = (float(value) for value in values if value is not None)
        return max(
            (n for n in numbers if not min(new, 0) <= n <= max(new, 0)), key=abs, default=None
        )

    def _may_be_old(self, role: str, value: Value) -> bool:
        """Tell whether a role shows this value only because another has yet to show."""
        written = self._written.get(role)
        if written is None or not self.shows(role, value) or not self.is_pending(role):
            return False
        return written.was_shown or written.value != value

    def _look(self, role: str) -> _Written | None:
        if (written := self._written.get(role)) is None:
            return None
        if not self.shows(role, written.value):
            written.was_shown = False
            is_other = self._entities.read(role) is not None
            written.was_refuted |= is_other and (written.has_shown or self.is_old(role))
            written.is_read = self.is_old(role) and self._entities.was_read(role, written.echo)
        elif not written.is_read:
            written.has_shown |= not written.was_shown
            may_lag = not written.has_shown and not self.is_old(role)
            written.is_read = not may_lag and self._entities.was_read(role, written.echo)
        return written
