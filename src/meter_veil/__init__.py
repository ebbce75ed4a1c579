"""The meter-veil command: bounds and replays, without Home Assistant."""

from . import aliases

aliases.install(__name__, aliases.MOVED)
