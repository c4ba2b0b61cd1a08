// The places to drop a file, or to choose one.
import { button, h } from "../report/dom.js";
import { number } from "../report/format.js";
import { LABELS } from "./controls.js";

const SLOTS = [
  ["history", LABELS.history, "A column per period, or a row per sale."],
  ["items", `${LABELS.items}, optional`, "Lead times, costs and stock on hand."],
  ["in-stock", `${LABELS["in-stock"]}, optional`, "The periods when an item was sold out."],
];

// A file that misses its slot would otherwise replace the page.
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => event.preventDefault());

export function fileSlots(files, setFile) {
  return SLOTS.map(([name, title, hint]) => slot(name, title, hint, files[name], (file) => setFile(name, file)));
}

export async function loadExample(name) {
  return new File([await (await fetch(`assets/example/${name}`)).blob()], name);
}

function slot(name, title, hint, file, set) {
  const take = ([chosen]) => chosen && set(chosen);
  const zone = h(
    file ? "label.drop.filled" : "label.drop",
    {
      ondragenter: () => zone.classList.add("over"),
      ondragleave: () => zone.classList.remove("over"),
      ondrop: (event) => take(event.dataTransfer.files),
    },
    h("input", { type: "file", name, onchange: (event) => take(event.target.files) }),
    h("strong", title),
    h("span", file ? file.name : "Drop a file here, or choose one"),
    h("small", file ? size(file.size) : hint),
  );
  const remove = file && button("Remove", () => set(null), "link");
  remove?.setAttribute("aria-label", `Remove ${file.name}`);
  return h("div.slot", { "data-field": name }, zone, remove);
}

function size(bytes) {
  return bytes >= 1e6 ? `${number(bytes / 1e6)} MB` : `${Math.ceil(bytes / 1e3)} kB`;
}
