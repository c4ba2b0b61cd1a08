package dev.inventory.planning;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.History;
import dev.inventory.api.internal.Search;
import dev.inventory.api.internal.Words;
import java.util.Arrays;

/** Plays a rule through one item's last periods: receive, order, meet demand, pay. */
final class Replay {
    /** A shortage this small beside the demand is rounding error. */
    private static final double CREEP = 1e-9;

    private final Item item;
    private final int periods;
    private final int start;
    private final int leadTime;

    /** Decides an order from the item as it stood after {@code step} periods of the replay. */
    interface Ordering {
        double order(Item then, int step);
    }

    Replay(Item item, int periods) {
        this.item = item;
        this.periods = periods;
        start = item.history.length() - periods;
        if (start < 1) {
            throw new InvalidInputException(
                    "periods",
                    "The history has " + item.history.length() + " periods, which leaves none before the " + periods
                            + " replayed. Replay fewer.");
        }
        if (Math.ceil(item.leadTime) >= periods) {
            throw new InvalidInputException(
                    "periods",
                    "With a lead time of " + Words.number(item.leadTime, 4) + ", no order would arrive in the "
                            + periods + " replayed. Replay more periods.");
        }
        leadTime = (int) Math.ceil(item.leadTime);
    }

    /** Every rule opens alike: a period's recent demand on hand, and as much due in each period of the lead time. */
    Outcome play(Ordering rule) {
        History before = item.history.first(start);
        double rate = RulesOfThumb.recentRate(before);
        double stock = before.isInWholeUnits() ? Math.rint(rate) : rate;
        double[] due = new double[periods];
        Arrays.fill(due, 0, leadTime, stock);
        var score = new Score();
        for (int step = 0; step < periods; step++) {
            Search.stopIfCancelled();
            if (step + leadTime < periods) {
                Item then = item.asOf(start + step, stock, Arrays.copyOfRange(due, step, step + leadTime));
                due[step + leadTime] = rule.order(then, step);
                score.orders += due[step + leadTime] > 0 ? 1 : 0;
            }
            double sold = item.history.demand(start + step);
            stock += due[step] - (Double.isNaN(sold) ? 0 : sold);
            if (step >= leadTime && !Double.isNaN(sold) && !item.history.isOutOfStock(start + step)) {
                score.add(sold, stock);
            }
            stock = item.lostSales ? Math.max(0, stock) : stock;
        }
        return score.outcome();
    }

    private final class Score {
        private double demand;
        private double served;
        private double held;
        private double lacking;
        private long orders;
        private long scored;
        private long periodsShort;

        void add(double sold, double closingStock) {
            double shortage = Math.max(0, -closingStock);
            demand += sold;
            served += Math.max(0, sold - shortage);
            held += Math.max(0, closingStock);
            lacking += shortage;
            scored++;
            periodsShort += shortage > CREEP * sold ? 1 : 0;
        }

        Outcome outcome() {
            double cost =
                    item.fixedCost * (double) orders + item.holdingCost * held + item.goal.shortageCost() * lacking;
            return new Outcome(cost, demand, served, held / (double) Math.max(1, scored), orders, scored, periodsShort);
        }
    }
}
