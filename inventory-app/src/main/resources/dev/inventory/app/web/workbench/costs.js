// The costs and the service target. Shares are entered as percentages.
import { h, show } from "../report/dom.js";
import { LABELS } from "./controls.js";
import { checkbox, field, input, keepingFocus, select } from "./fields.js";

const CHOICES = {
  holding: { "holding-rate": "By unit cost", "holding-cost": "A flat amount" },
  goal: {
    "overall-fill-rate": "An overall fill rate",
    "stock-budget": "A stock budget",
    "fill-rate": "A fill rate for each item",
    "service-level": "A service level",
    "shortage-cost": "The lowest cost",
  },
};
const PERCENTAGES = ["holding-rate", "overall-fill-rate", "fill-rate", "min-fill-rate", "service-level"];
const MORE = [
  ...["review-period", "order-days", "min-order", "pack-size", "lead-time-sd"],
  ...["min-fill-rate", "max-cover", "order-budget", "weigh-by", "driver", "holidays"],
  ...["pack-rounding", "forecast", "distribution"],
];
const BACKTEST = ["periods", "cover"];

const ALL = [
  ...Object.values(CHOICES).flatMap(Object.keys),
  "lead-time",
  "fixed-cost",
  "lost-sales",
  ...MORE,
  ...BACKTEST,
];
const DEFAULTS = {
  "holding-rate": "25",
  "holding-cost": "1",
  "overall-fill-rate": "95",
  "fill-rate": "95",
  "service-level": "95",
};

/** `onchange` is called when a value is to be saved, and `oninput` as it is typed. `beside` goes under the goal. */
export function costsForm({ onchange, oninput, beside }) {
  const element = h("div.stack");
  let values = {};
  let period = "period";
  let columns = [];
  let unfolded = false;

  function draw() {
    const text = (name) => {
      const placeholder = columns.includes(name) ? "from your file" : null;
      const type = (value) => {
        values[name] = value;
        oninput();
      };
      return field(name, LABELS[name], input(values[name], type, { placeholder, onchange }), hints(period)[name]);
    };
    const choice = (name, label) =>
      field(
        name,
        label,
        select(Object.entries(CHOICES[name]), values[name], (value) => set(name, value)),
      );
    show(
      element,
      h("div.grid", choice("goal", "Aim for"), text(values.goal)),
      beside,
      h(
        "div.grid",
        choice("holding", "Charge for holding"),
        text(values.holding),
        text("lead-time"),
        text("fixed-cost"),
      ),
      checkbox(LABELS["lost-sales"], Boolean(values["lost-sales"]), (on) => set("lost-sales", on)),
      h(
        "details",
        { open: unfolded, ontoggle: (event) => (unfolded = event.target.open) },
        h("summary", "More settings"),
        h("div.grid", [...MORE, ...BACKTEST].map(text)),
      ),
    );
  }

  function set(name, value) {
    values[name] = value;
    if (name in CHOICES) values[value] ??= DEFAULTS[value];
    keepingFocus(element, draw);
    onchange();
  }

  function texts(name) {
    const choice = choiceOf(name);
    const value = choice && values[choice] !== name ? "" : String(values[name] || "").trim();
    return value ? [PERCENTAGES.includes(name) ? value.replace(/\s*%?$/, "%") : value] : [];
  }

  return {
    element,
    settings: () => Object.fromEntries(ALL.map((name) => [name, texts(name)])),
    /** Returns the overall fill rate as a share, or nothing under another goal. */
    overall: () => (values.goal === "overall-fill-rate" ? parseFloat(values[values.goal]) / 100 : undefined),
    /** An error about any of a set of alternatives belongs beside the one that is shown. */
    fieldFor: (name) => values[choiceOf(name)] ?? name,
    load(settings) {
      values = Object.fromEntries(
        ALL.filter((name) => settings[name]).map((name) => [name, shown(name, settings[name])]),
      );
      for (const [choice, options] of Object.entries(CHOICES))
        values[choice] = Object.keys(options).find((name) => settings[name]) ?? Object.keys(options)[0];
      keepingFocus(element, draw);
    },
    /** Takes the history's period, and fills in a goal and a holding cost where there is none. */
    suit(reading) {
      const before = JSON.stringify([period, columns, values]);
      period = reading.period ?? "period";
      columns = reading.attributes.map(({ attribute }) => attribute.replaceAll("_", "-"));
      // A rate needs unit costs to apply to.
      const priced = !columns.includes("holding-cost") && (columns.includes("unit-cost") || columns.includes("price"));
      if (values[values.holding] === undefined) values.holding = priced ? "holding-rate" : "holding-cost";
      Object.keys(CHOICES).forEach((choice) => (values[values[choice]] ??= DEFAULTS[values[choice]]));
      if (JSON.stringify([period, columns, values]) !== before) keepingFocus(element, draw);
    },
  };
}

function choiceOf(name) {
  return Object.keys(CHOICES).find((choice) => name in CHOICES[choice]);
}

/** A settings file or a flag may have given a share as a fraction. */
function shown(name, texts) {
  const text = texts.join(", ");
  if (name === "lost-sales") return text === "true";
  if (!PERCENTAGES.includes(name)) return text;
  return Number(text) <= 1 ? String(Number((100 * text).toPrecision(12))) : text.replace(/\s*%$/, "");
}

function hints(period) {
  return {
    "holding-rate": "% of unit cost a year, such as 25",
    "holding-cost": `per unit per ${period}`,
    "fill-rate": "% of units served from stock",
    "overall-fill-rate": "% of all demand, with the least stock",
    "stock-budget": "average stock, at cost",
    "order-budget": "at cost",
    "weigh-by": "value or units",
    "min-fill-rate": "% of its units",
    "max-cover": `${period}s, or such as 12w`,
    driver: "of the history, such as promo, price",
    holidays: "a country or region, such as DE-BY",
    "service-level": `% of ${period}s with no shortage`,
    "shortage-cost": `per unit short per ${period}`,
    "lead-time": `${period}s, or such as 10d or 2w`,
    "fixed-cost": "to place and receive it",
    "min-order": "units",
    "pack-size": "units",
    "lead-time-sd": `${period}s`,
    "review-period": `${period}s, or such as 1w`,
    "order-days": "such as Mon, Thu",
    "pack-rounding": "up, nearest or down",
    forecast: "auto, or a forecaster's name",
    distribution: "auto, or a family's name",
    periods: `${period}s to replay`,
    cover: `${period}s of stock to compare with`,
  };
}
