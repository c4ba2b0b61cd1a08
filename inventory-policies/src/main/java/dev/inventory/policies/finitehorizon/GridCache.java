package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.policies.finitehorizon.StageInterpolation.PeriodCost;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one solve has worked out on a grid, for the periods whose demand and costs are the same. */
final class GridCache {
    /** Eight megabytes. What comes later is worked out each time. */
    private static final int MOST_KEPT_VALUES = 1 << 20;

    private record Points(Demand demand, double origin, double step, int count) {}

    private record Curve(PeriodCost cost, double step) {}

    /** A function at consecutive grid points. */
    static final class Values {
        final long first;
        final double[] values;

        private Values(long first, double[] values) {
            this.first = first;
            this.values = values;
        }
    }

    private final Map<Points, double[]> probabilities = new HashMap<>();
    private final Map<Curve, Values> costs = new HashMap<>();
    private final Set<Demand> repeated = new HashSet<>();
    private int room = MOST_KEPT_VALUES;

    /** Takes each period's demand, and keeps nothing of one that occurs only once. */
    GridCache(List<Demand> demands) {
        Set<Demand> seen = new HashSet<>();
        demands.stream().filter(demand -> !seen.add(demand)).forEach(repeated::add);
    }

    /** Returns {@link Grids#probabilities}, which the caller must not change. */
    double[] probabilities(Demand demand, double origin, double step, int count) {
        var key = new Points(demand, origin, step, count);
        double[] known = probabilities.isEmpty() ? null : probabilities.get(key);
        if (known == null) {
            known = Grids.probabilities(demand, origin, step, count);
            if (keeps(demand, count)) {
                probabilities.put(key, known);
            }
        }
        return known;
    }

    /** Returns a period's cost at {@code count} points from {@code first} upwards, and perhaps at others. */
    Values costs(PeriodCost cost, double step, long first, int count) {
        var key = new Curve(cost, step);
        Values known = costs.isEmpty() ? null : costs.get(key);
        if (known != null && known.first <= first && first + count <= known.first + known.values.length) {
            return known;
        }
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = cost.at((first + i) * step);
        }
        var found = new Values(first, values);
        if (keeps(cost.demand(), count)) {
            costs.put(key, found);
        }
        return found;
    }

    private boolean keeps(Demand demand, int count) {
        boolean keeps = count <= room && repeated.contains(demand);
        room -= keeps ? count : 0;
        return keeps;
    }
}
