package dev.inventory.planning.network;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.internal.Lazy;
import dev.inventory.echelon.allocation.Shortfall;
import dev.inventory.echelon.allocation.ShortfallCost;
import dev.inventory.planning.forecast.ItemForecaster;
import dev.inventory.planning.forecast.fit.AutoFitter;
import dev.inventory.planning.goal.Aim;
import dev.inventory.planning.goal.Goals;
import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.DemandCurve;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.planning.policy.ItemPolicy;
import dev.inventory.planning.policy.ReorderRule;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * A location that meets customers' demand. In an optimal network a store runs short as often as it would alone, and the
 * share of those shortages that are its own is the share of its holding cost that its source does not have. So its level is
 * a single item's, for a goal raised by that share.
 */
final class StoreStage extends Stage {
    /** Bound: under a target, at least a tenth of the shortfall is left to the source, which could not be stocked for none. */
    private static final double MOST_OWN_SHARE = 0.9;

    final Forecast forecast;

    /** The goal that it is to reach with its source's shortages. */
    final ServiceGoal goal;

    private final ItemPolicy policy;
    private final double share;
    private final Demand protectedDemand;

    /** The cost of a unit short and of a unit held, together, per period. Under a target it is what the level implies. */
    private final double penalty;

    /** When its source's next order arrives: the demand that its level then protects, that of its lead time, and the level. */
    private final Demand laterDemand;

    private final Lazy<Demand> laterLeadTimeDemand;
    private final double laterLevel;
    private final Map<Double, Double> unfilledAt = new HashMap<>();

    /** Finds its policy, or throws an {@link InvalidInputException} that says why it has none. */
    StoreStage(Site site, Upstream above, ItemForecaster forecaster, Goals goals) {
        super(site, above);
        ItemSpec item = site.item();
        forecast = forecaster.forecast(item);
        Aim aim = goals.aim(item, forecast);
        goal = aim.goal();
        // What expires is not sent early merely because it would be held anyway.
        double own = item.limits().expires() ? 1 : ownShare;
        share = goal.isTarget() ? Math.min(MOST_OWN_SHARE, own) : own;
        policy = ItemPolicy.of(
                item, forecast, aim.withShareOfShortages(share, item.costs().holdingCost()));
        protectedDemand = policy.protectedDemand();
        penalty = goal.isTarget() ? impliedPenalty() : statedPenalty();
        Flow then = protectedAt(above.leadTime());
        var fitter = new AutoFitter(item.counted());
        laterDemand = Math.abs(then.mean() - protectedDemand.mean()) <= 1e-9 * then.mean()
                ? protectedDemand
                : fitter.fit(then.mean(), then.variances()).demand();
        double early = then.mean()
                * policy.protection().leadTime()
                / policy.protection().periods();
        laterLeadTimeDemand = new Lazy<>(
                () -> fitter.fit(early, policy.curve().varianceOf(early)).demand());
        laterLevel = isStocked() ? laterLevel() : 0;
    }

    @Override
    ItemPolicy policy() {
        return policy;
    }

    double penalty() {
        return penalty;
    }

    @Override
    Flow outflow(double time) {
        return Flow.ofStore(policy.curve().mean(time), policy.curve().variance(time));
    }

    @Override
    Flow protectedAt(double time) {
        DemandCurve curve = policy.curve();
        double mean = Math.max(0, curve.mean(time + policy.protection().periods()) - curve.mean(time));
        return Flow.ofStore(mean, curve.varianceOf(mean));
    }

    @Override
    double lostBefore(double time) {
        double leadTime = policy.protection().leadTime();
        double later = policy.curve().mean(time + leadTime) - policy.curve().mean(leadTime);
        return site.item().costs().lostSales()
                ? policy.lostOnTheWay() + (1 - policy.rule().fillRate()) * later
                : 0;
    }

    @Override
    ShortfallCost shortfallCost() {
        return ShortfallCost.selling(
                laterDemand,
                laterLevel,
                batch(policy),
                penalty,
                echelonHolding,
                site.item().counted());
    }

    @Override
    double costAt(double position) {
        return penalty * protectedDemand.expectedShortage(position + policy.lostOnTheWay()) + echelonHolding * position;
    }

    @Override
    Stream<StoreStage> stores() {
        return Stream.of(this);
    }

    @Override
    double unfilled(Shortfall shortfall) {
        DoubleUnaryOperator atDepth = depth -> unfilledAt.computeIfAbsent(
                depth,
                unused -> ShortfallCost.shortage(laterDemand, laterLevel - depth, batch(policy))
                        - ShortfallCost.shortage(laterLeadTimeDemand.get(), laterLevel - depth, batch(policy)));
        double perReview = laterDemand.mean() - laterLeadTimeDemand.get().mean();
        return isStocked() && perReview > 0
                ? policy.meanDemand() * Math.max(0, shortfall.expect(atDepth) - atDepth.applyAsDouble(0)) / perReview
                : 0;
    }

    @Override
    double cushion() {
        return Math.max(0, lowest(policy) + policy.lostOnTheWay() - protectedDemand.mean());
    }

    /** Returns the sales per period that its source may leave unfilled, if its goal is a fill rate. */
    double allowance() {
        double promised = 1 - goal.value();
        double alone = policy.predicted().fillRate();
        // A store that a limit holds at a low fill rate has little to give up.
        double left = Math.min(promised * (1 - share), alone * (1 - MOST_OWN_SHARE));
        return isStocked() ? policy.meanDemand() * Math.max(left, promised - (1 - alone)) : 0;
    }

    /** Returns its policy, measured with its source's shortages and at its own costs. */
    ItemPolicy leftShort(Shortfall shortfall) {
        ReorderRule alone = policy.predicted();
        double rate = policy.meanDemand();
        if (rate == 0 || site.item().lifeCycle() != LifeCycle.LIVE) {
            return policy;
        }
        double holding = site.item().costs().holdingCost();
        double stock = Math.max(0, alone.averageStock() - shortfall.mean() + extraShortage(shortfall));
        double unfilled = Math.min(rate, (1 - alone.fillRate()) * rate + unfilled(shortfall));
        double cost = goal.isTarget() || share == 1
                ? alone.cost() + holding * (stock - alone.averageStock()) + goal.shortageCost() * unfilled(shortfall)
                : orderingCost(policy) + holding * stock + goal.shortageCost() * unfilled;
        return policy.measuredAs(stock, 1 - unfilled / rate, cost);
    }

    /** Returns the share of its demand that it should serve, given its source's shortages. */
    double expectedFillRate() {
        double alone = policy.predicted().fillRate();
        return policy.aim()
                .expected(
                        goal.kind() == ServiceGoal.Kind.FILL_RATE
                                ? Math.min(alone, goal.value())
                                : Math.max(0, 1 - 2 * (1 - alone) / share));
    }

    boolean isStocked() {
        return site.item().lifeCycle() == LifeCycle.LIVE && policy.isStocked();
    }

    /** Without a batch it is the one at which a further unit just pays. With one, its safety stock is today's. */
    private double laterLevel() {
        ItemSpec item = policy.item();
        double batch = batch(policy);
        double free = batch == 0
                ? laterDemand.upperQuantile(
                        Math.min(1 - 1e-9, share * item.costs().holdingCost() / penalty))
                : lowest(policy) + policy.lostOnTheWay() + laterDemand.mean() - protectedDemand.mean();
        double level = Math.max(
                0,
                Math.min(
                        free,
                        Math.min(
                                item.limits().maxStock() - batch,
                                policy.aim().ceiling().level())));
        return item.counted() ? Math.rint(level) : level;
    }

    private double extraShortage(Shortfall shortfall) {
        return Math.max(0, (shortfall.cost() + echelonHolding * shortfall.mean()) / penalty);
    }

    /** A shortage within a review is paid for once if the sale is lost, and on average about once if it waits. */
    private double statedPenalty() {
        Costs costs = site.item().costs();
        double review = policy.protection().review();
        return costs.holdingCost() + goal.value() / (costs.lostSales() ? review : Math.max(1, review));
    }

    /** The penalty at which its level would be best, were that a real number at which its target is just met. */
    private double impliedPenalty() {
        if (!policy.isStocked()) {
            // No stock is worth holding for it, at its source either.
            return share * site.item().costs().holdingCost();
        }
        double own = share * (1 - goal.value());
        double tail = own;
        double batch = batch(policy);
        if (batch > 0) {
            double from = lowest(policy) + policy.lostOnTheWay();
            double average =
                    (protectedDemand.expectedShortage(from) - protectedDemand.expectedShortage(from + batch)) / batch;
            tail = Math.min(share / 2 + own / 2, Math.max(own, average));
        } else if (goal.kind() == ServiceGoal.Kind.FILL_RATE) {
            ReorderRule free = policy.unconstrained();
            double level = (free.reorderPoint() + site.item().unit() + free.orderUpTo()) / 2 + policy.lostOnTheWay();
            double lacking = protectedDemand.expectedShortage(level);
            double allowed = own * policy.meanDemand() * policy.protection().review();
            tail = lacking > 0 && allowed > 0
                    ? Math.min(share / 2 + own / 2, protectedDemand.survival(level) * allowed / lacking)
                    : own;
        }
        return share * site.item().costs().holdingCost() / Math.max(1e-9, tail);
    }
}
