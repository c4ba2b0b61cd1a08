id: depot-and-shops
model: distribution
stages:
  - {id: depot, leadTime: 3, holdingCost: 0.4}
  - {id: north, leadTime: 1, holdingCost: 1, shortageCost: 15, demand: {type: poisson, mean: 6}}
  - {id: south, leadTime: 1, holdingCost: 1, shortageCost: 15, demand: {type: poisson, mean: 2.5}}
arcs:
  - {from: depot, to: north}
  - {from: depot, to: south}
