package dev.inventory.echelon.allocation;

import java.util.function.DoubleUnaryOperator;

/** The random depth below its level at which a short source leaves a location. Immutable. */
public final class Shortfall {
    private final ShortfallCost cost;

    /** For each of the cost's steps, the share of it that is given up in an average period. */
    private final double[] shares;

    Shortfall(ShortfallCost cost, double[] shares) {
        this.cost = cost;
        this.shares = shares;
    }

    /** Returns the mean depth. */
    public double mean() {
        return expect(depth -> depth);
    }

    /** Returns the mean cost per period. */
    public double cost() {
        double sum = 0;
        for (int k = 0; k < shares.length; k++) {
            sum += shares[k] * cost.prices[k] * (cost.depths[k + 1] - cost.depths[k]);
        }
        return sum;
    }

    /** Returns the mean of a function of the depth, which is taken to be linear within a step. */
    public double expect(DoubleUnaryOperator function) {
        double before = function.applyAsDouble(0);
        double sum = before;
        for (int k = 0; k < shares.length && shares[k] > 0; k++) {
            double after = function.applyAsDouble(cost.depths[k + 1]);
            sum += shares[k] * (after - before);
            before = after;
        }
        return sum;
    }
}
