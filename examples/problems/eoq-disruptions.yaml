id: resin
model: eoq-disruptions
demandRate: 200
holdingCost: 0.1
fixedCost: 60
shortageCost: 8
disruptionRate: 0.05
recoveryRate: 0.5
