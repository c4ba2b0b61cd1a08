package dev.inventory.policies.finitehorizon;

import org.jspecify.annotations.Nullable;

/**
 * The inventory positions that the dynamic program searched, and the evidence that they were enough. Below them every cost
 * is linear and is carried by its formula. Above them, a cost that has risen by more than the next order's fixed cost
 * never falls back to its minimum.
 *
 * @param lower the lowest position, in units
 * @param upper the highest position, in units
 * @param step the units between positions
 * @param margin the least by which any period's cost at its highest position exceeds that rise, so zero or more; null
 *     if the range reaches past all the demand to come and needs no such evidence
 */
public record StateRange(
        double lower, double upper, double step, @Nullable Double margin) {}
