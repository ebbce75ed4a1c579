import type { TradeOffState, TradeOff } from "../data";
import type { Voice } from "../text/voice";

// A steady hour now and then is no sign of hourly means.
const LEAST_COARSE_DAYS = 1;

/** Says what a trade-off was averaged over, and where it may flatter. */
export function basis(result: TradeOff, voice: Voice): string {
  const { bare_bits_per_day: bare, coarse_days, estimated_price_days: guessed, made } = result;
  const [days, learning] = [voice.days(result.averaged_days), voice.days(result.learning_days)];
  const date = made && voice.date(Date.parse(made) / 1000, { dateStyle: "medium" });
  // Only a result from Home Assistant has a date, and only there is the control the owner's.
  const late = made ? "basis_own_control" : "basis_late";
  return [
    voice.say("basis", { days, learning }),
    bare !== null && voice.say("basis_bare", { bits: voice.bits(bare) }),
    !result.settled && voice.say("basis_unsettled"),
    voice.say(result.ideal_inverter ? "basis_ideal" : late),
    coarse_days >= LEAST_COARSE_DAYS &&
      voice.say("basis_coarse", { days: voice.days(coarse_days) }),
    guessed && voice.say("basis_prices", { days: voice.days(guessed) }),
    date && voice.say("basis_made", { date }),
  ]
    .filter(Boolean)
    .join(" ");
}

export function problemText(problem: NonNullable<TradeOffState["problem"]>, voice: Voice): string {
  if (problem.key !== "short_history") {
    return voice.say(problem.key === "failed" ? "preview_failed" : problem.key);
  }
  const [days, needed] = [voice.days(problem.days), voice.days(problem.needed)];
  return voice.say("short_history", { days, needed });
}
