"""Prices and forecasts, taken from what Home Assistant already has.

`OutlookReader` takes one flat, JSON-ready mapping and ignores keys that it does not know, so an
entry's options can be passed whole. A value of None or "" counts as left out.

    import_tariff             "0.25" or any text that `Tariff` reads, in money for each kWh
    import_weekend_tariff     one day's prices for Saturdays and Sundays
    import_price_entity       an entity of a price source; it takes the tariff's place
    import_price_scale        "auto" (default), or a `Scale` value
    import_exchange_rate      needed if the entity's currency is not the home's
    import_tax_factor         default 1; an entity's price becomes price * rate * factor + fee
    import_fee                default 0, in money for each kWh
    import_network_fee        a tariff that is added to the entity's price or to the tariff
    export_...                the same eight; with neither tariff nor entity, export earns nothing
    workday_sensor            a sensor of core's Workday, which tells the tariffs' holidays
    consumption_forecast      an entity with a list of times and powers or energies
    solar_forecast_entries    ids of config entries that give the Energy dashboard a forecast
    solar_forecast_entities   entities with a solar forecast; used if there are no such entries
    interval_minutes          the meter's, default 30; a current price holds until its end

A tariff that cannot be parsed raises the engine's `InputError` when the reader is made.
"""
