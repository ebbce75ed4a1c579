"""What the name of a column or register means."""

import re
import unicodedata
from enum import Enum
from functools import cache, lru_cache

from . import vocabulary


class Quantity(Enum):
    """What a series of numbers measures."""

    IMPORT = "import"
    EXPORT = "export"
    LOAD = "consumption"
    SOLAR = "production"
    NET = "net"
    OTHER = "something else"
    UNKNOWN = "unknown"


_LETTERS = str.maketrans({"ø": "o", "æ": "ae", "ł": "l", "ı": "i", "đ": "d"})
_UNIT_IN_WORD = re.compile(r"[kKM]Wh?(?![a-z])|kVAr?h?")
_WORD_BREAK = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d)|(?<=\d)(?=[A-Za-z])")
_MONEY_OR_SHARE = re.compile(r"[$€£¥¢%°]|(/|\bper[ _])\s*[km]wh", re.IGNORECASE)
_EITHER_UNIT = re.compile(r"(?<=wh) ?/ ?k?va\w*|k?va\w* ?/ ?(?=k?wh)", re.IGNORECASE)
# OBIS codes (1.8.0 is import, 2.8.0 export), A+ and A-, and Australian and Spanish registers.
_OBIS = re.compile(r"(?<![\d.])([1-8])[._](?:7|8|9|29)[._](\d)(?![\d.])")
_DIRECTION = re.compile(r"(?<![\w+-])(?:[AP]([+-])|([+-])[AP])(?![\w+-])")
_SUFFIX = re.compile(r"([EBQK](?=\d)|A[ES](?=.))\d?(?:[ _]?\(?k?wh\)?)?", re.IGNORECASE)
_CODES = dict.fromkeys(("1", "+", "E", "AE"), Quantity.IMPORT)
_CODES |= dict.fromkeys(("2", "-", "B", "AS"), Quantity.EXPORT)
# "Returned usage" is export, and "consumption from the grid" is import: the first match wins.
_ROLES = (
    (vocabulary.EXPORT, Quantity.EXPORT),
    (vocabulary.IMPORT, Quantity.IMPORT),
    (vocabulary.SOLAR, Quantity.SOLAR),
    (vocabulary.NET, Quantity.NET),
    (vocabulary.LOAD, Quantity.LOAD),
)
_KNOWN = " ".join([*(entries for entries, _ in _ROLES), vocabulary.NEUTRAL])


def _fold(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold()).translate(_LETTERS)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@lru_cache(maxsize=4096)
def plain(name: str) -> str:
    """Return lower-case words without accents: "ÉnergieT1_kWh" gives "energie t 1 kwh"."""
    name = _UNIT_IN_WORD.sub(lambda unit: f" {unit[0].lower()} ", name)
    return " ".join(re.findall(r"[^\W_]+", _fold(_WORD_BREAK.sub(" ", name))))


@cache
def _pattern(entries: str) -> re.Pattern[str]:
    options = (entry.replace("_", " ").replace("*", r"\w*") for entry in _fold(entries).split())
    return re.compile(rf"\b(?:{'|'.join(options)})\b")


def has(name: str, entries: str) -> bool:
    """Tell whether a name holds one of a vocabulary's words."""
    return bool(_pattern(entries).search(plain(name[:300])))


def role_of(name: str) -> Quantity:
    """Return what a name says is measured."""
    name = _EITHER_UNIT.sub("", name[:300])  # "kWh/kvarh" leaves it to each row's register
    if _MONEY_OR_SHARE.search(name) or has(name, vocabulary.OTHER):
        return Quantity.OTHER
    if code := _OBIS.search(name) or _DIRECTION.search(name) or _SUFFIX.fullmatch(name):
        return _CODES.get((code[1] or code[2]).upper(), Quantity.OTHER)
    name = _pattern(vocabulary.MIDDAY_RATE).sub("", plain(name))
    roles = [role for entries, role in _ROLES if has(name, entries)]
    if Quantity.EXPORT in roles and has(name, "minus"):
        return Quantity.NET
    return roles[0] if roles else Quantity.UNKNOWN


def split_part(name: str) -> tuple[str, str]:
    """Split a name into the whole and its tariff period or phase, if it names one."""
    name = re.sub(r" #\d+$", "", name)  # the number that tells columns of one name apart
    if (code := _OBIS.search(name)) and code[2] != "0":
        name = f"{_OBIS.sub('', name)} tariff {code[2]}"
    text = plain(_OBIS.sub("", name))
    numbered, named = _pattern(vocabulary.NUMBERED_PART), _pattern(vocabulary.PART)
    parts = rf"{numbered.pattern} [1-6abc]\b|{named.pattern}"
    return " ".join(re.sub(parts, "", text).split()), " ".join(re.findall(parts, text))


def qualifiers(name: str) -> str:
    """Return the words that may narrow a name down, like "heat pump" in "Heat pump use (kWh)"."""
    return " ".join(_pattern(_KNOWN).sub("", split_part(name)[0]).split())


def count_known(text: str) -> int:
    """Count the words that have a meaning here."""
    return len(_pattern(f"{_KNOWN} {vocabulary.TIME}").findall(plain(text)))


def month_of(name: str) -> int:
    """Return the number of a month, or 0 for another word."""
    return next((n for n, entries in enumerate(vocabulary.MONTHS, 1) if has(name, entries)), 0)
