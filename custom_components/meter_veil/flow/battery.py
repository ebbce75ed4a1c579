"""Asks for the battery's size and limits."""

from contextlib import suppress

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import UnitOfEnergy, UnitOfPower, UnitOfRatio, UnitOfTime
from homeassistant.helpers.selector import BooleanSelector
from probatio import Invalid, Optional, Required

from ..const import (
    CONF_CAPACITY_KWH,
    CONF_CHARGE_KW,
    CONF_DELAY_S,
    CONF_DISCHARGE_KW,
    CONF_EFFICIENCY_PERCENT,
    CONF_FUSE_KW,
    CONF_MAY_EXPORT,
    CONF_RESERVE_PERCENT,
    CONF_WEAR_COST,
    Part,
)
from ..readings.sensors import Fault, InputFaultError, Role, sensors_from
from .base import PartsFlow
from .brand_sensors import BrandEntities
from .estimates import async_limits_seen
from .form import AnswerError, Answers, Form
from .selectors import number_field
from .sensors import lacks_export_register


def battery_form(currency: str) -> Form:
    """Return the form of the battery part."""
    # The upper limits catch a figure typed in W or Wh.
    power = number_field(0.1, 99, UnitOfPower.KILO_WATT)
    percent = UnitOfRatio.PERCENTAGE
    return Form(
        Part.BATTERY.value,
        {
            Optional(CONF_CAPACITY_KWH): number_field(0.2, 500, UnitOfEnergy.KILO_WATT_HOUR),
            Optional(CONF_CHARGE_KW): power,
            Optional(CONF_DISCHARGE_KW): power,
            Required(CONF_RESERVE_PERCENT, default=10): number_field(0, 90, percent),
        },
        {
            "connection": {
                Optional(CONF_FUSE_KW): number_field(1, 500, UnitOfPower.KILO_WATT),
                Required(CONF_MAY_EXPORT, default=False): BooleanSelector(),
            },
            "losses": {
                Required(CONF_EFFICIENCY_PERCENT, default=90): number_field(50, 100, percent),
                Required(CONF_WEAR_COST, default=0): number_field(0, 1000, f"{currency}/kWh"),
                Required(CONF_DELAY_S, default=5): number_field(0, 120, UnitOfTime.SECONDS),
            },
        },
        needed=(CONF_CAPACITY_KWH, CONF_CHARGE_KW, CONF_DISCHARGE_KW),
    )


class BatterySteps(PartsFlow):
    """The battery part."""

    async def async_step_battery(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Ask for the capacity and the limits."""
        suggested = self.known(Part.BATTERY) or await self.async_battery_hints()
        form = battery_form(self.hass.config.currency)
        return await self.async_ask(form, user_input, suggested, self._async_take_battery)

    async def async_battery_hints(self) -> Answers:
        """Return what the history, the brand and the Energy dashboard know, the last the best."""
        hints = await async_limits_seen(self.hass, self.known(Part.SENSORS))
        ratings = BrandEntities(self.hass, self.known(Part.CONTROL)).ratings
        if capacity_kwh := self.dashboard.capacity_kwh:
            ratings[CONF_CAPACITY_KWH] = round(capacity_kwh, 2)
        for key, value in ratings.items():
            # A register that is not set may show its largest value.
            with suppress(Invalid):
                battery_form(self.hass.config.currency).completed({key: value})
                hints[key] = value
        return hints

    async def _async_take_battery(self, answers: Answers) -> ConfigFlowResult:
        self.check_battery(answers)
        return await self.async_accept(Part.BATTERY, answers)

    def check_battery(self, answers: Answers) -> None:
        """Refuse limits that do not fit the sensors."""
        sensors = self.known(Part.SENSORS)
        try:
            sensors_from(sensors, answers[CONF_CAPACITY_KWH])[Role.CHARGE].read(self.hass)
        except InputFaultError as error:
            # A sensor that is away is no reason to keep the limits from being changed.
            if error.fault is Fault.INVALID:
                raise AnswerError("capacity_below_charge", CONF_CAPACITY_KWH) from error
        if answers[CONF_MAY_EXPORT] and lacks_export_register(sensors):
            raise AnswerError("export_unmetered", CONF_MAY_EXPORT)
