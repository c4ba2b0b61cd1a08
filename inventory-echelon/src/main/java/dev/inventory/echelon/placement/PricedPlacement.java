package dev.inventory.echelon.placement;

/** A policy with its measures and its cost per period. */
record PricedPlacement(PlacementPolicy policy, PlacementMeasures measures, double cost) {}
