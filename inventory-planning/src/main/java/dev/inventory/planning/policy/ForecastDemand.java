package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.distributions.Constant;
import dev.inventory.planning.item.ItemSpec;
import java.util.List;
import java.util.Optional;

/** A forecast as the solvers see it: a usual period's demand, whose total over periods is the forecast's own. */
final class ForecastDemand implements Demand {
    /** Demand is averaged over no more periods than this. */
    private static final int LONGEST_AVERAGE = 60;

    private final Forecast forecast;
    private final Demand usual;

    private ForecastDemand(Forecast forecast, Demand usual) {
        this.forecast = forecast;
        this.usual = usual;
    }

    static Demand of(ItemSpec item, Forecast forecast) {
        return new ForecastDemand(
                forecast, forecast.isStationary() ? forecast.period(0) : averagePeriod(item, forecast));
    }

    /** Averages the periods that today's order is for: the protection interval and an order cycle. */
    private static Demand averagePeriod(ItemSpec item, Forecast forecast) {
        double sum = 0;
        int count = 0;
        int busiest = 0;
        double peak = 0;
        while (count < LONGEST_AVERAGE
                && (count < item.protection().periods() || isWithinCycle(item, count, sum / count))) {
            double mean = forecast.mean(count);
            busiest = mean > peak ? count : busiest;
            peak = Math.max(peak, mean);
            sum += mean;
            count++;
        }
        Demand shape = forecast.period(busiest);
        if (sum == 0 || count == 1) {
            return shape;
        }
        double mean = sum / count;
        if (shape.variance() == 0 && mean != peak) {
            return Constant.of(mean);
        }
        return shape.withMoments(mean, shape.variance() * mean / peak).orElse(shape);
    }

    private static boolean isWithinCycle(ItemSpec item, int ahead, double rate) {
        return rate > 0 && ahead - item.protection().leadTime() < item.costs().economicOrder(rate) / rate;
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
