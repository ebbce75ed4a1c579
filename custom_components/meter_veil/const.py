"""Names that the whole integration shares."""

import logging
from enum import StrEnum
from typing import Final

DOMAIN: Final = "meter_veil"
NAME: Final = "Meter Veil"
LOGGER: Final = logging.getLogger(__package__)

CARD_PATH: Final = "meter-veil-card"  # of the page that shows the card
SOURCE_REPAIR: Final = "repair"  # of an options flow that a repair notice has opened
BITS_A_DAY: Final = "bit/d"
MAX_BUDGET_PER_DAY: Final = 100_000  # some currencies count in thousands


class Mode(StrEnum):
    """What Meter Veil does with the battery."""

    OFF = "off"
    PREVIEW = "preview"
    ACTIVE = "active"


class Part(StrEnum):
    """A nested part of a config entry. Each is asked for in the flow step of its name."""

    SENSORS = "sensors"
    BATTERY = "battery"
    CONTROL = "control"
    PRICES = "prices"
    PRIVACY = "privacy"


# The wiring is the entry's data, and is reconfigured. All else is its options.
DATA_PARTS: Final = (Part.SENSORS, Part.CONTROL)
OPTION_PARTS: Final = (Part.BATTERY, Part.PRICES, Part.PRIVACY)

# In the sensors part, beside one entity for each `inputs.Role`
CONF_INVERT_GRID: Final = "invert_grid_power"
CONF_INVERT_BATTERY: Final = "invert_battery_power"
CONF_GRID_EXPORT: Final = "grid_export_power"
CONF_BATTERY_DISCHARGE: Final = "battery_discharge_power"
CONF_STALE_AFTER_S: Final = "stale_after_s"
CONF_LARGE_LOAD: Final = "large_load_power"
CONF_GRID_OUTAGE: Final = "grid_outage"
CONF_INVERT_GRID_OUTAGE: Final = "invert_grid_outage"
CONF_METER_IMPORT: Final = "meter_import"
CONF_METER_EXPORT: Final = "meter_export"

# In the battery part
CONF_CAPACITY_KWH: Final = "capacity_kwh"
CONF_CHARGE_KW: Final = "charge_kw"
CONF_DISCHARGE_KW: Final = "discharge_kw"
CONF_RESERVE_PERCENT: Final = "reserve_percent"
CONF_EFFICIENCY_PERCENT: Final = "efficiency_percent"
CONF_FUSE_KW: Final = "fuse_kw"
CONF_WEAR_COST: Final = "wear_cost_per_kwh"
CONF_MAY_EXPORT: Final = "may_export"
CONF_DELAY_S: Final = "delay_s"

# In the privacy part, beside the mode
CONF_INTERVAL_MINUTES: Final = "interval_minutes"
CONF_RESOLUTION_WH: Final = "resolution_wh"
CONF_BUDGET: Final = "budget_per_day"
CONF_POLICY: Final = "policy"
CONF_MASK: Final = "mask"
CONF_PEAK_PRICE: Final = "peak_price"  # money a day for each kW; among the prices
CONF_PEAK_FREE_KW: Final = "peak_free_kw"
CONF_PER_PHASE: Final = "per_phase"
