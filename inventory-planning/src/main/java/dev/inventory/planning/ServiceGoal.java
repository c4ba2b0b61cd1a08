package dev.inventory.planning;

import java.io.Serializable;
import java.util.function.DoubleConsumer;

/** What holds an item's shortages down: a cost per unit and period, or a share to reach. */
record ServiceGoal(Kind kind, double value) implements Serializable {
    enum Kind {
        SHORTAGE_COST,
        SERVICE_LEVEL,
        FILL_RATE
    }

    boolean isTarget() {
        return kind != Kind.SHORTAGE_COST;
    }

    /** Returns the cost of a unit short, which is zero under a target. */
    double shortageCost() {
        return isTarget() ? 0 : value;
    }

    /** Hands the value to the one of three setters that takes its kind. */
    void applyTo(DoubleConsumer shortageCost, DoubleConsumer serviceLevel, DoubleConsumer fillRate) {
        DoubleConsumer setter = switch (kind) {
            case SHORTAGE_COST -> shortageCost;
            case SERVICE_LEVEL -> serviceLevel;
            case FILL_RATE -> fillRate;
        };
        setter.accept(value);
    }
}
