// What the page knows of the workspace, and every change to it. Changes go one at a time, each with the version that
// this page last saw, so the server can refuse one that would overwrite another tab's.
import { ask, get, patch, post } from "./server.js";

export const state = {};
const listeners = { state: [], totals: [] };
/** The quantities that are typed and not yet saved, by row. */
const drafts = new Map();
let queue = Promise.resolve();
/** Counts what the user must look at before approving: each new state, and each change that was refused. */
let news = 0;

/** "state" follows any change but this page's own quantities, and "totals" follows those. */
export function on(event, listener) {
  listeners[event].push(listener);
}

/** Waits for the changes that are on their way. */
export function allSaved() {
  return queue;
}

export function refresh() {
  return change(() => {});
}

/** Does some work after all that came before it, and then reads the state again, whether or not the work failed. */
function change(work) {
  const done = queue.then(async () => {
    try {
      return await work();
    } catch (failure) {
      news++;
      throw failure;
    } finally {
      await reload();
    }
  });
  queue = done.catch(() => {});
  return done;
}

async function reload() {
  const next = await get("state");
  const same = state.setup && versions(next) === versions(state);
  Object.assign(state, next);
  if (!same) news++;
  announce(same ? "totals" : "state");
}

function versions({ run, stale, setup, suppliers, orders, adjustments }) {
  const each = (list) => list?.map(({ version }) => version);
  return JSON.stringify([run?.id, stale, setup.version, each(suppliers), each(orders), adjustments]);
}

function announce(event) {
  listeners[event].forEach((listener) => listener());
}

/** `onsaved` hears the new set-up before anything is redrawn. */
export function saveSettings(settings, onsaved) {
  return change(async () => {
    const saved = await patch("settings", { version: state.setup.version, settings });
    onsaved?.(saved);
  });
}

export function addFiles(files) {
  const body = new FormData();
  files.forEach((file) => body.append("files", file));
  return change(() => ask(`workbench/files?version=${state.setup.version}`, { method: "POST", body }));
}

/** With no kind, the file is removed. */
export function setKind(index, kind) {
  const { version } = state.setup;
  return change(() => patch(`files/${index}`, { version, kind }));
}

export function clearSetup() {
  return change(() => post("setup/clear", { version: state.setup.version }));
}

/** Counts a quantity in the totals while it is being typed. With undefined, the saved one counts again. */
export function draftQuantity(row, quantity) {
  if (quantity === undefined) drafts.delete(row);
  else drafts.set(row, quantity);
  announce("totals");
}

/** Saves a quantity, which is null for the plan's, or a note. What is undefined stays. The row is brought up to date. */
export function saveQuantity(row, quantity, note) {
  const { id } = state.run;
  const draft = drafts.get(row);
  return change(async () => {
    try {
      const edit = { quantity: quantity === undefined ? row.edited : quantity, note: note ?? row.note };
      const saved = await patch(`runs/${id}/items`, { key: row.key, version: row.version, ...edit });
      const supplier = supplierNamed(row.supplier);
      if (supplier) Object.assign(supplier, moved(supplier, row, saved.quantity), { version: supplier.version + 1 });
      Object.assign(row, saved);
    } finally {
      if (drafts.get(row) === draft) drafts.delete(row);
    }
  });
}

/** Returns each supplier's order as it stands on the page. */
export function suppliers() {
  return state.suppliers.map((saved) =>
    [...drafts].reduce(
      (sum, [row, quantity]) => (row.supplier === sum.supplier ? moved(sum, row, quantity) : sum),
      saved,
    ),
  );
}

function supplierNamed(name) {
  return state.suppliers.find(({ supplier }) => supplier === name);
}

function moved(supplier, row, quantity) {
  return {
    ...supplier,
    value: supplier.value + (quantity - row.quantity) * row.unit_cost,
    lines: supplier.lines + (quantity > 0) - (row.quantity > 0),
  };
}

export function newsSoFar() {
  return news;
}

/** Orders what a supplier's lines have, unless there has been news since the user looked. */
export function approve(supplier, seen) {
  const run = state.run.id;
  return change(() => {
    // An edit that was still on its way may have failed.
    if (seen !== news)
      throw new Error(
        "A line was not saved, or the plan has changed, so nothing was ordered. Check it, and try again.",
      );
    return post("orders", { run, supplier, version: supplierNamed(supplier).version });
  });
}

export function changeOrder({ id, version }, fields) {
  return change(() => patch(`orders/${id}`, { version, ...fields }));
}

export function adjust(row, adjustment) {
  return change(() => post("adjustments", { run: state.run.id, key: row.key, version: row.version, ...adjustment }));
}

export function setUndone({ id }, undone) {
  return change(() => post(`adjustments/${id}/${undone ? "undo" : "redo"}`, {}));
}
