"""Batteries that hold a power of their own until they are told otherwise."""

from ...engine.model.control import VOLATILE
from ..profile import Call, EntitySpec, Fact, Moves, Power, Profile, Set, Steps, Term, restore

_SUNGROW_OWN = "Self-consumption mode (default)"
_SUNGROW_STOP = "Stop (default)"


def _sungrow(command: str, power: Power) -> Steps:
    # The mode comes last, so that it never starts an old command.
    return Set("command", command), Set("power", power, first_if="lower"), Set("ems", "Forced mode")


# A YAML package of template entities, which belong to no device.
SUNGROW = Profile(
    name="Sungrow SHx",
    platforms=("template",),
    roles={
        "command": EntitySpec(
            "select", "uid_battery_forced_charge_discharge", normal=_SUNGROW_STOP
        ),
        "ems": EntitySpec("select", "uid_ems_mode", normal=_SUNGROW_OWN),
        "power": EntitySpec("number", "uid_battery_forced_charge_discharge_power"),
    },
    battery=Moves(
        _sungrow("Forced charge", Power()),
        (Set("command", _SUNGROW_STOP), Set("ems", "Forced mode")),
        _sungrow("Forced discharge", Power(-1)),
    ),
    self_use=(Set("ems", _SUNGROW_OWN),),
    stop=restore("command", "ems"),
    restore=restore("power"),
)

_SIGEN_OWN = "Maximum Self Consumption"

SIGENERGY = Profile(
    name="Sigenergy",
    platforms=("sigen",),
    roles={
        "remote": EntitySpec("switch", "plant_remote_ems_enable", normal="off"),
        "mode": EntitySpec(
            "select", "plant_remote_ems_control_mode", normal=_SIGEN_OWN, gate=("remote", "on")
        ),
        "charge": EntitySpec("number", "plant_ess_max_charging_limit", zero_is_blank=True),
        "discharge": EntitySpec("number", "plant_ess_max_discharging_limit", zero_is_blank=True),
    },
    take_over=(Set("remote", "on"),),
    # Solar comes first in both directions, or the inverter would curtail it.
    battery=Moves(
        (Set("charge", Power()), Set("mode", "Command Charging (PV First)")),
        (Set("mode", "Standby"),),
        (Set("discharge", Power(-1)), Set("mode", "Command Discharging (PV First)")),
    ),
    self_use=(Set("mode", _SIGEN_OWN), *restore("charge", "discharge")),
    stop=(Set("mode", _SIGEN_OWN),),
    # Some firmware takes the limits only under remote control.
    restore=restore("charge", "discharge", "mode", "remote"),
)

# Fronius: the battery stays between minus the discharge limit and the charge limit. The inverter
# refuses an empty window, so the side that widens it goes first.
_FRONIUS_HOLD = (
    Set("charge", Power()),
    Set("discharge", Power(-1), first_if="higher"),
    Set("charge_on", "on"),
    Set("discharge_on", "on"),
)

FRONIUS = Profile(
    name="Fronius GEN24",
    platforms=("fronius",),
    roles={
        "charge": EntitySpec("number", "battery_charge_power_limit", normal=100.0),
        "discharge": EntitySpec("number", "battery_discharge_power_limit", normal=100.0),
        "charge_on": EntitySpec("switch", "battery_charge_power_limit_enabled", normal="off"),
        "discharge_on": EntitySpec("switch", "battery_discharge_power_limit_enabled", normal="off"),
        "from_grid": EntitySpec("switch", "battery_grid_charging"),
        "full_scale": EntitySpec("sensor", "battery_power_limit_reference"),
    },
    battery=Moves((*_FRONIUS_HOLD, Set("from_grid", "on")), _FRONIUS_HOLD, _FRONIUS_HOLD),
    self_use=(Set("discharge_on", "off"), Set("charge_on", "off")),
    stop=(Set("discharge_on", "off"), Set("charge_on", "off")),
    restore=restore("charge", "discharge", "from_grid", "charge_on", "discharge_on"),
)

_RS485 = ("rs485", "on")
_MARSTEK_STOP = restore("force", "charge", "discharge")

MARSTEK = Profile(
    name="Marstek Venus",
    platforms=("marstek_modbus",),
    roles={
        "rs485": EntitySpec("switch", "rs485_control_mode", normal="off"),
        "force": EntitySpec("select", "force_mode", normal="standby", gate=_RS485),
        "charge": EntitySpec("number", "set_charge_power", gate=_RS485),
        "discharge": EntitySpec("number", "set_discharge_power", gate=_RS485),
        "work": EntitySpec("select", "user_work_mode", normal="anti_feed"),
    },
    battery=Moves(
        (Set(*_RS485), Set("charge", Power()), Set("force", "charge")),
        (Set(*_RS485), Set("force", "standby")),
        (Set(*_RS485), Set("discharge", Power(-1)), Set("force", "discharge")),
    ),
    self_use=(*_MARSTEK_STOP, Set("work", "anti_feed"), Set("rs485", "off")),
    stop=restore("force"),
    restore=restore("charge", "discharge", "work", "rs485"),
    caches=True,
)

# Both settings live in Home Assistant. The manager paces the devices as in its own smart mode.
ZENDURE = Profile(
    name="Zendure",
    platforms=("zendure_ha",),
    roles={
        "power": EntitySpec("number", "manual_power", normal=0.0),
        "mode": EntitySpec("select", "operation", normal="smart"),
    },
    battery=Moves.signed(Set("power", Power(-1)), Set("mode", "manual")),
    self_use=(Set("mode", "smart"),),
    stop=restore("mode"),
    restore=restore("power"),
    wear=VOLATILE,
)

_MANUAL = ("mode", "manual")


def _sonnen(direction: str, power: Term = "0") -> Call:
    data = {"device_id": Fact.DEVICE_ID, "power": power}
    return Call(f"sonnenbatterie.{direction}_battery", data, shows={"power": direction})


_SONNEN_REST = (_sonnen("charge"), _sonnen("discharge"))

SONNEN = Profile(
    name="sonnen",
    platforms=("sonnenbatterie",),
    roles={
        "mode": EntitySpec("select", "select_operating_mode", normal="automatic"),
        "charge": EntitySpec(None, normal="0", gate=_MANUAL),
        "discharge": EntitySpec(None, normal="0", gate=_MANUAL),
    },
    battery=Moves(
        (Set(*_MANUAL), _sonnen("discharge"), _sonnen("charge", Power(as_text=True))),
        (Set(*_MANUAL), *_SONNEN_REST),
        (Set(*_MANUAL), _sonnen("charge"), _sonnen("discharge", Power(-1, as_text=True))),
    ),
    self_use=(*_SONNEN_REST, Set("mode", "automatic")),
    stop=(*_SONNEN_REST, *restore("mode")),
)
