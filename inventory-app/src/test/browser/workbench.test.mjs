// The set-up, two tabs, the report and the models, in headless Chromium.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { csv, download, finish, labelled, named, overflow, press, serve, settled, visit } from "./harness.mjs";

const NAMES = ["<img src=x onerror=alert(1)>", "</script><b>tea</b>", "plain"];
const MONTHS = ["2024-01", "2024-02", "2024-03", "2024-04", "2024-05", "2024-06"];
const HISTORY = [
  `sku,unit_cost,Days to ship,on_hand,${MONTHS}`,
  ...NAMES.map((name, index) => `${name},4,30,${40 * index},9,12,8,11,10,10`),
].join("\n");

const [{ url: WORKBENCH }, { url: GUARDED_WORKBENCH }] = await Promise.all([
  serve("open"),
  serve("guarded", "--token", "made-up-for-this-test"),
]);

const names = (page) => page.locator(".items tbody th").allTextContents();
const upload = (page, text) => page.setInputFiles(".drop input", csv("sales.csv", text));

/** Runs steps on a set-up that has no files or settings. */
function afresh(steps, options) {
  const clearing = async (page) => {
    await page.locator(".drop").waitFor();
    if (await page.getByText("Start again").isVisible()) {
      await page.getByText("Start again").click();
      await press(page, "Remove every file and setting");
      await named(page, "Use the example shop").waitFor();
    }
    await steps(page);
  };
  return visit(`${WORKBENCH}#setup`, clearing, options);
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
  after(finish);

  it("takes a file and a correction, plans, and saves a report that works alone", () =>
    afresh(async (page) => {
      await upload(page, HISTORY);
      await page.locator('[data-field="column:lead_time"] select').selectOption("Days to ship");
      await page.locator("th.used", { hasText: "Days to ship" }).waitFor();
      await labelled(page, "Holding rate").fill("lots");
      await press(page, "Make the plan");
      assert.match(await page.locator('[data-field="holding-rate"] .error').textContent(), /lots/);
      await labelled(page, "Holding rate").fill("25");
      await page.keyboard.press("Enter");
      await page.getByRole("button", { name: /^All/ }).click();
      await settled(page);
      await page.getByRole("button", { name: /^Stock/ }).click();
      await settled(page);
      assert.deepEqual(await page.locator(".lines tbody th > button").allTextContents(), NAMES.toReversed());
      const saved = (label) => download(page, () => press(page, label));
      const table = await readFile(await saved("Download CSV"), "utf8");
      assert.deepEqual(
        table
          .trim()
          .split("\n")
          .map((line) => line.replace(/^\ufeff|,.*/gs, "")),
        ["sku", ...NAMES.toReversed()],
      );
      assert.match(await readFile(await saved("Download xlsx"), "latin1"), /^PK/);
      await visit(pathToFileURL(await saved("Save report")).href, exploreThePlan);
    }));

  it("refuses an edit or an approval that another tab has overtaken, and shows that tab's", () =>
    afresh(async (one) => {
      await upload(one, HISTORY);
      await press(one, "Make the plan");
      await one.getByRole("button", { name: /^All/ }).click();
      const order = async (page, units) => {
        await labelled(page, "Order plain").fill(units);
        await Promise.all([page.waitForResponse(/state$/), page.keyboard.press("Tab")]);
      };
      await labelled(one, "Order plain").waitFor();
      await visit(WORKBENCH, async (other) => {
        await other.getByRole("button", { name: /^All/ }).click();
        await order(other, "7");
        await order(one, "9");
        await one.getByRole("alert").getByText("Its quantity is now 7").waitFor();
        await settled(one);
        assert.equal(await labelled(one, "Order plain").inputValue(), "7");
        await order(one, "11");
        await press(other, "Approve the order");
        await other.getByRole("alert").getByText("nothing was ordered").waitFor();
        await settled(other);
        assert.equal(await labelled(other, "Order plain").inputValue(), "11");
      });
    }));

  it("explains a bad file beside it, and then takes a good one", () =>
    afresh(async (page) => {
      await upload(page, "");
      assert.match(await page.locator('[data-file="sales.csv"] .error').textContent(), /sales\.csv is empty/);
      await upload(page, "Dear supplier,\nplease send tea.\n");
      await page.locator(".error", { hasNotText: "is empty" }).waitFor();
      await upload(page, HISTORY);
      await page.locator(".steps .figures").waitFor();
      assert.equal(await page.locator(".error").count(), 0);
    }));

  it("cancels a long run", () =>
    afresh(async (page) => {
      const rows = Array.from({ length: 50_000 }, (_, item) => `item${item},900,1700,400,800,950,1200`);
      await upload(page, [`sku,${MONTHS}`, ...rows].join("\n"));
      await page.locator(".steps .figures").waitFor();
      await press(page, "Make the plan");
      await page.locator(".progress", { hasText: "Planning" }).getByRole("button").click();
      await page.locator(".actions + .stack").getByText("Cancelled.").waitFor();
      await settled(page);
    }));

  it("backtests the example on a narrow screen", () =>
    afresh(
      async (page) => {
        await press(page, "Use the example shop");
        await labelled(page, "Plan by the").selectOption("week");
        await page.locator(".steps .figures", { hasText: "Weeks" }).waitFor();
        assert.equal(await overflow(page), 0);
        await press(page, "Backtest");
        await page.getByRole("heading", { name: "Textbook normal" }).waitFor();
        assert.ok((await names(page)).includes("COF-001"));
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
