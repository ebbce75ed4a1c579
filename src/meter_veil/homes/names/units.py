"""Units of power and energy, and where a file states them."""

import re
from dataclasses import dataclass

from meter_veil.engine.model.errors import InputError

from . import vocabulary, words


@dataclass(frozen=True)
class Unit:
    """A unit, and how many of it make a kW or a kWh."""

    name: str
    per_kilo: float
    is_energy: bool


UNITS = {
    name: Unit(name, per_kilo, name.endswith("h"))
    for prefix, per_kilo in (("", 1000.0), ("k", 1.0), ("M", 0.001))
    for name in (f"{prefix}W", f"{prefix}Wh")
}
# The mean power of a home. The range is under a factor of 1000, so it tells W from kW.
HOME_KW = (0.03, 25.0)

_UNIT = re.compile(
    r"\b(k ?|kilo ?|к|m ?|mega ?|м)?(?:w|watts?|вт)"
    r"( ?(?:h|hrs?|hours?|stunden?|uur|heures?|ч|год))?\b"
)
_PREFIXES = {"k": "k", "к": "k", "m": "M", "м": "M"}


def unit_in(name: str) -> Unit | None:
    """Return the unit that a name states. Of "Energy, W phase (kWh)" that is the energy."""
    name = re.sub(r"(?i)(?<=w)h ?/ ?h\b", "", name)  # kWh/h is kW
    found = [
        UNITS[_PREFIXES.get(prefix[:1], "") + ("Wh" if hours else "W")]
        for prefix, hours in _UNIT.findall(words.plain(name[:300]))
    ]
    return max(found, key=lambda unit: unit.is_energy, default=None)


def is_unit(cell: str) -> bool:
    """Tell whether a cell holds a unit and nothing else."""
    return bool(_UNIT.fullmatch(words.plain(cell[:300])))


def unit_above(preamble: tuple[str, ...]) -> Unit | None:
    """Return the one unit that the cells above the table state."""
    found = {
        unit
        for cell in preamble
        if (unit := unit_in(cell)) and words.role_of(cell) is not words.Quantity.OTHER
        # A lone W may be part of an address.
        if unit.name != "W" or is_unit(cell) or re.search(r"(?:[(\[:=]|\b[ie]n) ?W\b", cell)
    }
    return found.pop() if len(found) == 1 else None


def unit_by_size(name: str, mean: float, step_s: float, *, is_counter: bool) -> Unit:
    """Return the only unit that makes a mean reading for each step a home's, or refuse."""
    says_energy, says_power = (words.has(name, w) for w in (vocabulary.ENERGY, vocabulary.POWER))
    # Over an hour, kW and kWh are the same number.
    is_energy = is_counter or (step_s == 3600 and not says_power) or says_energy > says_power
    if is_energy or says_power > says_energy:
        for unit in (UNITS[name] for name in (("kWh", "Wh") if is_energy else ("kW", "W"))):
            mean_kw = abs(mean) / unit.per_kilo * (3600 / step_s if is_energy else 1)
            if HOME_KW[0] <= mean_kw <= HOME_KW[1]:
                return unit
    raise InputError(f"the file does not state the unit of {name!r}; give --unit kWh, Wh, kW or W")
