package dev.inventory.api.demand.internal;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The values that a demand takes with a probability above zero, in ascending order. Immutable. */
public final class PointMasses {
    /** A demand that can list its values, which may be fractional or far apart. */
    public interface Source {
        /** Returns all the values and their probabilities. */
        PointMasses pointMasses();
    }

    private final double[] values;
    private final double[] probabilities;

    /** Lists the value of each index whose probability is above zero. Values must rise with the index. */
    public PointMasses(IntToDoubleFunction value, double[] probabilities) {
        int[] kept = IntStream.range(0, probabilities.length)
                .filter(i -> probabilities[i] > 0)
                .toArray();
        values = Arrays.stream(kept).mapToDouble(value).toArray();
        this.probabilities =
                Arrays.stream(kept).mapToDouble(i -> probabilities[i]).toArray();
    }

    /** Returns a demand's point masses. Empty if it is continuous, or a count too wide for a short table. */
    public static Optional<PointMasses> of(Demand demand) {
        if (demand instanceof Source source) {
            return Optional.of(source.pointMasses());
        }
        return demand instanceof ProbabilityTable || Grids.hasShortTable(demand)
                ? Optional.of(of(demand.table(), Lattice.UNITS))
                : Optional.empty();
    }

    /** Returns the point masses of a table that counts the steps of a lattice. */
    static PointMasses of(ProbabilityTable steps, Lattice lattice) {
        return new PointMasses(i -> lattice.toUnits((double) (steps.first() + i)), steps.probabilities());
    }

    /** Returns whether all of a demand's probability is in point masses, listed or not. */
    public static boolean describe(Demand demand) {
        return demand.isDiscrete() || demand instanceof Source;
    }

    /** Returns the number of values. */
    public int size() {
        return values.length;
    }

    /** Returns a value, in units. */
    public double value(int index) {
        return values[index];
    }

    /** Returns the probability of a value. */
    public double probability(int index) {
        return probabilities[index];
    }

    /** Returns the largest value. */
    public double largest() {
        return values[values.length - 1];
    }

    /** Returns the coarsest lattice that holds all the values, if there is one. */
    Optional<Lattice> lattice() {
        return Lattice.through(values);
    }
}
