"""The sensors of what is going on: the status, the request, the bound and the battery's care."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, override

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity, SensorEntityDescription
from homeassistant.const import EntityCategory, UnitOfPower
from homeassistant.util import dt as dt_util

from ..const import BITS_A_DAY
from ..control.report import shown_request_kw
from ..coordinator import MeterVeilCoordinator
from ..entity import MeterVeilEntity
from ..safety.battery_check import CHECK_STATES
from ..status import Status


@dataclass(frozen=True, kw_only=True)
class StateDescription(SensorEntityDescription):
    """A sensor of what is going on."""

    value_fn: Callable[[MeterVeilCoordinator], str | float | None]
    attributes_fn: Callable[[MeterVeilCoordinator], dict[str, Any]]
    in_preview: bool | None = None  # available only in Preview, only outside it, or always


def _status_attributes(coordinator: MeterVeilCoordinator) -> dict[str, Any]:
    situation = coordinator.data.situation
    until_s = situation.paused_until_s
    has_end = Status.PAUSED in situation.statuses and math.isfinite(until_s)
    return {
        "simulated": coordinator.data.simulated is not None,
        "also": [status.value for status in situation.statuses[1:]],
        "faulty_entity": situation.faulty_entity_id,
        "error": situation.error,
        "paused_until": dt_util.utc_from_timestamp(until_s) if has_end else None,
    }


def _check_attributes(coordinator: MeterVeilCoordinator) -> dict[str, Any]:
    check = coordinator.data.situation.check
    if (result := check.result) is None:
        return {"error": check.error} if check.error else {}
    return {
        "charge_scale": result.charge_scale and round(result.charge_scale, 2),
        "discharge_scale": result.discharge_scale and round(result.discharge_scale, 2),
        "delay_s": result.delay_s,
        **({"against_command": [role.value for role in result.against]} if result.against else {}),
    }


def _request_attributes(coordinator: MeterVeilCoordinator) -> dict[str, Any]:
    report = coordinator.data
    kind = report.situation.request and report.situation.request.kind.value
    return {"simulated": report.simulated is not None, "kind": kind}


def _bound(coordinator: MeterVeilCoordinator) -> float | None:
    bounds = coordinator.bounds
    return round(bounds.upper_bits_per_day, 3) if bounds else None


def _bound_attributes(coordinator: MeterVeilCoordinator) -> dict[str, Any]:
    if (bounds := coordinator.bounds) is None:
        return {}
    lower_bits = round(bounds.lower_bits_per_day, 3)
    return {
        "lower_bound": lower_bits,
        "method": bounds.method,
        "covered_load_kw": bounds.covered_load_kw,
    }


_REQUEST = StateDescription(
    key="request",
    device_class=SensorDeviceClass.POWER,
    native_unit_of_measurement=UnitOfPower.KILO_WATT,
    suggested_display_precision=2,
    value_fn=lambda veil: shown_request_kw(veil.data.situation.request, veil.settings.clock),
    in_preview=False,
    attributes_fn=_request_attributes,
)

STATES = (
    StateDescription(
        key="status",
        device_class=SensorDeviceClass.ENUM,
        options=[status.value for status in Status],
        value_fn=lambda veil: veil.data.situation.statuses[0].value,
        attributes_fn=_status_attributes,
    ),
    _REQUEST,
    replace(_REQUEST, key="simulated_request", in_preview=True),
    StateDescription(
        key="writes_today",
        entity_category=EntityCategory.DIAGNOSTIC,
        value_fn=lambda veil: veil.data.situation.writes_today,
        attributes_fn=lambda veil: {"allowance": veil.data.situation.daily_writes},
    ),
    StateDescription(
        key="check_result",
        device_class=SensorDeviceClass.ENUM,
        entity_category=EntityCategory.DIAGNOSTIC,
        options=list(CHECK_STATES),
        value_fn=lambda veil: veil.data.situation.check.state,
        attributes_fn=_check_attributes,
    ),
    StateDescription(
        key="bound",
        native_unit_of_measurement=BITS_A_DAY,
        suggested_display_precision=1,
        value_fn=_bound,
        attributes_fn=_bound_attributes,
    ),
)


class StateSensor(MeterVeilEntity, SensorEntity):
    """Shows what is going on."""

    entity_description: StateDescription

    @property
    @override
    def available(self) -> bool:
        """Whether it is this mode's sensor. No history may mix the real and the simulated."""
        return self.entity_description.in_preview in (None, bool(self.coordinator.data.simulated))

    @property
    @override
    def native_value(self) -> str | float | None:
        """The value, or None while it is unknown."""
        return self.entity_description.value_fn(self.coordinator)

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        """The details."""
        return self.entity_description.attributes_fn(self.coordinator)
