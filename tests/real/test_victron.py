"""Core's `victron_gx`, with its MQTT library, against a simulated GX device."""

from datetime import UTC, datetime

from demo.devices import Victron

from .home import LOAD_W

NOT_DONE = ("releasing", "release_failed")


def is_restored(home):
    """Home Assistant cannot clear the override, so the stored setpoint in it counts as restored."""
    return home.device.settings == {**home.found, "override_w": home.found["stored_w"]}


async def until_restored(home, patience_s=180):
    async def probe():
        return is_restored(home)

    await home.until(probe, "the owner's setpoint", patience_s)


async def test_the_meter_holds_the_request_and_off_restores_the_setpoint(charging):
    home = await charging(Victron)
    await home.change_load(LOAD_W + 600)
    await home.until_request_is_held()

    await home.set_mode("off")
    await home.until_status("off")
    await until_restored(home, patience_s=10)
    assert home.errors_logged() == []


async def test_off_without_the_broker_is_not_done_until_it_returns(charging):
    home = await charging(Victron)
    await home.device.close_port()
    await home.set_mode("off")
    await home.until_status(*NOT_DONE)

    # The library tries again after 1, 3, 7, 15 and 31 s. Its entities stay available meanwhile.
    async def has_lasted():
        assert await home.state("status") in NOT_DONE
        return home.server.log.read_text().count("Connection to MQTT broker failed") >= 4

    await home.until(has_lasted, "four failed connections")
    assert not is_restored(home)

    await home.device.open_port()
    await until_restored(home, patience_s=50)
    await home.until_status("off")
    assert await home.notices() == []


async def test_a_clean_restart_hands_back_and_resumes_without_an_alarm(charging):
    home = await charging(Victron)
    start = datetime.now(UTC)
    await home.server.stop()
    assert await home.server.wait() == 0
    assert is_restored(home)
    await home.until_battery_rests()

    await home.server.start()
    await home.until_request_is_held()
    assert "release_failed" not in await home.statuses_since(start)
    assert await home.notices() == []
    assert home.errors_logged() == []
