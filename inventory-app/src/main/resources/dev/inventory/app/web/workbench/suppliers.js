// The suppliers to choose between, the largest order first. They are radio buttons, so the arrow keys go through them.
import { h, show } from "../report/dom.js";
import { count, money, number } from "../report/format.js";
import { supplierName } from "./parts.js";
import { state, suppliers } from "./state.js";

/** `choose` takes a supplier's name, or null for all of them. */
export function supplierList(choose) {
  const element = h("fieldset.card.supplier-list", { "aria-label": "Supplier" });
  let entries = new Map();

  function entry(name) {
    const radio = h("input", { type: "radio", name: "supplier", onchange: () => choose(name) });
    const [value, detail] = [h("span.number"), h("small")];
    return {
      radio,
      value,
      detail,
      label: h("label", radio, h("strong", name === null ? "All suppliers" : supplierName(name)), value, detail),
    };
  }

  function update(chosen) {
    const names = [null, ...state.suppliers.map(({ supplier }) => supplier)];
    if (JSON.stringify(names) !== JSON.stringify([...entries.keys()])) {
      entries = new Map(names.map((name) => [name, entry(name)]));
      show(
        element,
        [...entries.values()].map(({ label }) => label),
      );
    }
    entries.get(chosen).radio.checked = true;
    element.hidden = state.suppliers.length < 2;
  }

  function drawTotals() {
    const all = suppliers();
    const priced = state.report.totals.withCost > 0;
    const sum = (of) => all.reduce((total, each) => total + of(each), 0);
    const draw = (name, value, ...detail) => {
      const shown = entries.get(name);
      if (!shown) return;
      show(shown.value, priced && value > 0.005 && money(value));
      show(shown.detail, detail);
    };
    draw(
      null,
      sum((each) => each.value + each.ordered_value),
      `${count(
        sum((each) => each.lines),
        "line",
      )} to order`,
    );
    for (const { supplier, value, lines, minimum, ordered_value, ordered_lines, counts } of all) {
      draw(
        supplier,
        value + ordered_value,
        ordered_lines > 0 && h("span.badge.good", "Approved"),
        lines > 0 ? `${count(lines, "line")} ` : !ordered_lines && "No order ",
        lines > 0 && value < minimum - 0.005 && h("span.badge.warn", "Below minimum"),
        counts.exceptions > 0 && h("span.badge.warn", `${number(counts.exceptions)} to check`),
      );
    }
  }

  const hasLines = (name) => suppliers().some(({ supplier, lines }) => supplier === name && lines > 0);
  return { element, update, drawTotals, hasLines };
}
