// Every call to the server.
import { h } from "../report/dom.js";

const POLL_MILLISECONDS = 150;
const openJobs = new Set();
let token = sessionStorage.getItem("token");

/** A mistake, and the field that it belongs beside. */
export class Mistake extends Error {
  constructor({ field, message, place }) {
    super(message);
    this.field = field;
    this.place = place;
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

export function patch(route, change) {
  return ask(`workbench/${route}`, { method: "PATCH", body: JSON.stringify(change) });
}

/** Returns the JSON at a route. Parameters with no value are left out. */
export function get(route, parameters) {
  return ask(address(route, parameters));
}

/** Saves the file at a route under the server's name for it, and returns any warning that came with it. */
export async function download(route, parameters) {
  const response = await request(address(route, parameters));
  const name = response.headers.get("Content-Disposition")?.match(/"(.+)"/)[1];
  if (!name) throw new Mistake((await response.json()).error);
  const href = URL.createObjectURL(await response.blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return decodeURIComponent(response.headers.get("Inventory-Warning") ?? "");
}

/** Work on the workspace that takes a while. Discarding it cancels it and frees its files. */
export class Job {
  #stop = new AbortController();
  #route;

  /** Returns the job's result. It throws an AbortError once the job is discarded. */
  async result(kind, onProgress) {
    const { signal } = this.#stop;
    openJobs.add(this);
    // This call is never aborted, since only its answer says which job to cancel.
    this.#route = `jobs/${(await post(kind, {})).id}`;
    if (signal.aborted) this.discard();
    for (let status; !(status = await ask(address(this.#route), { signal })).done;) {
      onProgress?.(status);
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    }
    return (await request(address(`${this.#route}/result.json`), { signal })).json();
  }

  save(file) {
    return download(`${this.#route}/${file}`);
  }

  discard() {
    this.#stop.abort();
    if (this.#route && openJobs.delete(this)) {
      // If the server is gone, so are the files.
      request(address(this.#route), { method: "DELETE", keepalive: true }).catch(() => {});
    }
  }
}

addEventListener("pagehide", () => openJobs.forEach((job) => job.discard()));

function address(route, parameters = {}) {
  const query = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value != null)).toString();
  return `workbench/${route}${query && "?"}${query}`;
}

async function request(path, options) {
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const response = await fetch(path, { ...options, headers }).catch((failure) => {
    if (failure.name === "AbortError") throw failure;
    const message = "The server did not answer. Check that it is running, and try again.";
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
