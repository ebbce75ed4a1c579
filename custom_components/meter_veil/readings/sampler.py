"""Reads all sensors into one sample."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from homeassistant.core import HomeAssistant

from ..const import CONF_STALE_AFTER_S, LOGGER
from ..engine.model.settings import Settings
from .freshness import Freshness
from .named_load import named_kw, named_load_from
from .pairing import BatteryEstimator, LoadEstimator
from .repeats import NEAR_KW, BatteryRepeats, GridRepeats, Order
from .sensors import Fault, InputFaultError, Reading, Role, sensors_from
from .wild import WildValues

LONGEST_GAP_S = 150.0  # between samples; after a longer stall, nobody knows what the meter saw
_LEAST_MISSED_KW = 0.3  # a smaller load is not set aside, and so would be fed


@dataclass(frozen=True, slots=True)
class Powers:
    """What flows through the meter, and what would without a battery."""

    grid_kw: float
    net_load_kw: float
    aside_kw: float = 0.0  # of both: named by its own sensor, or large and missed by the house's

    @property
    def battery_kw(self) -> float:
        """The battery's power that goes with these two."""
        return self.grid_kw - self.net_load_kw


@dataclass(frozen=True, slots=True)
class Sample:
    """The home at one moment. What a faulty sensor would have told is None."""

    time_s: float
    powers: Powers | None
    stored_kwh: float | None
    problem: InputFaultError | None
    read_battery_kw: float | None = None  # by its own sensor if it has one, however late that is
    doubted_kwh: float | None = None  # a jump of the state of charge that is not yet believed
    sampled_s: float | None = None  # when the grid power was read, if a sensor has read it


class Sampler:
    """Works out the grid power and the net load from whichever sensors the home has."""

    def __init__(self, hass: HomeAssistant, config: Mapping[str, Any], settings: Settings) -> None:
        self._hass = hass
        battery, limit_s = settings.battery, config[CONF_STALE_AFTER_S]
        self.sensors = sensors_from(config, battery.capacity_kwh)
        self.entity_ids = [i for sensor in self.sensors.values() for i in sensor.entity_ids]
        self._named = named_load_from(config)
        self.entity_ids += self._named.entity_ids if self._named else ()
        self._limits = battery
        self._wild = WildValues(battery, limit_s)
        self._freshness = Freshness(limit_s, battery.capacity_kwh)
        self._grid, self._battery = GridRepeats(limit_s), BatteryRepeats(limit_s)
        self._loads = LoadEstimator(settings.delay_s)
        self._slow_battery = BatteryEstimator(battery, limit_s)
        self._order = Order()
        self._shows_export = Role.GRID in self.sensors and bool(self.sensors[Role.GRID].other_id)
        self._house_error_sign, self._misses_much = 0, False
        # All parts run on a clock that is never set back, or an old reading would be young again.
        self._set_back_s = self._loop_s = 0.0
        self._reports: dict[Role, tuple[Reading, Reading]] = {}  # as read, and on that clock
        self._last: Sample | None = None

    def commanded(
        self,
        now_s: float,
        battery_kw: float | None,
        holds_grid: bool = False,
        *,
        is_refuted: bool = False,
    ) -> None:
        """Note the power that the battery was asked for at the last sample, or None if handed back.

        With `holds_grid`, the inverter follows the load by itself from there.
        """
        load_kw = self._last.powers.net_load_kw if self._last and self._last.powers else 0.0
        self._order = (
            Order()
            if battery_kw is None
            else Order(battery_kw, load_kw + battery_kw, holds_grid, is_refuted)
        )
        self._freshness.commanded(now_s + self._set_back_s, self._order)
        self._loads.commanded(now_s + self._set_back_s, battery_kw)

    def sample(self, now_s: float) -> Sample:
        """Read every sensor."""
        last, before_s, self._loop_s = self._last, self._loop_s, self._hass.loop.time()
        if last and now_s < last.time_s:
            self._set_back_s += last.time_s - now_s + max(self._loop_s - before_s, 0.0)
        elif last and last.powers:
            self._freshness.moved(last.powers.battery_kw, min(now_s - last.time_s, LONGEST_GAP_S))
        steady_s = now_s + self._set_back_s
        readings, problems = self._read(steady_s)
        for role in self._stale_roles(steady_s, readings):
            del readings[role]
            problems.append(InputFaultError(self.sensors[role], Fault.STALE))
        powers_known = all(problem.sensor.role is Role.CHARGE for problem in problems)
        powers = self._powers(steady_s, readings) if powers_known else None
        charge, battery = readings.get(Role.CHARGE), readings.get(Role.BATTERY)
        shown = self._reports[Role.CHARGE][1] if charge else None
        self._last = Sample(
            now_s,
            powers,
            charge.value if charge else None,
            problems[0] if problems else None,
            battery.value if battery else powers.battery_kw if powers else None,
            shown.value if shown and shown != charge else None,
            self._reports[Role.GRID][0].reported_s if Role.GRID in readings else None,
        )
        _log_change(last.problem if last else None, self._last.problem)
        return self._last

    def _read(self, now_s: float) -> tuple[dict[Role, Reading], list[InputFaultError]]:
        readings, problems = {}, []
        for role, sensor in self.sensors.items():
            try:
                read = sensor.read(self._hass)
            except InputFaultError as error:
                problems.append(error)
                self._wild.interrupt(role)
                continue
            if role not in self._reports or self._reports[role][0] != read:
                reported_s = min(read.reported_s + self._set_back_s, now_s)
                self._reports[role] = read, Reading(read.value, reported_s)
            shown, moved_kwh = self._reports[role][1], self._freshness.moved_kwh
            if believed := self._wild.believed(now_s, role, shown, moved_kwh):
                readings[role] = believed
            else:
                problems.append(InputFaultError(sensor, Fault.INVALID))
        return readings, problems

    def _stale_roles(self, now_s: float, readings: Mapping[Role, Reading]) -> list[Role]:
        grid, battery, order = readings.get(Role.GRID), readings.get(Role.BATTERY), self._order
        cached = {}
        if grid and battery:
            self._grid.observe(now_s, grid, battery, order, _house_kw(readings))
            # A flat battery has a reason to rest, and a load that ends would pass for its answer.
            charge = readings.get(Role.CHARGE)
            is_flat = charge is not None and charge.value <= self._limits.reserve_kwh
            if is_flat and not battery.value and (order.battery_kw or 0.0) < 0:
                order = replace(order, is_refuted=True)
            self._battery.observe(now_s, grid, battery, order)
            cached = {Role.GRID: self._grid.is_stale, Role.BATTERY: self._battery.is_stale}
        elif grid and Role.BATTERY not in self.sensors:
            self._grid.observe(now_s, grid, Reading(order.battery_kw or 0.0, now_s), order)
        is_held = grid is not None and self._grid.is_held
        silent = self._freshness.stale_roles(now_s, readings, self._order, is_held)
        return [role for role in readings if role in silent or cached.get(role)]

    def _powers(self, now_s: float, readings: Mapping[Role, Reading]) -> Powers:
        grid, battery, order = readings.get(Role.GRID), readings.get(Role.BATTERY), self._order
        house, house_kw = readings.get(Role.HOUSE), _house_kw(readings)
        aside_kw = named_kw(self._hass, self._named)
        if grid is None:
            battery_kw = self._slow_battery.battery_kw(
                now_s, readings[Role.BATTERY], house_kw, order
            )
            return Powers(house_kw + battery_kw, house_kw, aside_kw)
        self._shows_export |= grid.value < 0
        load_kw = self._loads.load_kw(
            now_s,
            grid,
            battery or Reading(order.battery_kw or 0.0, now_s),
            house_kw=house_kw if house else None,
            grid_is_cached=self._grid.is_cached,
            battery_is_cached=self._battery.is_cached,
            holds_grid=order.holds_grid,
            may_hide_export=not order.holds_grid and not self._shows_export,
            grid_lag_s=self._grid.slowest_answer_s,
        )
        if battery is None:
            load_kw = self._unwitnessed_load_kw(grid.value, load_kw, house_kw)
        grid_kw, is_ordered = grid.value, order.battery_kw is not None
        if (
            battery
            and self._grid.is_cached
            and is_ordered
            and not order.departs_from(battery.value)
        ):
            grid_kw = load_kw + battery.value  # or an import that has ended would be "corrected"
        missed_kw = load_kw - house_kw if house else 0.0
        self._misses_much = missed_kw > self._limits.discharge_kw / (2 if self._misses_much else 1)
        # A load that may be only a discharge which never came must not ask for that discharge.
        is_aside = self._misses_much or self._house_error_sign > 0
        return Powers(grid_kw, load_kw, max(aside_kw, missed_kw * is_aside))

    def _unwitnessed_load_kw(self, grid_kw: float, told_kw: float, house_kw: float) -> float:
        """Return the house sensor's load, unless the grid shows that it leads over a limit.

        `told_kw` rests on the battery doing as told, which no sensor confirms.
        """
        order, sign = self._order, self._house_error_sign
        discharges = (order.battery_kw or 0.0) < 0
        if grid_kw > self._limits.fuse_kw:
            sign = 1
        elif discharges and grid_kw < min(order.grid_kw, 0.0) - NEAR_KW:
            sign = -1
        least_kw = _LEAST_MISSED_KW if discharges and sign > 0 else NEAR_KW
        is_wrong = not order.holds_grid and sign * (told_kw - house_kw) > least_kw
        self._house_error_sign = sign * is_wrong
        # Behind a battery that is deaf, each lower discharge would ask for a lower one again.
        return max(told_kw, min(house_kw, 0.0)) if is_wrong else house_kw


def _house_kw(readings: Mapping[Role, Reading]) -> float:
    """Return the net load by the house's own sensors, or zero where there are none."""
    house, solar = readings.get(Role.HOUSE), readings.get(Role.SOLAR)
    return house.value - (solar.value if solar else 0.0) if house else 0.0


def _log_change(before: InputFaultError | None, problem: InputFaultError | None) -> None:
    if problem is not None and before is None:
        LOGGER.info("The battery is handed back while %s", problem)
    elif problem is None and before is not None:
        LOGGER.info("All sensors can be used again")
