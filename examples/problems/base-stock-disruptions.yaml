id: sensors
model: base-stock-disruptions
demand: {type: poisson, mean: 12}
leadTime: 1
holdingCost: 0.25
shortageCost: 6
disruptionProbability: 0.05
recoveryProbability: 0.4
