"""Translated phrases for placeholders. A flow cannot know the user's language, only the home's."""

import re

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN


async def async_words(hass: HomeAssistant, path: str = "common") -> dict[str, str]:
    """Return the texts under a path of the translations, by the rest of their keys."""
    category, prefix = path.partition(".")[0], f"component.{DOMAIN}.{path}."
    texts = await async_get_translations(hass, hass.config.language, category, [DOMAIN])
    return {key.removeprefix(prefix): text for key, text in texts.items() if key.startswith(prefix)}


def plain(name: str) -> str:
    """Return a name that Markdown shows as it is."""
    return re.sub(r"([^\w ]|_)", lambda found: f"&#{ord(found[0])};", name)
