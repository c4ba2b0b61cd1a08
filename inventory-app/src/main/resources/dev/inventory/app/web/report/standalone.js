// The entry point of a report that is a file of its own.
import { reportView } from "./report.js";

const report = JSON.parse(document.getElementById("data").textContent);
document.title = `${report.kind === "plan" ? "Order plan" : "Backtest"} for ${report.file}`;
document.querySelector("main").replaceChildren(reportView(report));
