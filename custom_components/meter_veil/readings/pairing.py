"""Joins sensors that do not update together.

When the battery's power moves, one sensor shows it before the other, and their difference looks
like a change of load. A command that answered it would move the battery again, and the loop would
swing. So the battery's power at the moment of the grid's sample is taken as a range, and the
estimate moves only as far as no power in that range can explain.
"""

import math
from collections import deque
from statistics import median

from ..engine.model.battery import Battery
from .repeats import NEAR_KW, Order
from .sensors import SAME_POLL_S, WORKING_KW, Reading

_LEAST_LAG_S = 15.0  # for which a command may still be on its way, whatever delay the user gave
_FIRST_PERIOD_S = 60.0
_LONGEST_PERIOD_S = 120.0
_PERIODS_KEPT = 9
_FIRST_PROBE_KW = 0.01  # over an hour, less than the ledger rounds away
_PROBE_GROWTH = 8


def _clamp(value: float, *bounds: float) -> float:
    return min(max(value, min(bounds)), max(bounds))


class _Cadence:
    """Learns how often a sensor reports."""

    def __init__(self, longest_s: float = _LONGEST_PERIOD_S) -> None:
        self._longest_s = longest_s
        self._reported_s = math.inf
        self._periods_s: deque[float] = deque(maxlen=_PERIODS_KEPT)

    def period_s(self, reading: Reading) -> float:
        """Return the usual time between reports, this one included."""
        if reading.reported_s > self._reported_s:
            self._periods_s.append(min(reading.reported_s - self._reported_s, self._longest_s))
        self._reported_s = reading.reported_s
        return median(self._periods_s or [_FIRST_PERIOD_S])

    def confirmed_s(self, now_s: float, reading: Reading) -> float:
        """Return the latest moment at which a reading is known to have held."""
        # A sensor that writes only on change would have written by now.
        return max(reading.reported_s, now_s - 2 * self.period_s(reading))


class BatteryEstimator:
    """Bridges the time between a slow battery sensor's reports, in a home with no grid sensor."""

    def __init__(self, battery: Battery, stale_after_s: float) -> None:
        self._range_kw = -battery.discharge_kw, battery.charge_kw
        self._cadence = _Cadence(stale_after_s)
        self._asked: deque[tuple[float, float]] = deque()  # time and power

    def battery_kw(self, now_s: float, battery: Reading, load_kw: float, order: Order) -> float:
        """Return what is asked of the battery, if its reading shows that it has been following."""
        asked_kw = order.grid_kw - load_kw if order.holds_grid else order.battery_kw or 0.0
        asked_kw, period_s = _clamp(asked_kw, *self._range_kw), self._cadence.period_s(battery)
        self._asked.append((now_s, asked_kw))
        while self._asked[0][0] < now_s - 2 * period_s:
            self._asked.popleft()
        low_kw, high_kw = min(kw for _, kw in self._asked), max(kw for _, kw in self._asked)
        read_kw, travel_kw = battery.value, high_kw - low_kw
        is_working = order.battery_kw is not None or abs(read_kw) > WORKING_KW
        if (
            period_s > _LEAST_LAG_S
            and is_working
            and low_kw - NEAR_KW < read_kw < high_kw + NEAR_KW
        ):
            return _clamp(asked_kw, read_kw - travel_kw, read_kw + travel_kw)
        return read_kw


class LoadEstimator:
    """Estimates the net load as grid minus battery, without a half-updated pair's steps."""

    def __init__(self, delay_s: float) -> None:
        self._lag_s = max(2 * delay_s, _LEAST_LAG_S)
        self._grid_cadence, self._battery_cadence = _Cadence(), _Cadence()
        self._readings: deque[Reading] = deque()  # of the battery, since the grid's sample
        self._commands: deque[tuple[float, float]] = deque()  # time and power
        self._load_kw: float | None = None
        self._grid_s = self._battery_s = -math.inf
        self._first_shown = math.nan, 0.0  # the battery's value, and what was asked when it came
        self._unshown_kw: list[float] = []
        self._house_kw: float | None = None  # at the grid's sample
        self._probed_s, self._probe_kw = math.inf, _FIRST_PROBE_KW
        self._margin_kw = 0.0  # keeps a probed sensor just above zero, where a fall shows

    def commanded(self, now_s: float, battery_kw: float | None) -> None:
        """Note the power that the battery was asked for, or None when it is handed back."""
        if battery_kw is None:
            self._commands.clear()
            return
        if not self._commands and self._readings:
            self._commands.append((now_s, self._readings[-1].value))
        self._commands.append((now_s, battery_kw))

    def load_kw(
        self,
        now_s: float,
        grid: Reading,
        battery: Reading,
        *,
        house_kw: float | None = None,
        grid_is_cached: bool = False,
        battery_is_cached: bool = False,
        holds_grid: bool = False,
        may_hide_export: bool = False,
        grid_lag_s: float = 0.0,
    ) -> float:
        """Return the load nearest to the last estimate that these readings allow."""
        grid_s = self._grid_cadence.confirmed_s(now_s, grid)
        if battery_is_cached and self._readings:
            battery = self._readings[-1]
        else:
            self._battery_s = self._battery_cadence.confirmed_s(now_s, battery)
        powers_kw = self._read_powers_kw(grid_s, battery)
        battery_s = self._readings[0].reported_s if len(self._readings) > 1 else self._battery_s
        powers_kw += self._commanded_powers_kw(min(battery_s, grid_s), grid_s, battery_is_cached)
        powers_kw += self._unshown_powers_kw(battery.value, holds_grid)
        if self._load_kw is None:
            self._load_kw = grid.value - battery.value
        is_blind = may_hide_export and not grid.value and battery.value < 0
        load_kw = self._load_kw = self._probed_kw(
            now_s, grid_s - grid_lag_s, self._load_kw, is_blind
        )
        if house_kw is not None and self._house_kw is not None:
            # The house sensor may show a step first, but must not add one that is counted already.
            load_kw = _clamp(house_kw, load_kw, load_kw + house_kw - self._house_kw)
        if not grid_is_cached and (house_kw is None or grid_s != self._grid_s):
            margin_kw = self._margin_kw if may_hide_export else 0.0
            least_kw = -math.inf if is_blind else grid.value - max(powers_kw) - margin_kw
            most_kw, is_paired = (
                grid.value - min(powers_kw),
                abs(grid.reported_s - battery.reported_s) <= SAME_POLL_S,
            )
            if is_paired and max(least_kw - load_kw, load_kw - most_kw) > most_kw - least_kw:
                # After such a step the old load is no guide.
                load_kw = grid.value - (self._unshown_kw or [battery.value])[0]
            load_kw = self._load_kw = _clamp(load_kw, least_kw, most_kw)
            self._grid_s, self._house_kw = grid_s, house_kw
        return load_kw

    def _probed_kw(self, now_s: float, grid_s: float, load_kw: float, is_due: bool) -> float:
        """Lower the load in growing steps, until a sensor that may show only import leaves zero."""
        if not is_due:
            self._probed_s, self._probe_kw = now_s, _FIRST_PROBE_KW
        elif grid_s - self._probed_s >= 2 * self._lag_s:
            load_kw = max(load_kw - self._probe_kw, min(load_kw, 0.0))
            self._probed_s, self._probe_kw = now_s, self._probe_kw * _PROBE_GROWTH
            self._margin_kw = _FIRST_PROBE_KW
        return load_kw

    def _read_powers_kw(self, grid_s: float, battery: Reading) -> list[float]:
        """Return the battery's last reading before the grid's sample, and all after it."""
        readings = self._readings
        if not readings or readings[-1] != battery:
            readings.append(battery)
        while len(readings) > 1 and readings[1].reported_s <= grid_s + SAME_POLL_S:
            readings.popleft()
        return [reading.value for reading in readings]

    def _unshown_powers_kw(self, read_kw: float, holds_grid: bool) -> list[float]:
        """Return where a small change of command may have taken a battery whose value stands.

        A coarse or cached sensor does not show it, and it is too small to prove one cached.
        """
        asked_kw = self._commands[-1][1] if self._commands else read_kw
        # What a grid target asks of the battery rests on the estimate, which it would only confirm.
        if holds_grid or read_kw != self._first_shown[0]:
            self._first_shown, self._unshown_kw = (read_kw, asked_kw), []
        if abs(read_kw) > WORKING_KW and not Order(asked_kw).departs_from(read_kw):
            travel_kw = abs(asked_kw - self._first_shown[1])
            self._unshown_kw = [_clamp(asked_kw, read_kw - travel_kw, read_kw + travel_kw)]
        return self._unshown_kw  # also while a larger change has yet to be followed

    def _commanded_powers_kw(self, battery_s: float, grid_s: float, is_cached: bool) -> list[float]:
        """Return where commands may have taken the battery between its sample and the grid's."""
        commands = self._commands
        while len(commands) > 1 and commands[1][0] <= battery_s - self._lag_s:
            commands.popleft()
        asked_kw = [power_kw for time_s, power_kw in commands if time_s <= grid_s]
        if not asked_kw or is_cached:
            return asked_kw
        # A battery that ignores a steady command is believed: only changes are in doubt.
        read_kw, travel_kw = self._readings[0].value, max(asked_kw) - min(asked_kw)
        return [_clamp(kw, read_kw - travel_kw, read_kw + travel_kw) for kw in asked_kw]
