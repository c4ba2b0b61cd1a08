package dev.inventory.policies.rq;

import dev.inventory.api.internal.Search;
import dev.inventory.policies.internal.ProtectionInterval;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Searches the whole batch sizes that are not multiples of the pack. Such a batch acts as a blend of the two neighbouring
 * multiples, so it never has the least total cost, but it can be the cheapest way to meet a target.
 */
final class PartPackSearch {
    private final RqModel model;
    private final int pack;
    private final int largest;

    /** The position that index 0 of the arrays stands for. */
    private final double origin;

    private final double[] reached;
    private final double[] onHand;
    private RqPolicy best;
    private double bestCost;

    /** Prepares to beat a policy with batches of up to {@code largest}, whose top lies at most that far above Q = 1's. */
    PartPackSearch(RqModel model, int largest, RqPolicy best, double bestCost) {
        this.model = model;
        this.largest = largest;
        this.best = best;
        this.bestCost = bestCost;
        pack = (int) model.pack();
        ProtectionInterval interval = model.interval;
        origin = interval.lowestMeeting(model.goal) - largest;
        reached = tabulated(y -> interval.reached(model.goal, y));
        onHand = tabulated(interval::onHand);
    }

    RqPolicy best() {
        for (int stride = 1; stride < pack && stride <= largest; stride++) {
            if (pack % stride == 0) {
                search(stride);
            }
        }
        return best;
    }

    /** Tries each Q whose greatest common divisor with the pack, and so the distance between positions, is the stride. */
    private void search(int stride) {
        Search.stopIfCancelled();
        double[] reachedSums = cumulative(reached, stride);
        double[] onHandSums = cumulative(onHand, stride);
        for (int quantity = stride; quantity <= largest; quantity += stride) {
            if (RqModel.gcd(quantity, pack) != stride) {
                continue;
            }
            int top = lowestTop(reachedSums, quantity, stride);
            double stock = (onHandSums[top] - onHandSums[top - quantity]) * stride / quantity;
            double cost = model.orderingCost(quantity) + model.problem.holdingCost() * stock;
            if (cost < bestCost * (1 - 1e-10)) {
                bestCost = cost;
                best = new RqPolicy(origin + top - quantity, quantity);
            }
        }
    }

    private int lowestTop(double[] reachedSums, int quantity, int stride) {
        int fails = largest - 1;
        int meets = largest + quantity - stride;
        while (meets - fails > 1) {
            int top = (fails + meets) / 2;
            if (model.goal.isMetBy((reachedSums[top] - reachedSums[top - quantity]) * stride / quantity)) {
                meets = top;
            } else {
                fails = top;
            }
        }
        return meets;
    }

    private double[] tabulated(DoubleUnaryOperator function) {
        double[] values = new double[2 * largest + 1];
        Arrays.setAll(values, i -> function.applyAsDouble(origin + i));
        return values;
    }

    private static double[] cumulative(double[] values, int stride) {
        double[] sums = values.clone();
        for (int i = stride; i < sums.length; i++) {
            sums[i] += sums[i - stride];
        }
        return sums;
    }
}
