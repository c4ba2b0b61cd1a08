package dev.inventory.echelon.serial;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.Lattice;
import java.util.stream.DoubleStream;

/**
 * Demand whose sums take too many values to list, rounded without bias to a coarser lattice. Extrapolation would not do
 * here: point masses make a grid's error irregular.
 */
record CoarseDemand(Demand demand, double step) {
    /** The values of the demand over the total lead time. */
    private static final double MOST_VALUES = 1 << 17;

    static CoarseDemand of(Demand demand, double periods) {
        double lowest = demand.quantile(ProbabilityTable.TAIL_MASS);
        double highest = demand.upperQuantile(ProbabilityTable.TAIL_MASS);
        double range = highest - lowest;
        double finest = Math.min(range * periods, range + 20 * demand.sd() * Math.sqrt(periods)) / MOST_VALUES;
        double power = Math.pow(10, Math.floor(Math.log10(finest)));
        double step = DoubleStream.of(power, 2 * power, 5 * power)
                .filter(each -> each >= finest)
                .findFirst()
                .orElse(10 * power);
        Lattice lattice =
                Lattice.through(demand.isDiscrete() ? Math.max(1, step) : step).orElseThrow();
        long first = (long) Math.floor(lattice.toSteps(lowest));
        int points = (int) (Math.ceil(lattice.toSteps(highest)) - (double) first) + 1;
        double[] probabilities = Grids.probabilities(demand, lattice.toUnits((double) first), lattice.step(), points);
        return new CoarseDemand(lattice.inUnits(ProbabilityTable.of(first, probabilities)), lattice.step());
    }

    /**
     * Bounds the error in any stage's mean backorders. Each period's rounding error has mean zero and a deviation of at
     * most half a step, and by Doob's inequality the largest partial sum is on average within twice the total's deviation.
     */
    double errorBound(double periods) {
        return step * Math.sqrt(periods);
    }
}
