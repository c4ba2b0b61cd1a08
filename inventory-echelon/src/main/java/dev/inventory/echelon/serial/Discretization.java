package dev.inventory.echelon.serial;

import dev.inventory.api.demand.internal.Caveats;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;

/** Runs a chain's recursions on the {@link Weights} that suit its demand. Each recursion starts from a certain zero. */
interface Discretization {
    /** Picks the kind for levels up to {@code reach}, beyond which demand matters only through its mean. */
    static Discretization of(SerialChain chain, double reach) {
        return chain.hasPointMasses()
                ? new ExactDiscretization(chain.arithmetic())
                : new GridDiscretization(chain, reach);
    }

    /**
     * Returns a recursion's figures.
     *
     * @param change how far two results are apart, where 1 is close enough
     */
    double[] figures(
            Function<Weights, double[]> recursion, ToDoubleBiFunction<double[], double[]> change, Caveats caveats);

    /** Returns the results of a recursion that finds levels. */
    double[] levels(Function<Weights, double[]> recursion, Caveats caveats);
}
