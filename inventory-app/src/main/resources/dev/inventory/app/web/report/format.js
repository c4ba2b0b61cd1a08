// Numbers and dates for a reader. A figure that is not known is a dash.

const NONE = "–";
const DAY = 86_400_000;
const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const rough = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const fine = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const cents = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });
const days = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", year: "numeric", timeZone: "UTC" });
const months = new Intl.DateTimeFormat("en-GB", { month: "short", year: "numeric", timeZone: "UTC" });

const known = (format) => (value) => (value == null ? NONE : format(value + 0).replace("-", "−"));

export const number = known((value) => (Math.abs(value) >= 100 ? whole : rough).format(value));
export const precise = known((value) => (Math.abs(value) >= 1000 ? whole : fine).format(value));
export const money = known((value) => cents.format(value));
export const total = known((value) => (Math.abs(value) >= 1000 ? whole : cents).format(value));
export const short = known((value) => compact.format(value));
export const percent = known((share) => `${(100 * share).toFixed(share > 0.999 && share < 1 ? 2 : 1)}%`);

export function count(value, noun) {
  return `${number(value)} ${plural(value, noun)}`;
}

export function plural(value, noun) {
  return value === 1 ? noun : `${noun}s`;
}

export function runOutTime({ runsOut, runsOutOn }, period) {
  if (runsOutOn) return `on ${days.format(new Date(runsOutOn))}`;
  return runsOut === 1 ? `next ${period}` : `in ${count(runsOut, period)}`;
}

export function itemName(item) {
  return item.key.join(" · ");
}

export function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Returns a function that names a period, counted from the first that is shown. */
export function periodNamer(period, { start, first }) {
  if (!start) return (index) => `${capital(period)} ${first + index + 1}`;
  const origin = new Date(start);
  if (period === "month") {
    return (index) => months.format(Date.UTC(origin.getUTCFullYear(), origin.getUTCMonth() + first + index));
  }
  return (index) => days.format(origin.getTime() + (first + index) * (period === "week" ? 7 : 1) * DAY);
}
