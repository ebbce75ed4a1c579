"""The dashboard card: its bundle, and the websocket commands that feed it."""

from .commands import async_register_commands, require_reader
from .resource import async_add_resource, async_remove_resource, async_serve_bundle

__all__ = [
    "async_add_resource",
    "async_register_commands",
    "async_remove_resource",
    "async_serve_bundle",
    "require_reader",
]
