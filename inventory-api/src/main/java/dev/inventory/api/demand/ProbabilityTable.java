package dev.inventory.api.demand;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.internal.Convolution;
import java.util.random.RandomGenerator;

/**
 * The probabilities of consecutive whole numbers, with their cumulative sums and loss functions at hand. Every discrete
 * solver computes on this table, whatever family the demand came from. Immutable.
 *
 * <p>Each sum runs from its own tail inwards and adds only positive terms, so small tails keep their digits.
 */
public final class ProbabilityTable implements Demand {
    /** The most probability that a table leaves out at each end. */
    public static final double TAIL_MASS = 1e-18;

    private final long first;

    /** {@link #first} again, since converting it on every call is a large part of a lookup. */
    private final double origin;

    private final double[] probabilities;
    private final double[] atMost;
    private final double[] above;
    private final double[] excess;
    private final double[] shortage;
    private final double variance;

    private ProbabilityTable(long first, double[] probabilities) {
        int size = probabilities.length;
        this.first = first;
        origin = (double) first;
        this.probabilities = probabilities;
        atMost = new double[size];
        above = new double[size];
        excess = new double[size];
        shortage = new double[size];
        // The sums run in locals and are capped on the way out: Math.min in the chain would double the time.
        double below = 0;
        double over = 0;
        double belowSum = 0;
        double overSum = 0;
        for (int i = 0, j = size - 1; i < size; i++, j--) {
            excess[i] = belowSum;
            below += probabilities[i];
            belowSum += below;
            atMost[i] = below < 1 ? below : 1;
            overSum += over;
            shortage[j] = overSum;
            above[j] = over < 1 ? over : 1;
            over += probabilities[j];
        }
        atMost[size - 1] = 1;
        variance = squaresAbout(shortage[0], 0);
    }

    /**
     * Creates a table in which {@code first + i} has a probability in proportion to {@code weights[i]}. Tails of at most
     * {@link #TAIL_MASS} are dropped.
     *
     * @throws InvalidInputException if a weight is negative or not finite, all are zero, or there are too many
     */
    public static ProbabilityTable of(long first, double[] weights) {
        return truncated(first, weights, TAIL_MASS);
    }

    /** Creates the table of a quantity that always has the given value. */
    public static ProbabilityTable certain(long value) {
        return new ProbabilityTable(value, new double[] {1});
    }

    /** Returns this table without the values at each end whose probabilities sum to at most {@code tailMass}. */
    public ProbabilityTable truncate(double tailMass) {
        return truncated(first, probabilities, Require.probability("tailMass", tailMass));
    }

    private static ProbabilityTable truncated(long first, double[] weights, double tailMass) {
        double total = 0;
        for (double weight : weights) {
            if (!(weight >= 0)) {
                throw Require.refusal("probability", weight, "Give zero or more.");
            }
            total += weight;
        }
        if (total == 0 || Double.isInfinite(total)) {
            throw Require.refusal("the sum of probabilities", total, "Give a finite sum above zero.");
        }
        int from = 0;
        int to = weights.length - 1;
        double low = 0;
        double high = 0;
        while (from < to && low + weights[from] <= tailMass * total) {
            low += weights[from++];
        }
        while (from < to && high + weights[to] <= tailMass * total) {
            high += weights[to--];
        }
        double[] kept = new double[Tabulation.requireFits(to - from + 1)];
        System.arraycopy(weights, from, kept, 0, kept.length);
        // Dividing in place lets the compiler vectorize the loop.
        double keptTotal = total - low - high;
        for (int i = 0; i < kept.length; i++) {
            kept[i] /= keptTotal;
        }
        return new ProbabilityTable(first + from, kept);
    }

    /** Returns the smallest value in the table. */
    public long first() {
        return first;
    }

    /** Returns the largest value in the table. */
    public long last() {
        return first + probabilities.length - 1;
    }

    /** Returns P(D = value), which is zero outside the table. */
    public double probability(long value) {
        return value < first || value > last() ? 0 : probabilities[(int) (value - first)];
    }

    /** Returns a copy of the probabilities of {@link #first} to {@link #last}. */
    public double[] probabilities() {
        return probabilities.clone();
    }

    /** Returns the table of the sum of this quantity and an independent one. */
    public ProbabilityTable convolve(ProbabilityTable other) {
        Tabulation.requireFits(probabilities.length + other.probabilities.length - 1);
        return of(first + other.first, Convolution.of(probabilities, other.probabilities));
    }

    /** Returns the table of the sum over a whole number of independent periods. */
    @Override
    public ProbabilityTable over(double periods) {
        long count = Sums.wholePeriods(periods);
        Require.finite("demand", Math.max(Math.abs(first), Math.abs(last())) * periods);
        return count == 0 ? certain(0) : Sums.repeat(this, count, ProbabilityTable::convolve);
    }

    @Override
    public double mean() {
        return origin + shortage[0];
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }

    @Override
    public double cdf(double x) {
        return x < origin ? 0 : atMost[index(x)];
    }

    @Override
    public double survival(double x) {
        return x < origin ? 1 : above[index(x)];
    }

    @Override
    public double expectedShortage(double level) {
        if (level < origin) {
            return (origin - level) + shortage[0];
        }
        int i = index(level);
        return i == above.length - 1 ? 0 : shortage[i + 1] + (origin + i + 1 - level) * above[i];
    }

    @Override
    public double expectedExcess(double level) {
        if (level < origin) {
            return 0;
        }
        int i = index(level);
        return excess[i] + (level - (origin + i)) * atMost[i];
    }

    @Override
    public double secondOrderShortage(double level) {
        return squaresAbout(level - origin, level < origin ? 0 : index(level) + 1) / 2;
    }

    @Override
    public double sample(RandomGenerator random) {
        double uniform = random.nextDouble();
        int low = 0;
        int high = atMost.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (atMost[middle] > uniform) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return (double) (first + low);
    }

    @Override
    public ProbabilityTable table() {
        return this;
    }

    @Override
    public String toString() {
        return "table(" + first + " to " + last() + ")";
    }

    private int index(double x) {
        return Math.min((int) (x - origin), probabilities.length - 1);
    }

    private double squaresAbout(double offset, int from) {
        double sum = 0;
        for (int i = from; i < probabilities.length; i++) {
            sum += probabilities[i] * (i - offset) * (i - offset);
        }
        return sum;
    }
}
