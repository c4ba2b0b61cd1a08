package dev.inventory.planning.forecast;

/** Walks through one item's history, keeping its smoothers, their errors and the traits of its demand up to date. */
final class Tracker {
    /** The share of a smoother's record of errors that is kept each period. */
    private static final double RECORD_MEMORY = 0.995;

    /** The weights are likelihoods to this power, since errors are neither normal nor independent. */
    private static final double TEMPER = 0.8;

    /** How strongly a smoother is distrusted for forgetting one sale before the next is due. */
    private static final double FORGETFULNESS = 3;

    /** Errors are measured as if no period's index were lower than this. */
    private static final double QUIETEST = 0.2;

    final Series series;
    final SeasonalIndex index;
    /** The units sold, with freak sales cut down. */
    final double[] units;

    final Smoother[] smoothers;
    final Traits traits = new Traits();

    private final double[] squaredErrors;
    private double plainErrors;
    private double recorded;
    private int now;

    Tracker(Series series, SeasonalIndex index, Recipe recipe) {
        this.series = series;
        this.index = index;
        units = Freaks.cut(series, index.past());
        smoothers = recipe.smoothers();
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
            // Sales in a period out of stock are a floor under demand, which is news only if it is above the forecast.
            if (series.known[now] || (units[now] > 0 && units[now] > traits.rate() * indices[now])) {
                observe(units[now], indices[now]);
            } else if (now >= series.launch) {
                traits.miss();
            }
        }
    }

    /** Returns each smoother's share in the blend, by how well it has foretold the next period. */
    double[] weights() {
        double least = Double.POSITIVE_INFINITY;
        for (double errors : squaredErrors) {
            least = Math.min(least, errors);
        }
        double[] weights = new double[smoothers.length];
        double wait = 1 / Math.max(0.01, traits.saleShare()) - 1;
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = squaredErrors[i] == least ? 1 : Math.pow(least / squaredErrors[i], TEMPER * recorded / 2);
            weights[i] *= Math.exp(-Math.min(100, FORGETFULNESS * smoothers[i].speed() * wait));
            sum += weights[i];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= sum;
        }
        return weights;
    }

    /** Returns the variance of a blend's error in one period: that of the traits' plain rate, scaled by their records. */
    double variance(double[] weights) {
        double errors = 0;
        for (int i = 0; i < weights.length; i++) {
            errors += weights[i] * squaredErrors[i];
        }
        return plainErrors > 0 ? traits.variance() * errors / plainErrors : 0;
    }

    private void observe(double sold, double season) {
        double weight = traits.periods() == 0 ? 0 : 1 / Math.max(QUIETEST, season);
        for (int i = 0; i < smoothers.length; i++) {
            double error = sold - smoothers[i].rate() * season;
            squaredErrors[i] = RECORD_MEMORY * squaredErrors[i] + weight * error * error;
            smoothers[i].observe(sold, season);
        }
        double plainError = sold - traits.rate() * season;
        plainErrors = RECORD_MEMORY * plainErrors + weight * plainError * plainError;
        recorded = RECORD_MEMORY * recorded + 1;
        traits.observe(sold, season, weight);
    }
}
