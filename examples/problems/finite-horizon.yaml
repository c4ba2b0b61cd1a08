id: sun-cream
model: finite-horizon
demands:
  - {type: poisson, mean: 20}
  - {type: poisson, mean: 40}
  - {type: poisson, mean: 60}
  - {type: poisson, mean: 40}
holdingCost: 1
shortageCost: 10
fixedCost: 100
