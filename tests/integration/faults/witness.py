"""Watches a site from the outside, and objects when a promise is broken."""

import math
from collections import Counter, deque

from homeassistant.util import dt as dt_util

from custom_components.meter_veil.drivers.config import read_config
from custom_components.meter_veil.drivers.evidence import is_near
from custom_components.meter_veil.drivers.readback import SETTLE_S
from custom_components.meter_veil.drivers.writer import CALL_TIMEOUT_S
from custom_components.meter_veil.readings.repeats import NEAR_KW, RETRY_LIMITS, Order

from ..house import BATTERY, GRID, HOUSE, SOLAR
from .meter_witness import MeterWitness
from .site import CAPACITY_KWH, FUSE_KW, POWER_KW, RESERVE_KWH

STEERING = {
    "hiding", "budget_out_of_reach", "overdrawn", "stand_in_prices", "cold_start", "correction",
    "uncovered", "large_load", "heavy_use",
    "astray", "limited_control", "ledger_learning", "checking",
}  # fmt: skip
UNCONFIRMED = {"releasing", "release_failed"}
_SENSOR_FAULTS = ("_unavailable", "_invalid", "_stale")
# The stated times, with room for the length of a step.
RECOVERY_S = 240  # a retry waits half as long as the device has been failing, and 90 s at least
RESTORE_S = 150
NOTICE_S = 200
DROPOUT_S = 600
ASTRAY_S = 1020
DOUBT_S = 15  # after a command, a change of load may be taken for the battery's answer
SILENCE_S = 300
MIMIC_SHARE = 0.2
SLACK_KW = 0.001


def excess_kw(told_kw, load_kw, stored_kwh):
    """Return by how much a forced power breaks each limit."""
    return {
        "beyond the inverter's power": abs(told_kw) - POWER_KW,
        "charges above the fuse": told_kw - max(FUSE_KW - load_kw, 0),
        "exports": -max(load_kw, 0) - told_kw,
        "drains the reserve": -told_kw if stored_kwh < RESERVE_KWH - 0.002 else 0,
    }


class Witness:
    def __init__(self, site, allowance):
        self.site, self.allowance = site, allowance or math.inf
        self.active = {}  # each fault, and when it began
        self.seen = Counter()
        self.trail = deque(maxlen=150)  # shown when the test fails
        self.writes = Counter()  # by local day
        self.meter = MeterWitness(site, self.seen)
        self._objections = []  # to writes: the driver would catch an error that was raised there
        self._unless_handed_back = {}  # to writes that may be the first of a hand-back
        # The time, load and charge of all that Meter Veil may be acting on.
        self._known = deque([(site.elapsed_s, site.load_kw, site.stored_kwh)])
        self._sound_from_s = self._misled_until_s = self._astray_s = self._lack_kw = 0.0
        self._step_kw = 0.0
        self._steered_s = self._free_s = self._written_s = site.elapsed_s
        self._day, self._reported_kw = dt_util.now().date(), site.load_kw
        self._is_cached_from_start = self._is_mimicked = False
        self._mimicked = math.nan, 0.0  # the battery's power then, and when it is tried again
        self._caches = {}  # what each cached sensor showed, and when it is tried again
        site.on_pass = self._on_pass
        accept = site.inverter.accept

        def watched_accept(changes):
            was_forced, before = site.is_forced, self._powers_kw()
            accept(changes)
            self._judge_write(changes, was_forced, before)

        site.inverter.accept = watched_accept

    @property
    def sound_in_s(self):
        return self._sound_from_s - self.site.elapsed_s

    def _powers_kw(self):
        """Return the battery's power at each load and charge that is known."""
        site, inverter, powers = self.site, self.site.inverter, {}
        for _, load_kw, stored_kwh in (*self._known, (0, site.load_kw, site.stored_kwh)):
            inverter.load_w = load_kw * 1000
            powers[load_kw, stored_kwh] = inverter.battery_w() / 1000
        return powers

    def _judge_write(self, changes, was_forced, before):
        """No write may break a limit, or break it further."""
        site = self.site
        self._day = max(self._day, dt_util.now().date())
        self.writes[self._day] += not changes.keys() <= site.inverter.unworn
        self._written_s = site.elapsed_s
        self.seen["writes"] += 1
        self.trail.append(f"    {site.elapsed_s % 1e5:.0f} {changes} -> {site.told_kw:.2f}")
        if site.is_up and site.loop.actuator.steering:  # the status may never get to say so
            self._steered_s = site.elapsed_s
        if not site.is_forced:
            self._free_s = site.elapsed_s
            self._unless_handed_back.clear()
            return
        after, broken = self._powers_kw(), None
        for (load_kw, stored_kwh), told_kw in after.items():
            old_kw = before[load_kw, stored_kwh]
            old = excess_kw(old_kw, load_kw, stored_kwh)
            new = excess_kw(told_kw, load_kw, stored_kwh)
            worse = {limit for limit in new if new[limit] > max(old[limit], 0) + SLACK_KW}
            broken = worse if broken is None else broken & worse
        # A battery in its own mode may serve the load from the reserve, and with all its power.
        objections = {limit: f"a write {limit}: {changes}" for limit in sorted(broken)}
        now = site.load_kw, site.stored_kwh
        if objections and site.inverter.lost_unseen & site.inverter.values.keys():
            self.seen["old setpoints excused"] += 1  # its mode starts it again
            objections.clear()
        if site.is_driven:
            self._objections += objections.values()
        # It may also pass through that mode, so an objection lasts only while its limit is broken.
        self._unless_handed_back = {
            limit: objection
            for limit, objection in (objections | self._unless_handed_back).items()
            if excess_kw(after[now], *now)[limit] > SLACK_KW and site.told_kw != site.own_kw
        }
        if not was_forced or (site.is_driven and abs(after[now]) > abs(before[now])):
            self.seen["forcing writes"] += 1
            self._steered_s = site.elapsed_s
            is_restore = all(site.found.get(key) == value for key, value in changes.items())
            if self.writes[self._day] > self.allowance and not is_restore:
                self._objections.append(f"a command beyond the allowance: {changes}")

    def after_answer(self):
        """Judge the battery's settings one second after the sensors have reported."""
        site, now_s = self.site, self.site.elapsed_s
        statuses = site.statuses if site.is_up else set()
        self.trail.append(
            f"{now_s % 1e5:.0f} {dt_util.now():%d %X} {sorted(statuses)} load {site.load_kw:.2f} "
            f"told {site.told_kw:.2f} stored {site.stored_kwh:.2f} {[k.name for k in self.active]} "
            f"{[site.hass.states.get(sensor).state for sensor in (GRID, BATTERY)]}"
        )
        assert not self._objections, self._objections[0]
        is_steering = site.is_up and site.status in STEERING
        is_steering &= not statuses & UNCONFIRMED
        is_sound = now_s >= self._sound_from_s
        if not (is_steering and is_sound):
            self._unless_handed_back.clear()
        assert not self._unless_handed_back, min(self._unless_handed_back.values())
        overdue = [
            kind.name
            for kind, since_s in self.active.items()
            if kind.handed_back_within_s is not None
            and now_s - since_s >= kind.handed_back_within_s
            and (site.is_up or kind.group == "process")
        ]
        assert not (overdue and is_steering), f"steers in spite of {overdue}"
        if overdue and is_sound and not (site.is_up and self._passes_for_its_own(statuses)):
            assert not site.is_driven, f"left forced in spite of {overdue}"
        if is_steering or not site.is_up:
            self._steered_s = now_s
        if is_steering or not site.is_up or not site.is_forced:
            self._free_s = now_s
        self.seen["allowance spent"] += "allowance_spent" in statuses
        if site.is_up and not is_steering:
            self._check_hand_back(statuses)
        elif is_steering and is_sound and site.is_forced and not site.quirk:
            is_in_doubt = now_s - self._written_s <= DOUBT_S and self._has_load_moved()
            is_still_its_own = (
                now_s - self._written_s <= site.poll_s and site.told_kw == site.own_kw
            )
            is_reported = site.load_kw == self._reported_kw
            if is_reported and not (
                is_in_doubt or is_still_its_own or now_s < self._misled_until_s
            ):
                self._check_limits()

    def _has_load_moved(self):
        return any(load_kw != self.site.load_kw for _, load_kw, _ in self._known)

    def _check_hand_back(self, statuses):
        site, now_s = self.site, self.site.elapsed_s
        self.seen["handed back"] += 1
        left_alone_s = now_s - max(self._steered_s, self._sound_from_s)
        # A take-over that waits for a read-back keeps the status of the one that failed.
        # So does one whose next write hangs twice, or whose read-back fails.
        retry_s = site.poll_s + 2 * CALL_TIMEOUT_S * bool(site.inverter.hanging)
        retry_s += SETTLE_S * any(kind.name == "polls_fail_as_zero" for kind in self.active)
        is_retry = "control_failed" in statuses and now_s - self._written_s <= retry_s
        is_dropout = any(status.endswith(_SENSOR_FAULTS) for status in statuses)
        is_spared = is_dropout and left_alone_s <= RESTORE_S + DROPOUT_S
        # A limit is not raised while a lying sensor shows the battery still forced.
        is_lied_to = bool(statuses & UNCONFIRMED) and now_s < self._misled_until_s + RESTORE_S
        is_spared |= is_lied_to
        # A take-over that forced nothing is being undone.
        is_spared |= "releasing" in statuses and now_s - self._written_s <= site.poll_s
        if self._passes_for_its_own(statuses):
            self.seen["excused"] += site.is_forced
            self._free_s = now_s
            return
        if site.is_forced:
            self.seen["forced and told"] += 1
            assert statuses & UNCONFIRMED or is_retry, "left forced without the status"
            # A command that has landed this moment ends the notice first, and then the status.
            if now_s - self._free_s > NOTICE_S and not (is_retry and now_s == self._written_s):
                self.seen["forced with a notice"] += 1
                assert "release_failed" in site.notices, "left forced without a notice"
        if left_alone_s > RESTORE_S and not is_retry:
            is_held = site.is_driven if is_lied_to else site.is_forced
            assert not is_held, "left forced although the device is sound"
            left = list(filter(site.inverter.takes, site.inverter.differences(site.found)))
            assert is_spared or not left, f"the owner's settings are not back: {left}"

    def _passes_for_its_own(self, statuses):
        """With no entity to read, a power cannot be seen that matches the load or finds no room."""
        site = self.site
        profile, entity_ids = read_config(site.entry.data["control"])
        is_blind = site.is_forced and profile.stop_roles.isdisjoint(entity_ids)
        is_hidden = is_near(site.told_kw, site.own_kw) or site.is_at_end(site.told_kw)
        is_hidden |= is_near(site.told_kw, -site.load_kw)
        is_hidden |= is_near(site.told_kw, min(max(-site.load_kw, -POWER_KW), POWER_KW))
        # A battery may rest by itself below a small load, or at a reserve of its own.
        is_hidden |= not site.told_kw and (site.load_kw < 0.3 or site.stored_kwh < CAPACITY_KWH / 2)
        is_hidden |= bool(site.quirk) and not site.battery_kw  # or it ignores the command
        if is_blind and is_hidden and not statuses & UNCONFIRMED:
            self._sound_from_s = max(self._sound_from_s, site.elapsed_s)
            return True
        return False

    def _check_limits(self):
        site = self.site
        self.seen["limits"] += 1
        self.seen["at the fuse"] += site.load_kw + POWER_KW > FUSE_KW
        self.seen["at the reserve"] += site.stored_kwh <= RESERVE_KWH
        excesses_kw = excess_kw(site.told_kw, site.load_kw, site.stored_kwh)
        if site.told_kw == site.own_kw or (site.inverter.has_timetable and not site.is_driven):
            del excesses_kw["beyond the inverter's power"]  # self-consumption may use all of it
        for limit, kw in excesses_kw.items():
            assert kw <= SLACK_KW, f"a command stands that {limit}"

    def _on_pass(self, seconds):
        site = self.site
        end_s, self._reported_kw = site.elapsed_s + seconds, site.load_kw
        for kind in self.active:
            if kind.group in ("device", "owner"):
                self._sound_from_s = end_s + RECOVERY_S
            if kind.misleads and not site.is_up:
                self.active[kind] = end_s  # a silence is timed from the start
            if kind.misleads:
                self._misled_until_s = end_s + DOUBT_S
        if self._is_cached_from_start and not site.cached:  # its recovery looks like a step
            self._mimicked = site.battery_kw, end_s + RETRY_LIMITS * SILENCE_S
        self._note_mimicry(end_s)
        while self._known and self._misled_until_s < site.elapsed_s > self._known[0][0] + DOUBT_S:
            self._known.popleft()
        self._known.append((end_s, site.load_kw, site.stored_kwh))
        self._is_cached_from_start = bool(site.cached) and (
            self._is_cached_from_start or not site.is_up
        )
        if self._is_cached_from_start or (site.cached and not site.is_forced):
            self._note_shown_load(end_s)
        if site.is_up and site.is_forced and site.status in STEERING:
            self._free_s = site.elapsed_s  # control may resume and fail between two answers
        self._watch_battery(seconds)
        self.seen["seconds"] += seconds
        self.seen["seconds forced"] += seconds * site.is_forced
        is_spoiled = self._is_mimicked or any(kind.spoils_reading for kind in self.active)
        # Without a grid sensor, a battery whose own is slow is taken to follow.
        is_spoiled |= GRID not in site.powers and abs(site.lack_kw) > NEAR_KW and site.is_up
        self.meter.on_pass(seconds, self._looks_cached(end_s) or is_spoiled)

    def _looks_cached(self, end_s):
        """A sensor that has recovered shows that only once its value changes."""
        site = self.site
        for sensor in site.powers:
            shown = site.hass.states.get(sensor).state
            is_silent = site.silent.issuperset(site.powers) and sensor in (GRID, HOUSE)
            if sensor in site.cached or is_silent:
                self._caches[sensor] = shown, end_s + RETRY_LIMITS * SILENCE_S
            elif sensor in self._caches and shown != self._caches[sensor][0]:
                del self._caches[sensor]
        return any(end_s < until_s for _, until_s in self._caches.values())

    def _note_mimicry(self, end_s):
        """A change of load that matches a command's step makes a deaf battery look like a cache."""
        site, lack_kw = self.site, self._lack_kw
        steps_kw = self._step_kw, site.load_kw - self._known[-1][1]  # a command may come with it
        self._lack_kw, self._step_kw = site.lack_kw, steps_kw[1]
        # The step that is awaited may be more than the inverter can do, or be only half sent.
        awaited_kw = site.loop._sampler._order.battery_kw if site.is_up else None
        awaited_kw = 0.0 if awaited_kw is None else awaited_kw - site.battery_kw
        is_like = any(
            abs(step - kw) < MIMIC_SHARE * abs(kw) and abs(kw) > 0.3
            for step in steps_kw
            for kw in (lack_kw, self._lack_kw, awaited_kw)
        )
        if is_like and any(kind.group in ("battery", "device") for kind in self.active):
            self._mimicked = site.battery_kw, end_s + RETRY_LIMITS * SILENCE_S
        self._is_mimicked = site.battery_kw == self._mimicked[0] and end_s < self._mimicked[1] + 120
        if self._is_mimicked:
            self._misled_until_s = end_s + DOUBT_S
        is_small = not Order(site.battery_kw + lack_kw).departs_from(site.battery_kw)
        if lack_kw and (self._is_mimicked or is_small):
            self._known.append((end_s, site.load_kw - lack_kw, site.stored_kwh))

    def _note_shown_load(self, end_s):
        """A cached power is a steady one to a new start, and so is a grid power near zero."""
        site = self.site
        grid_kw, battery_kw, house_kw, solar_kw = (
            float(site.hass.states.get(sensor).state) / 1000
            for sensor in (GRID, BATTERY, HOUSE, SOLAR)
        )
        if not {GRID, BATTERY} <= set(site.powers):
            self._known.append((end_s, house_kw - solar_kw, site.stored_kwh))
        elif self._is_cached_from_start or (GRID in site.cached and abs(grid_kw) <= NEAR_KW):
            self._known.append((end_s, grid_kw - battery_kw, site.stored_kwh))

    def _watch_battery(self, seconds):
        site = self.site
        is_astray = site.quirk and site.is_up and site.is_forced and site.battery_kw == 0
        is_astray = is_astray and abs(site.told_kw) > 0.3 and not (site.silent or site.cached)
        is_astray = is_astray and not self._is_mimicked
        # In the last half of its way, a battery that stands still may be at a limit of its own.
        share = site.stored_kwh / CAPACITY_KWH
        is_astray = is_astray and (share < 0.48 if site.told_kw > 0 else share > 0.45)
        is_sound = site.elapsed_s > self._sound_from_s
        self._astray_s = self._astray_s + seconds if is_astray and is_sound else 0
        assert self._astray_s <= ASTRAY_S + seconds, "a dead battery stays forced"
