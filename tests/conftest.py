from unittest.mock import patch

import pytest

from custom_components.meter_veil.entity import MeterVeilEntity


@pytest.fixture(autouse=True)
def every_entity_enabled():
    """Tests read entities that a new entry leaves disabled."""
    with patch.object(MeterVeilEntity, "entity_registry_enabled_default", True):
        yield
