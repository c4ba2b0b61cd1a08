package dev.inventory.planning.goal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The shortfalls that were predicted and achieved in a replay at one level of ambition, by item and by period. */
final class Shortfalls {
    /** Tuned: a departure within this many standard errors is put down to chance, and a larger one is shrunk as by James and Stein. */
    private static final double WORSE_ERRORS = 1;

    /** Tuned: likewise where the past did better than predicted, which is trusted less since the forecaster has seen that past. */
    private static final double BETTER_ERRORS = 1.5;

    /** Tuned: the share of such a gain that is counted on. It comes of stock left over from higher forecasts, which may not be there. */
    private static final double BETTER_SHARE = 0.4;

    /** Tuned: a promise that rests on a few items gets their standard error as a margin, once that is not small, and up to this. */
    private static final double LARGEST_MARGIN = 0.25;

    private static final double SMALL_ERROR = 0.06;

    /** Tuned: the shortfalls, in whole reviews, that must have been expected or seen before any are judged. */
    private static final double FEWEST_EXPECTED = 10;

    /** Bound: the factor by which one review's shortfall may differ from the usual one at its price before the price moves. */
    private static final double LARGEST_SWING = 1.5;

    /** Predicted and achieved, by item and by periods before the end. */
    private final Map<Integer, double[]> byItem = new TreeMap<>();

    private final Map<Integer, double[]> byPeriod = new TreeMap<>();
    private double expectedDemand;
    private double demand;
    private double predictedStock;
    private double stock;
    private double reviews;
    private double demandToday;
    private double predictedToday;

    /** Adds one review of an item. The amounts are weighted. */
    void add(int item, int age, double expected, double predicted, double asked, double missed) {
        for (double[] sums : List.of(
                byItem.computeIfAbsent(item, unused -> new double[2]),
                byPeriod.computeIfAbsent(age, unused -> new double[2]))) {
            sums[0] += predicted;
            sums[1] += missed;
        }
        expectedDemand += expected;
        demand += asked;
        reviews++;
    }

    /** Adds today's review of an item, whose outcome is not known. */
    void addToday(double expected, double predicted) {
        demandToday += expected;
        predictedToday += predicted;
    }

    void addStock(double predicted, double held) {
        predictedStock += predicted;
        stock += held;
    }

    /** Returns what was measured, with a margin added to the logarithm of its shortfall, unless there were too few to tell. */
    Optional<Calibration.Point> point(double extraMargin) {
        double predicted = byItem.values().stream().mapToDouble(sums -> sums[0]).sum();
        double missed = byItem.values().stream().mapToDouble(sums -> sums[1]).sum();
        if (demand == 0
                || predicted == 0
                || reviews * Math.max(predicted / expectedDemand, missed / demand) < FEWEST_EXPECTED) {
            return Optional.empty();
        }
        double departure = Math.log(Math.max(0.1, missed / demand / (predicted / expectedDemand)));
        double variance = missed > 0 ? variance(byItem, predicted, missed) + variance(byPeriod, predicted, missed) : 1;
        double errors = departure > 0 ? WORSE_ERRORS : BETTER_ERRORS;
        double trust = departure == 0 ? 0 : Math.max(0, 1 - errors * errors * variance / (departure * departure));
        double share = predicted / expectedDemand;
        double margin = missed > 0
                ? Math.min(
                        LARGEST_MARGIN,
                        Math.sqrt(Math.max(0, variance(byItem, predicted, missed) - SMALL_ERROR * SMALL_ERROR)))
                : 0;
        return Optional.of(new Calibration.Point(
                share,
                share
                        * Math.exp(trust * departure * (departure > 0 ? 1 : BETTER_SHARE)
                                + (margin + extraMargin) * (1 - share)),
                predictedStock > 0 && stock > 0 ? stock / predictedStock : 1));
    }

    /** Returns a point that was measured, with the shortfall that today's forecasts predict at its price. */
    Calibration.Point asOfToday(Calibration.Point past) {
        double today = demandToday > 0 ? predictedToday / demandToday : past.predicted();
        return new Calibration.Point(
                Math.max(past.predicted() / LARGEST_SWING, Math.min(past.predicted() * LARGEST_SWING, today)),
                past.achieved(),
                past.stockFactor());
    }

    /** Returns the variance of the logarithm of the ratio, were the clusters independent. */
    private static double variance(Map<Integer, double[]> clusters, double predicted, double missed) {
        return clusters.values().stream()
                .mapToDouble(sums -> Math.pow(sums[1] / missed - sums[0] / predicted, 2))
                .sum();
    }
}
