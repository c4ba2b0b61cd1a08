import { backtestView } from "./backtest.js";
import { planView } from "./plan.js";

/** Draws a plan or a backtest, with any buttons beside its title. */
export function reportView(report, actions = []) {
  return report.kind === "plan" ? planView(report, actions) : backtestView(report, actions);
}
