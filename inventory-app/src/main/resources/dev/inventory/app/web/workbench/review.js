// The week's work: each supplier's order, with its exceptions first, to correct and approve.
import { button, h, show } from "../report/dom.js";
import { count, money, number, percent } from "../report/format.js";
import { assumptions, messages } from "../report/parts.js";
import { changesInBrief } from "./changes.js";
import { form, input, keepingFocus, reporting } from "./fields.js";
import { filePicker } from "./files.js";
import { itemPanel } from "./item-panel.js";
import { linesView } from "./lines.js";
import { orderFiles } from "./order-files.js";
import { isOverdue } from "./orders.js";
import { heading, supplierName } from "./parts.js";
import { planNotice } from "./plan-notice.js";
import { addFiles, approve, newsSoFar, on, saveSettings, state } from "./state.js";
import { supplierList } from "./suppliers.js";
import { isDate, periodOf, when } from "./times.js";
import { orderTotals } from "./totals.js";

export function reviewView() {
  const filter = {};
  let shownRun;
  let round;
  const [top, notices, problem, totals, approved, notes] = Array.from({ length: 6 }, () => h("div.stack"));
  const title = h("h2");
  const notice = planNotice();
  const onrefused = reporting(problem, (failure) => Promise.reject(failure));
  const suppliers = supplierList((supplier) => setFilter({ supplier }));
  const lines = linesView(filter, {
    open: reporting(problem, (row, place) => panel.open(row, place)),
    onfilter: setFilter,
    onrefused,
  });
  const panel = itemPanel(lines.find, () => lines.load());
  const approval = button("Approve the order", approveOnce, "primary");
  let approving = false;
  let newsAtPress;
  // The press leaves a field, whose save may fail before the click.
  approval.addEventListener("pointerdown", () => (newsAtPress = newsSoFar()));
  const element = h(
    "div.report",
    top,
    notice.element,
    notices,
    h(
      "div.desk",
      suppliers.element,
      h(
        "section.card.order",
        h("div.order-bar", h("header", title, approval), totals, problem),
        approved,
        lines.element,
      ),
    ),
    notes,
    panel.element,
  );

  function update() {
    const { run } = state;
    if (run.id !== shownRun) drawRun(run);
    if (filter.supplier !== null && !state.suppliers.some(({ supplier }) => supplier === filter.supplier))
      filter.supplier = state.suppliers[0]?.supplier ?? null;
    if (state.suppliers.length === 1) filter.supplier = state.suppliers[0].supplier;
    notice.update();
    show(notices, warnings(), changesInBrief(run));
    suppliers.update(filter.supplier);
    drawOrder();
    lines.load();
  }

  function drawRun(run) {
    shownRun = run.id;
    // What the user chose lasts through a reload, and until the next day's orders.
    Object.assign(
      filter,
      { supplier: round === run.round ? filter.supplier : undefined, show: "review" },
      chosenFilter(),
    );
    round = run.round;
    const { items, fill_rate } = run.totals;
    const about = [
      count(items, "item"),
      `planned by the ${periodOf(run)}`,
      fill_rate != null && `to serve ${percent(fill_rate)} of demand from stock`,
    ];
    keepingFocus(top, () =>
      show(
        top,
        heading(
          `Orders for ${when(run.basis.day)}`,
          about.filter(Boolean).join(" · "),
          dayField(run),
          filePicker("plain", take, "Add new exports"),
        ),
      ),
    );
    show(notes, h("details", h("summary", "What was read and assumed"), assumptions(state.report).querySelector("ul")));
    if (!state.suppliers.some(({ counts }) => counts[filter.show] > 0))
      filter.show = state.suppliers.some(({ counts }) => counts.review) ? "review" : "all";
  }

  function dayField({ basis }) {
    let { day } = basis;
    const change = () => beforePlanning(() => saveSettings({ today: day ? [day] : [] }));
    const date = input(day, (value) => (day = value), { type: "date", "aria-label": "Day of the order" });
    return isDate(day) && form("actions", change, date, h("button.plain", "Change the day"));
  }

  function take(files) {
    return beforePlanning(async () => {
      const unused = () => state.setup.files.filter(({ kind }) => !kind).map(({ digest }) => digest);
      const before = unused();
      await addFiles(files);
      if (unused().every((digest) => before.includes(digest))) return;
      location.hash = "#setup";
      throw new Error("A file is not used, since it is not clear what it is. Say so in the set-up.");
    });
  }

  async function beforePlanning(change) {
    try {
      await change();
      await notice.plan();
    } catch (failure) {
      notice.refuse(failure.message);
    }
  }

  function warnings() {
    const overdue = state.orders.filter(isOverdue).length;
    return [
      messages(state.report, "warning").map((warning) => h("p.notice", warning)),
      !state.report.totals.withStock &&
        h(
          "p.notice",
          "The files have no stock on hand, so the plan has levels and no orders. Add a file with each item's stock.",
        ),
      overdue > 0 &&
        h(
          "p.notice",
          `${count(overdue, "approved order")} should have come by now, and still ${overdue > 1 ? "count" : "counts"} as on order. `,
          h("a", { href: "#orders" }, "Close any that your stock includes"),
          ".",
        ),
    ];
  }

  function setFilter(change) {
    Object.assign(filter, change);
    sessionStorage.setItem(
      `filter-${state.run.round}`,
      JSON.stringify({ ...chosenFilter(), supplier: filter.supplier, ...change }),
    );
    show(problem);
    suppliers.update(filter.supplier);
    drawOrder();
    lines.load(0);
  }

  function drawOrder() {
    const own = ({ round, supplier, status }) =>
      round === state.run.round && supplier === filter.supplier && status !== "cancelled";
    const line = (order) =>
      h(
        "div.notice.good.stack",
        h(
          "p",
          h("strong", order.reference),
          ` is approved: ${count(order.line_count, "line")}${order.value == null ? "" : `, ${money(order.value)}`}.`,
        ),
        orderFiles(order),
      );
    const alone = state.suppliers.length === 1 && !filter.supplier;
    title.textContent = alone
      ? "All items"
      : filter.supplier === null
        ? `All ${number(state.suppliers.length)} suppliers`
        : supplierName(filter.supplier);
    show(approved, state.orders.filter(own).map(line));
    drawTotals();
  }

  function drawTotals() {
    show(totals, orderTotals(filter.supplier));
    suppliers.drawTotals();
    lines.drawChips();
    approval.hidden = filter.supplier === null;
    approval.disabled = state.stale || !suppliers.hasLines(filter.supplier);
  }

  async function approveOnce({ detail }) {
    if (approving) return;
    approving = true;
    await reporting(problem, approveShown)(detail > 0 ? (newsAtPress ?? newsSoFar()) : newsSoFar());
    approving = false;
  }

  async function approveShown(seen) {
    const wrong = lines.element.querySelector("[aria-invalid]");
    if (wrong) {
      wrong.focus();
      throw new Error(`"${wrong.value}" is not a quantity, so nothing was ordered. Give units, such as 24.`);
    }
    await approve(filter.supplier, seen);
    approved.querySelector("button")?.focus();
  }

  on("totals", () => shownRun && drawTotals());
  return { element, update, take };
}

function chosenFilter() {
  return JSON.parse(sessionStorage.getItem(`filter-${state.run.round}`));
}
