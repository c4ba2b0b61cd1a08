id: wafers
model: eoq-yield
demandRate: 500
holdingCost: 0.2
fixedCost: 400
yieldShare: {type: uniform, min: 0.6, max: 1}
