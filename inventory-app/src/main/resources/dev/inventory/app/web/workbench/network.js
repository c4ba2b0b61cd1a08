// A chain or a network, drawn from supplier to customer with the stock at each stage.
import { card, h, svg } from "../report/dom.js";
import { number } from "../report/format.js";

const BOX = { width: 164, height: 88, across: 206, down: 104 };
const LONGEST_NAME = 18;

/** Returns nothing for a problem that has no stages. */
export function networkView(problem, answer) {
  if (!Object.hasOwn(GRAPHS, answer.model)) return null;
  const { nodes, arcs, measure } = GRAPHS[answer.model](problem, answer);
  const places = layOut(nodes, arcs);
  const most = Math.max(...nodes.map((node) => node.stock)) || 1;
  const width = Math.max(...places.map((place) => place.x)) + BOX.width + 2;
  const height = Math.max(...places.map((place) => place.y)) + BOX.height + 2;
  const picture = svg(
    "svg.network",
    { viewBox: `-1 -1 ${width} ${height}`, style: { maxWidth: `${width}px`, minWidth: `${0.75 * width}px` } },
    arcs.map(([from, to]) => arrow(places[from], places[to])),
    nodes.map((node, index) => box(node, places[index], most)),
  );
  return card(
    "Stock at each stage",
    `Goods flow from left to right. Each bar is ${measure}.`,
    h("div.scroll", { tabindex: 0 }, picture),
  );
}

const onHand = (name, level, { onHand: stock }) => ({
  name,
  stock,
  lines: [`${number(stock)} units on hand`, `Base stock ${number(level)}`],
});

function byId({ stages, arcs = [] }, node, measure) {
  const index = (id) => stages.findIndex((stage) => stage.id === id);
  return {
    nodes: stages.map(({ id }) => ({ name: id, ...node(id) })),
    arcs: arcs.map(({ from, to }) => [index(from), index(to)]),
    measure,
  };
}

const GRAPHS = {
  serial: (_, { policy, measures }) => ({
    nodes: measures.stages.map((stage, index) => onHand(`Stage ${index + 1}`, policy.localLevels[index], stage)),
    arcs: measures.stages.slice(1).map((_, index) => [index, index + 1]),
    measure: "the average stock on hand",
  }),
  "warehouse-retailers": (_, { policy, measures }) => ({
    nodes: [
      onHand("Warehouse", policy.warehouseLevel, measures.warehouse),
      ...measures.retailers.map((retailer, index) =>
        onHand(`Retailer ${index + 1}`, policy.retailerLevels[index], retailer),
      ),
    ],
    arcs: measures.retailers.map((_, index) => [0, index + 1]),
    measure: "the average stock on hand",
  }),
  "guaranteed-service": (problem, { policy: { safetyStocks, serviceTimes } }) => {
    const node = (id) => ({
      stock: safetyStocks[id],
      lines: [`Safety stock ${number(safetyStocks[id])}`, `Service time ${number(serviceTimes[id])}`],
    });
    return byId(problem, node, "the safety stock");
  },
  network: (problem, { measures }) => {
    const mean = (id, name) => measures[`${id}.${name}`]?.mean;
    const node = (id) => ({
      stock: mean(id, "onHand"),
      lines: [`${number(mean(id, "onHand"))} units on hand`, `${number(mean(id, "inTransit"))} in transit`],
    });
    return byId(problem, node, "the average stock on hand");
  },
};

/** A stage's column is the longest path to it. The server has refused any cycle. */
function layOut(nodes, arcs) {
  const depths = [];
  const depth = (node) =>
    (depths[node] ??= Math.max(0, ...arcs.filter(([, to]) => to === node).map(([from]) => depth(from) + 1)));
  const columns = [];
  nodes.forEach((_, node) => (columns[depth(node)] ??= []).push(node));
  const tallest = Math.max(...columns.map((column) => column.length));
  // An arc that skips a column needs a lane, which centred columns would block.
  const skips = arcs.some(([from, to]) => depths[to] - depths[from] > 1);
  return nodes.map((_, node) => {
    const column = columns[depths[node]];
    const offset = skips ? (depths[node] % 2 ? 0 : tallest - column.length + 1) : (tallest - column.length) / 2;
    return { x: depths[node] * BOX.across, y: (column.indexOf(node) + offset) * BOX.down };
  });
}

function arrow(from, to) {
  const [x1, y1, x2, y2] = [from.x + BOX.width, from.y + BOX.height / 2, to.x, to.y + BOX.height / 2];
  const turn = x2 - (BOX.across - BOX.width);
  return svg("path", {
    d: `M${x1} ${y1}H${turn}C${turn + 20} ${y1} ${x2 - 26} ${y2} ${x2 - 6} ${y2}H${x2}m-6 -4l6 4l-6 4`,
  });
}

function box({ name, stock, lines }, { x, y }, most) {
  const inner = BOX.width - 24;
  return svg(
    "g",
    { transform: `translate(${x} ${y})` },
    svg("title", name),
    svg("rect.box", { width: BOX.width, height: BOX.height, rx: 8 }),
    svg("text.name", { x: 12, y: 22 }, name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name),
    svg("rect.track", { x: 12, y: 31, width: inner, height: 7, rx: 3 }),
    svg("rect.stock", { x: 12, y: 31, width: (inner * Math.max(0, stock)) / most, height: 7, rx: 3 }),
    lines.map((line, index) => svg("text", { x: 12, y: 57 + 18 * index }, line)),
  );
}
