package dev.inventory.planning.forecast.driver;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.DiagonalMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** A quadratic log likelihood of some coefficients β, which is b·β − ½ β·Hβ. */
final class Likelihood {
    /** H. */
    final RealMatrix precision;

    /** b. */
    final RealVector shift;

    Likelihood(RealMatrix precision, RealVector shift) {
        this.precision = precision;
        this.shift = shift;
    }

    static Likelihood none(int size) {
        return new Likelihood(new Array2DRowRealMatrix(size, size), new ArrayRealVector(size));
    }

    Likelihood plus(Likelihood other) {
        return new Likelihood(precision.add(other.precision), shift.add(other.shift));
    }

    /** Returns the likelihood of a departure from the given coefficients. */
    Likelihood about(RealVector centre) {
        return new Likelihood(precision, shift.subtract(precision.operate(centre)));
    }

    /** Returns the posterior mean, under independent normal priors about zero. */
    RealVector mean(double[] variances) {
        return solver(variances).solve(shift);
    }

    /** Returns the posterior covariance under those priors. */
    RealMatrix covariance(double[] variances) {
        return solver(variances).getInverse();
    }

    /** Returns the likelihood of what is shared, once a departure with the given posterior covariance is integrated out. */
    Likelihood without(RealMatrix covariance, double[] variances) {
        RealMatrix kept = new DiagonalMatrix(
                        Arrays.stream(variances).map(variance -> 1 / variance).toArray())
                .multiply(covariance);
        return new Likelihood(kept.multiply(precision), kept.operate(shift));
    }

    private DecompositionSolver solver(double[] variances) {
        RealMatrix posterior = precision.copy();
        for (int k = 0; k < variances.length; k++) {
            posterior.addToEntry(k, k, 1 / variances[k]);
        }
        // Rounding may leave it a little short of symmetric, and only one triangle is read.
        return new CholeskyDecomposition(posterior, Double.POSITIVE_INFINITY, 0).getSolver();
    }
}
