package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DiscreteDemand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.distributions.special.Tails;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The closed forms that Poisson and negative binomial demand share. Both have variance μ(1 + β) and the recurrence
 * (k + 1)(1 + β) p(k + 1) = (μ + βk) p(k); the Poisson is the case β = 0.
 */
abstract class CountDemand extends DiscreteDemand {
    /** The series behind the tails take about √mean terms. */
    private static final double LARGEST_MEAN = 1e12;

    final double mean;
    final double overdispersion;

    CountDemand(double mean, double overdispersion) {
        if (mean > LARGEST_MEAN) {
            throw Require.refusal("mean", mean, "The limit for counted demand is 1e12: use normal or gamma.");
        }
        this.mean = mean;
        this.overdispersion = overdispersion;
    }

    /** Returns the count with the given mean whose variance is nearest the given one. */
    static CountDemand of(double mean, double variance) {
        return mean > 0 && variance > mean * (1 + 1e-12)
                ? new NegativeBinomialDemand(mean, variance / mean - 1)
                : new PoissonDemand(mean);
    }

    /** Returns P(D ≤ k) and P(D &gt; k), for a whole k of zero or more. */
    abstract Tails tails(double k);

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return mean * (1 + overdispersion);
    }

    @Override
    public double cdf(double x) {
        return x < 0 ? 0 : tails(whole(x)).lower();
    }

    @Override
    public double survival(double x) {
        return x < 0 ? 1 : tails(whole(x)).upper();
    }

    @Override
    public double expectedShortage(double level) {
        return Math.max(0, (mean - level) * survival(level) + centredTailMean(level));
    }

    @Override
    public double expectedExcess(double level) {
        return level <= 0 ? 0 : Math.max(0, (level - mean) * cdf(level) + centredTailMean(level));
    }

    @Override
    public double secondOrderShortage(double level) {
        if (level < 0) {
            return (variance() + (mean - level) * (mean - level)) / 2;
        }
        double k = whole(level);
        double above = survival(k);
        double shortage = expectedShortage(k);
        double squares =
                (mean - k + overdispersion) * shortage + (mean + overdispersion * k) * above + centredTailMean(k);
        double part = level - k;
        return Math.max(0, squares - 2 * part * shortage + part * part * above) / 2;
    }

    @Override
    public boolean isDivisible() {
        return true;
    }

    @Override
    public Demand plus(Demand other) {
        return other instanceof CountDemand count && count.overdispersion == overdispersion && mean > 0
                ? over(1 + count.mean / mean)
                : super.plus(other);
    }

    @Override
    public Optional<Demand> withMoments(double mean, double variance) {
        return Optional.of(of(mean, variance));
    }

    @Override
    public double sample(RandomGenerator random) {
        return Grids.hasShortTable(this) ? super.sample(random) : quantile(Math.max(random.nextDouble(), 0x1p-54));
    }

    /** Equal demands let a solver share its work between them. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof CountDemand count
                && count.getClass() == getClass()
                && Double.compare(count.mean, mean) == 0
                && Double.compare(count.overdispersion, overdispersion) == 0;
    }

    @Override
    public final int hashCode() {
        return 31 * Double.hashCode(mean) + Double.hashCode(overdispersion);
    }

    /** Runs the recurrence outwards from the mode, since p(0) underflows when the mean is large. */
    @Override
    protected ProbabilityTable tabulate() {
        double mode = Math.floor(Math.max(0, mean - overdispersion));
        double cut = ProbabilityTable.TAIL_MASS * 1e-3 / (1 + sd() + overdispersion) * Math.min(1, mean);
        double first = mode;
        double lowest = 1;
        while (first > 0 && lowest > cut && mode - first <= Grids.MOST_VALUES) {
            first--;
            lowest *= (first + 1) * (1 + overdispersion) / (mean + overdispersion * first);
        }
        double[] weights = new double[(int) (2 * (mode - first)) + 32];
        int size = 0;
        for (double k = first, weight = lowest; k <= mode || weight > cut; k++, size++) {
            if (size > Grids.MOST_VALUES) {
                throw Grids.tooWide(this);
            }
            if (size == weights.length) {
                weights = Arrays.copyOf(weights, 2 * size);
            }
            weights[size] = weight;
            weight *= (mean + overdispersion * k) / ((k + 1) * (1 + overdispersion));
        }
        return ProbabilityTable.of((long) first, weights);
    }

    /** Returns E[(D − μ); D &gt; level], which the recurrence collapses to one term. */
    private double centredTailMean(double level) {
        double k = whole(level);
        return k < 0 ? 0 : (mean + overdispersion * k) * probability((long) k);
    }

    private static double whole(double x) {
        return Math.min(Math.floor(x), 1e18);
    }
}
