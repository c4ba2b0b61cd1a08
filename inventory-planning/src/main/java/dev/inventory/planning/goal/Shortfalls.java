package dev.inventory.planning.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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

    /** What an item missed in a review that ended some periods before the history does. */
    private record Miss(int item, int age, double amount) {}

    private final Clusters byItem = new Clusters();
    /** Only what was predicted, since a period's misses count as far as their items' do. */
    private final Clusters byPeriod = new Clusters();

    private final List<Miss> misses = new ArrayList<>();
    private double expectedDemand;
    private double demand;
    private double predictedStock;
    private double stock;
    private double reviews;
    private double demandToday;
    private double predictedToday;

    /** Adds one review of an item. The amounts are weighted. */
    void add(int item, int age, double expected, double predicted, double asked, double missed) {
        byItem.add(item, predicted, missed);
        byPeriod.add(age, predicted, 0);
        if (missed > 0) {
            misses.add(new Miss(item, age, missed));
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
        double predicted = byItem.predicted();
        if (demand == 0
                || predicted == 0
                || reviews * Math.max(predicted / expectedDemand, byItem.missed() / demand) < FEWEST_EXPECTED) {
            return Optional.empty();
        }
        double share = predicted / expectedDemand;
        double margin = misses.isEmpty()
                ? 0
                : Math.min(LARGEST_MARGIN, Math.sqrt(Math.max(0, byItem.variance() - SMALL_ERROR * SMALL_ERROR)));
        return Optional.of(new Calibration.Point(
                share,
                share * Math.exp(trustedDeparture(share) + (margin + extraMargin) * (1 - share)),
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

    /**
     * Returns the logarithm of the achieved shortfall over the predicted one, as far as it can be counted on. One item's freak order
     * counts only in part, or it would raise every other item's level for as long as it is replayed.
     */
    private double trustedDeparture(double predicted) {
        Map<Integer, Double> counted = byItem.truncated();
        Clusters items = byItem.withoutMisses();
        Clusters periods = byPeriod.withoutMisses();
        for (Miss miss : misses) {
            double amount = miss.amount * counted.getOrDefault(miss.item, 1.0);
            items.add(miss.item, 0, amount);
            periods.add(miss.age, 0, amount);
        }
        // What is cut must leave the demand too, or it would count as served.
        double asked = demand - (byItem.missed() - items.missed());
        double departure = Math.log(Math.max(0.1, items.missed() / asked / predicted));
        double variance = misses.isEmpty() ? 1 : items.variance() + periods.variance();
        double errors = departure > 0 ? WORSE_ERRORS : BETTER_ERRORS;
        double trust = departure == 0 ? 0 : Math.max(0, 1 - errors * errors * variance / (departure * departure));
        return trust * departure * (departure > 0 ? 1 : BETTER_SHARE);
    }
}
