import asyncio
from datetime import timedelta
from types import SimpleNamespace

import numpy as np
import pytest
from pytest_homeassistant_custom_component.common import mock_platform

from custom_components.meter_veil.outlook import solar
from custom_components.meter_veil.outlook.errors import SourceFault

from .world import (
    HOUR,
    LONG_DAY,
    NOON,
    SHORT_DAY,
    TODAY,
    TOMORROW,
    at,
    loaded_entry,
    publish,
    read,
    reader_of,
    register,
    slots_of,
    value_at,
)


def load_kw(start):
    return 2.4 if start.hour == 18 else 0.6


def emhass(hass, day=TODAY, entity_id="sensor.p_load_forecast"):
    forecasts = [
        {"date": start.isoformat(), "p_load_forecast": str(load_kw(start) * 1000)}
        for start, _ in slots_of(day, 30)
    ]
    return publish(hass, entity_id, "W", forecasts=forecasts)


def emhass_copy(hass, day):
    return emhass(hass, day, "sensor.my_copy")


def running_total(day):
    slots = slots_of(day, 5)
    totals = np.cumsum([5.2] + [load_kw(start) / 12 for start, _ in slots]).round(3).tolist()
    return zip([slots[0][0], *(end for _, end in slots)], totals, strict=True)


def predbat(hass, day):
    results = {f"{time:%Y-%m-%dT%H:%M:%S%z}": kwh for time, kwh in running_total(day)}
    today = dict(list(results.items())[:3])
    return publish(hass, "predbat.load_energy", "kWh", results=results, today=today)


def haeo(hass, day):
    starts = [start for start, _ in slots_of(day, 5)]
    starts = starts[:5] + starts[6:12:3] + starts[12::12]
    forecast = [{"time": start, "value": load_kw(start)} for start in starts]
    return publish(
        hass, "sensor.load_power", "kW", forecast=forecast, interpolation_mode="previous"
    )


def energy_list(hass, day):
    hours = [{"start": s, "end": e, "value": load_kw(s) * 250} for s, e in slots_of(day, 15)]
    return publish(hass, "sensor.use", "Wh", expected=hours)


def total_list(hass, day):
    forecast = [{"time": time, "value": kwh} for time, kwh in running_total(day)]
    return publish(hass, "sensor.use", "kWh", forecast=forecast)


def watts_on_a_daily_total(hass, day):
    watts = {start.isoformat(): load_kw(start) * 1000 for start, _ in slots_of(day, 15)}
    return publish(hass, "sensor.use", "kWh", watts=watts)


async def net_load(hass, **config):
    result = await read(reader_of(hass, **config))
    return result.outlook.net_load_kw, result.lacks_forecast


@pytest.mark.parametrize("day", [TODAY, SHORT_DAY, LONG_DAY])
@pytest.mark.parametrize(
    "source", [emhass, emhass_copy, predbat, haeo, energy_list, total_list, watts_on_a_daily_total]
)
async def test_consumption_keeps_its_size_and_local_time(home, freezer, source, day):
    freezer.move_to(at(0, day=day))
    curve, lacks_forecast = await net_load(home, consumption_forecast=source(home, day))
    starts = [start for start, _ in slots_of(day)]
    assert [value_at(curve, s, 60) for s in starts] == pytest.approx(list(map(load_kw, starts)))
    assert not lacks_forecast


async def test_predbat_drops_the_inside_of_a_flat_run(home):
    results = {at(h).isoformat(): kwh for h, kwh in ((12, 5), (13, 6), (17, 6), (18, 8), (19, 0))}
    entity_id = publish(home, "predbat.load_energy", "kWh", results=results)
    curve, _ = await net_load(home, consumption_forecast=entity_id)
    values = [value_at(curve, at(hour)) for hour in (12, 15, 17, 18)]
    assert values == pytest.approx([1, 0, 2, np.nan], nan_ok=True)


@pytest.mark.parametrize(("mode", "kw"), [("previous", 1), ("linear", 2), ("next", 3), (None, 2)])
async def test_interpolation_mode(home, mode, kw):
    forecast = [{"time": NOON, "value": 1}, {"time": at(13), "value": 3}]
    stated = {"interpolation_mode": mode} if mode else {}
    publish(home, "sensor.load", "kW", forecast=forecast, **stated)
    curve, _ = await net_load(home, consumption_forecast="sensor.load")
    assert value_at(curve, NOON, 60) == kw


@pytest.mark.parametrize(
    ("unit", "key", "fault"),
    [
        ("kW", "value", SourceFault.UNIT_MISMATCH),
        ("%", "value", SourceFault.UNKNOWN_UNIT),
        ("W", "temperature", SourceFault.UNREADABLE),
    ],
)
async def test_a_doubtful_forecast_is_unknown(home, unit, key, fault):
    publish(home, "sensor.load", unit, forecast=[{"time": s, key: 450} for s, _ in slots_of(TODAY)])
    reader = reader_of(home, consumption_forecast="sensor.load")
    result = await read(reader)
    assert result.lacks_forecast
    assert not result.outlook.net_load_kw.values.size
    assert reader.errors["consumption_forecast"].fault is fault


def provider(hass, domain, wh_hours):
    async def forecast(hass, entry_id):
        if callable(wh_hours):
            await wh_hours()
        return wh_hours and {"wh_hours": {t.isoformat(): wh for t, wh in wh_hours.items()}}

    hass.config.components.add(domain)
    hass.config.top_level_components.add(domain)
    mock_platform(hass, f"{domain}.energy", SimpleNamespace(async_get_solar_forecast=forecast))
    return loaded_entry(hass, domain).entry_id


def half_hours(*days):
    """One kW from 09:00 to 15:00, a zero on either side, and no night."""
    return {
        start: 500 if 9 <= start.hour < 15 else 0
        for day in days
        for start, _ in slots_of(day, 30)
        if 8 <= start.hour < 16
    }


async def test_nights_left_out_are_zero_within_the_forecast(home):
    years = [TODAY - timedelta(n) for n in range(700)]
    entry_id = provider(home, "solcast_solar", half_hours(*years, TOMORROW))
    curve, lacks_forecast = await net_load(home, solar_forecast_entries=[entry_id])
    times = NOON, at(2), at(22), at(22, day=TOMORROW), at(2, day=TOMORROW) + 24 * HOUR
    assert [value_at(curve, t) for t in times] == pytest.approx([-1, 0, 0, 0, np.nan], nan_ok=True)
    assert not lacks_forecast


async def test_daylight_left_out_is_unknown(home):
    wh_hours = half_hours(TODAY, TOMORROW) | {at(11, day=TOMORROW): None}
    del wh_hours[at(13)]
    curve, lacks_forecast = await net_load(
        home, solar_forecast_entries=[provider(home, "sunny", wh_hours)]
    )
    assert np.isnan([value_at(curve, at(13)), value_at(curve, at(11, day=TOMORROW))]).all()
    assert lacks_forecast


@pytest.mark.parametrize("stamped_at_end", [True, False])
async def test_forecast_solar_before_and_after_its_stamps_moved(home, monkeypatch, stamped_at_end):
    monkeypatch.setattr(solar, "STAMPED_AT_END", ("forecast_solar",) * stamped_at_end)
    edges = [at(8, 12), *(at(hour) for hour in range(9, 17)), at(16, 20)]
    energies = [80, 300, 600, 900, 1100, 800, 500, 200, 20]
    wh_hours = dict(zip(edges, [0, *energies] if stamped_at_end else energies, strict=False))
    entry_id = provider(home, "forecast_solar", wh_hours)
    curve, _ = await net_load(home, solar_forecast_entries=[entry_id])
    assert [value_at(curve, t) for t in (at(8), at(8, 30), NOON)] == pytest.approx([0, -0.1, -1.1])
    assert value_at(curve, at(0), 24 * 60) * 24 == pytest.approx(-sum(energies) / 1000)


async def test_arrays_add_up_and_the_net_is_known_only_where_all_parts_are(home):
    entry_ids = [provider(home, name, half_hours(TODAY, TOMORROW)) for name in ("east", "west")]
    config = {"consumption_forecast": emhass(home), "solar_forecast_entries": entry_ids}
    curve, _ = await net_load(home, solar_forecast_entities=["sensor.same_panels"], **config)
    values = [value_at(curve, time) for time in (NOON, at(18), at(12, day=TOMORROW))]
    assert values == pytest.approx([-1.4, 2.4, np.nan], nan_ok=True)


async def fail():
    raise RuntimeError


async def hang():
    await asyncio.Event().wait()


@pytest.mark.parametrize("answer", [None, fail, hang, "removed"])
async def test_without_its_solar_part_the_net_is_unknown(home, monkeypatch, answer):
    monkeypatch.setattr(solar, "TIMEOUT_S", 0)
    entry_id = answer if answer == "removed" else provider(home, "sunny", answer)
    config = {"consumption_forecast": emhass(home), "solar_forecast_entries": [entry_id]}
    curve, lacks_forecast = await net_load(home, **config)
    assert (curve.values.size, lacks_forecast) == (0, True)


async def test_open_meteo_sensors_give_each_arrays_days(home):
    chosen = []
    for _ in ("east", "west"):
        entry = loaded_entry(home, platform := "open_meteo_solar_forecast")
        for name, day in (("tomorrow", TOMORROW), ("today", TODAY)):
            lists = {
                key: {s.isoformat(): size * (s.hour == 12) for s, _ in slots_of(day, minutes)}
                for key, minutes, size in (
                    ("watts", 15, 800),
                    ("wh_period", 60, 800),
                    ("wh_period_15m", 15, 200),
                )
            }
            unique_id = f"{entry.entry_id}_energy_production_{name}"
            entity_id = register(home, platform, unique_id, config_entry=entry)
            publish(home, entity_id, "kWh", **lists)
        chosen.append(entity_id)
    curve, lacks_forecast = await net_load(home, solar_forecast_entities=chosen)
    assert [value_at(curve, at(12, 30, day)) for day in (TODAY, TOMORROW)] == [-1.6, -1.6]
    assert not lacks_forecast


async def test_solcast_sensors_give_kw_and_count_once(home):
    entity_ids = []
    for name, day in (("today", TODAY), ("tomorrow", TOMORROW)):
        detailed = [
            {"period_start": start, "pv_estimate": 3.0 * (start.hour == 12), "pv_estimate10": 0.1}
            for start, _ in slots_of(day, 30)
        ]
        entity_id = register(home, "solcast_solar", f"total_kwh_forecast_{name}")
        publish(home, entity_id, "kWh", detailedForecast=detailed, detailedHourly=detailed[::2])
        entity_ids.append(entity_id)
    for chosen in (entity_ids[:1], entity_ids):
        curve, lacks_forecast = await net_load(home, solar_forecast_entities=chosen)
        assert [value_at(curve, at(12, 30, day)) for day in (TODAY, TOMORROW)] == [-3, -3]
        assert not lacks_forecast
    assert reader_of(home, solar_forecast_entities=entity_ids[:1]).entity_ids == tuple(entity_ids)


async def test_a_solar_entity_that_is_away_or_old_is_noted(home):
    for entity_id in ("sensor.gone", emhass(home, TODAY - timedelta(9))):
        _, lacks_forecast = await net_load(home, solar_forecast_entities=[entity_id])
        assert lacks_forecast
