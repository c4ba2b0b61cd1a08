package dev.inventory.api.forecast;

import dev.inventory.api.Require;
import java.io.Serializable;
import java.util.Arrays;

/** An item's demand in consecutive periods, oldest first. Immutable. */
public final class History implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double[] demand;

    private History(double[] demand) {
        this.demand = demand;
    }

    /** Creates a history from the units in each period, each zero or more, or NaN for a period with no record. */
    public static History of(double... demand) {
        double[] copy = demand.clone();
        for (double units : copy) {
            if (!Double.isNaN(units)) {
                Require.nonNegative("demand", units);
            }
        }
        return new History(copy);
    }

    /** Returns the number of periods. */
    public int length() {
        return demand.length;
    }

    /** Returns the units in a period, counted from zero, or NaN if it has no record. */
    public double demand(int period) {
        return demand[period];
    }

    /** Returns the units in each period that has a record. */
    public double[] observations() {
        double[] known = new double[demand.length];
        int count = 0;
        for (double units : demand) {
            if (!Double.isNaN(units)) {
                known[count++] = units;
            }
        }
        return count == known.length ? known : Arrays.copyOf(known, count);
    }

    /** Returns whether the item is counted, not weighed or measured: every record is a whole number. */
    public boolean isInWholeUnits() {
        for (double units : demand) {
            if (!Double.isNaN(units) && units != Math.rint(units)) {
                return false;
            }
        }
        return true;
    }
}
