// A browser and servers for the tests. INVENTORY_CLASS_PATH has the app, and BROWSER_TEST_MODULES the browser's driver.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

const { BROWSER_TEST_MODULES, CHROMIUM, INVENTORY_CLASS_PATH, INVENTORY_JAVA = "java" } = process.env;
const { chromium } = createRequire(join(BROWSER_TEST_MODULES, "index.js"))("playwright-core");

export const folder = mkdtempSync(join(tmpdir(), "inventory-browser-"));
const browser = await chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
const servers = new Set();

export async function finish() {
  await browser.close();
  await Promise.all([...servers].map((server) => server.kill()));
  rmSync(folder, { recursive: true });
}

/** Starts the app in a process of its own. A short-lived one is quicker with the first compiler alone. */
export function inventory(...words) {
  const options = ["-XX:TieredStopAtLevel=1", `-Djava.io.tmpdir=${folder}`, "-cp", INVENTORY_CLASS_PATH];
  return spawn(INVENTORY_JAVA, [...options, "dev.inventory.app.Main", ...words], {
    stdio: ["ignore", "pipe", "inherit"],
  });
}

/** Serves a workspace on a free port. `kill` gives the server no chance to tidy up. */
export async function serve(workspace, ...flags) {
  const child = inventory("serve", "--port", "0", "--workspace", join(folder, workspace), ...flags);
  const ended = once(child, "exit");
  const [said] = await Promise.race([once(child.stdout, "data"), ended]);
  const kill = () => servers.delete(server) && child.kill("SIGKILL") && ended;
  const server = { url: String(said).match(/http:\S+/)[0], kill };
  servers.add(server);
  return server;
}

/** Runs steps on a fresh page, and fails on any error in its console, any alert, and any request to elsewhere. */
export async function visit(url, steps, { width = 1280, height = 900, expected = () => false } = {}) {
  const page = await browser.newPage({ viewport: { width, height } });
  const faults = [];
  page.setDefaultTimeout(60_000);
  page.on(
    "console",
    (message) => message.type() === "error" && !expected(message.text()) && faults.push(message.text()),
  );
  // The driver starts to catch file choosers some time after the first listener, so one is there from the start.
  page.on("filechooser", () => {});
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("dialog", (dialog) => faults.push(`alert: ${dialog.message()}`) && dialog.dismiss());
  const own = [url.split("#")[0], "data:", "blob:"];
  page.on("request", (request) => own.some((start) => request.url().startsWith(start)) || faults.push(request.url()));
  try {
    await page.goto(url);
    return await steps(page);
  } catch (failure) {
    console.log(await page.locator("body").innerText());
    throw failure;
  } finally {
    await page.close();
    assert.deepEqual(faults, []);
  }
}

export const named = (page, name, role = "button") => page.getByRole(role, { name, exact: true });
export const press = (page, name) => named(page, name).click();
export const labelled = (page, label) => page.getByLabel(label, { exact: true }).filter({ visible: true });
export const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
export const csv = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

/** Waits until no list on the page is being fetched. */
export function settled(page) {
  return page.waitForFunction(() => !document.querySelector("[aria-busy]"));
}

/** Returns the path of the file that an action downloads. */
export async function download(page, action) {
  const [file] = await Promise.all([page.waitForEvent("download"), action()]);
  const path = join(folder, file.suggestedFilename());
  await file.saveAs(path);
  return path;
}
