"""Batteries whose discharge can be capped, and nothing more.

To charge them from the grid means rewriting their stored schedules, which a crash would leave in
force night after night.
"""

from ..profile import EntitySpec, Found, Power, Profile, Set, restore

_CAP = (Set("discharge", Power(-1)),)
# GivTCP rounds down twice, so the value that it showed would come back a step lower.
_GIVTCP_OWN = (Set("discharge", Found("discharge", plus=1.0)),)

DEYE = Profile(
    name="Deye / Sunsynk (Solarman)",
    platforms=("solarman",),
    roles={
        "discharge": EntitySpec("number", "battery_max_discharging_current"),
        "voltage": EntitySpec("sensor", "battery_voltage", on_sibling=True),
    },
    cap=_CAP,
    self_use=restore("discharge"),
    stop=restore("discharge"),
)

GIVTCP = Profile(
    name="GivEnergy (GivTCP)",
    platforms=("mqtt",),
    # The rate is kept in hundredths of the capacity: 200 W covers a 20 kWh battery.
    roles={"discharge": EntitySpec("number", "Battery_Discharge_Rate", slack=200.0)},
    cap=_CAP,
    self_use=_GIVTCP_OWN,
    stop=_GIVTCP_OWN,
)
