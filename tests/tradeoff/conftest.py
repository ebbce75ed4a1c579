from tests.integration.conftest import house  # noqa: F401
