"""The sensors of the next change, which take too long to work out on the event loop."""

from datetime import datetime
from typing import Any, override

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity, SensorEntityDescription
from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ..const import LOGGER
from ..control.report import Report, shown_request_kw
from ..coordinator import MeterVeilCoordinator
from ..engine.planner.plan import CourseStep
from ..entity import MeterVeilEntity


class NextChangeSensor(MeterVeilEntity, SensorEntity):
    """Shows when the request is next expected to differ, within a day."""

    def __init__(self, coordinator: MeterVeilCoordinator, *, simulated: bool) -> None:
        key = "simulated_next_change" if simulated else "next_change"
        description = SensorEntityDescription(key=key, device_class=SensorDeviceClass.TIMESTAMP)
        super().__init__(coordinator, description)
        self._simulated = simulated
        self._report: Report | None = None
        self._change: CourseStep | None = None

    @property
    @override
    def available(self) -> bool:
        """Whether it is this mode's sensor. No history may mix the real and the simulated."""
        return self._simulated == bool(self.coordinator.data.simulated)

    @property
    @override
    def native_value(self) -> datetime | None:
        """The start of the first interval with another request."""
        if self._change is None:
            return None
        clock = self.coordinator.settings.clock
        return dt_util.utc_from_timestamp(clock.start_s(self._change.index))

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        """That request, unless the meter will follow the load."""
        request = self._change.request if self._change else None
        request_kw = shown_request_kw(request, self.coordinator.settings.clock)
        return {"simulated": self._simulated, "request_kw": request_kw}

    @override
    async def async_added_to_hass(self) -> None:
        """Search at once: the next report may be an interval away."""
        await super().async_added_to_hass()
        await self.async_update()

    @override
    async def async_update(self) -> None:
        """Search until the answer is that of the latest report. Core runs one update at a time."""
        while (report := self.coordinator.data) is not self._report:
            is_steering = self.available and report.situation.request is not None
            self._change = await self._async_search() if is_steering else None
            self._report = report

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        self.async_schedule_update_ha_state(force_refresh=True)

    async def _async_search(self) -> CourseStep | None:
        controller, now_s = self.coordinator.detached_controller(), dt_util.utcnow().timestamp()
        try:
            return await self.hass.async_add_executor_job(controller.next_change, now_s)
        except Exception:  # an old answer must not stand as the new one
            LOGGER.exception("Cannot find the next change")
            return None
