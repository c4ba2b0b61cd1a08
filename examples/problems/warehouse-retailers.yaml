id: three-shops
model: warehouse-retailers
warehouse: {holdingCost: 0.3, leadTime: 3}
retailers:
  - {demand: {type: poisson, mean: 3}, holdingCost: 1, shortageCost: 15, leadTime: 1}
  - {demand: {type: poisson, mean: 1.2}, holdingCost: 1, shortageCost: 15, leadTime: 0.5}
  - {demand: {type: poisson, mean: 0.4}, holdingCost: 1.2, shortageCost: 40, leadTime: 2}
