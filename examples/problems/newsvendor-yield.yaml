id: seedlings
model: newsvendor-yield
demand: {type: poisson, mean: 200}
holdingCost: 0.5
shortageCost: 9
unitCost: 2
yieldShare: {type: uniform, min: 0.7, max: 0.95}
