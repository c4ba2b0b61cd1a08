package dev.inventory.echelon.serial;

import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Convolution;
import dev.inventory.api.internal.Quantiles;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Weights on the points {@code origin + k * step}: the kernel of both the optimization and the evaluation. Immutable. */
final class GridWeights {
    private final double origin;
    private final double step;
    private final double[] weights;

    /** What the mean lost when a far tail was gathered on the last point. */
    private final double meanBeyond;

    GridWeights(double origin, double step, double[] weights, double meanBeyond) {
        this.origin = origin;
        this.step = step;
        this.weights = weights;
        this.meanBeyond = meanBeyond;
    }

    static GridWeights point(double value, double weight, double step) {
        return new GridWeights(value, step, new double[] {weight}, 0);
    }

    double origin() {
        return origin;
    }

    GridWeights shifted(double distance) {
        return new GridWeights(origin + distance, step, weights, meanBeyond);
    }

    /** Convolves with probabilities on the same step, and drops tails that cannot matter. */
    GridWeights plus(GridWeights other) {
        double[] sum = Convolution.of(weights, other.weights);
        double negligible = ProbabilityTable.TAIL_MASS * 1e-3 * total(weights, weights.length);
        int from = 0;
        int to = sum.length;
        while (from < to - 1 && sum[from] <= negligible) {
            from++;
        }
        while (from < to - 1 && sum[to - 1] <= negligible) {
            to--;
        }
        return new GridWeights(
                origin + other.origin + from * step,
                step,
                Arrays.copyOfRange(sum, from, to),
                meanBeyond + other.meanBeyond);
    }

    /** Returns the distribution of max(X, floor), for a floor that is on a point or outside them all. */
    GridWeights atLeast(double floor) {
        if (floor < origin - (weights.length == 1 ? 0 : step / 2)) {
            return this;
        }
        int first = (int) Math.min(weights.length - 1, Math.rint((floor - origin) / step));
        double[] kept = Arrays.copyOfRange(weights, first, weights.length);
        kept[0] += total(weights, first);
        return new GridWeights(floor, step, kept, meanBeyond);
    }

    /** Returns the mean, for weights that sum to 1. */
    double mean() {
        double steps = 0;
        for (int k = 1; k < weights.length; k++) {
            steps += k * weights[k];
        }
        return origin + step * steps + meanBeyond;
    }

    /** Returns P(X ≤ 0). Where points stand for cells of a smooth density, half of the cell at zero counts. */
    double shareUpToZero(boolean smooth) {
        if (weights.length == 1) {
            return origin <= 0 ? 1 : 0;
        }
        double zero = Math.rint(-origin / step);
        if (zero < 0 || zero >= weights.length) {
            return zero < 0 ? 0 : 1;
        }
        return total(weights, (int) zero) + weights[(int) zero] * (smooth ? 0.5 : 1);
    }

    /** Returns E[f(−X); X &lt; 0]. */
    double expectBelowZero(DoubleUnaryOperator f) {
        double sum = 0;
        for (int k = 0; k < weights.length && origin + k * step < 0; k++) {
            sum += weights[k] * f.applyAsDouble(-(origin + k * step));
        }
        return sum;
    }

    /** Finds the smallest value that has at most the given weight above it. */
    Cut cutTop(double weight, boolean smooth) {
        int k = weights.length - 1;
        double above = 0;
        while (k > 0 && above + weights[k] <= weight * (1 + Quantiles.TIE)) {
            above += weights[k--];
        }
        return new Cut(k, Math.max(0, weights[k] - (weight - above)), smooth);
    }

    private static double total(double[] values, int count) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += values[k];
        }
        return sum;
    }

    /**
     * The lattice with its top removed. A smooth cut falls inside a cell. Its place, and the centre of what stays of that
     * cell, are right to third order in the step, which leaves a regular second-order error that extrapolation removes.
     */
    final class Cut {
        private final int cell;
        private final double kept;
        private final boolean smooth;

        private Cut(int cell, double kept, boolean smooth) {
            this.cell = cell;
            this.kept = kept;
            this.smooth = smooth && weights[cell] > 0;
        }

        double level() {
            double steps = smooth ? Math.max(0, Math.min(weights.length - 1, cell - 0.5 + keptWidth())) : cell;
            return origin + step * steps;
        }

        GridWeights rest() {
            double[] rest = Arrays.copyOf(weights, cell + 1);
            rest[cell] = kept;
            if (smooth && cell > 0) {
                double moved = kept * (1 - keptWidth()) / 2;
                rest[cell] -= moved;
                rest[cell - 1] += moved;
            }
            return new GridWeights(origin, step, rest, 0);
        }

        /** Returns the share of the cell's width below the cut, with a density that slopes as its neighbours do. */
        private double keptWidth() {
            double share = Math.min(1, kept / weights[cell]);
            boolean inner = cell > 0 && cell < weights.length - 1;
            double slope = inner ? (weights[cell + 1] - weights[cell - 1]) / (2 * weights[cell]) : 0;
            return share + Math.max(-1, Math.min(1, slope)) * share * (1 - share) / 2;
        }
    }
}
