// The model explorer. Its list and its forms come from the server's schemas, so a plugin needs no code here.
import { button, h, show } from "../report/dom.js";
import { capital } from "../report/format.js";
import { answerView, curvesView, simulationView } from "./answer.js";
import { clearErrors, field, keepingFocus, select, showError } from "./fields.js";
import { networkView } from "./network.js";
import { schemaForm } from "./schema-form.js";
import { ask, post } from "./server.js";
import { STARTERS } from "./starters.js";
import { inWords } from "./words.js";

export function explorerView() {
  const body = h("div.explorer");
  ask("api/v1/models").then(
    ({ models }) => explore(models, body),
    (failure) => show(body, h("p.error", { role: "alert" }, failure.message)),
  );
  const subtitle = "Solve one problem, and see why its answer is the best. Demand, costs and times share one period.";
  return h(
    "div.report",
    h("header.masthead", h("div", h("h1", { tabindex: -1 }, "Models"), h("p.subtitle", subtitle))),
    body,
  );
}

function explore(models, body) {
  const drafts = new Map(models.map(({ model }) => [model, structuredClone(STARTERS[model]?.problem ?? {})]));
  let model = models.find((each) => each.model === "s-s") ?? models[0];
  let method = model.methods[0];
  let inputs;
  let stop = new AbortController();

  const form = h("form.card", { novalidate: true, onsubmit: submit });
  const output = h("div.stack.answer", { "aria-live": "polite" });
  const footer = h("div.stack");

  function draw() {
    const { schema } = method ?? model;
    inputs = schemaForm(schema, drafts.get(model.model));
    const modelChoices = models.map((each) => [each.model, STARTERS[each.model]?.title ?? each.model]);
    const methodChoices = model.methods.map((each) => [each.method, each.method]);
    show(
      form,
      field("model", "Model", select(modelChoices, model.model, chooseModel), schema.description),
      methodChoices.length > 1 && field("method", "Method", select(methodChoices, method.method, chooseMethod)),
      inputs.element,
      show(footer, h("button.primary", method ? "Solve" : "Simulate")),
    );
  }

  function chooseModel(name) {
    model = models.find((each) => each.model === name);
    chooseMethod(model.methods[0]?.method);
  }

  function chooseMethod(name) {
    method = model.methods.find((each) => each.method === name);
    keepingFocus(form, draw);
    if (STARTERS[model.model]) return solve();
    stop.abort();
    show(output, h("p.card.muted", "Fill in the form to see the answer."));
  }

  async function submit(event) {
    event.preventDefault();
    if (await solve()) output.scrollIntoView({ block: "nearest" });
  }

  /** Shows the answer as soon as it is known, and each picture as it follows. */
  async function solve() {
    stop.abort();
    const { signal } = (stop = new AbortController());
    const problem = { ...inputs.value(), model: model.model, method: method?.method };
    const working = h(
      "div.card.progress",
      h("span", "Working"),
      h("progress"),
      button("Cancel", () => stop.abort()),
    );
    const add = (...views) => working.before(...views.flat().filter(Boolean));
    const noPicture = (failure) => !signal.aborted && h("p.notice", `A picture is left out. ${failure.message}`);
    clearErrors(form);
    show(output, working);
    try {
      if (!method) {
        const simulation = await post("simulate", problem, signal);
        add(answerView(simulation), networkView(problem, simulation), simulationView(simulation));
        return true;
      }
      const answer = await post("solve", problem, signal);
      add(answerView(answer), networkView(problem, answer));
      // The exact method evaluates any policy, whichever method found it.
      const fixed = { ...problem, policy: answer.policy, method: model.methods[0].method };
      add(await post("curves", fixed, signal).then((curves) => curvesView(curves, problem, answer), noPicture));
      if (model.simulates) add(await post("simulate", problem, signal).then(simulationView, noPicture));
      return true;
    } catch (failure) {
      if (!signal.aborted) showError(form, failure.field ?? "", capital(inWords(failure.message)), footer);
    } finally {
      if (output.firstChild === working)
        working.before(h("p.card.muted", signal.aborted ? "Cancelled." : "Correct the form to see the answer."));
      working.remove();
    }
  }

  show(body, form, output);
  chooseMethod(method?.method);
}
