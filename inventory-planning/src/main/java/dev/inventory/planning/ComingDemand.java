package dev.inventory.planning;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.forecast.Forecast;
import java.util.List;
import java.util.Optional;

/** A forecast as the solvers see it: a usual period's demand, whose total over periods is the forecast's own. */
final class ComingDemand implements Demand {
    private final Forecast forecast;
    private final Demand usual;

    ComingDemand(Forecast forecast, Demand usual) {
        this.forecast = forecast;
        this.usual = usual;
    }

    @Override
    public Demand over(double periods) {
        return forecast.total(periods);
    }

    @Override
    public double mean() {
        return usual.mean();
    }

    @Override
    public double variance() {
        return usual.variance();
    }

    @Override
    public boolean isDiscrete() {
        return usual.isDiscrete();
    }

    @Override
    public double cdf(double x) {
        return usual.cdf(x);
    }

    @Override
    public double survival(double x) {
        return usual.survival(x);
    }

    @Override
    public double expectedShortage(double level) {
        return usual.expectedShortage(level);
    }

    @Override
    public double expectedExcess(double level) {
        return usual.expectedExcess(level);
    }

    @Override
    public double secondOrderShortage(double level) {
        return usual.secondOrderShortage(level);
    }

    @Override
    public boolean isDivisible() {
        return usual.isDivisible();
    }

    @Override
    public Optional<Demand> withMoments(double mean, double variance) {
        return usual.withMoments(mean, variance);
    }

    @Override
    public ProbabilityTable table() {
        return usual.table();
    }

    @Override
    public boolean isExact() {
        return usual.isExact();
    }

    @Override
    public List<String> warnings() {
        return usual.warnings();
    }
}
