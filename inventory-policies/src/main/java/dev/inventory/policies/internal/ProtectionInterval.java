package dev.inventory.policies.internal;

import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Caveats;
import dev.inventory.api.internal.Grids;
import dev.inventory.api.internal.Search;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.Measures;
import dev.inventory.policies.Review;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * What an inventory position y leads to a lead time later, when the net stock is y less the demand in between. Every
 * stationary policy's measures are averages of these over the positions that it visits.
 */
public final class ProtectionInterval {
    private final Demand protection;
    private final Demand table;
    private final DoubleUnaryOperator fillRate;
    private final boolean whole;

    private ProtectionInterval(Demand demand, Demand protection, Function<Demand, DoubleUnaryOperator> fillRate) {
        this.protection = protection;
        table = Grids.tabulatedIfShort(protection);
        this.fillRate = demand.mean() == 0 ? position -> 1 : fillRate.apply(table);
        whole = demand.isDiscrete() && protection.isDiscrete();
    }

    /** Returns the protection interval of demand per period under the given review, and notes what is approximate in it. */
    public static ProtectionInterval of(Demand demand, LeadTime leadTime, Review review, Caveats caveats) {
        caveats.from(demand);
        Demand lead = LeadTimeDemand.over(demand, leadTime, 0, caveats);
        if (review == Review.PERIODIC) {
            Demand protection = LeadTimeDemand.over(demand, leadTime, 1, caveats);
            return new ProtectionInterval(
                    demand, protection, after -> servedShare(Grids.tabulatedIfShort(lead), after));
        }
        if (!demand.isDiscrete() || !lead.isDiscrete()) {
            return new ProtectionInterval(demand, lead, before -> before::cdf);
        }
        Demand size = demand.customers().map(Customers::size).orElse(ProbabilityTable.certain(1));
        return new ProtectionInterval(
                demand,
                lead,
                before -> size.variance() == 0 && size.mean() == 1
                        ? position -> before.cdf(position - 1)
                        : servedShare(before, before.plus(size)));
    }

    /** The units served are what the stock falls by while the last period's, or one customer's, demand is met. */
    private static DoubleUnaryOperator servedShare(Demand before, Demand after) {
        double asked = after.mean() - before.mean();
        return position -> {
            double share = position < after.mean()
                    ? (before.expectedExcess(position) - after.expectedExcess(position)) / asked
                    : 1 - (after.expectedShortage(position) - before.expectedShortage(position)) / asked;
            return asked > 0 ? Math.max(0, Math.min(1, share)) : 1;
        };
    }

    /** Returns the demand over the periods that an order protects. */
    public Demand demand() {
        return table;
    }

    /** Returns whether positions are whole numbers. */
    public boolean isWhole() {
        return whole;
    }

    /** Returns E(y − D)⁺. */
    public double onHand(double position) {
        return table.expectedExcess(position);
    }

    /** Returns E(D − y)⁺. */
    public double backorders(double position) {
        return table.expectedShortage(position);
    }

    /** Returns G(y) = h E(y − D)⁺ + p E(D − y)⁺. */
    public double cost(double position, double holdingCost, double shortageCost) {
        return holdingCost * onHand(position) + shortageCost * backorders(position);
    }

    /** Returns the service level or the fill rate, whichever the target is set on. */
    public double reached(ServiceGoal target, double position) {
        return target.kind() == ServiceGoal.Kind.FILL_RATE ? fillRate.applyAsDouble(position) : table.cdf(position);
    }

    /** Returns the lowest single position that meets a target. */
    public double lowestMeeting(ServiceGoal target) {
        if (target.kind() == ServiceGoal.Kind.SERVICE_LEVEL) {
            return table.quantile(target.value());
        }
        return table.mean() == 0 && table.variance() == 0 && fillRate.applyAsDouble(-1) == 1
                ? 0
                : lowest(position -> target.isMetBy(reached(target, position)), table.mean());
    }

    /** Returns the lowest position, whole if positions are, that passes a test which all higher ones pass too. */
    public double lowest(DoublePredicate passes, double guess) {
        return whole
                ? (double) Search.firstWhole(position -> passes.test((double) position), guess, table.sd())
                : Search.firstReal(passes, guess, table.sd());
    }

    /** Returns the stretch of positions around the cheapest at which a convex cost is at most the given one. */
    public double widthBelow(DoubleUnaryOperator cost, double cheapest, double most) {
        return lowest(y -> y > cheapest && cost.applyAsDouble(y) > most, cheapest)
                - lowest(y -> y >= cheapest || cost.applyAsDouble(y) <= most, cheapest);
    }

    /** Returns a policy's measures from the positions that it visits. */
    public Measures measures(
            PositionDistribution positions, double fixedCost, double holdingCost, double shortageCost) {
        double onHand = positions.average(this::onHand);
        double backorders = positions.average(this::backorders);
        Double orders = positions.orderFrequency();
        return new Measures(
                orders == null ? 0 : fixedCost * orders,
                holdingCost * onHand,
                shortageCost * backorders,
                Math.min(1, positions.average(table::cdf)),
                Math.min(1, positions.average(fillRate)),
                positions.lowest() - protection.mean(),
                onHand,
                backorders,
                orders,
                protection.mean(),
                protection.sd());
    }
}
