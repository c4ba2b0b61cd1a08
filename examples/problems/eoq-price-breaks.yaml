id: cartons
model: eoq
demandRate: 1300
fixedCost: 8
holdingRate: 0.3
discount: all-units
priceBreaks:
  - {from: 0, unitCost: 0.75}
  - {from: 400, unitCost: 0.72}
  - {from: 3000, unitCost: 0.68}
