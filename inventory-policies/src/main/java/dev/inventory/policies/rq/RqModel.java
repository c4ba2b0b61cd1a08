package dev.inventory.policies.rq;

import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.policies.Review;
import dev.inventory.policies.internal.DemandProcess;
import dev.inventory.policies.internal.ProtectionInterval;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The quantities of one (Q, r) problem that every method needs: order sizes, ordering rates and position costs. */
final class RqModel {
    /** Under a target β, positions that serve less than this share of β count as serving nothing. */
    private static final double POOR_SHARE = 0.1;

    final RqProblem problem;
    final ServiceGoal goal;
    final ProtectionInterval interval;
    final Caveats caveats = new Caveats();

    /** The lattice of the amounts by which the position falls. Empty where it moves along the real line. */
    final Optional<Lattice> packs;

    private final double customerRate;
    private final Demand size;

    RqModel(RqProblem problem) {
        this.problem = problem;
        goal = ServiceGoal.of(
                problem.shortageCost(), problem.serviceLevel(), problem.fillRate(), problem.policy() != null);
        Demand demand = problem.demand();
        interval = ProtectionInterval.of(demand, problem.leadTime(), Review.CONTINUOUS, caveats);
        DemandProcess process = interval.process();
        if (process == DemandProcess.ONCE_PER_PERIOD) {
            caveats.warn(
                    "Each period's demand is taken to come at one instant, and each batch to be an order. If customers come at random, use compound-poisson demand.");
        } else if (process == DemandProcess.SINGLE_UNITS && demand.variance() > 0) {
            caveats.warn(
                    "Units are taken to sell one at a time. If customers take several, use compound-poisson demand.");
        }
        Optional<Customers> customers =
                process == DemandProcess.POISSON_CUSTOMERS ? demand.customers() : Optional.empty();

        customerRate = customers.map(Customers::rate).orElse(demand.mean());
        size = customers.map(Customers::size).orElseGet(() -> ProbabilityTable.certain(1));
        packs = switch (process) {
            case POISSON_CUSTOMERS -> isLumpy() ? Lattice.of(size) : Optional.of(Lattice.UNITS);
            case ONCE_PER_PERIOD -> interval.lattice();
            case SINGLE_UNITS -> Optional.of(Lattice.UNITS);
            case FLOW -> Optional.empty();
        };
    }

    /** Returns the greatest common divisor of the amounts by which the position falls, or 0 if there is none. */
    double pack() {
        return packs.isPresent() ? packs.get().step() : 0;
    }

    /** Returns the distance between the positions that a batch size visits, or 0 if they fill the whole range. */
    double stride(double quantity) {
        if (packs.isEmpty() || quantity == 0) {
            return 0;
        }
        return pack() == 1 && quantity % 1 == 0
                ? 1
                : Lattice.through(pack(), quantity).map(Lattice::step).orElse(0.0);
    }

    /** Returns the fixed costs per period. */
    double orderingCost(double quantity) {
        return problem.fixedCost() * orderRateTimesQuantity(quantity) / quantity;
    }

    static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** Returns whether a customer may take more than one unit. */
    boolean isLumpy() {
        return size.mean() > 1;
    }

    /** Returns the place of the average unit within its customer's purchase: E X(X + 1) / (2 E X). */
    double meanPlaceInPurchase() {
        return (size.variance() / size.mean() + size.mean() + 1) / 2;
    }

    /** Returns K times the units per period. */
    double setupRate() {
        return problem.fixedCost() * Math.max(0, problem.demand().mean());
    }

    /** Returns the orders per period times Q: λ E min(Q, X). */
    double orderRateTimesQuantity(double quantity) {
        return interval.isWhole() && isLumpy()
                ? customerRate * (size.mean() - size.expectedShortage(quantity))
                : Math.max(0, problem.demand().mean());
    }

    /** Returns G(y). */
    double positionCost(double position) {
        return interval.cost(position, problem.holdingCost(), goal.shortageCost());
    }

    /** Returns y*, the smallest minimizer of G. */
    double cheapestPosition() {
        return Quantiles.ofOdds(interval.demand(), goal.shortageCost(), problem.holdingCost());
    }

    /** Returns whether raising all positions of a batch with the given top no longer lowers their cost. */
    boolean isHighEnough(double top, double quantity) {
        return positionCost(top) >= positionCost(top - quantity) * (1 - 1e-14);
    }

    /**
     * Returns a lower bound, rising with Q, on the holding cost of any policy that meets the target β. Positions below some y
     * serve less than ε, so a share (β − ε) / (1 − ε) of them lies above y; and stock is convex in the position.
     */
    DoubleUnaryOperator leastHoldingCost() {
        double poor = POOR_SHARE * goal.value();
        double share = (goal.value() - poor) / (1 - poor);
        double poorPosition = interval.lowestMeeting(new ServiceGoal(goal.kind(), poor));
        return quantity ->
                problem.holdingCost() * share * interval.onHand(poorPosition + (share * quantity - pack()) / 2);
    }
}
