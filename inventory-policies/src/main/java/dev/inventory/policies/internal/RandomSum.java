package dev.inventory.policies.internal;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.GridDemand;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.demand.internal.PointMasses;
import dev.inventory.api.demand.internal.SpectralGrid;
import dev.inventory.api.demand.internal.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Demand over a random whole number N of periods. Where the sum for each value of N is cheap, it is their mixture.
 * Otherwise one transform does for all: that of the sum is the generating function of N at the transform of one period.
 */
final class RandomSum {
    private static final int MOST_CLOSED_FORMS = 1000;

    /** Each sum on a grid takes megabytes. */
    private static final int MOST_GRID_SUMS = 8;

    /** A transform of this size takes about a tenth of a second, and its table 20 MB. */
    private static final int LONGEST_LATTICE = 1 << 19;

    private static final double MOST_LISTED_PAIRS = 600_000;
    private static final int GRID_POINTS = 1 << 15;

    /** Tails beyond e<sup>−42</sup>, below 1e-18, are left out. */
    private static final double LOG_TAIL = 42;

    private final Demand demand;
    private final ProbabilityTable count;
    private final long[] counts;

    private RandomSum(Demand demand, ProbabilityTable count) {
        this.demand = demand;
        this.count = count;
        counts = LongStream.rangeClosed(count.first(), count.last())
                .filter(n -> count.probability(n) > 0)
                .toArray();
    }

    static Demand of(Demand demand, ProbabilityTable count) {
        return count.first() == count.last()
                ? demand.over((double) count.first())
                : new RandomSum(demand, count).compute();
    }

    private Demand compute() {
        boolean closedForm = demand.isDivisible()
                && demand.withMoments(demand.mean(), demand.variance()).isPresent();
        if ((closedForm && counts.length <= MOST_CLOSED_FORMS) || hasOwnTotals()) {
            return mixtureOfSums();
        }
        return Lattice.of(demand)
                .filter(any -> demand.isExact())
                .flatMap(this::onLattice)
                .or(this::byListing)
                .orElseGet(() -> suitsOneGrid() ? onGrid() : mixtureOfSums());
    }

    /** A forecast's totals follow its trend and its own error, so they are not sums of copies of one period. */
    private boolean hasOwnTotals() {
        if (demand instanceof PointMasses.Source) {
            return false;
        }
        double periods = Math.max(2, Math.ceil(count.mean()));
        Demand total = demand.over(periods);
        return Math.abs(total.mean() - periods * demand.mean()) > 1e-9 * Math.abs(total.mean())
                || Math.abs(total.variance() - periods * demand.variance()) > 1e-9 * total.variance();
    }

    private boolean suitsOneGrid() {
        return (counts.length > MOST_GRID_SUMS || demand instanceof PointMasses.Source)
                && demand.cdf(-Double.MIN_VALUE) == 0;
    }

    private Demand mixtureOfSums() {
        return mixture(
                Arrays.stream(counts).mapToObj(n -> demand.over((double) n)).toList());
    }

    private Demand mixture(List<Demand> sums) {
        return MixtureDemand.of(
                sums, Arrays.stream(counts).mapToDouble(count::probability).toArray());
    }

    private Optional<Demand> onLattice(Lattice lattice) {
        double fewest = (double) count.first();
        double most = (double) count.last();
        double lowest = Math.floor(lattice.toSteps(extreme(fewest, -1)));
        double length = Math.ceil(lattice.toSteps(extreme(most, 1))) - lowest + 1;
        if (length > LONGEST_LATTICE || lowest < 0) {
            return Optional.empty();
        }
        ProbabilityTable one = lattice.tabulate(demand);
        Spectrum sum = Spectrum.of(one.first(), one.probabilities(), Spectrum.sizeFor(length))
                .compounded(count);
        return Optional.of(
                lattice.inUnits(ProbabilityTable.of((long) lowest, sum.probabilities((long) lowest, (int) length))));
    }

    /** Returns a bound, above or below, on the demand of n periods, by Bernstein's inequality. */
    private double extreme(double n, int side) {
        double tail = ProbabilityTable.TAIL_MASS;
        double range = Math.abs((side > 0 ? demand.upperQuantile(tail) : demand.quantile(tail)) - demand.mean());
        double deviation = Math.sqrt(2 * LOG_TAIL * n * demand.variance()) + 2 * LOG_TAIL * range / 3;
        return Math.max(
                side > 0 ? 0 : n * demand.quantile(tail), n * demand.mean() + side * Math.min(n * range, deviation));
    }

    /** Lists every sum of a few values that are too far apart for a table. */
    private Optional<Demand> byListing() {
        if (!(demand instanceof PointMasses.Source source)) {
            return Optional.empty();
        }
        int values = source.pointMasses().size();
        double pairs = 0;
        double sums = 1;
        for (long n = 1; n <= count.last() && pairs <= MOST_LISTED_PAIRS; n++) {
            pairs += sums * values;
            sums *= (n + values - 1.0) / n;
        }
        if (pairs > MOST_LISTED_PAIRS) {
            return Optional.empty();
        }
        List<Demand> parts = new ArrayList<>();
        Demand sum = ProbabilityTable.certain(0);
        for (long n = 0; n <= count.last(); n++) {
            sum = n == 0 ? sum : n == 1 ? demand : sum.plus(demand);
            if (count.probability(n) > 0) {
                parts.add(sum);
            }
        }
        return Optional.of(mixture(parts));
    }

    private Demand onGrid() {
        if (count.first() == 0) {
            // A grid would smear the point mass at zero.
            Demand rest = of(
                    demand,
                    ProbabilityTable.of(1, Arrays.copyOfRange(count.probabilities(), 1, (int) count.last() + 1)));
            return MixtureDemand.of(
                    List.of(ProbabilityTable.certain(0), rest), new double[] {count.cdf(0), count.survival(0)});
        }
        double mean = count.mean() * demand.mean();
        double variance = count.mean() * demand.variance() + count.variance() * demand.mean() * demand.mean();
        double body = Math.min(mean + 12 * Math.sqrt(variance), 16 * mean);
        double width = extreme((double) count.last(), 1);
        double largest = demand.upperQuantile(ProbabilityTable.TAIL_MASS);
        var ladder = new GridDemand.Ladder(0, Math.min(body, width) / (GRID_POINTS - 2), GRID_POINTS, width);
        return new GridDemand(List.of(demand), mean, variance, ladder, (step, truncated) -> {
            var grid = new SpectralGrid(step, GRID_POINTS, truncated);
            return grid.table(grid.transform(demand, 0, largest).compounded(count));
        });
    }
}
