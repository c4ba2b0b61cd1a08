package dev.inventory.policies.rq;

import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.internal.Search;
import dev.inventory.api.text.internal.Words;
import dev.inventory.policies.Measures;
import dev.inventory.policies.internal.PositionDistribution;
import dev.inventory.policies.internal.ProtectionInterval;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;

/**
 * Demand on a lattice. The position is equally likely to be r + Q, r + Q − d and so on down to r + d, where d divides both
 * Q and every amount sold. Under a shortage cost, batches of whole packs are never beaten, so the search moves pack by pack.
 */
final class LatticeBatches implements BatchPolicies {
    /** A larger Q must be better by this share, so that ties go to the smallest. */
    private static final double IMPROVEMENT = 1e-13;

    /** Part packs are searched in arrays of twice this length. */
    private static final int LARGEST_PART_PACK_BATCH = 250_000;

    private final RqModel model;
    private final RqProblem problem;
    private final ProtectionInterval interval;
    private final Lattice packs;
    private final double pack;

    LatticeBatches(RqModel model, Lattice packs) {
        this.model = model;
        problem = model.problem;
        interval = model.interval;
        this.packs = packs;
        pack = packs.step();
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
        return new RqPolicy(onPack(bestReorderPoint), onPack(bestQuantity));
    }

    /** Each larger batch takes in the position below if the target still holds with it, and otherwise the one above. */
    private RqPolicy meetingTarget() {
        ServiceGoal target = model.goal;
        DoubleUnaryOperator leastHoldingCost = model.leastHoldingCost();
        DoubleUnaryOperator reachedAt = k -> interval.reached(target, packs.toUnits(k));
        DoubleUnaryOperator onHandAt = k -> interval.onHand(packs.toUnits(k));
        double finest = finestMove(pack);
        double top = Math.ceil(packs.toSteps(interval.lowestMeeting(target)));
        var best = new RqPolicy(0, pack);
        double bestCost = Double.POSITIVE_INFINITY;
        double reached = 0;
        double onHand = 0;
        double count = 1;
        for (; leastHoldingCost.applyAsDouble(count * pack) < bestCost; count++) {
            Search.stopIfCancelled();
            double added = top + 1 - count;
            if (!target.isMetBy((reached + reachedAt.applyAsDouble(added)) / count)) {
                added = ++top;
            }
            reached += reachedAt.applyAsDouble(added);
            onHand += onHandAt.applyAsDouble(added);
            double spare = 0;
            double stock = onHand;
            if (finest < 1) {
                double lower = reached - reachedAt.applyAsDouble(top) + reachedAt.applyAsDouble(top - count);
                spare = target.spareStep(reached / count, lower / count, finest);
                stock -= spare * (onHandAt.applyAsDouble(top) - onHandAt.applyAsDouble(top - count));
            }
            double cost = cost(count * pack, problem.holdingCost() * stock);
            if (cost < bestCost * (1 - IMPROVEMENT)) {
                bestCost = cost;
                best = new RqPolicy(tidied(packs.toUnits(top - count - spare)), packs.toUnits(count));
            }
        }
        return withPartPacks(best, bestCost, count * pack);
    }

    private RqPolicy withPartPacks(RqPolicy best, double bestCost, double largest) {
        if (interval.isWhole() && pack == 1) {
            return best;
        }
        if (interval.isWhole() && largest <= LARGEST_PART_PACK_BATCH) {
            return new PartPackSearch(model, (int) largest, best, bestCost).best();
        }
        model.caveats.approximate("Only batches in multiples of " + Words.number(pack, 9)
                + " were tried. Another size may meet the target for less.");
        return best;
    }

    @Override
    public double reorderPoint(double quantity) {
        double stride = model.stride(quantity);
        ServiceGoal goal = model.goal;
        if (problem.demand().mean() == 0) {
            return -quantity;
        }
        LongToDoubleFunction reached =
                top -> positions(top * stride - quantity, quantity).average(y -> interval.reached(goal, y));
        LongPredicate highEnough = goal.isTarget()
                ? top -> goal.isMetBy(reached.applyAsDouble(top))
                : top -> model.isHighEnough((top + 1) * stride, quantity);
        long top = Search.firstWhole(
                highEnough,
                (interval.demand().mean() + quantity) / stride,
                interval.demand().sd() / stride);
        double finest = finestMove(stride);
        double spare =
                finest < 1 ? goal.spareStep(reached.applyAsDouble(top), reached.applyAsDouble(top - 1), finest) : 0;
        return tidied((top - spare - Math.rint(quantity / stride)) * stride);
    }

    /** Returns the share of a stride by which r is worth moving. Only a fill rate changes between two strides. */
    private double finestMove(double stride) {
        if (model.goal.kind() != ServiceGoal.Kind.FILL_RATE) {
            return 1;
        }
        return interval.isWhole() ? 1 / stride : 0;
    }

    private double onPack(double units) {
        return packs.toUnits(Math.rint(units / pack)) + 0.0;
    }

    private double tidied(double position) {
        return Lattice.rounded(interval.isWhole() ? Math.rint(position) : position);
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
        if (problem.demand().mean() > 0 && interval.isWhole() && model.stride(policy.orderQuantity()) == 1) {
            // Over consecutive positions, the sum of P(D ≥ y) telescopes.
            double top = policy.reorderPoint() + policy.orderQuantity();
            return Math.min(
                    1,
                    (interval.backorders(policy.reorderPoint()) - interval.backorders(top)) / policy.orderQuantity());
        }
        return positions(policy.reorderPoint(), policy.orderQuantity()).average(interval::stockoutProbability);
    }

    private double cost(double quantity, double positionCosts) {
        return (problem.fixedCost() * model.orderRateTimesQuantity(quantity) + pack * positionCosts) / quantity;
    }

    private PositionDistribution positions(double reorderPoint, double quantity) {
        // Without sales the position never leaves the top.
        double stride = problem.demand().mean() == 0 ? quantity : model.stride(quantity);
        return new Uniform(
                reorderPoint, stride, Math.rint(quantity / stride), model.orderRateTimesQuantity(quantity) / quantity);
    }

    /** Equally likely positions, from one stride above {@code lowest} upwards. */
    private record Uniform(double lowest, double stride, double count, Double orderFrequency)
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
