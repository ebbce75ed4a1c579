"""Batteries that hold a power at the meter by themselves."""

import math

from ...engine.model.control import STORED, VOLATILE
from ..profile import (
    Call,
    EntitySpec,
    Fact,
    Found,
    Moves,
    Power,
    Press,
    Profile,
    Set,
    Shown,
    Steps,
    Term,
    restore,
)

# Victron: the override in the GX device's memory, and never the stored setpoint.
VICTRON = Profile(
    name="Victron ESS",
    platforms=("victron_gx", "victron_mqtt"),
    roles={
        "override": EntitySpec("number", "hub4_ac_grid_setpoint"),
        "stored": EntitySpec("number", "system_ac_power_set_point", normal=0.0, on_sibling=True),
        # Dynamic ESS writes the same override, and external control ignores it.
        "dess": EntitySpec(
            "select", "system_settings_dess_mode", requires=("off",), optional=True, on_sibling=True
        ),
        "ess": EntitySpec(
            "select",
            "system_ess_mode",
            requires=("phase_compensation_enabled", "phase_compensation_disabled"),
            optional=True,
            on_sibling=True,
        ),
    },
    grid=Moves.signed(Set("override", Power())),
    # Only null clears the override, which a number cannot send. The stored value acts the same.
    stop=(Set("override", Shown("stored")),),
    wear=VOLATILE,
)


def _goodwe(mode: str, power: Power) -> Steps:
    return Set("mode", mode), Set("power", power, first_if="lower")


GOODWE = Profile(
    name="GoodWe",
    platforms=("goodwe",),
    roles={
        "mode": EntitySpec("select", "ems_mode", normal="auto"),
        "power": EntitySpec("number", "ems_power_limit", normal=0.0),
    },
    grid=Moves(
        _goodwe("buy_power", Power()), (Set("mode", "auto"),), _goodwe("sell_power", Power(-1))
    ),
    battery=Moves(
        _goodwe("charge_battery", Power()),
        (Set("mode", "battery_standby"),),
        _goodwe("discharge_battery", Power(-1)),
    ),
    self_use=(Set("mode", "auto"),),
    stop=restore("mode"),
    restore=restore("power"),
)

# SolaX: the settings live in Home Assistant, which repeats the command at each poll.
_SOLAX_REPEAT_S = 120.0
_SOLAX_STOP = (Set("mode", "Disabled"), Press("trigger"))


def _solax(mode: str) -> Moves:
    return Moves.signed(Set("power", Power()), Set("mode", mode), Press("trigger"))


SOLAX = Profile(
    name="SolaX",
    platforms=("solax_modbus",),
    roles={
        "mode": EntitySpec("select", "remotecontrol_power_control", normal="Disabled"),
        "power": EntitySpec("number", "remotecontrol_active_power", normal=0.0),
        "duration": EntitySpec("number", "remotecontrol_duration"),
        "repeat": EntitySpec("number", "remotecontrol_autorepeat_duration"),
        "trigger": EntitySpec("button", "remotecontrol_trigger"),
        "own_mode": EntitySpec(
            "select", "charger_use_mode", requires=("Self Use Mode",), optional=True
        ),
    },
    take_over=(Set("duration", 30.0), Set("repeat", _SOLAX_REPEAT_S)),
    grid=_solax("Enabled Grid Control"),
    battery=_solax("Enabled Battery Control"),
    self_use=_SOLAX_STOP,
    stop=_SOLAX_STOP,
    restore=restore("power", "duration", "repeat", "mode"),
    lasts_s=_SOLAX_REPEAT_S,
    wear=VOLATILE,
)

# Sofar: passive mode aims at a grid power within a window of battery power. Those three are in
# RAM, while the mode and the timeout wear. So self-consumption is a target of 0 in passive mode.
_SOFAR_TIMEOUT_S = 3600
_PASSIVE = ("mode", "passive_mode")


def _sofar_power(grid: Term, low: Term, high: Term) -> Call:
    return Call(
        "sofar.set_passive_mode_power",
        {
            "config_entry_id": Fact.CONFIG_ENTRY_ID,
            "grid_power": grid,
            "battery_power_min": low,
            "battery_power_max": high,
        },
        shows={"grid_power": "grid", "battery_power_min": "low", "battery_power_max": "high"},
    )


def _sofar_timeout(timeout: Term, action: Term) -> Call:
    return Call(
        "sofar.set_passive_mode_timeout",
        {"config_entry_id": Fact.CONFIG_ENTRY_ID, "timeout": timeout, "action": action},
        shows={"timeout": "timeout", "action": "action"},
        renews=False,
    )


_SOFAR_OPEN = (Set(*_PASSIVE), _sofar_timeout(_SOFAR_TIMEOUT_S, "return_to_previous_mode"))
_SOFAR_RESTORE = (
    _sofar_power(Found("grid"), Found("low"), Found("high")),
    _sofar_timeout(Found("timeout"), Found("action")),
)

SOFAR = Profile(
    name="Sofar",
    platforms=("sofar",),
    roles={
        "mode": EntitySpec("select", "charger_use_mode", normal="self_use"),
        "grid": EntitySpec(
            "sensor", "passive_mode_grid_power", 0.0, _PASSIVE, harmless=(-100, 100), wears=False
        ),
        "low": EntitySpec(
            "sensor",
            "passive_mode_battery_power_min",
            0.0,
            _PASSIVE,
            harmless=(-math.inf, 0),
            wears=False,
        ),
        "high": EntitySpec(
            "sensor",
            "passive_mode_battery_power_max",
            0.0,
            _PASSIVE,
            harmless=(0, math.inf),
            wears=False,
        ),
        "timeout": EntitySpec("sensor", "passive_mode_timeout", gate=_PASSIVE),
        "action": EntitySpec("sensor", "passive_mode_timeout_action", gate=_PASSIVE),
    },
    grid=Moves.signed(
        *_SOFAR_OPEN, _sofar_power(Power(), Fact.LOWEST_POWER_W, Fact.HIGHEST_POWER_W)
    ),
    battery=Moves.signed(*_SOFAR_OPEN, _sofar_power(0, Power(), Power())),
    stop=_SOFAR_RESTORE[:1],
    restore=(_SOFAR_RESTORE[1], *restore("mode")),
    lasts_s=_SOFAR_TIMEOUT_S,
    wear=VOLATILE,
    setup_writes=STORED.daily_writes,
)

# Solis: Remote Dispatch is kept in RAM, and lapses unless it is sent again.
_SOLIS_FAILSAFE_MIN = 5


def _solis(mode: str, power: Term = 0) -> Steps:
    data = {
        "mode": mode,
        "power_watts": power,
        "allow_grid_charge": 1,
        "soc_min": Shown("floor"),  # left out, it would be 0
        "failsafe_minutes": _SOLIS_FAILSAFE_MIN,
    }
    shows = {"mode": "mode", "power_watts": "power"}
    return (Call("solis_modbus.solis_dispatch", data, shows, leaves={"active": 1.0}, step_kw=0.01),)


SOLIS = Profile(
    name="Solis",
    platforms=("solis_modbus",),
    roles={
        "active": EntitySpec("sensor", "inverter_dispatch_active"),
        "floor": EntitySpec("number", "inverter_overdischarge_soc", normal=20.0),
        "mode": EntitySpec(None),
        "power": EntitySpec(None),
    },
    grid=Moves(
        _solis("grid_import", Power()), _solis("self_consumption"), _solis("grid_export", Power(-1))
    ),
    battery=Moves(
        _solis("battery_charge", Power()),
        _solis("battery_hold"),
        _solis("battery_discharge", Power(-1)),
    ),
    stop=(Call("solis_modbus.solis_dispatch_stop", {}, leaves={"active": 0.0}),),
    lasts_s=60 * _SOLIS_FAILSAFE_MIN,
    wear=VOLATILE,
)

# Sessy: the target is a setting of the meter, which every battery in the net zero strategy follows.
SESSY = Profile(
    name="Sessy",
    platforms=("sessy",),
    roles={"target": EntitySpec("number", "gridtarget", normal=0.0, harmless=(-100, 100))},
    grid=Moves.signed(Set("target", Power())),
    stop=restore("target"),
)
