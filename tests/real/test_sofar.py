"""Core's `sofar`, with its Modbus libraries, against a simulated inverter."""

from demo.devices import Sofar

from .home import LOAD_W

# The tests cannot wait a minute for each command, nor an hour for a small correction.
WEAR = {"daily_writes": 5000, "spacing_s": 5}


async def test_the_meter_holds_the_request_and_off_restores_every_register(charging):
    home = await charging(Sofar, **WEAR)
    await home.change_load(LOAD_W + 600)
    await home.until_request_is_held()

    await home.set_mode("off")
    await home.until_status("off")
    assert home.device.settings == home.found
    assert home.errors_logged() == []
