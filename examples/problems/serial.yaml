id: plant-to-shop
model: serial
demand: {type: poisson, mean: 6}
shortageCost: 12
stages:
  - {holdingCost: 0.2, leadTime: 3} # plant
  - {holdingCost: 0.5, leadTime: 1} # depot
  - {holdingCost: 1, leadTime: 0.5} # shop
