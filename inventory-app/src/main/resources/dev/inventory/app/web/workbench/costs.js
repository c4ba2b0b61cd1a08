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
];
const PLAIN = ["lead-time", "fixed-cost", ...MORE];
const BACKTEST = ["periods", "cover"];

export function costsForm() {
  const values = { holding: "holding-cost", goal: "fill-rate", "fill-rate": "95", "overall-fill-rate": "95" };
  const element = h("div.stack");
  let period = "period";
  let columns = [];
  let holdingChosen = false;
  let unfolded = false;

  function draw() {
    const text = (name) => {
      const placeholder = columns.includes(name) ? "from your file" : null;
      return field(
        name,
        LABELS[name],
        input(values[name], (value) => (values[name] = value), { placeholder }),
        hints(period)[name],
      );
    };
    const choice = (name, label) =>
      field(
        name,
        label,
        select(Object.entries(CHOICES[name]), values[name], (value) => choose(name, value)),
      );
    show(
      element,
      h(
        "div.grid",
        choice("holding", "Charge for holding"),
        text(values.holding),
        choice("goal", "Aim for"),
        text(values.goal),
        text("lead-time"),
        text("fixed-cost"),
      ),
      checkbox(LABELS["lost-sales"], values["lost-sales"], (on) => (values["lost-sales"] = on)),
      h(
        "details",
        { open: unfolded, ontoggle: (event) => (unfolded = event.target.open) },
        h("summary", "More settings"),
        h("div.grid", [...MORE, ...BACKTEST].map(text)),
      ),
    );
  }

  function choose(name, value) {
    holdingChosen ||= name === "holding";
    values[name] = value;
    keepingFocus(element, draw);
  }

  function entry(name) {
    const value = String(values[name] || "").trim();
    return [name, value && PERCENTAGES.includes(name) ? value.replace(/\s*%?$/, "%") : value];
  }

  draw();
  return {
    element,
    entries: (kind) =>
      [values.holding, values.goal, "lost-sales", ...PLAIN, ...(kind === "backtest" ? BACKTEST : [])].map(entry),

    /** An error about any of a set of alternatives belongs beside the one that is shown. */
    fieldFor: (name) => values[Object.keys(CHOICES).find((choice) => name in CHOICES[choice])] ?? name,

    set(preset) {
      Object.assign(values, preset);
      draw();
    },

    /** Takes the history's period, and offers a holding rate only where there are unit costs to apply it to. */
    suit(reading) {
      period = reading.period ?? "period";
      columns = reading.attributes.map(({ attribute }) => attribute.replaceAll("_", "-"));
      const priced = !columns.includes("holding-cost") && (columns.includes("unit-cost") || columns.includes("price"));
      if (!holdingChosen) values.holding = priced ? "holding-rate" : "holding-cost";
      keepingFocus(element, draw);
    },
  };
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
    periods: `${period}s to replay`,
    cover: `${period}s of stock to compare with`,
  };
}
