// How the files were read, with a control for each guess that may be wrong.
import { figures, h } from "../report/dom.js";
import { capital, number } from "../report/format.js";
import { messages } from "../report/parts.js";
import { LABELS } from "./controls.js";
import { checkbox, field, input, select } from "./fields.js";

const MOST_COLUMNS = 60;
const MAIN_ATTRIBUTES = ["lead_time", "unit_cost", "on_hand", "on_order"];
const OTHER_ATTRIBUTES = Object.keys(LABELS)
  .filter((name) => name.startsWith("column:"))
  .map((name) => name.slice("column:".length))
  .filter((name) => !MAIN_ATTRIBUTES.includes(name));

const unfolded = new Set();
const LISTS = ["key", "group-by"];
const SINGLES = [
  "date",
  "quantity",
  "period",
  "today",
  "decimal",
  "date-order",
  "blank",
  "newest-first",
  "header-line",
  "sheet",
  "items-sheet",
  "encoding",
];

/** Returns what the controls show for the saved settings. */
export function correctionsOf(settings) {
  const columns = (settings.column ?? []).map((pair) => pair.match(/^(.*?)=(.*)$/s));
  return Object.fromEntries([
    ...[...LISTS, ...SINGLES].map((name) => [name, settings[name]?.join(",")]),
    ...columns.map(([, attribute, column]) => [`column:${attribute}`, column]),
    ["where", settings.where?.join("; ")],
  ]);
}

/** Returns the settings that the controls stand for. */
export function settingsOf(corrections) {
  const columns = Object.entries(corrections).filter(([name, value]) => name.startsWith("column:") && value);
  const given = (texts) => texts.map((text) => text?.trim()).filter(Boolean);
  return {
    ...Object.fromEntries([...LISTS, ...SINGLES].map((name) => [name, given([corrections[name]])])),
    column: columns.map(([name, column]) => `${name.slice("column:".length)}=${column}`),
    where: given(corrections.where?.split(";") ?? []),
  };
}

/** Each control writes to `corrections`, by the name of the server's field, and then calls `reread`. */
export function readingView({ history, items, reading }, corrections, reread) {
  const columns = history?.columns.slice(0, MOST_COLUMNS) ?? [];
  const attributeColumns = [...new Set([...(items?.columns ?? []), ...columns])];
  const correct = (name, value) => {
    corrections[name] = value;
    reread();
  };
  const choice = (name, values, detected) => {
    const choices = [
      ["", detected ?? "Detect"],
      ...values.map((value) => (Array.isArray(value) ? value : [value, value])),
    ];
    // A saved choice may name a column that this week's file lacks.
    if (corrections[name] && !choices.some(([value]) => value === corrections[name]))
      choices.push([corrections[name], corrections[name]]);
    return field(
      name,
      LABELS[name],
      select(choices, corrections[name] ?? "", (value) => correct(name, value)),
    );
  };
  const found = (name, value) => (value && !corrections[name] ? `${value} (found)` : undefined);
  const column = (name) => choice(name, columns, found(name, reading?.[name]));
  const text = (name, hint) =>
    field(
      name,
      LABELS[name],
      input(corrections[name], (value) => (corrections[name] = value), { onchange: reread }),
      hint,
    );
  const sourceOf = (test) => reading?.attributes.find((each) => test(each.attribute));
  const attribute = (name) => {
    const source = sourceOf((found) => found === name || (name === "unit_cost" && found === "price"));
    const arrivals = name === "on_order" && sourceOf((found) => found.startsWith("on_order"));
    const detected = found(`column:${name}`, (source || arrivals || {}).column);
    return choice(`column:${name}`, attributeColumns, detected ?? (source ? "Detect" : "No column"));
  };

  return [
    reading && summary(reading),
    history && sample(history, reading),
    reading && messages(reading, "warning").map((warning) => h("p.notice", warning)),
    h(
      "div.grid",
      keyField(columns, corrections.key?.split(",") ?? reading?.key ?? [], (key) =>
        correct("key", key.join(",") || undefined),
      ),
      !reading?.wide && [column("date"), column("quantity")],
      choice("period", ["day", "week", "month"], found("period", reading?.period)),
      MAIN_ATTRIBUTES.map(attribute),
      text("where", "such as Status!=cancelled,draft; Store=North"),
      text("today", "such as 2026-03-02"),
    ),
    folded(LABELS.column, OTHER_ATTRIBUTES.map(attribute), text("group-by", "columns, coarse to fine, with commas")),
    folded(
      "File format",
      choice("decimal", ["point", "comma"]),
      choice(
        "date-order",
        ["dmy", "mdy", "ymd"].map((order) => [order, LABELS[`date-order=${order}`]]),
      ),
      choice("blank", ["zero", "missing"]),
      choice("newest-first", [["true", LABELS["newest-first="]]], "oldest first"),
      text("header-line"),
      text("sheet"),
      text("items-sheet"),
      text("encoding", "such as windows-1250"),
    ),
    reading &&
      h(
        "ul.notes.muted",
        messages(reading, "note").map((note) => h("li", note)),
      ),
  ];
}

function summary({ items, periods, period, first, last }) {
  return figures([
    ["Items", number(items)],
    [capital(`${period ?? "period"}s`), number(periods)],
    ["From", first],
    ["To", last],
  ]);
}

function sample({ columns, rows }, reading) {
  const used = [reading?.key, reading?.date, reading?.quantity, reading?.attributes.map((each) => each.column)].flat();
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
  return h("fieldset.field.wide", { "data-field": "key" }, h("legend", LABELS.key), h("div.checks", boxes));
}

function folded(title, ...fields) {
  const ontoggle = (event) => (event.target.open ? unfolded.add(title) : unfolded.delete(title));
  return h("details", { open: unfolded.has(title), ontoggle }, h("summary", title), h("div.grid", fields));
}
