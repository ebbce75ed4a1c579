"""One spell of control, from take-over to hand-back: when to write, and the writing."""

import math
import time
from collections import deque
from collections.abc import Callable
from functools import partial

from ..engine.model.battery import Battery
from ..engine.model.command import Command, CommandKind
from ..engine.model.signals import Setpoint
from .command import breaks_limit, net_load_kw
from .dispatch import Dispatch
from .errors import OverriddenError
from .forcing import Measure
from .interpreter import Write
from .left_powers import LeftPowers
from .profile import Found, Set, Steps
from .saved_settings import SavedSettings
from .shared_number import in_harmless_order
from .sun import Sun
from .writer import Writer

_RENEW_SHARE = 0.75  # of the time after which the device drops a command
_SPARE_S = 60  # by which the device's timeout outlasts a pulse
_OVERRIDES = 3  # within this time show that another controller is at work:
_OVERRIDE_WINDOW_S = 3600


class Steering:
    """Keeps a battery on its setpoints. After any error from it, a hand-back must follow."""

    def __init__(
        self, writer: Writer, record: SavedSettings, battery: Battery, measure: Measure
    ) -> None:
        self.writer = writer
        self._record = record
        self._battery = battery
        self._sun = Sun(writer.hass, measure) if writer.profile.throttles_solar else None
        self._wear = writer.profile.wear
        # A setpoint that no entity shows may be left over from before its gate was shut.
        roles = writer.profile.roles.items()
        writer.readback.doubt(name for name, role in roles if role.gate and not role.domain)
        self.command: Command | None = None
        self.left_powers = LeftPowers(writer, record, battery)
        self.dispatch = Dispatch(writer, record)
        self.wants_fresh = self._has_taken_over = False
        self.sent: tuple[float, Command] | None = None  # the last change, and its time of day
        self._writes: list[Write] = []
        self._load_kw = 0.0
        self.newer: Setpoint | None = None  # one that came while a command was being written
        self.is_unfinished = False  # a write waits for an earlier one, or for the newer setpoint
        self._written_s = -math.inf
        self._overridden_s: deque[float] = deque(maxlen=_OVERRIDES)

    async def async_apply(self, setpoint: Setpoint, at_once: bool) -> None:
        """Write what the setpoint needs, if anything."""
        writer, held, self.newer = self.writer, self.command, None
        writer.require_conditions()
        writer.owner.note()
        least_charge_kw = self._sun.least_charge_kw() if self._sun else None
        wanted = writer.interpreter.choose(setpoint, least_charge_kw)
        if self._may_resume_too_much(net_load_kw(setpoint)):
            wanted = Command(CommandKind.SELF_USE)
        disturbed = writer.changed_by_others(self._writes)
        forbids = partial(
            breaks_limit, setpoint=setpoint, battery=self._battery, least_charge_kw=least_charge_kw
        )
        is_forbidden = bool(held and forbids(held))
        waited_s, self._load_kw = time.monotonic() - self._written_s, net_load_kw(setpoint)
        if held is None or self._must_repeat or ((at_once or is_forbidden) and wanted != held):
            is_due = True
        elif disturbed:
            is_due = waited_s >= self._wear.spacing_s
        else:
            is_due = self._wear.permits(held, wanted, waited_s)
        if is_due and wanted != held and (lasts_s := writer.profile.lasts_s):
            writer.interpreter.lasts_s = min(lasts_s, (setpoint.lasts_s or math.inf) + _SPARE_S)
        if is_due:
            if disturbed:
                self._note_override(disturbed)
            await self._async_command(wanted, forbids)
        elif (
            held
            and not disturbed
            and (self.is_unfinished or self.left_powers.are_due(self._load_kw))
        ):
            await self._async_command(held, forbids)
        elif held is not None and held.forces_nothing:
            writer.forcing.has_ended(self._writes, is_capped=False)
        writer.owner.let_go_of_restored()
        # What the owner has chosen meanwhile must not be undone after a crash.
        if self._record.config is not None and self._record.has_news:
            await writer.async_save_record()

    @property
    def is_refuted(self) -> bool:
        """Whether the battery's entities show something other than the last command."""
        return self.writer.changed_by_others(self._writes) is not None

    @property
    def has_arrived(self) -> bool:
        """Whether the last command's writes show, and were read back where that is due."""
        roles = (
            role for write in filter(self.writer.is_open, self._writes) for role in write.values
        )
        return all(map(self.writer.readback.has_arrived, roles))

    @property
    def _opens_old_mode(self) -> bool:
        """Whether the take-over has yet to open a gate behind which a forced mode may wait."""
        shut_in = self.writer.profile.stop_roles & self._record.touched
        return not (self._has_taken_over or all(map(self.writer.readback.is_open, shut_in)))

    @property
    def _must_repeat(self) -> bool:
        # An unfinished command is renewed as it ends. A new one would put off its read-back.
        return self.wants_fresh or (self._must_renew and not self.is_unfinished)

    @property
    def _must_renew(self) -> bool:
        lasts_s = self.writer.profile.lasts_s
        if lasts_s is None or self.command is None or not self.command.is_timed:
            return False
        is_shortened = self.writer.interpreter.lasts_s < lasts_s  # to outlast a pulse, no more
        share = 1.0 if is_shortened else _RENEW_SHARE
        return time.monotonic() - self.dispatch.renewed_s >= self.writer.interpreter.lasts_s * share

    def _may_resume_too_much(self, load_kw: float) -> bool:
        """Tell whether entering the forced mode may start an old charge that breaks the fuse."""
        writer, profile, battery = self.writer, self.writer.profile, self._battery
        if load_kw + battery.charge_kw <= battery.fuse_kw:
            return False
        if any(map(writer.readback.is_open, profile.power_roles)):
            return False  # it can be brought to rest first
        return profile.resumes_power or any(
            not writer.is_open(write) and writer.changes(write)
            for write in writer.plan(profile.stop, 0.0)
            if not self._record.touched.isdisjoint(write.values)
        )

    def _note_override(self, entity_id: str) -> None:
        now_s = time.monotonic()
        self._overridden_s.append(now_s)
        if sum(now_s - at_s < _OVERRIDE_WINDOW_S for at_s in self._overridden_s) >= _OVERRIDES:
            raise OverriddenError("overridden", entity_id=entity_id)

    def _plan(self, command: Command) -> tuple[list[Write], list[Write]]:
        """Return the writes that take the battery over, and those of the command itself."""
        writer, held = self.writer, self.command
        if held is None:
            writer.owner.require_all()
        # What a take-over sets is checked with each command; what it runs is run once.
        first: Steps = tuple(
            step for step in writer.profile.take_over if not held or isinstance(step, Set)
        )
        if self._opens_old_mode:
            first = (*writer.rest_steps(), *first)
        return writer.plan(first, 0.0), self.left_powers.plan(command, self._load_kw)

    def _is_repeated(self, write: Write, command: Command) -> bool:
        """Tell whether to send a write even if it seems to change nothing."""
        if isinstance(step := write.step, Set) and isinstance(step.value, Found):
            # The owner's own value, which a device that rounds would lose by a write.
            return self.wants_fresh and step.role in self._record.touched
        return self.wants_fresh or (write.renews and command.is_timed and self._must_renew)

    async def _async_command(self, command: Command, forbids: Callable[[Command], bool]) -> None:
        writer, is_forbidden = self.writer, bool(self.command and forbids(self.command))
        opening, moves = self._plan(command)
        writes = [(write, False) for write in opening]
        ordered = in_harmless_order(writer, command, moves, forbids)
        writes += [(w, w in moves and self._is_repeated(w, command)) for w in ordered]
        due = (write for write, again in writes if again or writer.changes(write))
        self.dispatch.require_allowance(sum(writer.profile.wears(write.step) for write in due))
        self._claim_unchanged(ordered)
        if command.forces_nothing:
            writer.forcing.stop()  # it may need no write, if the last command was only begun
        self.wants_fresh = True  # stays set if this is cancelled half way
        done = await self._async_write_in_order(writes, command)
        if not self.is_unfinished:
            self._has_taken_over = True
            writer.forcing.complete(command)
        elif is_forbidden and not command.forces_nothing:
            await self._async_stop_meanwhile(done)
        self.command, self.wants_fresh = command, False
        self._writes = [w for w in done if w in moves or w.step in writer.profile.take_over]

    async def _async_write_in_order(
        self, writes: list[tuple[Write, bool]], command: Command
    ) -> list[Write]:
        """Send the writes that are news or are to be repeated, up to one that must wait."""
        writer, done = self.writer, list[Write]()
        wrote = self.is_unfinished = False
        sent_s = None
        for number, (write, again) in enumerate(writes, 1):
            if not writer.is_open(write):
                continue
            await writer.async_wait_for_gate(write)
            writer.owner.note()
            was_reset = wrote and isinstance(write.step, Set) and write.step.after_change
            if again or was_reset or writer.changes(write):
                if self._is_outdated(command) or not writer.forcing.allows(write, command, done):
                    self.is_unfinished = True
                    break
                # The first write ends a forced mode, and the last that is news starts one.
                if sent_s is None or (not command.forces_nothing and writer.changes(write)):
                    sent_s = time.time()
                # A call may return long after its write has landed, and a poll comes in between.
                rest = (later for later, _ in writes[number:] if writer.changes(later))
                if command.forces_nothing or not any(rest):
                    self._note_sent(sent_s, command)
                wrote = True
                if not await self._async_write(write, command):
                    self.is_unfinished = True
                    break
            else:
                writer.owner.claim(write.values)
            done.append(write)
        if not self.is_unfinished:
            self._note_sent(sent_s, command)
        if wrote:
            self._written_s = time.monotonic()
        return done

    async def _async_write(self, write: Write, command: Command) -> bool:
        """Send a write, and once more if it fails, unless its command is outdated by then."""
        if command.forces_nothing and self._opens_old_mode:
            self.writer.forcing.begin(None)  # the take-over opens its gate
        while not await self.dispatch.async_try(write, command):
            if self._is_outdated(command):
                return False
        return True

    def _is_outdated(self, command: Command) -> bool:
        if self.newer is None or command.forces_nothing:
            return False
        return breaks_limit(command, self.newer, self._battery)

    def _claim_unchanged(self, writes: list[Write]) -> None:
        """Owe at once what needs no write: a switch that is on may put the first one into force."""
        for write in filter(self.writer.is_open, writes):
            if not self.writer.changes(write):
                self.writer.owner.claim(write.values)

    def _note_sent(self, sent_s: float | None, command: Command) -> None:
        if sent_s and (self.sent is None or self.sent[1] != command):
            self.sent = sent_s, command

    async def _async_stop_meanwhile(self, done: list[Write]) -> None:
        """End a command that breaks a limit, since the one that replaces it has to wait."""
        writer = self.writer
        for write in writer.plan(writer.profile.self_use or (), 0.0)[:1]:
            is_free = not any(write.values.keys() & other.values.keys() for other in done)
            if is_free and writer.changes(write) and not writer.forcing.raises_power(write):
                await self._async_write(write, Command(CommandKind.SELF_USE))
