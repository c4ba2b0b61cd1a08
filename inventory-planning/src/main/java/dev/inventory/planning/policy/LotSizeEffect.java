package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.internal.Search;
import dev.inventory.planning.forecast.fit.AutoFitter;
import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.OrderConstraints;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.planning.time.ProtectionInterval;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a minimum order and whole packs do to a rule. Its measures are the model's own, plus the difference between the
 * {@linkplain OrderChain chains} of the position with those lots and without them.
 */
final class LotSizeEffect {

    /** A lot below this share of the protected demand's sd changes no measure that a buyer would notice. */
    private static final double NEGLIGIBLE = 0.02;

    /** The period ends of a longer review are sampled. */
    private static final int MOST_PERIOD_ENDS = 14;

    /** A level that is not whole is moved in steps of this share of a lot. */
    private static final double RESOLUTION = 1.0 / 512;

    /** A search asks for about this many values, so a longer table costs more than it saves. */
    private static final int LONGEST_TABLE = 3000;

    private final ItemSpec item;
    private final UnconstrainedPolicy model;
    private final double review;
    private final Demand perReview;
    private final Demand before;
    private final Demand through;

    /** The demand until each moment at which stock is counted. */
    private final List<Demand> ends;

    private final Map<Shape, OrderChain> chains = new HashMap<>();

    /** All that a chain depends on. {@code headroom} is from the order-up-to level to the maximum stock. */
    private record Shape(double span, double headroom, boolean inLots) {}

    private LotSizeEffect(ItemSpec item, Forecast forecast, ProtectionInterval protection, UnconstrainedPolicy model) {
        this.item = item;
        this.model = model;
        review = protection.review();
        double leadTime = protection.leadTime();
        Demand usual = new ReviewForecast(forecast, protection, item.counted()).period(0);
        double mean = model.meanDemand() * review;
        perReview = forecast.isStationary()
                ? forecast.total(review)
                : new AutoFitter(item.counted())
                        .fit(mean, usual.mean() > 0 ? usual.variance() * mean / usual.mean() : mean)
                        .demand();
        double late = Math.pow(protection.leadTimeSd() * model.meanDemand(), 2);
        before = widened(forecast.total(leadTime), late);
        through = widened(forecast.total(protection.periods()), late);
        int count =
                UnconstrainedPolicy.countsEachPeriod(item, protection) ? (int) Math.min(MOST_PERIOD_ENDS, review) : 1;
        ends = count == 1
                ? List.of(through)
                : IntStream.range(0, count)
                        .mapToObj(k -> widened(forecast.total(leadTime + Math.ceil((k + 0.5) * review / count)), late))
                        .toList();
    }

    /**
     * Returns the effect, unless the item's lots are too small to have one.
     *
     * @param span the least distance that the two levels may come to have
     */
    static Optional<LotSizeEffect> of(
            ItemSpec item, Forecast forecast, ProtectionInterval protection, UnconstrainedPolicy model, double span) {
        OrderConstraints lots = item.constraints();
        double excess = Math.max(lots.step(item.counted()) - item.unit(), lots.smallest(item.counted()) - span);
        return excess > 0
                        && excess
                                > NEGLIGIBLE
                                        * forecast.total(protection.periods()).sd()
                ? Optional.of(new LotSizeEffect(item, forecast, protection, model))
                : Optional.empty();
    }

    /**
     * Returns the model's rule, lowered as far as its goal allows, since rounding up gives service of its own. It is not lowered
     * for a rounding that the user chose to be less, nor below zero, nor so far under a target that a shortage is expected.
     */
    ReorderRule best() {
        ReorderRule free = model.rule();
        ServiceGoal goal = item.costs().goal();
        double lot = item.constraints().smallest(item.counted());
        double stride = item.counted() ? 1 : RESOLUTION * lot;
        double floor = goal.isTarget() || item.costs().lostSales()
                ? Math.max(0, through.mean() - model.lostOnTheWay() - item.unit())
                : 0;
        boolean lowers = free.basis() != ReorderRule.Basis.FINITE_HORIZON
                && item.constraints().roundsUp();
        double most = lowers ? Math.floor(Math.min(lot, free.reorderPoint() - floor) / stride + 1e-9) : 0;
        Map<Long, ReorderRule> tried = new HashMap<>();
        LongFunction<ReorderRule> lowered =
                strides -> tried.computeIfAbsent(strides, unused -> inLots(free, stride * (double) strides));
        double aim = Math.min(goal.value(), free.service(goal)) - 1e-9;
        long found = Search.firstWhole(
                strides -> strides >= 0
                        && ((double) strides >= most
                                || (goal.isTarget()
                                        ? lowered.apply(strides + 1).service(goal) < aim
                                        : lowered.apply(strides + 1).cost()
                                                >= lowered.apply(strides).cost() * (1 - 1e-12))),
                0,
                Math.max(1, most / 4));
        return lowered.apply(found);
    }

    ReorderRule evaluate(double reorderPoint, double orderUpTo) {
        return inLots(model.evaluate(reorderPoint, orderUpTo), 0);
    }

    /** Says so if a rule's measures come from a grid. */
    Optional<Diagnostic> approximation(ReorderRule rule) {
        double step = chain(rule, true).step;
        return item.counted() && step == 1 ? Optional.empty() : Optional.of(PolicyDiagnostics.LOTS_ON_GRID.of(step));
    }

    private ReorderRule inLots(ReorderRule free, double lowering) {
        ReorderRule moved = free.at(free.reorderPoint() - lowering, free.orderUpTo() - lowering);
        OrderChain with = chain(moved, true);
        OrderChain without = chain(free, false);
        // The chains count demand that is lost on the way as if it waited.
        double point = free.reorderPoint() + model.lostOnTheWay();
        ToDoubleFunction<DoubleUnaryOperator> change =
                measure -> with.mean(point - lowering, measure) - without.mean(point, measure);
        double stock = change.applyAsDouble(y -> atPeriodEnds(demand -> demand.expectedExcess(y)));
        double unmet = change.applyAsDouble(y -> through.expectedShortage(y) - before.expectedShortage(y));
        double covered = change.applyAsDouble(y -> through.cdf(y + 1e-9 * through.mean()));
        Costs costs = item.costs();
        double shortage = costs.goal().isTarget()
                ? 0
                : costs.lostSales()
                        ? unmet / review
                        : change.applyAsDouble(y -> atPeriodEnds(demand -> demand.expectedShortage(y)));
        double asked = through.mean() - before.mean();
        return moved.measuring(
                free.averageStock() + stock,
                free.fillRate() - (asked > 0 ? unmet / asked : 0),
                free.serviceLevel() + covered,
                free.cost()
                        + costs.fixedCost() * (with.orders - without.orders) / review
                        + costs.holdingCost() * stock
                        + costs.goal().shortageCost() * shortage);
    }

    private OrderChain chain(ReorderRule rule, boolean inLots) {
        double span = rule.orderUpTo() - rule.reorderPoint();
        double headroom = Math.max(0, item.limits().maxStock() - rule.orderUpTo());
        boolean capped = inLots && headroom < item.constraints().smallest(item.counted());
        // Rounds off what moving both levels may leave in their difference.
        return chains.computeIfAbsent(
                new Shape((float) span, capped ? headroom : Double.POSITIVE_INFINITY, inLots), this::solve);
    }

    private OrderChain solve(Shape shape) {
        double span = shape.span();
        boolean counted = item.counted();
        if (!shape.inLots()) {
            return new OrderChain(perReview, counted, 0, span, 0, height -> span - height);
        }
        OrderConstraints lots = item.constraints();
        double smallest = lots.smallest(counted);
        boolean reachesLevel = lots.packRounding() == RoundingMode.CEILING && shape.headroom() > smallest;
        return new OrderChain(
                perReview,
                counted,
                reachesLevel ? 0 : Math.min(0, span - smallest),
                Math.max(smallest, span + lots.packSize()),
                lots.packSize(),
                height -> lots.fit(span - height, span - height + shape.headroom(), counted, 0));
    }

    private double atPeriodEnds(ToDoubleFunction<Demand> measure) {
        double sum = 0;
        for (Demand demand : ends) {
            sum += measure.applyAsDouble(demand);
        }
        return sum / ends.size();
    }

    private Demand widened(Demand total, double variance) {
        Demand wide = variance == 0
                ? total
                : new AutoFitter(item.counted())
                        .fit(total.mean(), total.variance() + variance)
                        .demand();
        return wide.isDiscrete() && Grids.tableLength(wide) <= LONGEST_TABLE ? wide.table() : wide;
    }
}
