// The report on a backtest: cost and service beside each rule, for the catalogue and for each item.
import { card, h, plainTable } from "./dom.js";
import { count, money, number, percent, total } from "./format.js";
import { assumptions, itemPanel, masthead, notices } from "./parts.js";
import { itemTable } from "./table.js";

const HEADINGS = ["Rule", "Cost", "Fill rate", "Service level", "Average stock, units", "Orders"];

export function backtestView(report, actions) {
  const panel = itemPanel((item) => itemView(item, report.rules));
  const filters = [
    { label: "All", test: () => true },
    { label: "Another rule cost less", test: isBeaten },
    { label: "Not replayed", test: (item) => !item.outcomes.PLAN },
  ];
  return h(
    "div.report",
    masthead("Backtest", report, `the last ${count(report.periods, report.period)}, replayed`, actions),
    notices(report, "errors, then those that cost most"),
    report.errors > 0 && h("p.notice", `${count(report.errors, "item")} could not be replayed. Open one to see why.`),
    h(
      "div.tiles",
      report.rules.map((rule) => tile(rule, report)),
    ),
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

function comparison({ rules, promises }) {
  const promise = ({ measure, promised, achieved }) =>
    h("p", `${measure}: promised ${percent(promised)}, achieved `, h("strong", percent(achieved)), ".");
  return card(
    "Cost and service by rule",
    promises.length
      ? "A service target puts no cost on shortage, so read each cost beside its service."
      : "Cost is ordering, holding and shortage over the periods replayed.",
    plainTable(
      HEADINGS,
      rules.map((rule) => row(rule.label, rule)),
    ),
    promises.map(promise),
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
