"""Units, signs, pairs, wild values, and which silences are ordinary."""

import pytest

from custom_components.meter_veil.config import settings_from
from custom_components.meter_veil.readings.sampler import Sampler

from .common import PARTS, part
from .house import BATTERY, CHARGE, DISCHARGE, EXPORT, GRID, HOUSE, SOLAR

PAIRS = {"grid_export_power": EXPORT, "battery_discharge_power": DISCHARGE}


def sampler(hass, limits=None, **changes):
    settings = settings_from(PARTS | {"battery": part("battery", **limits or {})})
    return Sampler(hass, part("sensors", **changes), settings)


def put(hass, entity_id, value, unit="W"):
    hass.states.async_set(entity_id, value, {"unit_of_measurement": unit})


@pytest.mark.parametrize(
    ("changes", "states"),
    [
        ({}, {GRID: (1500, "W"), BATTERY: (2, "kW")}),
        ({"invert_grid_power": True}, {GRID: (-1.5, "kW"), BATTERY: (2000, "W")}),
        ({"invert_battery_power": True}, {GRID: (1500, "W"), BATTERY: (-2000, "W")}),
        (
            {"battery_power": None, "house_power": HOUSE, "solar_power": SOLAR},
            {GRID: (1500, "W"), HOUSE: (500, "W"), SOLAR: (1, "kW")},
        ),
        ({"grid_power": None, "house_power": HOUSE}, {BATTERY: (2000, "W"), HOUSE: (-500, "W")}),
        ({"house_power": HOUSE}, {GRID: (1500, "W"), BATTERY: (2000, "W"), HOUSE: (-900, "W")}),
        (PAIRS, {GRID: (1700, "W"), EXPORT: (0.2, "kW"), BATTERY: (2, "kW"), DISCHARGE: (0, "W")}),
    ],
)
async def test_every_wiring_gives_the_same_powers(hass, house, changes, states):
    for entity_id, state in states.items():
        put(hass, entity_id, *state)
    powers = sampler(hass, **changes).sample(house.now_s).powers
    assert (powers.grid_kw, powers.net_load_kw) == pytest.approx((1.5, -0.5))


@pytest.mark.parametrize(
    ("value", "unit", "stored_kwh"),
    [
        (42, "%", 4.2),
        (4.2, "kWh", 4.2),
        (4200, "Wh", 4.2),
        (10.3, "kWh", 10),
        (1, "%", 0.1),
        (4200, "kWh", None),
        (-5, "%", None),
        (52, "V", None),
    ],
)
async def test_state_of_charge(hass, house, value, unit, stored_kwh):
    put(hass, CHARGE, value, unit)
    sample = sampler(hass).sample(house.now_s)
    assert sample.stored_kwh == pytest.approx(stored_kwh)
    assert sample.powers is not None


def watch(house, inputs, minutes, reporting, commanded_kw=None):
    """Return the problem at each minute, while only some sensors report."""
    problems = []
    for _ in range(minutes):
        house.freezer.tick(60)
        for entity_id in reporting:
            state = house.hass.states.get(entity_id)
            house.hass.states.async_set(entity_id, state.state, state.attributes)
        problem = inputs.sample(house.now_s).problem
        inputs.commanded(house.now_s, None if problem else commanded_kw)
        problems.append(problem and str(problem))
    return problems


@pytest.mark.parametrize("commanded_kw", [None, 0.0])
async def test_a_resting_battery_may_be_silent_for_hours(hass, house, commanded_kw):
    put(hass, BATTERY, -20)
    assert not any(watch(house, sampler(hass), 36 * 60, [GRID], commanded_kw))


async def test_solar_may_be_silent_only_at_night(hass, house):
    inputs = sampler(hass, battery_power=None, house_power=HOUSE, solar_power=SOLAR)
    put(hass, GRID, 500)
    assert not any(watch(house, inputs, 600, [GRID, HOUSE]))
    put(hass, SOLAR, 800)
    assert watch(house, inputs, 6, [GRID, HOUSE])[-2:] == [None, "sensor.solar is stale"]


async def test_the_state_of_charge_is_stale_once_it_must_have_moved(hass, house):
    put(hass, BATTERY, 2100)  # 5% in just over 14 minutes
    inputs = sampler(hass)
    problems = watch(house, inputs, 30, [GRID, BATTERY])
    assert problems == [None] * 15 + ["sensor.charge is stale"] * 15
    assert watch(house, inputs, 1, [GRID, BATTERY, CHARGE]) == ["sensor.charge is stale"]
    put(hass, CHARGE, 61, "%")
    assert watch(house, inputs, 1, [GRID, BATTERY]) == [None]


@pytest.mark.parametrize(("percent", "battery_w"), [(99, 2100), (3, -2100)])
async def test_the_state_of_charge_may_stand_still_at_its_ends(hass, house, percent, battery_w):
    put(hass, CHARGE, percent, "%")
    put(hass, BATTERY, battery_w)
    assert not any(watch(house, sampler(hass), 60, [GRID, BATTERY, CHARGE]))


async def test_a_coarse_state_of_charge_is_given_its_step(hass, house):
    put(hass, BATTERY, 2100)
    inputs = sampler(hass)
    for percent, minutes in ((50, 5), (60, 28), (70, 28)):
        put(hass, CHARGE, percent, "%")
        assert not any(watch(house, inputs, minutes, [GRID, BATTERY, CHARGE]))


async def test_a_steady_power_may_be_silent_if_it_is_explained(hass, house):
    put(hass, BATTERY, 600)
    assert not any(watch(house, sampler(hass), 20, [GRID], commanded_kw=0.6)[1:])
    assert not any(watch(house, sampler(hass), 20, [GRID, CHARGE]))
    assert watch(house, sampler(hass), 20, [GRID])[-1] == "sensor.battery is stale"


async def test_an_unanswered_command_is_stale_and_later_tried_again(hass, house):
    put(hass, BATTERY, 0)
    problems = watch(house, sampler(hass), 24, [GRID, CHARGE], commanded_kw=3.0)
    assert problems == [None] * 6 + ["sensor.battery is stale"] * 15 + [None] * 3


@pytest.mark.parametrize("sign", [1, -1])
async def test_the_other_half_of_a_pair_counts_in_either_sign(hass, house, sign):
    for entity_id, watts in {
        GRID: 0,
        EXPORT: 300 * sign,
        BATTERY: 0,
        DISCHARGE: 900 * sign,
    }.items():
        put(hass, entity_id, watts)
    inputs = sampler(hass, **PAIRS)
    powers = inputs.sample(house.now_s).powers
    assert (powers.grid_kw, powers.battery_kw) == pytest.approx((-0.3, -0.9))
    assert not any(watch(house, inputs, 10, [EXPORT, DISCHARGE]))
    assert watch(house, inputs, 6, [GRID, DISCHARGE])[-1] == "sensor.grid is stale"
    put(hass, DISCHARGE, "unavailable")
    assert watch(house, inputs, 1, [EXPORT]) == ["sensor.discharge is unavailable"]


def play(house, inputs, entity_id, values, unit="W", step_s=10):
    """Return a sample for each value."""
    samples = []
    for value in values:
        house.freezer.tick(step_s)
        put(house.hass, entity_id, value, unit)
        samples.append(inputs.sample(house.now_s))
    return samples


@pytest.mark.parametrize("entity_id", [GRID, BATTERY, HOUSE])
@pytest.mark.parametrize("wild_w", [65535, 32767, -32768, 99999])
async def test_a_wild_power_is_passed_over_and_a_lasting_one_invalid(
    hass, house, entity_id, wild_w
):
    inputs = sampler(hass, house_power=HOUSE)
    before = inputs.sample(house.now_s).powers
    samples = play(house, inputs, entity_id, [wild_w] * 10)
    assert [sample.powers for sample in samples] == [before] * 9 + [None]
    assert str(samples[-1].problem) == f"{entity_id} is invalid"


async def test_real_steps_pass_at_once_and_exactly(hass, house):
    watts = [500, 5500, 501, 22500, 480, -9000, 29000, 41000, 300]
    samples = play(house, sampler(hass), GRID, watts, step_s=1)
    assert [sample.powers.grid_kw for sample in samples] == [w / 1000 for w in watts]


async def test_a_very_large_power_is_believed_once_it_lasts_and_moves(hass, house):
    samples = play(house, sampler(hass), GRID, [500, *range(44000, 44010)])
    assert [sample.powers.grid_kw for sample in samples[-2:]] == [0.5, 44.009]


@pytest.mark.parametrize("percent", [0, 14, 100])
async def test_a_jump_of_the_charge_is_believed_only_once_it_lasts(hass, house, percent):
    values = [50] * 6 + [percent] * 3 + [50] + [percent] * 10
    samples = play(house, sampler(hass), CHARGE, values, "%")
    assert [sample.stored_kwh for sample in samples] == pytest.approx([5] * 19 + [percent / 10])


async def test_a_jump_that_is_reported_once_is_believed_after_the_longest_silence(hass, house):
    inputs = sampler(hass)
    play(house, inputs, CHARGE, [50] * 6 + [20], "%")
    samples = play(house, inputs, GRID, [500] * 7, step_s=60)
    assert [sample.stored_kwh for sample in samples] == [5] * 6 + [2]


@pytest.mark.parametrize(
    ("values", "stored_kwh"),
    [([0, 0, 0, 80], [None] * 3 + [8]), ([0] * 10, [None] * 9 + [0]), ([100, 80], [10, 8])],
)
async def test_the_first_state_of_charge(hass, house, values, stored_kwh):
    samples = play(house, sampler(hass), CHARGE, values, "%")
    assert [sample.stored_kwh for sample in samples] == stored_kwh


async def test_a_zero_on_either_side_of_a_dropout_is_passed_over(hass, house):
    values = [30] * 6 + [0] + ["unavailable"] * 360 + [0, 0, 30]
    samples = play(house, sampler(hass), CHARGE, values, "%")
    assert [sample.stored_kwh for sample in samples[-4:]] == [None, 3, 3, 3]


async def test_large_limits_make_large_steps_ordinary(hass, house):
    inputs = sampler(hass, {"fuse_kw": 43, "charge_kw": 15})
    assert play(house, inputs, GRID, [500, 55000])[-1].powers.grid_kw == 55
    assert play(house, inputs, BATTERY, [20000])[-1].read_battery_kw == 20


async def test_a_house_sensor_shows_a_step_first_but_never_twice(hass, house):
    inputs = sampler(hass, house_power=HOUSE)
    inputs.sample(house.now_s)
    steps = (HOUSE, 2500), (GRID, 2030), (GRID, 3030), (HOUSE, 3500)
    loads_kw = [play(house, inputs, i, [w])[0].powers.net_load_kw for i, w in steps]
    assert loads_kw == pytest.approx([2.5, 2.5, 3.5, 3.5])
