"""Names that the house shares with the code around it."""

DOMAIN = "demo_house"
CONF_HISTORY_DAYS = "history_days"
HISTORY_DAYS = 28
COMMANDS_FILE_NAME = "demo_house_commands.json"
SETPOINT_ENTITY_ID = "number.grid_setpoint"
MODE_ENTITY_ID = "select.battery_mode"
FORCED_POWER_ENTITY_ID = "number.battery_forced_power"
MODES = {0: "Self-consumption", 1: "Forced charge", -1: "Forced discharge"}  # by the power's sign
PRICE_ENTITY_ID = "sensor.electricity_price"
