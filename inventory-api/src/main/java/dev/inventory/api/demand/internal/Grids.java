package dev.inventory.api.demand.internal;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;

/** Puts demand into probability tables for the solvers. */
public final class Grids {
    /** The most values in a table. It takes 40 bytes a value, so the largest takes 80 MB. */
    public static final int MOST_VALUES = 2_000_000;

    private static final double LONGEST_WORTHWHILE_TABLE = 200_000;

    private Grids() {}

    /** Returns the refusal of a demand, named as the start of a sentence, that is too wide for a table. */
    public static InvalidInputException tooWide(Object demand) {
        return new InvalidInputException(
                "demand",
                demand + " spreads over more than " + MOST_VALUES
                        + " values, the limit for a table. Measure it in a larger unit, or use gamma.");
    }

    /** Returns whether the demand is discrete and its table is short enough to be quicker than its formulas. */
    public static boolean hasShortTable(Demand demand) {
        return demand.isDiscrete() && tableLength(demand) <= LONGEST_WORTHWHILE_TABLE;
    }

    /** Returns roughly how many values the table of a discrete demand holds. */
    public static double tableLength(Demand demand) {
        // Twenty deviations cover a bell; a geometric tail falls by a factor e every variance / mean units.
        double tailScale = demand.mean() > 0 ? demand.variance() / demand.mean() : 0;
        return 20 * demand.sd() + 45 * tailScale;
    }

    /** Returns the width of a demand's body, which a long tail does not inflate as it does the standard deviation. */
    public static double spread(Demand demand) {
        double quartiles = demand.quantile(0.75) - demand.quantile(0.25);
        return quartiles > 0 ? Math.min(quartiles, demand.sd()) : demand.sd();
    }

    /** Returns the demand's table where it is short, and otherwise the demand itself. */
    public static Demand tabulatedIfShort(Demand demand) {
        return hasShortTable(demand) ? demand.table() : demand;
    }

    /**
     * Returns the probabilities of the points {@code origin + k * step}. Each value of demand is shared between its
     * two neighbouring points so that the mean is kept. The first and last points also take all that lies beyond them.
     */
    public static double[] probabilities(Demand demand, double origin, double step, int points) {
        double[] probabilities = new double[points];
        double above = 1;
        double mean = demand.mean();
        double atFrom = origin < mean ? demand.expectedExcess(origin) : demand.expectedShortage(origin);
        for (int k = 0; k < points - 1 && above > 0; k++) {
            double from = origin + k * step;
            double to = origin + (k + 1) * step;
            // The survival function's average over the cell, from whichever loss is small and so keeps its digits.
            double atTo = from < mean ? demand.expectedExcess(to) : demand.expectedShortage(to);
            double average = from < mean ? 1 - (atTo - atFrom) / step : (atFrom - atTo) / step;
            atFrom = from < mean && to >= mean ? demand.expectedShortage(to) : atTo;
            average = Math.max(0, Math.min(above, average));
            probabilities[k] = above - average;
            above = average;
        }
        probabilities[points - 1] = above;
        return probabilities;
    }

    /**
     * Returns {@link #probabilities} without the variance that sharing values between points adds, so that a coarse grid
     * serves for long sums. Each point draws probability equally from both neighbours, which keeps the mean.
     */
    public static double[] probabilitiesKeepingVariance(Demand demand, double origin, double step, int points) {
        double[] probabilities = probabilities(demand, origin, step, points);
        double last = origin + (points - 1) * step;
        double beyondLast =
                2 * demand.secondOrderShortage(last) + 2 * (last - demand.mean()) * demand.expectedShortage(last);
        double added = (beyondLast - demand.variance()) / (step * step);
        double centre = (demand.mean() - origin) / step;
        double[] movable = new double[points];
        double allMovable = 0;
        for (int k = 0; k < points; k++) {
            added += probabilities[k] * (k - centre) * (k - centre);
            if (k > 0 && k < points - 1) {
                movable[k] = Math.min(probabilities[k], Math.min(probabilities[k - 1], probabilities[k + 1]));
                allMovable += movable[k];
            }
        }
        double share = added > 0 && allMovable > 0 ? Math.min(0.5, added / allMovable) : 0;
        for (int k = 1; k < points - 1; k++) {
            probabilities[k - 1] -= share * movable[k] / 2;
            probabilities[k] += share * movable[k];
            probabilities[k + 1] -= share * movable[k] / 2;
        }
        return probabilities;
    }
}
