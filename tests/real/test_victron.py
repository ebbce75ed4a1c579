"""Core's `victron_gx`, with its MQTT library, against a simulated GX device."""

from demo.devices import Victron

from .home import LOAD_W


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
