"""Batteries that hold a power of their own until they are told otherwise."""

from dataclasses import replace

from ...engine.model.control import VOLATILE
from ..profile import (
    Call,
    EntitySpec,
    Fact,
    Moves,
    Power,
    Profile,
    Set,
    Shown,
    Steps,
    Term,
    restore,
)

_SUNGROW_OWN = "Self-consumption mode (default)"
_SUNGROW_STOP = "Stop (default)"


def _sungrow(command: str, power: Power) -> Steps:
    # The mode comes last, so that it never starts an old command.
    return Set("command", command), Set("power", power, first_if="lower"), Set("ems", "Forced mode")


# A YAML package of template entities, which belong to no device.
SUNGROW = Profile(
    name="Sungrow SHx",
    platforms=("template",),
    id_endings=("", "_inv_1", "_inv_2", "_inv_3"),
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
# The discharge limit alone forces a charge, and lets a larger surplus into the battery.
_FRONIUS_CHARGE = (
    Set("charge_on", "off"),
    Set("discharge", Power(-1)),
    Set("discharge_on", "on"),
    Set("from_grid", "on"),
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
    battery=Moves(_FRONIUS_CHARGE, _FRONIUS_HOLD, _FRONIUS_HOLD),
    self_use=(Set("discharge_on", "off"), Set("charge_on", "off")),
    stop=(Set("discharge_on", "off"), Set("charge_on", "off")),
    restore=restore("charge", "discharge", "from_grid", "charge_on", "discharge_on"),
)

_RS485 = ("rs485", "on")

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
    # The powers stay, having no effect. A forced mode would start again with RS485 control.
    self_use=(Set("force", "standby"), Set("work", "anti_feed"), Set("rs485", "off")),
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

# Anker: the setpoint is never read back, cannot be below 100 W, and may start again with the mode.
# So a discharge is never left in it, and the nearest thing to rest is the least charge.
_THIRD_PARTY = ("mode", "third_party_control")
_ANKER_CHARGE = (
    Set(*_THIRD_PARTY),
    Set("direction", "charge"),
    Set("power", Power(), after_change=True),
)

ANKER = Profile(
    name="Anker Solix",
    platforms=("anker_solix_official",),
    roles={
        "mode": EntitySpec("select", "operating_mode", normal="self_consumption"),
        "direction": EntitySpec(
            "select", "battery_power_direction", gate=_THIRD_PARTY, wears=False
        ),
        "power": EntitySpec("number", "battery_power_setpoint", gate=_THIRD_PARTY, wears=False),
    },
    battery=Moves(_ANKER_CHARGE, _ANKER_CHARGE, ()),
    self_use=(Set("mode", "self_consumption"),),
    stop=restore("mode"),
    resumes_power=True,
)


def _indevolt(action: str, power: Power, target_percent: Term) -> Steps:
    data: dict[str, Term] = {
        "device_id": Fact.DEVICE_ID,
        "power": power,
        "target_soc": target_percent,
    }
    leaves = {"mode": "real_time_control", "action": action}
    return (Call(f"indevolt.{action}", data, {"power": "power"}, leaves=leaves),)


_INDEVOLT_OWN = "self_consumed_prioritized"
_INDEVOLT_CHARGE = _indevolt("charge", Power(), 100)

# A discharge must name a limit no lower than the battery's own, which only later models can set.
_INDEVOLT_FIRST = Profile(
    name="Indevolt",
    platforms=("indevolt",),
    roles={
        "mode": EntitySpec("select", "energy_mode", normal=_INDEVOLT_OWN),
        "action": EntitySpec(None),
        "power": EntitySpec(None),
    },
    battery=Moves(_INDEVOLT_CHARGE, _INDEVOLT_CHARGE, ()),
    self_use=(Set("mode", _INDEVOLT_OWN),),
    stop=restore("mode"),
)

INDEVOLT = replace(
    _INDEVOLT_FIRST,
    roles={
        **_INDEVOLT_FIRST.roles,
        "floor": EntitySpec("number", "discharge_limit", normal=100.0, optional=True),
    },
    battery=Moves(
        _INDEVOLT_CHARGE, _INDEVOLT_CHARGE, _indevolt("discharge", Power(-1), Shown("floor"))
    ),
    lesser=_INDEVOLT_FIRST,
)

# Fox ESS: the integration keeps both powers, and sends the chosen one at each poll. Back-up is the
# mode in which it, too, holds the battery.
FOXESS = Profile(
    name="Fox ESS",
    platforms=("foxess_modbus",),
    roles={
        "mode": EntitySpec("select", "work_mode", normal="Self Use"),
        "charge": EntitySpec("number", "force_charge_power", wears=False),
        "discharge": EntitySpec("number", "force_discharge_power", wears=False),
    },
    battery=Moves(
        (Set("charge", Power()), Set("mode", "Force Charge")),
        (Set("mode", "Back-up"),),
        (Set("discharge", Power(-1)), Set("mode", "Force Discharge")),
    ),
    self_use=(Set("mode", "Self Use"),),
    stop=restore("mode"),
    restore=restore("charge", "discharge"),
)
