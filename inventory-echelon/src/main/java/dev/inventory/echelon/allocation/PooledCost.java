package dev.inventory.echelon.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * What a shortage at a source costs the locations below it together, under the balance assumption of Clark and Scarf, and of
 * Federgruen and Zipkin: the units are taken from wherever they cost least. So it merges their steps by price. The assumption
 * holds exactly for one location. Immutable.
 */
public final class PooledCost {
    /** Prices that differ by less than this share are one price, so that like locations are cut alike. */
    private static final double TIE = 1e-9;

    /** The merged steps. */
    final double[] depths;

    final double[] prices;

    private final double[] costs;
    private final List<ShortfallCost> below;

    /** For each location's step, the merged step that it is part of. */
    private final int[][] merged;

    private record Step(int location, int number, double price, double units) {}

    /** Takes at least one location. */
    public PooledCost(List<ShortfallCost> below) {
        this.below = List.copyOf(below);
        List<Step> steps = new ArrayList<>();
        merged = new int[below.size()][];
        for (int i = 0; i < merged.length; i++) {
            ShortfallCost cost = below.get(i);
            merged[i] = new int[cost.prices.length];
            for (int k = 0; k < cost.prices.length; k++) {
                steps.add(new Step(i, k, cost.prices[k], cost.depths[k + 1] - cost.depths[k]));
            }
        }
        steps.sort(Comparator.comparingDouble(Step::price));
        double[] ends = new double[steps.size() + 1];
        double[] rates = new double[steps.size()];
        costs = new double[steps.size() + 1];
        int count = 0;
        for (Step step : steps) {
            if (count == 0 || step.price > rates[count - 1] * (1 + TIE)) {
                rates[count] = step.price;
                ends[count + 1] = ends[count];
                costs[count + 1] = costs[count];
                count++;
            }
            ends[count] += step.units;
            costs[count] += step.units * rates[count - 1];
            merged[step.location][step.number] = count - 1;
        }
        depths = Arrays.copyOf(ends, count + 1);
        prices = Arrays.copyOf(rates, count);
    }

    /** Returns H(b), the cost per period of being b units short. The highest price holds beyond the last step. */
    public double at(double depth) {
        int found = Arrays.binarySearch(depths, depth);
        int step = Math.min(prices.length - 1, found >= 0 ? found : -found - 2);
        return step < 0 ? 0 : costs[step] + prices[step] * (depth - depths[step]);
    }

    /** Returns all that the locations can give up. */
    double limit() {
        return depths[prices.length];
    }

    /** Returns how each location fares, given the units that are expected to be short beyond each depth. */
    List<Shortfall> sharedOut(DoubleUnaryOperator beyond) {
        double[] shares = new double[prices.length];
        double before = beyond.applyAsDouble(0);
        for (int k = 0; k < shares.length; k++) {
            double after = beyond.applyAsDouble(depths[k + 1]);
            shares[k] = depths[k + 1] > depths[k]
                    ? Math.max(0, Math.min(1, (before - after) / (depths[k + 1] - depths[k])))
                    : 0;
            before = after;
        }
        return IntStream.range(0, merged.length)
                .mapToObj(i -> new Shortfall(
                        below.get(i),
                        Arrays.stream(merged[i]).mapToDouble(k -> shares[k]).toArray()))
                .toList();
    }
}
