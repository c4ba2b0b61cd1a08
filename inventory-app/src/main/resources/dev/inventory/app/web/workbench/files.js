// The workspace's files: a way to add them, and what each was taken to be.
import { button, h } from "../report/dom.js";
import { number } from "../report/format.js";
import { LABELS } from "./controls.js";
import { select } from "./fields.js";
import { state } from "./state.js";
import { moment } from "./times.js";

const EXAMPLE = ["sales-lines.csv", "products.csv", "stock.csv", "suppliers.csv", "open-orders.csv", "weekly.yaml"];

/** Makes a control that opens the system's file chooser. `kind` is the class that styles it. */
export function filePicker(kind, take, ...label) {
  const onchange = ({ target }) => {
    const files = [...target.files];
    // Next week's export may have the same name.
    target.value = "";
    if (files.length) take(files);
  };
  return h(`label.chooser.${kind}`, h("input", { type: "file", multiple: true, onchange }), label);
}

export function dropZone(take) {
  const kinds = state.kinds.map((kind) => LABELS[kind].toLowerCase()).join(", ");
  return filePicker(
    "drop",
    take,
    h("strong", "Drop your files here, or choose them"),
    h(
      "small",
      `Any of: ${kinds}, and a settings file. Only the sales history is needed. A new export replaces the last.`,
    ),
  );
}

/** `setKind` takes a file's place in the list and its kind, which is null to remove it. */
export function fileRows(setKind) {
  const kinds = [...state.kinds.map((kind) => [kind, LABELS[kind]]), ["", "Not used"]];
  return state.setup.files.map(({ name, kind, bytes, added }, index) => {
    const choice = select(kinds, kind, (value) => setKind(index, value));
    const remove = button("Remove", () => setKind(index, null), "link");
    choice.setAttribute("aria-label", `What ${name} is`);
    remove.setAttribute("aria-label", `Remove ${name}`);
    return h(
      "li",
      { "data-field": kind, "data-file": name },
      h(
        "span",
        h("strong", name),
        h("small", `${size(bytes)}, added ${moment(added)}`),
        " ",
        !kind && h("span.badge.warn", "Say what it is"),
      ),
      choice,
      remove,
    );
  });
}

export function exampleFiles() {
  return Promise.all(
    EXAMPLE.map(async (name) => new File([await (await fetch(`assets/example/${name}`)).blob()], name)),
  );
}

function size(bytes) {
  return bytes >= 1e6 ? `${number(bytes / 1e6)} MB` : `${Math.ceil(bytes / 1e3)} kB`;
}
