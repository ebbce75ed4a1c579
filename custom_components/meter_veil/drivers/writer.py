"""A battery's controls: the only place from which anything is written."""

import asyncio
import time
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from homeassistant.core import HomeAssistant

from ..engine.model.battery import Battery
from .config import read_config
from .entities import Entities
from .errors import DriverError, RangeError, WriteError, never_arrived
from .forcing import Forcing, Measure
from .interpreter import Interpreter, Write
from .owner import OwnerSettings
from .profile import Call, Press, Profile, Publish, RunActions, Set, Steps
from .published import async_publish
from .readback import Readback
from .saved_settings import SavedSettings
from .sequences import async_run

CALL_TIMEOUT_S = 10.0
GATE_TIMEOUT_S = 15.0  # integrations hold a second refresh back for ten seconds


class Writer:
    """Plans and sends the writes of one config."""

    def __init__(
        self,
        hass: HomeAssistant,
        config: Mapping[str, Any],
        battery: Battery,
        record: SavedSettings,
        measure: Measure,
        earlier: Writer | None = None,
    ) -> None:
        self.hass = hass
        self._record = record
        self.config = config
        self.failed_s = 0.0  # the time of day at which a write last failed
        profile, entity_ids = read_config(config)
        self.profile: Profile = profile
        self.entities = entities = Entities(hass, entity_ids, profile)
        self.readback: Readback = earlier.readback if earlier else Readback(entities, profile)
        self.interpreter = Interpreter(profile, config, battery, entities, record)
        self.forcing: Forcing = Forcing(self.interpreter, entities, self.readback, battery, measure)
        if earlier:
            self.forcing.carry_on(earlier.forcing)
        self.owner = OwnerSettings(profile, entities, self.readback, record)

    def require_conditions(self) -> None:
        """Raise if a setting that is not ours to change rules out driving the battery."""
        for name, role in self.profile.roles.items():
            shown = self.entities.read(name)
            if role.requires and shown is not None and shown not in role.requires:
                raise DriverError(
                    "setting_conflicts",
                    entity_id=self.entities.entity_id(name),
                    state=shown,
                    expected=", ".join(role.requires),
                )

    def plan(self, steps: Steps, power_kw: float) -> list[Write]:
        """Return a command's writes in a safe order, including those that change nothing."""
        writes = []
        for step in steps:
            # A restore that must wait for its range stays owed. The command need not wait.
            with suppress(RangeError):
                if write := self.interpreter.fill(step, power_kw):
                    writes.append(write)
        return sorted(writes, key=lambda write: not self.goes_first(write))

    def rest_steps(self) -> Steps:
        """Return the steps that bring a forced power to nothing, whatever the mode."""
        roles = sorted(self.profile.power_roles - self.profile.stop_roles)
        return tuple(Set(role, self.entities.rest_value(role)) for role in roles)

    def goes_first(self, write: Write) -> bool:
        """Tell whether a write moves in the direction that its step wants done early."""
        if not isinstance(step := write.step, Set) or step.first_if is None:
            return False
        old, new = self.readback.may_still_hold(step.role), write.values[step.role]
        if old is None or isinstance(old, str) or isinstance(new, str):
            return False
        if new == self.readback.written(step.role):  # it keeps its place until it has arrived
            return step.first_if == "lower" and self.readback.was_lowered(step.role)
        return new < old if step.first_if == "lower" else new > old

    def is_power(self, write: Write) -> bool:
        """Tell whether a write sets a number that carries a forced power."""
        return isinstance(write.step, Set) and write.step.role in self.profile.power_roles

    def changes(self, write: Write) -> bool:
        """Tell whether a write may change anything."""
        values = write.values.items()
        return not values or not all(self.readback.holds(role, value) for role, value in values)

    def is_open(self, write: Write) -> bool:
        """Tell whether the device would take a write in its present mode."""
        return all(self.readback.is_open(role) for role in write.values)

    def changed_by_others(self, writes: list[Write]) -> str | None:
        """Return an entity that no longer shows what these writes left it at."""
        for write in filter(self.is_open, writes):
            for role, value in write.values.items():
                if self.readback.value(role) not in (value, None) and role in self.entities:
                    return self.entities.entity_id(role)
        return None

    async def async_save_record(self, writes_ahead: int = 0) -> bool:
        """Save what is owed. Where commands wear each write is saved, so `ours` can be too."""
        with_ours = self.profile.wear.daily_writes is not None
        return await self._record.async_save(writes_ahead=writes_ahead, with_ours=with_ours)

    async def async_wait_for_gate(self, write: Write) -> None:
        """Wait for entities that appear only once an earlier write has taken effect."""
        for role in write.values:
            if self.profile.roles[role].gate and role in self.entities:
                await self.entities.async_wait_for(role, GATE_TIMEOUT_S)

    async def async_send(self, write: Write, timeout_s: float) -> None:
        """Make one attempt at a write, and count it if it wears."""
        self.entities.require_available(self.profile.roles_of(write.step))
        target, send = self._sender(write)
        self.owner.before_write(write.values)
        before = self.readback.before_write(write.values)
        cost = int(self.profile.wears(write.step))
        self._record.count(cost)
        accepted, may_arrive = False, True
        try:
            async with asyncio.timeout(timeout_s) as deadline:
                await send()
            accepted = True
        except DriverError as error:
            may_arrive = isinstance(error, WriteError)
            raise
        except Exception as error:  # integrations pass on whatever their libraries raise
            if deadline.expired():
                raise WriteError("write_timed_out", target=target) from error
            may_arrive = not never_arrived(error)
            kind = WriteError if may_arrive else DriverError
            raise kind("write_failed", target=target, error=error) from error
        finally:
            if not accepted:
                self.failed_s = time.time()
            if may_arrive:
                self._record.sent_writes += 1
                self.readback.after_write(write.values, before, accepted=accepted)
            else:
                self._record.count(-cost)

    def _sender(self, write: Write) -> tuple[str, Callable[[], Awaitable[object]]]:
        step = write.step
        if isinstance(step, Publish):
            entry_id = self._record.entry_id
            return self.profile.name, partial(async_publish, self.hass, entry_id, write.power_kw)
        if isinstance(step, RunActions):
            lasts_s = self.profile.lasts_s
            return step.name, partial(async_run, self.hass, step, write.power_kw, lasts_s)
        if isinstance(step, Call):
            target, action, data = step.action, step.action, dict(write.data)
        elif isinstance(step, Press):
            target = self.entities.entity_id(step.role)
            action, data = f"{target.partition('.')[0]}.press", {"entity_id": target}
        else:
            target = self.entities.entity_id(step.role)
            action, data = self.entities.action(step.role, write.values[step.role])
        domain, _, service = action.partition(".")
        return target, partial(self.hass.services.async_call, domain, service, data, blocking=True)
