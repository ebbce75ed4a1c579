"""A household's measured use, as the replay takes it."""

from dataclasses import dataclass
from datetime import tzinfo

from meter_veil.engine.model.arrays import Floats


@dataclass(frozen=True)
class Home:
    """Mean power and prices for each step of a regular grid. NaN marks what is unknown."""

    start_s: float
    step_s: float
    load_kw: Floats  # consumption, or the import register
    solar_kw: Floats  # production, or the export register; zeros if the file has neither
    import_price: Floats | None
    export_price: Floats | None
    zone: tzinfo
    load_kwh: float
    description: tuple[str, ...]  # how the file was read, for the user to check
