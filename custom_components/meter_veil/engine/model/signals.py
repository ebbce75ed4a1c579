"""What passes between the controller and its surroundings."""

from dataclasses import dataclass

from .curve import Curve


@dataclass(frozen=True, slots=True)
class Flow:
    """Mean powers over a stretch of time that has passed, and the stored energy at its end."""

    start_s: float
    end_s: float
    grid_kw: float
    net_load_kw: float  # consumption less solar
    stored_kwh: float
    steered: bool = True  # False while the battery was under its own control
    aside_kw: float = 0.0  # of both powers: a large load that is left to the grid


@dataclass(frozen=True, slots=True)
class GridSample:
    """The latest reading of a polled grid sensor."""

    sampled_s: float
    grid_kw: float
    net_load_kw: float
    held_kw: float | None  # the grid power that the inverter holds by itself, if it does


@dataclass(frozen=True)
class Outlook:
    """What is known of the time ahead. The controller estimates whatever the curves leave out."""

    import_price: Curve
    export_price: Curve
    net_load_kw: Curve | None = None  # an outside forecast: consumption, minus solar, or both


@dataclass(frozen=True, slots=True)
class Setpoint:
    """One command in two forms, both within every limit at the load that was measured.

    An inverter that holds a grid target takes `grid_kw`, any other takes `battery_kw`.
    """

    grid_kw: float
    battery_kw: float
    holds_grid: bool  # False when the battery's power is what must hold as the load moves
    on_time: bool = False  # it is timed, and must not wait for the spacing between writes
    lasts_s: float | None = None  # a pulse ends within this time, so a timeout may end it too

    @property
    def is_self_use(self) -> bool:
        """Whether it is what a battery does by itself."""
        return self.holds_grid and self.grid_kw == 0
