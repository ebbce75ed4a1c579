"""Core's `victron_gx`, with its MQTT library, against a simulated GX device."""

from datetime import UTC, datetime

from demo.devices import Victron

from .home import LOAD_W, NOT_DONE


def is_restored(home):
    """Home Assistant cannot clear the override, so the stored setpoint in it counts as restored."""
    return home.device.settings == {**home.found, "override_w": home.found["stored_w"]}


async def test_the_setpoint_returns_at_a_restart_at_off_and_after_a_deletion(charging):
    """The steps share one home, because starting Home Assistant takes most of the time."""
    home = await charging(Victron)
    await home.change_load(LOAD_W + 600)
    await home.until_request_is_held()
    await restart_without_an_alarm(home)
    await switch_off_without_the_broker(home)
    await home.set_mode("active")
    await home.until_charging()
    await delete_without_the_broker(home)


async def restart_without_an_alarm(home):
    start = datetime.now(UTC)
    await home.server.stop()
    assert await home.server.wait() == 0
    assert is_restored(home)
    await home.until_battery_rests()

    await home.server.start()
    await home.until_charging()
    assert "release_failed" not in await home.statuses_since(start)
    assert await home.notices() == []
    assert home.errors_logged() == []


async def switch_off_without_the_broker(home):
    await home.device.close_port()
    await home.set_mode("off")
    await home.until_status(*NOT_DONE)

    # The library tries again after 1, 3, 7, 15 and 31 s. Its entities stay available meanwhile.
    async def has_lasted():
        assert await home.state("status") in NOT_DONE
        return home.server.log.read_text().count("Connection to MQTT broker failed") >= 3

    await home.until(has_lasted, "three failed connections")
    assert not is_restored(home)

    await home.device.open_port()
    await home.until_status("off")
    assert is_restored(home)
    assert await home.notices() == []
    await home.until_battery_rests()


async def delete_without_the_broker(home):
    await home.device.close_port()
    await home.delete_entry()
    await home.until_notices("release_abandoned")

    await home.server.stop()
    await home.device.open_port()
    await home.server.start()
    assert await home.notices() == ["release_abandoned"]
    assert not is_restored(home)  # Home Assistant loads no integration that has no entry

    await home.add_entry({})
    await home.until_notices()
    assert is_restored(home)
