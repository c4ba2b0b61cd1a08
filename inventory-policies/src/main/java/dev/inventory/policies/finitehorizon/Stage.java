package dev.inventory.policies.finitehorizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One period's decision, from J(y) = c y + G(y) + α E C(y − D) on consecutive grid points. J is a straight line below the
 * first of them. The cost from position x is min(J(x), K + min J(y) over the y above x that an order can reach) − c x.
 */
final class Stage {
    /** Costs that differ by this share of their size count as equal. */
    private static final double TIE = 1e-13;

    /**
     * A run of grid points from which an order is placed.
     *
     * @param target the point to order up to, as far as the limit on orders allows
     * @param cutShort whether the limit binds at every point, so that the target is only the highest point reached
     */
    record Run(long from, long to, long target, boolean cutShort) {}

    private final long first;
    private final double[] costs;
    private final double slopeBelow;
    private final double fixedCost;
    private final long limit;
    private final int best;

    /** Creates the stage, given J from {@code first} upwards, its rise per step below that, and the most steps in an order. */
    Stage(long first, double[] costs, double slopeBelow, double fixedCost, long limit) {
        this.limit = limit;
        this.first = first;
        this.costs = costs;
        this.slopeBelow = slopeBelow;
        this.fixedCost = fixedCost;
        int cheapest = 0;
        double toBeat = Double.POSITIVE_INFINITY;
        for (int i = 0; i < costs.length; i++) {
            if (costs[i] < toBeat) {
                cheapest = i;
                toBeat = costs[i] - TIE * Math.abs(costs[i]);
            }
        }
        best = cheapest;
    }

    long first() {
        return first;
    }

    long last() {
        return first + costs.length - 1;
    }

    double cost(long point) {
        return costs[(int) (point - first)];
    }

    boolean isLimited() {
        return limit != Long.MAX_VALUE;
    }

    /** Returns how many steps below the first point the decision to order flips; zero if it never does. */
    double stepsToFlip() {
        double steps = slopeBelow == 0 ? -1 : (costs[0] - costs[best] - fixedCost) / slopeBelow;
        return steps < -1e-6 || (best == 0 && slopeBelow > 0) ? 0 : Math.ceil(steps) + 1;
    }

    /** Returns this stage with more points of its straight part. */
    Stage extendedDown(int steps) {
        double[] longer = new double[costs.length + steps];
        for (int i = 0; i < steps; i++) {
            longer[i] = costs[0] - (steps - i) * slopeBelow;
        }
        System.arraycopy(costs, 0, longer, steps, costs.length);
        return new Stage(first - steps, longer, slopeBelow, fixedCost, limit);
    }

    /** Returns J at the highest point less its minimum, or minus infinity if J is still falling there. */
    double rise() {
        return best == costs.length - 1 ? Double.NEGATIVE_INFINITY : Math.max(0, costs[costs.length - 1] - costs[best]);
    }

    /** Returns the run that ends at s and has the target S, if J is K-convex. It is empty if no order pays. */
    List<Run> pair() {
        int point = best - 1;
        while (point >= 0 && !paysToOrder(point, best)) {
            point--;
        }
        return point < 0 || (!isLimited() && !paysToOrder(0, best))
                ? List.of()
                : List.of(new Run(first, first + point, first + best, false));
    }

    /** Returns all the runs in ascending order, whatever the shape of J. */
    List<Run> runs() {
        int[] targets = bestTargets();
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < costs.length; i++) {
            if (targets[i] == i || !paysToOrder(i, targets[i])) {
                continue;
            }
            long point = first + i;
            long target = first + targets[i];
            Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            boolean cutShort = target - point == limit;
            if (last != null
                    && last.to == point - 1
                    && (last.cutShort ? target >= last.target : target == last.target)) {
                runs.set(runs.size() - 1, new Run(last.from, point, target, cutShort));
            } else {
                runs.add(new Run(point, point, target, cutShort));
            }
        }
        return runs;
    }

    /** Returns C. */
    CostToGo costToGo(double unitCostPerStep) {
        int[] targets = bestTargets();
        boolean flat = !isLimited() && paysToOrder(0, best);
        double slope = flat ? 0 : slopeBelow;
        double atFirst = flat || isLimited() ? Math.min(costs[0], fixedCost + costs[targets[0]]) : costs[0];
        int zeros = 0;
        while (zeros < costs.length - 1 && leastCost(zeros, targets[zeros]) == atFirst + slope * zeros) {
            zeros++;
        }
        double[] remainder = new double[costs.length - zeros];
        double point = zeros;
        for (int i = zeros; i < costs.length; i++, point++) {
            remainder[i - zeros] = leastCost(i, targets[i]) - (atFirst + slope * point);
        }
        return new CostToGo(atFirst - slope * first, slope - unitCostPerStep, first + zeros, remainder);
    }

    private double leastCost(int point, int target) {
        double ordering = fixedCost + costs[target];
        return costs[point] < ordering ? costs[point] : ordering;
    }

    /** Returns for each point the lowest of the cheapest points from it up to the limit, by a sliding-window minimum. */
    private int[] bestTargets() {
        int[] targets = new int[costs.length];
        if (!isLimited()) {
            // The window never drops a point, so only its cheapest matters.
            Arrays.fill(targets, 0, best + 1, best);
            for (int i = costs.length - 1, cheapest = i; i > best; i--) {
                if (costs[i] <= costs[cheapest] + TIE * Math.abs(costs[i])) {
                    cheapest = i;
                }
                targets[i] = cheapest;
            }
            return targets;
        }
        int[] window = new int[costs.length];
        int oldest = 0;
        int end = 0;
        for (int i = costs.length - 1; i >= 0; i--) {
            while (end > oldest && costs[i] <= costs[window[end - 1]] + TIE * Math.abs(costs[i])) {
                end--;
            }
            window[end++] = i;
            oldest += window[oldest] - i > limit ? 1 : 0;
            targets[i] = i <= best && best - i <= limit ? best : window[oldest];
        }
        return targets;
    }

    private boolean paysToOrder(int from, int to) {
        return costs[from] - TIE * Math.abs(costs[from]) > fixedCost + costs[to];
    }
}
