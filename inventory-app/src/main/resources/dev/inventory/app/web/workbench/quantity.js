// The field for an item's quantity. What is typed counts at once, and is saved on Enter or on leaving the field.
import { button, h, show } from "../report/dom.js";
import { itemName } from "../report/format.js";
import { input } from "./fields.js";
import { units } from "./parts.js";
import { planned } from "./projection.js";
import { draftQuantity, saveQuantity } from "./state.js";

/**
 * `follow` hears each quantity, typed or saved. `onrefused` hears why one was not saved, and
 * `onreplaced` that the field was redrawn before its save was done.
 */
export function quantityField(row, { follow, onrefused, onreplaced }) {
  const field = input("", type, {
    inputmode: "decimal",
    "aria-label": `Order ${itemName(row)}`,
    onchange: save,
    onkeydown,
  });
  const remark = h("small");
  const reset = button(
    "Undo",
    () => {
      field.value = "";
      field.focus();
      save();
    },
    "link",
  );
  reset.setAttribute("aria-label", `Undo the quantity of ${itemName(row)}`);
  const element = h("div.quantity", field, remark, reset);

  /** An empty field stands for the plan's quantity, and gives null. Anything that is no quantity gives NaN. */
  function typed() {
    const text = field.value.trim();
    return text === "" ? null : /^(\d{1,11}\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN;
  }

  function type() {
    const quantity = typed() ?? planned(row);
    const valid = !Number.isNaN(quantity);
    field.ariaInvalid = valid ? null : true;
    // Shown now, so that the rows below do not move under a click that leaves the field.
    reset.hidden = false;
    draftQuantity(row, valid ? quantity : undefined);
    follow(valid ? quantity : (row.quantity ?? 0));
    show(remark, valid ? doubt(row, quantity) : h("span.error", { role: "alert" }, "Give units, such as 24"));
  }

  async function save() {
    const [text, quantity] = [field.value, typed()];
    if (Number.isNaN(quantity)) return;
    try {
      await saveQuantity(row, quantity);
    } catch (failure) {
      onrefused(failure);
    }
    if (!field.isConnected) onreplaced?.();
    // The user may have typed on meanwhile.
    if (field.value === text) draw();
  }

  function onkeydown(event) {
    if (event.key !== "Escape" || field.value === String(row.quantity ?? "")) return;
    event.preventDefault();
    draftQuantity(row, undefined);
    draw();
  }

  function draw() {
    const text = String(row.quantity ?? "");
    if (field.value !== text) field.value = text;
    field.ariaInvalid = null;
    field.classList.toggle("edited", row.edited != null);
    reset.hidden = row.edited == null;
    show(remark, doubt(row, row.quantity));
    follow(row.quantity ?? 0);
  }

  field.disabled = row.arrives == null;
  draw();
  return element;
}

/** The buyer may know better than the files, so these are remarks and not refusals. */
function doubt({ pack_size, min_order }, quantity) {
  const packs = quantity / pack_size;
  if (quantity > 0 && quantity < min_order) return `Least order ${units(min_order)}`;
  return pack_size > 0 && Math.abs(packs - Math.round(packs)) > 1e-6 && `Packs of ${units(pack_size)}`;
}
