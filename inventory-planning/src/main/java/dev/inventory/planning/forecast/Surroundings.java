package dev.inventory.planning.forecast;

/** The features of a forecast that lie outside the item's smoothers: its drivers and season, its last sales, and how its pools fare. */
final class Surroundings {
    /** The pools that have features. */
    static final int POOLS = 3;

    /** The last periods that each have a feature. */
    private static final int LAGS = 3;

    static final int COUNT = 8 + LAGS + LiftErrors.FEATURES + POOLS * PoolSignal.FEATURES;

    private Surroundings() {}

    /** Writes the features of a forecast over some periods into an array, from a given place on. Their scales are tuned to be about 1. */
    static void describe(BaselineForecast baseline, int periods, double meanScale, double[] features, int from) {
        EnsembleFilter filter = baseline.filter;
        int now = filter.now();
        double index = filter.index.average(now, periods);
        double driven = 0;
        double peak = 0;
        for (int t = now; t < now + periods; t++) {
            driven += filter.drivers.at(t) / periods;
            peak = Math.max(peak, filter.drivers.at(t));
        }
        double uplift = Math.max(0, 1 - 1 / driven);
        int i = from;
        features[i++] = Math.log(driven);
        features[i++] = uplift;
        features[i++] = Math.log(peak / driven);
        features[i++] = Math.log(filter.drivers.at(now + periods - 1) / driven);
        features[i++] = Math.log(filter.drivers.at(Math.max(0, now - 1)));
        features[i++] = Math.log(index / driven + 0.01) / meanScale;
        features[i++] = Math.log(index / filter.features.recentIndex() + 0.01);
        features[i++] = 2 * filter.belief.dead;

        for (int t = now - 1; t >= now - LAGS; t--) {
            features[i++] = t >= 0 && filter.series.known[t]
                    ? DemandFeatures.logRatio(
                                    filter.units[t] + 0.2 * baseline.rate,
                                    baseline.rate * (filter.index.past()[t] + 0.2))
                            / meanScale
                            / 2
                    : 0;
        }
        filter.lift.describe(uplift, features, i);
        i += LiftErrors.FEATURES;
        for (PoolSignal pool : baseline.pools) {
            pool.describe(filter.series.start + now, periods, meanScale, features, i);
            i += PoolSignal.FEATURES;
        }
    }
}
