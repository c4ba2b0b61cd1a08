// A buyer's two weeks on the example shop, by keyboard alone, with the server killed between them.
import assert from "node:assert/strict";
import { cp, readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, it } from "node:test";
import { pathToFileURL } from "node:url";
import { download, finish, folder, labelled, named, overflow, serve, settled, visit } from "./harness.mjs";
import { chooseFiles, hit, pick, reach, type, typeDate } from "./keyboard.mjs";
import { firstWeek, FORMULA, MARKUP, secondWeek, SQL, TEA } from "./shop.mjs";

const COFFEE = "Hill Roasters";
const amount = (text) => Number(text.replace(/[^\d.]/g, ""));
const quantity = (page, sku) => labelled(page, `Order ${sku}`).last();
const figure = (place, label) => place.locator("dl > div", { hasText: label }).locator("dd");
const row = (page, sku) => page.locator("tbody tr:visible", { hasText: new RegExp(`^${sku}`) });
const saved = async (page, action) => await download(page, action).then((path) => readFile(path, "utf8"));

/** Checks what must hold on every screen. */
async function look(page) {
  await settled(page);
  assert.equal(await overflow(page), 0);
  assert.equal(await page.locator("main :is(img, b)").count(), 0);
  assert.deepEqual(await page.locator("[role=alert]:visible").allTextContents(), []);
  if (process.env.SCREENSHOTS)
    await page.screenshot({
      path: join(process.env.SCREENSHOTS, `${page.viewportSize().width}-${++shots}.png`),
      fullPage: true,
    });
}
let shots = 0;

async function go(page, view) {
  await hit(named(page, view, "link"));
  await page.locator('nav [aria-current="page"]', { hasText: view }).waitFor();
  await settled(page);
}

async function supplier(page, name) {
  await reach(page.locator(".supplier-list :checked"));
  while (!(await page.locator(".supplier-list label:has(:checked)").textContent()).startsWith(name))
    await page.keyboard.press("ArrowDown");
  await settled(page);
}

async function setUp(page) {
  await chooseFiles(page.locator(".drop input"), firstWeek());
  await page.getByText("Serving 95.0% needs about").waitFor();
  assert.deepEqual(await page.locator(".files option:checked").allTextContents(), [
    "Sales history",
    "Item attributes",
    "Item attributes",
    "Suppliers",
    "Open orders",
  ]);
  const stock = async () => amount(await page.locator(".needs strong").textContent());
  const at95 = await stock();
  await type(labelled(page, "Overall fill rate"), "98");
  assert.ok((await stock()) > at95);
  await hit(page.getByText("More settings"));
  await type(labelled(page, "Budget for today's orders"), "9000");
  await type(labelled(page, "Day of the order"), "2025-12-29");
  await look(page);
  await hit(named(page, "Make the plan"));
  await named(page, "Orders for Mon 29 Dec 2025", "heading").waitFor();
}

/** Returns the lines of the coffee order. */
async function reviewCoffee(page) {
  await supplier(page, COFFEE);
  await look(page);
  // These two run out, and the first has the larger order.
  assert.deepEqual((await page.locator(".lines tbody th > button").allTextContents()).slice(0, 2), [
    "COF-003",
    "COF-006",
  ]);
  const bar = page.locator(".order-bar");
  const read = async () => ({
    value: amount(await figure(bar, "To order").first().textContent()),
    left: amount(await figure(bar, "Budget").last().textContent()),
    ahead: amount((await row(page, "COF-002").locator(".spark").getAttribute("aria-label")).match(/\S+ are left/)[0]),
  });
  const before = await read();
  const planned = Number(await quantity(page, "COF-002").inputValue());
  // Twelve more at 14.50 each, before anything is saved.
  await type(quantity(page, "COF-002"), String(planned + 12));
  const now = await read();
  assert.deepEqual(
    [now.value - before.value, before.left - now.left, now.ahead - before.ahead].map(Math.round),
    [174, 174, 12],
  );
  await page.keyboard.press("Enter");
  await named(page, "Undo the quantity of COF-002").waitFor();

  const panel = page.getByRole("dialog");
  const usual = Number(await quantity(page, "COF-001").inputValue());
  await hit(named(page, "COF-001"));
  await pick(labelled(page, "Adjustment"), "Mark a promotion");
  await typeDate(labelled(page, "Until"), "2026-01-18");
  await type(labelled(page, "Factor"), "1.5");
  await type(labelled(page, "Note"), MARKUP + SQL);
  await page.keyboard.press("Enter");
  await panel.getByText("The buyer marked a promotion").waitFor();
  assert.ok(Number(await quantity(page, "COF-001").inputValue()) > usual);
  await look(page);
  await page.keyboard.press("Escape");

  await hit(named(page, "COF-005"));
  await panel.getByRole("heading", { name: "COF-005" }).waitFor();
  await pick(labelled(page, "Adjustment"), "Discontinue it");
  await hit(named(page, "Save the adjustment"));
  await panel.getByText("The buyer discontinued it").waitFor();
  assert.equal(await quantity(page, "COF-005").inputValue(), "0");
  await hit(named(page, "Undo: Discontinued"));
  await panel.getByText("The buyer discontinued it").waitFor({ state: "detached" });
  await page.keyboard.press("Escape");
  await settled(page);

  assert.equal(await quantity(page, "COF-002").inputValue(), String(planned + 12));
  await hit(named(page, "Approve the order"));
  await row(page, "COF-002")
    .getByText(`${planned + 12} approved`)
    .waitFor();
  assert.ok(await named(page, "Approve the order").isDisabled());
  assert.match(await saved(page, () => hit(named(page, "Workbook"))), /^PK/);
  assert.match(await saved(page, () => hit(named(page, "Odoo import"))), new RegExp(`COF-002.*,${planned + 12},`));
  return page.evaluate(async () => (await (await fetch("api/v1/orders/1")).json()).lines);
}

async function reviewTea(page) {
  await supplier(page, TEA);
  const minimum = figure(page.locator(".order-bar"), "minimum").last();
  await type(quantity(page, "TEA-001"), "0");
  assert.match(await minimum.textContent(), /short$/);
  await type(quantity(page, "TEA-001"), "200");
  assert.equal(await minimum.textContent(), "Met");
  // Leaving the field for the button saves it first.
  await hit(named(page, "Approve the order"));
  await row(page, "TEA-001").getByText("200 approved").waitFor();
  await look(page);
  await visit(pathToFileURL(await download(page, () => hit(named(page, "Printable page")))).href, async (printed) => {
    const text = await printed.locator("body").innerText();
    assert.ok(
      [TEA, FORMULA, MARKUP, "PO-20251229-2"].every((name) => text.includes(name)),
      text,
    );
  });
  await type(page.getByRole("searchbox"), "sum(a1");
  await settled(page);
  const table = (await saved(page, () => hit(named(page, "Download CSV")))).trim().split("\n");
  assert.equal(table.length, 2);
  assert.ok(table[1].startsWith("TEA-001,") && table[1].includes(`'${FORMULA}`), table[1]);
}

async function nextWeek(page, coffee) {
  await named(page, "Orders for Mon 29 Dec 2025", "heading").waitFor();
  await supplier(page, TEA);
  await row(page, "TEA-001").getByText("200 approved").waitFor();
  // The shop's system has the coffee order under a number of its own, and not yet the tea order.
  await chooseFiles(
    page.locator(".chooser input:visible"),
    secondWeek(coffee.map((line) => `PO-1050,${line.key},${line.quantity},0,${line.arrives}`)),
  );
  await page.getByText("Since the last run").locator("..").getByText("to Sun 4 Jan 2026").waitFor();
  await typeDate(labelled(page, "Day of the order"), "2026-01-05");
  await hit(named(page, "Change the day"));
  await named(page, "Orders for Mon 5 Jan 2026", "heading").waitFor();
  await supplier(page, "All suppliers");
  await hit(page.getByRole("button", { name: /^All \d/ }));
  await look(page);
  const onOrder = async (sku) => amount(await row(page, sku).locator("td").nth(2).textContent());
  for (const { key, quantity } of coffee)
    assert.equal(await onOrder(key[0]), quantity + (key[0] === "COF-003" ? 240 : 0), key[0]);
  assert.equal(await onOrder("TEA-001"), 200);
  assert.equal(await quantity(page, "TEA-001").inputValue(), "0");

  await go(page, "Changes");
  await page.getByText("Your files now show PO-20251229-1 as PO-1050").waitFor();
  await page.getByText("The sales history has 7 more days.", { exact: true }).waitFor();
  await page
    .getByText(MARKUP + SQL, { exact: true })
    .filter({ visible: true })
    .waitFor();
  assert.match(
    await row(page, "TEA-001").textContent(),
    /Stock fell from 88 to 58\. What is on order rose from 0 to 200\./,
  );
  await look(page);

  await go(page, "Results");
  await page.getByText("The plan for Mon 29 Dec 2025, over 6 days").waitFor();
  // Six days of 20 × 4.20, 5 × 14.50, 4 × 4.90, 5 × 2.60, 5 × 1.90 and 10 × 1.10. Ten of the 24 at 4.90 were not in stock.
  assert.equal(await figure(page.locator("main"), "Actual").textContent(), "1,258 at cost");
  assert.equal(await figure(page.locator("main"), "Promised").textContent(), "98.0%");
  assert.equal(await figure(page.locator("main"), "Achieved").textContent(), "96.1%");
  await look(page);

  await go(page, "Orders");
  assert.deepEqual(await page.locator("[data-order] .badge").allTextContents(), [
    "On order",
    "In your files as PO-1050",
  ]);
  await hit(page.getByText("Lines, number and cancelling").first());
  await row(page, "TEA-001").getByText(FORMULA).waitFor();
  await look(page);
  await hit(named(page, "Close: it has come"));
  await go(page, "Review");
  await page.getByText("You closed PO-20251229-2").waitFor();
  await settled(page);
  assert.equal(await onOrder("TEA-001"), 0);
}

after(finish);

for (const width of [1280, 375]) {
  it(`does two weeks at a width of ${width}`, async () => {
    const first = await serve(`first-${width}`);
    const week = async (page) => {
      await setUp(page);
      const coffee = await reviewCoffee(page);
      await reviewTea(page);
      return coffee;
    };
    const coffee = await visit(first.url, week, { width });
    await first.kill();
    // A copy of the folder is a backup, so the second week runs on one.
    await cp(join(folder, `first-${width}`), join(folder, `second-${width}`), { recursive: true });
    const second = await serve(`second-${width}`);
    await visit(second.url, (page) => nextWeek(page, coffee), { width });
    await second.kill();
  });
}

it("orders what the screen shows, once, however quick the pointer is", async () => {
  const server = await serve("pointer");
  await visit(server.url, async (page) => {
    await setUp(page);
    await supplier(page, COFFEE);
    await quantity(page, "COF-002").fill("600");
    await page.getByRole("button", { name: /^All\b/ }).click();
    await settled(page);
    assert.equal(await quantity(page, "COF-002").inputValue(), "600");
    await named(page, "Approve the order").dblclick();
    await page.getByText("is approved").waitFor();
    await look(page);
  });
  await server.kill();
});
