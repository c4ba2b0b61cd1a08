package dev.inventory.planning.supplier;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Search;
import dev.inventory.planning.forecast.fit.AutoFitter;
import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.DemandCurve;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.MinMax;
import dev.inventory.planning.item.OrderConstraints;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.planning.item.StockLimits;
import dev.inventory.planning.order.NetRequirement;
import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One item as its supplier's order sees it. It is small, so that a whole catalogue's can be held.
 *
 * @param rate units expected per period
 * @param lostOnTheWay the units expected to be lost before an order arrives, which the rule's levels leave out
 * @param requirement null if the stock on hand is unknown
 */
public record SupplierLine(
        boolean counted,
        ProtectionInterval protection,
        Costs costs,
        OrderConstraints constraints,
        StockLimits limits,
        double year,
        DemandCurve curve,
        double rate,
        double lostOnTheWay,
        MinMax rule,
        @Nullable NetRequirement requirement) {

    /** The reviews of a longer cycle are sampled. */
    private static final int MOST_REVIEWS = 8;

    /** Bound: a level rises by at most this many times the further demand, so that a long cycle buys no far tail of a slow mover. */
    private static final double MOST_RISE = 3;

    public static SupplierLine of(
            ItemSpec item,
            ProtectionInterval protection,
            DemandCurve curve,
            double rate,
            double lostOnTheWay,
            MinMax rule) {

        return new SupplierLine(
                item.counted(),
                protection,
                item.costs(),
                item.constraints(),
                item.limits(),
                item.calendar().year(),
                curve,
                rate,
                lostOnTheWay,
                rule,
                item.stock().onHand() == null ? null : new NetRequirement(item, protection, curve, rule));
    }

    boolean ordersToday() {
        return requirement != null && requirement.ordersToday();
    }

    /** Returns today's order under some levels. */
    double order(MinMax levels) {
        return requirement == null ? 0 : requirement.order(levels).units();
    }

    /** Returns the position, with what is lost on the way counted as met. */
    double cover() {
        return Objects.requireNonNull(requirement).position() + lostOnTheWay;
    }

    /** Returns the least position that the item's own rule leaves alone, counted likewise. */
    double ownLevel() {
        return rule.min() + (counted ? 1 : 0) + lostOnTheWay;
    }

    /** Returns the periods for which the last unit of an order is held before the item's own rule would want it. */
    double idle(double order) {
        return Objects.requireNonNull(requirement).timeAbove(ownLevel() - lostOnTheWay, order);
    }

    /** Returns the levels that meet the goal if the next order is a cycle away, within the shelf life and the maximum stock. */
    MinMax levelsFor(double cycle) {
        double fresh = Math.min(cycle, limits.shelfLife() / 2);
        int reviews = (int) (fresh / protection.review() + OrderCalendar.TOLERANCE);
        if (reviews <= 1 || rate == 0 || (rule.max() <= 0 && costs.lostSales())) {
            return rule;
        }
        double span = protection.periods();
        double most = MOST_RISE * (curve.mean(span + (reviews - 1) * protection.review()) - curve.mean(span));
        double rise =
                Math.max(0, Math.min(counted ? Math.ceil(most) : most, baseStockLevel(reviews) - baseStockLevel(1)));
        double unit = counted ? 1 : 0;
        double level = Math.max(rule.max(), Math.min(limits.maxStock(), rule.min() + unit + rise));
        return new MinMax(Math.min(rule.min() + rise, level - unit), level);
    }

    /** Returns whether its target allows one more review with no order, if that is the last of some reviews between orders. */
    boolean canWait(double reviews) {
        Demand through = demand(1);
        double allowed = reviews * (1 - costs.goal().value());
        double cover = cover();
        return cover >= through.mean() + limits.minStock() - 1e-9 * rate
                && Objects.requireNonNull(requirement).position() <= rule.min()
                && switch (costs.goal().kind()) {
                    case SHORTAGE_COST -> true;
                    case SERVICE_LEVEL -> through.survival(cover) <= allowed;
                    case FILL_RATE -> unmet(through, demand(0), cover) <= allowed * rate * protection.review();
                };
    }

    /** Returns what waiting for one review costs beyond ordering. A target puts no cost on it. */
    double costOfWaiting() {
        Demand through = demand(1);
        double shortage = through.expectedShortage(cover()) - through.expectedShortage(ownLevel());
        return costs.goal().shortageCost() * shortage * (costs.lostSales() ? 1 : protection.review());
    }

    /** Returns the level that meets the goal on average over some reviews with one order. */
    private double baseStockLevel(int reviews) {
        int count = Math.min(MOST_REVIEWS, reviews);
        List<Demand> ends = IntStream.range(0, count)
                .mapToObj(k -> demand(reviews - (double) k * reviews / count))
                .toList();
        Demand last = ends.get(0);
        Demand before = demand(0);
        double allowed = (1 - costs.goal().value()) * (last.mean() - before.mean());
        DoublePredicate suffices = level -> costs.goal().kind() == ServiceGoal.Kind.FILL_RATE
                ? level >= 0 && unmet(last, before, level) <= allowed
                : level >= 0
                        && ends.stream()
                                        .mapToDouble(end -> end.cdf(level + 1e-9 * rate))
                                        .sum()
                                >= count * costs.fractile();
        double stride = counted ? 1 : 1e-3 * (last.sd() + rate);
        return stride
                * (double) Search.firstWhole(
                        strides -> suffices.test(stride * (double) strides), last.mean() / stride, last.sd() / stride);
    }

    /** Returns the demand over the lead time and some reviews. */
    private Demand demand(double reviews) {
        double time = protection.leadTime() + reviews * protection.review();
        return new AutoFitter(counted)
                .fit(curve.mean(time), curve.variance(time))
                .demand();
    }

    private static double unmet(Demand through, Demand before, double level) {
        return through.expectedShortage(level) - before.expectedShortage(level);
    }
}
