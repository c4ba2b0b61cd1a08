package dev.inventory.api.forecast;

import dev.inventory.api.demand.Demand;

/**
 * Demand that was fitted to data.
 *
 * @param distribution the name of its family
 * @param demand the fitted demand
 */
public record Fit(String distribution, Demand demand) {}
