// The places to drop a file, or to choose one.
import { button, h } from "../report/dom.js";
import { number } from "../report/format.js";
import { LABELS } from "./controls.js";

const SLOTS = [
  ["history", LABELS.history, "A column per period, or a row per sale."],
  ["items", `${LABELS.items}, optional`, "Lead times, costs and stock on hand, in one file or several."],
  ["suppliers", `${LABELS.suppliers}, optional`, "Lead times, order days and minimum order values."],
  ["locations", `${LABELS.locations}, optional`, "Which warehouse supplies each store."],
  ["open-orders", `${LABELS["open-orders"]}, optional`, "What is still to come, and when."],
  ["receipts", `${LABELS.receipts}, optional`, "To learn lead times from."],
  ["in-stock", `${LABELS["in-stock"]}, optional`, "The periods when an item was sold out."],
  ["drivers", `${LABELS.drivers}, optional`, "Past and coming ones, with their dates."],
  ["adjustments", `${LABELS.adjustments}, optional`, "Your own forecast, or a factor, for a span."],
];

// A file that misses its slot would otherwise replace the page.
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => event.preventDefault());

/** `files` has a list for each slot that is filled. */
export function fileSlots(files, setFile) {
  return SLOTS.map(([name, title, hint]) => slot(name, title, hint, files[name], (file) => setFile(name, file)));
}

export async function loadExample(name) {
  return new File([await (await fetch(`assets/example/${name}`)).blob()], name);
}

function slot(name, title, hint, files, set) {
  const multiple = ["items", "drivers"].includes(name);
  const take = (chosen) => chosen.length && set([...chosen].slice(0, multiple ? undefined : 1));
  const names = files?.map((file) => file.name).join(", ");
  const zone = h(
    files ? "label.drop.filled" : "label.drop",
    {
      ondragenter: () => zone.classList.add("over"),
      ondragleave: () => zone.classList.remove("over"),
      ondrop: (event) => take(event.dataTransfer.files),
    },
    h("input", { type: "file", name, multiple, onchange: (event) => take(event.target.files) }),
    h("strong", title),
    h("span", names ?? "Drop a file here, or choose one"),
    h("small", files ? size(files.reduce((sum, file) => sum + file.size, 0)) : hint),
  );
  const remove = files && button("Remove", () => set(null), "link");
  remove?.setAttribute("aria-label", `Remove ${names}`);
  return h("div.slot", { "data-field": name }, zone, remove);
}

function size(bytes) {
  return bytes >= 1e6 ? `${number(bytes / 1e6)} MB` : `${Math.ceil(bytes / 1e3)} kB`;
}
