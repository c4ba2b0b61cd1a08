package dev.inventory.policies.rq;

import dev.inventory.api.internal.Search;
import dev.inventory.policies.Measures;
import dev.inventory.policies.internal.PositionDistribution;
import dev.inventory.policies.internal.ProtectionInterval;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongPredicate;

/**
 * Discrete demand. The position is equally likely to be r + Q, r + Q − d and so on down to r + d, where d divides both Q
 * and every customer's size. Batches of whole packs are never beaten, so the search moves pack by pack.
 */
final class WholeBatches implements Batches {
    /** A larger Q must be better by this share, so that ties go to the smallest. */
    private static final double IMPROVEMENT = 1e-13;

    private final RqModel model;
    private final RqProblem problem;
    private final ProtectionInterval interval;
    private final double pack;

    WholeBatches(RqModel model) {
        this.model = model;
        problem = model.problem;
        interval = model.interval;
        pack = (double) model.pack;
    }

    @Override
    public RqPolicy best() {
        if (problem.demand().mean() == 0) {
            return new RqPolicy(-1, 1);
        }
        return model.goal.isTarget() ? meetingTarget() : cheapest();
    }

    /**
     * Adds the cheaper neighbouring position, one at a time. Once that costs more than the best average, no larger Q can
     * win, since K λ E min(Q, X) never falls. With single units this is where c(Q) first rises.
     */
    private RqPolicy cheapest() {
        double top = model.cheapestPosition();
        double reorderPoint = top - pack;
        double sum = model.positionCost(top);
        double below = model.positionCost(reorderPoint);
        double above = model.positionCost(top + pack);
        double bestCost = cost(pack, sum);
        double bestReorderPoint = reorderPoint;
        double bestQuantity = pack;
        while (Math.min(below, above) < bestCost) {
            Search.stopIfCancelled();
            if (below <= above * (1 + IMPROVEMENT)) {
                sum += below;
                reorderPoint -= pack;
                below = model.positionCost(reorderPoint);
            } else {
                sum += above;
                top += pack;
                above = model.positionCost(top + pack);
            }
            double cost = cost(top - reorderPoint, sum);
            if (cost < bestCost * (1 - IMPROVEMENT)) {
                bestCost = cost;
                bestReorderPoint = reorderPoint;
                bestQuantity = top - reorderPoint;
            }
        }
        return new RqPolicy(bestReorderPoint, bestQuantity);
    }

    /** Each larger batch takes in the position below if the target still holds with it, and otherwise the one above. */
    private RqPolicy meetingTarget() {
        ServiceGoal target = model.goal;
        DoubleUnaryOperator leastHoldingCost = model.leastHoldingCost();
        double top = pack * Math.ceil(interval.lowestMeeting(target) / pack);
        var best = new RqPolicy(top - pack, pack);
        double reached = interval.reached(target, top);
        double onHand = interval.onHand(top);
        double bestCost = cost(pack, problem.holdingCost() * onHand);
        for (double quantity = 2 * pack; leastHoldingCost.applyAsDouble(quantity) < bestCost; quantity += pack) {
            Search.stopIfCancelled();
            double added = top + pack - quantity;
            if (!target.isMetBy((reached + interval.reached(target, added)) * pack / quantity)) {
                top += pack;
                added = top;
            }
            reached += interval.reached(target, added);
            onHand += interval.onHand(added);
            double cost = cost(quantity, problem.holdingCost() * onHand);
            if (cost < bestCost * (1 - IMPROVEMENT)) {
                bestCost = cost;
                best = new RqPolicy(top - quantity, quantity);
            }
        }
        return best;
    }

    @Override
    public double reorderPoint(double quantity) {
        double stride = stride(quantity);
        ServiceGoal goal = model.goal;
        if (problem.demand().mean() == 0) {
            return -quantity;
        }
        LongPredicate highEnough = goal.isTarget()
                ? top -> goal.isMetBy(
                        positions(top * stride - quantity, quantity).average(y -> interval.reached(goal, y)))
                : top -> model.isHighEnough((top + 1) * stride, quantity);
        return stride
                        * Search.firstWhole(
                                highEnough,
                                (interval.demand().mean() + quantity) / stride,
                                interval.demand().sd() / stride)
                - quantity;
    }

    @Override
    public Measures measures(RqPolicy policy) {
        return interval.measures(
                positions(policy.reorderPoint(), policy.orderQuantity()),
                problem.fixedCost(),
                problem.holdingCost(),
                model.goal.shortageCost());
    }

    @Override
    public double stockoutProbability(RqPolicy policy) {
        if (problem.demand().mean() > 0 && stride(policy.orderQuantity()) == 1) {
            // Over consecutive positions, the sum of P(D ≥ y) telescopes.
            double top = policy.reorderPoint() + policy.orderQuantity();
            return Math.min(
                    1,
                    (interval.backorders(policy.reorderPoint()) - interval.backorders(top)) / policy.orderQuantity());
        }
        return positions(policy.reorderPoint(), policy.orderQuantity())
                .average(y -> interval.demand().survival(y - 1));
    }

    private double cost(double quantity, double positionCosts) {
        return (problem.fixedCost() * model.unitsOrderedSingly(quantity) + pack * positionCosts) / quantity;
    }

    private double stride(double quantity) {
        return (double) RqModel.gcd((long) quantity, model.pack);
    }

    private PositionDistribution positions(double reorderPoint, double quantity) {
        // Without sales the position never leaves the top.
        double stride = problem.demand().mean() == 0 ? quantity : stride(quantity);
        return new Even(
                reorderPoint, stride, Math.floor(quantity / stride), model.unitsOrderedSingly(quantity) / quantity);
    }

    /** Equally likely positions, from one stride above {@code lowest} upwards. */
    private record Even(double lowest, double stride, double count, Double orderFrequency)
            implements PositionDistribution {
        @Override
        public double average(DoubleUnaryOperator function) {
            double sum = 0;
            for (double k = 1; k <= count; k++) {
                sum += function.applyAsDouble(lowest + k * stride);
            }
            return sum / count;
        }
    }
}
