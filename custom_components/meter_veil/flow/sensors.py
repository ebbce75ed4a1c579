"""Asks for the sensors that measure the home."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import (
    ATTR_UNIT_OF_MEASUREMENT,
    STATE_OFF,
    STATE_ON,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    UnitOfEnergy,
    UnitOfPower,
    UnitOfRatio,
    UnitOfTime,
)
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.selector import BooleanSelector
from homeassistant.util.unit_conversion import EnergyConverter
from probatio import Optional, Required

from ..const import (
    CONF_CAPACITY_KWH,
    CONF_GRID_OUTAGE,
    CONF_INVERT_BATTERY,
    CONF_INVERT_GRID,
    CONF_INVERT_GRID_OUTAGE,
    CONF_LARGE_LOAD,
    CONF_MAY_EXPORT,
    CONF_METER_EXPORT,
    CONF_METER_IMPORT,
    CONF_STALE_AFTER_S,
    Part,
)
from ..drivers.profiles import PROFILES
from ..readings.named_load import named_load_from, shows_power
from ..readings.sensors import OTHER_HALVES, Fault, InputFaultError, Role, sensors_from
from .base import PartsFlow
from .brand_sensors import BrandEntities
from .energy_dashboard import Suggestions
from .form import AnswerError, Answers, Form
from .powers import INVERT_KEYS, LARGEST_CAPACITY_KWH, in_words, live_values, powers_add_up
from .selectors import entity_field, number_field
from .words import async_words

_UNMEASURED = "unmeasured_source"  # asked, but not stored
_DOMAINS = ("sensor", "input_number")
_ENERGY_UNITS = (UnitOfEnergy.WATT_HOUR, UnitOfEnergy.KILO_WATT_HOUR, UnitOfEnergy.MEGA_WATT_HOUR)
_POWER = entity_field(_DOMAINS, (UnitOfPower.WATT, UnitOfPower.KILO_WATT))
_REGISTERS = entity_field(_DOMAINS, _ENERGY_UNITS, multiple=True)
_OPENED_BY = {"house": (Role.HOUSE, Role.SOLAR), "pairs": tuple(OTHER_HALVES.values())}


def _form(suggested: Mapping[str, Any]) -> Form:
    charge = entity_field(_DOMAINS, (UnitOfRatio.PERCENTAGE, *_ENERGY_UNITS))
    return Form(
        Part.SENSORS.value,
        {
            Required(Role.CHARGE.value): charge,
            Optional(Role.GRID.value): _POWER,
            Required(CONF_INVERT_GRID, default=False): BooleanSelector(),
            Optional(Role.BATTERY.value): _POWER,
            Required(CONF_INVERT_BATTERY, default=False): BooleanSelector(),
        },
        {
            "pairs": {Optional(key): _POWER for key in OTHER_HALVES.values()},
            "house": {
                Optional(Role.HOUSE.value): _POWER,
                Optional(Role.SOLAR.value): _POWER,
                Optional(_UNMEASURED): BooleanSelector(),
            },
            "car": {Optional(CONF_LARGE_LOAD): _POWER},
            "meter": {
                Optional(CONF_METER_IMPORT): _REGISTERS,
                Optional(CONF_METER_EXPORT): _REGISTERS,
            },
            "safety": {
                Optional(CONF_GRID_OUTAGE): entity_field(("binary_sensor", "input_boolean")),
                Required(CONF_INVERT_GRID_OUTAGE, default=False): BooleanSelector(),
                Required(CONF_STALE_AFTER_S, default=300): number_field(
                    30, 3600, UnitOfTime.SECONDS
                ),
            },
        },
        opened=[name for name, keys in _OPENED_BY.items() if any(key in suggested for key in keys)],
    )


def suggest_sensors(
    hass: HomeAssistant, control: Mapping[str, Any], dashboard: Suggestions
) -> Answers:
    """Return the brand's own sensors, which share one poll, and else the Energy dashboard's."""
    brand = BrandEntities(hass, control)
    suggested: Answers = {Role.CHARGE: brand.state_of_charge or dashboard.state_of_charge}
    for role, listed in (
        (Role.GRID, dashboard.grid_power),
        (Role.BATTERY, dashboard.battery_power),
    ):
        power = brand.power(role) or listed
        if listed and power and listed.entity_id == power.entity_id and not power.other_id:
            power = listed  # the owner has seen this sign at work
        if power:
            suggested |= {role: power.entity_id, INVERT_KEYS[role]: power.inverted}
            suggested[OTHER_HALVES[role]] = power.other_id
    has_both = suggested.keys() >= INVERT_KEYS.keys()
    # Else solar power serves only beside house load, which stands in for one of the others.
    solar = brand.power(Role.SOLAR) or dashboard.solar_power
    if solar and not solar.inverted and (_throttles_solar(control) or not has_both):
        suggested[Role.SOLAR] = solar.entity_id
    if dashboard.export_energy or not solar:
        suggested[CONF_METER_IMPORT] = list(dashboard.import_energy)
        suggested[CONF_METER_EXPORT] = list(dashboard.export_energy)
    return {key: value for key, value in suggested.items() if value}


def is_enough(suggested: Mapping[str, Any]) -> bool:
    """Tell whether suggested sensors leave nothing to ask."""
    return suggested.keys() >= {Role.CHARGE, Role.GRID, Role.BATTERY}


def live_state(hass: HomeAssistant, answers: Mapping[str, Any], key: str) -> State:
    """Return the state of a field's entity, or refuse the field."""
    return _state(hass, answers[key], key)


def lacks_export_register(sensors: Mapping[str, Any]) -> bool:
    """Tell whether the ledger would take all export for zero."""
    return CONF_METER_IMPORT in sensors and CONF_METER_EXPORT not in sensors


def _state(hass: HomeAssistant, entity_id: str, key: str) -> State:
    state = hass.states.get(entity_id)
    if state is None or state.state == STATE_UNAVAILABLE:
        raise AnswerError("entity_unavailable", key, subject=entity_id)
    return state


def _throttles_solar(control: Mapping[str, Any]) -> bool:
    profile = PROFILES.get(control.get("profile", ""))
    return profile is not None and profile.throttles_solar


def _check_choice(answers: Answers, control: Mapping[str, Any]) -> None:
    for role, key in OTHER_HALVES.items():
        if key in answers and role not in answers:
            raise AnswerError("half_a_pair", role.value)
    if sum(role in answers for role in (Role.GRID, Role.BATTERY, Role.HOUSE)) < 2:
        raise AnswerError("two_powers_needed")
    if Role.SOLAR in answers and Role.HOUSE not in answers and not _throttles_solar(control):
        raise AnswerError("solar_needs_house", Role.SOLAR)
    if CONF_METER_EXPORT in answers and CONF_METER_IMPORT not in answers:
        raise AnswerError("import_register_needed", CONF_METER_IMPORT)
    keys = *Role, *OTHER_HALVES.values(), CONF_LARGE_LOAD
    entity_ids = [answers[key] for key in keys if key in answers]
    entity_ids += answers.get(CONF_METER_IMPORT, []) + answers.get(CONF_METER_EXPORT, [])
    if repeated := [entity_id for entity_id in entity_ids if entity_ids.count(entity_id) > 1]:
        raise AnswerError("sensor_repeated", subject=repeated[0])


def _check_readings(hass: HomeAssistant, answers: Answers, capacity_kwh: float) -> None:
    for role, sensor in sensors_from(answers, capacity_kwh).items():
        try:
            sensor.read(hass)
        except InputFaultError as error:
            wrong = "not_charge" if role is Role.CHARGE else "not_power"
            key = wrong if error.fault is Fault.INVALID else "entity_unavailable"
            entity_id = error.sensor.entity_id
            field = role.value if entity_id == sensor.entity_id else OTHER_HALVES[role]
            raise AnswerError(key, field, subject=entity_id) from error
    if (named := named_load_from(answers)) and not shows_power(hass, named):
        raise AnswerError("not_power", CONF_LARGE_LOAD, subject=named.entity_id)
    for key in (CONF_METER_IMPORT, CONF_METER_EXPORT):
        for entity_id in answers.get(key, ()):
            if (state := _state(hass, entity_id, key)).state == STATE_UNKNOWN:
                raise AnswerError("entity_unavailable", key, subject=entity_id)
            if state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) not in EnergyConverter.VALID_UNITS:
                raise AnswerError("not_energy", key, subject=entity_id)


def _check_outage(hass: HomeAssistant, answers: Answers) -> None:
    state = live_state(hass, answers, CONF_GRID_OUTAGE)
    if state.state not in (STATE_ON, STATE_OFF):
        raise AnswerError("not_on_or_off", CONF_GRID_OUTAGE, subject=state.entity_id)
    # Far likelier than a set-up during a power cut, and it would keep control off for good.
    if (state.state == STATE_ON) != answers[CONF_INVERT_GRID_OUTAGE]:
        raise AnswerError("outage_now", CONF_GRID_OUTAGE, subject=state.entity_id)


class SensorSteps(PartsFlow):
    """The sensors part."""

    async def async_step_sensors(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Ask for the state of charge, the powers and the meter's registers."""
        suggested = self.known(Part.SENSORS) or suggest_sensors(
            self.hass, self.known(Part.CONTROL), self.dashboard
        )
        form = _form(suggested)
        return await self.async_ask(form, user_input, suggested, self._async_take_sensors)

    def charge_is_taken(self, sensors: Mapping[str, Any]) -> bool:
        """Tell whether another entry has this battery, however differently it commands it."""
        others = self.of_other_entries(Part.SENSORS)
        return any(other[Role.CHARGE] == sensors[Role.CHARGE] for other in others)

    async def _async_take_sensors(self, answers: Answers) -> ConfigFlowResult:
        battery = self.known(Part.BATTERY)
        _check_choice(answers, self.known(Part.CONTROL))
        if self.charge_is_taken(answers):
            raise AnswerError("battery_taken", Role.CHARGE.value)
        _check_readings(self.hass, answers, battery.get(CONF_CAPACITY_KWH, LARGEST_CAPACITY_KWH))
        if not answers.pop(_UNMEASURED, False):
            await self._async_check_sum(answers)
        has_solar = Role.SOLAR in answers or self.dashboard.solar_power
        if (has_solar or battery.get(CONF_MAY_EXPORT)) and lacks_export_register(answers):
            raise AnswerError("export_register_needed", CONF_METER_EXPORT)
        if CONF_GRID_OUTAGE in answers:
            _check_outage(self.hass, answers)
        else:
            del answers[CONF_INVERT_GRID_OUTAGE]
        return await self.async_accept(Part.SENSORS, answers)

    async def _async_check_sum(self, answers: Answers) -> None:
        if not powers_add_up(self.hass, answers, self.dashboard):
            powers = live_values(self.hass, answers)
            del powers[Role.CHARGE]
            words = in_words(powers, LARGEST_CAPACITY_KWH, await async_words(self.hass))
            raise AnswerError("powers_disagree", subject=words)
