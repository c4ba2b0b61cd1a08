// The example shop's exports on two Mondays. A few names are changed to look like markup, a formula and SQL.
import { readFileSync } from "node:fs";
import { csv } from "./harness.mjs";

export const TEA = "<b>Leaf</b> & Co";
export const FORMULA = "=SUM(A1:A9)";
export const MARKUP = "<img src=x onerror=alert(1)>";
export const SQL = "'); DROP TABLE item; --";

const NEXT_WEEK = ["2025-12-29", "2025-12-30", "2025-12-31", "2026-01-01", "2026-01-02", "2026-01-03"];
/** What sells on each of those days. Nothing else does. */
const DAILY = { "COF-001": 20, "COF-002": 5, "COF-004": 4, "TEA-001": 5, "EQP-001": 5, "CLD-001": 10 };

function example(name) {
  return readFileSync(new URL(`../../../../examples/shop/${name}`, import.meta.url), "utf8")
    .replaceAll("Leaf & Co", TEA)
    .replace("Breakfast tea 125 g", FORMULA)
    .replace("Chai 125 g", MARKUP);
}

/** The names of these say nothing of what they are. */
export function firstWeek() {
  const names = ["sales-lines.csv", "products.csv", "stock.csv", "suppliers.csv", "open-orders.csv"];
  return names.map((name, index) => csv(`export-${"abcde"[index]}.csv`, example(name)));
}

/** `openLines` are the purchase lines that the shop's system has gained. */
export function secondWeek(openLines) {
  const sold = NEXT_WEEK.flatMap((day) => Object.entries(DAILY).map(([sku, units]) => `${day},${sku},${units}\n`));
  const stock = example("stock.csv").replace(/^([A-Z]+-\d+),(\d+)/gm, (_, sku, units) => {
    const received = sku === "COF-001" ? 48 : 0;
    return `${sku},${Math.max(0, Number(units) + received - NEXT_WEEK.length * (DAILY[sku] ?? 0))}`;
  });
  return [
    csv("sales 2026-01-05.csv", example("sales-lines.csv") + sold.join("")),
    csv("stock 2026-01-05.csv", stock),
    csv("purchases 2026-01-05.csv", example("open-orders.csv").replace(/PO-1041.*\n/, "") + openLines.join("\n")),
  ];
}
