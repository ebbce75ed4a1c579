// What the Python side sends. Null stands for unknown, never for zero.

export type Policy = "covering" | "adaptive" | "cheapest";
export type Reason =
  "open" | "battery_empty" | "battery_full" | "not_followed" | "large_load" | "not_steered";
export type Column = (number | null)[];

/** One value for each meter interval. Those from `closed` on are expected, not measured. */
export interface Day {
  start_s: number;
  interval_s: number;
  closed: number;
  load_kw: Column;
  import_kw: Column;
  export_kw: Column;
  charge_percent: Column;
  price: Column;
  bits: Column;
  reason: (Reason | null)[];
}

/** What one meter gives away: a share of the activity, and so many of the days away. */
export interface Seen {
  activity: number | null;
  days_found: number | null;
}

export interface Findings {
  days: number;
  needed_days: number;
  is_live: boolean;
  was_steered: boolean;
  /** The control allows the mask, and it is off. */
  could_mask?: boolean;
  source: "registers" | "powers" | "simulation";
  blindness: "too_short" | "too_steady" | "too_coarse" | "only_powers" | "failed" | null;
  days_away: number | null;
  meter: Seen;
  alone: Seen;
  bare: Seen;
  /** Of a replay on an ideal inverter, whose `meter` has a real one's lag added. */
  ideal_activity: number | null;
}

/** Daily means over `days`, or today's totals if that is null. */
export interface Headline {
  simulated: boolean;
  observer: Findings | null;
  /** Whether the leakage may be compared with anything yet. */
  settled: boolean;
  days: number | null;
  bits: number | null;
  bare_bits: number | null;
  extra_cost: number | null;
  budget_per_day: number;
  bound_bits_per_day: number | null;
}

export interface Choice {
  policy: Policy;
  budget_per_day: number;
}

export interface Point extends Choice {
  bits_per_day: number;
  extra_cost_per_day: number;
  within_budget: boolean;
}

export interface TradeOff {
  learning_days: number;
  averaged_days: number;
  settled: boolean;
  coarse_days: number;
  ideal_inverter: boolean;
  bare_bits_per_day: number | null;
  points: Point[];
  recommended: Point | null;
  estimated_price_days?: number;
  made?: string;
}

export interface TradeOffState {
  progress: number | null;
  problem:
    { key: "short_history"; days: number; needed: number } | { key: "no_prices" | "failed" } | null;
  result: TradeOff | null;
}
