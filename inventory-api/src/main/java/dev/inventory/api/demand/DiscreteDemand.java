package dev.inventory.api.demand;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Demand in whole numbers from zero upwards. A subclass gives {@link #probability}; everything else comes from a table
 * of it, built on first use. Override a method where there is a closed form, {@link #over} above all.
 */
public abstract class DiscreteDemand implements Demand {
    private volatile @Nullable ProbabilityTable table;

    /** For subclasses. */
    protected DiscreteDemand() {}

    /** Returns P(D = units), for units of zero or more. */
    public abstract double probability(long units);

    /** Returns where to start looking for the probability. A value near the mean saves time when the mean is large. */
    protected long typicalValue() {
        return 0;
    }

    /** Builds the table. Override it where a recurrence is quicker than calls to {@link #probability}. */
    protected ProbabilityTable tabulate() {
        return Tabulation.fromProbabilities(this::probability, typicalValue());
    }

    @Override
    public final ProbabilityTable table() {
        ProbabilityTable known = table;
        if (known == null) {
            known = tabulate();
            table = known;
        }
        return known;
    }

    @Override
    public final boolean isDiscrete() {
        return true;
    }

    @Override
    public double mean() {
        return table().mean();
    }

    @Override
    public double variance() {
        return table().variance();
    }

    @Override
    public double cdf(double x) {
        return table().cdf(x);
    }

    @Override
    public double survival(double x) {
        return table().survival(x);
    }

    @Override
    public double expectedShortage(double level) {
        return table().expectedShortage(level);
    }

    @Override
    public double expectedExcess(double level) {
        return table().expectedExcess(level);
    }

    @Override
    public double secondOrderShortage(double level) {
        return table().secondOrderShortage(level);
    }

    @Override
    public double sample(RandomGenerator random) {
        return table().sample(random);
    }
}
