// What the buyer knows of an item that the files do not say: the form for it, and the list to undo it from.
import { button, h, show } from "../report/dom.js";
import { itemName } from "../report/format.js";
import { clearErrors, field, form, input, keepingFocus, select, showError } from "./fields.js";
import { units } from "./parts.js";
import { adjust, setUndone, state } from "./state.js";
import { isDate, moment, when } from "./times.js";

const KINDS = {
  factor: { label: "Scale the forecast", amount: ["Factor", "1.5 is half as much again"] },
  forecast: { label: "Set the forecast", amount: ["Units", "in all of that time"] },
  promotion: { label: "Mark a promotion", amount: ["Factor", "or empty, to learn it from past promotions"] },
  one_off: { label: "Mark a one-off sale", amount: ["Units", "that will not recur"] },
  discontinue: { label: "Discontinue it" },
};

export function describe({ kind, start, end, amount }) {
  const span = start && (start === end ? `for ${when(start)}` : `from ${when(start)} to ${when(end)}`);
  return {
    factor: `Forecast × ${units(amount)} ${span}`,
    forecast: `Forecast of ${units(amount)} units ${span}`,
    promotion: `Promotion ${span}${amount == null ? "" : `, × ${units(amount)}`}`,
    one_off: `One-off sale of ${units(amount)} units ${span}`,
    discontinue: "Discontinued",
  }[kind];
}

/** `act` runs a change, and sees to what follows from it. With `named`, each line says which item it is about. */
export function adjustmentList(adjustments, act, named) {
  const line = (each) =>
    h(
      each.undone ? "li.undone" : "li",
      h(
        "div",
        h("strong", named && `${itemName(each)}: `, describe(each)),
        each.note && h("p", each.note),
        h("small", moment(each.made), each.undone && `, undone ${moment(each.undone)}`),
      ),
      h(
        "button.plain",
        {
          type: "button",
          "aria-label": `${each.undone ? "Restore" : "Undo"}: ${describe(each)}`,
          onclick: () => act(() => setUndone(each, !each.undone)),
        },
        each.undone ? "Restore" : "Undo",
      ),
    );
  return h("ul.adjustments", adjustments.toReversed().map(line));
}

/** `row` returns the item as it now stands. `onsaved` follows each adjustment that is saved. */
export function adjustmentForm(row, onsaved) {
  const { day } = state.run.basis;
  const values = { kind: "factor", start: day };
  const fields = h("div.grid");
  const footer = h("div.stack");
  const element = form("stack", submit, fields, h("div.actions", h("button.plain", "Save the adjustment")), footer);
  let sending = false;

  function draw() {
    const { kind } = values;
    const text = (name, label, hint, attributes) =>
      field(
        name,
        label,
        input(values[name], (value) => (values[name] = value), attributes),
        hint,
      );
    const time = (name, label) =>
      isDate(day) ? text(name, label, null, { type: "date" }) : text(name, label, `a period's number; now is ${day}`);
    const note = text("note", "Note", null, { maxlength: 2000 });
    note.classList.add("wide");
    show(
      fields,
      field(
        "kind",
        "Adjustment",
        select(
          Object.entries(KINDS).map(([name, { label }]) => [name, label]),
          kind,
          choose,
        ),
      ),
      kind === "one_off"
        ? time("start", "Sold on")
        : kind !== "discontinue" && [time("start", "From"), time("end", "Until")],
      KINDS[kind].amount && text("amount", ...KINDS[kind].amount, { inputmode: "decimal" }),
      note,
    );
  }

  function choose(kind) {
    values.kind = kind;
    keepingFocus(fields, draw);
  }

  async function submit() {
    if (sending) return;
    clearErrors(element);
    const text = (KINDS[values.kind].amount && values.amount?.trim()) || "";
    if (!Number.isFinite(Number(text)))
      return showError(element, "amount", `"${text}" is not a number. Write one such as 1.5.`, footer);
    sending = true;
    try {
      await adjust(row(), { ...values, amount: text ? Number(text) : null });
      values.amount = values.note = "";
      keepingFocus(fields, draw);
      onsaved();
    } catch (failure) {
      showError(element, failure.field || "-", failure.message, footer);
    } finally {
      sending = false;
    }
  }

  draw();
  return element;
}
