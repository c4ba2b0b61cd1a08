// Where an item's stock is heading with a given order, worked out here so that it follows each keystroke.
import { chart, COLOURS } from "../report/chart.js";
import { h, svg } from "../report/dom.js";
import { capital, number } from "../report/format.js";
import { units } from "./parts.js";
import { state } from "./state.js";
import { comingNamer, isDate, periodOf } from "./times.js";

const [WIDTH, HEIGHT] = [84, 26];
/** As in the plan, a shortage of less than this is not running out. */
const SHORT = 0.5;
const LEAST_PERIODS = 3;

/**
 * Returns the stock at the end of each coming period, and the first period that is short, or -1. It has no later orders
 * in it, so it stops once the plan's own order is used up.
 */
function project(row, quantity) {
  const { arrival } = row.outlook;
  const usedUp = play(row, planned(row)).levels.findIndex((stock, period) => period >= arrival && stock <= 0);
  return play(row, quantity, usedUp < 0 ? undefined : Math.max(usedUp + 1, LEAST_PERIODS));
}

/** Returns the quantity that stands when the buyer gives none. */
export function planned({ ordered, suggested }) {
  return ordered > 0 ? 0 : (suggested ?? 0);
}

function play({ available, ordered, outlook }, quantity, periods) {
  const { demand, deliveries, arrival, lost_sales, ordered_units } = outlook;
  // A plan that was made after an approval already has that order among its deliveries.
  const coming = quantity + Math.max(0, ordered - ordered_units);
  let stock = available;
  let short = -1;
  const levels = demand.slice(0, periods).map((wanted, period) => {
    const opening = stock + (deliveries[period] ?? 0) + (period === arrival ? coming : 0);
    if (short < 0 && opening - wanted <= -SHORT) short = period;
    // What was owed is still owed, but lost sales add nothing to it.
    return (stock = Math.max(opening - wanted, lost_sales ? Math.min(0, opening) : -Infinity));
  });
  return { levels, short };
}

export function canProject(row) {
  return row.available != null && row.outlook.demand.length > 0;
}

export function sparkline(row, quantity) {
  const { levels, short } = project(row, quantity);
  const all = [row.available, ...levels];
  const [low, high] = [Math.min(0, ...all), Math.max(1, ...all)];
  const y = (stock) => 2 + ((HEIGHT - 4) * (high - stock)) / (high - low);
  const x = (period) => 3 + ((WIDTH - 6) * period) / levels.length;
  const label = summary(levels, short);
  return svg(
    "svg.spark",
    { width: WIDTH, height: HEIGHT, role: "img", "aria-label": label },
    svg("title", label),
    svg("line", { x1: 0, x2: WIDTH, y1: y(0), y2: y(0) }),
    svg("polyline", { points: all.map((stock, period) => [x(period), y(stock)]).join(" ") }),
    // By the last period the plan's own order is used up, which is no fault.
    short >= 0 && short < levels.length - 1 && svg("circle", { cx: x(short + 1), cy: y(all[short + 1]), r: 2.5 }),
  );
}

export function projectionView(row, quantity) {
  const { levels, short } = project(row, quantity);
  const period = periodOf(state.run);
  const name = comingNamer(state.run);
  const line = (ends) => [row.available, ...ends];

  return [
    h(
      "p.lasts",
      { role: "status" },
      `With ${units(quantity)} ${row.ordered > 0 ? "more " : ""}ordered: ${summary(levels, short).replace(/^./, (first) => first.toLowerCase())}`,
    ),
    chart({
      title: "Projected stock",
      height: 170,
      x: {
        label: capital(period),
        values: line(levels).map((_, ahead) => ahead),
        format: (ahead) => (ahead ? name(ahead - 1) : "Now"),
        periods: true,
      },
      y: { label: `Units at the end of each ${period}, if demand is as forecast and no later order is placed` },
      series: [
        { label: "With this order", values: line(levels), colour: COLOURS.main },
        quantity !== planned(row) && {
          label: "As planned",
          values: line(project(row, planned(row)).levels),
          colour: COLOURS.quiet,
          kind: "dashed",
        },
      ].filter(Boolean),
    }),
  ];
}

function summary(levels, short) {
  const period = periodOf(state.run);
  const name = comingNamer(state.run);
  const dated = isDate(state.run.basis.start);
  const during = (ahead) =>
    !dated
      ? `in ${name(ahead).toLowerCase()}`
      : `${{ day: "on", week: "in the week of", month: "in" }[period]} ${name(ahead)}`;
  const end = levels.at(-1);
  const left = `${end <= -SHORT ? `${number(-end)} are owed` : `${number(Math.max(0, end))} are left`} ${during(levels.length - 1)}.`;
  return short < 0 ? `Stock lasts, and ${left}` : `Stock runs out ${during(short)}, and ${left}`;
}
