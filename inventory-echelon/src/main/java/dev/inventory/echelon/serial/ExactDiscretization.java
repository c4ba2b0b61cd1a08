package dev.inventory.echelon.serial;

import dev.inventory.api.demand.internal.Caveats;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;

/** One pass over the demand's own values. */
record ExactDiscretization(PointArithmetic arithmetic) implements Discretization {
    @Override
    public double[] figures(
            Function<Weights, double[]> recursion, ToDoubleBiFunction<double[], double[]> change, Caveats caveats) {
        return levels(recursion, caveats);
    }

    @Override
    public double[] levels(Function<Weights, double[]> recursion, Caveats caveats) {
        return recursion.apply(PointWeights.zero(arithmetic));
    }
}
