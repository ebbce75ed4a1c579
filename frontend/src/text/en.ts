export const en = {
  card_description: "Your day beside what the smart meter saw, and what privacy costs.",
  editor_entry_id: "Meter Veil entry",
  editor_entry_id_help: "Only needed if you have more than one.",
  editor_title: "Title",
  editor_view: "Opens on",
  editor_hide_headline: "Hide the headline",
  loading: "Loading…",
  not_set_up: "Meter Veil is not set up yet.",
  not_found: "The Meter Veil entry of this card no longer exists. Edit the card to choose another.",
  not_loaded:
    "Meter Veil is not running: it is starting, is disabled, or failed to start. Its settings page says which.",
  failed:
    "Meter Veil could not work out this card's data. The log has the cause; reloading the integration may help.",
  open_settings: "Open settings",
  per_phase:
    "Your meter counts each phase apart. Unless the inverter balances each phase, much of your use stays visible, and these figures can understate it.",
  fix_unavailable:
    "The sensor “{name}” has no value. Check its device and its integration; Meter Veil goes on once it is back.",
  fix_invalid:
    "The sensor “{name}” has a value or a unit that cannot be right. Correct it, or choose another with Reconfigure.",
  fix_stale:
    "The sensor “{name}” has stopped updating. Check its integration. If it reports seldom by design, allow a longer silence with Reconfigure.",
  fix_control_failed:
    "A command to the battery failed. Check its connection, and that nothing else controls it. Meter Veil keeps trying.",
  fix_release_failed:
    "The battery has not confirmed its hand-back, and may go on charging or discharging. Set it to normal operation in the inverter's own app, and check its connection.",
  fix_astray:
    "The battery's power differs from its command. Stop anything else that controls it, or lower its limits with Configure.",
  fix_not_following:
    "The battery kept ignoring its commands. Check that it allows remote control and that nothing else controls it. Meter Veil tries again within an hour.",
  fix_wrong_sign:
    "The sign of the control or of a power sensor is the wrong way round. Press “Check the battery” on the device's page, and correct the sign with Reconfigure.",
  fix_no_prices:
    "No price is known, so nothing can be planned. Check the integration that gives your prices, or enter a tariff with Configure.",
  fix_stand_in_prices:
    "The known prices end within six hours, so later ones are estimated. If that lasts, check the integration that gives them.",
  fix_forecast_missing:
    "A forecast that you chose gives no data, so the plan goes by your history. Check that forecast's integration.",
  fix_plan_failed:
    "Planning failed or took over a minute, and is tried again. If that lasts, look for the cause in the log and report it.",
  fix_error:
    "Meter Veil met an error of its own, and tries again in a minute. If that lasts, look for the cause in the log and report it.",
  fix_allowance_spent:
    "To spare its memory, the battery gets no more commands until midnight. If that happens daily and its maker permits more writes, allow them with Reconfigure.",
  fix_budget_out_of_reach:
    "Errors in the forecast alone cost more than your budget. Raise it; the trade-off shows by how much.",
  fix_overdrawn:
    "The last days cost more than your budget, so less is hidden until that is made up. Wait, or raise the budget.",
  fix_grid_outage:
    "The grid is reported to be down, so the battery is left to supply the house. Nothing needs doing: Meter Veil goes on when it is back.",
  fix_cause: "Cause: {error}",
  simulated: "Simulated",
  unknown: "unknown",

  tells_hardly: "A trained observer can hardly tell when you are active",
  tells_partly: "A trained observer can partly tell when you are active",
  tells_clearly: "A trained observer can clearly tell when you are active",
  would_hardly: "With Meter Veil, a trained observer could hardly tell when you are active",
  would_partly: "With Meter Veil, a trained observer could partly tell when you are active",
  would_clearly: "With Meter Veil, a trained observer could clearly tell when you are active",
  hardly: "Hardly",
  partly: "Partly",
  clearly: "Clearly",
  seen_activity: "Activity seen",
  seen_absence: "Days away found",
  days_found: "{found} of {away}",
  few_days_away: "Whether days away show is not known: there were fewer than two.",
  traces:
    "Each large appliance leaves a watt-hour or two in the readings before the battery answers.",
  try_mask: "“Mask small traces”, under Configure, covers those.",
  with_veil: "With Meter Veil",
  your_meter: "Your meter",
  left_alone: "Battery left to itself",
  no_battery: "No battery",
  partly_simulated: "Partly simulated",
  from_registers: "From {days} of your meter's own readings.",
  from_powers:
    "From {days} of your power sensors. They miss the meter's finest detail, so that is simulated.",
  from_simulation: "From {days} of your load, with an inverter that answers a moment late.",
  with_ideal: "An ideal inverter would show {share}.",
  too_early: "Too early to say what your meter gives away",
  cannot_say: "It is not known what an observer can tell",
  observing: "Working out what an observer can tell…",
  blind_too_short: "Whole days of readings: {done} of the {needed} that it takes.",
  at_midnight: "They are counted each midnight.",
  blind_too_steady:
    "The test needs times with and without a change of 1 kW in the load, and this home has too few of one kind.",
  blind_too_coarse:
    "The file is too coarse: it takes five values for each of the meter's intervals.",
  blind_only_powers:
    "Nothing showed in your power sensors, but they miss the meter's finest detail. Add the meter's own energy sensors with Reconfigure.",
  blind_failed: "The test failed, and is tried again at midnight. The log has the cause.",
  explain: "What these figures mean",
  explain_observer:
    "The observer is a program that learns from your own history, and is tested on days that it has not seen. “Active” means that the load moved by 1 kW or more. At 0% the readings tell it no more than the clock does; at 100% it is never in doubt. A better observer may find more.",
  explain_rows:
    "A day away is one with hardly any activity. The two comparisons are worked out from your load; left to itself, a battery only stores spare solar power.",
  explain_bits:
    "A bit is the answer to one yes-or-no question. Leakage is the most that anyone can learn from readings rounded to 25 Wh.",
  explain_bound:
    "In theory, an ideal battery of this size need leak no more than {bits} a day. That is no measurement, and it is loose when a day has many prices.",
  reads_high: "reads high in the first week",
  period_today: "today",
  period_mean: "Averaged over {days}.",
  no_readings: "No readings yet",
  no_readings_help: "Figures appear once the meter's first whole interval has closed.",
  measured: "Measured leakage",
  simulated_leakage: "Simulated leakage",
  bare: "{bits} with no battery",
  extra_cost: "Extra cost",
  of_budget: "budget {budget} a day",
  over_budget: "over the budget of {budget} a day",
  bits: "{bits} bits",
  a_day: "a day",

  today: "Today",
  earlier: "Earlier day",
  later: "Later day",
  load: "House",
  meter: "Meter",
  expected: "Expected",
  charge: "Battery",
  price: "Price per kWh",
  leak: "Leak",
  now: "now",
  day_chart: "The day's chart. Use the arrow keys to read each interval.",
  day_hint: "Point at the chart to read an interval.",
  no_reading: "No reading",
  no_leaks: "No interval is marked as a leak.",
  show_all: "Show all {count}",
  show_fewer: "Show fewer",
  open: "The meter was left to follow the house",
  battery_empty: "The battery was empty",
  battery_full: "The battery was full",
  not_followed: "The load was too large or too quick for the inverter",
  large_load: "A large load, such as a car, was left to the grid",
  not_steered: "The battery was not being steered",

  tradeoff: "Trade-off",
  covering: "Blocks",
  adaptive: "Adaptive",
  cheapest: "Cheapest",
  covering_help: "Blocks: the meter sees either nothing, or one steady power.",
  adaptive_help: "Adaptive: it sees much the same flat steps every day.",
  cheapest_help: "Cheapest only saves money.",
  axis_bits: "Leakage, bits a day",
  axis_cost: "Extra cost a day",
  your_budget: "Your budget",
  recommended: "Recommended",
  point: "{policy}, budget {budget} a day",
  point_result: "Leaks {bits} a day, for {cost} a day extra.",
  point_over: "It overspent its budget.",
  knee_help: "Beyond this, more money buys little.",
  none_recommended: "No replay kept to its budget, so none is recommended.",
  tradeoff_empty: "See what privacy would cost in your home",
  tradeoff_empty_help:
    "The trade-off replays up to 28 days of your own history at five budgets. It does not touch the battery.",
  ask_admin: "An administrator can work out the trade-off and change the budget.",
  run: "Work out trade-off",
  run_again: "Run again",
  running: "Replaying your history…",
  cancel: "Cancel",
  short_history: "Too little history: the load is known for {days}, and {needed} are needed.",
  no_prices:
    "No prices are known for these days. Check the source of your prices, or give a tariff.",
  preview_failed: "The trade-off failed. The log has the cause; try again.",
  basis: "Simulated: the mean of {days}, after {learning} of learning.",
  basis_ideal: "The inverter is ideal; a real one may leak more.",
  basis_own_control:
    "The simulated battery has your kind of control, with your delay and limit on writes. It sees no change of load within five minutes, so yours may leak more.",
  basis_late: "The inverter answers late, by assumed delays.",
  basis_bare: "With no battery: {bits} a day.",
  basis_unsettled: "The history is short, so the figures have not settled.",
  basis_coarse: "Only hourly means are known for {days}, so real leakage may be higher.",
  basis_prices: "Prices are estimated for {days}.",
  basis_made: "Worked out on {date}.",
  policy: "Policy",
  budget: "Daily budget",
  apply: "Apply",
  use_this: "Use this",
  in_use: "In use",

  report_setup: "{policy} policy · {capacity} kWh battery · {power} kW inverter",
  report_learning: "The first {days} are left out of the means: the model is still learning.",
  report_unsettled: "The means include the days in which the model is still learning.",
  report_coarse: "The file is coarser than the meter, so real leakage would be higher.",
  report_days: "Day by day",
  report_file: "About the file",
  go_to_day: "Choose a day",
};

export type Texts = typeof en;
