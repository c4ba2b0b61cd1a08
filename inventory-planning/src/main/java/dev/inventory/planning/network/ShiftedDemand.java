package dev.inventory.planning.network;

import dev.inventory.api.demand.Demand;

/** A random demand and some units that are certain. */
record ShiftedDemand(Demand random, double certain) implements Demand {
    @Override
    public double mean() {
        return certain + random.mean();
    }

    @Override
    public double variance() {
        return random.variance();
    }

    @Override
    public boolean isDiscrete() {
        return random.isDiscrete();
    }

    @Override
    public double cdf(double x) {
        return random.cdf(x - certain);
    }

    @Override
    public double survival(double x) {
        return random.survival(x - certain);
    }

    @Override
    public double expectedShortage(double level) {
        return random.expectedShortage(level - certain);
    }

    @Override
    public double secondOrderShortage(double level) {
        return random.secondOrderShortage(level - certain);
    }
}
