// What the reports on a plan and on a backtest have in common.
import { button, card, h, show } from "./dom.js";
import { count, itemName, number } from "./format.js";

/** Returns the messages of one severity among the diagnostics of a report or a reading. */
export function messages({ diagnostics }, severity) {
  return diagnostics.filter((each) => each.severity === severity).map((each) => each.message);
}

export function masthead(title, report, detail, actions) {
  const about = `${report.file} · ${count(report.itemCount, "item")} · ${detail}`;
  return h(
    "header.masthead",
    h("div", h("h1", { tabindex: -1 }, title), h("p.subtitle", about)),
    h("div.actions", actions),
  );
}

/** Shows the warnings about the input, and says so if items were left out. `kept` says which were not. */
export function notices(report, kept) {
  const warnings = messages(report, "warning");
  if (report.items.length < report.itemCount) {
    warnings.push(
      `This report lists the ${number(report.items.length)} items that matter most, out of ${number(report.itemCount)}: ` +
        `${kept}. The totals cover every item, and so does the CSV or xlsx file.`,
    );
  }
  return warnings.map((warning) => h("p.notice", warning));
}

export function assumptions(report) {
  const notes = messages(report, "note");
  return card(
    "What was read and assumed",
    null,
    h(
      "ul.notes",
      notes.map((note) => h("li", note)),
    ),
  );
}

/** Returns a panel for one item at a time, and the function that opens it on an item of a list. */
export function itemPanel(view) {
  let items = [];
  let index = 0;
  const title = h("h2");
  const content = h("div.panel-body");
  const previous = button("Previous", () => move(-1));
  const next = button("Next", () => move(1));
  const close = button("Close", () => element.close());
  close.autofocus = true;
  const element = h(
    "dialog.panel",
    {
      "aria-label": "Item",
      onclick: (event) => event.target === element && element.close(),
      onkeydown: (event) => move({ ArrowLeft: -1, ArrowRight: 1 }[event.key]),
    },
    h("header", title, h("div.actions", previous, next, close)),
    content,
  );

  function move(step) {
    if (!items[index + step]) return;
    index += step;
    title.textContent = itemName(items[index]);
    show(content, view(items[index]));
    previous.disabled = index === 0;
    next.disabled = index === items.length - 1;
    if (document.activeElement.disabled) close.focus();
  }

  function open(list, position) {
    [items, index] = [list, position];
    move(0);
    element.showModal();
  }

  return { element, open };
}
