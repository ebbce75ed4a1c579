"""The sensor platform."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from ..const import Part
from ..coordinator import MeterVeilConfigEntry
from ..drivers.config import EMULATED_METER
from .activity import ActivitySensor
from .figures import FIGURES, FigureSensor
from .grid_target import GridTargetSensor
from .next_change import NextChangeSensor
from .states import STATES, StateSensor

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: MeterVeilConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the sensors."""
    coordinator = entry.runtime_data
    async_add_entities(StateSensor(coordinator, each) for each in STATES)
    async_add_entities(NextChangeSensor(coordinator, simulated=each) for each in (False, True))
    async_add_entities(ActivitySensor(coordinator, simulated=each) for each in (False, True))
    async_add_entities(FigureSensor(coordinator, each) for each in FIGURES)
    if entry.data[Part.CONTROL].get("kind") == EMULATED_METER:
        async_add_entities([GridTargetSensor(coordinator)])
