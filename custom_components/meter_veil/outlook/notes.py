"""What can be wrong with a source, and how the status puts it."""

from enum import StrEnum


class SourceFault(StrEnum):
    """Why a source gave nothing."""

    UNAVAILABLE = "unavailable"
    DISABLED = "disabled"
    ACTION_FAILED = "action_failed"
    UNKNOWN_UNIT = "unknown_unit"
    UNIT_MISMATCH = "unit_mismatch"
    UNREADABLE = "unreadable"
    OUTDATED = "outdated"
    TOO_LONG = "too_long"


class SourceError(Exception):
    """A source cannot be read. The subject names the entity, action or provider at fault."""

    def __init__(self, fault: SourceFault, subject: str, detail: str = "") -> None:
        super().__init__(f"{subject}: {fault.replace('_', ' ')}{detail and f' ({detail})'}")
        self.fault = fault
        self.subject = subject


class Note(StrEnum):
    """What is missing from an outlook, the gravest first."""

    IMPORT_PRICE_FAILED = "import_price_failed"
    EXPORT_PRICE_FAILED = "export_price_failed"
    CONSUMPTION_FORECAST_FAILED = "consumption_forecast_failed"
    SOLAR_FORECAST_FAILED = "solar_forecast_failed"
    IMPORT_PRICE_GAPS = "import_price_gaps"
    EXPORT_PRICE_GAPS = "export_price_gaps"
    CONSUMPTION_FORECAST_GAPS = "consumption_forecast_gaps"
    SOLAR_FORECAST_GAPS = "solar_forecast_gaps"
    IMPORT_PRICE_TOMORROW_MISSING = "import_price_tomorrow_missing"
    EXPORT_PRICE_TOMORROW_MISSING = "export_price_tomorrow_missing"
    IMPORT_PRICE_FROM_PATTERN = "import_price_from_pattern"
    EXPORT_PRICE_FROM_PATTERN = "export_price_from_pattern"
