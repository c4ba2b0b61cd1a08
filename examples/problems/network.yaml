# Parts are assembled and sent to two shops. With no policy given, the levels are searched by simulation.
id: bicycles
model: network
stages:
  - {id: frame, leadTime: 3, holdingCost: 0.4, fixedCost: 30}
  - {id: wheel, leadTime: 2, holdingCost: 0.1, fixedCost: 10}
  - {id: bicycle, leadTime: 1, holdingCost: 0.8}
  - {id: north, leadTime: 1, holdingCost: 1, demand: {type: poisson, mean: 5}, shortageCost: 15}
  - {id: south, leadTime: 2, holdingCost: 1, demand: {type: negative-binomial, mean: 3, sd: 2.5}, shortageCost: 15}
arcs:
  - {from: frame, to: bicycle}
  - {from: wheel, to: bicycle, units: 2}
  - {from: bicycle, to: north}
  - {from: bicycle, to: south}
