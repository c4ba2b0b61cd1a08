package dev.inventory.echelon.internal;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds a common unit for lead times or quantities that are not whole. */
public final class Fractions {
    private Fractions() {}

    /** Returns the smallest n, up to {@code largest}, for which every value is a multiple of 1 / n. */
    public static OptionalInt denominator(double[] values, int largest) {
        return IntStream.rangeClosed(1, largest)
                .filter(n -> Arrays.stream(values).allMatch(value -> isWhole(value * n)))
                .findFirst();
    }

    /** Returns whether a value is whole but for rounding error. */
    public static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= 1e-12 * Math.abs(value);
    }
}
