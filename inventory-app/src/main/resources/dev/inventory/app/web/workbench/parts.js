// What the desk's views have in common.
import { button, h, show } from "../report/dom.js";
import { count, number } from "../report/format.js";
import { state } from "./state.js";

export const PAGE = 50;
const exact = new Intl.NumberFormat("en", { maximumFractionDigits: 3 });

export function heading(title, subtitle, ...actions) {
  return h(
    "header.masthead",
    h("div", h("h1", { tabindex: -1 }, title), h("p.subtitle", subtitle)),
    h("div.actions", actions),
  );
}

export function supplierName(name) {
  const transfer = [...state.suppliers, ...state.orders].some((each) => each.transfer && each.supplier === name);
  return transfer ? `Transfers from ${name}` : name || "No supplier";
}

/** Shows a quantity in full, as an order has it. */
export function units(quantity) {
  return quantity == null ? number(null) : exact.format(quantity);
}

export function itemCell({ key, description }, onclick) {
  const name = key.join(" · ");
  return h(
    "th",
    { scope: "row" },
    onclick ? button(name, onclick, "link") : name,
    description && h("small", description),
  );
}

/** Makes a table from rows of cells. A heading that starts with # is a number's. */
export function table(label, headings, rows) {
  const th = (text) => h(text.startsWith("#") ? "th.number" : "th", { scope: "col" }, text.replace(/^#/, ""));
  const cell = (content, column) =>
    content?.tagName === "TH" ? content : h(headings[column].startsWith("#") ? "td.number" : "td", content);
  const body = rows.map((cells) => h("tr", cells.map(cell)));
  return h(
    "div.scroll.ledger",
    { tabindex: 0, role: "region", "aria-label": label },
    h("table", h("thead", h("tr", headings.map(th))), h("tbody", body)),
  );
}

/**
 * Shows what the server has a page at a time. `fetchPage` takes { offset, limit } and returns { total, items }, which go
 * to `draw` with their offset. An answer that a later request has overtaken is dropped.
 */
export function pager(fetchPage, draw) {
  let offset = 0;
  let total = 0;
  let requests = 0;
  const range = h("span", { role: "status" });
  const [previous, next] = [button("Previous", () => turn(-1)), button("Next", () => turn(1))];
  const element = h("div.pager", range, previous, next);

  async function turn(pages) {
    await load(offset + pages * PAGE);
    element.parentElement.scrollIntoView();
    if (previous.disabled || next.disabled) (next.disabled ? previous : next).focus({ preventScroll: true });
  }

  async function load(first = offset) {
    const request = ++requests;
    element.parentElement.ariaBusy = true;
    try {
      const page = await fetchPage({ offset: first, limit: PAGE });
      if (request !== requests) return;
      if (first > 0 && !page.items.length) return await load(0);
      [offset, total] = [first, page.total];
      draw(page.items, offset, total);
      const all = count(total, "item");
      show(range, total > PAGE ? `${number(offset + 1)} to ${number(offset + page.items.length)} of ${all}` : all);
    } catch (failure) {
      show(range, h("span.error", failure.message));
    }
    if (request !== requests) return;
    element.parentElement.ariaBusy = null;
    previous.hidden = next.hidden = total <= PAGE;
    previous.disabled = offset === 0;
    next.disabled = offset + PAGE >= total;
  }

  previous.hidden = next.hidden = true;
  return { element, load };
}
