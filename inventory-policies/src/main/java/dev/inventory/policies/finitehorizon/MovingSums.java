package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.GridDemand;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.SpectralGrid;
import dev.inventory.api.demand.internal.Spectrum;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The total demand of runs of consecutive periods. Runs overlap, so where a total has no exact form each period is
 * transformed once, and a run is the product of its periods' transforms.
 */
final class MovingSums {
    private static final double TAIL = 1e-15;

    /** Reading a loss function between points errs by at most 1 / (12 × this²) of the cost. */
    private static final int FEWEST_STEPS_PER_SPREAD = 64;

    private static final int MOST_STEPS_PER_SPREAD = 512;

    /** Steps per spread times periods: short horizons can afford finer grids. */
    private static final int STEPS_OVER_HORIZON = 10_000;

    private static final int MOST_POINTS = 1 << 15;

    /** Kept transforms take 32 bytes a point. */
    private static final int MOST_KEPT_POINTS = 1 << 20;

    private record Extent(double lowest, double width, double spread) {}

    private record Key(int period, SpectralGrid grid) {}

    private final List<Demand> demands;
    private final Map<Integer, Extent> extents = new HashMap<>();
    private final Map<Integer, Boolean> pairsOnGrid = new HashMap<>();
    private final Map<Key, Spectrum> transforms = new HashMap<>();

    MovingSums(List<Demand> demands) {
        this.demands = demands;
    }

    /** Returns the total from one period up to, but not including, another. */
    Demand of(int from, int to) {
        if (IntStream.range(from + 1, to).anyMatch(this::needsGridWithPrevious)) {
            return onGrid(from, to);
        }
        Demand sum = from == to ? ProbabilityTable.certain(0) : demands.get(from);
        for (int t = from + 1; t < to; t++) {
            sum = sum.plus(demands.get(t));
            if (sum instanceof GridDemand) {
                return onGrid(from, to);
            }
        }
        return sum;
    }

    private boolean needsGridWithPrevious(int period) {
        return pairsOnGrid.computeIfAbsent(period, t -> demands.get(t - 1).plus(demands.get(t)) instanceof GridDemand);
    }

    private Demand onGrid(int from, int to) {
        List<Demand> terms = demands.subList(from, to);
        double mean = terms.stream().mapToDouble(Demand::mean).sum();
        double variance = terms.stream().mapToDouble(Demand::variance).sum();
        double origin = total(from, to, Extent::lowest);
        double spread = Math.sqrt(total(from, to, extent -> extent.spread * extent.spread));
        double width = total(from, to, Extent::width);
        double body = Math.min(width, mean - origin + 8 * Math.min(Math.sqrt(variance), 4 * spread));
        int fineness =
                Math.max(FEWEST_STEPS_PER_SPREAD, Math.min(MOST_STEPS_PER_SPREAD, STEPS_OVER_HORIZON / demands.size()));
        double wanted = Math.max(Math.max(spread / fineness, 2 * body / MOST_POINTS), 16 * Math.ulp(mean));
        // Powers of two let neighbouring runs share a grid.
        double finest = Math.scalb(1.0, Math.getExponent(wanted));
        int points = Spectrum.sizeFor(body / finest + 2 * terms.size());
        var ladder = new GridDemand.Ladder(origin, finest, points, width);
        return new GridDemand(terms, mean, variance, ladder, (step, truncated) -> {
            var grid = new SpectralGrid(step, points, truncated);
            if ((long) transforms.size() * points > MOST_KEPT_POINTS) {
                transforms.keySet().removeIf(key -> key.period < from - 1 || key.period > to);
            }
            return grid.table(Spectrum.product(IntStream.range(from, to)
                    .mapToObj(t -> transforms.computeIfAbsent(new Key(t, grid), this::transform))
                    .toList()));
        });
    }

    private Spectrum transform(Key key) {
        Extent extent = extent(key.period);
        return key.grid.transform(demands.get(key.period), extent.lowest, extent.width);
    }

    private double total(int from, int to, ToDoubleFunction<Extent> each) {
        return IntStream.range(from, to)
                .mapToObj(this::extent)
                .mapToDouble(each)
                .sum();
    }

    private Extent extent(int period) {
        return extents.computeIfAbsent(period, t -> {
            Demand demand = demands.get(t);
            double lowest = demand.quantile(TAIL);
            return new Extent(lowest, demand.upperQuantile(TAIL) - lowest, Grids.spread(demand));
        });
    }
}
