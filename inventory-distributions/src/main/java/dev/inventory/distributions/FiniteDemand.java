package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.demand.internal.PointMasses;
import dev.inventory.api.internal.Lazy;
import dev.inventory.api.text.internal.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.hipparchus.util.ArithmeticUtils;

/** Demand that takes one of a list of values, which may be far apart or fractional. */
final class FiniteDemand implements Demand, PointMasses.Source {

    private static final double LONGEST_LATTICE = 1_000_000;
    private static final long MOST_PAIRS = 1_000_000;

    private final double[] values;

    /** The distribution of the position in {@link #values}, which holds the cumulative sums. */
    private final ProbabilityTable rank;

    private final double[] shortage;
    private final double[] excess;
    private final double variance;
    private final boolean whole;
    private final Lazy<ProbabilityTable> table = new Lazy<>(Demand.super::table);

    private FiniteDemand(double[] sortedValues, double[] weights) {
        rank = ProbabilityTable.of(0, weights);
        values = sortedValues;
        int count = values.length;
        shortage = new double[count];
        excess = new double[count];
        for (int i = 1, j = count - 2; i < count; i++, j--) {
            excess[i] = excess[i - 1] + (values[i] - values[i - 1]) * rank.cdf(i - 1);
            shortage[j] = shortage[j + 1] + (values[j + 1] - values[j]) * rank.survival(j);
        }
        variance = squaresAbout(values[0] + shortage[0], 0);
        whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    /** Creates demand from values in any order. A repeated value has the sum of its weights. */
    static FiniteDemand of(double[] values, double[] weights) {
        var merged = new TreeMap<Double, Double>();
        for (int i = 0; i < values.length; i++) {
            if (weights[i] > 0) {
                merged.merge(values[i] + 0.0, weights[i], Double::sum); // Adding zero turns −0.0 into 0.0.
            }
        }
        return new FiniteDemand(unboxed(merged.keySet()), unboxed(merged.values()));
    }

    static FiniteDemand certain(double value) {
        return new FiniteDemand(new double[] {value}, new double[] {1});
    }

    @Override
    public PointMasses pointMasses() {
        return new PointMasses(i -> values[(int) rank.first() + i], rank.probabilities());
    }

    @Override
    public double mean() {
        return values[0] + shortage[0];
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    public boolean isDiscrete() {
        return whole;
    }

    @Override
    public double cdf(double x) {
        return rank.cdf(lastAtMost(x));
    }

    @Override
    public double survival(double x) {
        return rank.survival(lastAtMost(x));
    }

    @Override
    public double quantile(double probability) {
        return values[(int) rank.quantile(probability)];
    }

    @Override
    public double upperQuantile(double tail) {
        return values[(int) rank.upperQuantile(tail)];
    }

    @Override
    public double expectedShortage(double level) {
        int next = lastAtMost(level) + 1;
        return next == values.length ? 0 : shortage[next] + (values[next] - level) * rank.survival(next - 1);
    }

    @Override
    public double expectedExcess(double level) {
        int last = lastAtMost(level);
        return last < 0 ? 0 : excess[last] + (level - values[last]) * rank.cdf(last);
    }

    @Override
    public double secondOrderShortage(double level) {
        return squaresAbout(level, lastAtMost(level) + 1) / 2;
    }

    @Override
    public double sample(RandomGenerator random) {
        return values[(int) rank.sample(random)];
    }

    @Override
    public ProbabilityTable table() {
        return table.get();
    }

    @Override
    public boolean isDivisible() {
        return values.length == 1;
    }

    @Override
    public Demand over(double periods) {
        if (isDivisible()) {
            return certain(Lattice.rounded(values[0] * Require.nonNegative("periods", periods)));
        }
        if (periods < 2 || periods != Math.rint(periods)) {
            return Demand.super.over(periods);
        }
        return Lattice.through(values)
                .flatMap(lattice -> onLattice(lattice, periods))
                .or(() -> byPairs(periods))
                .orElseGet(() -> Demand.super.over(periods));
    }

    @Override
    public Demand plus(Demand other) {
        boolean tabulates = Grids.hasShortTable(this) && Grids.hasShortTable(other);
        return !tabulates && other instanceof FiniteDemand finite && pairsWith(finite)
                ? pairedWith(finite)
                : Demand.super.plus(other);
    }

    @Override
    public String toString() {
        return values.length == 1
                ? "constant(" + Words.number(values[0]) + ")"
                : "discrete(" + values.length + " values, mean " + Words.number(mean(), 6) + ")";
    }

    /** Convolves in steps of the greatest common divisor of the values' differences, if the table fits. */
    private Optional<Demand> onLattice(Lattice lattice, double periods) {
        long[] ticks = Arrays.stream(values)
                .mapToLong(value -> Math.round(lattice.toSteps(value)))
                .toArray();
        long step =
                Math.max(1, Arrays.stream(ticks).map(tick -> tick - ticks[0]).reduce(0, ArithmeticUtils::gcd));
        long width = (ticks[ticks.length - 1] - ticks[0]) / step;
        if (ticks[ticks.length - 1] * periods > 1e15
                || width * Math.min(periods, 20 * Math.sqrt(periods)) > LONGEST_LATTICE) {
            return Optional.empty();
        }
        double[] weights = new double[(int) width + 1];
        for (int i = 0; i < ticks.length; i++) {
            weights[(int) ((ticks[i] - ticks[0]) / step)] += rank.probability(i);
        }
        ProbabilityTable steps = ProbabilityTable.of(0, weights).over(periods);
        long[] taken = LongStream.rangeClosed(steps.first(), steps.last())
                .filter(k -> steps.probability(k) > 0)
                .toArray();
        return Optional.of(new FiniteDemand(
                Arrays.stream(taken)
                        .mapToDouble(k -> lattice.toUnits(ticks[0] * periods + k * step))
                        .toArray(),
                Arrays.stream(taken).mapToDouble(steps::probability).toArray()));
    }

    /** Lists every sum, if there are few enough. */
    private Optional<Demand> byPairs(double periods) {
        FiniteDemand sum = this;
        long pairs = 0;
        for (int added = 1; added < periods; added++) {
            pairs += (long) sum.values.length * values.length;
            if (pairs > MOST_PAIRS) {
                return Optional.empty();
            }
            sum = sum.pairedWith(this);
        }
        return Optional.of(sum);
    }

    private boolean pairsWith(FiniteDemand other) {
        return (long) values.length * other.values.length <= MOST_PAIRS;
    }

    private FiniteDemand pairedWith(FiniteDemand other) {
        int columns = other.values.length;
        double[] sums = new double[values.length * columns];
        double[] weights = new double[sums.length];
        Arrays.setAll(sums, k -> Lattice.rounded(values[k / columns] + other.values[k % columns]));
        Arrays.setAll(weights, k -> rank.probability(k / columns) * other.rank.probability(k % columns));
        return of(sums, weights);
    }

    private int lastAtMost(double x) {
        int found = Arrays.binarySearch(values, x + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    private double squaresAbout(double centre, int from) {
        double sum = 0;
        for (int i = from; i < values.length; i++) {
            sum += rank.probability(i) * (values[i] - centre) * (values[i] - centre);
        }
        return sum;
    }

    private static double[] unboxed(Collection<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
