package dev.inventory.policies.rq;

import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Caveats;
import dev.inventory.api.internal.Quantiles;
import dev.inventory.policies.Review;
import dev.inventory.policies.internal.ProtectionInterval;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** One (Q, r) problem made ready to compute with: who buys how much, and what each position costs. */
final class RqModel {
    /** Under a target β, positions that serve less than this share of β count as serving nothing. */
    private static final double POOR_SHARE = 0.1;

    final RqProblem problem;
    final ServiceGoal goal;
    final ProtectionInterval interval;
    final Caveats caveats = new Caveats();

    /** The greatest common divisor of the customers' sizes. */
    final long pack;

    private final double customerRate;
    private final Demand size;

    RqModel(RqProblem problem) {
        this.problem = problem;
        goal = ServiceGoal.of(
                problem.shortageCost(), problem.serviceLevel(), problem.fillRate(), problem.policy() != null);
        Demand demand = problem.demand();
        interval = ProtectionInterval.of(demand, problem.leadTime(), Review.CONTINUOUS, caveats);
        Optional<Customers> customers = interval.isWhole() ? demand.customers() : Optional.empty();
        if (interval.isWhole() && customers.isEmpty() && demand.variance() > 0) {
            caveats.warn(
                    "Units are taken to sell one at a time. If customers take several, use compound-poisson demand.");
        }
        customerRate = customers.map(Customers::rate).orElse(demand.mean());
        size = customers.map(Customers::size).orElseGet(() -> ProbabilityTable.certain(1));
        pack = isLumpy() ? commonDivisor(size.table()) : 1;
    }

    static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** Returns whether a customer may take more than one unit. */
    boolean isLumpy() {
        return size.mean() > 1;
    }

    /** Returns the place of the average unit within its customer's purchase: E X(X + 1) / (2 E X). */
    double unitsNeeded() {
        return (size.variance() / size.mean() + size.mean() + 1) / 2;
    }

    /** Returns K times the units per period. */
    double setupRate() {
        return problem.fixedCost() * Math.max(0, problem.demand().mean());
    }

    /** Returns the orders per period times Q: λ E min(Q, X). */
    double unitsOrderedSingly(double quantity) {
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
     * Returns a floor, rising with Q, under the holding cost of any policy that meets the target β. Positions below some y
     * serve less than ε, so a share (β − ε) / (1 − ε) of them lies above y; and stock is convex in the position.
     */
    DoubleUnaryOperator leastHoldingCost() {
        double poor = POOR_SHARE * goal.value();
        double share = (goal.value() - poor) / (1 - poor);
        double poorPosition = interval.lowestMeeting(new ServiceGoal(goal.kind(), poor));
        return quantity ->
                problem.holdingCost() * share * interval.onHand(poorPosition + (share * quantity - pack) / 2);
    }

    private static long commonDivisor(ProbabilityTable sizes) {
        long divisor = 0;
        for (long units = sizes.first(); units <= sizes.last() && divisor != 1; units++) {
            divisor = sizes.probability(units) > 0 ? gcd(units, divisor) : divisor;
        }
        return divisor;
    }
}
