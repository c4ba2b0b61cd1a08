package dev.inventory.echelon.internal;

/** The rounding error that a simulated stock gathers from fractional demand, which must not decide a tie. */
public final class Drift {
    private static final double SHARE = 1e-9;

    /** Well below one unit, so that large whole numbers still compare exactly. */
    private static final double MOST = 0.01;

    private Drift() {}

    /** Returns the difference below which two quantities of about the given size count as equal. */
    public static double tolerance(double size) {
        return Math.min(MOST, SHARE * size);
    }
}
