package dev.inventory.planning.backtest;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.Moments;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.forecast.History;
import dev.inventory.api.internal.Search;
import dev.inventory.distributions.Normal;
import dev.inventory.planning.item.DemandCurve;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.MinMax;
import dev.inventory.planning.item.StockLimits;
import dev.inventory.planning.supplier.SupplierLine;
import dev.inventory.planning.time.PlanningCalendar;
import java.util.Arrays;

/** The rules that a backtest compares the plan with. Each returns an item's levels for today. */
public final class RulesOfThumb {
    private static final int RECENT_PERIODS = 12;

    /** Days are averaged over whole weeks. */
    private static final int RECENT_DAYS = 28;

    /** A history, and what the rules go by: the moments of all of it, and the mean of its last periods. */
    public record Past(History history, boolean counted, Moments moments, double rate) {
        static Past of(History history) {
            double[] known = history.observations();
            int recent = PlanningCalendar.isDaily(history) ? RECENT_DAYS : RECENT_PERIODS;
            return new Past(
                    history,
                    history.isInWholeUnits(),
                    known.length == 0 ? new Moments(0, 0) : Moments.of(known),
                    Arrays.stream(known, Math.max(0, known.length - recent), known.length)
                            .average()
                            .orElse(0));
        }
    }

    private RulesOfThumb() {}

    /** Reorders at μ(L + R) + zσ√(L + R), for a given z. */
    public static MinMax withSafetyFactor(ItemSpec item, double z, Past past) {
        double span = item.protection().periods();
        return below(
                item,
                Math.max(0, past.moments.mean() * span + z * Math.sqrt(past.moments.variance() * span)),
                past.moments.mean());
    }

    /** Reorders at μ(L + R) + zσ√(L + R). For a fill rate β, z makes the units short per order (1 − β) of the order. */
    public static MinMax normal(ItemSpec item, Past past) {
        Moments moments = past.moments;
        double span = item.protection().periods();
        double level = moments.mean() * span;
        if (moments.variance() > 0) {
            Demand total = Normal.of(level, Math.sqrt(moments.variance() * span));
            double allowed = (1 - item.costs().goal().value())
                    * Math.max(
                            moments.mean() * item.protection().review(),
                            item.costs().economicOrder(moments.mean()));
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
    public static MinMax cover(ItemSpec item, double periods, Past past) {
        double rate = past.rate;
        return below(item, periods * rate, rate);
    }

    /** Returns an item's line under some levels, which are kept within its limits on stock. */
    public static SupplierLine line(ItemSpec item, MinMax levels, Past past) {
        double rate = past.rate;
        StockLimits limits = item.limits();
        double least =
                item.wholeLevel(limits.minStock() + rate * item.protection().periods()) - item.unit();
        double rise = limits.minStock() > 0 ? Math.max(0, least - levels.min()) : 0;
        double level = Math.min(limits.maxStock(), levels.max() + rise);
        return SupplierLine.of(
                item,
                item.protection(),
                DemandCurve.steady(rate, item),
                rate,
                0,
                new MinMax(Math.min(level, levels.min() + rise), level));
    }

    /** Once the position is below a level, restores it and adds the economic order quantity, or half a shelf life's demand if that is less. */
    private static MinMax below(ItemSpec item, double level, double rate) {
        double top = level
                + Math.min(
                        item.costs().economicOrder(rate),
                        item.limits().expires() ? rate * item.limits().shelfLife() / 2 : Double.POSITIVE_INFINITY);
        return item.counted() ? new MinMax(Math.rint(level) - 1, Math.rint(top)) : new MinMax(level, top);
    }
}
