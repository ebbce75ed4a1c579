"""The engine's one kind of error."""


class InputError(ValueError):
    """A value that cannot be used. The message names the cause, in one line."""


def require(condition: bool, message: str) -> None:
    """Refuse an input unless the condition holds."""
    if not condition:
        raise InputError(message)
