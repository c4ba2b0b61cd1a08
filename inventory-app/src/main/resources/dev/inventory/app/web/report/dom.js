// Every element is made here. Strings become text nodes and nothing is parsed as HTML, so a name cannot become markup.

/** Makes an element, as in h("p.muted", { title: "Tip" }, "text", child). The attributes may be left out. */
export function h(selector, ...content) {
  const [tag, ...classes] = selector.split(".");
  return fill(document.createElement(tag), classes, content);
}

/** Makes an SVG element in the same way. */
export function svg(selector, ...content) {
  const [tag, ...classes] = selector.split(".");
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), classes, content);
}

/** Replaces an element's children. Lists are flattened, and null and false are skipped. */
export function show(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(isPresent));
  return element;
}

export function button(label, onclick, kind = "plain") {
  return h(`button.${kind}`, { type: "button", onclick }, label);
}

export function card(title, subtitle, ...content) {
  return h("section.card", h("h2", title), subtitle ? h("p.subtitle", subtitle) : null, content);
}

/** Shows figures, each as [label, value, unit]. */
export function figures(entries) {
  const figure = ([label, value, unit]) =>
    h("div", h("dt", label), h("dd", value, unit ? h("small", ` ${unit}`) : null));
  return h("dl.figures", entries.filter(isPresent).map(figure));
}

/** Shows a small table whose rows each start with their name. */
export function plainTable(headings, rows) {
  const row = ([name, ...cells]) =>
    h(
      "tr",
      h("th", { scope: "row" }, name),
      cells.map((cell) => h("td.number", cell)),
    );
  const heading = (text, column) => h(column ? "th.number" : "th", { scope: "col" }, text);
  const table = h("table", h("thead", h("tr", headings.map(heading))), h("tbody", rows.map(row)));
  return h("div.scroll", { tabindex: 0 }, table);
}

function fill(element, classes, content) {
  if (classes.length) element.classList.add(...classes);
  const attributes = content[0]?.constructor === Object ? content.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "style") Object.assign(element.style, value);
    else if (isPresent(value)) element.setAttribute(name, value === true ? "" : value);
  }
  return show(element, content);
}

function isPresent(value) {
  return value !== null && value !== undefined && value !== false;
}
