// A planner's way through the workbench and the report, in headless Chromium. BrowserTest starts the servers.
import assert from "node:assert/strict";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";

const { BROWSER_TEST_MODULES, CHROMIUM, WORKBENCH, GUARDED_WORKBENCH } = process.env;
const { chromium } = createRequire(join(BROWSER_TEST_MODULES, "index.js"))("playwright-core");

const NAMES = ["<img src=x onerror=alert(1)>", "</script><b>tea</b>", "plain"];
const MONTHS = ["2024-01", "2024-02", "2024-03", "2024-04", "2024-05", "2024-06"];
const HISTORY = [
  `sku,unit_cost,Days to ship,on_hand,${MONTHS}`,
  ...NAMES.map((name, index) => `${name},4,30,${40 * index},9,12,8,11,10,10`),
].join("\n");

let browser;
let folder;

/** Runs steps on a fresh page, and fails on any error in its console, any alert, and any request to elsewhere. */
async function visit(url, steps, { width = 1280, expected = () => false } = {}) {
  const page = await browser.newPage({ viewport: { width, height: 900 } });
  const faults = [];
  page.setDefaultTimeout(60_000);
  page.on(
    "console",
    (message) => message.type() === "error" && !expected(message.text()) && faults.push(message.text()),
  );
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("dialog", (dialog) => faults.push(`alert: ${dialog.message()}`) && dialog.dismiss());
  const own = [url.split("#")[0], "data:", "blob:"];
  page.on("request", (request) => own.some((start) => request.url().startsWith(start)) || faults.push(request.url()));
  try {
    await page.goto(url);
    await steps(page);
  } finally {
    await page.close();
    assert.deepEqual(faults, []);
  }
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const labelled = (page, label) => page.getByLabel(label, { exact: true }).filter({ visible: true });
const names = (page) => page.locator(".items tbody th").allTextContents();
const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

function upload(page, text) {
  return page.setInputFiles("input[name=history]", {
    name: "sales.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(text),
  });
}

async function download(page, label) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, label)]);
  const path = join(folder, file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

async function exploreThePlan(page) {
  await page.getByRole("heading", { name: "Order plan" }).waitFor();
  assert.deepEqual((await names(page)).sort(), [...NAMES].sort());
  await page.getByRole("button", { name: /^Stock/ }).click();
  assert.deepEqual(await names(page), [...NAMES].reverse());
  await page.getByRole("searchbox").fill("onerror");
  assert.deepEqual(await names(page), [NAMES[0]]);
  await page.locator(".items tbody button").press("Enter");
  const panel = page.getByRole("dialog");
  await panel.locator("canvas").nth(1).waitFor();
  assert.equal(await panel.locator("h2").textContent(), NAMES[0]);
  assert.match(await panel.textContent(), /Order \d+ now.*Expected to run out on 1 Jul 2024/);
  await page.keyboard.press("Escape");
  await panel.waitFor({ state: "hidden" });
  assert.equal(await page.locator("main img, main b").count(), 0);
}

describe("the workbench", () => {
  before(async () => {
    folder = await mkdtemp(join(tmpdir(), "inventory-browser-"));
    browser = await chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
  });

  after(async () => {
    await browser?.close();
    await rm(folder, { recursive: true });
  });

  it("takes a file and a correction, plans, opens an item and downloads", () =>
    visit(WORKBENCH, async (page) => {
      await upload(page, HISTORY);
      await page.locator('[data-field="column:lead_time"] select').selectOption("Days to ship");
      await page.locator("th.used", { hasText: "Days to ship" }).waitFor();
      await labelled(page, "Holding rate").fill("lots");
      await press(page, "Make the plan");
      assert.match(await page.locator('[data-field="holding-rate"] .error').textContent(), /lots/);
      await labelled(page, "Holding rate").fill("25");
      await page.keyboard.press("Enter");
      await exploreThePlan(page);
      const csv = await readFile(await download(page, "Download CSV"), "utf8");
      assert.ok(csv.includes("sku,status,reorder_point") && NAMES.every((name) => csv.includes(name)));
      assert.match(await readFile(await download(page, "Download xlsx"), "latin1"), /^PK/);
      await visit(pathToFileURL(await download(page, "Save report")).href, exploreThePlan);
    }));

  it("turns a buyer's files into orders by supplier", () =>
    visit(WORKBENCH, async (page) => {
      const file = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
      await upload(page, `sku,${MONTHS}\ntea,10,10,10,10,10,10\njam,10,10,10,10,10,10`);
      await page.setInputFiles("input[name=items]", [
        file("products.csv", "sku,description,supplier,unit_cost\ntea,Sencha,<b>North</b>,4\njam,Plum,South,2"),
        file("stock.csv", "sku,on_hand\ntea,0\njam,0"),
      ]);
      await page.setInputFiles("input[name=suppliers]", file("suppliers.csv", "supplier,lead_time\n<b>North</b>,1\nSouth,0"));
      await page.locator('[data-field="lead-time"] [placeholder="from your file"]').waitFor();
      await labelled(page, "Holding rate").fill("25");
      await press(page, "Make the plan");
      await press(page, "<b>North</b>");
      assert.deepEqual(await names(page), ["tea"]);
      await page.getByRole("button", { name: /^All/ }).click();
      await page.getByRole("searchbox").fill("plum");
      assert.deepEqual(await names(page), ["jam"]);
      assert.match(await download(page, "Purchase orders"), /orders\.xlsx$/);
    }));

  it("explains a bad file beside it, and then takes a good one", () =>
    visit(WORKBENCH, async (page) => {
      await upload(page, "");
      assert.match(await page.locator('[data-field="history"] .error').textContent(), /sales\.csv is empty/);
      await upload(page, "Dear supplier,\nplease send tea.\n");
      await page.locator(".error", { hasNotText: "is empty" }).waitFor();
      await upload(page, HISTORY);
      await page.locator(".figures").waitFor();
      assert.equal(await page.locator(".error").count(), 0);
    }));

  it("cancels a long run", () =>
    visit(WORKBENCH, async (page) => {
      const rows = Array.from({ length: 50_000 }, (_, item) => `item${item},900,1700,400,800,950,1200`);
      await upload(page, [`sku,${MONTHS}`, ...rows].join("\n"));
      await page.locator(".figures").waitFor();
      await labelled(page, "Holding cost").fill("1");
      await press(page, "Make the plan");
      await page.getByRole("status").filter({ hasText: "Planning" }).waitFor();
      await press(page, "Cancel");
      await page.getByText("Cancelled.").waitFor();
      assert.ok(await page.getByRole("button", { name: "Make the plan" }).isEnabled());
    }));

  it("backtests the example on a narrow screen", () =>
    visit(
      WORKBENCH,
      async (page) => {
        await press(page, "Use the example shop");
        await page.locator(".figures").waitFor();
        assert.equal(await overflow(page), 0);
        await press(page, "Backtest");
        await page.getByRole("heading", { name: "Textbook normal" }).waitFor();
        assert.equal((await names(page)).length, 18);
        assert.equal(await overflow(page), 0);
      },
      { width: 400 },
    ));

  it("solves a model, and puts an error beside its field", () =>
    visit(`${WORKBENCH}#models`, async (page) => {
      await labelled(page, "Model").selectOption("eoq");
      await labelled(page, "Demand rate").fill("-3");
      await press(page, "Solve");
      assert.match(await page.locator('[data-field="demandRate"] .error').textContent(), /-3/);
      // √(2 × 40 × 100 / 0.2)
      await labelled(page, "Demand rate").fill("100");
      await press(page, "Solve");
      assert.match(await page.locator(".large").textContent(), /Order quantity200 units/);
    }));

  it("reshapes a form for another distribution and another kind of lead time", () =>
    visit(`${WORKBENCH}#models`, async (page) => {
      const fill = (path, text) => page.locator(`[data-field="${path}"] input`).fill(text);
      await labelled(page, "Model").selectOption("base-stock");
      await labelled(page, "Distribution").selectOption("normal");
      await fill("demand.sd", "2");
      await labelled(page, "Form of lead time").selectOption("mean, sd");
      await fill("leadTime.mean", "3");
      await fill("leadTime.sd", "1");
      await press(page, "Solve");
      // √(4 × 2² + 12² × 1²)
      await page.getByText("12.65 units").waitFor();
    }));

  it("draws a picture for every method of every model", () =>
    visit(`${WORKBENCH}#models`, async (page) => {
      const values = (label) =>
        labelled(page, label)
          .locator("option")
          .evaluateAll((all) => all.map((each) => each.value));
      const check = async (what) => {
        await page.locator(".answer progress").waitFor({ state: "detached" });
        assert.deepEqual(await page.locator(".error").allTextContents(), [], what);
        await page.locator(".answer canvas").first().waitFor();
      };
      await labelled(page, "Model").waitFor();
      for (const model of await values("Model")) {
        await labelled(page, "Model").selectOption(model);
        await check(model);
        for (const method of (await values("Method")).slice(1)) {
          await labelled(page, "Method").selectOption(method);
          await check(`${model}, ${method}`);
        }
      }
    }));

  it("asks for the token of a server that has one", () =>
    visit(
      `${GUARDED_WORKBENCH}#models`,
      async (page) => {
        await page.getByLabel("Token").fill("made-up-for-this-test");
        await press(page, "Continue");
        assert.match(await page.locator(".large").textContent(), /Reorder point/);
      },
      { expected: (text) => text.includes("401") },
    ));
});
