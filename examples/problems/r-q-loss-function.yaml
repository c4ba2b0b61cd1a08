id: toner
model: r-q
method: loss-function
demand: {type: gamma, mean: 40, sd: 12}
leadTime: 2
holdingCost: 0.2
shortageCost: 5
fixedCost: 30
