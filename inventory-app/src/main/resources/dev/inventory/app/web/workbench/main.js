// The workbench's views. Each is made when it is first shown, and keeps its state while another is.
import { button, h, show } from "../report/dom.js";
import { reportView } from "../report/report.js";
import { changesView } from "./changes.js";
import { explorerView } from "./explorer.js";
import { reporting } from "./fields.js";
import { ordersView } from "./orders.js";
import { resultsView } from "./results.js";
import { reviewView } from "./review.js";
import { setupView } from "./setup.js";
import { on, refresh, state } from "./state.js";

/** Each makes { element }, with `update` if it shows the workspace, and `take` if files can be dropped on it. */
const MAKERS = {
  review: reviewView,
  orders: ordersView,
  changes: changesView,
  results: resultsView,
  setup: () => setupView(showBacktest),
  backtest: () => ({ element: h("div") }),
  models: () => ({ element: h("div", explorerView()) }),
};
const NEED_A_RUN = ["review", "orders", "changes", "results"];
const DOWNLOADS = { csv: "Download CSV", xlsx: "Download xlsx", html: "Save report" };

const main = document.querySelector("main");
const link = (name) => document.querySelector(`nav a[href="#${name}"]`);
const views = {};
let current;
let backtest;

function view(name) {
  if (!views[name]) main.append((views[name] = MAKERS[name]()).element);
  return views[name];
}

function navigate() {
  const offered = Object.keys(MAKERS).filter((name) => !link(name).hidden);
  const chosen = offered.find((name) => location.hash === `#${name}`) ?? offered[0];
  current = view(chosen);
  Object.values(views).forEach((each) => (each.element.hidden = each !== current));
  offered.forEach((name) => link(name).setAttribute("aria-current", name === chosen ? "page" : "false"));
  current.update?.();
  scrollTo(0, 0);
  current.element.querySelector("h1")?.focus({ preventScroll: true });
}

function showBacktest(report, job) {
  backtest?.discard();
  backtest = job;
  const problem = h("div.stack");
  const save = reporting(problem, (extension) => job.save(`backtest.${extension}`));
  const downloads = Object.entries(DOWNLOADS).map(([extension, label]) => button(label, () => save(extension)));
  show(view("backtest").element, reportView(report, [problem, downloads]));
  link("backtest").hidden = false;
  location.hash = "#backtest";
}

// Files can be dropped anywhere, and would otherwise replace the page.
addEventListener("dragover", (event) => {
  event.preventDefault();
  main.classList.add("dragging");
});
addEventListener("dragleave", () => main.classList.remove("dragging"));
addEventListener("drop", (event) => {
  event.preventDefault();
  main.classList.remove("dragging");
  if (event.dataTransfer.files.length) current?.take?.([...event.dataTransfer.files]);
});

const temporary = h(
  "p.notice.bad",
  "This workspace is temporary, as your own is in use or cannot be made. It lacks your earlier orders, and nothing here will be kept.",
);

on("state", () => {
  if (state.temporary) main.prepend(temporary);
  NEED_A_RUN.forEach((name) => (link(name).hidden = !state.run));
  if (current) current.update?.();
  else navigate();
});
addEventListener("hashchange", () => current && navigate());
// Another tab or a scheduler may have been at work. If the server is gone, the next change says so.
document.addEventListener("visibilitychange", () => !document.hidden && refresh().catch(() => {}));
refresh().catch((failure) => show(main, h("p.notice.bad", { role: "alert" }, failure.message)));
