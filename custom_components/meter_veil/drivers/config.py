"""Checks a driver's config, and makes a profile of each generic form."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import probatio
from homeassistant.helpers import config_validation as cv
from probatio import Optional, Required

from ..engine.model.control import STORED, VOLATILE
from .errors import DriverError
from .profile import EntitySpec, Moves, Power, Profile, Publish, Set, Steps, restore
from .profiles import PROFILES
from .sequences import as_steps

EMULATED_METER = "meter"

type _Form = tuple[Profile, dict[str, str]]

_ENTITY = cv.entity_id_or_uuid
_NUMBER = probatio.All(probatio.Coerce(float), probatio.Range(min=-1e9, max=1e9))
_AT_LEAST_ZERO = probatio.All(_NUMBER, probatio.Range(min=0))
_ABOVE_ZERO = probatio.All(_NUMBER, probatio.Range(min=0, min_included=False))
_RESTORABLE = ["number", "input_number", "select", "input_select", "switch", "input_boolean"]


def _sequence(actions: Any) -> Any:
    """Check a sequence, but keep it as it is stored."""
    cv.SCRIPT_SCHEMA(actions)
    return cv.ensure_list(actions)


_FILLED = probatio.All(_sequence, probatio.Length(min=1))
_ANY_FORM = probatio.Schema(
    {
        Required("kind"): str,
        Optional("daily_writes"): probatio.All(probatio.Coerce(int), probatio.Range(min=1)),
        Optional("spacing_s"): _AT_LEAST_ZERO,
        Optional("deadband_kw"): _AT_LEAST_ZERO,
    }
)
_GENERIC = _ANY_FORM.extend(
    {
        Optional("volatile", default=False): bool,
        Optional("duration_s"): probatio.All(_NUMBER, probatio.Range(min=20)),
    }
)
_WITH_NUMBERS = _GENERIC.extend(
    {Optional("full_scale_kw"): _ABOVE_ZERO, Optional("voltage_v"): _ABOVE_ZERO}
)
_SCHEMAS = {
    "number": _WITH_NUMBERS.extend(
        {
            Required("entity_id"): _ENTITY,
            Required("target"): probatio.In(("grid", "battery")),
            Optional("invert", default=False): bool,
            Optional("release_value"): _NUMBER,
        }
    ),
    "mode": _WITH_NUMBERS.extend(
        {
            Required("mode_entity_id"): _ENTITY,
            Required("charge_option"): str,
            Required("discharge_option"): str,
            Optional("idle_option"): str,
            Optional("self_use_option"): str,
            Required("power_entity_id"): _ENTITY,
            Optional("discharge_power_entity_id"): _ENTITY,
            Optional("mode_first", default=False): bool,
        }
    ),
    "actions": _GENERIC.extend(
        {
            **{Required(name): _FILLED for name in ("charge", "discharge", "idle", "release")},
            Optional("take_over", default=list): _sequence,
            Optional("self_use", default=list): _sequence,
            Optional("restore_entity_ids", default=list): [cv.entity_domain(_RESTORABLE)],
        }
    ),
    EMULATED_METER: probatio.Schema({Required("kind"): str}),
    "profile": _ANY_FORM.extend(
        {
            Required("profile"): probatio.In(PROFILES),
            Required("entities"): {str: _ENTITY},
            Required("device_id"): probatio.Any(None, str),
            Required("config_entry_id"): probatio.Any(None, str),
            Optional("full_scale_kw"): _ABOVE_ZERO,
        }
    ),
}
_METER = Profile(
    name="emulated meter", roles={}, grid=Moves.signed(Publish()), stop=(Publish(),), wear=VOLATILE
)


def read_config(config: Mapping[str, Any]) -> _Form:
    """Return a config's profile, less what the config cannot do, and its entities by role."""
    try:
        kind = probatio.In(_SCHEMAS)(config.get("kind"))
        checked = _SCHEMAS[kind](dict(config))
        if kind == EMULATED_METER:
            return _METER, {}
        forms = {"number": _number, "mode": _mode, "actions": _actions, "profile": _brand}
        profile, entity_ids = forms[kind](checked)
    except probatio.Invalid as error:
        raise DriverError("invalid_config", error=error) from error
    wear = profile.wear
    if kind != "profile":
        wear = VOLATILE if checked["volatile"] else STORED
        profile = replace(profile, lasts_s=checked.get("duration_s"))
    tuning = {k: checked[k] for k in ("daily_writes", "spacing_s", "deadband_kw") if k in checked}
    if profile.setup_writes:
        profile = replace(profile, setup_writes=tuning.pop("daily_writes", profile.setup_writes))
    return replace(profile, wear=replace(wear, **tuning)), entity_ids


def without_unknown_keys(config: Mapping[str, Any]) -> dict[str, Any]:
    """Return the part of a config that this version knows, which may do for a hand-back."""
    schema = _SCHEMAS.get(str(config.get("kind")))
    known = {str(key) for key in schema.schema} if schema else set()
    return {key: value for key, value in config.items() if key in known}


def _number(config: Mapping[str, Any]) -> _Form:
    moves = Moves.signed(Set("power", Power(-1 if config["invert"] else 1), renews=True))
    fixed = config.get("release_value")
    profile = Profile(
        name=config["entity_id"],
        roles={"power": EntitySpec("number", normal=0.0)},
        grid=moves if config["target"] == "grid" else None,
        battery=moves if config["target"] == "battery" else None,
        stop=restore("power") if fixed is None else (Set("power", fixed),),
    )
    return profile, {"power": config["entity_id"]}


def _mode(config: Mapping[str, Any]) -> _Form:
    entity_ids = {"mode": config["mode_entity_id"], "charge": config["power_entity_id"]}
    own_number = config.get("discharge_power_entity_id", entity_ids["charge"])
    if has_two := own_number != entity_ids["charge"]:
        entity_ids["discharge"] = own_number
    if config["charge_option"] == config["discharge_option"]:
        raise probatio.Invalid("charging and discharging need an option each")
    numbers = [role for role in entity_ids if role != "mode"]
    mode_first, self_use = config["mode_first"], config.get("self_use_option")

    def move(option: str, role: str, power: Power) -> Steps:
        mode = Set("mode", option, renews=True)
        if mode_first:
            return mode, Set(role, power, after_change=True)
        return (Set(role, power), mode) if has_two else (mode, Set(role, power, first_if="lower"))

    roles = {"mode": EntitySpec("select", normal=self_use or config.get("idle_option"))}
    for role in numbers:
        # Devices that want the mode first show each number only in its own mode.
        gate = ("mode", config[f"{role}_option"]) if mode_first and has_two else None
        roles[role] = EntitySpec("number", gate=gate, normal=None if roles["mode"].normal else 0.0)
    charge = move(config["charge_option"], "charge", Power())
    idle = config.get("idle_option")
    profile = Profile(
        name=config["mode_entity_id"],
        roles=roles,
        battery=Moves(
            charge,
            (Set("mode", idle, renews=True),) if idle else charge,
            move(config["discharge_option"], numbers[-1], Power(-1)),
        ),
        # The numbers may also cap the battery's own mode.
        self_use=(Set("mode", self_use), *restore(*numbers)) if self_use else None,
        stop=restore("mode"),
        restore=restore(*numbers),
    )
    return profile, entity_ids


def _actions(config: Mapping[str, Any]) -> _Form:
    def steps(name: str) -> Steps:
        return as_steps(name, config[name])

    entity_ids = {entity_id: entity_id for entity_id in config["restore_entity_ids"]}
    profile = Profile(
        name="actions",
        roles={entity_id: EntitySpec(entity_id.partition(".")[0]) for entity_id in entity_ids},
        take_over=steps("take_over"),
        battery=Moves(steps("charge"), steps("idle"), steps("discharge")),
        self_use=steps("self_use") or None,
        stop=steps("release"),
        restore=restore(*entity_ids),
    )
    return profile, entity_ids


def _brand(config: Mapping[str, Any]) -> _Form:
    profile = PROFILES[config["profile"]]
    for name, role in profile.roles.items():
        if role.domain and not role.optional and name not in config["entities"]:
            raise probatio.Invalid(f"no entity for {role.key}")
    if profile.asks_full_scale and "full_scale_kw" not in config:
        raise probatio.Invalid("no power at 100%")
    entity_ids, lesser = config["entities"], profile.lesser
    if lesser and not profile.roles.keys() - lesser.roles.keys() <= entity_ids.keys():
        return lesser, {role: each for role, each in entity_ids.items() if role in lesser.roles}
    return profile, entity_ids
