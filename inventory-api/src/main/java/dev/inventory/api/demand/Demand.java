package dev.inventory.api.demand;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.internal.Quantiles;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The random quantity D that customers ask for, in units. Implementations are immutable and thread-safe.
 *
 * <p>To write one, extend {@link DiscreteDemand} or {@link ContinuousDemand}, which derive every method from the
 * probabilities.
 */
public interface Demand {
    /** Returns E(D). */
    double mean();

    /** Returns the variance of D. */
    double variance();

    /** Returns the standard deviation of D. */
    default double sd() {
        return Math.sqrt(variance());
    }

    /** Returns whether D takes whole numbers only. Solvers then give whole-number answers. */
    boolean isDiscrete();

    /** Returns P(D ≤ x). */
    double cdf(double x);

    /** Returns P(D &gt; x), computed directly so that a small tail keeps its digits. */
    double survival(double x);

    /** Returns the smallest x with P(D ≤ x) ≥ probability, for a probability strictly between 0 and 1. */
    default double quantile(double probability) {
        return Quantiles.search(this, Require.share("probability", probability), 1 - probability, mean(), sd());
    }

    /** Returns the smallest x with P(D &gt; x) ≤ tail, for a tail strictly between 0 and 1. */
    default double upperQuantile(double tail) {
        return Quantiles.search(this, 1 - Require.share("tail", tail), tail, mean(), sd());
    }

    /** Returns E(D − level)⁺, the units short when {@code level} are stocked. This is the loss function. */
    double expectedShortage(double level);

    /** Returns E(level − D)⁺, the units left over when {@code level} are stocked. */
    default double expectedExcess(double level) {
        return Math.max(0, level - mean() + expectedShortage(level));
    }

    /**
     * Returns ½ E[((D − level)⁺)²], the integral of {@link #expectedShortage} from {@code level} upwards. For discrete
     * demand and a whole level, the sum of the expected shortages at all higher levels is this less half of
     * {@code expectedShortage(level)}.
     */
    double secondOrderShortage(double level);

    /**
     * Returns the total over independent periods that each have this demand. Without a closed form it is found by
     * convolution, for whole numbers of periods only.
     *
     * @param periods zero or more
     * @throws InvalidInputException if {@code periods} is fractional and this demand is not {@link #isDivisible}
     */
    default Demand over(double periods) {
        return Sums.over(this, periods);
    }

    /** Returns whether {@link #over} takes part of a period. */
    default boolean isDivisible() {
        return false;
    }

    /** Returns the sum of this demand and an independent one. */
    default Demand plus(Demand other) {
        return Sums.plus(this, other);
    }

    /** Returns demand of this family, or its nearest relative, with the given moments. Empty if there is none. */
    default Optional<Demand> withMoments(double mean, double variance) {
        return Optional.empty();
    }

    /** Returns the customers behind this demand, if they arrive as a Poisson process. Continuous review needs them. */
    default Optional<Customers> customers() {
        return Optional.empty();
    }

    /** Draws one value, using no other source of randomness. */
    default double sample(RandomGenerator random) {
        return quantile(Math.max(random.nextDouble(), 0x1p-54));
    }

    /**
     * Returns the probabilities of discrete demand, less tails of at most {@link ProbabilityTable#TAIL_MASS}.
     *
     * @throws InvalidInputException if the demand is not discrete, or spreads over more values than a table holds
     */
    default ProbabilityTable table() {
        return Tabulation.fromTails(this);
    }

    /** Returns whether the methods are right to rounding error. If not, {@link #warnings} says why. */
    default boolean isExact() {
        return true;
    }

    /** Returns what anyone who relies on this demand should be told, in whole sentences. */
    default List<String> warnings() {
        return List.of();
    }
}
