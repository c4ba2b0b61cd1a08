// A workspace's times for a reader. A time is a date, or the number of a period where the history has no dates.
import { periodNamer } from "../report/format.js";

const days = new Intl.DateTimeFormat("en-GB", {
  weekday: "short",
  day: "numeric",
  month: "short",
  year: "numeric",
  timeZone: "UTC",
});
const instants = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

export function isDate(time) {
  return /^\d{4}-\d\d-\d\d$/.test(time);
}

export function when(time) {
  return isDate(time) ? days.format(new Date(time)).replace(",", "") : `period ${time}`;
}

export function isBefore(one, other) {
  return isDate(one) && isDate(other) ? one < other : Number(one) < Number(other);
}

/** Shows an instant in the reader's own zone. */
export function moment(instant) {
  return instants.format(new Date(instant));
}

export function periodOf({ basis }) {
  return basis.period || "period";
}

/** Returns a function that names a run's coming periods, from zero. */
export function comingNamer(run) {
  const { start } = run.basis;
  return periodNamer(periodOf(run), isDate(start) ? { start, first: 0 } : { first: start - 1 });
}
