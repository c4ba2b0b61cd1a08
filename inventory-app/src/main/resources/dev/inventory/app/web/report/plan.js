// The report on a plan: what to do, then how far to trust it, then every item.
import { COLOURS, serviceChart } from "./chart.js";
import { button, card, h, plainTable } from "./dom.js";
import { count, itemName, money, number, percent, plural, runOutTime, total } from "./format.js";
import { itemView } from "./item.js";
import { assumptions, itemPanel, masthead, notices } from "./parts.js";
import { itemTable } from "./table.js";

const LISTED = 3;
const ALL = { label: "All", test: () => true };
const ORDER = { label: "Order now", test: (item) => item.orderNow > 0 };
const RUNNING_OUT = { label: "Running out", test: (item) => item.runsOut != null };
const EXCESS = { label: "Excess", test: (item) => item.excess > 0 };
const OPEN_ORDERS = { label: "Expedite or postpone", test: (item) => ["expedite", "postpone"].includes(item.action) };
const BUFFERED = { label: "With safety stock", test: (item) => item.safetyStock > 0 };
const DOUBTFUL = { label: "Warnings", test: (item) => item.status !== "ok" };

export function planView(report, actions) {
  const panel = itemPanel((item) => itemView(item, report.period));
  const filters = report.totals.withStock ? [ALL, ORDER, RUNNING_OUT, OPEN_ORDERS, EXCESS, DOUBTFUL] : [ALL, BUFFERED, DOUBTFUL];
  const table = itemTable({ ...report, columns: columns(report), filters, open: panel.open });
  return h(
    "div.report",
    masthead("Order plan", report, `planned by the ${report.period}`, actions),
    notices(report, "errors, then those running out, orders, excess and warnings, each by value"),
    bySupplier(report.totals.suppliers, table),
    h(
      "div.tiles",
      headlines(report).map((headline) => tile(headline, report.items, panel, table)),
    ),
    h("div.pair", tradeOff(report), assumptions(report)),
    table.element,
    panel.element,
  );
}

/** Today's orders, a row for each supplier, whose name shows its lines in the table. */
function bySupplier(suppliers, table) {
  if (!suppliers.some(({ name }) => name)) return null;
  const row = ({ name, lines, value, toCheck }) => [
    button(name || "No supplier", () => table.showOnly(ORDER, (item) => (item.transfer ?? item.supplier) === name), "link"),
    number(lines),
    money(value),
    toCheck ? h("span.badge.warn", number(toCheck)) : "0",
  ];
  const orders = card("Orders by supplier", null, plainTable(["Supplier", "Lines", "Value", "To check"], suppliers.map(row)));
  orders.classList.add("suppliers");
  return orders;
}

/** A transfer costs nothing to buy. */
function purchased(item) {
  return item.transfer ? 0 : item.orderNow;
}

function valueOf(units, item) {
  return item.unitCost == null || units == null ? null : units * item.unitCost;
}

function headlines({ totals, period }) {
  const priced = totals.withCost > 0;
  const amount = (group) => ({
    figure: priced ? total(group.value) : number(group.units),
    unit: priced ? "at cost" : plural(group.units, "unit"),
    detail: priced
      ? `${count(group.units, "unit")} of ${count(group.items, "item")}`
      : `of ${count(group.items, "item")}`,
  });
  const sized = (field) => ({
    rank: (item) => valueOf(item[field], item) ?? (priced ? 0 : item[field]),
    remark: (item) => count(item[field], "unit"),
  });
  const items = (size, detail) => ({ figure: number(size), unit: plural(size, "item"), detail });
  const warnings = {
    title: "Warnings",
    tone: "warn",
    filter: DOUBTFUL,
    rank: (item) => (item.status === "error" ? 1 : 0),
    remark: (item) => (item.status === "error" ? "not planned" : item.warning),
    ...items(
      totals.warnings + totals.errors,
      totals.errors ? `${number(totals.errors)} not planned` : "Every item is planned.",
    ),
  };
  if (!totals.withStock) {
    const detail = "Give each item's stock on hand to see today's orders, what is about to run out, and excess stock.";
    return [
      { title: "Order now", filter: ORDER, figure: "Not known", detail },
      { title: "Safety stock", tone: "info", filter: BUFFERED, ...sized("safetyStock"), ...amount(totals.safetyStock) },
      warnings,
    ];
  }
  return [
    { title: "Order now", tone: "good", filter: ORDER, ...sized("orderNow"), rank: (item) => (item.transfer ? 0 : sized("orderNow").rank(item)), ...amount(totals.orders) },
    {
      title: "About to run out",
      tone: "bad",
      filter: RUNNING_OUT,
      rank: (item) => -item.runsOut,
      remark: (item) => runOutTime(item, period),
      ...items(totals.runningOut, "before a new order can arrive"),
    },
    { title: "Excess stock", tone: "info", filter: EXCESS, ...sized("excess"), ...amount(totals.excess) },
    warnings,
  ];
}

function tile({ title, tone, figure, unit, detail, filter, rank, remark }, items, panel, table) {
  const members = items.filter(filter.test).sort((one, other) => rank(other) - rank(one));
  const line = (item, index) =>
    h(
      "li",
      button(itemName(item), () => panel.open(members, index), "link"),
      h("span", remark(item)),
    );
  return h(
    `section.card.tile.${members.length ? tone : "quiet"}`,
    h("h2", title),
    h("p.headline", figure, unit ? h("small", ` ${unit}`) : null),
    h("p.subtitle", detail),
    h("ul", members.slice(0, LISTED).map(line)),
    members.length > LISTED && button("Show all", () => table.showOnly(filter), "link.more"),
  );
}

function tradeOff({ frontier, totals, itemCount }) {
  const priced = frontier?.priced;
  const title = `Stock ${priced ? "value " : ""}against fill rate`;
  if (!frontier) return card(title, "No item is expected to have any demand.");
  const { fillRate, stock, onHand, points } = frontier;
  const format = priced ? total : number;
  const unit = priced ? "at cost" : "units";
  const unpriced = priced ? itemCount - totals.errors - totals.withCost : 0;
  const summary =
    `This plan serves ${percent(fillRate)} of ${frontier.byValue ? "demand by value" : "units"} from stock, and holds ` +
    `about ${format(stock)} ${unit} on average${onHand == null ? "" : `; today there is ${format(onHand)}`}. ` +
    "The curve is the least stock for each fill rate." +
    (unpriced ? ` No total on this page counts the ${count(unpriced, "item")} with no unit cost.` : "");
  return card(
    title,
    summary,
    serviceChart({
      title,
      measure: "Fill rate",
      y: { label: `Average stock, ${unit}`, format },
      lines: [
        { label: "Least stock", points, colour: COLOURS.quiet },
        onHand != null && {
          label: "On hand today",
          points: points.map(([share]) => [share, onHand]),
          colour: COLOURS.warn,
          kind: "dashed",
        },
        { label: "This plan", points: [[fillRate, stock]], colour: COLOURS.main, kind: "mark" },
      ].filter(Boolean),
    }),
  );
}

function columns({ totals, period, items }) {
  const strong = (units) => (units > 0 ? h("strong", number(units)) : h("span.muted", number(units)));
  const stocked = totals.withStock > 0;
  const field = (label, unit, name, cell) => ({ label, unit, value: (item) => item[name], cell });
  const words = (label, name) =>
    items.some((item) => item[name]) && { label, value: (item) => item[name] || null, cell: (text) => text, text: true };
  return [
    words("Description", "description"),
    words("Supplier", "supplier"),
    stocked && field("Order now", "units", "orderNow", strong),
    stocked &&
      totals.withCost > 0 && {
        label: "Order value",
        unit: "at cost",
        value: (item) => valueOf(purchased(item) || null, item),
        cell: money,
      },
    {
      label: "Status",
      value: (item) =>
        flags(item)
          .map(([label]) => label)
          .join() || null,
      cell: badges,
      text: true,
    },
    stocked && field("Stock", "with on order", "position"),
    field("Reorder at", "units", "reorderPoint"),
    field("Order up to", "units", "orderUpTo"),
    !stocked && field("Safety stock", "units", "safetyStock"),
    field("Demand", `units a ${period}`, "meanDemand"),
    { label: "Lead time", unit: `${period}s`, value: (item) => (item.status === "error" ? null : item.leadTime) },
    field("Fill rate", "expected", "fillRate", percent),
  ].filter(Boolean);
}

function flags(item) {
  return [
    item.status === "error" && ["Not planned", "bad"],
    RUNNING_OUT.test(item) && ["Running out", "bad"],
    item.action === "expedite" && ["Expedite", "warn"],
    item.action === "postpone" && ["Postpone", "info"],
    EXCESS.test(item) && ["Excess", "info"],
    item.status === "warning" && ["Warning", "warn"],
  ].filter(Boolean);
}

function badges(_, item) {
  return flags(item).map(([label, tone]) => h(`span.badge.${tone}`, label));
}
