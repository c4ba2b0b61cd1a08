// The workbench's three views. Each keeps its state while another is shown.
import { button, h, show } from "../report/dom.js";
import { reportView } from "../report/report.js";
import { explorerView } from "./explorer.js";
import { setupView } from "./setup.js";

const VIEWS = ["data", "results", "models"];
const DOWNLOADS = { csv: "Download CSV", xlsx: "Download xlsx", html: "Save report" };

const section = (name) => document.getElementById(`${name}-view`);
const link = (name) => document.querySelector(`nav a[href="#${name}"]`);
let shownRun;

function navigate() {
  const current = VIEWS.find((name) => location.hash === `#${name}` && !link(name).hidden) ?? "data";
  if (current === "models" && !section(current).hasChildNodes()) show(section(current), explorerView());
  for (const name of VIEWS) {
    section(name).hidden = name !== current;
    link(name).setAttribute("aria-current", name === current ? "page" : "false");
  }
  scrollTo(0, 0);
  section(current).querySelector("h1")?.focus({ preventScroll: true });
}

function showResults(report, run) {
  shownRun?.discard();
  shownRun = run;
  const problem = h("span.error", { role: "alert" });
  const save = (file) => run.save(file).catch((error) => show(problem, error.message));
  const files = Object.entries(DOWNLOADS).map(([extension, label]) => [`${report.kind}.${extension}`, label]);
  if (report.totals?.orders.items) files.unshift(["orders.xlsx", "Purchase orders"]);
  const downloads = files.map(([file, label], index) => button(label, () => save(file), index ? "plain" : "primary"));
  show(section("results"), reportView(report, [problem, downloads]));
  link("results").hidden = false;
  location.hash = "#results";
}

show(section("data"), setupView(showResults));
addEventListener("hashchange", navigate);
navigate();
