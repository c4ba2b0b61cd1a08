// The report on a backtest: cost and service beside each rule, for the catalogue and for each item.
import { COLOURS, serviceChart } from "./chart.js";
import { card, h, plainTable } from "./dom.js";
import { count, money, number, percent, total } from "./format.js";
import { assumptions, itemPanel, masthead, notices } from "./parts.js";
import { itemTable } from "./table.js";

const HEADINGS = ["Rule", "Cost", "Fill rate", "Service level", "Average stock, units", "Orders"];

export function backtestView(report, actions) {
  const panel = itemPanel((item) => itemView(item, report.rules));
  const filters = [
    { label: "All", test: () => true },
    !report.curves.length && { label: "Another rule cost less", test: isBeaten },
    { label: "Not replayed", test: (item) => !item.outcomes.PLAN },
  ].filter(Boolean);
  return h(
    "div.report",
    masthead("Backtest", report, `the last ${count(report.periods, report.period)}, replayed`, actions),
    notices(report, "errors, then those that cost most"),
    report.errors > 0 && h("p.notice", `${count(report.errors, "item")} could not be replayed. Open one to see why.`),
    h(
      "div.tiles",
      report.curves.length
        ? report.curves.map((curve) => stockTile(curve, report))
        : report.rules.map((rule) => tile(rule, report)),
    ),
    report.curves.length > 0 && curves(report),
    h("div.pair", comparison(report), assumptions(report)),
    itemTable({ ...report, columns: columns(report.rules), filters, open: panel.open }).element,
    panel.element,
  );
}

function isBeaten({ outcomes }) {
  return Object.values(outcomes).some((outcome) => outcome.cost < outcomes.PLAN.cost);
}

function tile(rule, { rules }) {
  const [plan] = rules;
  const dearest = Math.max(...rules.map((each) => each.cost)) || 1;
  const fewer = rule.items < plan.items ? `, on the ${count(rule.items, "item")} with this rule` : "";
  // Cost alone would flatter a rule that serves less.
  const service = fewer || `, and serves ${percent(plan.fillRate)}`;
  const extra = rule.planCost / rule.cost - 1;
  const against =
    rule.cost > 0 && `The plan costs ${percent(Math.abs(extra))} ${extra > 0 ? "more" : "less"}${service}`;
  return h(
    `section.card.tile.${rule === plan ? "good" : "quiet"}`,
    h("h2", rule.label),
    h("p.headline", total(rule.cost), h("small", " cost")),
    h("div.bar", h("div", { style: { width: `${(100 * rule.cost) / dearest}%` } })),
    h("p", h("strong", percent(rule.fillRate)), " of units served from stock"),
    h("p.subtitle", rule === plan ? "Ordering as Inventory advises" : against),
  );
}

/** A target puts no cost on shortage, so rules are compared by the stock that they need for the same service. */
function stockTile({ rule, label, service, stock, planStock }, { curves, priced, measure, byValue }) {
  const own = rule === "PLAN";
  const needed = own ? planStock : stock;
  const most = Math.max(planStock, ...curves.map((curve) => curve.stock ?? 0)) || 1;
  const extra = planStock / needed - 1;
  const against = needed > 0 && `The plan holds ${percent(Math.abs(extra))} ${extra > 0 ? "more" : "less"}`;
  const weighed = byValue && measure === "Fill rate" ? " by value" : "";
  return h(
    `section.card.tile.${own ? "good" : "quiet"}`,
    h("h2", label),
    needed == null
      ? h("p.headline", "Out of reach")
      : h("p.headline", (priced ? total : number)(needed), h("small", priced ? " in stock, at cost" : " units in stock")),
    h("div.bar", h("div", { style: { width: `${(100 * (needed ?? most)) / most}%` } })),
    h("p", "for a ", measure.toLowerCase(), " of ", h("strong", percent(service)), weighed),
    h("p.subtitle", own ? "Ordering as Inventory advises" : against),
  );
}

function curves({ curves, measure, priced }) {
  const [plan] = curves;
  const colours = { PLAN: COLOURS.main, NORMAL: COLOURS.second, COVER: COLOURS.quiet, CURRENT: COLOURS.warn };
  const highest = 2 * Math.max(plan.planStock, ...curves.map((curve) => curve.stock ?? 0));
  const isNear = ([share, stock]) => 1 - share <= Math.max(0.1, 4 * (1 - plan.service)) && stock <= highest;
  const title = `Stock against ${measure.toLowerCase()}`;
  return card(
    title,
    "Each rule is replayed with more and less safety stock. Lower is better.",
    serviceChart({
      title,
      measure,
      height: 240,
      y: { label: `Average stock, ${priced ? "at cost" : "units"}`, format: priced ? total : number },
      lines: [
        ...curves.map(({ rule, label, points }) => ({ label, points: points.filter(isNear), colour: colours[rule] })),
        { label: "As planned", points: [[plan.service, plan.planStock]], colour: COLOURS.main, kind: "mark" },
      ],
    }),
  );
}

function comparison({ rules, promises, curves, bias, scaledPinballLoss }) {
  const promise = ({ measure, promised, achieved }) =>
    h("p", `${measure}: promised ${percent(promised)}, achieved `, h("strong", percent(achieved)), ".");
  return card(
    "Cost and service by rule",
    curves.length
      ? "Each rule at its usual setting. A service target puts no cost on shortage."
      : "Cost is ordering, holding and shortage over the periods replayed.",
    plainTable(
      HEADINGS,
      rules.map((rule) => row(rule.label, rule)),
    ),
    promises.map(promise),
    bias != null &&
      scaledPinballLoss != null &&
      h(
        "p",
        `Forecasts were ${percent(Math.abs(bias))} too ${bias > 0 ? "high" : "low"}, `,
        `with a scaled pinball loss of ${number(scaledPinballLoss)}.`,
      ),
  );
}

function row(label, { cost, fillRate, serviceLevel, averageStock, orders }) {
  return [label, total(cost), percent(fillRate), percent(serviceLevel), number(averageStock), number(orders)];
}

function columns(rules) {
  return [
    { label: "Demand", unit: "units", value: (item) => item.outcomes.PLAN?.demand },
    ...rules.flatMap(({ rule, label }) => [
      { label: "Cost", unit: label, value: (item) => item.outcomes[rule]?.cost, cell: money },
      { label: "Fill rate", unit: label, value: (item) => item.outcomes[rule]?.fillRate, cell: percent },
    ]),
  ];
}

function itemView({ outcomes, note }, rules) {
  if (!outcomes.PLAN) return h("p.notice.bad", `Not replayed. ${note}`);
  const rows = rules.filter(({ rule }) => outcomes[rule]).map(({ rule, label }) => row(label, outcomes[rule]));
  return [
    h("p.verdict", `Demand in the periods scored was ${count(outcomes.PLAN.demand, "unit")}.`),
    plainTable(HEADINGS, rows),
  ];
}
