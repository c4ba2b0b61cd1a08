package dev.inventory.planning.forecast;

import dev.inventory.planning.forecast.correction.HorizonForecast;
import dev.inventory.planning.forecast.smoothing.DampedTrend;
import dev.inventory.planning.forecast.smoothing.Smoother;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What an item's own history, up to some period, says of the demand to come, before the catalogue's correction. */
final class BaselineForecast {

    /** Tuned: with no errors to go by, the cv of demand besides the noise of a count. */
    private static final double PRIOR_CV = 0.3;

    /** Tuned: the share of that prior's weight that each observed period leaves. */
    private static final double PRIOR_DECAY = 0.7;

    /** Tuned: this many equal periods show that demand does not vary. */
    private static final int ENOUGH_PERIODS = 8;

    /** Bound: features are clipped here, so that an odd item gets a large correction and not an absurd one. */
    private static final double WIDEST_FEATURE = 3;

    /** The features besides the smoothers', and those of {@link DemandFeatures} and {@link Surroundings}. */
    private static final int OTHER_FEATURES = 3;

    /** Tuned: the periods of errors that the prior variance starts out worth. */
    private static final double PRIOR_PERIODS = 3;

    /** Bound: a falling trend divides the rate by no more than this. */
    private static final double LARGEST_FALL = 10;

    /** Derived: the periods of a trend that have added up by each coming one, until nothing is left of it. */
    private static final double[] TREND_STEPS = IntStream.range(0, 500)
            .mapToDouble(ahead -> (1 - Math.pow(DampedTrend.DAMPING, ahead)) / (1 - DampedTrend.DAMPING))
            .toArray();

    final EnsembleFilter filter;
    final double[] weights;
    final List<PoolSignal> pools;
    /** Units in the next period, were its seasonal index 1. */
    final double rate;
    /** The group's share in that rate. */
    final double priorWeight;

    private final double trend;
    private final double sd;
    private final double alpha;
    private final double levelVariance;

    /** Sums up the filter as it stands. It must not advance while this is in use. */
    BaselineForecast(EnsembleFilter filter, @Nullable GroupPrior prior, List<PoolSignal> pools) {
        this.pools = pools;
        this.filter = filter;
        weights = filter.weights();
        double own = 0;
        double growth = 0;
        double alphas = 0;
        for (int i = 0; i < weights.length; i++) {
            alphas += weights[i] * filter.smoothers[i].alpha();
            own += weights[i] * filter.smoothers[i].rate();
            growth += weights[i] * filter.smoothers[i].trend();
        }
        int periods = filter.features.periods();
        boolean usesPrior = prior != null && (own > 0 || periods == 0);
        double groupRate = prior == null ? own : prior.rate();
        priorWeight = prior != null && usesPrior
                ? prior.share(periods, priorVariance(groupRate) / (groupRate * groupRate))
                : 0;
        rate = Math.pow(own, 1 - priorWeight) * Math.pow(groupRate, priorWeight);
        trend = growth; // Scales α by the share of periods with a sale: on rare sales a high α wins by chance, not
        // because the level moves.

        alpha = alphas * filter.features.saleShare();
        sd = Math.sqrt(variance(periods));
        levelVariance = periods == 0 && prior != null
                ? Math.min(1, prior.logVariance()) * rate * rate
                : sd * sd / Math.max(1, periods);
    }

    /** Returns whether demand is expected and uncertain. If not there is nothing to correct. */
    boolean varies() {
        return rate > 1e-12 * sd && sd > 1e-9 * rate;
    }

    /** Returns the units expected in a coming period. A trend fades, and cannot take away more than nine tenths. */
    double mean(int ahead) {
        return level(ahead) * filter.index.at(filter.now() + ahead);
    }

    /** Returns the same, were its index 1. */
    double level(int ahead) {
        double steps = TREND_STEPS[Math.min(TREND_STEPS.length - 1, ahead)];
        return Math.max(rate / LARGEST_FALL, rate + Math.min(trend, rate) * steps);
    }

    /** Returns the demand over the first coming periods, for a forecast that {@link #varies}. */
    HorizonForecast total(int periods) {
        double mean = 0;
        double noise = 0;
        for (int ahead = 0; ahead < periods; ahead++) {
            mean += mean(ahead);
            noise += filter.index.at(filter.now() + ahead) * filter.drivers.overdispersion(filter.now() + ahead);
        }
        double season = filter.index.average(filter.now(), periods);
        double exposure = season * periods;
        // The variance of a total under simple exponential smoothing, where α of each error stays in the level.

        double persistence = 1 + alpha * (periods - 1) + alpha * alpha * (periods - 1) * (2 * periods - 1) / 6;
        double variance = sd * sd * noise * persistence + levelVariance * exposure * exposure;
        double meanScale = Math.min(1, sd / rate);
        return new HorizonForecast(mean, Math.sqrt(variance) / mean, meanScale, features(periods, meanScale));
    }

    private double[] features(int periods, double meanScale) {
        double[] features = new double[weights.length + DemandFeatures.COUNT + Surroundings.COUNT + OTHER_FEATURES];
        int i = 0;
        features[i++] = Math.log(periods);

        features[i++] = filter.series.counted ? Math.log1p(rate) / 3 : 1;
        for (Smoother smoother : filter.smoothers) {
            features[i++] = (1 - priorWeight) * DemandFeatures.logRatio(smoother.rate(), rate) / meanScale;
        }
        filter.features.describe(rate, sd, features, i);
        Surroundings.describe(this, periods, meanScale, features, i + DemandFeatures.COUNT);
        for (int k = 0; k < features.length; k++) {
            features[k] = Math.max(-WIDEST_FEATURE, Math.min(WIDEST_FEATURE, features[k]));
        }
        // Dear items are seldom bought in bulk. This is not clipped, since any currency only shifts it.
        features[features.length - 1] = filter.logCost;
        return features;
    }

    private double variance(int periods) {
        double seen = filter.variance(weights);
        if (periods >= ENOUGH_PERIODS && seen <= 1e-18 * rate * rate) {
            return 0;
        }
        double priorPeriods = PRIOR_PERIODS * Math.pow(PRIOR_DECAY, periods);
        int errors = Math.max(0, periods - 1);
        return (errors * seen + priorPeriods * priorVariance(rate)) / (errors + priorPeriods);
    }

    private double priorVariance(double mean) {
        return (filter.series.counted ? mean : 0) + Math.pow(PRIOR_CV * mean, 2);
    }
}
