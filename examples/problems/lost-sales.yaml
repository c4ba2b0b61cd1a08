id: batteries
model: lost-sales
demand: {type: poisson, mean: 5}
leadTime: 2
holdingCost: 1
shortageCost: 9
# On hand now, and due next period.
states: [[2, 4], [8, 5], [12, 6]]
