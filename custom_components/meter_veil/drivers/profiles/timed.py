"""Batteries that hold a power of their own for a time, and then return to normal."""

from collections.abc import Mapping

from ...engine.model.control import STORED, VOLATILE
from ..profile import Call, EntitySpec, Fact, Moves, Power, Profile, Set, Steps, Term, restore

# Each renewal is a write, so a shorter time would use up the allowance by itself.
_LASTS_S = 3600
_DEVICE = {"device_id": Fact.DEVICE_ID}


def _huawei(action: str, power: Power) -> Steps:
    data: dict[str, Term] = {**_DEVICE, "power": power, "duration": Fact.DURATION_MIN}
    call = Call(f"huawei_solar.{action}", data, {"power": "power"}, leaves={"forced": action})
    return *restore("cap"), call


_HUAWEI_DISCHARGE = _huawei("forcible_discharge", Power(-1))
_HUAWEI_STOP = Call("huawei_solar.stop_forcible_charge", _DEVICE, leaves={"forced": "no"})

HUAWEI = Profile(
    name="Huawei",
    platforms=("huawei_solar",),
    roles={
        "own_mode": EntitySpec(
            "select", "storage_working_mode_settings", requires=("maximise_self_consumption",)
        ),
        "cap": EntitySpec("number", "storage_maximum_discharging_power", optional=True),
        "forced": EntitySpec(None, normal="no"),
        "power": EntitySpec(None),
    },
    battery=Moves(_huawei("forcible_charge", Power()), _HUAWEI_DISCHARGE, _HUAWEI_DISCHARGE),
    cap=(Set("cap", Power(-1)), _HUAWEI_STOP),
    self_use=(_HUAWEI_STOP, *restore("cap")),
    stop=(_HUAWEI_STOP,),
    restore=restore("cap"),
    lasts_s=_LASTS_S,
    throttles_solar=True,
)

_TESLA_RESUME = (Call("teslemetry.resume_battery_operation", _DEVICE),)

TESLEMETRY = Profile(
    name="Tesla Powerwall (Teslemetry)",
    platforms=("teslemetry",),
    roles={"own_mode": EntitySpec("select", "default_real_mode", requires=("self_consumption",))},
    battery=Moves.signed(
        Call(
            "teslemetry.dispatch_battery_power",
            {**_DEVICE, "power": Power(-1), "duration": Fact.DURATION_S},
        )
    ),
    self_use=_TESLA_RESUME,
    stop=_TESLA_RESUME,
    lasts_s=_LASTS_S,
)


def _solaredge(
    name: str, platform: str, keys: Mapping[str, str], words: Mapping[str, str]
) -> Profile:
    """Describe SolarEdge's registers in the keys and the words of one integration."""
    remote, own = ("control", words["remote"]), words["self_use"]
    timeout = (Set("timeout", float(_LASTS_S)),) if "timeout" in keys else ()
    opening = (Set(*remote), Set("default", own), *timeout)

    def command(word: str) -> Set:
        return Set("command", words[word], renews=True)

    roles = {
        "control": EntitySpec(
            "select", "storage_control_mode", normal=own, requires=(own, remote[1])
        ),
        "policy": EntitySpec("select", keys["policy"]),
        "default": EntitySpec("select", "storage_default_mode", gate=remote),
        "command": EntitySpec("select", "storage_command_mode", normal=own, gate=remote),
        "charge": EntitySpec("number", keys["charge"], gate=remote),
        "discharge": EntitySpec("number", keys["discharge"], gate=remote),
    }
    if timeout:
        roles["timeout"] = EntitySpec("number", keys["timeout"], gate=remote)
    return Profile(
        name=name,
        platforms=(platform,),
        roles=roles,
        battery=Moves(
            (*opening, Set("policy", words["always"]), Set("charge", Power()), command("charge")),
            (*opening, command("idle")),
            (*opening, Set("discharge", Power(-1)), command("discharge")),
        ),
        self_use=(Set("command", own), *restore("charge", "discharge")),
        stop=restore("command"),
        restore=restore(
            "charge",
            "discharge",
            "default",
            *(s.role for s in timeout),
            "policy",
            "control",
        ),
        lasts_s=_LASTS_S,
    )


SOLAREDGE = _solaredge(
    "SolarEdge Modbus",
    "solaredge_modbus",
    keys={
        "policy": "storage_ac_charge_policy",
        "charge": "charge_limit",
        "discharge": "discharge_limit",
    },
    words={
        "remote": "remote_control",
        "always": "always",
        "self_use": "maximize_self_consumption",
        "charge": "charge_from_solar_and_grid",
        "idle": "solar_only",
        "discharge": "discharge_to_maximize_export",
    },
)

SOLAREDGE_MULTI = _solaredge(
    "SolarEdge Modbus Multi",
    "solaredge_modbus_multi",
    keys={
        "policy": "ac_charge_policy",
        "charge": "storage_charge_limit",
        "discharge": "storage_discharge_limit",
        "timeout": "storage_command_timeout",
    },
    words={
        "remote": "Remote Control",
        "always": "Always Allowed",
        "self_use": "Maximize Self Consumption",
        "charge": "Charge from Solar Power and Grid",
        "idle": "Solar Power Only (Off)",
        "discharge": "Discharge to Maximize Export",
    },
)


def _alpha(way: str, other: str, power: Power) -> Steps:
    return (
        Set(other, "off"),
        # Without the hold, the integration ends a command after ten seconds at rest.
        Set(f"{way}_hold", "on"),
        Set(f"{way}_time", float(_LASTS_S)),
        Set(f"{way}_power", power),
        Set(way, "on", renews=True),
    )


_ALPHA_WAYS = ("charging", "discharging")
_ALPHA_CHARGE = _alpha("charging", "discharging", Power())
_ALPHA_STOP = tuple(Set(way, "off") for way in _ALPHA_WAYS)
_ALPHA_SETTINGS = {
    name: role
    for way in _ALPHA_WAYS
    for name, role in {
        f"{way}_power": EntitySpec("number", f"force_{way}_power"),
        f"{way}_time": EntitySpec("number", f"force_{way}_duration", wears=False),
        f"{way}_hold": EntitySpec("switch", f"force_{way}_hold", wears=False),
    }.items()
}

# Not its Force Import, which writes whenever the load moves.
ALPHAESS = Profile(
    name="Alpha ESS",
    platforms=("alphaess_modbus",),
    roles={way: EntitySpec("switch", f"force_{way}", normal="off") for way in _ALPHA_WAYS}
    | _ALPHA_SETTINGS,
    battery=Moves(_ALPHA_CHARGE, _ALPHA_CHARGE, _alpha("discharging", "charging", Power(-1))),
    self_use=_ALPHA_STOP,
    stop=_ALPHA_STOP,
    restore=restore(*_ALPHA_SETTINGS),
    lasts_s=_LASTS_S,
)

# Growatt: enabling remote control starts whatever power and time are set, so it comes last.
_GROWATT_LASTS_S = 900.0
_GROWATT_STOP = (Set("remote", "Disabled"),)

GROWATT = Profile(
    name="Growatt",
    platforms=("solax_modbus",),
    roles={
        "remote": EntitySpec("select", "vpp_remote_control", normal="Disabled", wears=False),
        "power": EntitySpec("number", "vpp_power", normal=0.0, wears=False),
        "time": EntitySpec("number", "vpp_time", wears=False),
        "authority": EntitySpec("select", "vpp_status", normal="Disabled"),
        "from_grid": EntitySpec("select", "vpp_allow_ac_charging"),
    },
    battery=Moves.signed(
        Set("power", Power()),
        Set("time", _GROWATT_LASTS_S, renews=True, after_change=True),
        Set("from_grid", "Enabled"),
        Set("authority", "Enabled"),
        Set("remote", "Enabled", renews=True),
    ),
    self_use=_GROWATT_STOP,
    stop=_GROWATT_STOP,
    restore=restore("authority", "from_grid", "power", "time"),
    lasts_s=_GROWATT_LASTS_S,
    asks_full_scale=True,
    wear=VOLATILE,
    setup_writes=STORED.daily_writes,
)
