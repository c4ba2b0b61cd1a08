package dev.inventory.planning.item;

import java.io.Serializable;
import java.util.function.DoubleConsumer;

/** What holds an item's shortages down: a cost per unit and period, or a share to reach.
 *
 * @param shared whether it stands in for the catalogue's goal
 */
public record ServiceGoal(Kind kind, double value, boolean shared) implements Serializable {
    /** The goal of an item whose fill rate the catalogue's goal decides. Its value is only the lowest quantile that its forecast should fit best. */
    public static final ServiceGoal SHARED = new ServiceGoal(Kind.FILL_RATE, 0.9, true);

    public ServiceGoal(Kind kind, double value) {
        this(kind, value, false);
    }

    public enum Kind {
        SHORTAGE_COST,
        SERVICE_LEVEL,
        FILL_RATE
    }

    public boolean isTarget() {
        return kind != Kind.SHORTAGE_COST;
    }

    /** Returns the cost of a unit short, which is zero under a target. */
    public double shortageCost() {
        return isTarget() ? 0 : value;
    }

    /** Hands the value to the one of three setters that takes its kind. */
    public void applyTo(DoubleConsumer shortageCost, DoubleConsumer serviceLevel, DoubleConsumer fillRate) {
        DoubleConsumer setter = switch (kind) {
            case SHORTAGE_COST -> shortageCost;
            case SERVICE_LEVEL -> serviceLevel;
            case FILL_RATE -> fillRate;
        };
        setter.accept(value);
    }
}
