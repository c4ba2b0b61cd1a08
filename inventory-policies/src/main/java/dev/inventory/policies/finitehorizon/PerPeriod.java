package dev.inventory.policies.finitehorizon;

import java.util.Arrays;
import java.util.List;

/** A cost that is the same in every period, or has a value for each. */
public sealed interface PerPeriod {
    /** Returns one value for all periods if one is given, and otherwise a value for each. */
    static PerPeriod of(double... values) {
        return values.length == 1
                ? new Same(values[0])
                : new Each(Arrays.stream(values).boxed().toList());
    }

    /** Returns the value in a period, counted from zero. */
    double at(int period);

    /**
     * One value for all periods.
     *
     * @param value the cost
     */
    record Same(double value) implements PerPeriod {
        @Override
        public double at(int period) {
            return value;
        }
    }

    /**
     * A value for each period.
     *
     * @param values the costs, the first period's first
     */
    record Each(List<Double> values) implements PerPeriod {
        /** Copies the list. */
        public Each {
            values = List.copyOf(values);
        }

        @Override
        public double at(int period) {
            return values.get(period);
        }
    }
}
