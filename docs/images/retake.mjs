// The steps behind each picture. retake.sh runs this.
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  download,
  finish,
  labelled,
  named,
  press,
  serve,
  settled,
  visit,
} from "../../inventory-app/src/test/browser/harness.mjs";

const take = (page, name) => page.screenshot({ path: fileURLToPath(new URL(name, import.meta.url)) });

async function desk(page) {
  await press(page, "Use the example shop");
  await page.getByText("More settings").click();
  await labelled(page, "Budget for today's orders").fill("7000");
  await press(page, "Make the plan");
  await page.getByRole("radio", { name: /^Leaf/ }).check();
  await press(page, "Approve the order");
  await named(page, "Workbook").waitFor();
  await page.getByRole("radio", { name: /^Hill/ }).check();
  await labelled(page, "Order COF-002").fill("120");
  await page.locator("h1:visible").click();
  await page.getByRole("button", { name: /^Changed by you/ }).waitFor();
  await take(page, "desk.png");

  await page.getByRole("radio", { name: /^All/ }).check();
  await page.getByRole("button", { name: /^All/ }).click();
  await settled(page);
  return download(page, () => press(page, "Save report"));
}

async function report(page) {
  await page.locator("canvas").first().waitFor();
  await take(page, "report.png");
}

try {
  const saved = await visit((await serve("shop")).url, desk, { height: 900 });
  await visit(pathToFileURL(saved).href, report, { height: 1080 });
} finally {
  await finish();
}
