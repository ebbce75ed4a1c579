"""What the user has chosen."""

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields, replace
from enum import StrEnum
from typing import Any
from zoneinfo import ZoneInfo

from .battery import Battery
from .clock import MeterClock
from .control import Control, ControlKind, Wear
from .errors import require
from .peak import PeakTariff


class Policy(StrEnum):
    """The way of hiding, which sets each request's price in bits."""

    COVERING = "covering"
    ADAPTIVE = "adaptive"
    CHEAPEST = "cheapest"


@dataclass(frozen=True)
class Settings:
    """Everything that sets up a controller."""

    battery: Battery
    clock: MeterClock
    budget_per_day: float
    policy: Policy = Policy.COVERING
    delay_s: float = 0.0  # from a change of load to the battery's answer
    writes_are_scarce: bool = False  # the inverter's memory wears, so no fine steering
    control: Control | None = None  # None for an ideal inverter
    mask: bool = False  # chosen; see `is_masked`
    meter_is_per_phase: bool = False  # it then learns more than any figure shows
    resolution_wh: int = 1  # the step of the meter's registers, for the observer
    peak: PeakTariff = field(default_factory=PeakTariff)

    def __post_init__(self) -> None:
        require(0 <= self.budget_per_day < math.inf, "the budget must be a number, zero or more")
        require(1 <= self.resolution_wh <= 1000, "the resolution must be from 1 to 1000 Wh")
        require(
            0 <= self.delay_s < self.clock.interval_s / 2,
            "the delay must be less than half of the meter's interval",
        )

    @property
    def is_masked(self) -> bool:
        """Whether the mask is chosen, and the control allows it."""
        return self.mask and (self.control is None or self.control.can_mask)

    def with_control(self, control: Control) -> Settings:
        """Return these settings for a battery behind a real control."""
        is_scarce = control.wear.daily_writes is not None
        return replace(self, control=control, writes_are_scarce=is_scarce)


def dump_settings(settings: Settings) -> dict[str, Any]:
    """Return settings as JSON-ready data. A limit that is not set is left out."""
    clock = settings.clock
    return {field.name: getattr(settings, field.name) for field in fields(settings)} | {
        "battery": {key: size for key, size in asdict(settings.battery).items() if size < math.inf},
        "clock": {"interval_minutes": clock.interval_minutes, "zone": str(clock.zone)},
        "policy": settings.policy.value,
        "peak": asdict(settings.peak),
        "control": settings.control and asdict(settings.control),
    }


def load_settings(data: Mapping[str, Any]) -> Settings:
    """Read the data that `dump_settings` returned."""
    parts = {
        "battery": Battery(**data["battery"]),
        "clock": MeterClock(data["clock"]["interval_minutes"], ZoneInfo(data["clock"]["zone"])),
        "policy": Policy(data["policy"]),
        "peak": PeakTariff(**data.get("peak", {})),
    }
    if control := data.get("control"):
        typed = {"kind": ControlKind(control["kind"]), "wear": Wear(**control["wear"])}
        parts["control"] = Control(**{**control, **typed})
    return Settings(**{**data, **parts})
