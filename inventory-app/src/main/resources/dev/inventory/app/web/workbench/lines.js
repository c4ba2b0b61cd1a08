// A run's items, a page at a time. The server searches, filters and sorts, so every item is in reach.
import { button, h, show } from "../report/dom.js";
import { money, number } from "../report/format.js";
import { keepingFocus, reporting } from "./fields.js";
import { itemCell, pager, supplierName, units } from "./parts.js";
import { canProject, sparkline } from "./projection.js";
import { quantityField } from "./quantity.js";
import { download, get } from "./server.js";
import { allSaved, state } from "./state.js";
import { periodOf, when } from "./times.js";

const FILTERS = {
  review: "To review",
  exceptions: "Exceptions",
  order: "To order",
  running_out: "Running out",
  excess: "Excess",
  changed: "Changed by you",
  all: "All",
};
const DOWNLOADS = { csv: "Download CSV", xlsx: "Download xlsx", html: "Save report" };
const TYPING_MILLISECONDS = 120;

/** `filter` has the supplier, which is null for all, and the filter's name. `open` takes a row and its place in the list. */
export function linesView(filter, { open, onfilter, onrefused }) {
  let sort = { sort: "priority" };
  let typing;
  const search = h("input", { type: "search", placeholder: "Search", "aria-label": "Search items", oninput });
  const [chips, head, body, problem] = [h("div.chips"), h("tr"), h("tbody"), h("div.stack")];
  const pages = pager((page) => find(page), drawRows);
  const widen = button(
    "Search every item",
    () => {
      onfilter({ supplier: null, show: "all" });
      search.focus();
    },
    "link",
  );
  const save = reporting(problem, async (format) => {
    await allSaved();
    await download(`runs/${state.run.id}/items`, { ...query(), format });
  });
  const downloads = Object.entries(DOWNLOADS).map(([format, label]) => button(label, () => save(format), "link"));
  const element = h(
    "div.stack.lines",
    h("div.toolbar", chips, search),
    h("div.scroll", h("table", { "aria-label": "Items" }, h("thead", head), body)),
    widen,
    pages.element,
    h("div.actions.downloads", h("span.muted", "These rows:"), downloads),
    problem,
  );

  function query() {
    return { ...filter, ...sort, search: search.value || null };
  }

  async function find(page) {
    await allSaved();
    return get(`runs/${state.run.id}/items`, { ...query(), ...page });
  }

  function oninput() {
    clearTimeout(typing);
    element.ariaBusy = true;
    typing = setTimeout(() => pages.load(0), TYPING_MILLISECONDS);
  }

  function drawChips() {
    const own = state.suppliers.filter(({ supplier }) => filter.supplier === null || supplier === filter.supplier);
    if (!chips.hasChildNodes())
      show(
        chips,
        Object.entries(FILTERS).map(([name, label]) =>
          button([label, " ", h("span")], () => onfilter({ show: name }), "chip"),
        ),
      );
    Object.keys(FILTERS).forEach((name, index) => {
      const size = own.reduce((sum, { counts }) => sum + counts[name], 0);
      const chip = chips.children[index];
      chip.lastChild.textContent = number(size);
      chip.ariaPressed = name === filter.show;
      chip.hidden = size === 0 && name !== filter.show;
    });
  }

  /** `name` is what the server sorts a column by. One that is `wide` needs a wide screen. */
  function columns() {
    const { withStock, withCost } = state.report.totals;
    const plain = (name, label, unit, format = number) => ({
      name,
      label,
      unit,
      cell: (row) => format(row[name]),
      wide: true,
    });
    return [
      filter.supplier === null &&
        state.suppliers.length > 1 && {
          ...plain("supplier", "Supplier", null, (name) => name || supplierName(name)),
          text: true,
        },
      withStock > 0 && plain("available", "Stock", "available"),
      withStock > 0 && plain("on_order", "On order", "units"),
      plain("mean_demand", "Demand", `a ${periodOf(state.run)}`),
      !withStock && plain("reorder_point", "Reorder at", "units"),
      withStock > 0
        ? plain("suggested", "Plan", "units", units)
        : { ...plain("order_up_to", "Order up to", "units"), wide: false },
      { name: "quantity", label: "Order", unit: "units" },
      withCost > 0 && { name: "value", label: "Value", unit: "at cost" },
      withStock > 0 && { label: "Stock ahead", wide: true, text: true },
    ].filter(Boolean);
  }

  function heading(column) {
    const { name, label, unit, text } = column;
    const chosen = sort.sort === name;
    // A third press goes back to the order of priority.
    const onclick = () => {
      sort =
        chosen && sort.descending === Boolean(text)
          ? { sort: "priority" }
          : { sort: name, descending: chosen ? !sort.descending : !text };
      pages.load(0);
    };
    const direction = chosen ? (sort.descending ? "descending" : "ascending") : null;
    return h(
      `th${classes(column)}`,
      { scope: "col", "aria-sort": direction },
      name ? button([label, unit && h("small", unit)], onclick, "sort") : h("span.sort", label),
    );
  }

  function drawRows(rows, offset) {
    const shown = columns();
    const item = { name: "item", label: state.run.basis.key_names.join(" · "), text: true };
    const empty = h(
      "tr",
      h("td.empty", { colspan: shown.length + 1 }, search.value ? "No item here matches." : "There is nothing here."),
    );
    keepingFocus(head, () => show(head, [item, ...shown].map(heading)));
    keepingFocus(body, () =>
      show(body, rows.length ? rows.map((row, index) => line(row, shown, offset + index)) : empty),
    );
    widen.hidden =
      !search.value || (filter.show === "all" && (filter.supplier === null || state.suppliers.length === 1));
  }

  function line(row, shown, place) {
    const [value, ahead] = [h("span"), h("span")];
    const follow = (quantity) => {
      show(value, money(row.unit_cost == null || !quantity ? null : quantity * row.unit_cost));
      show(ahead, canProject(row) && sparkline(row, quantity));
    };
    const own = { quantity: quantityField(row, { follow, onrefused, onreplaced: () => pages.load() }), value };
    const name = itemCell(row, () => open(row, place));
    name.append(flags(row));
    return h(
      "tr",
      { onkeydown: moveOn },
      name,
      shown.map((column) => h(`td${classes(column)}`, column.cell?.(row) ?? own[column.name] ?? ahead)),
    );
  }

  /** Enter and the arrows go through the quantities, as in a spreadsheet. */
  function moveOn(event) {
    const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || !event.target.matches("input") || event.target.ariaInvalid) return;
    const fields = [...body.querySelectorAll("input:enabled")];
    const next = fields[fields.indexOf(event.target) + step];
    if (!next) return;
    event.preventDefault();
    next.focus();
    next.select();
  }

  widen.hidden = true;
  return { element, find, drawChips, load: pages.load };
}

function classes({ text, wide }) {
  return `${text ? "" : ".number"}${wide ? ".roomy" : ""}`;
}

function flags(row) {
  const badges = [
    row.status === "error" && ["Not planned", "bad"],
    row.runs_out && [`Runs out ${when(row.runs_out).replace(/^\w{3} | \d{4}$/g, "")}`, "bad"],
    row.action === "expedite" && ["Expedite", "warn"],
    row.action === "postpone" && ["Postpone", "info"],
    row.excess > 0 && ["Excess", "info"],
    row.status === "warning" && row.action !== "expedite" && ["Warning", "warn"],
    row.adjusted && ["Adjusted", "info"],
    row.ordered > 0 && [`${units(row.ordered)} approved`, "good"],
  ].filter(Boolean);
  return h(
    "div.flags",
    badges.map(([label, tone]) => h(`span.badge.${tone}`, label)),
    row.warning && h("small", { title: row.warning }, row.warning),
    row.note && h("small", `Note: ${row.note}`),
  );
}
