// One item beside the list: its quantity and projection, the plan's reasons, and its adjustments.
import { button, h, show } from "../report/dom.js";
import { itemName } from "../report/format.js";
import { itemView } from "../report/item.js";
import { adjustmentForm, adjustmentList } from "./adjustments.js";
import { field, input, keepingFocus, reporting } from "./fields.js";
import { planNotice } from "./plan-notice.js";
import { canProject, projectionView } from "./projection.js";
import { quantityField } from "./quantity.js";
import { post } from "./server.js";
import { allSaved, on, refresh, saveQuantity, state } from "./state.js";
import { periodOf } from "./times.js";
import { orderTotals } from "./totals.js";

/** `find` returns a page of the list that the panel steps through. */
export function itemPanel(find, onclose) {
  let row;
  let place;
  let requests = 0;
  const title = h("h2");
  const [problem, verdict, order, totals, sales, reasons, adjustments, newAdjustment] = Array.from({ length: 8 }, () =>
    h("div.stack"),
  );
  const notice = planNotice();
  const step = reporting(problem, move);
  const close = button("Close", () => element.close());
  const element = h(
    "dialog.panel",
    { "aria-label": "Item", onclick: (event) => event.target === element && element.close(), onclose, onkeydown },
    h(
      "header",
      title,
      h(
        "div.actions",
        button("Previous", () => step(-1)),
        button("Next", () => step(1)),
        close,
      ),
    ),
    h(
      "div.panel-body",
      problem,
      verdict,
      order,
      sales,
      h("section.stack", h("h3", "Adjust it"), adjustments, notice.element, newAdjustment),
      reasons,
    ),
  );

  function onkeydown({ key, target }) {
    const steps = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (steps && !target.matches("input, select, .scroll")) step(steps);
  }

  async function move(steps) {
    const [next] = place + steps < 0 ? [] : (await find({ offset: place + steps, limit: 1 })).items;
    if (next) await start(next, place + steps);
  }

  async function start({ key }, position) {
    // A quantity that was just typed is saved first.
    await allSaved();
    place = position;
    await load(key);
    show(
      newAdjustment,
      adjustmentForm(() => row, notice.planIfQuick),
    );
  }

  async function load(key) {
    const request = ++requests;
    const found = await post("item", { key });
    if (request !== requests) return;
    row = found.row;
    // A scheduler or another tab has planned since, so the list and the totals are out of date too.
    if (found.run !== state.run.id) await refresh();
    const { detail } = found;
    // The projection here takes the place of the report's, which knows nothing of the buyer's quantity.
    const parts = itemView(
      { ...detail, coming: detail.coming && { ...detail.coming, stock: null } },
      periodOf(state.run),
    ).filter(Boolean);
    const undo = reporting(problem, async (change) => {
      await change();
      notice.planIfQuick();
    });
    title.textContent = itemName(row);
    show(
      verdict,
      parts.filter((part) => part.tagName === "P"),
    );
    // The figures and the chart of sales come before the adjustments, which are made from them.
    const rest = parts.filter((part) => part.tagName !== "P");
    show(sales, rest.slice(0, 2));
    show(reasons, rest.slice(2));
    keepingFocus(order, () => show(order, row.arrives != null && orderView(row)));
    const own = state.adjustments.filter((each) => itemName(each) === itemName(row));
    keepingFocus(adjustments, () => show(adjustments, own.length > 0 && adjustmentList(own, undo)));
    notice.update();
    drawTotals();
  }

  function orderView(shown) {
    const projection = h("div.stack");
    const follow = (quantity) => show(projection, canProject(shown) && projectionView(shown, quantity));
    const onrefused = reporting(problem, (failure) => Promise.reject(failure));
    const saveNote = reporting(problem, ({ target }) => saveQuantity(shown, undefined, target.value.trim()));
    return h(
      "section.stack.yours",
      h(
        "div.entry",
        h("div.field", h("span", "Your order"), quantityField(shown, { follow, onrefused })),
        field(
          "note",
          "Note on the quantity",
          input(shown.note, () => {}, { maxlength: 2000, onchange: saveNote }),
        ),
      ),
      totals,
      projection,
    );
  }

  function drawTotals() {
    show(totals, orderTotals(row.supplier, "The whole order"));
  }

  on("totals", () => element.open && drawTotals());
  on(
    "state",
    () => element.open && load(row.key).catch((failure) => show(problem, h("p.notice.bad", failure.message))),
  );
  close.autofocus = true;

  return {
    element,
    async open(chosen, position) {
      show(problem);
      await start(chosen, position);
      element.showModal();
      element.scrollTop = 0;
    },
  };
}
