"""Core's `sofar`, with its Modbus libraries, against a simulated inverter."""

from demo.devices import Sofar

from .home import NOT_DONE

# The tests cannot wait a minute for each command, nor an hour for a small correction.
WEAR = {"daily_writes": 5000, "spacing_s": 5}
MODE = "select.hydxxktl_3p_charger_use_mode"


async def test_control_outlasts_a_closed_port_and_off_restores_every_register(charging):
    home = await charging(Sofar, **WEAR)
    await home.until_request_is_held()
    assert home.errors_logged() == []
    await home.device.close_port()

    # Writes are refused until a poll of the settings fails too. Unasked, that takes a minute.
    async def has_lasted():
        if not await home.statuses() & NOT_DONE:
            return False
        await home.client.act("homeassistant.update_entity", entity_id=MODE)
        return await home.client.state(MODE) == "unavailable"

    await home.until(has_lasted, "the dropout to be noticed")

    # Or the old command would go on charging with no help from Meter Veil.
    home.device.leave_passive_mode()
    await home.until_battery_rests()
    await home.device.open_port()
    await home.client.act("homeassistant.update_entity", entity_id=MODE)
    await home.until_charging()

    await home.set_mode("off")
    await home.until_status("off")
    assert home.device.settings == home.found
    assert 0 < int(await home.state("writes_today")) <= home.device.writes
    assert await home.notices() == []
