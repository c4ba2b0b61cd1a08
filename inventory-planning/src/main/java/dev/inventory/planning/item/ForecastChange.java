package dev.inventory.planning.item;

import java.io.Serializable;

/**
 * A change to the forecast between two times.
 *
 * @param sets whether the value is the units in all of the span, and not a factor
 * @param sd of those units; NaN if the spread scales with the mean
 */
public record ForecastChange(double from, double to, boolean sets, double value, double sd) implements Serializable {
    /** Returns the share of a coming period that lies in the span. */
    public double overlap(int ahead) {
        return Math.max(0, Math.min(to, ahead + 1) - Math.max(from, ahead));
    }
}
