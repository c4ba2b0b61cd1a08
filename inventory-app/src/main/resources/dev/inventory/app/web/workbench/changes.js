// What changed between an earlier run and the latest, and why.
import { card, figures, h, show } from "../report/dom.js";
import { count, money, number, percent, total } from "../report/format.js";
import { adjustmentList } from "./adjustments.js";
import { itemCauses, runCauses } from "./causes.js";
import { field, keepingFocus, reporting, select } from "./fields.js";
import { heading, itemCell, pager, table, units } from "./parts.js";
import { planNotice } from "./plan-notice.js";
import { get } from "./server.js";
import { state } from "./state.js";
import { moment, periodOf, when } from "./times.js";

const BRIEF_CAUSES = 2;

/** A line for the review, on what the latest run has that the one before it did not. */
export function changesInBrief(run) {
  const { previous } = state;
  if (!previous) return null;
  const [was, is] = [previous, run].map(({ totals }) =>
    state.report.totals.withCost ? money(totals.order_value) : count(totals.orders, "line"),
  );
  const orders =
    state.report.totals.withStock > 0 &&
    (was === is ? `The plan's orders are still ${is}. ` : `The plan's orders went from ${was} to ${is}. `);
  const causes = runCauses(previous, run).slice(0, BRIEF_CAUSES).join(" ");
  return h(
    "p.notice.info",
    h("strong", "Since the last run. "),
    orders,
    causes,
    " ",
    h("a", { href: "#changes" }, "See what changed, and why"),
  );
}

export function changesView() {
  let since;
  let shownRun;
  const [problem, choice, summary, rows, adjustments] = Array.from({ length: 5 }, () => h("div.stack"));
  const notice = planNotice();
  const pages = pager((page) => get(`runs/${state.run.id}/changes`, { since: since.id, ...page }), drawItems);
  const items = card("Items whose order or status changed", "The largest change first.", rows, pages.element);
  const element = h(
    "div.report",
    heading("What changed", "The latest plan beside an earlier one.", choice),
    notice.element,
    problem,
    summary,
    items,
    adjustments,
  );

  const update = reporting(problem, async () => {
    notice.update();
    drawAdjustments();
    if (shownRun === state.run.id) return;
    const { id } = state.run;
    const earlier = (await get("runs")).runs.filter((run) => run.id < id);
    const label = (run) => [String(run.id), `Run ${run.id}, for ${when(run.basis.day)}, made ${moment(run.made)}`];
    const choose = (value) => compare(earlier.find((run) => String(run.id) === value));
    shownRun = id;
    items.hidden = !earlier.length;
    show(
      choice,
      earlier.length > 0 &&
        field("since", "Compare with", select(earlier.map(label), String(state.previous.id), choose)),
    );
    if (earlier.length) compare(state.previous);
    else show(summary, h("p.card.muted", "This is the first plan. The next will be compared with it."));
  });

  function compare(earlier) {
    since = earlier;
    const { run, report } = state;
    const figure = (label, name, format) => [label, format(run.totals[name]), `was ${format(earlier.totals[name])}`];
    const causes = runCauses(earlier, run);
    show(
      summary,
      card(
        "The plan as a whole",
        null,
        figures([
          report.totals.withCost > 0 &&
            report.totals.withStock > 0 &&
            figure("To order, at cost", "order_value", total),
          report.totals.withStock > 0 && figure("Lines", "orders", number),
          figure("Warnings", "warnings", number),
          figure("Fill rate", "fill_rate", percent),
          figure("Average stock", "stock", report.frontier?.priced ? total : number),
        ]),
        h("h3", "Why"),
        causes.length
          ? h(
              "ul.notes",
              causes.map((cause) => h("li", cause)),
            )
          : h("p.muted", "Both were made from the same files, settings and adjustments."),
      ),
    );
    pages.load(0);
  }

  function drawItems(changes) {
    const [name, title] = state.report.totals.withStock ? ["suggested", "Order"] : ["order_up_to", "Level"];
    const row = ({ before, after }) => [
      itemCell(after ?? before),
      units(before?.[name]),
      h("strong", units(after?.[name])),
      h("p.why", itemCauses(before, after, periodOf(state.run))),
    ];
    show(
      rows,
      changes.length > 0 && table("Changed items", ["Item", `#${title} then`, "#Now", "Why"], changes.map(row)),
    );
  }

  function drawAdjustments() {
    const act = reporting(problem, async (change) => {
      await change();
      notice.planIfQuick();
    });
    const list =
      state.adjustments.length > 0 &&
      card(
        "Your adjustments",
        "Each holds for every later plan until it is undone.",
        adjustmentList(state.adjustments, act, true),
      );
    keepingFocus(adjustments, () => show(adjustments, list));
  }

  return { element, update };
}
