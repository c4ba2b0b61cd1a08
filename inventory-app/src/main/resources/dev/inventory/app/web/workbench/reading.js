// How the files were read, with a control for each guess that may be wrong.
import { figures, h } from "../report/dom.js";
import { capital, number } from "../report/format.js";
import { checkbox, field, input, select } from "./fields.js";

const MOST_COLUMNS = 60;
const MAIN_FACTS = { lead_time: "Lead time", unit_cost: "Unit cost", on_hand: "Stock on hand", on_order: "On order" };
const OTHER_FACTS = {
  holding_cost: "Holding cost",
  shortage_cost: "Shortage cost",
  service_level: "Service level",
  fill_rate: "Fill rate",
  fixed_cost: "Cost per order",
  min_order: "Smallest order",
  pack_size: "Pack size",
  lead_time_sd: "Lead time deviation",
  current_min: "Current minimum",
  current_max: "Current maximum",
};

const unfolded = new Set();

/** Each control writes to `corrections`, by the name of the server's field, and then calls `reread`. */
export function readingView({ history, items, reading }, corrections, reread) {
  const columns = history?.columns.slice(0, MOST_COLUMNS) ?? [];
  const factColumns = [...new Set([...(items?.columns ?? []), ...columns])];
  const correct = (name, value) => {
    corrections[name] = value;
    reread();
  };
  const choice = (name, label, values, detected) => {
    const choices = [
      ["", detected ?? "Detect"],
      ...values.map((value) => (Array.isArray(value) ? value : [value, value])),
    ];
    return field(
      name,
      label,
      select(choices, corrections[name] ?? "", (value) => correct(name, value)),
    );
  };
  const found = (name, value) => (value && !corrections[name] ? `${value} (found)` : undefined);
  const column = (name, label) => choice(name, label, columns, found(name, reading?.[name]));
  const text = (name, label, hint) =>
    field(
      name,
      label,
      input(corrections[name], (value) => (corrections[name] = value), { onchange: reread }),
      hint,
    );
  const fact = ([name, label]) => {
    const source = reading?.facts.find((each) => each.fact === name || (name === "unit_cost" && each.fact === "price"));
    const arrivals = name === "on_order" && reading?.facts.find((each) => each.fact.startsWith("on_order"));
    const detected = found(`column:${name}`, (source || arrivals || {}).column);
    return choice(`column:${name}`, label, factColumns, detected ?? (source ? "Detect" : "No column"));
  };

  return [
    reading && summary(reading),
    history && sample(history, reading),
    reading?.warnings.map((warning) => h("p.notice", warning)),
    h(
      "div.grid",
      keyField(columns, corrections.key?.split(",") ?? reading?.key ?? [], (key) =>
        correct("key", key.join(",") || undefined),
      ),
      !reading?.wide && [column("date", "Date"), column("quantity", "Quantity")],
      choice("period", "Plan by the", ["day", "week", "month"], found("period", reading?.period?.toLowerCase())),
      Object.entries(MAIN_FACTS).map(fact),
    ),
    folded(
      "More columns",
      Object.entries(OTHER_FACTS).map(fact),
      text("group-by", "Group by", "columns, coarse to fine, with commas"),
    ),
    folded(
      "File format",
      choice("decimal", "Decimal mark", ["point", "comma"]),
      choice("date-order", "Date order", [
        ["dmy", "day, month, year"],
        ["mdy", "month, day, year"],
        ["ymd", "year, month, day"],
      ]),
      choice("blank", "A blank quantity is", ["zero", "missing"]),
      choice("newest-first", "Undated periods run", [["true", "newest first"]], "oldest first"),
      text("header-line", "Header line"),
      text("sheet", "History's sheet"),
      text("items-sheet", "Items' sheet"),
      text("encoding", "Encoding", "such as windows-1250"),
    ),
    reading &&
      h(
        "ul.notes.muted",
        reading.assumptions.map((note) => h("li", note)),
      ),
  ];
}

function summary({ items, periods, period, first, last }) {
  return figures([
    ["Items", number(items)],
    [capital(`${period?.toLowerCase() ?? "period"}s`), number(periods)],
    ["From", first],
    ["To", last],
  ]);
}

function sample({ columns, rows }, reading) {
  const used = [reading?.key, reading?.date, reading?.quantity, reading?.facts.map((fact) => fact.column)].flat();
  const headings = columns.slice(0, rows[0].length).map((name) => h(used.includes(name) ? "th.used" : "th", name));
  const body = rows.map((row) =>
    h(
      "tr",
      row.map((cell) => h("td", cell)),
    ),
  );
  return h(
    "div.scroll.sample",
    { tabindex: 0, "aria-label": "The first rows" },
    h("table", h("thead", h("tr", headings)), h("tbody", body)),
  );
}

/** A key may have several columns, and they come early in a file. */
function keyField(columns, key, onchange) {
  const toggle = (name, on) => onchange(columns.filter((each) => (each === name ? on : key.includes(each))));
  const offered = columns.filter(
    (name, index) => name && (key.includes(name) || (index < 12 && !/^\d|\d\d$/.test(name))),
  );
  const boxes = offered.map((name) => checkbox(name, key.includes(name), (on) => toggle(name, on)));
  return h(
    "fieldset.field.wide",
    { "data-field": "key" },
    h("legend", "An item is identified by"),
    h("div.checks", boxes),
  );
}

function folded(title, ...fields) {
  const ontoggle = (event) => (event.target.open ? unfolded.add(title) : unfolded.delete(title));
  return h("details", { open: unfolded.has(title), ontoggle }, h("summary", title), h("div.grid", fields));
}
