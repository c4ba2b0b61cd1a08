package dev.inventory.policies.internal;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Grids;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Demand that is one of several, each with a probability. */
final class MixtureDemand implements Demand {
    private final List<Demand> parts;
    private final double[] weights;
    private final double mean;
    private final double variance;
    private final boolean exact;
    private final List<String> warnings;

    MixtureDemand(List<Demand> parts, double[] weights) {
        this.parts = parts.stream().map(Grids::tabulatedIfShort).toList();
        this.weights = weights;
        mean = average(Demand::mean);
        variance = average(part -> part.variance() + Math.pow(part.mean() - mean(), 2));
        exact = parts.stream().allMatch(Demand::isExact);
        warnings = parts.stream()
                .flatMap(part -> part.warnings().stream())
                .limit(1)
                .toList();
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

    private double average(ToDoubleFunction<Demand> function) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * function.applyAsDouble(parts.get(i));
        }
        return sum;
    }
}
