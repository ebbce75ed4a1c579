from unittest.mock import patch

import pytest
from homeassistant.helpers.entity import Entity


@pytest.fixture(autouse=True)
def every_entity_enabled():
    """Tests read entities that a new entry leaves disabled."""
    with patch.object(Entity, "entity_registry_enabled_default", True):
        yield
