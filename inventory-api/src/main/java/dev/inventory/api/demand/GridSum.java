package dev.inventory.api.demand;

import dev.inventory.api.internal.Grids;
import dev.inventory.api.internal.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sum of independent demands, by convolution on a grid.
 *
 * <p>No one grid resolves both the body of a skewed demand and its long tail. But the sum's distribution up to x depends
 * only on each term's up to x. So there is a ladder of grids, each coarser and longer than the last and built on first
 * use, and a query takes the finest that reaches it.
 */
final class GridSum extends ContinuousDemand {
    private static final double TAIL = 1e-15;
    private static final int POINTS_PER_SPREAD = 400;
    private static final int POINTS = 1 << 15;
    private static final int COARSENING = 8;

    /** Independent copies of one demand. */
    record Term(Demand demand, long count) {}

    private final List<Term> terms;
    private final double mean;
    private final double variance;
    private final double[] lowest;
    private final double[] widths;
    private final double origin;
    private final List<Grid> ladder = new ArrayList<>();

    GridSum(List<Term> terms) {
        this.terms = terms;
        mean = total(term -> term.demand().mean());
        variance = total(term -> term.demand().variance());
        lowest =
                terms.stream().mapToDouble(term -> term.demand().quantile(TAIL)).toArray();
        widths = new double[lowest.length];
        Arrays.setAll(widths, i -> terms.get(i).demand().upperQuantile(TAIL) - lowest[i]);
        origin = IntStream.range(0, lowest.length)
                .mapToDouble(i -> terms.get(i).count() * lowest[i])
                .sum();

        double copies = total(term -> 1);
        double spread = Math.sqrt(total(term -> Math.pow(Grids.spread(term.demand()), 2)) / copies);
        // The last bound keeps the sum of very many terms within one table.
        double step = Math.max(
                Math.max(spread / POINTS_PER_SPREAD, 16 * Math.ulp(Math.max(mean, 1e-30))),
                Math.sqrt(variance) / POINTS);
        double widest = Arrays.stream(widths).max().orElseThrow();
        for (; widest > step * (POINTS - 1); step *= COARSENING) {
            ladder.add(new Grid(step, origin + step * (POINTS - 2)));
        }
        ladder.add(new Grid(step, Double.POSITIVE_INFINITY));
    }

    static List<Term> termsOf(Demand demand) {
        return demand instanceof GridSum sum ? sum.terms : List.of(new Term(demand, 1));
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    public double cdf(double x) {
        return x < origin ? 0 : gridAt(x).across(x, ProbabilityTable::cdf);
    }

    @Override
    public double survival(double x) {
        return x < origin ? 1 : gridAt(x).across(x, ProbabilityTable::survival);
    }

    @Override
    public double expectedExcess(double level) {
        Grid grid = gridAt(level);
        return grid.step * grid.table.get().expectedExcess(grid.point(level));
    }

    @Override
    public double expectedShortage(double level) {
        Grid grid = gridAt(level);
        ProbabilityTable table = grid.table.get();
        double meanBeyondReach = Double.isInfinite(grid.reach) ? 0 : Math.max(0, grid.point(mean) - table.mean());
        return grid.step * (table.expectedShortage(grid.point(level)) + meanBeyondReach);
    }

    @Override
    public Demand over(double periods) {
        long count = Sums.wholePeriods(periods);
        return count == 0
                ? ProbabilityTable.certain(0)
                : new GridSum(terms.stream()
                        .map(term -> new Term(term.demand(), term.count() * count))
                        .toList());
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public List<String> warnings() {
        String own = "Demand over several periods has no closed form here and is convolved on a grid.";
        return Stream.concat(terms.stream().flatMap(term -> term.demand().warnings().stream()), Stream.of(own))
                .distinct()
                .toList();
    }

    private double total(ToDoubleFunction<Term> each) {
        return terms.stream()
                .mapToDouble(term -> term.count() * each.applyAsDouble(term))
                .sum();
    }

    private Grid gridAt(double x) {
        int rung = 0;
        while (x > ladder.get(rung).reach) {
            rung++;
        }
        return ladder.get(rung);
    }

    /** The sum on the points {@code origin + k * step}, right up to {@code reach}. */
    private final class Grid {
        private final double step;
        private final double reach;
        private final Lazy<ProbabilityTable> table = new Lazy<>(this::convolve);

        Grid(double step, double reach) {
            this.step = step;
            this.reach = reach;
        }

        double point(double x) {
            return (x - origin) / step;
        }

        /** Reads a step function with each point's probability spread evenly over its cell. */
        double across(double x, Reading reading) {
            double shifted = Math.min(point(x), 1e15) - 0.5;
            double below = Math.floor(shifted);
            double share = shifted - below;
            return (1 - share) * reading.at(table.get(), below) + share * reading.at(table.get(), below + 1);
        }

        private ProbabilityTable convolve() {
            ProbabilityTable sum = ProbabilityTable.certain(0);
            for (int i = 0; i < lowest.length; i++) {
                int points = (int) Math.min(POINTS, Math.ceil(widths[i] / step) + 1);
                var one =
                        ProbabilityTable.of(0, Grids.probabilities(terms.get(i).demand(), lowest[i], step, points));
                sum = add(sum, Sums.repeat(one, terms.get(i).count(), this::add));
            }
            return sum;
        }

        /** Convolves, and gathers all that lies out of reach on the last point. */
        private ProbabilityTable add(ProbabilityTable a, ProbabilityTable b) {
            ProbabilityTable sum = a.convolve(b);
            if (Double.isInfinite(reach) || sum.last() < POINTS) {
                return sum;
            }
            double[] kept = new double[POINTS];
            Arrays.setAll(kept, k -> k < POINTS - 1 ? sum.probability(k) : sum.survival(k - 1));
            return ProbabilityTable.of(0, kept);
        }
    }

    private interface Reading {
        double at(ProbabilityTable table, double point);
    }
}
