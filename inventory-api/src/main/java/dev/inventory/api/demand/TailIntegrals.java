package dev.inventory.api.demand;

import dev.inventory.api.demand.internal.Quadrature;
import java.util.stream.IntStream;

/**
 * The moments and loss functions of continuous demand, as integrals of its two tails. Knots at quantiles give every
 * piece a gentle integrand at any scale, and the sums up to each knot are kept, so a query integrates one short piece.
 */
final class TailIntegrals {
    private static final int DECADES = 24;

    private final Demand demand;
    private final double[] knots;
    private final double[] excess;
    private final double[] shortage;
    private final double[] secondOrder;
    private final double mean;
    private final double variance;

    TailIntegrals(Demand demand) {
        this.demand = demand;
        knots = IntStream.rangeClosed(-DECADES, DECADES)
                .mapToDouble(
                        i -> i < 0 ? demand.quantile(Math.pow(10, i) / 2) : demand.upperQuantile(Math.pow(10, -i) / 2))
                .sorted()
                .toArray();
        excess = new double[knots.length];
        shortage = new double[knots.length];
        secondOrder = new double[knots.length];
        for (int i = 1; i < knots.length; i++) {
            excess[i] = excess[i - 1] + Quadrature.integrate(demand::cdf, knots[i - 1], knots[i]);
        }
        for (int i = knots.length - 2; i >= 0; i--) {
            shortage[i] = shortageBelow(i + 1, knots[i]);
            secondOrder[i] = secondOrderBelow(i + 1, knots[i]);
        }
        double median = knots[DECADES];
        double meanOverMedian = shortage[DECADES] - excess[DECADES];
        double lowerSecondOrder = 0;
        for (int i = 0; i < DECADES; i++) {
            lowerSecondOrder += Quadrature.integrate(x -> (median - x) * demand.cdf(x), knots[i], knots[i + 1]);
        }
        mean = median + meanOverMedian;
        variance = Math.max(0, 2 * (lowerSecondOrder + secondOrder[DECADES]) - meanOverMedian * meanOverMedian);
    }

    double mean() {
        return mean;
    }

    double variance() {
        return variance;
    }

    double excess(double level) {
        int next = knotAbove(level);
        if (next == knots.length) {
            return level - mean;
        }
        return next == 0 ? 0 : excess[next - 1] + Quadrature.integrate(demand::cdf, knots[next - 1], level);
    }

    double shortage(double level) {
        int next = knotAbove(level);
        if (next == 0) {
            return mean - level;
        }
        return next == knots.length ? 0 : shortageBelow(next, level);
    }

    double secondOrderShortage(double level) {
        int next = knotAbove(level);
        if (next == 0) {
            return (variance + (mean - level) * (mean - level)) / 2;
        }
        return next == knots.length ? 0 : secondOrderBelow(next, level);
    }

    private double shortageBelow(int knot, double level) {
        return shortage[knot] + Quadrature.integrate(demand::survival, level, knots[knot]);
    }

    private double secondOrderBelow(int knot, double level) {
        return secondOrder[knot]
                + (knots[knot] - level) * shortage[knot]
                + Quadrature.integrate(x -> (x - level) * demand.survival(x), level, knots[knot]);
    }

    private int knotAbove(double level) {
        int knot = 0;
        while (knot < knots.length && knots[knot] <= level) {
            knot++;
        }
        return knot;
    }
}
