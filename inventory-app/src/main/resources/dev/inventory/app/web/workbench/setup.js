// From files to a result: take the files, show how they were read, take the costs, and run.
import { button, card, h, show } from "../report/dom.js";
import { costsForm } from "./costs.js";
import { clearErrors, keepingFocus, showError } from "./fields.js";
import { fileSlots, loadExample } from "./files.js";
import { readingView } from "./reading.js";
import { Run } from "./server.js";

const EXAMPLE_COSTS = { holding: "holding-rate", "holding-rate": "25", goal: "fill-rate", "fill-rate": "98" };
const VERBS = { read: "Reading", plan: "Planning", backtest: "Replaying" };

export function setupView(onResult) {
  const files = {};
  const corrections = {};
  let running;

  const costs = costsForm();
  const slots = h("div.slots");
  const reading = h("div.stack");
  const [readProgress, runProgress] = [h("div.stack"), h("div.stack")];
  const plan = h("button.primary", "Make the plan");
  const backtest = button("Backtest", () => run("backtest"));
  const readingCard = card("2. Check how it was read", null, readProgress, reading);
  const costsCard = card("3. Set costs and service", "A column in your files takes precedence over a value here.");
  costsCard.append(h("form.stack", { onsubmit: submit }, costs.element, h("div.actions", plan, backtest), runProgress));
  const steps = h("div.steps", { hidden: true }, readingCard, costsCard);
  const root = h(
    "div.report",
    h(
      "header.masthead",
      h(
        "div",
        h("h1", { tabindex: -1 }, "Plan your orders"),
        h("p.subtitle", "From a sales history to what to order, and why."),
      ),
      button("Use the example shop", takeExample),
    ),
    card("1. Add your files", "CSV, TSV or Excel, as your system exports them.", slots),
    steps,
  );

  function setFile(name, file) {
    files[name] = file;
    if (["history", "items"].includes(name)) forgetCorrections(name);
    keepingFocus(slots, () => show(slots, fileSlots(files, setFile)));
    steps.hidden = !files.history;
    if (files.history) read();
    else running?.discard();
  }

  /** A correction may name a column or a sheet that the new file lacks. */
  function forgetCorrections(file) {
    const isStale = (name) => file === "history" || /^(column:|group-by|items-sheet)/.test(name);
    Object.keys(corrections)
      .filter(isStale)
      .forEach((name) => delete corrections[name]);
  }

  async function takeExample() {
    Object.keys(files).forEach((name) => delete files[name]);
    files.items = [await loadExample("items.csv")];
    costs.set(EXAMPLE_COSTS);
    setFile("history", [await loadExample("sales.csv")]);
  }

  async function read() {
    const outcome = await perform("read", [], readProgress);
    if (!outcome) return;
    const { result } = outcome;
    outcome.run.discard();
    keepingFocus(reading, () => show(reading, readingView(result, corrections, read)));
    readingCard.hidden =
      !result.history && result.error.field === "history" && !Object.values(corrections).some(Boolean);
    costsCard.hidden = !result.history;
    if (result.error) blame(result.error, readProgress);
    else costs.suit(result.reading);
  }

  function submit(event) {
    event.preventDefault();
    run("plan");
  }

  async function run(kind) {
    const outcome = await perform(kind, costs.entries(kind), runProgress);
    if (outcome) onResult(outcome.result, outcome.run);
  }

  /** Runs one job at a time, with its progress and a way to cancel it. It returns nothing if the job did not finish. */
  async function perform(kind, entries, place) {
    running?.discard();
    const mine = (running = new Run());
    const bar = h("progress", { "aria-label": VERBS[kind] });
    const label = h("span", { role: "status" }, "Sending");
    const cancel = button("Cancel", () => mine.discard());
    const progress = h("div.progress", label, bar, cancel);
    clearErrors(root);
    show(place, progress);
    if (kind !== "read") cancel.focus();
    plan.disabled = backtest.disabled = true;
    try {
      const result = await mine.result(kind, formData(entries), (status) => {
        label.textContent = status.started ? VERBS[kind] : "Waiting its turn";
        if (status.progress > 0) bar.value = status.progress;
      });
      return { result, run: mine };
    } catch (failure) {
      mine.discard();
      if (failure.name !== "AbortError") blame(failure, place);
      else if (running === mine) place.append(h("p.muted", { role: "status" }, "Cancelled."));
    } finally {
      progress.remove();
      if (running === mine) [running, plan.disabled, backtest.disabled] = [null, false, false];
    }
  }

  function formData(entries) {
    const form = new FormData();
    const named = Object.entries(corrections).flatMap(([name, value]) => {
      if (name === "where") return (value ?? "").split(";").map((rule) => [name, rule.trim()]);
      return [name.startsWith("column:") && value ? ["column", `${name.slice("column:".length)}=${value}`] : [name, value]];
    });
    const sent = Object.entries(files).flatMap(([name, chosen]) => (chosen ?? []).map((file) => [name, file]));
    [...named, ...entries, ...sent].forEach(([name, value]) => value && form.append(name, value));
    return form;
  }

  function blame({ field = "", message }, fallback) {
    showError(root, costs.fieldFor(field), message, fallback);
  }

  show(slots, fileSlots(files, setFile));
  return root;
}
