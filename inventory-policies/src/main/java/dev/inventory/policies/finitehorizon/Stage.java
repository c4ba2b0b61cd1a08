package dev.inventory.policies.finitehorizon;

import java.util.Arrays;

/**
 * One period's decision, from J(y) = c y + G(y) + α E C(y − D) on consecutive grid points. J is a straight line below the
 * first of them. The cost from position x is min(J(x), K + min J(y) over y above x) − c x.
 */
final class Stage {
    /** Costs that differ by this share of their size count as equal. */
    private static final double TIE = 1e-13;

    private final long first;
    private final double[] costs;
    private final double slopeBelow;
    private final double fixedCost;
    private final int best;

    /** Creates the stage, given J from {@code first} upwards and its rise per step below that. */
    Stage(long first, double[] costs, double slopeBelow, double fixedCost) {
        this.first = first;
        this.costs = costs;
        this.slopeBelow = slopeBelow;
        this.fixedCost = fixedCost;
        int cheapest = 0;
        for (int i = 1; i < costs.length; i++) {
            if (costs[i] < costs[cheapest] - TIE * Math.abs(costs[cheapest])) {
                cheapest = i;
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

    /** Returns how many steps below the first point the decision to order flips; zero if it never does. */
    double stepsToFlip() {
        double steps = slopeBelow == 0 ? -1 : (costs[0] - costs[best] - fixedCost) / slopeBelow;
        return steps < -1e-6 || (best == 0 && slopeBelow > 0) ? 0 : Math.ceil(steps) + 1;
    }

    /** Returns this stage with more of its straight part spelled out. */
    Stage extendedDown(int steps) {
        double[] longer = new double[costs.length + steps];
        for (int i = 0; i < steps; i++) {
            longer[i] = costs[0] - (steps - i) * slopeBelow;
        }
        System.arraycopy(costs, 0, longer, steps, costs.length);
        return new Stage(first - steps, longer, slopeBelow, fixedCost);
    }

    /** Returns whether an order pays at low positions. */
    boolean orders() {
        return paysToOrderAt(0);
    }

    /** Returns J at the highest point less its minimum, or minus infinity if J is still falling there. */
    double rise() {
        return best == costs.length - 1 ? Double.NEGATIVE_INFINITY : Math.max(0, costs[costs.length - 1] - costs[best]);
    }

    /** Returns S in grid steps. If J is smooth, it is the vertex of the parabola through the three cheapest points. */
    double level(boolean smooth) {
        if (!smooth || best == costs.length - 1) {
            return (double) (first + best);
        }
        double bend = costs[best - 1] - 2 * costs[best] + costs[best + 1];
        return first + best + (bend > 0 ? (costs[best - 1] - costs[best + 1]) / (2 * bend) : 0);
    }

    /** Returns s in grid steps: the highest point below S at which an order pays, or else where between points it stops paying. */
    double reorderPoint(boolean betweenPoints) {
        int point = best - 1;
        while (point > 0 && !paysToOrderAt(point)) {
            point--;
        }
        double part = (costs[point] - costs[best] - fixedCost) / (costs[point] - costs[point + 1]);
        return first + point + (betweenPoints ? Math.min(1, part) : 0);
    }

    /** Returns C, by a running minimum from the top. */
    CostToGo costToGo(double unitCostPerStep) {
        double slope = orders() ? 0 : slopeBelow;
        double atFirst = orders() ? fixedCost + costs[best] : costs[0];
        double[] remainder = new double[costs.length];
        double cheapestAbove = Double.POSITIVE_INFINITY;
        for (int i = costs.length - 1; i >= 0; i--) {
            cheapestAbove = Math.min(cheapestAbove, costs[i]);
            double least = Math.min(costs[i], fixedCost + (i <= best ? costs[best] : cheapestAbove));
            remainder[i] = least - (atFirst + slope * i);
        }
        int zeros = 0;
        while (zeros < remainder.length - 1 && remainder[zeros] == 0) {
            zeros++;
        }
        return new CostToGo(
                atFirst - slope * first,
                slope - unitCostPerStep,
                first + zeros,
                Arrays.copyOfRange(remainder, zeros, remainder.length));
    }

    private boolean paysToOrderAt(int point) {
        return costs[point] - TIE * Math.abs(costs[point]) > fixedCost + costs[best];
    }
}
