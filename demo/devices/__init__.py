"""Simulated batteries that speak their brands' protocols, for core's own integrations."""

from .device import Device
from .sofar import Sofar
from .victron import Victron

__all__ = ["Device", "Sofar", "Victron"]
