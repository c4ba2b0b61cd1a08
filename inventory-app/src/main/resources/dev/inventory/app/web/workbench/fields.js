// Labelled controls, and errors beside them. An element's data-field is the name that the server blames.
import { h, show } from "../report/dom.js";

let ids = 0;

export function field(name, label, control, hint) {
  control.id = `field-${ids++}`;
  const help = hint ? h("small", { id: `${control.id}-hint` }, hint) : null;
  if (help) control.setAttribute("aria-describedby", help.id);
  return h("div.field", { "data-field": name }, h("label", { for: control.id }, label), control, help);
}

/** Makes a list of [value, label] choices. */
export function select(choices, value, onchange) {
  const options = choices.map(([each, label]) => h("option", { value: each, selected: each === value }, label));
  return h("select", { onchange: (event) => onchange(event.target.value) }, options);
}

export function input(value, oninput, attributes) {
  return h("input", {
    type: "text",
    value,
    autocomplete: "off",
    ...attributes,
    oninput: (event) => oninput(event.target.value),
  });
}

export function checkbox(label, checked, onchange) {
  return h(
    "label.check",
    h("input", { type: "checkbox", checked, onchange: (event) => onchange(event.target.checked) }),
    label,
  );
}

export function clearErrors(root) {
  root.querySelectorAll(".error").forEach((error) => error.remove());
  root.querySelectorAll("[aria-invalid]").forEach((control) => control.removeAttribute("aria-invalid"));
}

/** Shows a message beside its field, or the nearest one that holds it, or else in `fallback`. */
export function showError(root, name, message, fallback) {
  const error = h("p.error", { role: "alert", id: `error-${ids++}` }, message);
  const holds = (outer) => name === outer || name.startsWith(`${outer}.`) || name.startsWith(`${outer}[`);
  const place = [...root.querySelectorAll("[data-field]")].findLast((each) => holds(each.dataset.field));
  (place ?? fallback).append(error);
  for (let folded = error.closest("details"); folded; folded = folded.parentElement.closest("details"))
    folded.open = true;
  const control = place?.matches(".field") && place.querySelector("input, select");
  if (control) {
    control.setAttribute("aria-invalid", "true");
    control.setAttribute("aria-errormessage", error.id);
    control.focus();
  }
  error.scrollIntoView({ block: "nearest" });
}

/**
 * Redraws part of a form, and gives the keyboard back to the control in the same place, with its caret. Removing a text
 * field does not always report what was typed in it, so that is done first.
 */
export function keepingFocus(root, redraw) {
  const controls = () => [...root.querySelectorAll("input, select, button, summary")];
  const old = document.activeElement;
  const index = controls().indexOf(old);
  if (index >= 0) old.blur();
  redraw();
  const now = controls()[index];
  now?.focus({ preventScroll: true });
  if (now?.type === "text" && old.type === "text") now.setSelectionRange(old.selectionStart, old.selectionEnd);
}

/** Returns a handler that does some work, and says in `place` why it failed. */
export function reporting(place, work) {
  return async (...values) => {
    show(place);
    try {
      return await work(...values);
    } catch (failure) {
      show(place, h("p.notice.bad", { role: "alert" }, failure.message));
    }
  };
}

/** Makes a form whose submission stays on the page. */
export function form(selector, onsubmit, ...content) {
  const submit = (event) => {
    event.preventDefault();
    onsubmit();
  };
  return h(`form.${selector}`, { onsubmit: submit }, content);
}
