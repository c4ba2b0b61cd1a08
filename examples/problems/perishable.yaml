id: salad
model: perishable
demand: {type: poisson, mean: 4}
shelfLife: 3
leadTime: 1
holdingCost: 0.1
shortageCost: 6
wasteCost: 1
unitCost: 2
# On hand with one, two and three periods of life left.
states: [[0, 0, 4], [3, 0, 4], [0, 3, 4]]
