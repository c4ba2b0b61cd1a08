package dev.inventory.policies.markov;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.Lattice;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * One period's demand in steps of a grid. All that lies beyond {@link #MOST_STEPS} is put there.
 *
 * @param step the units in one step
 * @param exact whether the grid holds every value of the demand, so that nothing was rounded
 * @param table the probabilities by step
 * @param mean in steps, with all of the tail
 */
public record SteppedDemand(double step, boolean exact, ProbabilityTable table, double mean) {
    /** No stock of this many steps is searched. */
    public static final int MOST_STEPS = 10_000;

    /** Tabulates demand on the coarsest lattice that holds its values and the given quantities, if there is one. */
    static Optional<SteppedDemand> onLattice(Demand demand, DoubleStream quantities) {
        return Lattice.of(List.of(demand), quantities.filter(Double::isFinite).toArray())
                .map(lattice -> onLattice(demand, lattice.step()));
    }

    private static SteppedDemand onLattice(Demand demand, double step) {
        double[] weights = new double[points(demand, step)];
        double before = 1;
        for (int k = 0; k < weights.length; k++) {
            double after = k == weights.length - 1 ? 0 : demand.survival((k + 0.5) * step);
            weights[k] = Math.max(0, before - after);
            before = after;
        }
        return new SteppedDemand(step, true, ProbabilityTable.of(0, weights), demand.expectedShortage(0) / step);
    }

    /** Shares each value between its two neighbouring steps, which keeps the mean. */
    static SteppedDemand rounded(Demand demand, double step) {
        double[] weights = Grids.probabilities(demand, 0, step, points(demand, step));
        return new SteppedDemand(step, false, ProbabilityTable.of(0, weights), demand.expectedShortage(0) / step);
    }

    /** Returns the table of a total and one more period, with all that lies beyond the given steps put there. */
    public ProbabilityTable addPeriod(ProbabilityTable total, int most) {
        return capped(total.convolve(capped(table, most)), most);
    }

    /** Returns the whole steps in a quantity, but no more than {@link #MOST_STEPS}. */
    public int stepsIn(double units) {
        return (int) Math.min(MOST_STEPS, units / step * (1 + LevelRule.ROUNDING));
    }

    /** Returns the steps by which demand exceeds a stock, on average. */
    double expectedShortage(double stock) {
        double beyondTable = table.last() == MOST_STEPS ? Math.max(0, mean - table.mean()) : 0;
        return table.expectedShortage(stock) + beyondTable;
    }

    private static int points(Demand demand, double step) {
        double highest = Math.max(0, demand.upperQuantile(ProbabilityTable.TAIL_MASS));
        return (int) Math.min(MOST_STEPS, Math.ceil(highest / step)) + 1;
    }

    private static ProbabilityTable capped(ProbabilityTable table, int most) {
        if (table.last() <= most) {
            return table;
        }
        if (table.first() >= most) {
            return ProbabilityTable.certain(most);
        }
        double[] weights = Arrays.copyOf(table.probabilities(), (int) (most - table.first()) + 1);
        weights[weights.length - 1] = table.survival(most - 1);
        return ProbabilityTable.of(table.first(), weights);
    }
}
