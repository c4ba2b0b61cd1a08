// The buttons that download an approved order.
import { button, h, show } from "../report/dom.js";
import { reporting } from "./fields.js";
import { download } from "./server.js";
import { allSaved, state } from "./state.js";

const SYSTEMS = { odoo: "Odoo", erpnext: "ERPNext" };

export function orderFiles({ id, reference, transfer }) {
  const remarks = h("div.stack");
  const save = reporting(remarks, async (parameters) => {
    // The company's name may have just been typed.
    await allSaved();
    const warning = await download(`orders/${id}`, parameters);
    show(remarks, warning && h("p.notice", { role: "status" }, warning));
  });
  const files = [
    ["Workbook", { format: "xlsx" }],
    ["Printable page", { format: "html" }],
    ...(transfer ? [] : state.systems).map((system) => [`${SYSTEMS[system] ?? system} import`, { export: system }]),
  ];
  const buttons = files.map(([label, parameters]) => button(label, () => save(parameters)));
  return h("div.stack", h("div.actions", { role: "group", "aria-label": `Download ${reference}` }, buttons), remarks);
}
