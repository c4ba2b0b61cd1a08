package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DiscreteDemand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.internal.Search;
import dev.inventory.api.text.internal.Words;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;

/** The total that a Poisson number of customers ask for. */
final class CompoundPoissonDemand extends DiscreteDemand {
    /** Panjer's recursion starts from exp(−rate), so a larger rate is split into parts, which are then convolved. */
    private static final double LARGEST_RATE_AT_ONCE = 500;

    private final double rate;
    private final ProbabilityTable size;

    /** Creates the demand, for sizes of at least 1. */
    CompoundPoissonDemand(double rate, ProbabilityTable size) {
        this.rate = rate;
        this.size = size;
    }

    @Override
    public double probability(long units) {
        return table().probability(units);
    }

    @Override
    public double mean() {
        return rate * size.mean();
    }

    @Override
    public double variance() {
        return rate * (size.variance() + size.mean() * size.mean());
    }

    @Override
    public Demand over(double periods) {
        return new CompoundPoissonDemand(rate * Require.nonNegative("periods", periods), size);
    }

    @Override
    public boolean isDivisible() {
        return true;
    }

    @Override
    public Optional<Customers> customers() {
        return Optional.of(new Customers(rate, size));
    }

    @Override
    public String toString() {
        return "compound-poisson(rate " + Words.number(rate) + ", size " + size + ")";
    }

    @Override
    protected ProbabilityTable tabulate() {
        double parts = Math.max(1, Math.ceil(rate / LARGEST_RATE_AT_ONCE));
        return panjer(rate / parts).over(parts);
    }

    /** k f(k) = rate Σ j q(j) f(k − j), until as many terms in a row as the largest size are negligible. */
    private ProbabilityTable panjer(double customers) {
        int[] sizes = LongStream.rangeClosed(size.first(), size.last())
                .filter(j -> size.probability(j) > 0)
                .mapToInt(j -> (int) Math.min(j, Integer.MAX_VALUE))
                .toArray();
        double[] flows = Arrays.stream(sizes)
                .mapToDouble(j -> customers * j * size.probability(j))
                .toArray();
        double negligible = ProbabilityTable.TAIL_MASS * 1e-6 * Math.min(1, customers);
        double[] f = new double[64];
        f[0] = Math.exp(-customers);
        for (int k = 1, lastLarge = 0; k <= customers * size.mean() || k - lastLarge <= size.last(); k++) {
            if (k > Grids.MOST_VALUES) {
                throw Grids.tooWide(this);
            }
            if (k == f.length) {
                Search.stopIfCancelled();
                f = Arrays.copyOf(f, 2 * k);
            }
            double sum = 0;
            for (int i = 0; i < sizes.length && sizes[i] <= k; i++) {
                sum += flows[i] * f[k - sizes[i]];
            }
            f[k] = sum / k;
            lastLarge = f[k] > negligible ? k : lastLarge;
        }
        return ProbabilityTable.of(0, f);
    }
}
