// Works a page with the keyboard alone. A control that Tab cannot reach fails the test.
import assert from "node:assert/strict";

const MOST_STOPS = 120;

export async function reach(control) {
  await control.waitFor();
  for (let stops = 0; stops < MOST_STOPS; stops++) {
    const key = await control.evaluate((wanted) => {
      if (wanted === document.activeElement) return null;
      return wanted.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING
        ? "Shift+Tab"
        : "Tab";
    });
    if (!key) return;
    await control.page().keyboard.press(key);
  }
  assert.fail(`Tab does not reach ${control}`);
}

export async function hit(control, key = "Enter") {
  await reach(control);
  await control.page().keyboard.press(key);
}

/** Types over what a field has. */
export async function type(control, text) {
  await hit(control, "ControlOrMeta+a");
  await control.page().keyboard.type(text);
}

/** The browser's date field takes the month, the day and the year in turn. */
export async function typeDate(control, date) {
  const { keyboard } = control.page();
  const [year, month, day] = date.split("-");
  await reach(control);
  while (await control.evaluate((field) => field === document.activeElement)) await keyboard.press("Shift+Tab");
  await keyboard.press("Tab");
  await keyboard.type(month + day + year);
  assert.equal(await control.inputValue(), date);
}

/** Goes through a list's options with the arrow keys. */
export async function pick(list, label) {
  await hit(list, "Home");
  const index = (await list.locator("option").allTextContents()).indexOf(label);
  for (let step = 0; step < index; step++) await list.page().keyboard.press("ArrowDown");
  assert.equal(await list.locator("option:checked").textContent(), label);
}

export async function chooseFiles(control, files) {
  await reach(control);
  const [chooser] = await Promise.all([
    control.page().waitForEvent("filechooser"),
    control.page().keyboard.press("Space"),
  ]);
  await chooser.setFiles(files);
}
