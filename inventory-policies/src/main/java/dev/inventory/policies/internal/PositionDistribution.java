package dev.inventory.policies.internal;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The long-run distribution of the inventory position under a policy. */
public interface PositionDistribution {
    /** Returns the long-run average of a function of the position. */
    double average(DoubleUnaryOperator function);

    /** Returns the mean of an order cycle's lowest position. */
    double lowest();

    /** Returns the orders per review period, or per period under continuous review. Null where they are a flow. */
    @Nullable
    Double orderFrequency();

    /** The position of a base-stock policy, which never moves. */
    record Single(double lowest, @Nullable Double orderFrequency) implements PositionDistribution {
        @Override
        public double average(DoubleUnaryOperator function) {
            return function.applyAsDouble(lowest);
        }
    }
}
