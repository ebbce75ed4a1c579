"""Told against done."""

import pytest

from custom_components.meter_veil.engine.model.battery import TRICKLE_KW
from custom_components.meter_veil.engine.model.command import Command, CommandKind
from custom_components.meter_veil.engine.model.limits import Limit, Way
from custom_components.meter_veil.safety.following import Cause, FollowChecker, Remedy

from .rig import BATTERY

CHARGE, DISCHARGE = Command(CommandKind.BATTERY, 2.0), Command(CommandKind.BATTERY, -1.0)
ESCALATION = [Remedy.COMMAND_AGAIN, Remedy.PLAN_AGAIN, Remedy.GIVE_UP]


def watch(told, done_kw, *, seconds=4000, load_kw=1.3, stored_kwh=5.0, delay_s=0):
    """Return the remedies up to giving up, the last cause, and the time of the last turn."""
    checker, remedies = FollowChecker(BATTERY, delay_s), []
    for now_s in range(0, seconds, 5):
        command = told(now_s) if callable(told) else told
        battery_kw = done_kw(now_s) if callable(done_kw) else done_kw
        verdict = checker.observe(now_s, command, battery_kw, load_kw, stored_kwh)
        if verdict.remedy is not Remedy.NONE:
            remedies.append(verdict.remedy)
        if verdict.remedy is Remedy.GIVE_UP:
            break
    return remedies, verdict.cause, now_s


@pytest.mark.parametrize(
    ("command", "done_kw", "stored_kwh", "cause"),
    [
        (CHARGE, 1.8, 5, None),
        (Command(CommandKind.GRID, 9.0), 2.5, 5, None),  # as hard as it can
        (Command(CommandKind.SELF_USE), -1.3, 5, None),
        (Command(CommandKind.CEILING, -2.0), -1.3, 5, None),
        (CHARGE, 0.4, 9.6, Cause.OWN_LIMIT),
        (DISCHARGE, 0.0, 1.1, Cause.OWN_LIMIT),
        (CHARGE, 0.8, 2, Cause.OWN_LIMIT),
        (None, 2.0, 5, None),
    ],
)
def test_what_is_ordinary_needs_no_remedy(command, done_kw, stored_kwh, cause):
    assert watch(command, done_kw, stored_kwh=stored_kwh)[:2] == ([], cause)


@pytest.mark.parametrize(("export_kw", "remedies"), [(TRICKLE_KW, []), (0, []), (0.5, ESCALATION)])
def test_a_trickle_may_be_refused_but_not_overdone(export_kw, remedies):
    trickle = Command(CommandKind.GRID, -TRICKLE_KW)
    found, cause, _ = watch(trickle, -0.3 - export_kw, load_kw=0.3)
    assert (found, cause) == (remedies, Cause.IGNORED if remedies else None)


def test_a_change_of_load_that_passes_for_the_battery_is_no_proof():
    checker = FollowChecker(BATTERY)
    for now_s in range(0, 940, 5):
        battery_kw = 0.7 if now_s == 500 else 0.0
        verdict = checker.observe(now_s, CHARGE, battery_kw, 0.3, 4.0, read_kw=0.0)
    assert verdict.remedy is Remedy.GIVE_UP


def test_self_consumption_beyond_the_entered_power_is_ordinary():
    assert watch(Command(CommandKind.SELF_USE), -3.5, load_kw=5.8)[:2] == ([], None)


def test_a_slow_battery_is_ordinary():
    def told(now_s):
        return CHARGE if now_s // 100 % 2 else DISCHARGE

    def done_kw(now_s):
        return told(now_s - 95).power_kw

    assert watch(told, done_kw, delay_s=45)[0] == []
    assert watch(told, done_kw)[0] != []


@pytest.mark.parametrize(
    ("command", "done_kw", "stored_kwh", "cause", "within_s"),
    [
        (CHARGE, 0.0, 5, Cause.IGNORED, 1000),
        (CHARGE, -1.3, 9.8, Cause.IGNORED, 1000),  # being full is no reason to discharge
        (
            Command(CommandKind.BATTERY, 1.3),
            -1.3,
            5,
            Cause.IGNORED,
            1000,
        ),  # its own mode, not a sign
        (Command(CommandKind.BATTERY, 0.0), -1.3, 1, Cause.IGNORED, 1000),
        (CHARGE, 0.0, 6, Cause.IGNORED, 1000),  # it never charged, so this is no ceiling
        (DISCHARGE, 0.0, 8, Cause.IGNORED, 1000),
        (
            Command(CommandKind.BATTERY, -2.5),
            -1.3,
            5,
            Cause.IGNORED,
            1000,
        ),  # its own mode, not a limit
        (CHARGE, -2.0, 5, Cause.IGNORED, 1000),  # a calibration run
    ],
)
def test_remedies_escalate(command, done_kw, stored_kwh, cause, within_s):
    remedies, found, at_s = watch(command, done_kw, stored_kwh=stored_kwh)
    assert (remedies, found) == (ESCALATION, cause)
    assert within_s - 200 < at_s < within_s


@pytest.mark.parametrize(
    ("command", "done_kw", "load_kw", "stored_kwh", "limit"),
    [
        (CHARGE, 0.0, 1.3, 8.0, Limit(Way.CHARGE, 8.0, 0.0)),
        (CHARGE, 0.0, 1.3, 6.0, Limit(Way.CHARGE, 6.0, 0.0)),
        (DISCHARGE, 0.0, 1.3, 2.5, Limit(Way.DISCHARGE, 2.5, 0.0)),
        (DISCHARGE, 0.0, 1.3, 4.0, Limit(Way.DISCHARGE, 4.0, 0.0)),
        (CHARGE, 1.7, 1.3, 2.0, Limit(Way.CHARGE, 2.0, 1.7)),
        (Command(CommandKind.SELF_USE), -0.5, 2.0, 8.0, Limit(Way.DISCHARGE, 8.0, 0.5)),
        (Command(CommandKind.GRID, -2.0), -1.5, 0.5, 8.0, Limit(Way.EXPORT, 0.0, 1.0)),
        (DISCHARGE, 0.0, -3.0, 8.0, Limit(Way.EXPORT, 0.0, 3.0)),
    ],
    ids=[
        "ceiling",
        "low ceiling",
        "floor",
        "high floor",
        "cold",
        "AC limit",
        "export limit",
        "the sun takes all",
    ],
)
def test_an_own_limit_is_named_once_it_has_lasted(command, done_kw, load_kw, stored_kwh, limit):
    checker = FollowChecker(BATTERY)
    checker.observe(0, command, command.battery_kw(load_kw), load_kw, stored_kwh)
    verdicts = {
        now_s: checker.observe(now_s, command, done_kw, load_kw, stored_kwh)
        for now_s in range(10, 4000, 10)
    }
    remedies = [v.remedy for v in verdicts.values() if v.remedy is not Remedy.NONE]
    assert remedies == [Remedy.COMMAND_AGAIN] * (stored_kwh in (4, 6))  # far from the ends
    assert {verdict.limit for verdict in verdicts.values()} == {None, limit}
    assert 100 < min(now_s for now_s, verdict in verdicts.items() if verdict.limit) <= 120


def pulses(now_s):
    return CHARGE if now_s % 1800 < 120 else Command(CommandKind.SELF_USE)


def test_serving_the_load_between_pulses_does_not_clear_a_battery_that_ignores_them():
    assert watch(pulses, -1.3, seconds=30_000)[0] == ESCALATION


def test_a_ceiling_is_learned_from_pulses_that_are_each_too_short():
    checker, limits = FollowChecker(BATTERY), set()
    for now_s in range(0, 1800, 5):
        command, done_kw = (
            (CHARGE, 0.0) if now_s % 600 < 70 else (Command(CommandKind.SELF_USE), -1.3)
        )
        limits.add(checker.observe(now_s, command, done_kw, 1.3, 8.0).limit)
    assert limits == {None, Limit(Way.CHARGE, 8.0, 0.0)}


def test_following_again_starts_afresh():
    remedies, _, _ = watch(CHARGE, lambda now_s: 0.0 if now_s % 1000 < 200 else 2.0)
    assert remedies == [Remedy.COMMAND_AGAIN] * 4


def test_resting_when_told_to_does_not_clear_a_dead_battery():
    def told(now_s):
        return CHARGE if now_s % 400 < 300 else Command(CommandKind.BATTERY, 0.0)

    assert watch(told, 0.0)[0] == ESCALATION


def test_a_jump_of_the_clock_is_no_evidence():
    checker = FollowChecker(BATTERY)
    for now_s in (0, 40, 90_000, 90_005, 100, 105):
        assert checker.observe(now_s, CHARGE, 0, 1, 5).remedy in (Remedy.NONE, Remedy.COMMAND_AGAIN)


def test_an_overload_gets_its_fresh_command_although_an_earlier_one_was_ignored():
    checker, rest = FollowChecker(BATTERY), Command(CommandKind.BATTERY)
    before = [checker.observe(now_s, rest, 2.5, 0.2, 5.0).remedy for now_s in range(0, 200, 5)]
    assert Remedy.COMMAND_AGAIN in before
    assert checker.observe(200, rest, 2.5, 6.0, 5.0).remedy is Remedy.COMMAND_AGAIN
