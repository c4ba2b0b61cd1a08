id: castings
model: lot-sizing
demands: [60, 100, 140, 0, 120, 80]
fixedCost: 300
holdingCost: 1.5
unitCost: [10, 10, 10, 10, 11, 11]
