// An answer and its pictures. Each is chosen by the shape of the data, so a plugin's answer gets them too.
import { chart, COLOURS } from "../report/chart.js";
import { card, figures, h, plainTable, show } from "../report/dom.js";
import { number, percent, precise } from "../report/format.js";
import { field, select } from "./fields.js";
import { STARTERS } from "./starters.js";
import { formatOf, numbered, unitOf, words } from "./words.js";

const isNumber = (value) => typeof value === "number";

export function answerView(answer) {
  const costUnit = STARTERS[answer.model]?.costUnit;
  const figure = ([name, value]) => [words(name), formatOf(name)(value), unitOf(name, costUnit)];
  const numbers = (object) => Object.entries(object ?? {}).filter(([, value]) => isNumber(value));
  const cost = answer.expectedCost ?? answer.measures?.expectedCost?.mean;
  const headline = figures([...numbers(answer.policy), ...numbers({ expectedCost: cost })].map(figure));
  headline.classList.add("large");
  const measures = numbers(answer.measures).map(figure);
  return [
    card(
      ["Answer ", badge(answer)],
      null,
      headline,
      answer.warnings?.map((warning) => h("p.notice", warning)),
      isNumber(answer.gap?.share) && h("p", `It costs ${percent(answer.gap.share)} more than the optimum.`),
      measures.length > 0 && figures(measures),
      h(
        "details",
        h("summary", "As JSON"),
        h("pre", { tabindex: 0 }, JSON.stringify({ ...answer, path: undefined }, null, 2)),
      ),
    ),
    levelsView(answer),
  ];
}

function badge({ exact, path }) {
  if (path) return h("span.badge.info", "Simulated");
  return exact ? h("span.badge.good", "Exact") : h("span.badge.warn", "Approximate");
}

/** A policy's lists are by period, unless the answer is about stages. */
function levelsView({ policy = {}, measures = {} }) {
  const lists = Object.entries(policy).filter(
    ([, values]) => Array.isArray(values) && values.length && values.every(isNumber),
  );
  if (!lists.length || measures.stages || measures.retailers) return null;
  const colours = [COLOURS.main, COLOURS.warn, COLOURS.second];
  const periods = lists[0][1].map((_, index) => index + 1);
  const series = lists.map(([name, values], index) => ({
    label: words(name),
    values,
    colour: colours[index % 3],
    kind: index ? "mark" : "bars",
  }));
  return card(
    "Levels by period",
    null,
    chart({
      title: "Levels by period",
      x: { label: "Period", values: periods, periods: true },
      y: { label: "Units" },
      series,
    }),
    plainTable(
      ["Period", ...periods],
      lists.map(([name, values]) => [words(name), ...values.map(precise)]),
    ),
  );
}

export function curvesView({ curves }, problem, answer) {
  const hasTarget = problem.serviceLevel !== undefined || problem.fillRate !== undefined;
  const drawn = curves.filter(({ points }) => points.length > 2);
  if (!drawn.length) return null;
  const charts = drawn.map(({ name, points }) =>
    chart({
      title: `Cost against ${words(name).toLowerCase()}`,
      height: 210,
      x: { label: `${words(name)}, units`, values: points.map(([level]) => level) },
      y: { label: `Expected cost ${STARTERS[answer.model]?.costUnit ?? ""}`, format: precise, fromZero: false },
      series: [
        { label: "Cost", values: points.map(([, cost]) => cost), colour: COLOURS.quiet },
        {
          label: "Answer",
          values: points.map(([level, cost]) => (level === answer.policy[name] ? cost : null)),
          colour: COLOURS.main,
          kind: "mark",
        },
      ],
    }),
  );
  const subtitle = `Each curve moves one number and holds the rest.${hasTarget ? " A cheaper point may miss the service target." : ""}`;
  return card("Cost around the answer", subtitle, h("div.charts", charts));
}

export function simulationView({ path, periods, measures }) {
  const stages = [...new Set(path.map((step) => step.stage))].sort(new Intl.Collator("en", { numeric: true }).compare);
  const picture = h("div");
  const draw = (stage) => show(picture, pathChart(path.filter((step) => step.stage === stage)));
  if (stages.length) draw(stages.at(-1));
  const row = ([name, { mean, halfWidth, analytic }]) => {
    const format = formatOf(name);
    return [
      words(numbered(name).replace(".", ": ")),
      format(mean),
      `± ${format === percent ? percent(halfWidth) : number(halfWidth)}`,
      format(analytic),
    ];
  };
  return card(
    "Simulated stock",
    `The start of a run of ${number(periods)} periods.`,
    stages.length > 1 &&
      field(
        "stage",
        "Stage",
        select(
          stages.map((stage) => [stage, numbered(stage)]),
          stages.at(-1),
          draw,
        ),
      ),
    picture,
    h(
      "details",
      h("summary", "Simulated beside computed"),
      plainTable(["Measure", "Simulated", "95% interval", "Computed"], Object.entries(measures).map(row)),
    ),
  );
}

function pathChart(steps) {
  const everOnOrder = steps.some((step) => step.position !== step.netStock);
  return chart({
    title: "Simulated stock",
    x: { label: "Period", values: steps.map((step) => step.time - steps[0].time) },
    y: { label: "Units; below zero is a backlog" },
    series: [
      everOnOrder && {
        label: "With on order",
        values: steps.map((step) => step.position),
        colour: COLOURS.second,
        kind: "step",
      },
      { label: "Net stock", values: steps.map((step) => step.netStock), colour: COLOURS.main, kind: "step" },
    ].filter(Boolean),
  });
}
