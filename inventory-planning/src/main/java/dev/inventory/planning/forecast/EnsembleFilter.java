package dev.inventory.planning.forecast;

import dev.inventory.planning.forecast.driver.DriverIndex;
import dev.inventory.planning.forecast.season.SeasonalIndex;
import dev.inventory.planning.forecast.series.DemandSeries;
import dev.inventory.planning.forecast.series.OutlierCap;
import dev.inventory.planning.forecast.series.Pool;
import dev.inventory.planning.forecast.smoothing.Ensemble;
import dev.inventory.planning.forecast.smoothing.Smoother;
import java.util.List;

/** Walks through one item's history, keeping its smoothers, their errors and the features of its demand up to date. */
final class EnsembleFilter {

    /** Tuned: the share of a smoother's sum of squared errors that is kept each period. */
    private static final double ERROR_DISCOUNT = 0.995;

    /** Tuned: the weights are likelihoods to this power, since errors are neither normal nor independent. */
    private static final double LIKELIHOOD_POWER = 0.8;

    /** Tuned: a smoother's weight falls by exp(−this × α × the periods between sales). */
    private static final double INTERMITTENCY_PENALTY = 3;

    /** Tuned: errors are scaled as if no seasonal index were lower than this. */
    private static final double LOWEST_ERROR_INDEX = 0.2;

    /** Tuned: after this many periods, a fall of more than so many sds is sudden. */
    private static final int STEADY_PERIODS = 12;

    private static final double SUDDEN_FALL = 4;

    final DemandSeries series;
    final SeasonalIndex index;
    final DriverIndex drivers;
    final List<Pool> pools;

    /** The logarithm of its holding cost. */
    final double logCost;

    final LiftErrors lift = new LiftErrors();
    /** The units sold, with outliers capped. */
    final double[] units;

    final Smoother[] smoothers;
    final DemandFeatures features = new DemandFeatures();

    private final double[] squaredErrors;
    private double referenceErrors;
    private double effectivePeriods;
    private int now;
    private boolean fell;
    private final Dormancy dormancy;
    private final Silences silences;
    final Dormancy.Belief belief = new Dormancy.Belief();

    EnsembleFilter(IndexedSeries item, Dormancy dormancy, Ensemble ensemble) {
        logCost = Math.log(item.request().holdingCost());
        series = item.series();
        index = item.index();
        drivers = item.drivers();
        pools = item.pools();
        this.dormancy = dormancy;
        silences = new Silences(series, index.past());
        units = OutlierCap.apply(series, index.past());
        smoothers = ensemble.smoothers();
        squaredErrors = new double[smoothers.length];
    }

    /** Returns the first period not yet taken in. */
    int now() {
        return now;
    }

    /** Takes in every period before the given one. */
    void advanceTo(int period) {
        double[] indices = index.past();
        for (; now < period; now++) {
            silences.observe(now, belief, dormancy);
            // Sales in a period out of stock are censored, so they count only when they exceed the forecast.

            if (series.known[now] || (units[now] > 0 && units[now] > features.rate() * indices[now])) {
                double spread = drivers.overdispersion(now);
                lift.observe(
                        units[now] / spread,
                        indices[now] / spread,
                        Math.max(0, 1 - 1 / drivers.at(now)),
                        series.counted ? 1 / spread : 0);
                observe(believed(units[now] / spread, indices[now] / spread), indices[now] / spread);
            } else if (now >= series.launch && !series.isClosed(now)) {
                features.skip();
            }
        }
    }

    /** Returns each smoother's share in the blend, from its one-step errors. */
    double[] weights() {
        double least = Double.POSITIVE_INFINITY;
        for (double errors : squaredErrors) {
            least = Math.min(least, errors);
        }
        double[] weights = new double[smoothers.length];
        double wait = 1 / Math.max(0.01, features.saleShare()) - 1;
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = squaredErrors[i] == least
                    ? 1
                    : Math.pow(least / squaredErrors[i], LIKELIHOOD_POWER * effectivePeriods / 2);
            weights[i] *= Math.exp(-Math.min(100, INTERMITTENCY_PENALTY * smoothers[i].alpha() * wait));
            sum += weights[i];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= sum;
        }
        return weights;
    }

    /** Returns the variance of a blend's error in one period: that of the reference average, times the ratio of their squared errors. */
    double variance(double[] weights) {
        double errors = 0;
        for (int i = 0; i < weights.length; i++) {
            errors += weights[i] * squaredErrors[i];
        }
        return referenceErrors > 0 ? features.variance() * errors / referenceErrors : 0;
    }

    /** One sudden fall in a steady item is likelier a gap in supply or in the records than in demand, until the next period bears it out. */
    private double believed(double sold, double season) {
        double expected = features.rate() * season;
        boolean judged = features.periods() >= STEADY_PERIODS && sold < expected;
        double floor = judged ? expected - SUDDEN_FALL * Math.sqrt(features.variance() * season) : 0;
        boolean first = sold < floor && !fell;
        fell = sold < floor;
        return first ? floor : sold;
    }

    private void observe(double sold, double season) {
        double weight = features.periods() == 0 ? 0 : 1 / Math.max(LOWEST_ERROR_INDEX, season);
        for (int i = 0; i < smoothers.length; i++) {
            double error = sold - smoothers[i].rate() * season;
            squaredErrors[i] = ERROR_DISCOUNT * squaredErrors[i] + weight * error * error;
            smoothers[i].observe(sold, season);
        }
        double referenceError = sold - features.rate() * season;
        referenceErrors = ERROR_DISCOUNT * referenceErrors + weight * referenceError * referenceError;
        effectivePeriods = ERROR_DISCOUNT * effectivePeriods + 1;
        features.observe(sold, season, weight);
    }
}
