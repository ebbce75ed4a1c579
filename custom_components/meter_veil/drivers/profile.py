"""The vocabulary in which a battery's controls are described."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from typing import Any, Literal

from ..engine.model.control import STORED, Wear

type Value = str | float  # a power is always in W, whatever unit its entity shows


@dataclass(frozen=True)
class EntitySpec:
    """An entity that a profile uses, and how to know it in the entity registry."""

    domain: str | None  # None for a value that no entity shows, so that it is only remembered
    key: str = ""  # the translation key, or the end of the unique id
    normal: Value | None = None  # what to restore when the value found is lost or is a command
    gate: tuple[str, str] | None = None  # it works only while this role has this value
    requires: tuple[str, ...] = ()  # the values under which the battery may be driven
    optional: bool = False
    on_sibling: bool = False  # it may be on another device of the same config entry
    slack: float = 0.0  # how far the device may round what is written
    zero_is_blank: bool = False  # its integration shows a failed read as zero
    harmless: tuple[float, float] | None = None  # a value found outside this is a command
    wears: bool = True  # False if it is kept in the device's RAM, or only in Home Assistant


@dataclass(frozen=True)
class Power:
    """The command's power times `sign`, in the entity's unit or, in an action, in W."""

    sign: Literal[1, -1] = 1
    as_text: bool = False


@dataclass(frozen=True)
class Found:
    """The owner's value of a role."""

    role: str
    plus: float = 0.0  # for an integration that rounds down both what it shows and what it writes


@dataclass(frozen=True)
class Shown:
    """What a role shows now."""

    role: str


class Fact(Enum):
    """A value that depends on the installation or on the command."""

    DEVICE_ID = auto()
    CONFIG_ENTRY_ID = auto()
    LOWEST_POWER_W = auto()
    HIGHEST_POWER_W = auto()
    DURATION_S = auto()  # for which the device should hold this command
    DURATION_MIN = auto()


type Term = Value | Power | Found | Shown | Fact


@dataclass(frozen=True)
class Set:
    """Sets a number, a select or a switch, unless it has that value."""

    role: str
    value: Term
    first_if: Literal["lower", "higher"] | None = None  # keeps the state between writes harmless
    renews: bool = False  # writing it starts the device's timeout again
    after_change: bool = False  # the steps before it reset it


@dataclass(frozen=True)
class Press:
    """Presses a button that commits what was set."""

    role: str


@dataclass(frozen=True)
class Call:
    """Calls an integration's action. It is left out when all that it `shows` is unchanged."""

    action: str
    data: Mapping[str, Term]
    shows: Mapping[str, str] = field(default_factory=dict)  # field: the role that reads it back
    renews: bool = True
    leaves: Mapping[str, Value] = field(default_factory=dict)  # in roles that no entity shows
    step_kw: float = 0.001  # to which the action rounds a power


@dataclass(frozen=True)
class RunActions:
    """Runs the owner's own actions."""

    name: str
    actions: Sequence[Mapping[str, Any]]


@dataclass(frozen=True)
class Publish:
    """Shows the command's power in Meter Veil's own sensor. In a hand-back that is 0."""


type Step = Set | Press | Call | RunActions | Publish
type Steps = tuple[Step, ...]


@dataclass(frozen=True)
class Moves:
    """The steps that hold a power, by its sign. Import and charge are positive.

    A battery power without steps is left to the cap, or else to self-consumption.
    """

    positive: Steps
    zero: Steps
    negative: Steps

    @classmethod
    def signed(cls, *steps: Step) -> Moves:
        """Return moves that are the same for each sign."""
        return cls(steps, steps, steps)

    def of(self, power_kw: float) -> Steps:
        """Return the steps for this power."""
        if power_kw == 0:
            return self.zero
        return self.positive if power_kw > 0 else self.negative


@dataclass(frozen=True, kw_only=True)
class Profile:
    """Everything that sets one kind of battery apart.

    Numbers in % need a role `full_scale` or `asks_full_scale`, and numbers in A a role `voltage`.
    """

    name: str
    platforms: tuple[str, ...] = ()  # the integrations that provide the entities
    id_endings: tuple[str, ...] = ("",)  # what may follow the key in a battery's unique ids
    roles: Mapping[str, EntitySpec]  # the first one is on the device that actions are sent to
    take_over: Steps = ()
    grid: Moves | None = None
    battery: Moves | None = None
    cap: Steps = ()  # self-consumption with a limit on the discharge, never above the owner's
    self_use: Steps | None = None
    stop: Steps  # ends a forced mode, and raises no power
    restore: Steps = ()  # then puts the owner's other settings back
    lasts_s: float | None = None  # the device drops a command after this long
    caches: bool = False  # through an outage its entities go on showing what was written
    resumes_power: bool = False  # its mode starts the last charge again, before a power can be set
    throttles_solar: bool = False  # a forced power below the harvest holds the panels back
    asks_full_scale: bool = False  # no entity shows the power at 100%, so the owner must give it
    wear: Wear = STORED  # of commands
    setup_writes: int | None = None  # the allowance where only take-overs and hand-backs wear
    lesser: Profile | None = None  # what is left to an entry that lacks any role that this adds

    @property
    def daily_writes(self) -> int | None:
        """The allowance of writes that wear, if there is one."""
        return self.wear.daily_writes or self.setup_writes

    def wears(self, step: Step) -> bool:
        """Tell whether a step counts as a write."""
        if roles := self.roles_of(step):
            return any(self.roles[role].wears for role in roles)
        return not isinstance(step, Publish)

    def forces(self, role: str, value: Value) -> bool:
        """Tell whether a forced charge or discharge gives a role this value."""
        return value in self.forced_values(role)

    def forced_values(self, role: str) -> set[Term]:
        """Return all that a forced charge or discharge may give a role."""
        steps = list(self.forcing_steps)
        return {s.value for s in steps if isinstance(s, Set) and s.role == role} | {
            s.leaves[role] for s in steps if isinstance(s, Call) and role in s.leaves
        }

    @property
    def handback_steps(self) -> Steps:
        """Every step of a hand-back."""
        return (*self.stop, *self.restore)

    @property
    def forcing_steps(self) -> Iterator[Step]:
        """Every step that can be part of a forced charge or discharge."""
        for moves in filter(None, (self.grid, self.battery)):
            yield from (*moves.positive, *moves.negative)

    @cached_property
    def saved_roles(self) -> set[str]:
        """The roles whose values the hand-back puts back."""
        return {t.role for step in self.handback_steps for t in terms(step) if isinstance(t, Found)}

    @cached_property
    def stop_roles(self) -> set[str]:
        """The roles that end a forced mode."""
        return {role for step in self.stop for role in self.roles_of(step)}

    @cached_property
    def power_roles(self) -> set[str]:
        """The numbers that carry a forced power."""
        return _carrying_power(self.forcing_steps)

    @cached_property
    def cap_roles(self) -> set[str]:
        """The numbers that cap the discharge."""
        return _carrying_power(self.cap)

    @cached_property
    def limit_roles(self) -> set[str]:
        """The numbers that can hold self-consumption back."""
        own = {role for step in self.self_use or () for role in self.roles_of(step)}
        return self.cap_roles | (self.power_roles & own)

    @cached_property
    def unseen_roles(self) -> set[str]:
        """The roles that the owner's own actions may change."""
        return self.saved_roles if any(isinstance(s, RunActions) for s in self.stop) else set()

    def directions_of(self, role: str) -> tuple[bool, bool]:
        """Tell whether a forced charge sets a role, and whether a forced discharge does."""
        moves = self.battery or Moves.signed()
        charges, discharges = (
            any(role in self.roles_of(step) for step in steps)
            for steps in (moves.positive, moves.negative)
        )
        return charges, discharges

    @staticmethod
    def roles_of(step: Step) -> set[str]:
        """Return the roles that a step gives a value."""
        if isinstance(step, Set):
            return {step.role}
        return {*step.shows.values(), *step.leaves} if isinstance(step, Call) else set()


def _carrying_power(steps: Iterable[Step]) -> set[str]:
    return {s.role for s in steps if isinstance(s, Set) and isinstance(s.value, Power)}


def terms(step: Step) -> Sequence[Term]:
    """Return the values that a step writes."""
    if isinstance(step, Set):
        return (step.value,)
    return tuple(step.data.values()) if isinstance(step, Call) else ()


def restore(*roles: str) -> Steps:
    """Return the steps that put these roles back, in this order."""
    return tuple(Set(role, Found(role)) for role in roles)
