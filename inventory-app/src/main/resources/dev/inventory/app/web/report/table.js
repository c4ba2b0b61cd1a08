// A table that sorts, searches and filters. It draws one page of rows, so its speed does not depend on their number.
import { button, h, show } from "./dom.js";
import { count, itemName, number } from "./format.js";

const PAGE = 50;
const everything = () => true;
const collator = new Intl.Collator("en", { numeric: true });

/**
 * columns: [{ label, unit, value(item), cell(value, item), text }], after the one for the item's name.
 * filters: [{ label, test(item) }], of which the first takes every item.
 * open(items, index) is called for the row that is chosen.
 */
export function itemTable({ items, keyNames, columns: others, filters, open }) {
  const name = { label: keyNames.join(" · "), value: itemName, text: true };
  const columns = [name, ...others];
  const wordsOf = (item) =>
    [item.key, item.description, item.supplier, item.note, item.codes ?? []].flat().join(" ").toLowerCase();
  const searchable = new Map(items.map((item) => [item, wordsOf(item)]));
  const state = { filter: filters[0], among: everything, sort: null, descending: false, page: 0 };
  let matches = items;

  const search = h("input", { type: "search", placeholder: "Search", "aria-label": "Search items", oninput: refresh });
  const chips = filters.map(chip);
  const headings = columns.map(heading);
  const body = h("tbody");
  const range = h("span", { role: "status" });
  const previous = button("Previous", () => turn(-1));
  const next = button("Next", () => turn(1));
  const element = h(
    "section.card.items",
    h("div.toolbar", h("div.chips", chips), search),
    h("div.scroll", h("table", h("thead", h("tr", headings)), body)),
    h("div.pager", range, previous, next),
  );

  function chip(filter) {
    const size = items.filter(filter.test).length;
    const choice = button([filter.label, h("span", number(size))], () => choose(filter), "chip");
    choice.hidden = size === 0;
    return choice;
  }

  function heading(column) {
    const label = [column.label, column.unit ? h("small", column.unit) : null];
    return h(
      column.text ? "th" : "th.number",
      { scope: "col" },
      button(label, () => sortBy(column), "sort"),
    );
  }

  function choose(filter, among = everything) {
    Object.assign(state, { filter, among });
    refresh();
  }

  function sortBy(column) {
    state.descending = state.sort === column ? !state.descending : !column.text;
    state.sort = column;
    refresh();
  }

  function turn(pages) {
    state.page += pages;
    draw();
    element.scrollIntoView();
  }

  function refresh() {
    const words = search.value.toLowerCase().split(/[\s·]+/);
    matches = items.filter(
      (item) => state.filter.test(item) && state.among(item) && words.every((word) => searchable.get(item).includes(word)),
    );
    if (state.sort) matches.sort(comparing(state.sort, state.descending));
    state.page = 0;
    chips.forEach((each, index) => each.setAttribute("aria-pressed", filters[index] === state.filter));
    const direction = state.descending ? "descending" : "ascending";
    headings.forEach((each, index) =>
      each.setAttribute("aria-sort", columns[index] === state.sort ? direction : "none"),
    );
    draw();
  }

  function draw() {
    const first = state.page * PAGE;
    const rows = matches.slice(first, first + PAGE).map((item, index) => row(item, first + index));
    show(body, rows.length ? rows : h("tr", h("td.empty", { colspan: columns.length }, "No item matches.")));
    const all = count(matches.length, "item");
    range.textContent =
      matches.length > PAGE ? `${number(first + 1)} to ${number(first + rows.length)} of ${all}` : all;
    previous.hidden = next.hidden = matches.length <= PAGE;
    previous.disabled = first === 0;
    next.disabled = first + PAGE >= matches.length;
  }

  function row(item, index) {
    const cell = (column) => h(column.text ? "td" : "td.number", (column.cell ?? number)(column.value(item), item));
    const link = h("button.link", { type: "button" }, itemName(item));
    return h("tr", { onclick: () => open(matches, index) }, h("th", { scope: "row" }, link), others.map(cell));
  }

  /** `among` narrows the filter until another is chosen. */
  function showOnly(filter, among) {
    search.value = "";
    choose(filter, among);
    element.scrollIntoView();
    chips[filters.indexOf(filter)].focus();
  }

  refresh();
  return { element, showOnly };
}

/** Items with no value come last in either direction. */
function comparing(column, descending) {
  return (one, other) => {
    const [a, b] = [column.value(one), column.value(other)];
    if (a == null || b == null) return (a == null) - (b == null);
    return (descending ? -1 : 1) * (column.text ? collator.compare(a, b) : a - b);
  };
}
