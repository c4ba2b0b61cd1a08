package dev.inventory.planning;

/** How an item would fare under some levels. Later releases add measures, so do not implement it. */
public interface LevelMeasures {
    /** Returns the units on hand at the end of a period. */
    double averageStock();

    /** Returns the share of units served from stock. */
    double fillRate();

    /** Returns the cost of ordering, holding and shortage per period. A service target puts no cost on shortage. */
    double expectedCost();
}
