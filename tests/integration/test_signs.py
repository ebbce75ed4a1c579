"""What is evidence of a wrong sign or of a second battery, and what is not."""

import random

import pytest

from custom_components.meter_veil.engine.model.battery import Battery
from custom_components.meter_veil.engine.model.command import Command, CommandKind
from custom_components.meter_veil.safety.second_battery import FeedWatch
from custom_components.meter_veil.safety.wrong_sign import Moment, SignWatch

BATTERY = Battery(10, 4, 4)
SELF_USE, CHARGE = Command(CommandKind.SELF_USE), Command(CommandKind.BATTERY, 4.0)


def watch(wish, does, *, load=lambda _: 0.5, late_s=0, seconds=3600):
    """Return when the sign was found wrong, if it was, and the seconds of release until then."""
    signs, done_kw, handed_back_s = SignWatch(BATTERY, 0), [-load(0)] * (late_s + 1), 0
    for now_s in range(seconds):
        command = None if signs.wants_handback else wish(now_s) if now_s else SELF_USE
        handed_back_s += signs.wants_handback
        kw, load_kw = done_kw[-late_s - 1], load(now_s)
        if signs.is_wrong(now_s, Moment(command, load_kw + kw, kw, load_kw)):
            return now_s, handed_back_s
        done_kw.append(BATTERY.within_power_kw(does(now_s, command or SELF_USE, load_kw)))
    return None, handed_back_s


def inverted(_, command, load_kw):
    return Command(command.mode, -command.power_kw).battery_kw(load_kw)


@pytest.mark.parametrize("command", [CHARGE, Command(CommandKind.GRID, 1.0)])
@pytest.mark.parametrize(("late_s", "within_s"), [(0, 120), (50, 300)])
def test_an_inverted_control_is_caught(command, late_s, within_s):
    assert watch(lambda _: command, inverted, late_s=late_s)[0] <= within_s


def test_an_inverted_control_is_caught_within_two_short_pulses():
    assert watch(lambda now_s: CHARGE if now_s % 1800 < 20 else SELF_USE, inverted)[0] < 1830


@pytest.mark.parametrize("command", [CHARGE, Command(CommandKind.GRID, 4.0)])
@pytest.mark.parametrize("pulse_s", [20, 200, 600])
@pytest.mark.parametrize("start_s", [0, 1, 15, 300, 599, 610])
@pytest.mark.parametrize("empty_s", [20, 45, 70, 1500])
def test_a_calibration_run_is_no_wrong_sign(command, pulse_s, start_s, empty_s):
    def does(now_s, command, load_kw):
        if start_s <= now_s < start_s + empty_s + 900:
            return -4.0 if now_s < start_s + empty_s else 4.0
        return command.battery_kw(load_kw)

    found_s, handed_back_s = watch(
        lambda now_s: command if now_s % 600 < pulse_s else SELF_USE, does
    )
    assert (found_s, handed_back_s <= 30) == (None, True)


@pytest.mark.parametrize(
    ("target_kw", "mirrored_s", "suspected"),
    [(1.0, range(2, 199), True), (1.0, range(25, 45), False), (0.05, range(2, 199), False)],
    ids=["a lasting mirror", "a slow grid sensor", "only a correction was ordered"],
)
def test_only_a_lasting_mirror_of_an_ordered_step_is_suspect(target_kw, mirrored_s, suspected):
    signs = SignWatch(BATTERY, delay_s=0)
    for now_s in range(130):
        command = Command(CommandKind.GRID, target_kw if now_s else 0.0)
        grid_kw, battery_kw = (2.0, -2.5) if now_s in mirrored_s else (0.0, -0.5)
        assert not signs.is_wrong(now_s, Moment(command, grid_kw, battery_kw, grid_kw - battery_kw))
    assert signs.wants_handback is suspected


@pytest.mark.parametrize("seed", range(20))
def test_a_slow_battery_sensor_under_a_jumping_load_causes_no_release(seed):
    chance, signs = random.Random(seed), SignWatch(BATTERY, delay_s=0)
    for now_s in range(7200):
        if now_s % 47 == 0:
            load_kw = chance.uniform(0.25, 3.2)
        command = (
            Command(CommandKind.BATTERY, round(0.6 - load_kw, 2)) if now_s % 600 > 200 else SELF_USE
        )
        if now_s % 60 == 0:
            read_kw = command.battery_kw(load_kw)
        assert not signs.is_wrong(now_s, Moment(command, load_kw + read_kw, read_kw, load_kw))
        assert not signs.wants_handback


@pytest.mark.parametrize(
    ("surplus_s", "is_fed"),
    [
        (range(3630, 7200), True),
        (range(7200), False),
        (range(4500, 7200), False),
        (range(3600, 3680), False),
    ],
    ids=["it comes with the charge", "sun all along", "sunrise in the charge", "a late sensor"],
)
def test_only_a_surplus_that_our_charge_calls_forth_is_a_second_battery(surplus_s, is_fed):
    feed = FeedWatch()
    for now_s in range(0, 7200, 10):
        feed.observe(
            now_s, CHARGE if now_s >= 3600 else SELF_USE, -2 if now_s in surplus_s else 0.4
        )
    assert feed.is_fed is is_fed
    feed.observe(3 * 86400, SELF_USE, 0.4)
    assert not feed.is_fed
