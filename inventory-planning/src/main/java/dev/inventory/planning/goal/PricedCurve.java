package dev.inventory.planning.goal;

/**
 * The level that an item takes at each price of service. Prices are rungs of a ladder, so that items' curves can be summed: at
 * a rung an item takes every step up its hull whose stock costs no more than that for the demand that it serves.
 */
public final class PricedCurve {
    /** Bound: the rungs are 3% apart, and span any currency's prices. */
    static final int RUNGS_PER_E = 32;

    static final int RUNGS = 40 * RUNGS_PER_E;
    private static final int RUNG_OF_ONE = 16 * RUNGS_PER_E;

    final LevelCurve curve;

    /** The levels on the hull, and the rung from which each is taken. */
    final int[] hull;

    final int[] rungs;

    /** {@code floor} is the least fill rate to consider. */
    PricedCurve(LevelCurve curve, double burden, double floor) {
        this.curve = curve;
        hull = curve.hull(curve.first(level -> curve.fillRate(level) >= floor));
        rungs = new int[hull.length];
        for (int i = 1; i < hull.length; i++) {
            rungs[i] = rung(burden * curve.stockPerUnitServed(hull[i - 1], hull[i]));
        }
    }

    /** Returns the first rung, above the lowest, that pays a price. */
    static int rung(double price) {
        return price > 0
                ? (int) Math.max(1, Math.min(RUNGS - 1, Math.ceil(RUNG_OF_ONE + RUNGS_PER_E * Math.log(price))))
                : 1;
    }

    static double price(int rung) {
        return Math.exp((double) (rung - RUNG_OF_ONE) / RUNGS_PER_E);
    }

    /** Returns the level taken at a rung, by its place on the curve. */
    int at(int rung) {
        int step = 0;
        while (step + 1 < hull.length && rungs[step + 1] <= rung) {
            step++;
        }
        return hull[step];
    }

    /** Returns the average stock at the lowest level that reaches a fill rate. */
    public double stockServing(double fillRate) {
        return curve.stock[curve.first(level -> curve.fillRate(level) >= fillRate)];
    }
}
