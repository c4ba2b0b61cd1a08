package dev.inventory.planning.forecast;

import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.planning.forecast.series.DemandSeries;
import java.util.BitSet;

/** How likely a sale was in each period of a history, were the item still selling. That says what each silence is evidence of. */
final class Silences {
    /** Tuned: the share of the counts of sales and zeros that is kept at each sale. */
    private static final double KEPT = 0.9;

    /** Tuned: Jeffreys' prior for both counts. */
    private static final double PRIOR = 0.5;

    /** Tuned: a silence in which this many sales were due, and which ended, marks an off season. */
    private static final double OFF_SEASON_SALES = 6;

    /** Bound: an off season is at least this share of a year. */
    private static final double SHORTEST_OFF_SEASON = 1 / 6.0;

    private final DemandSeries series;

    /** Zero for a period that is no evidence. */
    private final double[] chances;

    Silences(DemandSeries series, double[] index) {
        this.series = series;
        chances = new double[series.length()];
        int year = (int) Math.round(
                series.history.periodLength().map(PeriodLength::perYear).orElse(Dormancy.WEEKS));
        var offSeason = new BitSet();
        double sales = 0;
        double zeros = 0;
        double usual = 0;
        int last = -1;
        for (int t = 0; t < chances.length; t++) {
            boolean evidence = last >= 0 && series.known[t] && !(t >= year && offSeason.get(t - year));
            double exposure = Math.min(1, index[t]);
            chances[t] = evidence ? exposure * (sales + PRIOR) / (sales + zeros + 2 * PRIOR) : 0;
            if (series.units[t] > 0) {
                if (last >= 0 && t - last > SHORTEST_OFF_SEASON * year && usual * (t - last) >= OFF_SEASON_SALES) {
                    // A season may end a little sooner or begin a little later than it did.
                    offSeason.set(Math.max(0, last - year / 24), t + year / 24);
                }
                sales = KEPT * sales + (last >= 0 ? 1 : 0);
                zeros *= KEPT;
                usual = (sales + PRIOR) / (sales + zeros + 2 * PRIOR);
                last = t;
            } else if (evidence) {
                zeros += exposure;
            }
        }
    }

    /** Takes a period into a belief. */
    void observe(int period, Dormancy.Belief belief, Dormancy dormancy) {
        if (series.units[period] > 0) {
            belief.paused = 0;
            belief.dead = 0;
        } else if (chances[period] > 0) {
            dormancy.observeZero(belief, chances[period]);
        }
    }

    double logLikelihood(Dormancy dormancy) {
        double sum = 0;
        double product = 1;
        var belief = new Dormancy.Belief();
        for (int t = 0; t < chances.length; t++) {
            if (chances[t] > 0) {
                double sale = dormancy.saleChance(belief, chances[t]);
                product *= series.units[t] > 0 ? sale : 1 - sale;
                if (product < 1e-200) {
                    sum += Math.log(product);
                    product = 1;
                }
            }
            observe(t, belief, dormancy);
        }
        return sum + Math.log(product);
    }
}
