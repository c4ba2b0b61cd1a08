package dev.inventory.distributions.special;

import java.util.Arrays;

/**
 * R(z) = P(Z &gt; z) / φ(z) for z of zero or more. Since
 * R′ = z R − 1, the Taylor series about any point follows from the value there, and a table holds short ones.
 */
final class MillsRatio {
    private static final int POINTS_PER_UNIT = 8;
    private static final int TERMS = 12;

    /** Beyond this the density underflows. */
    private static final int LARGEST = 39;

    private static final double[][] SERIES = tabulate();

    private MillsRatio() {}

    static double at(double z) {
        if (!(z < LARGEST)) {
            return 1 / z;
        }
        int point = (int) (z * POINTS_PER_UNIT + 0.5);
        return sum(SERIES[point], z - (double) point / POINTS_PER_UNIT);
    }

    /** Steps down from the asymptotic series at the top. In that direction errors die away. */
    private static double[][] tabulate() {
        double[][] series = new double[LARGEST * POINTS_PER_UNIT + 1][];
        double value = 0;
        double term = 1.0 / LARGEST;
        for (int odd = 1; odd < 20; odd += 2) {
            value += term;
            term *= -odd / (double) (LARGEST * LARGEST);
        }
        for (int point = series.length - 1; point >= 0; point--) {
            double[] longer = taylor((double) point / POINTS_PER_UNIT, value, 3 * TERMS);
            series[point] = Arrays.copyOf(longer, TERMS);
            value = sum(longer, -1.0 / POINTS_PER_UNIT);
        }
        return series;
    }

    private static double[] taylor(double z, double value, int terms) {
        double[] coefficients = new double[terms];
        coefficients[0] = value;
        coefficients[1] = z * value - 1;
        for (int n = 2; n < terms; n++) {
            coefficients[n] = (z * coefficients[n - 1] + coefficients[n - 2]) / n;
        }
        return coefficients;
    }

    private static double sum(double[] coefficients, double offset) {
        double sum = 0;
        for (int n = coefficients.length - 1; n >= 0; n--) {
            sum = sum * offset + coefficients[n];
        }
        return sum;
    }
}
