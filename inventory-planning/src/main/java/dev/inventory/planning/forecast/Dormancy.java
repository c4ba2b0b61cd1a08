package dev.inventory.planning.forecast;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a catalogue's items fall silent. An item is selling, has paused, or is dead, which its zeros only hint at. Each chance is
 * for one period.
 *
 * @param death that a selling item stops for good
 * @param pause that a selling item stops for a while
 * @param revival that an item that has paused sells again
 */
record Dormancy(double death, double pause, double revival) implements Serializable {
    /** Derived: a period of unknown length is taken to be a week. */
    static final double WEEKS = 52;

    /** Tuned: the yearly rates before any evidence. Their logarithms have a normal prior with this sd. */
    private static final double[] USUAL_RATES = {0.3, 0.3, 6};

    private static final double PRIOR_SD = 1.5;

    /** Bound: the factors by which the search moves a rate, and its moves at each. */
    private static final double[] STRIDES = {3, 1.7};

    private static final int MOST_MOVES = 6;

    /** The chances that an item has paused and that it is dead. */
    static final class Belief {
        double paused;
        double dead;
    }

    /** Returns the chances under which the sample's sales and silences were likeliest. */
    static Dormancy learn(List<Silences> sample, double perYear) {
        double[] best = USUAL_RATES.clone();
        double most = score(sample, best, perYear);
        for (double stride : STRIDES) {
            boolean moved = true;
            for (int move = 0; moved && move < MOST_MOVES; move++) {
                moved = false;
                for (int k = 0; k < 2 * best.length; k++) {
                    double[] tried = best.clone();
                    tried[k / 2] *= k % 2 == 0 ? 1 / stride : stride;
                    double score = score(sample, tried, perYear);
                    if (score > most) {
                        best = tried;
                        most = score;
                        moved = true;
                    }
                }
            }
        }
        return of(best, perYear);
    }

    /** Returns the chance of a sale in a period, given that of one if the item is selling. */
    double saleChance(Belief before, double ifSelling) {
        return before.paused * revival + (1 - before.paused - before.dead) * (1 - death) * (1 - pause) * ifSelling;
    }

    /** Takes a period with no sale into a belief. */
    void observeZero(Belief belief, double ifSelling) {
        double zero = 1 - saleChance(belief, ifSelling);
        double selling = 1 - belief.paused - belief.dead;
        belief.paused = (belief.paused * (1 - revival) + selling * (1 - death) * pause) / zero;
        belief.dead = (belief.dead + selling * death) / zero;
    }

    private static double score(List<Silences> sample, double[] rates, double perYear) {
        Dormancy tried = of(rates, perYear);
        return sample.stream().mapToDouble(item -> item.logLikelihood(tried)).sum()
                - IntStream.range(0, rates.length)
                        .mapToDouble(k -> Math.pow(Math.log(rates[k] / USUAL_RATES[k]) / PRIOR_SD, 2) / 2)
                        .sum();
    }

    private static Dormancy of(double[] rates, double perYear) {
        return new Dormancy(
                -Math.expm1(-rates[0] / perYear), -Math.expm1(-rates[1] / perYear), -Math.expm1(-rates[2] / perYear));
    }
}
