package dev.inventory.planning.forecast;

import org.jspecify.annotations.Nullable;

/** What an item's own history, up to some period, says of the demand to come, before the catalogue's correction. */
final class Outlook {
    /** With no errors to go by, demand is taken to vary by this share of its mean, besides the noise of a count. */
    private static final double GUESSED_VARIATION = 0.3;

    /** Each period observed leaves this share of that guess's weight. */
    private static final double GUESS_MEMORY = 0.7;

    /** This many equal periods show that demand does not vary. */
    private static final int ENOUGH_PERIODS = 8;

    /** Features are clipped here, so that an odd item gets a large correction and not an absurd one. */
    private static final double WIDEST_FEATURE = 3;

    /** The features after the smoothers' and the traits. */
    private static final int OTHER_FEATURES = 2;

    final Tracker tracker;
    final double[] weights;
    /** Units in the next period, were its seasonal index 1. */
    final double rate;
    /** The group's share in that rate. */
    final double borrowed;

    private final double trend;
    private final double sd;
    private final double speed;
    private final double doubt;

    /** Sums up the tracker as it stands. It must not advance while this is in use. */
    Outlook(Tracker tracker, @Nullable Peers peers) {
        this.tracker = tracker;
        weights = tracker.weights();
        double own = 0;
        double growth = 0;
        double speeds = 0;
        for (int i = 0; i < weights.length; i++) {
            speeds += weights[i] * tracker.smoothers[i].speed();
            own += weights[i] * tracker.smoothers[i].rate();
            growth += weights[i] * tracker.smoothers[i].trend();
        }
        int periods = tracker.traits.periods();
        boolean borrows = peers != null && (own > 0 || periods == 0);
        double theirs = peers == null ? own : peers.rate();
        borrowed = peers != null && borrows ? peers.share(periods, guessedVariance(theirs) / (theirs * theirs)) : 0;
        rate = Math.pow(own, 1 - borrowed) * Math.pow(theirs, borrowed);
        trend = growth; // Where sales are rare, a smoother earns its weight by luck more than by a wandering level.
        speed = speeds * tracker.traits.saleShare();
        sd = Math.sqrt(variance(periods));
        doubt = periods == 0 && peers != null
                ? Math.min(1, peers.logVariance()) * rate * rate
                : sd * sd / Math.max(1, periods);
    }

    static int featureCount(Recipe recipe) {
        return recipe.smoothers().length + Traits.COUNT + OTHER_FEATURES;
    }

    /** Returns whether demand is expected and uncertain. If not there is nothing to correct. */
    boolean varies() {
        return rate > 1e-12 * sd && sd > 1e-9 * rate;
    }

    /** Returns the units expected in a coming period. A trend fades, and cannot take away more than nine tenths. */
    double mean(int ahead) {
        double steps = (1 - Math.pow(DampedTrend.DAMPING, ahead)) / (1 - DampedTrend.DAMPING);
        return Math.max(rate / 10, rate + Math.min(trend, rate) * steps) * tracker.index.at(tracker.now() + ahead);
    }

    /** Returns the demand over the first coming periods, for an outlook that {@link #varies}. */
    Window window(int periods) {
        double mean = 0;
        for (int ahead = 0; ahead < periods; ahead++) {
            mean += mean(ahead);
        }
        double season = tracker.index.average(tracker.now(), periods);
        double exposure = season * periods;
        // A level that wanders enough to be tracked at speed α passes α of each error on to every later period.
        double persistence = 1 + speed * (periods - 1) + speed * speed * (periods - 1) * (2 * periods - 1) / 6;
        double variance = sd * sd * exposure * persistence + doubt * exposure * exposure;
        double latitude = Math.min(1, sd / rate);
        return new Window(mean, Math.sqrt(variance) / mean, latitude, features(periods, latitude));
    }

    private double[] features(int periods, double latitude) {
        double[] features = new double[weights.length + Traits.COUNT + OTHER_FEATURES];
        int i = 0;
        features[i++] = Math.log(periods);

        features[i++] = tracker.series.counted ? Math.log1p(rate) / 3 : 1;
        for (Smoother smoother : tracker.smoothers) {
            features[i++] = (1 - borrowed) * Traits.logRatio(smoother.rate(), rate) / latitude;
        }
        tracker.traits.describe(rate, sd, features, i);
        for (int k = 0; k < features.length; k++) {
            features[k] = Math.max(-WIDEST_FEATURE, Math.min(WIDEST_FEATURE, features[k]));
        }
        return features;
    }

    private double variance(int periods) {
        double seen = tracker.variance(weights);
        if (periods >= ENOUGH_PERIODS && seen <= 1e-18 * rate * rate) {
            return 0;
        }
        double guessWeight = 3 * Math.pow(GUESS_MEMORY, periods);
        int errors = Math.max(0, periods - 1);
        return (errors * seen + guessWeight * guessedVariance(rate)) / (errors + guessWeight);
    }

    private double guessedVariance(double mean) {
        return (tracker.series.counted ? mean : 0) + Math.pow(GUESSED_VARIATION * mean, 2);
    }
}
