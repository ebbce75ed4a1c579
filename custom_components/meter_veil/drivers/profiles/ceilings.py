"""Batteries with stored settings only: one starts a grid charge, and one caps the discharge.

An entry without the entities for the charge has the cap alone.
"""

from dataclasses import replace

from ..profile import EntitySpec, Found, Moves, Power, Profile, Set, restore

_CAP = Set("discharge", Power(-1))

_DEYE_CAPPED = Profile(
    name="Deye / Sunsynk (Solarman)",
    platforms=("solarman",),
    roles={
        "discharge": EntitySpec("number", "battery_max_discharging_current"),
        "voltage": EntitySpec("sensor", "battery_voltage", on_sibling=True),
    },
    cap=(_CAP,),
    self_use=restore("discharge"),
    stop=restore("discharge"),
)

# Without its timer the inverter fills the battery from the grid, so the six programs stay as they
# are. The select cannot bring back every choice of days.
_TIMER_ON = Set("timer", "Week")

DEYE = replace(
    _DEYE_CAPPED,
    roles={
        **_DEYE_CAPPED.roles,
        "timer": EntitySpec(
            "select", "time_of_use", normal="Week", requires=("Week", "Disabled"), optional=True
        ),
        "from_grid": EntitySpec("switch", "battery_grid_charging", optional=True),
        "charge": EntitySpec("number", "battery_grid_charging_current", optional=True),
    },
    battery=Moves(
        (
            Set("charge", Power()),
            Set("from_grid", "on"),
            Set("timer", "Disabled"),
            *restore("discharge"),
        ),
        (),
        (),
    ),
    cap=(_CAP, _TIMER_ON),
    self_use=(_TIMER_ON, *restore("discharge")),
    stop=restore("timer"),
    restore=restore("discharge", "from_grid", "charge"),
    lesser=_DEYE_CAPPED,
)

# GivTCP rounds down twice, so the value that it showed would come back a step lower.
_OWN_CHARGE, _OWN_DISCHARGE = (Set(way, Found(way, plus=1.0)) for way in ("charge", "discharge"))
_RATE_STEP_W = 200.0  # rates are kept in hundredths of the capacity: this covers 20 kWh

_GIVTCP_CAPPED = Profile(
    name="GivEnergy (GivTCP)",
    platforms=("mqtt",),
    roles={"discharge": EntitySpec("number", "Battery_Discharge_Rate", slack=_RATE_STEP_W)},
    cap=(_CAP,),
    self_use=(_OWN_DISCHARGE,),
    stop=(_OWN_DISCHARGE,),
)

# The first slot lasts all day, and its switch starts and ends a charge. GivTCP's timed Force Charge
# always starts at the full rate, whatever the fuse allows, and rewrites the slot twice each time.
_SCHEDULE_OFF = Set("schedule", "off")

GIVTCP = replace(
    _GIVTCP_CAPPED,
    roles={
        **_GIVTCP_CAPPED.roles,
        "schedule": EntitySpec("switch", "Enable_Charge_Schedule", normal="off", optional=True),
        "charge": EntitySpec("number", "Battery_Charge_Rate", optional=True, slack=_RATE_STEP_W),
        "start": EntitySpec("select", "Charge_start_time_slot_1", optional=True, on_sibling=True),
        "end": EntitySpec("select", "Charge_end_time_slot_1", optional=True, on_sibling=True),
    },
    battery=Moves(
        (
            Set("charge", Power()),
            Set("start", "00:00:00"),
            Set("end", "23:59:00"),
            Set("schedule", "on"),
            _OWN_DISCHARGE,
        ),
        (),
        (),
    ),
    cap=(_CAP, _SCHEDULE_OFF, _OWN_CHARGE),
    self_use=(_SCHEDULE_OFF, _OWN_DISCHARGE, _OWN_CHARGE),
    stop=(_SCHEDULE_OFF,),
    restore=(_OWN_DISCHARGE, *restore("start", "end"), _OWN_CHARGE, *restore("schedule")),
    lesser=_GIVTCP_CAPPED,
)
