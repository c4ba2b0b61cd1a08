// A title and a first problem for each built-in model. A model that is not here starts with an empty form.

const poisson = (mean) => ({ type: "poisson", mean });
const normal = (mean, sd) => ({ type: "normal", mean, sd });
const uniform = (min, max) => ({ type: "uniform", min, max });
const perPeriod = (title, problem) => ({ title, problem, costUnit: "per period" });
const inAll = (title, problem) => ({ title, problem, costUnit: "in all" });

export const STARTERS = {
  "base-stock": perPeriod("Base stock: top up every period", {
    demand: poisson(12),
    holdingCost: 1,
    shortageCost: 19,
    leadTime: 2,
  }),
  eoq: perPeriod("EOQ: batches for steady demand", { demandRate: 25, holdingCost: 0.2, fixedCost: 40 }),
  newsvendor: inAll("Newsvendor: one order, one season", {
    demand: normal(100, 20),
    unitCost: 5,
    price: 8,
    salvageValue: 4,
  }),
  "r-q": perPeriod("(Q, r): continuous review", {
    demand: poisson(4),
    leadTime: 2,
    holdingCost: 1,
    shortageCost: 15,
    fixedCost: 30,
  }),
  "s-s": perPeriod("(s, S): periodic review", {
    demand: poisson(10),
    holdingCost: 1,
    shortageCost: 9,
    fixedCost: 64,
    leadTime: 1,
  }),
  "lost-sales": perPeriod("Lost sales: customers do not wait", {
    demand: poisson(5),
    leadTime: 2,
    holdingCost: 1,
    shortageCost: 9,
  }),
  perishable: perPeriod("Perishable: a shelf life", {
    demand: poisson(4),
    shelfLife: 3,
    leadTime: 1,
    holdingCost: 0.1,
    shortageCost: 6,
    wasteCost: 1,
  }),
  "lot-sizing": inAll("Lot sizing: known demand that changes", {
    demands: [60, 100, 140, 0, 120, 80],
    fixedCost: 300,
    holdingCost: 1.5,
  }),
  "joint-replenishment": perPeriod("Joint replenishment: one order, many items", {
    fixedCost: 120,
    items: [
      { demandRate: 400, holdingCost: 0.5, fixedCost: 15 },
      { demandRate: 12, holdingCost: 0.6, fixedCost: 55 },
    ],
  }),
  "base-stock-disruptions": perPeriod("Base stock with a supplier that fails", {
    demand: poisson(12),
    holdingCost: 0.25,
    shortageCost: 6,
    disruptionProbability: 0.05,
    recoveryProbability: 0.4,
  }),
  "eoq-disruptions": perPeriod("EOQ with a supplier that fails", {
    demandRate: 200,
    holdingCost: 0.1,
    fixedCost: 60,
    shortageCost: 8,
    disruptionRate: 0.05,
    recoveryRate: 0.5,
  }),
  "eoq-yield": perPeriod("EOQ with random yield", {
    demandRate: 500,
    holdingCost: 0.2,
    fixedCost: 400,
    yieldShare: uniform(0.6, 1),
  }),
  "newsvendor-yield": inAll("Newsvendor with random yield", {
    demand: poisson(200),
    holdingCost: 0.5,
    shortageCost: 9,
    yieldShare: uniform(0.7, 0.95),
  }),
  "finite-horizon": inAll("Finite horizon: changing demand", {
    demands: [20, 40, 60, 40].map(poisson),
    holdingCost: 1,
    shortageCost: 10,
    fixedCost: 100,
  }),
  serial: perPeriod("Serial: a chain of stages", {
    demand: poisson(6),
    shortageCost: 12,
    stages: [
      { holdingCost: 0.2, leadTime: 3 },
      { holdingCost: 0.5, leadTime: 1 },
      { holdingCost: 1, leadTime: 0.5 },
    ],
  }),
  "warehouse-retailers": perPeriod("A warehouse and its retailers", {
    warehouse: { holdingCost: 0.3, leadTime: 3 },
    retailers: [3, 1.2].map((mean) => ({ demand: poisson(mean), holdingCost: 1, shortageCost: 15, leadTime: 1 })),
  }),
  distribution: perPeriod("A warehouse that shares out its stock", {
    stages: [
      { id: "depot", leadTime: 3, holdingCost: 0.4 },
      ...[6, 2.5].map((mean, i) => ({
        id: ["north", "south"][i],
        leadTime: 1,
        holdingCost: 1,
        shortageCost: 15,
        demand: poisson(mean),
      })),
    ],
    arcs: ["north", "south"].map((to) => ({ from: "depot", to })),
  }),
  "guaranteed-service": perPeriod("Guaranteed service: where to hold stock", {
    serviceLevel: 0.95,
    stages: [
      { id: "hinge", leadTime: 6, holdingCost: 0.02 },
      { id: "board", leadTime: 4, holdingCost: 0.3 },
      { id: "door", leadTime: 2, holdingCost: 0.6 },
      { id: "cabinet", leadTime: 1, holdingCost: 2.5, demand: normal(40, 9) },
    ],
    arcs: [
      { from: "hinge", to: "door", units: 2 },
      { from: "board", to: "door" },
      { from: "door", to: "cabinet", units: 2 },
    ],
  }),
  network: perPeriod("Network: any stages and policies", {
    stages: [
      { id: "depot", leadTime: 3, holdingCost: 0.4, fixedCost: 30 },
      { id: "north", leadTime: 1, holdingCost: 1, demand: poisson(5), shortageCost: 15 },
      { id: "south", leadTime: 2, holdingCost: 1, demand: poisson(3), shortageCost: 15 },
    ],
    arcs: [
      { from: "depot", to: "north" },
      { from: "depot", to: "south" },
    ],
    policy: {
      stages: {
        depot: { reorderPoint: 24, orderUpToLevel: 58 },
        north: { baseStockLevel: 16 },
        south: { baseStockLevel: 15 },
      },
    },
  }),
};
