package dev.inventory.policies.internal;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.PointMasses;
import dev.inventory.api.demand.internal.Quantiles;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Demand that is one of several, each with a probability. */
final class MixtureDemand implements Demand {
    /** The tables of all parts together take 40 bytes a value. */
    private static final double MOST_TABULATED_VALUES = 500_000;

    private final List<Demand> parts;
    private final double[] weights;
    private final double mean;
    private final double variance;
    private final boolean exact;
    private final List<String> warnings;

    private MixtureDemand(List<Demand> parts, double[] weights) {
        boolean tabulates = parts.stream().mapToDouble(Grids::tableLength).sum() <= MOST_TABULATED_VALUES;
        this.parts = tabulates ? parts.stream().map(Grids::tabulatedIfShort).toList() : parts;
        this.weights = weights;
        mean = average(Demand::mean);
        variance = average(part -> part.variance() + Math.pow(part.mean() - mean(), 2));
        exact = parts.stream().allMatch(Demand::isExact);
        warnings = parts.stream()
                .flatMap(part -> part.warnings().stream())
                .limit(1)
                .toList();
    }

    /** Returns the mixture of demands with weights that sum to 1. */
    static Demand of(List<Demand> parts, double[] weights) {
        return parts.size() == 1 ? parts.get(0) : new MixtureDemand(parts, weights);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    public boolean isDiscrete() {
        return parts.stream().allMatch(Demand::isDiscrete);
    }

    @Override
    public double cdf(double x) {
        return average(part -> part.cdf(x));
    }

    @Override
    public double survival(double x) {
        return average(part -> part.survival(x));
    }

    /** Point masses can tie with the probability, even where they are not whole numbers. */
    @Override
    public double quantile(double probability) {
        return Demand.super.quantile(probability * (1 - tie()));
    }

    @Override
    public double upperQuantile(double tail) {
        return Demand.super.upperQuantile(Math.min(Math.nextDown(1.0), tail * (1 + tie())));
    }

    @Override
    public double expectedShortage(double level) {
        return average(part -> part.expectedShortage(level));
    }

    @Override
    public double expectedExcess(double level) {
        return average(part -> part.expectedExcess(level));
    }

    @Override
    public double secondOrderShortage(double level) {
        return average(part -> part.secondOrderShortage(level));
    }

    @Override
    public boolean isExact() {
        return exact;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    private double tie() {
        return !isDiscrete() && parts.stream().allMatch(PointMasses::describe) ? Quantiles.TIE : 0;
    }

    private double average(ToDoubleFunction<Demand> function) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * function.applyAsDouble(parts.get(i));
        }
        return sum;
    }
}
