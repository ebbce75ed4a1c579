"""What can be wrong with a source."""

from enum import StrEnum


class SourceFault(StrEnum):
    """Why a source gave nothing."""

    UNAVAILABLE = "unavailable"
    DISABLED = "disabled"
    ACTION_FAILED = "action_failed"
    UNKNOWN_UNIT = "unknown_unit"
    UNIT_MISMATCH = "unit_mismatch"
    OTHER_CURRENCY = "other_currency"
    LIST_MISMATCH = "list_mismatch"
    UNREADABLE = "unreadable"
    OUTDATED = "outdated"
    TOO_LONG = "too_long"


class SourceError(Exception):
    """A source cannot be read. The subject names the entity, action or provider at fault."""

    def __init__(self, fault: SourceFault, subject: str, detail: str = "") -> None:
        super().__init__(f"{subject}: {fault.replace('_', ' ')}{detail and f' ({detail})'}")
        self.fault = fault
        self.subject = subject
