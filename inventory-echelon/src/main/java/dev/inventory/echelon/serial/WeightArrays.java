package dev.inventory.echelon.serial;

import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Quantiles;

/** What both kinds of {@link Weights} do with their arrays. */
final class WeightArrays {
    /** Where a given weight from the top ends: in which entry, and how much of that entry lies below. */
    record Cut(int index, double kept) {}

    /** The entries from one index up to, and without, another. */
    record Span(int from, int to) {}

    private WeightArrays() {}

    static double total(double[] weights, int count) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += weights[k];
        }
        return sum;
    }

    static Cut cut(double[] weights, double top) {
        int k = weights.length - 1;
        double above = 0;
        while (k > 0 && above + weights[k] <= top * (1 + Quantiles.TIE)) {
            above += weights[k--];
        }
        return new Cut(k, Math.max(0, weights[k] - (top - above)));
    }

    /** Returns the entries that remain without the negligible ones at either end. */
    static Span body(double[] weights) {
        double negligible = ProbabilityTable.TAIL_MASS * 1e-3 * total(weights, weights.length);
        int from = 0;
        int to = weights.length;
        while (from < to - 1 && weights[from] <= negligible) {
            from++;
        }
        while (from < to - 1 && weights[to - 1] <= negligible) {
            to--;
        }
        return new Span(from, to);
    }
}
