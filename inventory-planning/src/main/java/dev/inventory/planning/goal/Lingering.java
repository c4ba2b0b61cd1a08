package dev.inventory.planning.goal;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.Arrays;

/**
 * How long the last unit of a level stays beyond the review that it was bought for. It is still there at a later review if the sales until
 * then have not drawn the stock down to that review's level, which is lower after a peak, or if the forecast is revised downwards.
 */
final class Lingering {
    /** Bound: the later reviews that are counted. */
    private static final int REVIEWS = 13;
    /** Tuned: a level grows with this power of the demand that it protects. */
    private static final double ELASTICITY = 0.75;
    /** Tuned: the sd of a level's revision from one review to the next, as a share of its safety stock. */
    private static final double REVISION = 0.5;
    /** Published: the logistic curve with this slope is within 0.01 of the normal distribution function. */
    private static final double LOGISTIC_SLOPE = 1.702;

    private static final double NEGLIGIBLE = 0.01;

    private final double protectedMean;
    private final double dispersion;
    /** By later review: the sales until then, and the share by which the level will have fallen. */
    private final double[] sold;

    private final double[] fall;

    Lingering(Forecast forecast, ProtectionInterval protection, Demand through) {
        protectedMean = through.mean();
        dispersion = protectedMean > 0 ? through.variance() / protectedMean : 0;
        int review = (int) Math.max(1, Math.rint(protection.review()));
        int span = protection.wholePeriods();
        double[] cumulative =
                cumulative(forecast, forecast.isStationary() || dispersion == 0 ? 0 : REVIEWS * review + span);
        sold = new double
                [cumulative.length > span && cumulative[span] > 0 ? (cumulative.length - 1 - span) / review : 0];
        fall = new double[sold.length];
        for (int k = 0; k < sold.length; k++) {
            int from = (k + 1) * review;
            sold[k] = cumulative[from];
            fall[k] = 1 - Math.pow((cumulative[from + span] - sold[k]) / cumulative[span], ELASTICITY);
        }
    }

    /** Returns the later reviews that the last unit of a level is expected to stay to. */
    double reviews(double level) {
        double revision = Math.pow(REVISION * Math.max(0, level - protectedMean), 2);
        double sum = 0;
        double chance = 1;
        for (int k = 0; k < sold.length && chance > NEGLIGIBLE; k++) {
            double sd = Math.sqrt(dispersion * sold[k] + (k + 1) * revision);
            double excess = level * fall[k] - sold[k];
            chance = Math.min(chance, sd > 0 ? 1 / (1 + Math.exp(-LOGISTIC_SLOPE * excess / sd)) : excess > 0 ? 1 : 0);
            sum += chance;
        }
        return sum;
    }

    /** Returns the demand expected before each period, as far as the forecast reaches. */
    private static double[] cumulative(Forecast forecast, int periods) {
        double[] sums = new double[periods + 1];
        for (int t = 0; t < periods; t++) {
            try {
                sums[t + 1] = sums[t] + forecast.mean(t);
            } catch (InvalidInputException beyondReach) {
                return Arrays.copyOf(sums, t + 1);
            }
        }
        return sums;
    }
}
