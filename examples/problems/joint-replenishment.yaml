id: one-lorry
model: joint-replenishment
fixedCost: 120
items:
  - {demandRate: 400, holdingCost: 0.5, fixedCost: 15}
  - {demandRate: 90, holdingCost: 0.4, fixedCost: 40}
  - {demandRate: 12, holdingCost: 0.6, fixedCost: 55}
