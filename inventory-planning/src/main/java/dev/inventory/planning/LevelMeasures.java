package dev.inventory.planning;

/**
 * How an item would fare under some levels.
 *
 * @param averageStock units on hand at the end of a period
 * @param fillRate the share of units served from stock
 * @param expectedCost ordering, holding and shortage per period; a service target puts no cost on shortage
 */
public record LevelMeasures(double averageStock, double fillRate, double expectedCost) {}
