package dev.inventory.planning;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.forecast.Forecast;
import java.util.List;
import java.util.Optional;

/** A forecast as the solvers see it: the next period's demand, whose total over periods is the forecast's own. */
final class ComingDemand implements Demand {
    private final Forecast forecast;
    private final Demand next;

    ComingDemand(Forecast forecast) {
        this.forecast = forecast;
        next = forecast.period(0);
    }

    @Override
    public Demand over(double periods) {
        return forecast.total(periods);
    }

    @Override
    public double mean() {
        return next.mean();
    }

    @Override
    public double variance() {
        return next.variance();
    }

    @Override
    public boolean isDiscrete() {
        return next.isDiscrete();
    }

    @Override
    public double cdf(double x) {
        return next.cdf(x);
    }

    @Override
    public double survival(double x) {
        return next.survival(x);
    }

    @Override
    public double expectedShortage(double level) {
        return next.expectedShortage(level);
    }

    @Override
    public double expectedExcess(double level) {
        return next.expectedExcess(level);
    }

    @Override
    public double secondOrderShortage(double level) {
        return next.secondOrderShortage(level);
    }

    @Override
    public boolean isDivisible() {
        return next.isDivisible();
    }

    @Override
    public Optional<Demand> withMoments(double mean, double variance) {
        return next.withMoments(mean, variance);
    }

    @Override
    public ProbabilityTable table() {
        return next.table();
    }

    @Override
    public boolean isExact() {
        return next.isExact();
    }

    @Override
    public List<String> warnings() {
        return next.warnings();
    }
}
