// Every call to the server.
import { h } from "../report/dom.js";

const POLL_MILLISECONDS = 150;
const openRuns = new Set();
let token = sessionStorage.getItem("token");

/** A mistake, and the field that it belongs beside. */
export class Mistake extends Error {
  constructor({ field, message }) {
    super(message);
    this.field = field;
  }
}

/** Returns the JSON at a path, or throws its error. */
export async function ask(path, options) {
  const answer = await (await request(path, options)).json();
  if (answer.error) throw new Mistake(answer.error);
  return answer;
}

export function post(route, problem, signal) {
  return ask(`workbench/${route}`, { method: "POST", body: JSON.stringify(problem), signal });
}

/** An upload and the job that it starts. Discarding it cancels the job and frees its files. */
export class Run {
  #stop = new AbortController();
  #path;

  /** Returns the job's result. It throws an AbortError once the run is discarded. */
  async result(kind, form, onProgress) {
    const { signal } = this.#stop;
    openRuns.add(this);
    const { id } = await ask(`workbench/${kind}`, { method: "POST", body: form, signal });
    this.#path = `workbench/runs/${id}`;
    for (let status; !(status = await ask(this.#path, { signal })).done;) {
      onProgress?.(status);
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    }
    return (await request(`${this.#path}/result.json`, { signal })).json();
  }

  async save(file) {
    const href = URL.createObjectURL(await (await request(`${this.#path}/${file}`)).blob());
    h("a", { href, download: file }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  discard() {
    this.#stop.abort();
    if (openRuns.delete(this) && this.#path) {
      // If the server is gone, so are the files.
      request(this.#path, { method: "DELETE", keepalive: true }).catch(() => {});
    }
  }
}

addEventListener("pagehide", () => openRuns.forEach((run) => run.discard()));

async function request(path, options) {
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const response = await fetch(path, { ...options, headers }).catch((failure) => {
    if (failure.name === "AbortError") throw failure;
    const message = "The server did not answer. Check that it is running. If a file has changed, choose it again.";
    throw new Mistake({ field: "", message });
  });
  if (response.status === 401) {
    token = await askForToken(token !== null);
    sessionStorage.setItem("token", token);
    return request(path, options);
  }
  if (!response.ok) throw new Mistake((await response.json()).error);
  return response;
}

function askForToken(wasWrong) {
  const input = h("input", { type: "password", required: true, pattern: "[!-~]+", autocomplete: "off" });
  const dialog = h(
    "dialog.token",
    h(
      "form.card",
      { method: "dialog" },
      h("h2", "This server needs its token"),
      h("label.field", "Token", input),
      wasWrong && h("p.error", "That token is not right."),
      h("button.primary", "Continue"),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(input.validity.valid ? input.value : "");
    }),
  );
}
