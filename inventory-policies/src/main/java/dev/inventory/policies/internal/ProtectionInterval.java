package dev.inventory.policies.internal;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.demand.internal.PointMasses;
import dev.inventory.api.internal.Search;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.Measures;
import dev.inventory.policies.Review;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The stock and service that an inventory position y gives over the time that an order protects, in which the net stock is y less the demand in between. Every
 * stationary policy's measures are averages of these over the positions that it visits.
 */
public final class ProtectionInterval {
    /** The stock falls from y − before to y − after while the demand of one review period, or one customer, is met. */
    private record Withdrawal(Demand before, Demand after) {
        double asked() {
            return after.mean() - before.mean();
        }

        double servedShare(double position) {
            double share = position < after.mean()
                    ? (before.expectedExcess(position) - after.expectedExcess(position)) / asked()
                    : 1 - (after.expectedShortage(position) - before.expectedShortage(position)) / asked();
            return asked() > 0 ? Math.max(0, Math.min(1, share)) : 1;
        }
    }

    private final Demand demand;
    private final Demand protection;
    private final Demand table;
    private final int reviewPeriod;
    private final DemandProcess process;
    private final boolean whole;

    /** A position this little below a fractional value of demand differs from it only by rounding, and covers it. */
    private final double tie;

    /** Null where a unit is served whenever there is stock. */
    private final @Nullable Withdrawal withdrawal;

    private ProtectionInterval(
            Demand demand, Demand protection, Demand table, int reviewPeriod, @Nullable Withdrawal withdrawal) {
        this.demand = demand;
        this.protection = protection;
        this.table = table;
        this.reviewPeriod = reviewPeriod;
        this.withdrawal = withdrawal;
        process = DemandProcess.of(demand, protection);
        whole = demand.isDiscrete() && protection.isDiscrete();
        tie = whole || !PointMasses.describe(demand)
                ? 0
                : Math.min(
                        1e-11 * demand.upperQuantile(1e-9) + 1e-13 * protection.mean(),
                        Lattice.of(demand).map(lattice -> lattice.step() / 4).orElse(Double.POSITIVE_INFINITY));
    }

    /** Returns the interval under a review in every period or a continuous one, and notes what is approximate in it. */
    public static ProtectionInterval of(Demand demand, LeadTime leadTime, Review review, Caveats caveats) {
        return review == Review.PERIODIC
                ? periodic(demand, leadTime, 1, caveats)
                : continuous(demand, leadTime, caveats);
    }

    /** Returns the interval when orders are {@code reviewPeriod} periods apart. Stock is counted at every period's end. */
    public static ProtectionInterval periodic(Demand demand, LeadTime leadTime, int reviewPeriod, Caveats caveats) {
        caveats.from(demand);
        Demand lead = Grids.tabulatedIfShort(LeadTimeDemand.over(demand, leadTime, 0, caveats));
        Demand protection = LeadTimeDemand.over(demand, leadTime, reviewPeriod, caveats);
        var withdrawal = new Withdrawal(lead, Grids.tabulatedIfShort(protection));
        Demand table = reviewPeriod == 1
                ? withdrawal.after()
                : Grids.tabulatedIfShort(LeadTimeDemand.toPeriodEnd(demand, leadTime, reviewPeriod, 1, caveats));
        return new ProtectionInterval(demand, protection, table, reviewPeriod, withdrawal);
    }

    private static ProtectionInterval continuous(Demand demand, LeadTime leadTime, Caveats caveats) {
        caveats.from(demand);
        Demand lead = LeadTimeDemand.over(demand, leadTime, 0, caveats);
        Demand table = Grids.tabulatedIfShort(lead);
        Withdrawal withdrawal = switch (DemandProcess.of(demand, lead)) {
            case POISSON_CUSTOMERS -> {
                Demand size = demand.customers().orElseThrow().size();
                yield size.mean() == 1 ? null : new Withdrawal(table, table.plus(size));
            }
            // The order placed L instants ago arrives just before this instant's demand.
            case ONCE_PER_PERIOD ->
                new Withdrawal(
                        LeadTimeDemand.overShifted(demand, leadTime, -1, 0),
                        LeadTimeDemand.overShifted(demand, leadTime, 0, 1));
            case SINGLE_UNITS, FLOW -> null;
        };
        return new ProtectionInterval(demand, lead, table, 1, withdrawal);
    }

    /** Returns the demand D from an order to a moment at which the stock that it decides is counted. */
    public Demand demand() {
        return table;
    }

    /** Returns the demand over the whole interval: the lead time and, under periodic review, the review period. */
    public Demand total() {
        return protection;
    }

    /** Returns when demand occurs within a period. It matters under continuous review. */
    public DemandProcess process() {
        return process;
    }

    /** Returns the lattice of the demand per period, if there is one and its totals are point masses too. */
    public Optional<Lattice> lattice() {
        boolean totalsArePointMasses = whole || demand instanceof PointMasses.Source;
        return totalsArePointMasses && protection.isExact() && table.isExact() ? Lattice.of(demand) : Optional.empty();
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
        return target.kind() == ServiceGoal.Kind.FILL_RATE ? fillRate(position) : serviceLevel(position);
    }

    /** Returns P(D ≥ y), the probability that nothing is on hand. */
    public double stockoutProbability(double position) {
        return table.survival(whole ? position - 1 : position - tie);
    }

    /** Returns the fill rate of demand that comes once a period, from a policy's mean backorders under any demand. */
    public double fillRateFromBackorders(ToDoubleFunction<Demand> backorders) {
        Withdrawal each = Objects.requireNonNull(withdrawal);
        double unserved = backorders.applyAsDouble(each.after()) - backorders.applyAsDouble(each.before());
        return Math.max(0, Math.min(1, 1 - unserved / each.asked()));
    }

    private double serviceLevel(double position) {
        return table.cdf(position + tie);
    }

    private double fillRate(double position) {
        if (demand.mean() == 0) {
            return 1;
        }
        if (withdrawal != null) {
            return withdrawal.servedShare(position);
        }
        if (process == DemandProcess.FLOW) {
            return serviceLevel(position);
        }
        // At a constant rate each delivery arrives with a customer, and is received first.
        return demand.variance() == 0 && position >= 1 ? table.cdf(position) : table.cdf(position - 1);
    }

    /** Returns the lowest single position that meets a target. */
    public double lowestMeeting(ServiceGoal target) {
        if (target.kind() == ServiceGoal.Kind.SERVICE_LEVEL) {
            return table.quantile(target.value());
        }
        return table.mean() == 0 && table.variance() == 0 && fillRate(-1) == 1
                ? 0
                : withoutTie(lowest(position -> target.isMetBy(reached(target, position)), table.mean()));
    }

    /** Returns the lowest position, whole if positions are, that passes a test which all higher ones pass too. */
    public double lowest(DoublePredicate passes, double guess) {
        return whole
                ? (double) Search.firstWhole(position -> passes.test((double) position), guess, table.sd())
                : Search.firstReal(passes, guess, table.sd());
    }

    /** Returns the short decimal that a level found by {@link #lowest} stands for, where rounding alone sets them apart. */
    public double withoutTie(double level) {
        if (tie == 0) {
            return level;
        }
        double scale = Math.pow(10, -Math.ceil(Math.log10(4 * tie)));
        double decimal = Lattice.rounded(Math.rint(level * scale) / scale);
        return decimal >= level - tie / 1000 && decimal <= level + 2 * tie ? decimal : level + tie;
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
        Double perReview = positions.orderFrequency();
        Double orders = perReview == null ? null : perReview / reviewPeriod;
        return new Measures(
                orders == null ? 0 : fixedCost * orders,
                holdingCost * onHand,
                shortageCost * backorders,
                Math.min(1, positions.average(this::serviceLevel)),
                Math.min(1, positions.average(this::fillRate)),
                positions.lowest() - protection.mean(),
                onHand,
                backorders,
                orders,
                protection.mean(),
                protection.sd());
    }
}
