"""What a price's unit means. A unit that is not recognised is refused, never guessed."""

import re
from enum import StrEnum

from homeassistant.generated.currencies import ACTIVE_CURRENCIES, HISTORIC_CURRENCIES


class Scale(StrEnum):
    """The unit of a price entity, as the user may state it."""

    AUTO = "auto"
    PER_KWH = "per_kwh"
    CENTS_PER_KWH = "cents_per_kwh"
    PER_MWH = "per_mwh"
    PER_WH = "per_wh"


SCALE_FACTORS = {
    Scale.PER_KWH: 1.0,
    Scale.CENTS_PER_KWH: 0.01,
    Scale.PER_MWH: 0.001,
    Scale.PER_WH: 1000.0,
}

_UNIT = re.compile(r"(?P<money>.+?)\.?\s*(?:/|\sper\s)\s*(?P<energy>[km]?wh)", re.IGNORECASE)
_PER_ENERGY = {"wh": 1000.0, "kwh": 1.0, "mwh": 0.001}
_MAJOR = {code.casefold() for code in ACTIVE_CURRENCIES | HISTORIC_CURRENCIES} | {
    "€", "$", "£", "¥", "₹", "a$", "au$", "c$", "nz$", "r$", "us$", "euro", "fr", "ft", "kč", "kr",
    "lei", "r", "zł",
}  # fmt: skip
_HUNDREDTHS = {
    "¢", "c", "c€", "€c", "ct", "€ct", "cts", "cent", "cents", "eurocent", "gbx", "gr", "ore",
    "öre", "øre", "p", "pence", "rp", "rappen", "snt",
}  # fmt: skip


def price_factor(unit: object) -> float | None:
    """Return what turns a price in this unit into money for each kWh, or None if it is unclear."""
    if not isinstance(unit, str) or not (match := _UNIT.fullmatch(unit.strip())):
        return None
    money, factor = match["money"], _PER_ENERGY[match["energy"].lower()]
    # GBp is pence, GBP is pounds.
    if money == "GBp" or money.casefold() in _HUNDREDTHS:
        return factor / 100
    return factor if money.casefold() in _MAJOR else None
