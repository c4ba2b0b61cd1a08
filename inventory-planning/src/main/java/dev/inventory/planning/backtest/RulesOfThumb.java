package dev.inventory.planning.backtest;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.Moments;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.api.internal.Search;
import dev.inventory.distributions.Normal;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.order.OrderQuantity;
import java.util.Arrays;
import java.util.Optional;

/** The rules that a backtest compares the plan with. Each returns today's order for an item whose stock is known. */
public final class RulesOfThumb {
    private static final int RECENT_PERIODS = 12;

    /** Days are averaged over whole weeks. */
    private static final int RECENT_DAYS = 28;

    private RulesOfThumb() {}

    /** Reorders at μ(L + 1) + zσ√(L + 1). For a fill rate β, z makes the units short per order (1 − β) of the order. */
    public static double normal(ItemSpec item) {
        double[] observations = item.history().observations();
        Moments moments = observations.length == 0 ? new Moments(0, 0) : Moments.of(observations);
        double span = item.protection().periods();
        double level = moments.mean() * span;
        if (moments.variance() > 0) {
            Demand total = Normal.of(level, Math.sqrt(moments.variance() * span));
            double allowed = (1 - item.costs().goal().value())
                    * Math.max(moments.mean(), item.costs().economicOrder(moments.mean()));
            level = switch (item.costs().goal().kind()) {
                case SHORTAGE_COST ->
                    Quantiles.ofOdds(
                            total, item.costs().goal().value(), item.costs().holdingCost());
                case SERVICE_LEVEL -> total.quantile(item.costs().goal().value());
                case FILL_RATE ->
                    Search.crossing(y -> allowed - total.expectedShortage(y), level, total.sd(), 1e-6 * total.sd());
            };
        }
        return below(item, Math.max(0, level), moments.mean());
    }

    /** Reorders at some periods of the recent average. */
    public static double cover(ItemSpec item, double periods) {
        double rate = recentRate(item.history());
        return below(item, periods * rate, rate);
    }

    /** Returns the order of a min-max rule, within the supplier's minimum order and pack size. */
    public static double order(ItemSpec item, double reorderPoint, double orderUpTo) {
        return OrderQuantity.of(item, reorderPoint, orderUpTo).orElseThrow().units();
    }

    /** Returns the mean of the last periods whose demand is known, or zero if there are none. */
    static double recentRate(History history) {
        double[] known = history.observations();
        int recent = history.period().equals(Optional.of(Period.DAY)) ? RECENT_DAYS : RECENT_PERIODS;
        return Arrays.stream(known, Math.max(0, known.length - recent), known.length)
                .average()
                .orElse(0);
    }

    /** Once the position is below a level, restores it and adds the economic order quantity. */
    private static double below(ItemSpec item, double level, double rate) {
        double top = level + item.costs().economicOrder(rate);
        return item.counted() ? order(item, Math.rint(level) - 1, Math.rint(top)) : order(item, level, top);
    }
}
