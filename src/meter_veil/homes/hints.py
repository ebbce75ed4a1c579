"""The user's flags for reading a file."""

from dataclasses import dataclass
from datetime import tzinfo
from typing import Literal


@dataclass(frozen=True)
class Hints:
    """How to read a file: one field for each flag. One left out is worked out from the file."""

    timezone: tzinfo | None = None
    file_timezone: tzinfo | None = None
    import_columns: tuple[str, ...] = ()
    export_columns: tuple[str, ...] = ()
    meter: str | None = None
    unit: str | None = None
    values: Literal["interval", "counter"] | None = None
    import_sign: Literal["positive", "negative"] | None = None
    time_column: str | None = None
    stamps: Literal["start", "end"] | None = None
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    decimal: Literal["point", "comma"] | None = None
    duplicates: Literal["first", "last", "sum"] | None = None
    encoding: str | None = None
