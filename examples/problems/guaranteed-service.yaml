id: cabinets
model: guaranteed-service
serviceLevel: 0.95
stages:
  - {id: hinge, leadTime: 6, holdingCost: 0.02}
  - {id: board, leadTime: 4, holdingCost: 0.3}
  - {id: door, leadTime: 2, holdingCost: 0.6}
  - {id: cabinet, leadTime: 1, holdingCost: 2.5, demand: {type: normal, mean: 40, sd: 9}, maxServiceTime: 1}
  - {id: shelf, leadTime: 1, holdingCost: 0.5, demand: {type: poisson, mean: 25}}
arcs:
  - {from: hinge, to: door, units: 2}
  - {from: board, to: door}
  - {from: door, to: cabinet, units: 2}
  - {from: board, to: cabinet, units: 3}
  - {from: board, to: shelf}
