id: grinder
model: base-stock
demand: {type: negative-binomial, mean: 4, sd: 3}
leadTime: 2
holdingCost: 0.2
fillRate: 0.98
