// One item of a plan: the order, the reason for it, its history and forecast, and where its stock is heading.
import { chart, COLOURS } from "./chart.js";
import { figures, h, plainTable } from "./dom.js";
import { capital, count, number, percent, periodNamer, plural, runOutTime } from "./format.js";

const MARKS = [COLOURS.warn, COLOURS.second, COLOURS.main];
const PERIODS_IN_PARTS = 8;

export function itemView(item, period) {
  if (item.status === "error") {
    return [h("p.notice.bad", `Not planned. ${item.note}`), item.past && demand(item, period)];
  }
  const [verdict, ...reasons] = item.reasons;
  return [
    (item.description || item.supplier) && h("p.subtitle", [item.description, item.supplier].filter(Boolean).join(" · ")),
    h("p.verdict", verdict),
    item.runsOut != null && h("p.notice.bad", runOutWarning(item, period)),
    item.status === "warning" && h("p.notice", item.warning),
    figures([
      item.onHand != null && ["On hand", number(item.onHand), "units"],
      ["Reorder at", number(item.reorderPoint), "units"],
      ["Order up to", number(item.orderUpTo), "units"],
      ["Safety stock", number(item.safetyStock), "units"],
      ["Lead time", number(item.leadTime), plural(item.leadTime, period)],
      ["Fill rate", percent(item.fillRate)],
    ]),
    demand(item, period),
    item.locations && locations(item),
    item.coming?.parts && parts(item, period),
    item.coming?.stock && stock(item, period),
    h(
      "section",
      h("h3", "Why"),
      h(
        "ul.notes",
        reasons.map((reason) => h("li", reason)),
      ),
    ),
  ];
}

function runOutWarning(item, period) {
  return `Expected to run out ${runOutTime(item, period)}, before a new order can arrive.`;
}

function demand({ past, coming }, period) {
  const { sales, stockouts } = past;
  const ahead = (values) => [...sales.map(() => null), ...values];
  const length = sales.length + (coming?.mean.length ?? 0);
  const all = (value) => Array.from({ length }, (_, index) => value(index));
  const outOfStock = all((index) => (stockouts.includes(index) ? (sales[index] ?? 0) : null));
  const title = coming ? "Sales and forecast" : "Sales";
  return h(
    "section",
    h("h3", title),
    chart({
      title,
      x: { label: capital(period), values: all((index) => index), format: periodNamer(period, past), periods: true },
      y: { label: `Units a ${period}${past.first ? `, over the last ${count(sales.length, period)}` : ""}` },
      series: [
        { label: "Sales", values: all((index) => sales[index] ?? null), colour: COLOURS.quiet, kind: "bars" },
        stockouts.length && { label: "Out of stock", values: outOfStock, colour: COLOURS.bad, kind: "dots" },
        ...(past.marks ?? []).map(({ name, periods }, place) => ({
          label: capital(name),
          values: all((index) => (periods.includes(index) ? (sales[index] ?? coming?.mean[index - sales.length]) : null)),
          colour: MARKS[place % MARKS.length],
          kind: "dots",
        })),
        coming && { label: "Forecast", values: ahead(coming.mean), colour: COLOURS.main },
        coming && { label: "High (90%)", values: ahead(coming.high), colour: COLOURS.main, kind: "edge" },
        coming && { label: "Low (10%)", values: ahead(coming.low), colour: COLOURS.main, kind: "edge" },
      ].filter(Boolean),
    }),
  );
}

function locations({ locations, locationCount }) {
  const fields = ["meanDemand", "onHand", "onOrder", "orderUpTo", "needed", "orderNow"];
  const row = (location) => [location.name, ...fields.map((field) => (location[field] == null ? "" : number(location[field])))];
  return h(
    "section",
    h("h3", "The locations that it supplies"),
    plainTable(["Location", "Demand", "On hand", "On order", "Level", "Needs", "Gets"], locations.map(row)),
    locationCount > locations.length && h("p.subtitle", `These are the ${locations.length} of ${locationCount} that lack most.`),
  );
}

function parts({ coming, past }, period) {
  const name = periodNamer(period, past);
  const row = (mean, ahead) => [
    name(past.sales.length + ahead),
    ...coming.parts.map(({ units }) => number(units[ahead])),
    number(mean),
  ];
  return h(
    "section",
    h("h3", "What the forecast is made of"),
    plainTable(
      [capital(period), ...coming.parts.map((part) => capital(part.name)), "Forecast"],
      coming.mean.slice(0, PERIODS_IN_PARTS).map(row),
    ),
  );
}

/** The projection has no later orders in it, so it stops once today's has arrived and the next is due. */
function periodsToProject({ coming, leadTime, reorderPoint }) {
  const due = coming.position.findIndex((position, ahead) => ahead >= leadTime && position <= reorderPoint);
  return due < 0 ? coming.position.length : Math.max(due + 1, 3);
}

function stock(item, period) {
  const length = periodsToProject(item);
  const onHand = [item.onHand, ...item.coming.stock.slice(0, length)];
  const position = [item.position + item.orderNow, ...item.coming.position.slice(0, length)];
  const name = periodNamer(period, item.past);
  const format = (ahead) => (ahead === 0 ? "Now" : name(item.past.sales.length + ahead - 1));
  return h(
    "section",
    h("h3", "Projected stock"),
    chart({
      title: "Projected stock against the reorder point",
      height: 200,
      x: { label: capital(period), values: onHand.map((_, ahead) => ahead), format, periods: true },
      y: { label: `Units at the end of each ${period}, if demand is as forecast and no later order is placed` },
      series: [
        { label: "With on order", values: position, colour: COLOURS.second },
        { label: "On hand", values: onHand, colour: COLOURS.main },
        { label: "Reorder point", values: onHand.map(() => item.reorderPoint), colour: COLOURS.warn, kind: "dashed" },
      ],
    }),
  );
}
