"""Limits on a file's size. Ten years of minutes are 5.3 million rows and about 300 MB."""

from meter_veil.engine.model.errors import require

MAX_BYTES = 1_000_000_000  # unpacked
MAX_ROWS = 12_000_000  # room for a row for each of two registers
MAX_CELLS = 100_000_000
MAX_LINE_BYTES = 1_000_000
MAX_STEPS = 12_000_000
MAX_SERIES = 500  # columns times registers


def check(count: int, limit: int, things: str) -> None:
    """Refuse a count beyond its limit."""
    require(count <= limit, f"the file has more than the limit of {limit:,} {things}")
