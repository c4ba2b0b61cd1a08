// The stock that an overall fill rate needs, which follows the rate as it is typed.
import { COLOURS, serviceChart } from "../report/chart.js";
import { h, show } from "../report/dom.js";
import { number, percent, total } from "../report/format.js";
import { jobRunner } from "./jobs.js";

/** `chosen` returns the share that is typed, or nothing under another goal. */
export function frontierView(chosen) {
  const progress = h("div.stack");
  const sentence = h("p.needs", { role: "status" });
  const picture = h("div.stack");
  const element = h("div.stack", progress, sentence, picture);
  const jobs = jobRunner();
  let frontier;
  let foundFor;

  /** Finds the curve, unless that is done for the same `inputs`. */
  async function find(inputs) {
    const goal = chosen();
    draw();
    if (goal === undefined || inputs === foundFor) return;
    foundFor = inputs;
    try {
      const outcome = await jobs.run("frontier", progress);
      outcome?.job.discard();
      if (foundFor !== inputs) return;
      frontier = outcome && { ...outcome.result, goal };
      if (!outcome) foundFor = null;
    } catch (failure) {
      [frontier, foundFor] = [null, null];
      show(progress, h("p.muted", failure.message));
    }
    draw();
  }

  function draw() {
    const share = chosen();
    const estimate = frontier && stockAt(frontier.points, share);
    // The curve is calibrated at the saved goal, where the plan's own stock is known.
    const stock = estimate != null && share === frontier.goal ? frontier.stock : estimate;
    element.hidden = share === undefined;
    if (stock == null) {
      show(sentence, frontier && share > 0 && share < 1 && `${percent(share)} is out of reach with these limits.`);
      show(picture);
      return;
    }
    const [format, unit] = frontier.priced ? [total, "at cost"] : [number, "units"];
    const near = frontier.points.filter(
      ([rate]) => rate >= Math.min(0.85, share - 0.05) && rate <= Math.max(0.997, share),
    );
    show(
      sentence,
      `Serving ${percent(share)} needs about `,
      h("strong", format(stock)),
      ` ${unit} in stock, on average.`,
    );
    show(
      picture,
      serviceChart({
        title: "Stock against fill rate",
        measure: "Fill rate",
        height: 160,
        y: { label: `Average stock, ${unit}`, format },
        lines: [
          { label: "Least stock", points: near, colour: COLOURS.quiet },
          { label: "Your goal", points: [[share, stock]], colour: COLOURS.main, kind: "mark" },
        ],
      }),
    );
  }

  function forget() {
    jobs.cancel();
    [frontier, foundFor] = [null, null];
    draw();
  }

  return { element, find, draw, forget, cancel: jobs.cancel };
}

/** Interpolates between the curve's points. Below the first, the floors on stock already serve more. */
function stockAt(points, share) {
  const rising = points.toSorted(([one], [other]) => one - other);
  const above = rising.findIndex(([rate]) => rate >= share);
  if (above < 0 || !(share > 0 && share < 1)) return null;
  if (above === 0) return rising[0][1];
  const [[lowRate, lowStock], [highRate, highStock]] = rising.slice(above - 1);
  return lowStock + ((highStock - lowStock) * (share - lowRate)) / (highRate - lowRate);
}
