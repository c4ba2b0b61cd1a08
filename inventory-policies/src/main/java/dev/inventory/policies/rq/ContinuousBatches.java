package dev.inventory.policies.rq;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Quadrature;
import dev.inventory.api.internal.Search;
import dev.inventory.policies.Measures;
import dev.inventory.policies.internal.DemandProcess;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.function.DoubleUnaryOperator;

/**
 * Continuous demand: the position is uniform from r to r + Q, and averages over it are differences of loss functions. It
 * also stands in for counts too large to search, with each whole position spread half a unit either way.
 */
final class ContinuousBatches implements BatchPolicies {
    private static final int MOST_ITERATIONS = 100;
    private static final double SCAN_RATIO = 1.25;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final RqModel model;
    private final RqProblem problem;
    private final Demand demand;
    private final boolean whole;

    /** Creates the model. If {@code whole}, it stands in for whole numbers and rounds its answers. */
    ContinuousBatches(RqModel model, boolean whole) {
        this.model = model;
        problem = model.problem;
        demand = model.interval.demand();
        this.whole = whole;
    }

    @Override
    public RqPolicy best() {
        double quantity = 0;
        if (model.setupRate() > 0) {
            quantity = model.goal.isTarget() ? quantityMeetingTarget() : cheapestQuantity();
        }
        quantity = whole ? Math.max(1, Math.rint(quantity)) : quantity;
        return new RqPolicy(reorderPoint(quantity), quantity);
    }

    /** The positions where G is below a policy's cost make a cheaper policy. Repeating this is Newton's method. */
    private double cheapestQuantity() {
        double cheapest = model.cheapestPosition();
        double least = model.positionCost(cheapest);
        double quantity = BatchSizeFormulas.of(model).gallego();
        double cost = cost(lowestPosition(quantity), quantity);
        for (int i = 0; i < MOST_ITERATIONS && cost > least * (1 + 1e-14); i++) {
            double below = distanceToCost(cheapest, -1, cost, quantity);
            double wider = below + distanceToCost(cheapest, 1, cost, quantity);
            double lower = cost(cheapest - below, wider);
            if (!(lower < cost * (1 + 1e-9))) {
                break;
            }
            quantity = wider;
            if (lower >= cost * (1 - 1e-14)) {
                break;
            }
            cost = lower;
        }
        return quantity;
    }

    private double distanceToCost(double from, int direction, double cost, double scale) {
        return Search.crossing(
                distance -> model.positionCost(from + direction * Math.max(0, distance)) - cost,
                0,
                scale,
                1e-12 * scale);
    }

    /** Scans Q upwards until the stock alone costs too much, and narrows in on the best by golden section. */
    private double quantityMeetingTarget() {
        DoubleUnaryOperator leastHoldingCost = model.leastHoldingCost();
        DoubleUnaryOperator cost = quantity -> cost(lowestPosition(quantity), quantity);
        double best = BatchSizeFormulas.of(model).economic() / 4;
        double bestCost = cost.applyAsDouble(best);
        for (double quantity = best * SCAN_RATIO;
                leastHoldingCost.applyAsDouble(quantity) < bestCost;
                quantity *= SCAN_RATIO) {
            Search.stopIfCancelled();
            double costHere = cost.applyAsDouble(quantity);
            best = costHere < bestCost ? quantity : best;
            bestCost = Math.min(bestCost, costHere);
        }
        double low = best / SCAN_RATIO;
        double high = best * SCAN_RATIO;
        while (high - low > 1e-8 * high) {
            double left = high - GOLDEN * (high - low);
            double right = low + GOLDEN * (high - low);
            if (cost.applyAsDouble(left) <= cost.applyAsDouble(right)) {
                high = right;
            } else {
                low = left;
            }
        }
        return (low + high) / 2;
    }

    @Override
    public double reorderPoint(double quantity) {
        double lowest = lowestPosition(quantity);
        if (!whole) {
            return lowest;
        }
        return model.goal.isTarget() ? Math.ceil(lowest - 0.5) : Math.rint(lowest - 0.5);
    }

    private double lowestPosition(double quantity) {
        ServiceGoal goal = model.goal;
        if (quantity == 0) {
            return goal.isTarget() ? model.interval.lowestMeeting(goal) : model.cheapestPosition();
        }
        // G(r) = G(r + Q) just where the share of time in stock is p / (h + p).
        double missed = 1 / (1 + goal.odds(problem.holdingCost()));
        double shift = whole && goal.isTarget() ? 0.5 : 0;
        DoubleUnaryOperator surplus = goal.kind() == ServiceGoal.Kind.FILL_RATE
                ? lowest -> fillRate(lowest, quantity) - goal.value()
                : lowest -> missed - timeShort(lowest + shift, quantity);
        double scale = quantity + demand.sd();
        return Search.crossing(surplus, demand.mean(), scale, 1e-13 * scale);
    }

    @Override
    public Measures measures(RqPolicy policy) {
        double quantity = policy.orderQuantity();
        double shift = whole ? 0.5 : 0;
        double lowest = policy.reorderPoint() + shift;
        double backorders = backorders(lowest, quantity);
        double onHand = onHand(lowest, quantity, backorders);
        Double orders = quantity == 0 ? null : model.orderRateTimesQuantity(quantity) / quantity;
        return new Measures(
                orders == null ? 0 : problem.fixedCost() * orders,
                problem.holdingCost() * onHand,
                model.goal.shortageCost() * backorders,
                1 - timeShort(lowest + shift, quantity),
                fillRate(lowest, quantity),
                policy.reorderPoint() - demand.mean(),
                onHand,
                backorders,
                orders,
                demand.mean(),
                demand.sd());
    }

    @Override
    public double stockoutProbability(RqPolicy policy) {
        return timeShort(policy.reorderPoint(), policy.orderQuantity());
    }

    private double cost(double lowest, double quantity) {
        double backorders = backorders(lowest, quantity);
        return model.orderingCost(quantity)
                + problem.holdingCost() * onHand(lowest, quantity, backorders)
                + model.goal.shortageCost() * backorders;
    }

    private double onHand(double lowest, double quantity, double backorders) {
        return Math.max(0, lowest + quantity / 2 - demand.mean() + backorders);
    }

    private double backorders(double lowest, double quantity) {
        return average(demand::expectedShortage, demand::secondOrderShortage, lowest, quantity);
    }

    private double timeShort(double lowest, double quantity) {
        return Math.min(1, average(demand::survival, demand::expectedShortage, lowest, quantity));
    }

    /** A customer who takes several units needs about half of them in stock for the average one to be served. */
    private double fillRate(double lowest, double quantity) {
        if (model.interval.process() == DemandProcess.ONCE_PER_PERIOD) {
            return model.interval.fillRateFromBackorders(
                    other -> average(other::expectedShortage, other::secondOrderShortage, lowest, quantity));
        }
        return 1 - timeShort(whole ? lowest + 0.5 - model.meanPlaceInPurchase() : lowest, quantity);
    }

    /** Averages a function, given its integral from a point upwards. Over a short stretch that would cancel. */
    private double average(
            DoubleUnaryOperator function, DoubleUnaryOperator integralAbove, double lowest, double quantity) {
        double highest = lowest + quantity;
        if (highest == lowest) {
            return function.applyAsDouble(lowest);
        }
        double integral = quantity < 1e-3 * demand.sd()
                ? Quadrature.integrate(function, lowest, highest)
                : integralAbove.applyAsDouble(lowest) - integralAbove.applyAsDouble(highest);
        return Math.max(0, integral / (highest - lowest));
    }
}
