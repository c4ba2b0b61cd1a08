// How earlier plans fared once later sales were in, and every run that is kept.
import { chart, COLOURS } from "../report/chart.js";
import { button, card, figures, h, show } from "../report/dom.js";
import { count, money, number, percent, total } from "../report/format.js";
import { reporting } from "./fields.js";
import { heading, itemCell, pager, table } from "./parts.js";
import { download, get } from "./server.js";
import { state } from "./state.js";
import { moment, when } from "./times.js";

export function resultsView() {
  let chosen;
  let shownRun;
  const [problem, plans, score, rows, runs] = Array.from({ length: 5 }, () => h("div.stack"));
  const pages = pager((page) => get(`runs/${chosen.run}/outcome`, page), drawItems);
  const detail = h("section.card", score, rows, pages.element);
  const element = h(
    "div.report",
    heading("How earlier plans fared", "Each plan beside the sales that came after it."),
    problem,
    plans,
    detail,
    runs,
  );

  const update = reporting(problem, async () => {
    if (shownRun === state.run.id) return;
    const all = await get("runs");
    shownRun = state.run.id;
    detail.hidden = !all.outcomes.length;
    show(
      plans,
      detail.hidden
        ? h("p.card.muted", "No plan has later sales yet. Add next week's exports, and this one is scored.")
        : plansCard(all.outcomes, choose),
    );
    show(
      runs,
      runsCard(
        all.runs,
        reporting(problem, (run) => download(`runs/${run.id}/items`, { format: "xlsx" })),
      ),
    );
    if (!detail.hidden) choose(all.outcomes[0]);
  });

  function choose(outcome) {
    chosen = outcome;
    const { periods, forecast, actual, promised, achieved, items_short } = outcome.score;
    const [format, unit] = amounts(outcome);
    show(
      score,
      h("h2", `The plan for ${when(outcome.day)}, over ${count(periods, outcome.period || "period")}`),
      figures([
        ["Forecast", format(forecast), unit],
        ["Actual", format(actual), unit],
        achieved != null && ["Promised fill rate", percent(promised)],
        achieved != null && ["Achieved", percent(achieved)],
        achieved != null && ["Items that ran short", number(items_short)],
      ]),
      h(
        "p.muted",
        achieved == null
          ? "Service is not scored, since the plan did not know the stock."
          : "Achieved service plays that day's stock, deliveries and orders against the later sales. Sales that were lost are unseen, unless in-stock flags mark them.",
      ),
    );
    pages.load(0);
  }

  function drawItems(items) {
    const row = (item) => [
      itemCell(item),
      number(item.forecast),
      number(item.actual),
      percent(item.promised),
      item.served == null || !item.demand
        ? percent(null)
        : h(item.demand - item.served >= 0.5 ? "span.badge.bad" : "span", percent(item.served / item.demand)),
    ];
    show(
      rows,
      table("Scored items", ["Item", "#Forecast, units", "#Actual", "#Promised", "#Achieved"], items.map(row)),
    );
  }

  return { element, update };
}

function amounts({ by_value }) {
  return by_value ? [total, "at cost"] : [number, "units"];
}

function plansCard(outcomes, choose) {
  const row = (outcome) => {
    const { forecast, actual, error, promised, achieved } = outcome.score;
    const [format] = amounts(outcome);
    const share = (part) => percent(actual > 0 ? part / actual : null);
    return [
      h(
        "th",
        { scope: "row" },
        button(when(outcome.day), () => choose(outcome), "link"),
      ),
      format(forecast),
      format(actual),
      share(forecast - actual),
      share(error),
      percent(promised),
      percent(achieved),
    ];
  };
  return card(
    "Plans that are scored",
    "Bias is the share by which the forecast was too high. Error adds up each item's miss, as a share of sales.",
    outcomes.length > 1 && h("div.halves", trends(outcomes.toReversed())),
    table(
      "Scored plans",
      ["Plan for", "#Forecast", "#Actual", "#Bias", "#Error", "#Promised", "#Achieved"],
      outcomes.map(row),
    ),
  );
}

function trends(outcomes) {
  const x = {
    label: "Plan",
    values: outcomes.map((_, index) => index),
    format: (index) => (outcomes[index] ? when(outcomes[index].day) : ""),
    periods: true,
  };
  const pair = (title, y, names) =>
    chart({
      title,
      x,
      y,
      height: 180,
      series: Object.entries(names).map(([name, label], index) => ({
        label,
        values: outcomes.map(({ score }) => score[name]),
        colour: index ? COLOURS.main : COLOURS.quiet,
        kind: index ? "line" : "dashed",
      })),
    });
  const [format, unit] = amounts(outcomes.at(-1));
  return [
    pair("Forecast against actual", { label: `Demand, ${unit}`, format }, { forecast: "Forecast", actual: "Actual" }),
    outcomes.some(({ score }) => score.achieved != null) &&
      pair(
        "Promised against achieved",
        {
          label: "Fill rate",
          format: percent,
          tick: (share) => (share > 1.000001 ? "" : percent(share)),
          fromZero: false,
        },
        { promised: "Promised", achieved: "Achieved" },
      ),
  ];
}

function runsCard(runs, save) {
  const row = (run) => [
    h("th", { scope: "row" }, `Run ${run.id}`),
    when(run.basis.day),
    moment(run.made),
    number(run.totals.items),
    number(run.totals.orders),
    money(run.totals.order_value || null),
    button("Download xlsx", () => save(run), "link"),
  ];
  return card(
    "Every run",
    null,
    table("Runs", ["Run", "For", "Made", "#Items", "#Lines", "#Value", "Plan"], runs.map(row)),
  );
}
