"""The grid target of a battery that follows an emulated meter. It is never stored."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.signal_type import SignalTypeFormat

from ..const import DOMAIN

TARGET_CHANGED: SignalTypeFormat[()] = SignalTypeFormat(f"{DOMAIN}_grid_target_{{}}")
_TARGETS_W: HassKey[dict[str, int]] = HassKey(f"{DOMAIN}_grid_targets")


def published_w(hass: HomeAssistant, entry_id: str) -> int:
    """Return an entry's grid target. Import is positive, and 0 is self-consumption."""
    return hass.data.get(_TARGETS_W, {}).get(entry_id, 0)


async def async_publish(hass: HomeAssistant, entry_id: str, grid_kw: float) -> None:
    """Set an entry's grid target, and tell its sensor."""
    hass.data.setdefault(_TARGETS_W, {})[entry_id] = round(grid_kw * 1000)
    async_dispatcher_send(hass, TARGET_CHANGED.format(entry_id))
