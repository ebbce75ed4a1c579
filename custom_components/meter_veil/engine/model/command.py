"""What a battery is told."""

from dataclasses import dataclass
from enum import StrEnum

from .battery import Battery


class CommandKind(StrEnum):
    """What a command holds steady."""

    GRID = "grid"
    BATTERY = "battery"
    CEILING = "ceiling"  # self-consumption with a cap on the discharge
    SELF_USE = "self_use"


@dataclass(frozen=True, slots=True)
class Command:
    """A power as it was really written. Import and charge are positive."""

    mode: CommandKind
    power_kw: float = 0.0

    @property
    def follows_load(self) -> bool:
        """Whether the inverter answers a change of load by itself."""
        return self.mode is not CommandKind.BATTERY

    @property
    def held_kw(self) -> float | None:
        """The grid power that the inverter holds by itself under it, if any."""
        return self.power_kw if self.mode in (CommandKind.GRID, CommandKind.SELF_USE) else None

    @property
    def forces_nothing(self) -> bool:
        """Whether it is self-consumption, perhaps capped."""
        return self.mode in (CommandKind.SELF_USE, CommandKind.CEILING) or self == Command(
            CommandKind.GRID
        )

    @property
    def is_timed(self) -> bool:
        """Whether a device with a timeout drops it."""
        return self.mode in (CommandKind.GRID, CommandKind.BATTERY)

    def battery_kw(self, net_load_kw: float) -> float:
        """Return what this asks of the battery at a load, whether or not it can deliver."""
        if self.mode is CommandKind.BATTERY:
            return self.power_kw
        if self.mode is CommandKind.CEILING:
            return max(self.power_kw, -net_load_kw)
        return self.power_kw - net_load_kw

    def expected_kw(self, battery: Battery, net_load_kw: float, measured_kw: float) -> float:
        """Return what an obedient battery does. By itself it may do more than was entered."""
        asked_kw = self.battery_kw(net_load_kw)
        rated_kw = battery.within_power_kw(asked_kw)
        return sorted((rated_kw, measured_kw, asked_kw))[1] if self.follows_load else rated_kw
