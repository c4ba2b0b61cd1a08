package dev.inventory.planning.goal;

import java.io.Serializable;
import java.util.Arrays;

/** Sums in fixed point, to about 2e-10, which are the same in whatever order their terms are added. Not thread-safe. */
final class ExactSums implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final double FRACTION = 0x1p32;

    private final long[] wholes;
    private final long[] fractions;

    ExactSums(int size) {
        wholes = new long[size];
        fractions = new long[size];
    }

    void add(int place, double term) {
        double whole = Math.floor(term);
        wholes[place] += (long) whole;
        fractions[place] += Math.round((term - whole) * FRACTION);
    }

    void add(ExactSums other) {
        Arrays.setAll(wholes, i -> wholes[i] + other.wholes[i]);
        Arrays.setAll(fractions, i -> fractions[i] + other.fractions[i]);
    }

    /** Returns the running totals. */
    double[] cumulative() {
        double[] totals = new double[wholes.length];
        long whole = 0;
        double fraction = 0;
        for (int i = 0; i < totals.length; i++) {
            whole += wholes[i];
            fraction += (double) fractions[i] / FRACTION;
            totals[i] = (double) whole + fraction;
        }
        return totals;
    }
}
