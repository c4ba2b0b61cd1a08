package dev.inventory.echelon.allocation;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Search;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * One step of the echelon recursion. At the position y a source expects to cost the locations below it E H((T − y)⁺), where H
 * is their pooled cost and T is what they ask for until its next order can arrive. Immutable.
 */
public final class BalancedSource {
    /** Bound: from this share of the highest price on, the cost is taken to be linear. */
    private static final double NEARLY = 0.98;

    private final PooledCost pool;
    private final Outflow outflow;
    private final boolean counted;

    /**
     * Tabulates T.
     *
     * @param asked T, at each review of an order cycle
     * @param batch how far above its level its orders leave it, at most
     */
    public BalancedSource(PooledCost pool, List<Demand> asked, double batch, boolean counted) {
        this.pool = pool;
        this.counted = counted;
        outflow = new Outflow(asked, batch, counted);
    }

    /** Returns the cost per period that its shortages cause below, at a position. */
    public double cost(double position) {
        double sum = 0;
        for (int k = 0; k < pool.prices.length && position + pool.depths[k] < outflow.highest; k++) {
            sum += (pool.prices[k] - (k == 0 ? 0 : pool.prices[k - 1])) * outflow.shortage(position + pool.depths[k]);
        }
        return sum;
    }

    /** Returns the units that it is short, on average, at a position. */
    public double shortage(double position) {
        return outflow.shortage(position);
    }

    /** Returns the units that it has left after shipping, on average, at a position. */
    public double stock(double position) {
        return Math.max(0, position - outflow.mean() + outflow.shortage(position));
    }

    /** Returns the lowest position from which a further unit saves no more than it costs to hold. It may be below zero. */
    public double level(double holding) {
        double unit = resolution();
        return firstPosition(position -> cost(position) - cost(position + unit) <= holding * unit);
    }

    /** Returns the lowest position that passes a test which all higher ones pass too, or else the highest that is of any use. */
    public double firstPosition(DoublePredicate passes) {
        double unit = resolution();
        double deepest = (outflow.highest - outflow.lowest + pool.limit()) / unit;
        long failing = Search.firstWhole(
                down -> down > deepest || (down > 0 && !passes.test(outflow.highest - unit * (double) down)),
                deepest / 2,
                deepest / 2);
        return outflow.highest - unit * (double) (failing - 1);
    }

    /** Returns what it costs its own source to leave it below a level, given its echelon holding cost. */
    public ShortfallCost asSupplied(double level, double echelonHolding) {
        double top = pool.prices[pool.prices.length - 1];
        int steep = IntStream.range(0, pool.prices.length)
                .filter(k -> pool.prices[k] >= NEARLY * top)
                .findFirst()
                .orElseThrow();
        return new ShortfallCost(
                depth -> cost(level - depth) - echelonHolding * depth,
                level - outflow.lowest + pool.depths[steep],
                level - outflow.lowest + pool.limit(),
                counted);
    }

    /** Returns how each location below fares, if it is kept at a level and its own source is never short. */
    public List<Shortfall> shortfalls(double level) {
        return pool.sharedOut(depth -> outflow.shortage(level + depth));
    }

    /** Returns the same, if its own source leaves it short too. */
    public List<Shortfall> shortfalls(double level, Shortfall own) {
        return pool.sharedOut(depth -> own.expect(cut -> outflow.shortage(level - cut + depth)));
    }

    private double resolution() {
        return counted ? 1 : 1e-4 * (outflow.highest - outflow.lowest + pool.limit());
    }
}
