"""The writes of one hand-back: first what stops a forced mode, then the owner's settings."""

import time
from itertools import starmap

from .errors import DriverError
from .evidence import Evidence
from .interpreter import Write
from .profile import Step, Steps, Value
from .readback import SETTLE_S
from .retries import Key, Retries
from .saved_settings import SavedSettings
from .writer import Writer

_STOP, _PARK, _RESTORE = "stop", "park", "restore"
_ESCAPE_AFTER_S = 15.0  # by then the sensors show whether a write whose reply was lost has worked


class Restoration:
    """The writes of one hand-back.

    Never raises a power while the battery may be forced, and writes only what we changed.
    """

    def __init__(self, writer: Writer, record: SavedSettings) -> None:
        self._writer = writer
        self._profile = writer.profile
        self._record = record
        self.retries = Retries(writer)
        self._begun_s = time.monotonic()
        self._is_parked = False

    @property
    def is_capped(self) -> bool:
        """Whether a power that the owner had set higher has yet to be put back."""
        writes = (self._fill(step) for step in self._profile.restore)
        return self._is_parked or any(map(self._writer.forcing.raises_power, filter(None, writes)))

    async def async_advance(self, *, is_overdue: bool, is_last: bool) -> bool:
        """Send what is due and safe, and tell whether all is known to be as the owner had it."""
        forcing = self._writer.forcing
        forcing.stop()
        self._writer.owner.note()
        stops = await self._async_stop(is_overdue and forcing.may_hold)
        has_ended = not (self._has_failed(_STOP) or self._is_belied(stops)) and forcing.has_ended(
            stops, is_capped=self.is_capped
        )
        self._record.is_forced = forcing.may_hold
        is_ignored = is_overdue and (self._still_obeys() or not all(map(self._is_shown, stops)))
        if forcing.may_hold and (is_ignored or self._has_failed(_STOP)):
            await self._async_park()
        is_restored = await self._async_restore(has_ended)
        if is_last and not is_restored:
            await self._async_close_gates()
        if has_ended and is_restored:
            await self._async_reach_behind_gates()
        return has_ended and is_restored and all(map(self._is_shown, stops))

    async def _async_stop(self, is_overdue: bool) -> list[Write]:
        writer, retries, stops, commits = self._writer, self.retries, list[Write](), False
        later = {role for step in self._profile.restore for role in self._profile.roles_of(step)}
        stage, steps = _STOP, self._profile.stop
        reached = list(map(self._is_in_reach, self._profile.stop_roles))
        if writer.forcing.may_hold and reached and not any(reached):
            stage, steps = _RESTORE, self._profile.restore  # then it is the gate that ends it
            self._forget_errors(_STOP)
        for key, write in self._owed(stage, steps):
            if stage == _RESTORE and not self._gated_by(write.step):
                continue
            if not writer.forcing.may_hold and not later.isdisjoint(write.values):
                retries.errors.pop(key, None)
                continue
            if not write.values and not all(map(self._is_shown, stops)):
                continue  # it would commit the forced mode again
            stops.append(write)
            if write.values:
                is_due = writer.changes(write) or self._undoes_ours(write)
                writer.forcing.may_hold |= is_due and retries.was_sent(key)  # a read refutes it
            else:
                is_due = commits or key in retries.errors or not retries.was_sent(key)
                if commits:
                    retries.hurry(key)  # it may commit the step before it
            if is_due or self._is_unseen(key) or (is_overdue and self._is_doubted(write)):
                commits |= await retries.async_try(key, write)
            else:
                retries.errors.pop(key, None)
        return stops

    async def _async_park(self) -> None:
        """Bring the forced power to rest or, failing that, leave the mode in which it counts."""
        writer = self._writer
        writes = self._owed(_PARK, writer.rest_steps())
        for key, write in writes:
            if writer.changes(write):
                self._is_parked |= await self.retries.async_try(key, write)
        is_parked = bool(writes) and not self._has_failed(_PARK)
        if writer.forcing.is_rest or (is_parked and not any(writer.changes(w) for _, w in writes)):
            return
        has_left = writer.forcing.evidence(is_capped=False) is Evidence.FOLLOWS_LOAD
        if not has_left and time.monotonic() >= self._begun_s + _ESCAPE_AFTER_S:
            await self._async_close_gates()

    async def _async_reach_behind_gates(self) -> None:
        """Try the settings that a gate has shut in. They have no effect, so failing is no fault."""
        writer, touched = self._writer, self._record.touched
        for number, step in enumerate(self._profile.handback_steps):
            roles, key = self._profile.roles_of(step), ("dormant", number)
            if roles.isdisjoint(touched) or all(map(writer.readback.is_open, roles)):
                continue
            try:
                writer.entities.require_available(roles)
                write = writer.interpreter.fill(step)
            except DriverError:
                return
            if write and roles <= self._profile.saved_roles:
                if writer.changes(write):
                    await self.retries.async_try(key, write)
                    self.retries.errors.pop(key, None)
                if not (self._is_shown(write) and all(map(writer.readback.is_settled, roles))):
                    return  # a later step may raise a power that the next take-over would start

    async def _async_close_gates(self) -> None:
        for key, write in self._owed(_RESTORE, self._profile.restore):
            if self._gated_by(write.step) and self._writer.changes(write):
                await self.retries.async_try(key, write)

    async def _async_restore(self, has_ended: bool) -> bool:
        """Put the owner's settings back in order, up to one that must wait."""
        writer, done = self._writer, list[Write]()
        if has_ended:
            self._forget_errors(_PARK)
        for key, write in self._owed(_RESTORE, self._profile.restore):
            shuts_gate = self._gated_by(write.step) and "off" in write.values.values()
            if not (writer.changes(write) or (shuts_gate and self._undoes_ours(write))):
                self.retries.errors.pop(key, None)
            elif not self._may_restore(key, write, done, has_ended):
                return False
            else:
                await self.retries.async_try(key, write)
            done.append(write)
        # A limit or an open gate can hold the battery back, so their echo is not enough.
        readback, awaited = writer.readback, dict[str, Value]()
        for write in done:
            # A gate that our write never opened needs no write, and is shut once it has settled.
            is_unopened = self._undoes_ours(write) and all(map(readback.is_settled, write.values))
            is_limit = not self._profile.limit_roles.isdisjoint(write.values)
            if is_limit or (self._gated_by(write.step) and not is_unopened):
                awaited.update(write.values)
        is_free = all(starmap(readback.has_reached, awaited.items()))
        return not self._has_failed(_RESTORE) and all(map(self._is_shown, done)) and is_free

    def _undoes_ours(self, write: Write) -> bool:
        """Tell whether a write undoes one of ours. It is due even if a failed read shows it."""
        return any(starmap(self._writer.readback.may_differ, write.values.items()))

    def _may_restore(self, key: Key, write: Write, before: list[Write], has_ended: bool) -> bool:
        writer, gated = self._writer, self._gated_by(write.step) & self._record.touched
        if not gated and self._profile.stop_roles.isdisjoint(write.values):
            is_risky = self._is_parked or writer.forcing.raises_power(write)
            if self._profile.unseen_roles:  # one of the owner's numbers may be a power
                is_risky |= not all(isinstance(value, str) for value in write.values.values())
            else:  # it may be the device's timeout, which is then the only way out
                is_risky |= self._has_failed(_STOP)
            return has_ended or not is_risky
        # This brings the settings before it into force, or hides them behind its gate.
        is_whole = all(map(self._is_shown, before)) and all(
            other >= key for other in self.retries.errors if other[0] == _RESTORE
        )
        # With a setting of ours that only seems to be back, the owner's switch would force again.
        rearms = any(starmap(self._profile.forces, write.values.items()))
        watched = gated.union(*(other.values for other in before if rearms))
        if not (has_ended and is_whole and all(map(writer.readback.is_settled, watched))):
            return False
        self._record.touched -= {r for r in gated if self._is_in_reach(r)}  # the rest stays owed
        return True

    def _owed(self, stage: str, steps: Steps) -> list[tuple[Key, Write]]:
        """Return the writes to settings that a command changed, less those that cannot be sent."""
        writer, writes = self._writer, []
        for number, step in enumerate(steps):
            key, roles = (stage, number), self._profile.roles_of(step)
            if self.retries.was_sent(key):
                self._yield_to_others(roles)
            if not self._is_owed(step):
                self.retries.errors.pop(key, None)
                continue
            try:
                writer.entities.require_available(roles)
                if write := writer.interpreter.fill(step):
                    writes.append((key, write))
            except DriverError as error:
                self.retries.put_off(key, error)
        return sorted(writes, key=lambda pair: not writer.goes_first(pair[1]))

    def _is_owed(self, step: Step) -> bool:
        roles = self._profile.roles_of(step)
        is_touched = not roles or not roles.isdisjoint(self._record.touched)
        return is_touched and all(map(self._is_in_reach, roles))

    def _fill(self, step: Step) -> Write | None:
        try:
            return self._writer.interpreter.fill(step) if self._is_owed(step) else None
        except DriverError:
            return None

    def _yield_to_others(self, roles: set[str]) -> None:
        """Let a value stand that somebody has chosen since we put the owner's back."""
        writer = self._writer
        for role in roles & self._record.touched:
            if writer.owner.shows_another_value(role) or writer.entities.was_set_by_hand(role):
                self._record.touched.discard(role)
                if role in self._profile.stop_roles:
                    writer.forcing.end()

    def _is_in_reach(self, role: str) -> bool:
        """Tell whether a role can be written. A gate that shuts by itself may be a failed read."""
        readback, gate = self._writer.readback, self._profile.roles[role].gate
        is_young = time.monotonic() < self._begun_s + SETTLE_S
        return readback.is_open(role) or bool(
            gate
            and is_young
            and self._writer.forcing.may_hold
            and readback.written(gate[0]) == gate[1]
        )

    def _is_shown(self, write: Write) -> bool:
        """Tell whether a write's entities show it. A cache does that whatever has happened."""
        readback, entities = self._writer.readback, self._writer.entities
        return not write.is_short and all(
            readback.shows(role, value) and (readback.is_read(role) or not self._profile.caches)
            for role, value in write.values.items()
            if role in entities
        )

    def _is_unseen(self, key: Key) -> bool:
        """Tell whether a stop is worth sending twice, because nothing would show its loss."""
        forcing = self._writer.forcing
        return forcing.is_blind and self.retries.accepted[key] < 2 and forcing.may_pass_for_its_own

    def _is_doubted(self, stop: Write) -> bool:
        forcing = self._writer.forcing
        is_blind = forcing.is_blind and forcing.evidence(is_capped=False) is None
        return (
            is_blind or self._still_obeys() or not self._is_shown(stop) or self._is_belied([stop])
        )

    def _is_belied(self, stops: list[Write]) -> bool:
        """Tell whether a power would be raised on a gate that only a failed read shows as shut."""
        writer = self._writer
        if not (writer.forcing.may_hold and any(self._gated_by(write.step) for write in stops)):
            return False
        blanks = (name for name, role in self._profile.roles.items() if role.zero_is_blank)
        is_blank = any(writer.entities.read(name) is None for name in blanks)
        return self.is_capped and (is_blank or self._still_obeys())

    def _still_obeys(self) -> bool:
        evidence = self._writer.forcing.evidence(is_capped=self.is_capped)
        return evidence in (Evidence.FORCED, Evidence.ODD)

    def _has_failed(self, stage: str) -> bool:
        return any(key[0] == stage for key in self.retries.errors)

    def _forget_errors(self, stage: str) -> None:
        for key in [key for key in self.retries.errors if key[0] == stage]:
            del self.retries.errors[key]

    def _gated_by(self, step: Step) -> set[str]:
        own = self._profile.roles_of(step)
        return {n for n, role in self._profile.roles.items() if role.gate and role.gate[0] in own}
