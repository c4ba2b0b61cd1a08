// The set-up: take the files, show how they were read, take the goal and the costs, and run. Each change is saved.
import { button, card, h, show } from "../report/dom.js";
import { costsForm } from "./costs.js";
import { clearErrors, form, keepingFocus, reporting, showError } from "./fields.js";
import { dropZone, exampleFiles, fileRows } from "./files.js";
import { frontierView } from "./frontier.js";
import { jobRunner, makePlan } from "./jobs.js";
import { heading } from "./parts.js";
import { correctionsOf, readingView, settingsOf } from "./reading.js";
import { addFiles, clearSetup, refresh, saveSettings, setKind, state } from "./state.js";

/** The curve of stock against fill rate is the same whatever these are. */
const BESIDE_THE_CURVE = ["order-budget", "periods", "cover", "company", "warehouse", "location"];

export function setupView(onBacktest) {
  /** The version of the set-up that the controls show, and their settings as they were last sent. */
  let version;
  let sent;
  let corrections;
  let saving = Promise.resolve(true);
  let reading = Promise.resolve();

  const [reads, backtests] = [jobRunner(), jobRunner()];
  const frontier = frontierView(() => costs.overall());
  const costs = costsForm({ onchange: saveCosts, oninput: () => frontier.draw(), beside: frontier.element });
  const [problem, readProgress, readings, runProgress] = Array.from({ length: 4 }, () => h("div.stack"));
  const files = h("ul.files");
  const take = reporting(problem, async (chosen) => {
    show(problem, h("p.muted", { role: "status" }, "Sending the files."));
    await addFiles(chosen);
    show(problem);
  });
  const example = button("Use the example shop", async () => take(await exampleFiles()));
  const clear = h(
    "details",
    h("summary", "Start again"),
    h(
      "div.actions",
      button("Remove every file and setting", reporting(problem, clearSetup)),
      h("span.muted", "Runs, adjustments and orders stay."),
    ),
  );
  const actions = h(
    "div.actions",
    h("button.primary", "Make the plan"),
    button("Backtest", () => run(backtest)),
  );
  const readingCard = card("2. Check how it was read", null, readProgress, readings);
  const costsCard = card(
    "3. Set the goal and the costs",
    "A column in your files takes precedence over a value here.",
    form("stack", () => run(plan), costs.element, actions, runProgress),
  );
  const steps = h("div.steps", readingCard, costsCard);
  const element = h(
    "div.report",
    heading("Set-up", "Files and settings are saved as you go, and next week's plan starts from them.", example),
    card("1. Add your files", "CSV, TSV or Excel, as your system exports them.", dropZone(take), files, problem, clear),
    steps,
  );

  function update() {
    const { setup } = state;
    if (setup.version === version) return;
    version = setup.version;
    corrections = correctionsOf(setup.settings);
    costs.load(setup.settings);
    sent = settings();
    keepingFocus(files, () => show(files, fileRows(reporting(problem, setKind))));
    example.hidden = setup.files.length > 0;
    clear.hidden = !example.hidden;
    steps.hidden = !setup.files.some(({ kind }) => kind === "history");
    // The old controls would write to the old corrections.
    show(readings);
    frontier.forget();
    if (!steps.hidden) reading = read();
    else reads.cancel();
    if (steps.hidden && example.hidden)
      show(problem, h("p.notice", "Add a sales history, or say which of these files it is."));
  }

  function settings() {
    return { ...settingsOf(corrections), ...costs.settings() };
  }

  /** Saves the controls that have changed, and returns whether all is saved. */
  function save() {
    const [before, now] = [sent, settings()];
    const changed = Object.entries(now).filter(
      ([name, texts]) => JSON.stringify(texts) !== JSON.stringify(before[name]),
    );
    if (!changed.length) return saving;
    sent = now;
    clearErrors(costsCard);
    saving = saveSettings(Object.fromEntries(changed), (setup) => (version = setup.version)).then(
      () => true,
      (failure) => {
        // What was refused is sent again, unless the controls have since been loaded with another tab's.
        if (sent === now) sent = before;
        saving = Promise.resolve(true);
        blame(failure, runProgress);
        return false;
      },
    );
    return saving;
  }

  async function saveCosts() {
    if (!(await save())) return;
    const kept = Object.entries(state.setup.settings).filter(([name]) => !BESIDE_THE_CURVE.includes(name));
    frontier.find(JSON.stringify([state.setup.files, kept]));
  }

  async function reread() {
    if (await save()) await read();
  }

  async function read() {
    clearErrors(element);
    try {
      const outcome = await reads.run("read", readProgress);
      if (!outcome) return;
      const { result, job } = outcome;
      job.discard();
      keepingFocus(readings, () =>
        show(
          readings,
          readingView(result, corrections, () => (reading = reread())),
        ),
      );
      if (result.error) throw result.error;
      costs.suit(result.reading);
      await saveCosts();
    } catch (failure) {
      blame(failure, readProgress);
    }
  }

  /** The defaults come from the reading, so a run waits for that. */
  async function run(work) {
    if (actions.ariaBusy) return;
    actions.ariaBusy = true;
    try {
      await reading;
      clearErrors(element);
      if (!(await save())) return;
      frontier.cancel();
      await work();
    } catch (failure) {
      blame(failure, runProgress);
    } finally {
      actions.ariaBusy = null;
    }
  }

  async function plan() {
    if (await makePlan(runProgress)) location.hash = "#review";
  }

  async function backtest() {
    await refresh();
    const outcome = await backtests.run("backtest", runProgress);
    if (outcome) onBacktest(outcome.result, outcome.job);
  }

  function blame({ field, message, place }, fallback) {
    const row = [...files.children].find(({ dataset }) => dataset.file === place?.file);
    showError(element, field ? costs.fieldFor(field) : "-", message, row ?? fallback);
  }

  return { element, update, take };
}
