// Says when the plan is out of date, and makes it again.
import { button, h, show } from "../report/dom.js";
import { reporting } from "./fields.js";
import { makePlan } from "./jobs.js";
import { state } from "./state.js";

/** Up to about this many items, a plan takes a few seconds. Beyond it the buyer gathers adjustments, and plans once. */
const QUICK_ITEMS = 500;

export function planNotice() {
  let planning = 0;
  const progress = h("div.stack");
  const stale = h(
    "div.notice.banner",
    h(
      "p",
      "Files, settings, adjustments or orders have changed since this plan. Your quantities are kept for the same day.",
    ),
    button("Make the plan again", plan, "primary"),
  );
  const element = h("div.stack", stale, progress);

  async function plan() {
    const hadFocus = stale.contains(document.activeElement);
    planning++;
    update();
    await reporting(progress, makePlan)(progress);
    planning--;
    update();
    if (hadFocus)
      (element.closest("dialog")?.querySelector("[autofocus]") ?? element.closest(".report").querySelector("h1")).focus(
        { preventScroll: true },
      );
  }

  function update() {
    stale.hidden = !state.stale || planning > 0;
    element.hidden = stale.hidden && planning === 0 && !progress.hasChildNodes();
  }

  return {
    element,
    update,
    plan,
    planIfQuick: () => state.run.totals.items <= QUICK_ITEMS && plan(),
    /** Shows why something that comes before a plan failed. */
    refuse(message) {
      show(progress, h("p.notice.bad", { role: "alert" }, message));
      update();
    },
  };
}
