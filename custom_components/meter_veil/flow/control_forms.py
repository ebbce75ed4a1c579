"""The forms for a battery's control. Their keys are those of the driver's config."""

from collections.abc import Mapping, Sequence

from homeassistant.const import (
    UnitOfElectricCurrent,
    UnitOfElectricPotential,
    UnitOfPower,
    UnitOfRatio,
    UnitOfTime,
)
from homeassistant.helpers.selector import (
    ActionSelector,
    BooleanSelector,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)
from probatio import Optional, Required

from .form import Fields, Form
from .selectors import entity_field, labelled_choice, number_field

# Each unit that a number may have, and the field that turns it into a power.
SCALE_KEYS: Mapping[str, str | None] = {
    UnitOfPower.WATT: None,
    UnitOfPower.KILO_WATT: None,
    UnitOfRatio.PERCENTAGE: "full_scale_kw",
    UnitOfElectricCurrent.AMPERE: "voltage_v",
}
OPTION_KEYS = ("charge_option", "discharge_option", "idle_option", "self_use_option")
NEEDED_SEQUENCES = ("charge", "discharge", "idle", "release")
OTHER_SEQUENCES = ("take_over", "self_use")

_NUMBERS, _SELECTS = ("number", "input_number"), ("select", "input_select")
_NUMBER = entity_field(_NUMBERS, list(SCALE_KEYS))
_VOLATILE: Fields = {Required("volatile", default=False): BooleanSelector()}
_TIMEOUT: Fields = {Optional("duration_s"): number_field(20, 86_400, UnitOfTime.SECONDS)}
_FULL_SCALE = number_field(0.1, 99, UnitOfPower.KILO_WATT)
_SCALES: Fields = {
    Optional("full_scale_kw"): _FULL_SCALE,
    Optional("voltage_v"): number_field(10, 1500, UnitOfElectricPotential.VOLT),
}
_WEAR: Fields = {
    Optional("daily_writes"): number_field(1, 100_000),
    Optional("spacing_s"): number_field(0, 3600, UnitOfTime.SECONDS),
    Optional("deadband_kw"): number_field(0, 5, UnitOfPower.KILO_WATT),
}

NUMBER_FORM = Form(
    "control_number",
    {
        Required("entity_id"): _NUMBER,
        Required("target", default="grid"): SelectSelector(
            SelectSelectorConfig(options=["grid", "battery"], translation_key="target")
        ),
        Required("invert", default=False): BooleanSelector(),
        **_VOLATILE,
    },
    {
        "device": {**_SCALES, **_TIMEOUT, Optional("release_value"): number_field(-1e6, 1e6)},
        "wear": _WEAR,
    },
)

MODE_FORM = Form(
    "control_mode",
    {
        Required("mode_entity_id"): entity_field(_SELECTS),
        Required("power_entity_id"): _NUMBER,
        Optional("discharge_power_entity_id"): _NUMBER,
        **_VOLATILE,
    },
    {
        "device": {**_SCALES, **_TIMEOUT, Required("mode_first", default=False): BooleanSelector()},
        "wear": _WEAR,
    },
)

ACTIONS_FORM = Form(
    "control_actions",
    {**{Optional(key): ActionSelector() for key in NEEDED_SEQUENCES}, **_VOLATILE},
    {
        "more_actions": {
            **{Optional(key): ActionSelector() for key in OTHER_SEQUENCES},
            Optional("restore_entity_ids"): entity_field(
                (*_NUMBERS, *_SELECTS, "switch", "input_boolean"), multiple=True
            ),
            **_TIMEOUT,
        },
        "wear": _WEAR,
    },
    needed=NEEDED_SEQUENCES,
)

METER_FORM = Form("control_meter", {})
FULL_SCALE_FORM = Form(
    "control_full_scale", {Optional("full_scale_kw"): _FULL_SCALE}, needed=["full_scale_kw"]
)


def device_form(labels: Mapping[str, str]) -> Form:
    """Return the form that offers the batteries found."""
    return Form("control_device", {Required("battery"): labelled_choice(labels)}, {"wear": _WEAR})


def options_form(options: Sequence[str]) -> Form:
    """Return the form that asks what a select's options mean."""
    choice = SelectSelector(
        SelectSelectorConfig(options=list(options), mode=SelectSelectorMode.DROPDOWN)
    )
    fields: Fields = {Optional(key): choice for key in OPTION_KEYS}
    return Form("control_options", fields, needed=OPTION_KEYS[:2])
