package dev.inventory.policies.internal;

import dev.inventory.api.internal.Search;
import java.util.function.LongToDoubleFunction;

/** A function on the whole numbers, kept in an array over the stretch that has been asked for. */
public final class MemoizedFunction {
    private final LongToDoubleFunction function;
    private double[] values = new double[128];
    private long offset;
    private long first;
    private long last;

    /** Starts the stretch at the given point. */
    public MemoizedFunction(LongToDoubleFunction function, long start) {
        this.function = function;
        offset = start - values.length / 2;
        first = start;
        last = start - 1;
    }

    /** Returns f(point). */
    public double at(long point) {
        if (point < first || point > last) {
            reach(point);
        }
        return values[(int) (point - offset)];
    }

    /** Returns Σ weights[j] f(top − j) over the first {@code count} weights. */
    public double weighted(double[] weights, int count, long top) {
        reach(top);
        reach(top - count + 1);
        return ReversedProducts.sum(weights, 0, count, values, (int) (top - offset));
    }

    private void reach(long point) {
        if (point < offset || point >= offset + values.length) {
            Search.stopIfCancelled();
            long low = Math.min(point, first);
            int span = Math.toIntExact(Math.max(point, last) - low + 1);
            double[] wider = new double[3 * span];
            System.arraycopy(
                    values, (int) (first - offset), wider, (int) (first - low) + span, (int) (last - first + 1));
            values = wider;
            offset = low - span;
        }
        while (last < point) {
            values[(int) (++last - offset)] = function.applyAsDouble(last);
        }
        while (first > point) {
            values[(int) (--first - offset)] = function.applyAsDouble(first);
        }
    }
}
