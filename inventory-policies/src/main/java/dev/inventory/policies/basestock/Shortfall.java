package dev.inventory.policies.basestock;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.demand.internal.Spectrum;
import dev.inventory.api.internal.Search;
import dev.inventory.api.text.internal.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How far the position stays below S after an order, when each order is at most c. The shortfall follows Lindley's
 * recursion Z′ = max(0, Z + D − c), where D is the demand between two orders, and does not depend on S.
 *
 * <p>By Spitzer's identity its generating function is, up to a factor, exp Σ l(k) z<sup>k</sup> over k &gt; 0. The l(k) are
 * the coefficients of −log(1 − β E z<sup>D − c</sup>). With β = 1 that gives the stationary distribution, and with a discount
 * factor β the discounted shares of time from a start at S.
 *
 * @param step the units between the values of the table
 * @param steps the shortfall, in steps
 * @param parts the lattice of the steps if they are parts of a counted unit, and otherwise null
 */
record Shortfall(
        double step, ProbabilityTable steps, @Nullable Lattice parts) {
    /** The shortfall when orders have no limit. */
    static final Shortfall NONE = new Shortfall(1, ProbabilityTable.certain(0), null);

    private static final int LONGEST_LATTICE = 1 << 20;
    private static final int LONGEST_GRID = 1 << 17;
    private static final int STEPS_PER_SPREAD = 128;
    private static final double GRID_TAIL = 1e-10;
    private static final double IGNORED_TAIL = 1e-15;

    /** The tilted coefficients decay at γ / 2, so they are below e<sup>−40</sup> halfway round a transform of 160 / γ. */
    private static final double LENGTH_TIMES_DECAY = 160;

    /** Returns the shortfall for a demand per period whose mean over the review period is below the limit. */
    static Shortfall of(Demand demand, int reviewPeriod, double limit, double discount, Caveats caveats) {
        Demand between = demand.over(reviewPeriod);
        caveats.from(between);
        if (between.survival(limit) == 0) {
            return NONE;
        }
        return Lattice.of(List.of(between), limit)
                .filter(lattice -> lattice.width(between) <= LONGEST_LATTICE)
                .flatMap(lattice -> {
                    ProbabilityTable table = lattice.tabulate(between);
                    long first = table.first() - Math.round(lattice.toSteps(limit));
                    return solve(first, table.probabilities(), discount, LONGEST_LATTICE)
                            .map(steps ->
                                    new Shortfall(lattice.step(), steps, splitsUnits(demand, limit) ? lattice : null));
                })
                .orElseGet(() -> onGrid(between, limit, discount, caveats));
    }

    /** Returns whether a limit puts the position of counted demand between whole numbers. */
    static boolean splitsUnits(Demand demand, double limit) {
        return demand.isDiscrete() && limit != Math.rint(limit);
    }

    /** Returns E f(level − Z). */
    double average(double level, DoubleUnaryOperator function) {
        double sum = 0;
        for (long k = steps.first(); k <= steps.last(); k++) {
            double probability = steps.probability(k);
            // A count's distribution jumps at whole numbers, which rounding must not miss.
            double position = parts == null ? level - k * step : parts.offset(level, (double) -k);
            sum += probability == 0 ? 0 : probability * function.applyAsDouble(position);
        }
        return sum;
    }

    double mean() {
        return step * steps.mean();
    }

    private static Shortfall onGrid(Demand demand, double limit, double discount, Caveats caveats) {
        double lowest = demand.quantile(GRID_TAIL);
        double width = Math.max(limit, demand.upperQuantile(GRID_TAIL)) - lowest;
        double finest = Math.max(Grids.spread(demand) / STEPS_PER_SPREAD, width / LONGEST_GRID);
        for (double step = finest; step <= Math.max(finest, demand.sd()); step *= 2) {
            long first = (long) Math.floor((lowest - limit) / step);
            double[] probabilities = Grids.probabilitiesKeepingVariance(
                    demand, limit + first * step, step, (int) Math.ceil(width / step) + 2);
            Optional<ProbabilityTable> steps = solve(first, probabilities, discount, LONGEST_GRID);
            if (steps.isPresent()) {
                caveats.approximate(
                        "What maxOrder holds back is computed on a grid of " + Words.number(step, 3) + " units.");
                return new Shortfall(step, steps.get(), null);
            }
        }
        throw Require.refusal(
                "maxOrder",
                limit,
                "It is so close to the mean demand of " + Words.number(demand.mean(), 6)
                        + " that the backlog is too long to compute. Give a larger limit, or use the model finite-horizon.");
    }

    /** Solves for the probabilities of D − c from {@code first} upwards. Empty if that takes too long a transform. */
    private static Optional<ProbabilityTable> solve(long first, double[] increments, double discount, int longest) {
        ProbabilityTable table = ProbabilityTable.of(first, increments);
        if (table.last() <= 0) {
            return Optional.of(NONE.steps);
        }
        double slowest = LENGTH_TIMES_DECAY / longest;
        DoubleUnaryOperator excess = rate ->
                Math.min(1, discount * Arrays.stream(tilted(table, rate)).sum() - 1);
        if (excess.applyAsDouble(slowest) >= 0) {
            return Optional.empty();
        }
        // Halfway to the Cramér–Lundberg rate γ the generating function is below 1, so the logarithm has no branch
        // point.
        double rate = Search.crossing(x -> excess.applyAsDouble(Math.max(slowest, x)), slowest, slowest, slowest / 100);
        int size = Spectrum.sizeFor(Math.max(64, LENGTH_TIMES_DECAY / rate));
        double[] terms =
                Arrays.stream(tilted(table, rate / 2)).map(p -> -discount * p).toArray();
        terms[(int) -table.first()] += 1;
        double[] logs = Spectrum.of(table.first(), terms, size).log().values();
        double[] ascending = Arrays.stream(logs, 1, size / 2).map(log -> -log).toArray();
        double[] weights = Spectrum.of(1, ascending, size).exp().probabilities(0, size / 2);
        return Optional.of(
                ProbabilityTable.of(0, Spectrum.tilted(weights, rate / 2)).truncate(IGNORED_TAIL));
    }

    /** Returns P(X = k) e<sup>rate × k</sup> for each value k of a table. */
    private static double[] tilted(ProbabilityTable table, double rate) {
        double[] terms = table.probabilities();
        Arrays.setAll(terms, i -> terms[i] == 0 ? 0 : terms[i] * Math.exp(rate * (table.first() + i)));
        return terms;
    }
}
