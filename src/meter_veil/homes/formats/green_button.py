"""Green Button XML (ESPI), the North American download, as a table."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, fromstring

from meter_veil.engine.model.errors import InputError, require

_WATT_HOURS = "72"
_DIRECTIONS = {"1": "import", "4": "net", "19": "export"}
_GAS = "7"


def is_green_button(data: bytes) -> bool:
    """Tell whether a file is Green Button XML."""
    return data[:100].lstrip(b"\xef\xbb\xbf \r\n").startswith(b"<") and b"espi" in data[:10_000]


def green_button_as_csv(data: bytes) -> bytes:
    """Return a row for each reading of electricity."""
    rows = ["start,end,register,value (Wh)"]
    try:
        entries = fromstring(data).findall(".//{*}entry")
        kinds = [entry for entry in entries if entry.find(".//{*}ReadingType/*") is not None]
        meters = [links for entry in entries if (links := _links(entry, "related"))]
        for block in entries:
            if readings := block.findall(".//{*}IntervalReading"):
                number = _kind_of(block, kinds, meters)
                rows += _rows(readings, kinds[number], number + 1)
    except (ParseError, ValueError, OverflowError) as error:
        raise InputError(f"the Green Button file cannot be read ({error})") from None
    require(len(rows) > 1, "the Green Button file has no interval readings of electricity")
    return "\n".join(rows).encode()


def _rows(readings: list[Element], kind: Element, number: int) -> Iterator[str]:
    direction = _DIRECTIONS.get(_text(kind, "flowDirection") or "1")
    scale = 10.0 ** int(_text(kind, "powerOfTenMultiplier") or 0)
    if direction and _text(kind, "uom") == _WATT_HOURS and _text(kind, "commodity") != _GAS:
        for reading in readings:
            start_s, length_s = int(_text(reading, "start")), int(_text(reading, "duration"))
            value = float(_text(reading, "value") or "nan") * scale
            yield f"{start_s},{start_s + length_s},{direction} #{number},{value!r}"


def _text(element: Element, tag: str) -> str:
    return element.findtext(f".//{{*}}{tag}", "").strip()


def _links(entry: Element, relation: str) -> set[str]:
    return {link.get("href", "") for link in entry.iterfind(f"{{*}}link[@rel='{relation}']")}


def _kind_of(block: Element, kinds: list[Element], meters: list[set[str]]) -> int:
    """Find a block's reading type. Links lead from the block to its meter, and on to the type."""
    own = _links(block, "self") | _links(block, "up")
    own |= {href.rpartition("/")[0] for href in _links(block, "self")}
    related = {href for links in meters if links & own for href in links}
    for number, kind in enumerate(kinds):
        if len(kinds) == 1 or _links(kind, "self") & related:
            return number
    raise InputError("a block of readings has no reading type")
