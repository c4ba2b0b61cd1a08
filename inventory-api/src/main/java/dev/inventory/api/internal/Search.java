package dev.inventory.api.internal;

import dev.inventory.api.InvalidInputException;
import java.util.concurrent.CancellationException;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongPredicate;

/** Searches along the number line, each bounded so that a faulty function cannot make it loop for ever. */
public final class Search {
    private static final double FARTHEST = 1e18;

    private Search() {}

    /** Returns the smallest whole number that passes a test which fails up to some point and passes from there on. */
    public static long firstWhole(LongPredicate passes, double guess, double stride) {
        double[] bracket = bracket(x -> passes.test((long) x), Math.rint(guess), Math.max(1, Math.rint(stride)));
        long low = (long) bracket[0];
        long high = (long) bracket[1];
        while (high - low > 1) {
            long middle = low + (high - low) / 2;
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** Returns the smallest double that passes a test which fails up to some point and passes from there on. */
    public static double firstReal(DoublePredicate passes, double guess, double stride) {
        double[] bracket = bracket(passes, guess, Math.max(stride, Math.max(Math.ulp(guess), 1e-30)));
        // Halving the doubles' ranks, not their values, finds a point near zero in 64 steps too.
        long low = rank(bracket[0]);
        long high = rank(bracket[1]);
        while (low + 1 < high) {
            long middle = (low & high) + ((low ^ high) >> 1);
            if (passes.test(ofRank(middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return ofRank(high);
    }

    /**
     * Returns a point at most {@code tolerance} above the first at which a rising function is zero or more. On a smooth
     * function it takes a handful of evaluations, where {@link #firstReal} takes sixty.
     */
    public static double crossing(DoubleUnaryOperator rising, double guess, double stride, double tolerance) {
        // The last value of each sign is that at an end of the bracket.
        double[] ends = new double[2];
        double[] bracket = bracket(
                x -> {
                    double value = rising.applyAsDouble(x);
                    ends[value >= 0 ? 1 : 0] = value;
                    return value >= 0;
                },
                guess,
                Math.max(stride, Math.max(Math.ulp(guess), 1e-30)));
        double low = bracket[0];
        double high = bracket[1];
        double atLow = ends[0];
        double atHigh = ends[1];
        for (int i = 1; i < 300 && high - low > tolerance; i++) {
            // Every third step halves the interval, in case the function jumps.
            double x = i % 3 == 0 ? (low + high) / 2 : low + (high - low) * atLow / (atLow - atHigh);
            x = Math.max(low + tolerance / 2, Math.min(high - tolerance / 2, x));
            double value = rising.applyAsDouble(x);
            if (value >= 0) {
                high = x;
                atHigh = value;
            } else {
                low = x;
                atLow = value;
            }
        }
        return high;
    }

    /** Ends a long computation whose thread was interrupted. */
    public static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The computation was cancelled.");
        }
    }

    /** Returns a point that fails and a higher one that passes. */
    private static double[] bracket(DoublePredicate passes, double guess, double stride) {
        boolean passed = passes.test(guess);
        double near = guess;
        for (double step = stride; step < FARTHEST; step *= 2) {
            double far = passed ? near - step : near + step;
            if (passes.test(far) != passed) {
                return passed ? new double[] {far, near} : new double[] {near, far};
            }
            near = far;
        }
        throw new InvalidInputException(
                "",
                "No answer lies within the limit of 1e18 units. Check the demand's "
                        + "parameters, and that no cost is out of all proportion to the others.");
    }

    private static long rank(double x) {
        long size = Double.doubleToLongBits(Math.abs(x));
        return x < 0 ? -size : size;
    }

    private static double ofRank(long rank) {
        double size = Double.longBitsToDouble(Math.abs(rank));
        return rank < 0 ? -size : size;
    }
}
