package dev.inventory.echelon.placement;

import java.util.Arrays;

/**
 * The step of the dynamic program: for each x, the least of cost(y) + rate √(x − y) over y ≤ x, and the y that gives it.
 *
 * <p>An older curve rises more slowly than a newer one, so once it is lower it stays lower. A stack of the curves that
 * can still be lowest therefore does in one pass what trying every pair does in quadratic time.
 */
final class Envelope {
    private static final int SAME_AS_X = Integer.MIN_VALUE;

    /** The best y changes seldom, so it is kept as pairs: the x at which a run starts, and its y. */
    private int[] runs = new int[4];

    private int used;

    /** Adds the least costs for x from {@code firstX} on to {@code sums}, given the costs for y from {@code firstY} on. */
    Envelope(double[] costs, int firstY, double rate, double[] sums, int firstX) {
        int[] curves = new int[costs.length];
        double[] lowestUntil = new double[costs.length];
        int top = -1;
        for (int k = Math.min(0, firstX - firstY); firstY + k < firstX + sums.length; k++) {
            while (top >= 0 && lowestUntil[top] <= k) {
                top--;
            }
            if (k >= 0 && k < costs.length && costs[k] < Double.POSITIVE_INFINITY) {
                top = push(costs, rate, k, curves, lowestUntil, top);
            }
            int x = firstY + k;
            if (x >= firstX && top < 0) {
                sums[x - firstX] = Double.POSITIVE_INFINITY;
            } else if (x >= firstX) {
                sums[x - firstX] += costs[curves[top]] + rate * Math.sqrt(k - curves[top]);
                remember(x, curves[top] == k ? SAME_AS_X : firstY + curves[top]);
            }
        }
    }

    int bestY(int x) {
        int run = used - 2;
        while (runs[run] > x) {
            run -= 2;
        }
        return runs[run + 1] == SAME_AS_X ? x : runs[run + 1];
    }

    /** Returns the memory held, in cells of eight bytes. */
    int cells() {
        return runs.length / 2;
    }

    private static int push(double[] costs, double rate, int curve, int[] curves, double[] lowestUntil, int top) {
        double until = Double.POSITIVE_INFINITY;
        int below = top;
        while (below >= 0) {
            until = overtaken(costs, rate, curves[below], curve);
            if (until < lowestUntil[below]) {
                break;
            }
            below--;
        }
        if (until <= curve) {
            return below;
        }
        curves[below + 1] = curve;
        lowestUntil[below + 1] = until;
        return below + 1;
    }

    /** Returns the place from which the older curve is no higher than the newer. */
    private static double overtaken(double[] costs, double rate, int older, int newer) {
        if (costs[newer] <= costs[older]) {
            return rate == 0 && costs[newer] == costs[older] ? newer : Double.POSITIVE_INFINITY;
        }
        double lead = (costs[newer] - costs[older]) / rate;
        double root = Math.max(0, ((newer - older) / lead - lead) / 2);
        return newer + root * root;
    }

    private void remember(int x, int y) {
        if (used > 0 && runs[used - 1] == y) {
            return;
        }
        if (used == runs.length) {
            runs = Arrays.copyOf(runs, 2 * used);
        }
        runs[used++] = x;
        runs[used++] = y;
    }
}
