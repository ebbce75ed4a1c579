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
_CODES = ACTIVE_CURRENCIES | HISTORIC_CURRENCIES
_DOLLARS = " ".join(code for code in _CODES if code.endswith("D")) + " ARS BRL CLP COP MXN UYU"
_POUNDS = "GBP EGP FKP GIP SHP"
# Each sign, with the currencies that it can stand for.
_MAJOR = {code.casefold(): code for code in _CODES} | {
    "€": "EUR", "euro": "EUR", "$": _DOLLARS, "£": _POUNDS, "¥": "CNY JPY", "₹": "INR",
    "a$": "AUD", "au$": "AUD", "c$": "CAD", "nz$": "NZD", "r$": "BRL", "us$": "USD", "fr": "CHF",
    "ft": "HUF", "kč": "CZK", "kr": "DKK ISK NOK SEK", "lei": "MDL RON", "r": "ZAR", "zł": "PLN",
}  # fmt: skip
_HUNDREDTHS = {
    **dict.fromkeys(("¢", "c", "ct", "cts", "cent", "cents"), f"EUR CHF KES LKR ZAR {_DOLLARS}"),
    **dict.fromkeys(("c€", "€c", "€ct", "eurocent", "snt"), "EUR"),
    **dict.fromkeys(("gbx", "p", "pence"), _POUNDS),
    **dict.fromkeys(("ore", "öre", "øre"), "DKK NOK SEK"),
    "gr": "PLN", "rp": "CHF", "rappen": "CHF",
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


def is_other_currency(unit: object, currency: str) -> bool:
    """Tell whether a unit names money that cannot be this currency."""
    match = _UNIT.fullmatch(text := str(unit).strip())
    money = (match["money"] if match else text).casefold()
    return currency not in (_HUNDREDTHS.get(money) or _MAJOR.get(money) or currency).split()
