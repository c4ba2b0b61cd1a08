// The approved orders: which still count as on order, their files, and the way to close or cancel one.
import { button, card, h, show } from "../report/dom.js";
import { count, money } from "../report/format.js";
import { LABELS } from "./controls.js";
import { field, form, input, reporting } from "./fields.js";
import { orderFiles } from "./order-files.js";
import { heading, itemCell, PAGE, supplierName, table, units } from "./parts.js";
import { planNotice } from "./plan-notice.js";
import { get } from "./server.js";
import { changeOrder, saveSettings, state } from "./state.js";
import { isBefore, moment, when } from "./times.js";

const DETAILS = {
  company: "Printed on each order",
  warehouse: "For an import, if the key has no location",
  location: "For an import, if the key has one",
};

export function isOverdue({ status, due }) {
  return status === "open" && isBefore(due, state.run.basis.day);
}

export function ordersView() {
  const unfolded = new Set();
  let shownOrders;
  let shownDetails;
  let most = PAGE;
  const [problem, list, details] = [h("div.stack"), h("div.stack"), h("div.grid.roomy-fields")];
  const notice = planNotice();
  const element = h(
    "div.report",
    heading("Orders", "An approved order counts as on order until your files show it, or you close it."),
    notice.element,
    problem,
    list,
    card("On your orders", null, details),
  );

  function update() {
    notice.update();
    const orders = JSON.stringify([state.run.id, state.orders]);
    if (orders !== shownOrders) drawOrders();
    shownOrders = orders;
    if (saved(state.setup) !== shownDetails) show(details, Object.keys(DETAILS).map(detail));
    shownDetails = saved(state.setup);
  }

  function saved({ settings }) {
    return JSON.stringify(Object.keys(DETAILS).map((name) => settings[name]));
  }

  function detail(name) {
    const onchange = reporting(problem, ({ target }) =>
      saveSettings({ [name]: [target.value.trim()].filter(Boolean) }, (setup) => (shownDetails = saved(setup))),
    );
    return field(
      name,
      LABELS[name],
      input(state.setup.settings[name]?.[0], () => {}, { onchange }),
      DETAILS[name],
    );
  }

  function drawOrders() {
    const orders = state.orders.toSorted((one, other) => (other.status === "open") - (one.status === "open"));
    const more = () => {
      most += PAGE;
      drawOrders();
    };
    show(
      list,
      orders.slice(0, most).map(orderCard),
      orders.length > most && h("div", button("Show older orders", more)),
      !orders.length && h("p.card.muted", "No order is approved yet. Approve one in the review."),
    );
  }

  function orderCard(order) {
    const { id, status, reference } = order;
    const change = reporting(problem, async (fields) => {
      await changeOrder(order, fields);
      list.querySelector(`[data-order="${id}"] h2`)?.focus();
      notice.planIfQuick();
    });
    const set = (label, next) => button(label, () => change({ status: next }));
    const facts = [
      count(order.line_count, "line"),
      order.value != null && money(order.value),
      `approved ${moment(order.approved)}`,
      `due ${when(order.due)}`,
    ];
    return h(
      "section.card",
      { "data-order": id, "aria-label": reference },
      h("h2", { tabindex: -1 }, `${reference} · ${supplierName(order.supplier)} `, badges(order)),
      h("p.subtitle", facts.filter(Boolean).join(" · ")),
      h(
        "div.toolbar",
        status !== "cancelled" && orderFiles(order),
        h(
          "div.actions",
          isOverdue(order) && order.open_lines > 1 && set("Only the lines that are due have come", "received"),
          status === "open" && set("Close: it has come", "closed"),
          ["closed", "shown"].includes(status) && set("Count as on order again", "open"),
          status === "open" && order.open_lines < order.line_count && set("Count every line as on order again", "open"),
        ),
      ),
      linesOf(order, change),
    );
  }

  function linesOf(order, change) {
    let { reference } = order;
    const lines = h("div.stack");
    const load = reporting(lines, async () => {
      const rows = (await get(`orders/${order.id}`)).lines.map((line) => [
        itemCell(line),
        units(line.quantity),
        money(line.unit_cost == null ? null : line.quantity * line.unit_cost),
        when(line.arrives),
        line.shown_as == null ? "" : line.shown_as || "Yes",
        line.note,
      ]);
      show(
        lines,
        table(
          `The lines of ${order.reference}`,
          ["Item", "#Units", "#Value", "Due", "In your files", "Your note"],
          rows,
        ),
      );
    });
    const ontoggle = ({ target }) => (target.open ? unfolded.add(order.id) && load() : unfolded.delete(order.id));
    const number = field(
      "reference",
      "Its number in your system",
      input(reference, (value) => (reference = value)),
    );
    const cancellable = order.status !== "cancelled";
    return h(
      "details",
      { open: unfolded.has(order.id), ontoggle },
      h("summary", cancellable ? "Lines, number and cancelling" : "Lines"),
      h(
        "div.stack",
        lines,
        cancellable &&
          form(
            "actions.renumber",
            () => change({ reference }),
            number,
            h("button.plain", "Save the number"),
            button("Cancel the order", () => change({ status: "cancelled" })),
          ),
      ),
    );
  }

  return { element, update };
}

function badges(order) {
  const { status, shown_as, open_lines, line_count } = order;
  const [label, tone] = {
    open: [open_lines < line_count ? `On order: ${open_lines} of ${line_count} lines` : "On order", "good"],
    shown: [`In your files${shown_as && shown_as !== order.reference ? ` as ${shown_as}` : ""}`, "info"],
    closed: ["Closed", "ended"],
    cancelled: ["Cancelled", "ended"],
  }[status];
  return [h(`span.badge.${tone}`, label), isOverdue(order) && h("span.badge.warn", "Overdue")];
}
