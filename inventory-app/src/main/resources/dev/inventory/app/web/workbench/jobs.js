// Runs a job where the user can see how far it is, and cancel it.
import { button, h, show } from "../report/dom.js";
import { Job } from "./server.js";
import { refresh } from "./state.js";

const VERBS = { read: "Reading", frontier: "Finding the stock", plan: "Planning", backtest: "Replaying" };

/** Returns a runner of one job at a time. Starting another cancels the last. */
export function jobRunner() {
  let running;
  return {
    cancel() {
      running?.discard();
      running = null;
    },

    /** Returns { result, job }, or nothing if the job was cancelled. The caller discards the job. */
    async run(kind, place) {
      running?.discard();
      const job = (running = new Job());
      const bar = h("progress", { "aria-label": VERBS[kind] });
      const label = h("span", { role: "status" }, "Starting");
      const progress = h(
        "div.progress",
        label,
        bar,
        button("Cancel", () => job.discard()),
      );
      show(place, progress);
      try {
        const result = await job.result(kind, (status) => {
          label.textContent = status.started ? VERBS[kind] : "Waiting its turn";
          if (status.progress > 0) bar.value = status.progress;
        });
        return { result, job };
      } catch (failure) {
        job.discard();
        if (failure.name !== "AbortError") throw failure;
        if (running === job) place.append(h("p.muted", { role: "status" }, "Cancelled."));
      } finally {
        progress.remove();
      }
    },
  };
}

const plans = jobRunner();

/** Makes the plan from what is saved, and returns whether it finished. */
export async function makePlan(place) {
  await refresh();
  const outcome = await plans.run("plan", place);
  outcome?.job.discard();
  await refresh();
  return Boolean(outcome);
}
