"""How sparingly a battery's settings are written."""

from dataclasses import dataclass

from ..engine.model.clock import DAY_S


@dataclass(frozen=True)
class Wear:
    """The limits on writing. A write is one call, which touches each register at most once."""

    daily_writes: int | None  # None when nothing wears
    spacing_s: float
    deadband_kw: float

    @property
    def trim_spacing_s(self) -> float:
        """The spacing of small corrections, which must not use up the day's writes by noon."""
        return max(self.spacing_s, DAY_S / self.daily_writes if self.daily_writes else 0)


# Settings memory is commonly rated for 100,000 writes: 27 a day for ten years.
STORED = Wear(daily_writes=27, spacing_s=60, deadband_kw=0.1)
VOLATILE = Wear(daily_writes=None, spacing_s=0, deadband_kw=0.01)
