"""The errors that drivers raise. Code tells them apart by type; the key only picks the words."""

import errno
import re
import socket

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from ..const import DOMAIN

_NO_ROUTE = (errno.EHOSTUNREACH, errno.ENETUNREACH)
# Libraries give a connection that timed out and a reply that was lost the same type.
_NO_CONNECTION = re.compile(r"(could not|cannot|failed to|unable to) connect|not connected", re.I)


class DriverError(HomeAssistantError):
    """A battery could not be commanded."""

    def __init__(self, key: str, **placeholders: object) -> None:
        texts = {name: str(value) for name, value in placeholders.items()}
        super().__init__(
            translation_domain=DOMAIN, translation_key=key, translation_placeholders=texts
        )


class WriteError(DriverError):
    """A write failed, and may still have reached the device."""


class RangeError(DriverError):
    """The owner's value is outside an entity's range, which has shrunk for now."""


class AllowanceSpentError(DriverError):
    """Today's writes are used up."""


class OverriddenError(DriverError):
    """Another controller keeps changing the battery's settings."""


def never_arrived(error: BaseException | None) -> bool:
    """Tell whether an integration's error, or its cause, shows that nothing was sent."""
    while error is not None:
        if (
            isinstance(error, ServiceValidationError | ConnectionRefusedError | socket.gaierror)
            or (isinstance(error, OSError) and error.errno in _NO_ROUTE)
            or _NO_CONNECTION.search(str(error))
        ):
            return True
        error = error.__cause__
    return False
