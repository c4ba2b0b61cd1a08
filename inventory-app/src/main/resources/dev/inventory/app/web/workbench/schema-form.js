// A form for any problem's JSON Schema. The controls edit a plain draft, and are redrawn when its shape changes.
import { button, h, show } from "../report/dom.js";
import { field, input, keepingFocus, select } from "./fields.js";
import { inWords, words } from "./words.js";

const ENVELOPE = ["$schema", "id", "model", "method"];

export function schemaForm(root, draft) {
  const element = h("div.grid");
  const problem = {
    ...root,
    properties: Object.fromEntries(Object.entries(root.properties).filter(([name]) => !ENVELOPE.includes(name))),
  };
  const resolve = (schema) => (schema.$ref ? { ...root.$defs.demand, description: schema.description } : schema);
  const draw = () => show(element, members(problem, draft, ""));
  const reshape = (change) => () => {
    change();
    keepingFocus(element, draw);
  };

  /** A slot is one value's place: { holder, key, path, label, optional }. */
  function editor(given, slot) {
    const schema = resolve(given);
    if (schema.anyOf) return alternatives(schema, slot);
    if (isScalar(schema)) return scalar(schema, slot);
    if (slot.optional && slot.holder[slot.key] === undefined) {
      const add = button(
        `Add ${slot.label.toLowerCase()}`,
        reshape(() => (slot.holder[slot.key] = blank(schema))),
        "link",
      );
      return h(
        "div.wide",
        { "data-field": slot.path },
        add,
        h("small.muted", schema.description && ` · ${inWords(schema.description)}`),
      );
    }
    slot.holder[slot.key] ??= blank(schema);
    return group(slot, schema.description, contents(schema, slot.holder[slot.key], slot));
  }

  function contents(schema, value, slot) {
    if (schema.oneOf) return demand(schema, value, slot);
    if (schema.items) return list(schema, value, slot);
    return schema.properties ? members(schema, value, slot.path) : entries(schema, value, slot);
  }

  function group({ holder, key, path, label, optional, remove }, description, content) {
    const drop = remove ?? (optional && (() => delete holder[key]));
    const legend = h(
      "legend",
      label,
      description && h("small", description),
      drop && button("Remove", reshape(drop), "link"),
    );
    return h("fieldset.group.wide", { "data-field": path }, legend, h("div.grid", content));
  }

  function members({ properties, required = [] }, holder, path) {
    const isExtra = ([key, schema]) => Number(!required.includes(key) && !schema.anyOf && !isScalar(schema));
    return Object.entries(properties)
      .filter(([, schema]) => !("const" in schema))
      .sort((one, other) => isExtra(one) - isExtra(other))
      .map(([key, schema]) =>
        editor(schema, {
          holder,
          key,
          path: path ? `${path}.${key}` : key,
          label: words(key),
          optional: !required.includes(key),
        }),
      );
  }

  function scalar(schema, { holder, key, path, label, optional }) {
    const hint = [inWords(schema.description ?? ""), schema.items && "with commas between"].filter(Boolean).join("; ");
    const choices = schema.enum ?? (schema.type === "boolean" ? [true, false] : null);
    if (choices) {
      const listed = [
        ["", optional ? String(schema.default ?? "") : "Choose"],
        ...choices.map((each) => [String(each), String(each)]),
      ];
      const choose = (text) => (holder[key] = choices.find((each) => String(each) === text));
      return field(path, label, select(listed, String(holder[key] ?? ""), choose), hint);
    }
    const placeholder = optional ? String(schema.default ?? "") || "optional" : null;
    return field(
      path,
      label,
      input([holder[key]].flat().join(", "), (text) => (holder[key] = parse(schema, text)), { placeholder }),
      hint,
    );
  }

  function demand({ oneOf: families }, value, slot) {
    const family = families.find((each) => each.title === value.type);
    const choose = (type) => reshape(() => (value.type = type))();
    const choices = families.map((each) => [each.title, words(each.title)]);
    return [
      field(`${slot.path}.type`, "Distribution", select(choices, value.type, choose)),
      members(family, value, slot.path),
    ];
  }

  function list({ items }, values, { path, label }) {
    const noun = label.replace(/s$/, "");
    const item = (_, key) =>
      editor(items, {
        holder: values,
        key,
        path: `${path}[${key}]`,
        label: `${noun} ${key + 1}`,
        remove: () => values.splice(key, 1),
      });
    const add = () => values.push(structuredClone(values.at(-1)) ?? blank(resolve(items)));
    return [values.map(item), h("div.wide", button(`Add ${noun.toLowerCase()}`, reshape(add), "link"))];
  }

  /** An object whose names are the user's own, such as the ids of stages. */
  function entries({ additionalProperties: schema }, holder, { path }) {
    let name = "";
    const entry = (key) => editor(schema, { holder, key, path: `${path}.${key}`, label: key, optional: true });
    const add = reshape(() => name && Object.assign(holder, { [name]: holder[name] ?? blank(resolve(schema)) }));
    const naming = input("", (text) => (name = text.trim()), { "aria-label": "Name to add", placeholder: "name" });
    return [Object.keys(holder).map(entry), h("div.wide.actions", naming, button("Add", add))];
  }

  function alternatives({ anyOf, description, default: usual }, slot) {
    const forms = anyOf.map(resolve);
    const current = formOf(forms, slot.holder[slot.key]);
    const choose = (index) => reshape(() => (slot.holder[slot.key] = blank(forms[index])))();
    const picker = select(
      forms.map((form, index) => [String(index), describe(form)]),
      String(forms.indexOf(current)),
      choose,
    );
    picker.className = "picker";
    picker.setAttribute("aria-label", `Form of ${slot.label.toLowerCase()}`);
    const chosen = editor({ ...current, description, default: usual }, slot);
    chosen.querySelector("label, legend").after(picker);
    return chosen;
  }

  /** Returns a value without what was left empty, or what belongs to a family that is no longer chosen. */
  function clean(given, value) {
    const schema = resolve(given);
    if (value === undefined) return value;
    if (schema.anyOf) return clean(formOf(schema.anyOf.map(resolve), value), value);
    if (schema.oneOf)
      return clean(
        schema.oneOf.find((family) => family.title === value.type),
        value,
      );
    if (schema.items) return value.map((each) => clean(schema.items, each));
    if (schema.type !== "object") return value;
    const names = Object.keys(schema.properties ?? value);
    return Object.fromEntries(
      names.map((name) => [name, clean(schema.properties?.[name] ?? schema.additionalProperties, value[name])]),
    );
  }

  draw();
  return { element, value: () => clean(problem, draft) };
}

/** A list of numbers or words is typed on one line. */
function isScalar(schema) {
  const single = ({ type, enum: choices }) =>
    Boolean(choices) || ["number", "integer", "string", "boolean"].includes(type);
  return single(schema) || (schema.items !== undefined && single(schema.items));
}

function blank(schema) {
  if (schema.oneOf) return { type: "poisson" };
  if (schema.items) return [];
  return schema.type === "object" ? {} : undefined;
}

/** Text that is not a number is sent as it is, so that the server's error can quote it. */
function parse(schema, text) {
  const trimmed = text.trim();
  if (schema.items)
    return trimmed
      .split(/\s*,\s*|\s+/)
      .filter(Boolean)
      .map((each) => parse(schema.items, each));
  if (trimmed === "") return undefined;
  return schema.type === "string" || !Number.isFinite(Number(trimmed)) ? trimmed : Number(trimmed);
}

function formOf(forms, value) {
  const fits = (form) => {
    if (Array.isArray(value)) return form.items;
    if (typeof value !== "object") return !form.items && isScalar(form);
    return "type" in value ? form.oneOf : form.type === "object";
  };
  return forms.find(fits) ?? forms[0];
}

function describe(form) {
  if (form.oneOf) return "random";
  if (form.items) return "a list";
  return form.properties ? Object.keys(form.properties).join(", ") : (form.type ?? "choice");
}
