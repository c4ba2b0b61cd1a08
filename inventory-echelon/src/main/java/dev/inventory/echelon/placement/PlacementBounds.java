package dev.inventory.echelon.placement;

import dev.inventory.api.solver.Range;

/**
 * What the search proved.
 *
 * @param expectedCost where the optimal cost lies; its ends meet when the search finished
 * @param provenGap the most that any placement could save, as a share of this one's cost
 */
public record PlacementBounds(Range expectedCost, double provenGap) {}
