package dev.inventory.distributions.special;

import java.util.function.IntToDoubleFunction;

/**
 * The probabilities on the two sides of a point. The side that can be small is computed directly.
 *
 * @param lower the probability at or below the point
 * @param upper the probability above it
 */
public record Tails(double lower, double upper) {
    private static final double PRECISION = 1e-15;
    private static final int MOST_TERMS = 100_000_000;

    /** A continued fraction's terms are scaled back from here, so that their products stay in range. */
    private static final double LARGEST_TERM = 1e50;

    /** From here on two terms of the uniform expansion are right to rounding error, and the series is slow. */
    private static final double LARGE_SHAPE = 50_000;

    /** Returns the regularized gamma functions P(a, x) and Q(a, x). */
    public static Tails gamma(double a, double x) {
        if (x <= 0 || x == Double.POSITIVE_INFINITY) {
            return ofLower(x <= 0 ? 0 : 1);
        }
        if (a >= LARGE_SHAPE) {
            return largeGamma(a, x);
        }
        double factor = SaddlePoint.poisson(a, x);
        if (x < a + 1) {
            return ofLower(factor == 0 ? 0 : factor * gammaSeries(a, x));
        }
        double upper = factor == 0 ? 0 : a * factor / fraction(n -> 2.0 * n + 1 + (x - a), n -> n * (a - n));
        return ofLower(upper).swapped();
    }

    /**
     * Returns the regularized beta function I<sub>x</sub>(a, b) and its complement. The caller supplies what it can compute
     * without cancellation: y = 1 − x, the factor x<sup>a</sup> y<sup>b</sup> / B(a, b), and skew = ay − bx.
     */
    public static Tails beta(double a, double b, double x, double y, double factor, double skew) {
        boolean lowerConverges = skew > x - y;
        return lowerConverges
                ? ofLower(lowerBeta(a, b, x, y, factor, skew))
                : ofLower(lowerBeta(b, a, y, x, factor, -skew)).swapped();
    }

    /** Returns the same two probabilities, each on the other side. */
    public Tails swapped() {
        return new Tails(upper, lower);
    }

    private static Tails ofLower(double lower) {
        double bounded = Math.min(1, lower);
        return new Tails(bounded, 1 - bounded);
    }

    /** Temme's uniform expansion: a normal tail at z = ±√(2 × deviance), corrected by series in η = z / √a. */
    private static Tails largeGamma(double a, double x) {
        double z = Math.copySign(Math.sqrt(2 * SaddlePoint.deviance(a, x)), x - a);
        double density = StandardNormal.density(z);
        double eta = density == 0 ? 0 : z / Math.sqrt(a);
        double first = -1.0 / 3
                + eta
                        * (1.0 / 12
                                + eta
                                        * (-2.0 / 135
                                                + eta
                                                        * (1.0 / 864
                                                                + eta
                                                                        * (1.0 / 2835
                                                                                + eta
                                                                                        * (-139.0 / 777_600
                                                                                                + eta / 25_515)))));
        double second = -1.0 / 540 + eta * (-1.0 / 288 + eta / 378);
        double correction = density * (first + second / a) / Math.sqrt(a);
        return z < 0
                ? ofLower(Math.max(0, StandardNormal.survival(-z) - correction))
                : ofLower(Math.max(0, StandardNormal.survival(z) + correction)).swapped();
    }

    private static double gammaSeries(double a, double x) {
        double sum = 1;
        double term = 1;
        for (int n = 1; term > sum * 1e-17; n++) {
            term *= x / (a + n);
            sum += term;
        }
        return sum;
    }

    /** The continued fraction of DiDonato and Morris, which stays accurate when a is large and x is near 1. */
    private static double lowerBeta(double a, double b, double x, double y, double factor, double skew) {
        if (factor == 0) {
            return 0;
        }
        double lambda = skew + 1;
        IntToDoubleFunction denominators = m -> (m == 0 ? 0 : m + m * (b - m) * x / (a + (2.0 * m - 1)))
                + (a + m) * (lambda + m * (1 + y)) / (a + 2.0 * m + 1);
        IntToDoubleFunction numerators = m -> {
            double scale = x / (a + (2.0 * m - 1));
            return (a + (m - 1)) * (a + b + (m - 1)) * m * (b - m) * scale * scale;
        };
        return factor / fraction(denominators, numerators);
    }

    /**
     * Evaluates d(0) + n(1) / (d(1) + n(2) / (d(2) + …)) by Wallis's recurrence for its convergents. This is the inner loop of planning
     * a fast mover, and Lentz's method, which Hipparchus uses, waits for a division at every term.
     */
    private static double fraction(IntToDoubleFunction denominators, IntToDoubleFunction numerators) {
        double top = denominators.applyAsDouble(0);
        double bottom = 1;
        double lastTop = 1;
        double lastBottom = 0;
        // |top × lastBottom − lastTop × bottom|, kept as a product so that it does not cancel.
        double determinant = 1;
        for (int n = 1; n < MOST_TERMS && determinant > PRECISION * Math.abs(top * lastBottom); n++) {
            double denominator = denominators.applyAsDouble(n);
            double numerator = numerators.applyAsDouble(n);
            double nextTop = denominator * top + numerator * lastTop;
            double nextBottom = denominator * bottom + numerator * lastBottom;
            double size = Math.abs(nextTop) + Math.abs(nextBottom);
            double scale =
                    size > LARGEST_TERM || size < 1 / LARGEST_TERM ? Math.scalb(1.0, -Math.getExponent(size)) : 1;
            lastTop = top * scale;
            lastBottom = bottom * scale;
            top = nextTop * scale;
            bottom = nextBottom * scale;
            determinant *= Math.abs(numerator) * scale * scale;
        }
        return top / bottom;
    }
}
