// Why one run differs from another: what changed in the workspace, and what changed for an item.
import { count, itemName, money, number, percent } from "../report/format.js";
import { describe } from "./adjustments.js";
import { LABELS } from "./controls.js";
import { supplierName } from "./parts.js";
import { state } from "./state.js";
import { periodOf, when } from "./times.js";

/** A smaller move in a forecast or a level is not worth naming. */
const NOTABLE = 0.02;

/** Returns a sentence for each difference in what two runs were made from. */
export function runCauses(before, after) {
  const added = after.basis.periods - before.basis.periods;
  return [
    before.basis.day !== after.basis.day &&
      `The day of the order moved from ${when(before.basis.day)} to ${when(after.basis.day)}.`,
    added > 0 &&
      periodOf(before) === periodOf(after) &&
      `The sales history has ${number(added)} more ${periodOf(after)}${added > 1 ? "s" : ""}.`,
    ...fileCauses(before.setup.files, after.setup.files),
    ...settingCauses(before.setup.settings, after.setup.settings),
    ...state.adjustments.map((each) => adjustmentCause(each, before, after)),
    ...state.orders.flatMap((order) => orderCauses(order, before, after)),
  ].filter(Boolean);
}

function fileCauses(before, after) {
  const used = (files) => files.filter(({ kind }) => kind);
  const among = (files) => (file) => files.some(({ kind, digest }) => kind === file.kind && digest === file.digest);
  const names = (files) => [...new Set(files.map(({ name }) => name))].join(", ");
  const fresh = used(after).filter((file) => !among(before)(file));
  const kept = used(after).filter(among(before));
  const ofKind = (files, kind) => files.filter((file) => file.kind === kind).length;
  const gone = used(before).filter(
    (file) => !among(after)(file) && ofKind(after, file.kind) < ofKind(before, file.kind),
  );
  return [
    fresh.length > 0 && `New files: ${names(fresh)}.${kept.length ? ` The same as before: ${names(kept)}.` : ""}`,
    gone.length > 0 && `No longer used: ${names(gone)}.`,
  ];
}

function settingCauses(before, after) {
  const text = (values) => values?.join(", ") ?? "not set";
  return Object.keys({ ...before, ...after })
    .filter((name) => name !== "today" && text(before[name]) !== text(after[name]))
    .map((name) => `“${LABELS[name] ?? name}” was ${text(before[name])}, and is ${text(after[name])}.`);
}

function adjustmentCause(adjustment, before, after) {
  const [was, is] = [before, after].map((run) => run.adjustments.includes(adjustment.id));
  return (
    was !== is &&
    `${is ? "Adjusted" : "Undone for"} ${itemName(adjustment)}: ${describe(adjustment)}.${is && adjustment.note ? ` Note: ${adjustment.note}` : ""}`
  );
}

function orderCauses(order, before, after) {
  const { reference, status } = order;
  const what = `${reference} to ${supplierName(order.supplier)} (${order.value == null ? count(order.line_count, "line") : money(order.value)})`;
  return [
    order.run >= before.id && order.run < after.id && status !== "cancelled" && `You approved ${what}.`,
    order.shown_in > before.id &&
      order.shown_in <= after.id &&
      `Your files now show ${status === "open" ? "part of " : ""}${reference}${order.shown_as && order.shown_as !== reference ? ` as ${order.shown_as}` : ""}, so it is counted from there, once.`,
    ["closed", "cancelled"].includes(status) &&
      order.ended_after >= before.id &&
      order.ended_after < after.id &&
      `You ${status} ${what}, so it no longer counts.`,
  ];
}

/** Returns why an item's order or status differs. A row is null in a run that lacks the item. */
export function itemCauses(before, after, period) {
  if (!before) return "It is new in the files.";
  if (!after) return "It is no longer in the files.";
  if (after.status === "error") return `It could not be planned. ${after.warning}`;
  if (before.status === "error") return "It can now be planned.";
  const move = (label, field, { least = 0, unit = "", format = number } = {}) => {
    const [was, is] = [before[field], after[field]];
    if (format(was) === format(is) || Math.abs(is - was) < least * Math.abs(was)) return null;
    return was == null || is == null
      ? `${label} is ${is == null ? "no longer known" : `now ${format(is)}`}.`
      : `${label} ${is > was ? "rose" : "fell"} from ${format(was)} to ${format(is)}${unit}.`;
  };
  const causes = [
    before.adjusted !== after.adjusted && (after.adjusted ? "You adjusted it." : "You undid its adjustment."),
    move("Stock", "available"),
    move("What is on order", "on_order"),
    move("The forecast", "mean_demand", { least: NOTABLE, unit: ` a ${period}` }),
    move("The lead time", "lead_time", { least: NOTABLE, unit: ` ${period}s` }),
    move("The unit cost", "unit_cost", { format: money }),
    move("The pack", "pack_size"),
    move("The least order", "min_order"),
    move("The reorder point", "reorder_point", { least: NOTABLE }) ?? move("The level to order up to", "order_up_to"),
    before.supplier !== after.supplier && `Its supplier is now ${supplierName(after.supplier)}.`,
    before.status !== after.status && (after.warning || "Its warning is gone."),
  ].filter(Boolean);
  return (
    causes.join(" ") ||
    move("Its fill rate", "fill_rate", { format: percent }) ||
    "Its own figures are much as they were, so the cause is the day, the budget or its supplier's other lines."
  );
}
