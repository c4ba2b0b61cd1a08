package dev.inventory.benchmarks;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.discrete.PoissonDistribution;

/** Demand on the points {@code k * step}, from a library call at each point. */
final class Pmf {
    final double step;
    final int first;
    final int last;
    private final double[] probabilities;

    private Pmf(double step, int first, int last, IntToDoubleFunction probability) {
        this.step = step;
        this.first = first;
        this.last = last;
        probabilities =
                IntStream.rangeClosed(first, last).mapToDouble(probability).toArray();
    }

    static Pmf poisson(double mean) {
        return new Pmf(1, 0, (int) (mean + 8 * Math.sqrt(mean)) + 10, new PoissonDistribution(mean)::probability);
    }

    static Pmf normal(double mean, double sd, double step) {
        var normal = new NormalDistribution(mean, sd);
        return new Pmf(
                step,
                (int) ((mean - 6 * sd) / step),
                (int) ((mean + 6 * sd) / step),
                k -> step * normal.density(k * step));
    }

    double at(int k) {
        return k < first || k > last ? 0 : probabilities[k - first];
    }

    double mean() {
        return expectation(k -> k * step);
    }

    double expectation(IntToDoubleFunction function) {
        double sum = 0;
        for (int k = first; k <= last; k++) {
            sum += probabilities[k - first] * function.applyAsDouble(k);
        }
        return sum;
    }

    /** Returns E f(y − D) for f given on 0, 1, …, and continued as a constant beyond both ends. */
    double expectationBelow(int y, double[] function) {
        double sum = 0;
        for (int k = first; k <= last; k++) {
            sum += probabilities[k - first] * function[Math.max(0, Math.min(function.length - 1, y - k))];
        }
        return sum;
    }

    /** Returns G(y) = h E(y − D)⁺ + p E(D − y)⁺. */
    double periodCost(int y, double h, double p) {
        double sum = 0;
        for (int k = first; k <= last; k++) {
            sum += probabilities[k - first] * (k < y ? h * (y - k) : p * (k - y));
        }
        return sum * step;
    }

    int fractile(double share) {
        int y = first;
        for (double cdf = at(y); cdf < share; cdf += at(y)) {
            y++;
        }
        return y;
    }
}
