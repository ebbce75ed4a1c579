"""Reads the home's sensors, now and in the past, and refuses what cannot be trusted."""

from .history import async_net_load_history
from .outage import Grid, OutageSensor
from .sampler import LONGEST_GAP_S, Powers, Sample, Sampler
from .sensors import OTHER_HALVES, Fault, InputFaultError, InputSensor, Role, sensors_from

__all__ = [
    "LONGEST_GAP_S",
    "OTHER_HALVES",
    "Fault",
    "Grid",
    "InputFaultError",
    "InputSensor",
    "OutageSensor",
    "Powers",
    "Role",
    "Sample",
    "Sampler",
    "async_net_load_history",
    "sensors_from",
]
