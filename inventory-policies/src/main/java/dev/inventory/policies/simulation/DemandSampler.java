package dev.inventory.policies.simulation;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Grids;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Draws demand by inversion. A short table is searched through a guide table, in one or two comparisons. */
final class DemandSampler {
    private static final int MOST_TABULATED_VALUES = 4096;
    private static final int CELLS_PER_VALUE = 4;

    private final Demand demand;
    private final RandomGenerator random;
    private final long first;
    private final double[] atMost;
    private final int[] guide;

    DemandSampler(Demand demand, RandomGenerator random) {
        this.demand = demand;
        this.random = random;
        boolean tabulated = demand.isDiscrete() && Grids.tableLength(demand) <= MOST_TABULATED_VALUES;
        ProbabilityTable table = tabulated ? demand.table() : ProbabilityTable.certain(0);
        first = table.first();
        atMost = new double[(int) (table.last() - first + 1)];
        Arrays.setAll(atMost, i -> table.cdf((double) (first + i)));
        guide = new int[tabulated ? CELLS_PER_VALUE * atMost.length : 0];
        for (int cell = 0, index = 0; cell < guide.length; cell++) {
            index = firstAbove((double) cell / guide.length, index);
            guide[cell] = index;
        }
    }

    double next() {
        if (guide.length == 0) {
            return demand.sample(random);
        }
        double uniform = random.nextDouble();
        return (double) (first + firstAbove(uniform, guide[(int) (uniform * guide.length)]));
    }

    private int firstAbove(double probability, int from) {
        int index = from;
        while (atMost[index] <= probability) {
            index++;
        }
        return index;
    }
}
