package dev.inventory.planning;

import dev.inventory.api.Require;
import dev.inventory.planning.goal.Ladder;
import dev.inventory.planning.goal.PriceSearch;
import java.io.Serializable;
import java.util.OptionalDouble;

/**
 * One goal for all the items that {@linkplain Item.Builder#sharedGoal share it}. Stock goes where it serves most demand, until
 * a further unit costs the same in every item. Items with a goal of their own keep it, and count in the totals. Immutable.
 */
public final class CatalogueGoal implements Serializable {
    private static final long serialVersionUID = 1L;

    final double leastFillRate;
    final double mostStock;

    private CatalogueGoal(double leastFillRate, double mostStock) {
        this.leastFillRate = leastFillRate;
        this.mostStock = mostStock;
    }

    /** Returns the goal of the least stock that serves a share of the catalogue's demand. */
    public static CatalogueGoal fillRate(double share) {
        return new CatalogueGoal(Require.share("overallFillRate", share), Double.POSITIVE_INFINITY);
    }

    /** Returns the goal of the best service for an average stock, at unit cost; in units if no item has a cost. */
    public static CatalogueGoal stockBudget(double value) {
        return new CatalogueGoal(0, Require.positive("stockBudget", value));
    }

    /** Returns the share of demand to serve, unless the goal is a budget. */
    public OptionalDouble fillRate() {
        return leastFillRate > 0 ? OptionalDouble.of(leastFillRate) : OptionalDouble.empty();
    }

    /** Returns the average stock to keep within, if the goal is a budget. */
    public OptionalDouble stockBudget() {
        return leastFillRate > 0 ? OptionalDouble.empty() : OptionalDouble.of(mostStock);
    }

    Ladder.Rung choose(PriceSearch search) {
        return leastFillRate > 0 ? search.serving(leastFillRate) : search.within(mostStock);
    }
}
