// An order's value beside its supplier's minimum and the budget.
import { h } from "../report/dom.js";
import { count, money } from "../report/format.js";
import { state, suppliers } from "./state.js";

const CENT = 0.005;

/** Shows one supplier's order, or with null every supplier's. */
export function orderTotals(name, label = "To order") {
  const all = suppliers();
  const own = all.filter(({ supplier }) => name === null || supplier === name);
  const sum = (list, field) => list.reduce((total, each) => total + each[field], 0);
  const [value, lines, unpriced] = ["value", "lines", "unpriced"].map((field) => sum(own, field));
  const purchases = own.some(({ transfer }) => !transfer);
  const priced = purchases && state.report.totals.withCost > 0;
  const minimum = name === null ? 0 : sum(own, "minimum");
  const budget = state.run.basis.order_budget;
  const spent = sum(all, "value") + sum(all, "ordered_value");
  const approved = sum(own, "ordered_lines");
  return h(
    "dl.figures.totals",
    priced
      ? figure(label, money(Math.max(0, value)), count(lines, "line") + (unpriced ? `, ${unpriced} with no cost` : ""))
      : figure(label, count(lines, "line")),
    approved > 0 &&
      (priced
        ? figure("Approved", money(sum(own, "ordered_value")), count(approved, "line"))
        : figure("Approved", count(approved, "line"))),
    minimum > 0 &&
      (lines === 0
        ? figure("Supplier's minimum", money(minimum))
        : limit(
            "Supplier's minimum",
            minimum,
            value,
            value < minimum - CENT ? [`${money(minimum - value)} short`, "warn"] : ["Met", "good"],
          )),
    purchases &&
      budget != null &&
      limit(
        "Budget, all suppliers",
        budget,
        spent,
        spent > budget + CENT
          ? [`${money(spent - budget)} over`, "bad"]
          : [`${money(Math.max(0, budget - spent))} left`, "good"],
      ),
  );
}

function figure(label, value, detail) {
  return h("div", h("dt", label), h("dd", value), detail && h("dd.detail", detail));
}

function limit(label, amount, reached, [verdict, tone]) {
  const bar = h("div.bar", h("div", { style: { width: `${Math.min(100, (100 * reached) / amount)}%` } }));
  return h(`div.${tone}`, h("dt", label), h("dd", money(amount)), h("dd.detail", bar, verdict));
}
