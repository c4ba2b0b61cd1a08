package dev.inventory.echelon.serial;

import dev.inventory.api.demand.Demand;
import java.util.function.DoubleUnaryOperator;

/** Weights on the values of a quantity X: the kernel of both the optimization and the evaluation. Immutable. */
interface Weights {
    Weights shifted(double distance);

    /** Adds an independent demand, and drops tails that cannot matter. */
    Weights plus(Demand demand);

    /** Adds an independent demand so that the sum is accurate at a kink, the floor that comes next. */
    Weights plus(Demand demand, double kink);

    /** Returns the distribution of max(X, kink). */
    Weights atLeast(double kink);

    /** Returns P(X ≤ kink). */
    double chanceUpTo(double kink);

    /** Returns how much of {@link #chanceUpTo} lies too near the kink to tell its side. */
    double unresolved();

    /** Returns the mean, for weights that sum to 1. */
    double mean();

    /** Returns E[f(−X); X &lt; 0]. */
    double expectBelowZero(DoubleUnaryOperator f);

    /** Returns the smallest value that has at most the given weight above it. */
    double upperQuantile(double weight);

    /** Removes the given weight from the highest values. */
    Weights withoutTop(double weight);
}
