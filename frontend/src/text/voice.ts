import { de } from "./de";
import { en, type Texts } from "./en";
import { fr } from "./fr";
import { nl } from "./nl";

const LANGUAGES: Partial<Record<string, Texts>> = { de, en, fr, nl };

export interface Locale {
  language: string;
  /** Left out, these follow the language. */
  numberLocale?: string;
  grouping?: boolean;
  hour12?: boolean;
  /** Left out, it is the browser's. */
  timeZone?: string;
  /** Left out, money is a plain number. */
  currency?: string;
}

/** Words, numbers and times as the user wants them. */
export class Voice {
  private readonly texts: Texts;
  private readonly clock: Intl.DateTimeFormat;

  constructor(readonly locale: Locale) {
    this.texts = LANGUAGES[locale.language.split("-")[0] ?? ""] ?? en;
    const { timeZone } = locale;
    const parts = { hour: "numeric", minute: "numeric", hourCycle: "h23", timeZone } as const;
    this.clock = new Intl.DateTimeFormat("en", parts);
  }

  knows(key: string): key is keyof Texts {
    return key in this.texts;
  }

  say(key: keyof Texts, values: Record<string, string | number> = {}): string {
    return this.texts[key].replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
  }

  number(value: number, digits: number, options: Intl.NumberFormatOptions = {}): string {
    const { numberLocale, language, grouping } = this.locale;
    return new Intl.NumberFormat(numberLocale ?? language, {
      maximumFractionDigits: digits,
      useGrouping: grouping,
      ...options,
    }).format(Math.abs(value) < 0.5 / 10 ** digits ? 0 : value); // never "-0"
  }

  percent(share: number): string {
    return this.number(share, 2, { style: "percent", maximumFractionDigits: 0 });
  }

  money(value: number, digits = 2): string {
    const { currency } = this.locale;
    const style = currency ? ({ style: "currency", currency } as const) : {};
    const whole = Number.isInteger(value) && Math.abs(value) >= 10;
    return this.number(value, digits, { minimumFractionDigits: whole ? 0 : 2, ...style });
  }

  bits(value: number): string {
    return this.say("bits", { bits: this.number(value, value < 1 ? 2 : value < 20 ? 1 : 0) });
  }

  days(count: number): string {
    const unit = { style: "unit", unit: "day", unitDisplay: "long" } as const;
    const options = { ...unit, maximumFractionDigits: 1 };
    return new Intl.NumberFormat(this.locale.language, options).format(count);
  }

  time(time_s: number): string {
    return this.times({ minute: "2-digit" }).format(time_s * 1000);
  }

  /** For an axis: "6 PM" or "18:00". */
  hour(time_s: number): string {
    const hours = this.times({});
    return hours.resolvedOptions().hour12 ? hours.format(time_s * 1000) : this.time(time_s);
  }

  span(start_s: number, end_s: number): string {
    return `${this.time(start_s)}–${this.time(end_s)}`;
  }

  date(time_s: number, options: Intl.DateTimeFormatOptions): string {
    const { language, timeZone } = this.locale;
    return new Intl.DateTimeFormat(language, { timeZone, ...options }).format(time_s * 1000);
  }

  minuteOfDay(time_s: number): number {
    const [hour = "", minute = ""] = this.clock.format(time_s * 1000).split(":");
    return 60 * Number(hour) + Number(minute);
  }

  private times(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const { language, timeZone, hour12 } = this.locale;
    const hourCycle = hour12 === undefined ? undefined : hour12 ? "h12" : "h23";
    return new Intl.DateTimeFormat(language, { hour: "numeric", hourCycle, timeZone, ...options });
  }
}
