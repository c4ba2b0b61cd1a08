package dev.inventory.planning.backtest;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.api.internal.Search;
import dev.inventory.planning.item.ItemSpec;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Plays a rule through one item's last periods: receive, order, meet demand, pay. */
public final class Replay {

    private static final DiagnosticType HISTORY_TOO_SHORT = DiagnosticType.error(
            "replay-too-long",
            "The history has {length} periods, which leaves none before the {periods} replayed.",
            "Replay fewer.");
    private static final DiagnosticType NOTHING_ARRIVES = DiagnosticType.error(
            "replay-too-short",
            "With a lead time of {leadTime:4}, no order would arrive in the {periods} replayed.",
            "Replay more periods.");

    private final ItemSpec item;
    private final int periods;
    private final int start;
    private final int leadTime;

    /** Each replayed period's demand as it was known at its end, before any later return came off it. */
    private final double[] demand;

    /** Decides an order from the item as it stood after {@code step} periods of the replay. */
    public interface Ordering {
        double order(ItemSpec then, int step);
    }

    public Replay(ItemSpec item, int periods) {
        this.item = item;
        this.periods = periods;
        start = item.history().length() - periods;
        if (start < 1) {
            throw new InvalidInputException(
                    "periods", HISTORY_TOO_SHORT.of(item.history().length(), periods));
        }
        leadTime = item.protection().arrivalPeriod();
        if (leadTime >= periods) {
            throw new InvalidInputException(
                    "periods", NOTHING_ARRIVES.of(item.protection().leadTime(), periods));
        }
        demand = IntStream.range(start, start + periods)
                .mapToDouble(t -> item.history().first(t + 1).demand(t))
                .toArray();
    }

    /** Every rule opens alike: a period's recent demand on hand, and as much due in each period of the lead time. */
    public ReplayScore play(Ordering rule) {
        History before = item.history().first(start);
        double rate = RulesOfThumb.recentRate(before);
        double stock = before.isInWholeUnits() ? Math.rint(rate) : rate;
        double[] due = new double[periods];
        Arrays.fill(due, 0, leadTime, stock);
        var score = new ReplayScore(item.costs());
        for (int step = 0; step < periods; step++) {
            Search.stopIfCancelled();
            if (step + leadTime < periods) {
                ItemSpec then = item.asOf(start + step, stock, Arrays.copyOfRange(due, step, step + leadTime));
                due[step + leadTime] = rule.order(then, step);
                score.addOrder(due[step + leadTime]);
            }
            double sold = demand[step];
            stock += due[step] - (Double.isNaN(sold) ? 0 : sold);
            if (step >= leadTime && !Double.isNaN(sold) && !item.history().isOutOfStock(start + step)) {
                score.addPeriod(sold, stock);
            }
            stock = item.costs().lostSales() ? Math.max(0, stock) : stock;
        }
        return score;
    }
}
