package dev.inventory.echelon.placement;

import java.util.Arrays;

/**
 * The least of the curves cost + rate √(x − start), for curves added and x asked in one ascending order.
 *
 * <p>An older curve rises more slowly than a newer one, so once it is lower it stays lower. A stack of the curves that
 * can still be lowest therefore gives each answer in amortized constant time.
 */
final class LowerEnvelope {
    private long[] starts = new long[16];
    private double[] costs = new double[16];

    /** The distance from a curve's start at which the curve below it on the stack becomes the lower. */
    private double[] spans = new double[16];

    private int top = -1;
    private double rate;

    /** Drops every curve. */
    void reset(double rate) {
        this.rate = rate;
        top = -1;
    }

    void add(long start, double cost) {
        if (cost == Double.POSITIVE_INFINITY) {
            return;
        }
        advanceTo(start);
        double span = Double.POSITIVE_INFINITY;
        for (; top >= 0; top--) {
            span = spanBelowTop(start, cost);
            if (span + (double) (start - starts[top]) < spans[top]) {
                break;
            }
            span = Double.POSITIVE_INFINITY;
        }
        if (span > 0) {
            push(start, cost, span);
        }
    }

    /** Returns the least value at x, which is infinite if there is no curve. */
    double valueAt(long x) {
        advanceTo(x);
        return top < 0 ? Double.POSITIVE_INFINITY : costs[top] + rate * Math.sqrt((double) (x - starts[top]));
    }

    /** Returns the start of the curve that gave the last finite value. */
    long lowestStart() {
        return starts[top];
    }

    private void advanceTo(long x) {
        while (top >= 0 && spans[top] <= (double) (x - starts[top])) {
            top--;
        }
    }

    /** Returns how far from its start a new curve stays below the curve on top of the stack. */
    private double spanBelowTop(long start, double cost) {
        if (cost <= costs[top]) {
            return rate == 0 && cost == costs[top] ? 0 : Double.POSITIVE_INFINITY;
        }
        double lead = (cost - costs[top]) / rate;
        double root = Math.max(0, ((double) (start - starts[top]) / lead - lead) / 2);
        return root * root;
    }

    private void push(long start, double cost, double span) {
        if (++top == starts.length) {
            starts = Arrays.copyOf(starts, 2 * top);
            costs = Arrays.copyOf(costs, 2 * top);
            spans = Arrays.copyOf(spans, 2 * top);
        }
        starts[top] = start;
        costs[top] = cost;
        spans[top] = span;
    }
}
