package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.ContinuousDemand;
import dev.inventory.api.text.internal.Words;

/** Demand spread evenly over an interval. */
final class UniformDemand extends ContinuousDemand {
    private final double min;
    private final double max;
    private final double width;

    UniformDemand(double min, double max) {
        this.min = min;
        this.max = max;
        width = max - min;
    }

    @Override
    public double mean() {
        return (min + max) / 2;
    }

    @Override
    public double variance() {
        return width * width / 12;
    }

    @Override
    public double cdf(double x) {
        return (clamped(x) - min) / width;
    }

    @Override
    public double survival(double x) {
        return (max - clamped(x)) / width;
    }

    @Override
    public double quantile(double probability) {
        return min + width * Require.share("probability", probability);
    }

    @Override
    public double upperQuantile(double tail) {
        return max - width * Require.share("tail", tail);
    }

    @Override
    public double expectedShortage(double level) {
        return level < min ? mean() - level : width * Math.pow(survival(level), 2) / 2;
    }

    @Override
    public double expectedExcess(double level) {
        return level > max ? level - mean() : width * Math.pow(cdf(level), 2) / 2;
    }

    @Override
    public double secondOrderShortage(double level) {
        return level < min
                ? (variance() + Math.pow(mean() - level, 2)) / 2
                : width * width * Math.pow(survival(level), 3) / 6;
    }

    @Override
    public String toString() {
        return "uniform(" + Words.number(min) + " to " + Words.number(max) + ")";
    }

    private double clamped(double x) {
        return Math.max(min, Math.min(max, x));
    }
}
