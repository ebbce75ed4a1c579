"""Prices and forecasts, taken from what Home Assistant already has.

`OutlookReader` takes one flat, JSON-ready mapping and ignores keys that it does not know, so an
entry's options can be passed whole. A value of None or "" counts as left out.

    import_tariff             "0.25" or "00:00=0.07,07:00=0.15", in money for each kWh
    import_weekend_tariff     the same for Saturdays and Sundays; default: as on weekdays
    import_price_entity       an entity of a price source; it takes the tariff's place
    import_price_scale        "auto" (default), or a `Scale` value
    import_tax_factor         default 1; an entity's price becomes price * factor + fee
    import_fee                default 0, in money for each kWh
    export_...                the same six; with neither tariff nor entity, export earns nothing
    consumption_forecast      an entity with a list of times and powers or energies
    solar_forecast_entries    ids of config entries that give the Energy dashboard a forecast
    solar_forecast_entities   entities with a solar forecast; used if there are no such entries
    interval_minutes          the meter's, default 30; a current price holds until its end

A tariff that cannot be parsed raises the engine's `InputError` when the reader is made.
"""
