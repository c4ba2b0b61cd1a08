package dev.inventory.api.simulation.internal;

import dev.inventory.api.simulation.Estimate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A 95% confidence interval for a ratio of two totals, such as cost per period or units served per unit asked. A run is
 * cut into batches long enough to be nearly independent, and each gives one pair of totals.
 */
public final class BatchMeans {
    /** The batches in a run. */
    public static final int BATCHES = 30;

    /** Student's t at 97.5% with 29 degrees of freedom. */
    private static final double T = 2.045229642132703;

    private final double[] amounts = new double[BATCHES];
    private final double[] bases = new double[BATCHES];

    /** Adds to a batch's totals. */
    public void add(int batch, double amount, double base) {
        amounts[batch] += amount;
        bases[batch] += base;
    }

    /** Returns Σ amounts / Σ bases with its interval, or {@code whenEmpty} if the bases sum to zero. */
    public Estimate estimate(@Nullable Double analytic, double whenEmpty) {
        double base = Arrays.stream(bases).sum();
        if (base == 0) {
            return new Estimate(whenEmpty, 0, analytic);
        }
        double ratio = Arrays.stream(amounts).sum() / base;
        double squares = IntStream.range(0, BATCHES)
                .mapToDouble(i -> Math.pow(amounts[i] - ratio * bases[i], 2))
                .sum();
        return new Estimate(ratio, T * Math.sqrt(squares * BATCHES / (BATCHES - 1)) / Math.abs(base), analytic);
    }
}
